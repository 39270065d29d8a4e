#include "lib/methods/fixed_maximin.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <tuple>

#include "lib/base/format.h"
#include "lib/methods/all_sets.h"
#include "lib/methods/by_degree.h"
#include "lib/methods/training.h"
#include "lib/plan/tasks.h"
#include "lib/plan/time.h"

namespace fairseed {
namespace {

constexpr int kFixedCalibrations = 5;

// Stores: the first, how many, and how fast they may grow.
constexpr double kFirstFixedSamples = 1e5;
constexpr double kFirstFixedSamplesInGroup = 256;
constexpr int kFixedStores = 3;
constexpr double kLeastFixedGrowth = 1.5;
constexpr double kMostFixedGrowth = 16;
constexpr Work kFixedStoreWork = 4e8;
// Every group and every seed needs hits, but more samples than these seldom pay.
constexpr double kFixedHitsInGroup = 300;
constexpr double kFixedHitsForSeed = 2000;
constexpr double kMostFixedSamplesInGroup = 2e4;
constexpr double kMostFixedBaseSamples = 2e6;
// Everyone's samples beside the groups', for breaking ties or for keeping a least spread.
constexpr double kFixedTieSamples = 0.05;
constexpr double kFixedSpreadSamples = 0.5;

// A quick search: its store's share of the work, and a second look's work over the first's.
constexpr double kQuickStoreShare = 0.4;
constexpr double kSecondLook = 2;
constexpr double kQuickOverspend = 2;
constexpr double kNearCeiling = 0.7;
constexpr double kAtCeiling = 0.9;

// The penalty has no slope at its level, so a demand's level stands above it.
constexpr double kDemandMargin = 1.05;
// Spread decides the seeds that no level needs.
constexpr double kFaintSpreadWeight = 1e-7;
// Greedy does best with a level a little above what can be reached: this far, and up to that more.
constexpr double kLevelAbove = 1.02;
constexpr double kLevelRange = 0.6;
constexpr double kLowestLevel = 1e-4;

// The local search. Now and then it starts elsewhere, from the greedy set for shaken levels.
constexpr Work kFixedSearchWork = 3e8;
constexpr int kFixedSteps = 200;
constexpr int kStepsToRestart = 25;
constexpr double kLeastShakenBoost = 0.6;
constexpr int kFixedTrades = 3;
// Squares let one laggard go for the sake of many, so laggards get higher levels, which then fade.
constexpr double kBoostGrowth = 1.1;
constexpr double kMostGroupBoost = 4;
constexpr double kGroupBoostFade = 0.9;
constexpr double kMostSpreadBoost = 20;
constexpr double kSpreadBoostFade = 0.98;
// Below this share of the best value, it returns to the best set once in so many steps.
constexpr double kAstray = 0.85;
constexpr std::uint64_t kStepsAstray = 4;

// Welfare is this slight beside the penalties, so that the demands come first.
constexpr double kWelfareScale = 0.02;
// Leximin raises this many of the lowest ratios, unless all sets are listed. Each may then give up
// this much of itself, in units of the accuracy.
constexpr std::size_t kMostFixedRanks = 8;
constexpr double kRankSlack = 0.5;

// How good a set is: first by what it lacks of the demands, then by value, then by spread.
struct Standing {
  double shortfall = kInfinity;
  double value = 0;
  double least = 0;
  double share = 0;

  bool Beats(const Standing& other) const {
    return std::tuple(-shortfall, value, share) >
           std::tuple(-other.shortfall, other.value, other.share);
  }
};

struct Contender {
  Seeds seeds;
  Standing standing;
};

class FixedSearch {
 public:
  explicit FixedSearch(const Campaign& campaign)
      : campaign_(campaign),
        groups_(campaign.targets.size()),
        training_(campaign, campaign.Hubs(true)),
        listed_(ListAllSets(campaign.budget)),
        offsets_(groups_ + 1),
        ceilings_(groups_, kInfinity),
        best_{FallbackSet(campaign), {}} {}

