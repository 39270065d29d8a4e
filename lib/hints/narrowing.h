// The relaxation's program, cut down to the nodes that may matter.
#pragma once

#include <span>
#include <vector>

#include "lib/certificate/relaxation.h"

namespace fairseed {

// The sets of one stratum that have only this node. Their dual is 1.
struct LoneSets {
  std::uint32_t stratum;
  Node node;
  double weight;
};

// The program over only the nodes that may matter, renumbered.
struct Narrowed {
  Budget budget;
  std::vector<double> start;
  std::vector<double> fixed_loads;  // By node.
  SetSample sample;
  // By shard.
  std::vector<std::vector<LoneSets>> lone;
  std::vector<std::vector<std::uint32_t>> origins;  // By set: its number in the whole.
};

// By node: the weight of its sets.
std::vector<double> TotalLoads(const SetSample& sample, std::size_t node_count, Run& run);

// `start` and `loads` are by node, and near the best. The heaviest of the nodes that are left out
// stay as stand-ins, each with its whole weight and in no set.
Narrowed Narrow(const SetSample& sample, const Budget& budget, std::span<const float> start,
                std::vector<double> loads, Run& run);

}  // namespace fairseed
