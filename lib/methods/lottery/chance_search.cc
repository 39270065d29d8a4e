#include "lib/methods/lottery/chance_search.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "lib/base/invariant.h"
#include "lib/coverage/linear_cover.h"
#include "lib/coverage/sampler.h"
#include "lib/methods/all_sets.h"
#include "lib/methods/lottery/chance_variation.h"
#include "lib/methods/lottery/dealing_order.h"
#include "lib/methods/lottery/ladder.h"
#include "lib/methods/node_chances.h"
#include "lib/optimize/long_falls.h"
#include "lib/plan/time.h"
#include "lib/strategy/amend.h"
#include "lib/strategy/deal.h"
#include "lib/strategy/marginals.h"

namespace fairseed {

namespace {

// Each round has this many times the samples and measuring of the one before. The early ones are
// cheap, and settle which nodes are likely.
constexpr int kChanceRounds = 5;
constexpr double kRoundsRatio = 3;
// The last round's samples: enough for each seed, and for each group that holds the value down.
constexpr double kChanceHitsForSeed = 2000;
constexpr double kSamplesInLowGroup = 2048;
constexpr double kFewestSamplesInGroup = 32;
constexpr double kFewestChanceSamples = 3e4;
// A group needs samples when it is within this factor of the value; past it, less by this power.
constexpr double kLowFactor = 1.1;
constexpr int kLownessPower = 4;
// Larger batches are no quicker.
constexpr double kMostBatchBytes = 1e8;
// A row, its working copy and that copy's transpose.
constexpr double kBytesForTerm = 3 * sizeof(Term);

// In units of the accuracy, in the last round and in the last amendment.
constexpr double kRoundError = 3;
constexpr double kRoundGap = 0.5;
constexpr double kAmendmentGap = 0.25;
constexpr double kAmendmentError = 1;
constexpr int kMostRestarts = 10;
// The first mends what dealing changed, and the second the first's sampling error.
constexpr int kAmendments = 2;

// In the last, a chance that falls by less than this share of the value can do no group much harm.
constexpr double kLongFall = 0.25;

// Where this share of the value is lost to overlap, sets that are built whole do better than dealt
// ones, if the groups are few enough for that search. The first rounds are too rough to tell.
constexpr double kMuchOverlap = 0.045;
constexpr int kOverlapRound = 2;
constexpr std::size_t kMostGroupsForSets = 1000;
// Under welfare, whole sets of more seeds take several times as long, for a gain of about 2%.
constexpr double kMostWelfareSeedsForSets = 200;

// Of two sure seeds that do one job, the first always looks worth its place. So where this share is
// lost, or this share of the seeds are sure, that round is repeated with their turns one way and
// the other.
constexpr double kSomeOverlap = 0.01;
constexpr double kSureShare = 0.7;
constexpr int kSwappingRounds = 4;

// Leximin first finds its levels in this round, so that the last can sample for them.
constexpr int kLadderRound = kChanceRounds - 2;

// A larger lottery would take longer to write than to find.
constexpr std::size_t kMostSeedsDealt = 4'000'000;
constexpr std::size_t kFewestSetsAllowed = 256;

enum class Turns { kStrongFirst, kWeakFirst };

class ChanceSearch {
 public:
  explicit ChanceSearch(const Campaign& campaign)
      : campaign_(campaign),
        stated_targets_(campaign.targets),
        budget_(campaign.budget),
        run_(campaign.run),
        groups_(campaign.targets.size()),
        most_sets_(
            std::min(2 * groups_, kFewestSetsAllowed + kMostSeedsDealt / (budget_.size + 1))),
        sampler_(campaign.process, campaign.Hubs(true), run_),
        work_per_sample_(sampler_.work_per_sample()),
        strategy_(ToIndependent(EvenChances(budget_), budget_, campaign.process.node_count())),
        at_{std::get<Independent>(strategy_).probabilities,
            std::vector<double>(groups_, 1 / static_cast<double>(groups_)),
            std::vector<double>(campaign.process.node_count())} {
    for (const Node node : budget_.included) at_.chances[node] = 0;
    HoldWithinQuotas(budget_, at_.chances);
  }

