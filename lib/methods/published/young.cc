#include "lib/methods/published/young.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "lib/base/status_macros.h"
#include "lib/methods/by_degree.h"
#include "lib/methods/node_chances.h"
#include "lib/methods/published/even_samples.h"
#include "lib/plan/time.h"
#include "lib/strategy/marginals.h"

namespace fairseed {
namespace {

// The samples that a set should cover in a store, at the default accuracy.
constexpr double kStoreHitsPerSeed = 500;
constexpr double kFewestHits = 20'000;

// A store that takes more of the work limit serves until its rounds have outweighed it.
constexpr double kDearStoreShare = 0.007;

// Decides the seeds that no group can use, and lets the rule end when a group cannot be reached.
constexpr double kNegligible = 1e-9;
// Keeps weights clear of subnormal numbers, which are slow.
constexpr double kLeastYoungWeight = 1e-200;
// A store serves until the rounds have grown by this factor, and by at least this many.
constexpr double kRoundsGrowth = 1.1;
constexpr double kFewestRoundsInStore = 12;
constexpr double kFewestYoungSamplesInGroup = 128;
// A lower value is not worth more samples. Everyone gets one in so many, to break ties.
constexpr double kLeastSampledValue = 1e-2;
constexpr double kSamplesOverEveryones = 50;
// Measured: a round's work and a set's bytes, beside those of the oracle and the seeds.
constexpr Work kRoundWork = 1e3;
constexpr Work kRoundWorkForGroup = 10;
constexpr std::size_t kBytesForCount = 96;

class Rounds {
 public:
  explicit Rounds(const Campaign& campaign)
      : campaign_(campaign),
        utility_{campaign.EvenWeights()},
        sums_(campaign.process.group_count()),
        allowance_(campaign.run.Allowance(work_share::kPublishedRounds)) {
    utility_.weights.back() = kNegligible;
  }

  const Utility& utility() const { return utility_; }
  double dual() const { return dual_; }
  void Charge(Work work) { allowance_ -= work; }

  double Worth(const ScoredSet& set) const {
    return std::inner_product(set.coverage.begin(), set.coverage.end() - 1,
                              utility_.weights.begin(), 0.0);
  }

  // Plays rounds until they have grown by a tenth and taken `work`. Returns whether more are
  // wanted.
  bool Play(Oracle& oracle, Work work) {
    Run& run = campaign_.run;
    for (const double until = std::max(count_ + kFewestRoundsInStore, kRoundsGrowth * count_);
         work > 0 || count_ < until;) {
      const ScoredSet set = oracle.Best(utility_, 0);
      if (run.Stopped()) return false;
      if (Record(set)) return false;
      const Work spent =
          oracle.TakeWork() + kRoundWork + kRoundWorkForGroup * static_cast<double>(sums_.size());
      work -= spent;
      allowance_ -= spent;
      const auto bytes =
          static_cast<double>(counts_.size() * (sizeof(Node) * set.seeds.size() + kBytesForCount));
      const bool full =
          bytes > memory_share::kYoungSets * static_cast<double>(run.options().memory_limit_bytes);
      if (full || allowance_ <= 0) {
        run.Note(full ? Termination::kMemoryLimit : Termination::kWorkLimit);
        return false;
      }
    }
    return true;
  }

  Lottery Result() const {
    Lottery lottery;
    for (const auto& [seeds, count] : counts_) lottery.push_back({count, seeds});
    if (!lottery.empty()) return Tidy(std::move(lottery));
    Campaign larger = campaign_;
    const double extra = larger.budget.extra;
    larger.budget.size += extra > 0 ? 1 : 0;
    return Tidy({{1 - extra, FallbackSet(campaign_)}, {extra, FallbackSet(larger)}});
  }

 private:
  // Returns whether the stopping rule holds.
  bool Record(const ScoredSet& set) {
    const double extra = set.extra ? campaign_.budget.extra : 0;
    counts_[set.seeds] += 1 - extra;
    if (set.extra) {
      Seeds larger = set.seeds;
      larger.push_back(*set.extra);
      counts_[larger] += extra;
    }
    ++count_;

    const double eta = campaign_.run.options().eta;
    const std::span<double> weights = std::span(utility_.weights).first(sums_.size());
    dual_ = std::min(dual_, Worth(set));
    for (std::size_t group = 0; group < sums_.size(); ++group) {
      sums_[group] += set.coverage[group];
      weights[group] *= 1 - eta * set.coverage[group];
    }
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    for (double& weight : weights) weight = std::max(weight / total, kLeastYoungWeight);
    const double primal = std::ranges::min(sums_) / count_;
    ReportOptimizing(std::min(1.0, primal / (dual_ + kNotZero)), campaign_.run);
    return primal + kNegligible >= (1 - eta) * dual_;
  }

