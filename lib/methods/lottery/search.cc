#include "lib/methods/lottery/search.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "lib/methods/all_sets.h"
#include "lib/methods/lottery/column_generation.h"
#include "lib/methods/lottery/exact_master.h"
#include "lib/methods/lottery/floor_check.h"
#include "lib/methods/lottery/pricing.h"
#include "lib/methods/lottery/smooth_master.h"
#include "lib/methods/lottery/weight_chains.h"
#include "lib/plan/time.h"

namespace fairseed {
namespace {

constexpr int kReweightSteps = 300;

// The first store: this many samples, and more up to kEasyFirstSamples while that is easy.
constexpr double kFirstSamples = 3e4;
constexpr double kFirstSamplesInGroup = 128;
constexpr double kEasyFirstSamples = 1e5;
constexpr Work kEasyFirstWork = 2e7;
// Later ones grow enough to be worth their making, and little enough to be well aimed.
constexpr double kLeastGrowth = 2.5;
constexpr double kMostGrowth = 8;
constexpr int kMostStages = 12;
// A group that no choice of seeds reaches would ask for samples without end.
constexpr double kHopelessShortage = 2e6;

// Most samples go to the groups that hold the value down, and the rest to those that are close to
// doing so: within this factor, and fading with this power past it.
constexpr double kSamplesByWeight = 0.55;
constexpr double kSamplesByNearness = 0.45;
constexpr double kNearFactor = 1.1;
constexpr int kNearnessPower = 4;
constexpr double kLeastNearness = 0.05;
// Everyone's samples beside the groups', for breaking ties or for keeping a least spread.
constexpr double kTieSamples = 0.02;
constexpr double kSpreadSamples = 0.5;

// Scoring an old set is cheap, but a long tail of unused ones would slow the master.
constexpr std::size_t kSpareColumns = 16;

// A least spread's price starts well above 0, since multiplicative weights cannot leave 0.
constexpr double kFirstSpreadPrice = 0.3;
constexpr double kRaisedSpreadPrice = 0.1;
constexpr int kWidestSetSwaps = 4;
// Spread often moves little along the whole trade-off, so a least spread needs a finer figure.
constexpr double kFinerSpreadCalibration = 5;

// In units of the accuracy. Only the last pass decides the result. The others guide the sampling,
// and need not be priced more finely than their samples allow.
constexpr double kGapOverNoise = 2;
constexpr double kLastPricingGap = 0.3;
constexpr double kExactPricingGap = 0.01;
// By pass. Turns and easy work, which is for each group, are at the default accuracy.
constexpr std::array kChainPlans = {
    ChainPlan{.turns = 15, .first_step = 1, .last_step = 0.3},
    ChainPlan{.turns = 25, .first_step = 0.6, .last_step = 0.3},
    ChainPlan{.turns = 25, .easy_work = 7e5, .swaps = 1, .first_step = 0.6, .last_step = 0.3}};

// The loss from choosing seeds on a sample falls with the samples that each of them hits. Training
// ends once there are about this many, and the last lottery is within kRegret times the accuracy of
// the best for new samples; the new lottery's own loss is a small part of that.
constexpr double kHitsPerSeed = 2000;
constexpr double kRegret = 3;

// The first calibration only steers the last pass.
constexpr double kCoarserFirstCalibration = 3;

// A unit of ex-post value is worth this much ex-ante value, up to a loss of kExPostLoss times the
// accuracy.
constexpr double kExPostWorth = 0.25;
constexpr double kExPostLoss = 0.4;
constexpr int kExPostRounds = 16;

}  // namespace

LotterySearch::LotterySearch(const Campaign& campaign, std::vector<Seeds> known)
    : campaign_(campaign),
      known_(known),
      training_(campaign, campaign.Hubs(true)),
      columns_(campaign, std::move(known)) {
  std::vector<Seeds> all = ListAllSets(campaign.budget);
  listed_ = !all.empty();
  known_.insert(known_.end(), all.begin(), all.end());
  mix_.weights = campaign.EvenWeights();
  if (campaign.min_share > 0) mix_.weights.back() = kFirstSpreadPrice;
}

std::vector<double> LotterySearch::Allocate(double total) const {
  const std::size_t groups = campaign_.targets.size();
  std::vector<double> nearness(groups, 1);
  for (std::size_t group = 0; group < groups && !coverage_.empty(); ++group) {
    const double ratio = coverage_[group] / campaign_.targets[group];
    if (ratio > kNearFactor * mix_.value && campaign_.floor == 0 && !campaign_.leximin)
      nearness[group] =
          std::max(kLeastNearness, std::pow(kNearFactor * mix_.value / ratio, kNearnessPower));
  }
  const double all_nearness = std::accumulate(nearness.begin(), nearness.end(), 0.0);
  const std::vector<double> demands = campaign_.aim.Demands(mix_.weights, campaign_.targets);
  std::vector<double> wanted;
  for (std::size_t group = 0; group < groups; ++group) {
    wanted.push_back(total * (kSamplesByWeight * mix_.weights[group] * demands[group] +
                              kSamplesByNearness * nearness[group] / all_nearness));
  }
  wanted.push_back(total * (campaign_.min_share > 0 ? kSpreadSamples : kTieSamples));
  return wanted;
}

std::vector<double> LotterySearch::Reload() {
  const auto used = static_cast<std::size_t>(std::count_if(
      mix_.probabilities.begin(), mix_.probabilities.end(), [](double p) { return p > 0; }));
  std::vector<ScoredSet> sets = columns_.TakeAll(mix_.probabilities);
  sets.resize(std::min(sets.size(), few_groups() ? 2 * used + kSpareColumns : used));
  for (const Seeds& seeds : known_) sets.push_back({seeds, std::nullopt, {}});
  const auto score = [&](std::size_t i) {
    if (campaign_.run.Stopped()) return;
    sets[i] = training_.oracle()->Score(std::move(sets[i].seeds), sets[i].extra);
  };
  campaign_.run.Share(sets.size(), score, [&](std::size_t i, Parcel& parcel) { parcel(sets[i]); });
  std::vector<double> before(campaign_.process.stratum_count());
  if (campaign_.run.Stopped()) return before;

  std::sort(mix_.probabilities.rbegin(), mix_.probabilities.rend());
  for (std::size_t i = 0; i < used; ++i) {
    for (std::size_t stratum = 0; stratum < before.size(); ++stratum) {
      before[stratum] += mix_.probabilities[i] * sets[i].coverage[stratum];
    }
  }
  mix_.probabilities.clear();
  for (ScoredSet& set : sets) columns_.Add(std::move(set));
  return before;
}

double LotterySearch::Shortage(double worth, std::size_t seeds) const {
  const double hits = training_.sample_count() * worth * std::ranges::min(campaign_.targets);
  return kHitsPerSeed * campaign_.effort() * campaign_.effort() * static_cast<double>(seeds + 1) /
         (hits + kLastDigits);
}

double LotterySearch::PricingGap(Pass pass) const {
  if (training_.exact()) return kExactPricingGap;
  if (pass == Pass::kLast) return kLastPricingGap;
  const ScoredSet& set = columns_[0];
  return std::max(1.0, kGapOverNoise * std::sqrt(Shortage(columns_.Worth(set, mix_.weights),
                                                          set.seeds.size())));
}

void LotterySearch::MixExactly() {
  if (std::optional<Mix> solved = ExactMaster(columns_, {}).Solve()) mix_ = *std::move(solved);
}

void LotterySearch::Optimize(Pass pass) {
  const Stream stream = NextStream();
  if (columns_.size() == 0) columns_.Add(training_.oracle()->Best(PricedUtility(mix_.weights), 0));
  if (campaign_.min_share > 0) {
    const Utility spread_alone = PricedUtility(std::vector<double>(mix_.weights.size()));
    columns_.Add(training_.oracle()->Best(spread_alone, kWidestSetSwaps));
  }
  if (listed_) {
    MixExactly();
  } else if (few_groups()) {
    GenerateColumns(training_, columns_, campaign_.accuracy * PricingGap(pass), stream, mix_);
  } else {
    ChainPlan plan = kChainPlans[static_cast<int>(pass)];
    plan.turns *= std::sqrt(campaign_.effort());
    plan.easy_work *= static_cast<double>(campaign_.targets.size()) * campaign_.effort();
    RunWeightChains(training_, columns_, plan, stream, mix_);
    Reweight(0);
  }
  Publish();
}

void LotterySearch::Reweight(double ex_post) {
  mix_.probabilities = SmoothMix(columns_, std::move(mix_.probabilities), ex_post, kReweightSteps);
  mix_.value = columns_.Value(mix_.probabilities);
}

void LotterySearch::Publish() {
  // A step that was cut short may have left the mix worse than it found it.
  if (mix_.probabilities.empty() || (proposal_ && campaign_.run.Stopped())) return;
  coverage_ = columns_.Coverage(mix_.probabilities);
  proposal_ = {columns_.ToLottery(mix_.probabilities), mix_.weights};
}

void LotterySearch::Train() {
  const std::size_t groups = campaign_.targets.size();
  double total = std::max(
      {kFirstSamples, kFirstSamplesInGroup * static_cast<double>(groups),
       std::min(kEasyFirstSamples, kEasyFirstWork / training_.sampler().work_per_sample())});
  for (int stage = 0;; ++stage) {
    ReportSampling(1 - 1.0 / (1 + stage), campaign_.run);
    if (!training_.Resample(Allocate(total), mix_.weights)) return;
    ReportOptimizing(1 - 1.0 / (1 + stage), campaign_.run);
    const std::vector<double> before = Reload();
    if (campaign_.run.Stopped()) return;
    Optimize(stage == 0 ? Pass::kFirst : Pass::kMiddle);
    if (campaign_.run.Stopped() || mix_.probabilities.empty()) return;

    double worth = kLastDigits;
    double worth_before = 0;
    for (std::size_t stratum = 0; stratum <= groups; ++stratum) {
      worth += mix_.weights[stratum] * coverage_[stratum];
      worth_before += mix_.weights[stratum] * before[stratum];
    }

    const double regret = 1 - worth_before / worth;
    const double shortage =
        Shortage(worth, std::get<Lottery>(proposal_->strategy).front().seeds.size());
    const bool agrees = regret <= kRegret * campaign_.accuracy;
    if (training_.exact() ? stage > 0 || few_groups() : agrees && shortage <= 2) return;
    const bool hopeless = stage >= 2 && shortage > kHopelessShortage;
    if (hopeless || stage >= kMostStages || (stage > 0 && !training_.CanGrow())) return;
    total = training_.sample_count() *
            std::clamp(shortage, stage == 0 ? 1.0 : kLeastGrowth, kMostGrowth);
  }
}

void LotterySearch::Retrain() {
  if (!proposal_ || campaign_.run.Stopped()) return;
  if (campaign_.min_share > 0)
    mix_.weights.back() = std::max(mix_.weights.back(), kRaisedSpreadPrice);
  Optimize(Pass::kMiddle);
}

void LotterySearch::Retarget(bool new_sets) {
  const double cost = campaign_.aim.CostOfValue(mix_.weights, campaign_.targets);
  for (double& weight : mix_.weights) weight /= cost;
  if (new_sets || !mixes_exactly()) return Retrain();
  MixExactly();
  Publish();
}

void LotterySearch::Calibrate(double relative_error) {
  if (training_.exact()) return;
  Precision precision = campaign_.FiguresFor(
      relative_error, work_share::kCalibration * campaign_.accuracy / relative_error);

  if (campaign_.min_share > 0) precision.everyone /= kFinerSpreadCalibration;
  Reading reading = campaign_.meter.Measure(proposal_->strategy, precision, NextStream());
  Estimate& share = reading.coverage.back();
  share.value = (share.value + share.lower) / 2;  // To err on the side of keeping it.
  if (campaign_.run.Stopped()) return;
  columns_.Calibrate(mix_.probabilities, reading.coverage);
}

void LotterySearch::Remix(double ex_post_worth, int rounds) {
  if (!few_groups() && !listed_) {
    // Nothing here limits the loss, and under welfare it could be great.
    Reweight(campaign_.aim.alpha ? 0 : ex_post_worth);
  } else if (std::optional<Mix> solved = ExactMaster(columns_, {}).Solve()) {
    mix_.probabilities = std::move(solved->probabilities);
    mix_.value = solved->value;
    ImproveExPost(training_, columns_, kExPostLoss * campaign_.accuracy, ex_post_worth,
                  listed_ ? 0 : rounds, NextStream(), mix_);
  }
}

void LotterySearch::Polish() {
  if (mix_.probabilities.empty() || campaign_.run.Stopped()) return;
  const double ex_post_worth =
      kExPostWorth * static_cast<double>(campaign_.targets.size()) /
      std::accumulate(campaign_.targets.begin(), campaign_.targets.end(), 0.0);
  ReportRefining(0, campaign_.run);
  Calibrate(kCoarserFirstCalibration * campaign_.accuracy);
  if (campaign_.run.Stopped()) return;
  Optimize(Pass::kLast);
  Remix(ex_post_worth, kExPostRounds);
  Publish();
  if (training_.exact()) return;

  ReportRefining(1.0 / 2, campaign_.run);
  Calibrate(campaign_.accuracy);
  if (campaign_.run.Stopped()) return;
  Remix(ex_post_worth, 0);
  if (campaign_.floor > 0)
    CheckFloor(
        columns_, mix_, [&] { Remix(ex_post_worth, 0); }, NextStream());
  Publish();
}

}  // namespace fairseed