  // Returns false when the chances overlap too much to be dealt well.
  bool Search() {
    for (int round = 0; round < kChanceRounds; ++round) {
      ReportOptimizing(static_cast<double>(round) / kChanceRounds, run_);
      if (!PlayRound(round, Turns::kStrongFirst)) break;
      if (round != kOverlapRound) continue;
      if (SetsWouldServe()) return false;
      const bool swapping =
          groups_ <= kMostGroupsForSets && (overlap_ > kSomeOverlap * Value() || MostlySure());
      for (int i = 0; swapping && i < kSwappingRounds && !run_.Stopped(); ++i)
        PlayRound(round, i % 2 == 0 ? Turns::kWeakFirst : Turns::kStrongFirst);
    }
    return true;
  }

  // Dealing anew would change by accident who meets whom, and with that what was just measured.
  void Refine() {
    if (run_.Stopped()) return;
    const Lottery dealt = std::get<Lottery>(strategy_);
    for (int left = kAmendments; left > 0; --left) {
      ReportRefining(1 - static_cast<double>(left) / kAmendments, run_);
      if (!Measure(kAmendmentError * left * left)) return;
      unchecked_ = left == 1;
      if (!(campaign_.leximin ? Climb(kAmendmentGap, false) : Solve(kAmendmentGap))) return;
      // An amendment trades seeds across quotas.
      strategy_ = budget_.quotas.empty() ? Amend(dealt, Chances(), most_sets_) : DealAnew();
    }
  }

  std::optional<Dealt> TakeResult() {
    Lottery* lottery = std::get_if<Lottery>(&strategy_);
    if (lottery == nullptr) return std::nullopt;
    std::vector<double> weights = Weights();
    if (!rungs_.empty() && !rungs_.front().weights.empty()) weights = rungs_.front().weights;
    return Dealt{{Tidy(std::move(*lottery)), std::move(weights), std::move(rungs_), work_},
                 at_.least};
  }

 private:
  bool SetsWouldServe() const {
    return groups_ <= kMostGroupsForSets && overlap_ > kMuchOverlap * Value() &&
           (!campaign_.aim.alpha || budget_.FreeSeeds() <= kMostWelfareSeedsForSets);
  }

  bool MostlySure() const {
    return std::inner_product(at_.chances.begin(), at_.chances.end(), at_.chances.begin(), 0.0) >
           kSureShare * budget_.FreeSeeds();
  }

  // Returns false when the run was stopped.
  bool PlayRound(int round, Turns turns) {
    const double part = std::pow(kRoundsRatio, round + 1 - kChanceRounds);
    const double coarser = 1 / std::sqrt(part);
    if (!Measure(kRoundError * coarser) || !Linearize(round == 0 ? 0 : part * MostSamples(), turns))
      return false;
    const double gap = kRoundGap * coarser;
    if (!(campaign_.leximin && round >= kLadderRound ? Climb(gap, true) : Solve(gap))) return false;
    strategy_ = DealAnew();
    return true;
  }

  // By stratum.
  std::vector<double> Weights() const {
    std::vector<double> weights(groups_ + 1);
    std::ranges::transform(at_.weights, campaign_.targets, weights.begin(), std::divides());
    return weights;
  }

  Lottery DealAnew() const {
    std::vector<Node> order = budget_.quotas.Gathered(DealingOrder(rows_, at_, run_));
    order.insert(order.begin(), budget_.included.begin(), budget_.included.end());
    Lottery lottery =
        Deal(order, Chances(), static_cast<double>(budget_.size) + budget_.extra, most_sets_);
    if (budget_.quotas.empty()) return lottery;
    // A run of the order gets its count rounded, so only a rounding error can break a quota.
    std::erase_if(lottery,
                  [&](const WeightedSet& set) { return !KeepsQuotas(budget_.quotas, set.seeds); });
    FAIRSEED_INVARIANT(!lottery.empty());
    return Tidy(std::move(lottery));
  }

  Footing Foot() const {
    Footing footing{campaign_.targets, Weights()};
    for (std::size_t group = 0; group < groups_; ++group)
      footing.coverage[group] *= rows_.At(group, at_.chances);
    return footing;
  }

  void Retarget(std::span<const double> targets) {
    for (std::size_t group = 0; group < groups_; ++group) {
      const double factor = campaign_.targets[group] / targets[group];
      for (Term& term : rows_.slopes[group]) term.factor *= static_cast<float>(factor);
      ratios_[group] *= factor;
      campaign_.targets[group] = targets[group];
    }
  }

