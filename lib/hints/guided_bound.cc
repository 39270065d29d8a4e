#include "lib/hints/guided_bound.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "lib/diffusion/bulk_cap.h"
#include "lib/hints/duals.h"
#include "lib/hints/thrifty_sampling.h"
#include "lib/plan/risk.h"
#include "lib/plan/work.h"
#include "lib/strategy/marginals.h"

namespace fairseed {
namespace {

// Counting a set as hit costs little when a good strategy hits it twice over.
constexpr float kSureMass = 2;
// The cap on a set's bulk gives up at most this share of the accuracy.
constexpr double kGivenUpShare = 0.8;

constexpr double kFewestTrialSets = 64;
constexpr double kMostTrialSets = 20'000;
constexpr Work kLeastTrialWork = 1e7;
constexpr double kTrialsInWork = 500;

// The largest of many noisy loads is too large, so each seed needs many hits of its own.
constexpr double kBaseHits = 60'000;
constexpr double kHitsForSeed = 1'000;
// Past easy work, it settles for this part of them. With a smaller part it notes the work limit.
constexpr Work kEasyBoundWork = 1.5e8;
constexpr double kWantedOverSettled = 2.5;
constexpr double kWantedOverShort = 16;
// It takes up to this many times as many, where that is easy and needs little memory.
constexpr double kMostOverWanted = 4;
constexpr double kEasyBoundBytes = 3e8;
constexpr double kFewestSets = 256;

constexpr int kDualSteps = 20;
constexpr double kWorthwhileGain = 0.4;  // In units of the accuracy.
// Without sampling error, the steps are all that stands between the bound and the relaxation.
constexpr int kExactDualSteps = 8 * kDualSteps;
constexpr Work kWorkForMember = 40 + kDualSteps;
constexpr Work kShardWork = 8e6;
constexpr double kBytesForSet = 48;
constexpr double kBytesForMember = 8;

// The search's weights are off by about this share, from the noise of its samples and of these.
constexpr double kTypicalTilt = 0.1;
// A stratum with few hits gives up at most this share of its weight for its leeway.
constexpr double kMostLeewayCost = 0.1;

// Under a time limit or a cancel the full sample may never be done, so smaller ones go first.
constexpr double kLookGrowth = 8;
constexpr double kMostInFirstLook = 40'000;
constexpr double kMostInQuickLook = 20'000;

}  // namespace

GuidedBound::GuidedBound(const Process& process, const Budget& budget, const Strategy& guide,
                         double accuracy, Work max_work, Run& run, std::span<const double> targets,
                         Work easy_work)
    : process_(process),
      budget_(budget),
      masses_(process.node_count()),
      accuracy_(accuracy),
      max_work_(max_work),
      easy_work_(easy_work),
      run_(run),
      targets_(targets) {
  const std::vector<double> marginals = Marginals(guide, process.node_count());
  seeds_ = std::accumulate(marginals.begin(), marginals.end(), 0.0);
  for (const Node node : budget.choices) masses_[node] = static_cast<float>(marginals[node]);
  for (const Node node : budget.included) masses_[node] = kSureMass;
}

double GuidedBound::Count(double hit_share, double members) const {
  const double effort = Effort(accuracy_);
  const double wanted = (kBaseHits + kHitsForSeed * seeds_) * effort * effort /
                        std::max(hit_share, kNextToNobody / process_.node_count());
  const Work per_sample = (members + 1) * kWorkForMember;
  const double settled = std::clamp(kEasyBoundWork * effort * effort / per_sample,
                                    wanted / kWantedOverSettled, wanted);
  const double bytes = kBytesForSet + kBytesForMember * members;
  const double worthwhile = std::clamp(std::min(easy_work_ / per_sample, kEasyBoundBytes / bytes),
                                       settled, kMostOverWanted * wanted);
  const double by_work = std::min(max_work_ / per_sample, worthwhile);
  const double by_memory = static_cast<double>(run_.options().memory_limit_bytes) / bytes;
  if (by_memory < std::min(wanted, by_work)) run_.Note(Termination::kMemoryLimit);
  if (by_work < wanted / kWantedOverShort) run_.Note(Termination::kWorkLimit);
  return std::ceil(std::max(kFewestSets, std::min(by_work, by_memory)));
}

// The stake and the leeways that would be best if the guesses were right.
Look GuidedBound::PlanLook(const RootWeights& roots, double count, double hit_share,
                           double log_odds) const {
  const double hits = count * hit_share;
  Look look{count, std::sqrt(2 * std::max(log_odds, kLastDigits) / hits),
            std::vector<double>(roots.by_stratum.size())};
  const auto groups = std::span(roots.by_stratum).first(targets_.size());
  const auto weighted =
      static_cast<double>(std::ranges::count_if(groups, [](double w) { return w > 0; }));
  if (weighted < 2) return look;
  const double demand = std::inner_product(groups.begin(), groups.end(), targets_.begin(), 0.0);
  for (std::size_t group = 0; group < groups.size(); ++group) {
    if (groups[group] == 0) continue;
    const double own_hits = hits * groups[group] * targets_[group] / demand;
    look.leeways[group] =
        std::min(kTypicalTilt * std::sqrt(hits / weighted) / own_hits, 2 * kMostLeewayCost) /
        look.stake;
  }
  return look;
}

BoundPlan GuidedBound::Plan(const RootWeights& roots, double risk, const Stream& stream) const {
  BulkTrial trial = TryBulkCap(
      process_, [&](Rng& rng) { return roots.nodes[roots.PlaceAt(rng.Unit() * roots.total())]; },
      masses_, kGivenUpShare * accuracy_,
      {.least = kFewestTrialSets,
       .most = kMostTrialSets,
       .work = kLeastTrialWork + max_work_ / kTrialsInWork},
      stream, run_);
  const double hit_share = trial.hits / trial.walks;
  const double members = trial.members / trial.walks;
  BoundPlan plan{.masses = masses_, .cap = std::move(trial.cap), .sure_mass = kSureMass};

  const auto look = [&](double count) {
    Look planned = PlanLook(roots, count, hit_share, LogOddsOfLook(risk, plan.looks.size()));
    const double walks = process_.deterministic() ? static_cast<double>(roots.nodes.size()) : count;
    planned.shard_count = task_count::For(walks * (members + 1) * kWorkForMember, kShardWork);
    return planned;
  };
  const double count = Count(hit_share, members);
  plan.looks.push_back(look(count));
  const bool may_stop =
      run_.options().time_limit > 0 || run_.termination() == Termination::kCancelled;
  while (may_stop && plan.looks.back().count > kMostInFirstLook)
    plan.looks.push_back(look(std::ceil(plan.looks.back().count / kLookGrowth)));
  plan.quick_look = look(std::min(count, kMostInQuickLook));
  return plan;
}

Duals GuidedBound::ChooseDuals(const SetSample& sample, const RootWeights& roots,
                               const Look& look) const {
  const bool exact = process_.deterministic();
  std::vector<TiltRule> rules(roots.by_stratum.size());
  for (std::size_t stratum = 0; stratum < rules.size(); ++stratum) {
    const double leeway = look.leeways[stratum];
    rules[stratum] = {
        .demand = roots.by_stratum[stratum] * (stratum < targets_.size() ? targets_[stratum] : 1),
        .free = leeway > 0,
        .stiffness = exact || leeway == 0 ? 0 : 1 / (leeway * look.stake)};
  }
  return DescendDuals(sample, rules, budget_, masses_, exact ? kExactDualSteps : kDualSteps,
                      kWorthwhileGain * accuracy_, run_);
}

}  // namespace fairseed
