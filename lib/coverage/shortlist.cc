#include "lib/coverage/shortlist.h"

#include <algorithm>

#include "lib/base/leaders.h"
#include "lib/coverage/cover.h"
#include "lib/plan/tasks.h"

namespace fairseed {
namespace {

// Long enough that a seed left out would be no better than the last one in.
constexpr std::size_t kShortestList = 5'000;
constexpr std::size_t kListedForSeed = 50;
constexpr std::size_t kFewestForStratum = 4;
// Few seeds are needed to reach the hubs.
constexpr std::size_t kOwnOverComponent = 10;
// A task looks at this many nodes for each place in its lists.
constexpr double kNodesForPlace = 1.5;

}  // namespace

Budget Shortlist(const Budget& budget, const SampleStore& store, std::span<const double> weights,
                 Run& run) {
  const std::size_t length = std::max<std::size_t>(kShortestList, kListedForSeed * budget.size);
  if (budget.choices.size() <= 2 * length || budget.has_costs() || !budget.quotas.empty())
    return budget;

  Cover cover(store);
  cover.Reset(budget.included);
  cover.SetWeights(weights);
  // Each stratum's best, then the best by their own samples, and by components.
  const std::size_t strata = store.stratum_count();
  const std::size_t per_stratum = std::max<std::size_t>(kFewestForStratum, length / strata);
  std::vector<Leaders> all(strata, Leaders(per_stratum));
  all.emplace_back(length);
  all.emplace_back(length / kOwnOverComponent);

  const std::size_t count = budget.choices.size();
  const auto places = static_cast<double>(length + strata * per_stratum);
  const Slices slices =
      Slices::Into(count, task_count::For(static_cast<double>(count), kNodesForPlace * places));
  std::vector<std::vector<Leaders>> parts(slices.size());
  const auto look = [&](std::size_t part) {
    std::vector<Leaders>& own = parts[part] = all;
    slices.Visit(part, [&](std::size_t i) {
      const Node node = budget.choices[i];
      own[strata].Offer({cover.OwnGainBound(node), node});
      if (store.component_count() > 0) own.back().Offer({cover.ComponentGain(node), node});
      for (const SampleStore::Total& total : store.totals_of(node))
        own[total.stratum].Offer({static_cast<double>(total.count), node});
    });
  };
  run.Share(parts.size(), look, [&](std::size_t part, Parcel& parcel) { parcel(parts[part]); });
  run.ForEachItem(Slices(all.size(), count), [&](std::size_t list) {
    for (const std::vector<Leaders>& part : parts) all[list].Merge(part[list]);
  });

  Budget shortlist = budget;
  shortlist.choices = std::vector<Node>();
  for (Leaders& leaders : all) {
    for (const Leaders::Entry& entry : leaders.InOrder()) shortlist.choices.push_back(entry.item);
  }
  std::sort(shortlist.choices.begin(), shortlist.choices.end());
  shortlist.choices.erase(std::unique(shortlist.choices.begin(), shortlist.choices.end()),
                          shortlist.choices.end());
  return shortlist;
}

}  // namespace fairseed