  Contender Find() {
    Train();
    if (!training_.exact()) Calibrate();
    if (campaign_.leximin && best_.standing.shortfall == 0) RaiseLaterRanks();
    return best_;
  }

  // Without calibration. A set that comes near the ceiling, but not to it, is worth a second,
  // longer look.
  Contender FindQuickly(const Seeds& start, double ceiling, Work work) {
    if (!start.empty()) best_.seeds = start;
    const Work least_store = training_.sampler().work_per_sample() *
                             static_cast<double>(groups_ * training_.sampler().samples_in_turn());
    if (!start.empty() && campaign_.min_share == 0 && least_store > kQuickStoreShare * work)
      return {start, {.shortfall = 0}};
    ClimbOnce(ceiling, work);
    const double share = best_.standing.value / ceiling;
    if (share >= kNearCeiling && share < kAtCeiling) ClimbOnce(ceiling, kSecondLook * work);
    return best_;
  }

 private:
  // A set chosen for its least figure owes some of that to luck. Each measurement corrects the
  // store near that set, and the search goes on from there.
  void Calibrate() {
    Contender proven = {best_.seeds, {}};
    std::vector<double> proven_offsets;
    for (int round = 0; round < kFixedCalibrations && !campaign_.run.Stopped(); ++round) {
      ReportRefining(static_cast<double>(round) / kFixedCalibrations, campaign_.run);
      const Precision precision =
          campaign_.FiguresFor(campaign_.accuracy, work_share::kFixedCalibration);
      const Reading reading =
          campaign_.meter.Measure(Lottery{{1, best_.seeds}}, precision, NextStream());
      if (campaign_.run.Stopped()) break;
      const ScoredSet scored = Score(best_.seeds);
      for (std::size_t stratum = 0; stratum <= groups_; ++stratum) {
        offsets_[stratum] = reading.coverage[stratum].value - scored.coverage[stratum];
      }
      best_.standing = Judge(scored);
      if (best_.standing.Beats(proven.standing))
        std::tie(proven, proven_offsets) = std::tie(best_, offsets_);
      const Seeds measured = best_.seeds;
      if (round + 1 < kFixedCalibrations) Search(false);
      if (best_.seeds == measured && round > 0) break;
    }
    if (proven.standing.Beats({})) std::tie(best_, offsets_) = std::tie(proven, proven_offsets);
  }

  void RaiseLaterRanks() {
    const double slack = training_.exact() ? 0 : kRankSlack * campaign_.accuracy;
    const std::size_t ranks = listed_.empty() ? std::min(groups_, kMostFixedRanks) : groups_;
    while (kept_.size() + 1 < ranks && !campaign_.run.Stopped()) {
      kept_.push_back(best_.standing.value * (1 - slack));
      const ScoredSet scored = Score(best_.seeds);
      const std::vector<double> ratios = Ratios(scored);
      std::vector<std::size_t> order(groups_);
      std::iota(order.begin(), order.end(), 0);
      std::ranges::stable_sort(order, {}, [&](std::size_t group) { return ratios[group]; });
      ceilings_.assign(groups_, kInfinity);
      for (std::size_t rank = 0; rank < kept_.size(); ++rank)
        ceilings_[order[rank]] = kDemandMargin * kept_[rank];
      best_.standing = Judge(scored);
      Search(false);
    }
  }

  double CoverageOf(const ScoredSet& set, std::size_t group) const {
    return std::clamp(set.coverage[group] + offsets_[group], 0.0, 1.0);
  }

  std::vector<double> Ratios(const ScoredSet& set) const {
    std::vector<double> ratios(groups_);
    for (std::size_t group = 0; group < groups_; ++group)
      ratios[group] = CoverageOf(set, group) / campaign_.targets[group];
    return ratios;
  }

