#include "lib/methods/by_degree.h"

#include <algorithm>

#include "lib/base/sums.h"
#include "lib/problem/filling.h"

namespace fairseed {

std::vector<Node> ChoicesByDegree(const Campaign& campaign) {
  const Graph& graph = campaign.process.casting().given->graph;
  const Slices slices(graph.arc_count());
  const auto count = [&](std::size_t slice, const Sums& sums) {
    sums.AddToEach(
        std::span(graph.sources.items).first(slices.end(slice)).subspan(slices.begin(slice)), 1);
  };
  // The unit must hold the amount 1 even when there are no arcs.
  const std::vector<double> degrees =
      Sums::Of(graph.node_count(), static_cast<double>(graph.arc_count() + 1), slices.size(), count,
               campaign.run);
  const auto most = static_cast<std::size_t>(std::ranges::max(degrees));
  return GatherRows<Node>(most + 1,
                          [&](const auto& emit) {
                            for (const Node node : campaign.budget.choices) {
                              emit(most - static_cast<std::size_t>(degrees[node]), node);
                            }
                          })
      .items;
}

Seeds FillInOrder(Seeds seeds, std::span<const Node> order, const Budget& budget) {
  Filling filling(budget, seeds, budget.size);
  for (const Node node : order) {
    if (seeds.size() == budget.size) break;
    if (!filling.Admits(node)) continue;
    seeds.push_back(node);
    filling.Add(node);
  }
  std::ranges::sort(seeds);
  return seeds;
}

}  // namespace fairseed
