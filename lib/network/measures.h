// What is known of a network as a whole. It is found once, since every solution states it.
#pragma once

#include <cstddef>
#include <vector>

#include "lib/network/network.h"

namespace fairseed {

struct Measures {
  static constexpr std::size_t kListedComponents = 10;

  Node isolated_count = 0;
  Node ungrouped_count = 0;
  Node first_ungrouped = 0;
  // All 0 without arcs.
  double least_probability = 0;
  double mean_probability = 0;
  double greatest_probability = 0;
  // Of those with two or more nodes.
  Node component_count = 0;
  std::vector<Node> largest_component_sizes;
};

// Each fills in its own fields, so they may run side by side.
void MeasureProbabilities(const Graph& graph, Measures& measures);
void MeasureComponents(const Graph& graph, Measures& measures);
void MeasureGroups(const Network& network, Measures& measures);

}  // namespace fairseed