  // As Solve, after setting the targets to the groups' levels. The rows promise too much for a long
  // move, so near the end a target may only fall.
  bool Climb(double gap, bool may_rise) {
    const auto solve = [&](std::span<const double> targets) {
      Retarget(targets);
      Solve(gap);
      return Foot();
    };
    const std::vector<double> before = campaign_.targets;
    const Footing first = solve(stated_targets_);
    const Saddle fairest = at_;
    Ladder ladder = ClimbLadder(campaign_, stated_targets_, first, {solve});
    for (std::size_t group = 0; group < groups_ && !may_rise; ++group)
      ladder.targets[group] = std::min(ladder.targets[group], before[group]);
    at_ = fairest;
    solve(run_.Stopped() ? before : ladder.targets);
    if (!run_.Stopped()) rungs_ = std::move(ladder.rungs);
    return !run_.Stopped();
  }

  std::vector<double> Chances() const {
    std::vector<double> chances = at_.chances;
    for (const Node node : budget_.included) chances[node] = 1;
    return chances;
  }

  // The least of the measured ratios leans low, and their weighted mean does not.
  double Value() const {
    return std::inner_product(ratios_.begin(), ratios_.end(), at_.weights.begin(), kNotZero);
  }

  // By group, its share of the samples: half by weight, and half by being low.
  std::vector<double> Needs() const {
    // Until leximin has its levels, any group may come to hold one down.
    const double low = campaign_.leximin && rungs_.empty() ? kInfinity : kLowFactor * Value();
    std::vector<double> needs;
    for (const double ratio : ratios_)
      needs.push_back(ratio <= low ? 1 : std::pow(low / ratio, kLownessPower));
    const double sum = std::accumulate(needs.begin(), needs.end(), kNotZero);
    for (std::size_t group = 0; group < groups_; ++group)
      needs[group] = (needs[group] / sum + at_.weights[group]) / 2;
    return needs;
  }

  double MostSamples() const {
    const std::vector<double> needs = Needs();
    const double low_groups =
        1 / std::inner_product(needs.begin(), needs.end(), needs.begin(), kLastDigits);
    const double coverage = std::max(Value() * std::ranges::min(campaign_.targets),
                                     1.0 / campaign_.process.node_count());
    const double wanted = std::max(kChanceHitsForSeed * budget_.FreeSeeds() / coverage,
                                   kSamplesInLowGroup * low_groups) *
                          campaign_.effort() * campaign_.effort();
    return sampler_.exact_in_one_round() ? 0 : wanted;
  }

  // As many of `wanted` as the limits allow.
  double Afford(double wanted) const {
    const double by_work = run_.Allowance(work_share::kStore) / work_per_sample_;
    const double by_memory = memory_share::kRows *
                             static_cast<double>(run_.options().memory_limit_bytes) /
                             (kBytesForTerm * terms_per_sample_ + kNotZero);
    if (2 * std::min(by_work, by_memory) < wanted) {
      run_.Note(by_work < by_memory ? Termination::kWorkLimit : Termination::kMemoryLimit);
    }
    return std::min({wanted, by_work, by_memory});
  }

  // These three return false when the run was stopped.

  bool Linearize(double wanted, Turns turns) {
    rows_ = {};
    campaign_.meter.Release();
    const double total = Afford(std::max(
        {wanted, kFewestChanceSamples, kFewestSamplesInGroup * static_cast<double>(groups_)}));
    const double batch_bytes =
        std::min(kMostBatchBytes,
                 memory_share::kBatch * static_cast<double>(run_.options().memory_limit_bytes));
    const double batches = std::ceil(total * sampler_.bytes_per_sample() / batch_bytes);
    std::vector<double> counts = Needs();
    for (std::size_t group = 0; group < groups_; ++group) {
      counts[group] = sampler_.exact_in_one_round()
                          ? sampler_.OneRound(group)
                          : std::max(counts[group] * total, kFewestSamplesInGroup) / batches;
    }
    counts.push_back(0);

    std::vector<double> merits = at_.loads;
    if (turns == Turns::kWeakFirst) std::ranges::transform(merits, merits.begin(), std::negate());
    LinearCover cover(groups_, budget_, at_.chances, merits, sampler_.hubs(), run_);
    Work work = 0;
    for (int batch = 0; batch < batches; ++batch) {
      const auto cells = sampler_.SampleCells(
          counts, campaign_.stream.Child(SearchPart::kChanceStores).Nth(batches_++));
      if (!cells) return false;
      work += cells->work + cover.Add(*cells);
    }
    if (run_.Stopped()) return false;
    rows_ = {cover.TakeRows(), std::vector<double>(groups_)};
    run_.ForEachItem(rows_.Tasks(), [&](std::size_t group) {
      const auto target = static_cast<float>(campaign_.targets[group]);
      for (Term& term : rows_.slopes[group]) term.factor /= target;
    });
    overlap_ = 0;
    for (std::size_t group = 0; group < groups_; ++group)
      overlap_ += at_.weights[group] * cover.overlap(group) / campaign_.targets[group];
    const double samples = batches * std::accumulate(counts.begin(), counts.end(), 0.0);
    work_ += work;
    work_per_sample_ = work / samples;
    // A trial may miss the rare walks that go far without meeting a hub.
    if (sampler_.has_hubs()) campaign_.hubs->work_per_sample = work_per_sample_;
    terms_per_sample_ = static_cast<double>(rows_.TermCount()) / samples;
    return true;
  }