  // Under welfare, by part.
  std::vector<double> PartValues(const ScoredSet& set) const {
    const std::vector<double> ratios = Ratios(set);
    std::vector<double> values;
    for (std::size_t part = 0; part < campaign_.aim.part_count(); ++part)
      values.push_back(campaign_.aim.PartValue(part, ratios));
    return values;
  }

  // The coverage that a group needs for a set to have this value.
  double Need(double value, std::size_t group) const {
    return campaign_.aim.alpha ? 0 : std::min(value, ceilings_[group]) * campaign_.targets[group];
  }

  // By group: whether it holds the set back.
  std::vector<bool> Laggards(const ScoredSet& set, double value) const {
    const Aim& aim = campaign_.aim;
    std::vector<bool> lags(groups_);
    if (aim.alpha && aim.part_count() > 1) {
      const std::vector<double> values = PartValues(set);
      const auto part = std::ranges::min_element(values) - values.begin();
      for (auto group = aim.starts[part]; group < aim.starts[part + 1]; ++group) lags[group] = true;
    }
    for (std::size_t group = 0; group < groups_; ++group) {
      const double coverage = set.coverage[group] + offsets_[group];
      if (coverage <= Need(value, group) || coverage < campaign_.floor) lags[group] = true;
    }
    return lags;
  }

  void ClimbOnce(double ceiling, Work work) {
    if (!Resample(kQuickStoreShare * work / training_.sampler().work_per_sample())) return;
    best_.standing = Judge(Score(best_.seeds));
    Pool<Oracle>::Loan oracle = training_.oracle();
    Work left = (1 - kQuickStoreShare) * work;
    oracle->set_most_work(kQuickOverspend * work);
    for (double level = ceiling;
         left > 0 && level > best_.standing.value && level > kLowestLevel * ceiling; level /= 2) {
      const ScoredSet set = oracle->Best(UtilityFor(level, std::vector<double>(groups_ + 1, 1)), 0);
      if (Judge(set).Beats(best_.standing)) best_ = {set.seeds, Judge(set)};
      left -= oracle->TakeWork();
    }
    best_ = Climb(*oracle, false, left, NextStream().At(0));
  }

  Stream NextStream() {
    return campaign_.stream.Child(SearchPart::kFixedSteps).Nth(streams_used_++);
  }

  ScoredSet Score(const Seeds& seeds) { return training_.oracle()->Score(seeds, std::nullopt); }

  Standing Judge(const ScoredSet& set) const {
    Standing standing = {0, kInfinity, 1, set.coverage[groups_] + offsets_[groups_]};
    for (std::size_t group = 0; group < groups_; ++group) {
      const double coverage = CoverageOf(set, group);
      standing.least = std::min(standing.least, coverage);
      standing.value = std::min(standing.value, coverage / campaign_.targets[group]);
    }
    const auto lack = [](double have, double need) {
      return FallsShort(have, need) ? 1 - have / need : 0;
    };
    standing.shortfall =
        lack(standing.least, campaign_.floor) + lack(standing.share, campaign_.min_share);
    if (campaign_.aim.alpha) standing.value = std::ranges::min(PartValues(set));
    if (kept_.empty()) return standing;
    std::vector<double> ratios = Ratios(set);
    std::ranges::sort(ratios);
    for (std::size_t rank = 0; rank < kept_.size(); ++rank)
      standing.shortfall += lack(ratios[rank], kept_[rank]);
    standing.value = ratios[kept_.size()];
    return standing;
  }

  bool Resample(double total) {
    std::vector<double> wanted(groups_ + 1, total / static_cast<double>(groups_));
    wanted.back() = total * (campaign_.min_share > 0 ? kFixedSpreadSamples : kFixedTieSamples);
    return training_.Resample(wanted, campaign_.EvenWeights());
  }

