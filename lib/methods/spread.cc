#include "lib/methods/spread.h"

#include <algorithm>

#include "lib/methods/all_sets.h"
#include "lib/methods/by_degree.h"
#include "lib/methods/training.h"
#include "lib/strategy/marginals.h"

namespace fairseed {
namespace {

// A first store only shows roughly what the spread is.
constexpr double kFewestPilotSamples = 1e4;
constexpr Work kPilotWork = 1e7;
// The loss from choosing on a sample falls with the hits that each seed gets. It takes these, and
// up to kMostSurplus times as many while that is easy work.
constexpr double kSpreadHitsForSeed = 100;
constexpr double kSpreadBaseHits = 4000;
constexpr double kMostSurplus = 4;
constexpr Work kEasySamplingWork = 1.5e8;
// With this share of them, another store would gain too little.
constexpr double kNearlyEnough = 0.7;
constexpr int kSpreadSwaps = 3;
// Among this many seeds, one that is settled beforehand costs little.
constexpr double kFewestSeedsForSureHub = 20;
// The seeds beside it gain so little that each member should be the root this often.
constexpr double kSureRounds = 4;

std::span<const Node> SureChoices(const Budget& budget) {
  const bool free = budget.included.empty() && !budget.has_costs() && budget.quotas.empty();
  return free && budget.FreeSeeds() >= kFewestSeedsForSureHub ? budget.choices
                                                              : std::span<const Node>();
}

double FirstSampleCount(const Sampler& sampler, std::size_t everyone) {
  // With hubs a root's samples come 32 at a time, and roots that are left out would be undervalued.
  if (sampler.has_hubs()) return sampler.OneRound(everyone);
  if (sampler.has_sure_hub()) return kSureRounds * sampler.OneRound(everyone);
  return std::max(kFewestPilotSamples, kPilotWork / sampler.work_per_sample());
}

}  // namespace

Lottery MaximizeSpread(const Campaign& campaign) {
  const std::size_t everyone = campaign.process.everyone();
  Utility utility{std::vector<double>(everyone + 1)};
  utility.weights[everyone] = 1;
  const std::vector<Seeds> listed = ListAllSets(campaign.budget);

  Training training(campaign, campaign.Hubs(false, kMaxHubs, SureChoices(campaign.budget)));
  ScoredSet best{FallbackSet(campaign), std::nullopt, {}};
  std::vector<double> wanted(everyone + 1);
  wanted[everyone] = FirstSampleCount(training.sampler(), everyone);
  while (training.Resample(wanted, utility.weights)) {
    auto oracle = training.oracle();
    ScoredSet found = oracle->Best(utility, kSpreadSwaps);
    for (const Seeds& seeds : listed) {
      ScoredSet other = oracle->Score(seeds, std::nullopt);
      if (other.coverage[everyone] > found.coverage[everyone]) found = std::move(other);
    }
    if (campaign.run.Stopped()) break;
    // The last set never saw these samples, so its figure on them is honest.
    const double honest = oracle->Score(best.seeds, best.extra).coverage[everyone];
    best = std::move(found);
    if (training.exact()) break;

    const double share =
        std::max((honest + best.coverage[everyone]) / 2, 1 / training.sample_count());
    const double seeds = static_cast<double>(best.seeds.size());
    const double least = (kSpreadHitsForSeed * seeds + kSpreadBaseHits) * campaign.effort() / share;
    const double needed =
        std::clamp(kEasySamplingWork * campaign.effort() / training.sampler().work_per_sample(),
                   least, kMostSurplus * least);
    if (training.sample_count() >= kNearlyEnough * needed || !training.CanGrow()) break;
    wanted[everyone] = std::max(needed, 2 * training.sample_count());
  }
  const double extra = best.extra ? campaign.budget.extra : 0;
  Lottery lottery = {{1 - extra, best.seeds}, {extra, best.seeds}};
  if (best.extra) lottery.back().seeds.push_back(*best.extra);
  return Tidy(std::move(lottery));
}

}  // namespace fairseed