  // `error` is in units of the accuracy.
  bool Measure(double error) {
    Precision precision =
        campaign_.FiguresFor(error * campaign_.accuracy, work_share::kAmendment / (error * error));
    precision.easy_work =
        std::max(precision.easy_work, kEasyShareOfSearch * work_ / (error * error));
    const Reading reading = campaign_.meter.Measure(
        strategy_, precision, campaign_.stream.Child(SearchPart::kChanceSteps).Nth(readings_++));
    ratios_.resize(groups_);
    for (std::size_t group = 0; group < groups_; ++group)
      ratios_[group] = reading.coverage[group].value / campaign_.targets[group];
    return !run_.Stopped();
  }

  // The samples give only the slopes. Each row passes through its measured figure.
  bool Solve(double gap) {
    const std::vector<double> measured = Marginals(strategy_, campaign_.process.node_count());
    run_.ForEachItem(rows_.Tasks(), [&](std::size_t group) {
      rows_.constants[group] = ratios_[group] - Dot(rows_.slopes[group], measured);
    });
    const Variation variation = VariationOf(campaign_, Value());
    const auto raise = [&](std::span<const Node> choices, Saddle& at) {
      RaiseLeast(rows_, choices, gap * campaign_.accuracy, kMostRestarts, run_, at, variation);
    };
    // Quotas are kept by moving all of the choices.
    if (unchecked_ && budget_.quotas.empty()) {
      RaiseWithoutLongFalls(rows_, budget_.choices,
                            kLongFall * Value() * std::ranges::min(campaign_.targets), raise, at_);
    } else {
      raise(budget_.choices, at_);
    }
    if (variation.cost_of_value) {
      const double cost = variation.cost_of_value(at_.weights);
      for (double& weight : at_.weights) weight /= cost;
    }
    return !run_.Stopped();
  }

  Campaign campaign_;  // Leximin changes its targets.
  std::vector<double> stated_targets_;
  const Budget& budget_;
  Run& run_;
  std::size_t groups_;
  std::size_t most_sets_;
  Sampler sampler_;
  Work work_per_sample_;
  Work work_ = 0;
  double terms_per_sample_ = 0;
  Strategy strategy_;
  std::vector<double> ratios_;  // By group: the strategy's coverage over its target, as measured.
  LinearRows rows_;             // The same as functions of the chances.
  double overlap_ = 0;          // In units of the value.
  Saddle at_;
  bool unchecked_ = false;  // Whether no measurement will follow a solve.
  std::vector<Rung> rungs_;
  std::uint64_t batches_ = 0;
  std::uint64_t readings_ = 0;
};

}  // namespace

std::optional<Dealt> SearchChances(const Campaign& campaign, Finish finish) {
  const Budget& budget = campaign.budget;
  // A cost, a floor or a least spread is a demand on whole sets, and a short list needs no search.
  if (!campaign.many_groups() || budget.has_costs() || campaign.floor > 0 ||
      campaign.min_share > 0 || budget.FreeSeeds() == 0 || !ListAllSets(budget).empty()) {
    return std::nullopt;
  }
  if (campaign.aim.alpha && campaign.aim.part_count() > 1) return std::nullopt;
  ChanceSearch search(campaign);
  if (!search.Search()) return std::nullopt;
  if (finish == Finish::kFine) search.Refine();
  return search.TakeResult();
}

}  // namespace fairseed