  const Campaign& campaign_;
  Utility utility_;
  std::vector<double> sums_;  // By group: its coverage, summed over the rounds.
  std::map<Seeds, double> counts_;
  double count_ = 0;
  double dual_ = 1;
  Work allowance_;
};

// The guarantee is about one fixed list of independent samples, with every node a choice.
absl::Status PlayOnGuaranteedWorlds(const Campaign& campaign, Rounds& rounds) {
  const Process& process = campaign.process;
  const Sampler sampler(process, ChooseHubs(process, true, 0, campaign.run), campaign.run);
  FAIRSEED_RETURN_IF_ERROR(CheckGuaranteeWork(campaign, sampler.work_per_sample()));
  std::vector<double> wanted(process.stratum_count());
  for (std::size_t group = 0; group < process.group_count(); ++group) {
    wanted[group] = GuaranteeWorlds(campaign) * sampler.OneRound(group);
  }
  const double total = std::accumulate(wanted.begin(), wanted.end(), 0.0);
  if (total * sampler.bytes_per_sample() >
      memory_share::kStore * static_cast<double>(campaign.run.options().memory_limit_bytes)) {
    return GuaranteeRefusal(campaign, "memory_limit");
  }
  wanted.back() = sampler.OneRound(process.everyone());
  if (const auto store = sampler.Sample(wanted, campaign.stream)) {
    Oracle oracle(*store, campaign.budget, campaign.run);
    rounds.Play(oracle, kInfinity);
  }
  return absl::OkStatus();
}

// Half of the samples go to all groups alike, and half by their weights.
std::vector<double> Allocate(const Process& process, std::span<const double> weights,
                             double total) {
  std::vector<double> wanted = EvenSamples(process, total / 2);
  for (std::size_t group = 0; group < process.group_count(); ++group) {
    wanted[group] += weights[group] * total / 2;
  }
  wanted.back() = total / kSamplesOverEveryones;
  return wanted;
}

// The authors sample anew in every round. A few dozen stores average out the sampling error nearly
// as well, for a fraction of the work.
void PlayOnFreshSamples(const Campaign& campaign, Rounds& rounds) {
  const Process& process = campaign.process;
  Training training(campaign, campaign.Hubs(true));
  const double hits =
      (kStoreHitsPerSeed * static_cast<double>(campaign.budget.size) + kFewestHits) *
      campaign.effort();
  const double fewest = kFewestYoungSamplesInGroup * static_cast<double>(process.group_count());
  // A small first store only shows roughly what the value is.
  double total = std::max(hits, fewest);
  for (bool pilot = true;; pilot = false) {
    const std::span<const double> weights = rounds.utility().weights;
    if (!training.Resample(Allocate(process, weights, total), weights)) return;
    const Work store_work = training.store().work();
    rounds.Charge(store_work);
    auto oracle = training.oracle();
    if (training.exact()) {
      rounds.Play(*oracle, kInfinity);
      return;
    }
    double value = 0;
    if (pilot) {
      value = rounds.Worth(oracle->Best(rounds.utility(), 0));
    } else {
      if (training.sample_count() < total / 2) training.CanGrow();
      const bool dear = store_work > campaign.run.Allowance(kDearStoreShare);
      if (!rounds.Play(*oracle, dear ? 2 * store_work : 0)) return;
      value = rounds.dual();
    }
    total = std::max(hits / std::max(value, kLeastSampledValue), fewest);
  }
}

}  // namespace

absl::StatusOr<Lottery> SolveYoung(const Campaign& campaign) {
  Rounds rounds(campaign);
  if (campaign.run.options().guarantee_epsilon > 0) {
    FAIRSEED_RETURN_IF_ERROR(PlayOnGuaranteedWorlds(campaign, rounds));
  } else {
    PlayOnFreshSamples(campaign, rounds);
  }
  return rounds.Result();
}

absl::StatusOr<Independent> SolveYoungNode(const Campaign& campaign) {
  FAIRSEED_ASSIGN_OR_RETURN(const Lottery lottery, SolveYoung(campaign));
  const Node node_count = campaign.process.node_count();
  return ToIndependent(ChancesOf(lottery, campaign.budget, node_count), campaign.budget,
                       node_count);
}

}  // namespace fairseed