  void Train() {
    const auto groups = static_cast<double>(groups_);
    const auto seeds = static_cast<double>(best_.seeds.size());
    double total = std::max(kFirstFixedSamples, kFirstFixedSamplesInGroup * groups);
    for (int stage = 0; stage < kFixedStores; ++stage) {
      ReportSampling(static_cast<double>(stage) / kFixedStores, campaign_.run);
      if (!Resample(total)) return;
      ReportOptimizing(static_cast<double>(stage + 1) / kFixedStores, campaign_.run);
      best_.standing = Judge(Score(best_.seeds));
      Search(true);
      if (campaign_.run.Stopped() || training_.exact()) return;

      const double squared_effort = campaign_.effort() * campaign_.effort();
      const double hits =
          std::max(kFixedHitsInGroup * groups, kFixedHitsForSeed * seeds) * squared_effort;
      const double needed =
          std::min(hits / (best_.standing.least + kRoundingError),
                   (kMostFixedSamplesInGroup * groups + kMostFixedBaseSamples) * squared_effort);
      const double affordable =
          kFixedStoreWork * squared_effort / training_.sampler().work_per_sample();
      const double next = std::min({needed, affordable, kMostFixedGrowth * total});
      if (next < kLeastFixedGrowth * total || !training_.CanGrow()) return;
      total = next;
    }
  }

  // Levels at which each stratum has `value`, or what the demands ask, on the store.
  Utility UtilityFor(double value, std::span<const double> boosts) const {
    Utility utility{std::vector<double>(groups_ + 1), std::vector<double>(groups_ + 1), 1};
    utility.weights.back() = kFaintSpreadWeight;
    for (std::size_t group = 0; group < groups_; ++group) {
      const double level =
          std::max(Need(value, group), kDemandMargin * campaign_.floor) * boosts[group];
      utility.levels[group] = std::max(0.0, level - offsets_[group]);
    }
    if (campaign_.aim.alpha) {
      utility.alpha = *campaign_.aim.alpha;
      for (std::size_t group = 0; group < groups_; ++group) {
        utility.scales.push_back(kWelfareScale * campaign_.aim.shares[group] * boosts[group]);
        utility.units.push_back(value * campaign_.targets[group]);
      }
      utility.scales.push_back(0);
    }
    if (campaign_.min_share > 0) {
      utility.levels.back() =
          std::max(0.0, kDemandMargin * campaign_.min_share * boosts.back() - offsets_.back());
    }
    return utility;
  }

  // One of several searches that run side by side.
  Contender Climb(Oracle& oracle, bool afresh, Work allowed, Rng rng) const {
    Contender best = best_;
    const auto consider = [&](const ScoredSet& set) {
      const Standing standing = Judge(set);
      if (standing.Beats(best.standing)) best = {set.seeds, standing};
      return standing;
    };
    std::vector<double> boosts(groups_ + 1, 1);
    Work work = 0;
    const double top = 1 / *std::max_element(campaign_.targets.begin(), campaign_.targets.end());
    for (double level = top * (1 + rng.Unit());
         afresh && level > best.standing.value && level > kLowestLevel * top &&
         !campaign_.run.Stopped();
         level /= 2) {
      consider(oracle.Best(UtilityFor(level, boosts), 1));
    }
    oracle.TakeWork();

    Contender current = best;
    for (int step = 0; step < kFixedSteps && work < allowed && !campaign_.run.Stopped(); ++step) {
      const double level = std::max(best.standing.value, kLowestLevel * top) *
                           (kLevelAbove + kLevelRange * rng.Unit() * rng.Unit());
      const bool restart = (step + 1) % kStepsToRestart == 0;
      for (double& boost : std::span(boosts).first(restart ? boosts.size() : 0))
        boost = kLeastShakenBoost + rng.Unit();
      const ScoredSet set = restart ? oracle.Best(UtilityFor(level, boosts), 1)
                                    : oracle.Improve(UtilityFor(level, boosts), current.seeds,
                                                     kFixedTrades, Oracle::kTradeWidth, rng);
      work += oracle.TakeWork();
      current = {set.seeds, consider(set)};
      const std::vector<bool> lags = Laggards(set, best.standing.value);
      for (std::size_t group = 0; group < groups_; ++group) {
        boosts[group] = lags[group] ? std::min(kBoostGrowth * boosts[group], kMostGroupBoost)
                                    : 1 + kGroupBoostFade * (boosts[group] - 1);
      }
      boosts.back() = current.standing.share < campaign_.min_share
                          ? std::min(kBoostGrowth * boosts.back(), kMostSpreadBoost)
                          : std::max(1.0, kSpreadBoostFade * boosts.back());
      if (best.standing.shortfall == 0 && current.standing.value < kAstray * best.standing.value &&
          rng.Below(kStepsAstray) == 0)
        current = best;
    }
    return best;
  }

