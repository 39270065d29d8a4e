#include "lib/network/measures.h"

#include <algorithm>
#include <numeric>

#include "lib/network/components.h"

namespace fairseed {

void MeasureProbabilities(const Graph& graph, Measures& measures) {
  if (graph.probabilities.empty()) return;
  double least = 1;
  double greatest = 0;
  double sum = 0;  // Stored solutions hold the mean, so the order of this sum is fixed.
  for (const double probability : graph.probabilities) {
    least = std::min(least, probability);
    greatest = std::max(greatest, probability);
    sum += probability;
  }
  measures.least_probability = least;
  measures.greatest_probability = greatest;
  measures.mean_probability =
      std::clamp(sum / static_cast<double>(graph.arc_count()), least, greatest);
}

void MeasureComponents(const Graph& graph, Measures& measures) {
  const std::vector<Node> sizes = ComponentSizes(graph);
  measures.isolated_count = graph.node_count() - std::reduce(sizes.begin(), sizes.end());
  measures.component_count = static_cast<Node>(sizes.size());
  measures.largest_component_sizes.assign(
      sizes.data(), sizes.data() + std::min(sizes.size(), Measures::kListedComponents));
}

void MeasureGroups(const Network& network, Measures& measures) {
  std::vector<bool> grouped(network.node_count());
  for (const Node member : network.groups.members.items) grouped[member] = true;
  const auto first = std::find(grouped.begin(), grouped.end(), false);
  measures.first_ungrouped = static_cast<Node>(first - grouped.begin());
  measures.ungrouped_count = static_cast<Node>(std::count(first, grouped.end(), false));
}

}  // namespace fairseed
