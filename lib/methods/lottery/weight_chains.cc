#include "lib/methods/lottery/weight_chains.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "lib/methods/lottery/pricing.h"
#include "lib/plan/tasks.h"
namespace fairseed {
namespace {

constexpr double kBytesPerEntry = 16;
constexpr Work kReweighingWork = 20;  // For each group.

// A weight stays within this factor of the mean, so that it can come back when it is needed.
constexpr double kLeastWeight = 1e-3;
// A log weight moves at most this far in a round, or one lucky set would undo many.
constexpr double kMostLogStep = 2;
// The spread's weight follows what it lacks, more gently, and stays near enough to come back.
constexpr double kSpreadGain = 2;
constexpr double kMostSpreadLogStep = 0.3;
constexpr double kMostSpreadWeight = 1e3;

// The running means forget at this rate, since the weights drift.
constexpr double kForgetting = 0.05;
// Groups that every set serves alike still need a finite step.
constexpr double kLeastTurnGap = 0.2;
// With turns this many rounds apart, the rounds that serve a group count as much as all rounds do.
constexpr double kRareTurnGap = 20;
constexpr double kMostEasyTurns = 3;

struct Chain {
  std::vector<ScoredSet> sets;
  // By stratum: its weights, summed with the amounts of `served`.
  std::vector<double> prices;
  std::vector<double> served;
  Work work = 0;
};

void Normalize(const Campaign& campaign, std::vector<double>& weights) {
  const std::vector<double>& targets = campaign.targets;
  const double total = campaign.aim.CostOfValue(weights, targets);
  for (double& weight : weights) weight /= total;
  for (std::size_t group = 0; group < targets.size(); ++group) {
    weights[group] = std::max(
        weights[group], kLeastWeight / (targets[group] * static_cast<double>(targets.size())));
  }
}

Chain RunChain(Oracle& oracle, const Columns& columns, const ChainPlan& plan,
               std::vector<double> weights, Rng rng) {
  const Campaign& campaign = columns.campaign();
  const std::size_t groups = campaign.targets.size();
  for (double& weight : weights) weight *= 1 + plan.first_step * (2 * rng.Unit() - 1) / 4;
  Normalize(campaign, weights);
  const Work max_work = campaign.run.Allowance(work_share::kChains) / task_count::kSearch;
  const double max_rounds =
      memory_share::kColumns * static_cast<double>(campaign.run.options().memory_limit_bytes) /
      (2 * task_count::kSearch * kBytesPerEntry * static_cast<double>(groups));

  Chain chain{{}, std::vector<double>(weights.size()), std::vector<double>(weights.size())};

  double worth = 0;
  double variance = 0;  // Of a group's ratio over the worth: about the rounds between its turns.

  for (double done = 0, rounds = 1; done < 1 && !campaign.run.Stopped(); ++rounds) {
    ScoredSet set = PriceSet(columns, oracle, weights, worth, plan.swaps, rng);
    chain.work += oracle.TakeWork() + kReweighingWork * static_cast<double>(groups);
    const std::vector<double> demands = campaign.aim.Demands(weights, campaign.targets);
    std::vector<double> ratios(groups);
    double mean = kLastDigits;
    double squares = 0;
    for (std::size_t group = 0; group < groups; ++group) {
      const double coverage = set.coverage[group] + columns.offset(group);
      ratios[group] = coverage / (demands[group] + kNotZero);
      mean += weights[group] * coverage;
      squares += weights[group] * coverage * ratios[group];
    }
    mean = std::max(mean, kLastDigits);
    const double memory = std::max(1 / rounds, kForgetting);
    worth += memory * (mean - worth);
    variance += memory * (squares / (mean * mean) - 1 - variance);

    const double typical_share = 1 / static_cast<double>(groups);
    const double gap = std::max(variance, 0.0) + kLeastTurnGap;
    const double rate = plan.first_step * std::pow(plan.last_step / plan.first_step, done) / gap;
    // A weight climbs until its group is served. The rarer the turns, the more a plain mean over
    // the rounds falls short of that peak, which is the group's price.
    for (std::size_t stratum = 0; stratum <= groups; ++stratum) {
      const double served =
          rounds * (kRareTurnGap / gap + (stratum < groups ? ratios[stratum] / mean : 1));
      chain.prices[stratum] += served * weights[stratum];
      chain.served[stratum] += served;
    }
    for (std::size_t group = 0; group < groups; ++group) {
      // Light groups move faster, or one that turns out to be short would take too long to count.
      const double share = weights[group] * campaign.targets[group] / typical_share;
      double haste = std::max(1.0, 1 / std::sqrt(share));
      // Under welfare the demand falls as the price rises, and a full step would overshoot.
      if (campaign.aim.alpha) haste /= 1 + haste * rate / (1 - *campaign.aim.alpha);
      weights[group] *= std::exp(
          std::clamp(haste * rate * (1 - ratios[group] / mean), -kMostLogStep, kMostLogStep));
    }
    if (campaign.min_share > 0) {
      const double lack = 1 - (set.coverage[groups] + columns.offset(groups)) / campaign.min_share;
      weights[groups] = std::clamp(
          weights[groups] *
              std::exp(std::clamp(kSpreadGain * lack, -kMostSpreadLogStep, kMostSpreadLogStep)),
          kLeastWeight * worth / campaign.min_share,
          kMostSpreadWeight * worth / campaign.min_share);
    }
    Normalize(campaign, weights);
    chain.sets.push_back(std::move(set));

    const double wanted = rounds / (plan.turns * (gap + 1));
    done = std::max({done, wanted / kMostEasyTurns,
                     std::min(wanted, task_count::kSearch * chain.work / (plan.easy_work + 1)),
                     chain.work / max_work, rounds / max_rounds});
    if (done >= 1 && 2 * wanted < 1) {
      campaign.run.Note(rounds >= max_rounds ? Termination::kMemoryLimit : Termination::kWorkLimit);
    }
  }
  return chain;
}

}  // namespace

void RunWeightChains(Training& training, Columns& columns, const ChainPlan& plan,
                     const Stream& stream, Mix& mix) {
  const Campaign& campaign = columns.campaign();
  std::array<Chain, task_count::kSearch> chains;
  const auto run_chain = [&](std::size_t i) {
    chains[i] = RunChain(*training.oracle(), columns, plan, mix.weights, stream.At(i));
  };
  campaign.run.Share(chains.size(), run_chain, [&](std::size_t i, Parcel& parcel) {
    parcel(chains[i].sets, chains[i].prices, chains[i].served);
  });
  std::vector<double> weights(mix.weights.size());
  for (Chain& chain : chains) {
    for (std::size_t stratum = 0; stratum < weights.size() && !chain.sets.empty(); ++stratum)
      weights[stratum] += chain.prices[stratum] / chain.served[stratum];
    for (ScoredSet& set : chain.sets) columns.Add(std::move(set));
  }
  if (weights[0] > 0) {
    Normalize(campaign, weights);
    mix.weights = std::move(weights);
  }
  mix.probabilities.assign(columns.size(), 1 / static_cast<double>(columns.size()));
}

}  // namespace fairseed