  void Search(bool afresh) {
    std::vector<Contender> found(listed_.empty() ? task_count::kSearch : listed_.size());
    const Stream stream = NextStream();
    const Work allowed = std::min(campaign_.run.Allowance(work_share::kFixedSearch),
                                  kFixedSearchWork * campaign_.effort()) /
                         task_count::kSearch;
    const auto search = [&](std::size_t i) {
      if (campaign_.run.Stopped()) return;
      if (listed_.empty()) {
        found[i] = Climb(*training_.oracle(), afresh, allowed, stream.At(i));
        return;
      }
      const ScoredSet scored = Score(listed_[i]);
      found[i] = {scored.seeds, Judge(scored)};
    };
    campaign_.run.Share(found.size(), search, [&](std::size_t i, Parcel& parcel) {
      parcel(found[i].seeds, found[i].standing);
    });
    if (afresh && campaign_.min_share > 0 && !campaign_.run.Stopped()) {
      Utility spread{std::vector<double>(groups_ + 1)};
      spread.weights.back() = 1;
      const ScoredSet widest = training_.oracle()->Best(spread, kFixedTrades);
      found.push_back({widest.seeds, Judge(widest)});
    }
    for (Contender& contender : found) {
      if (contender.standing.Beats(best_.standing)) best_ = std::move(contender);
    }
  }

  const Campaign& campaign_;
  std::size_t groups_;
  Training training_;
  std::vector<Seeds> listed_;
  std::vector<double> offsets_;  // By stratum: the measured coverage less the store's.
  // Under leximin. By rank: the ratio that it keeps, while the value is the next rank's. By group:
  // the most that the search asks of it, which is low for those that have these ranks.
  std::vector<double> kept_;
  std::vector<double> ceilings_;
  Contender best_;
  std::uint64_t streams_used_ = 0;
};

}  // namespace

absl::Status SpreadOutOfReach(const Campaign& campaign, double best_share) {
  const double nodes = campaign.process.population();
  return absl::FailedPreconditionError(Format(
      "min_spread is %g, but the widest spread found%s is about %.4g", campaign.min_share * nodes,
      campaign.floor > 0 ? " with the ex_post_floor" : "", best_share * nodes));
}

std::optional<Seeds> QuickFixedSet(const Campaign& campaign, const Seeds& start, double ceiling,
                                   Work work) {
  auto [seeds, standing] = FixedSearch(campaign).FindQuickly(start, ceiling, work);
  if (standing.shortfall > 0) return std::nullopt;
  return std::move(seeds);
}

absl::StatusOr<Seeds> BestFixedSet(const Campaign& campaign) {
  const auto [seeds, standing] = FixedSearch(campaign).Find();
  if (standing.shortfall == 0 || (campaign.floor == 0 && campaign.min_share == 0)) return seeds;
  if (campaign.run.Stopped()) {
    return absl::CancelledError(
        "stopped before any set was known to meet ex_post_floor and min_spread");
  }
  if (!FallsShort(standing.least, campaign.floor))
    return SpreadOutOfReach(campaign, standing.share);
  return absl::FailedPreconditionError(
      Format("no set was found that gives every group the ex_post_floor of %g; the highest floor "
             "reached%s is about %.4g",
             campaign.floor, campaign.min_share > 0 ? " near the min_spread" : "", standing.least));
}

}  // namespace fairseed
