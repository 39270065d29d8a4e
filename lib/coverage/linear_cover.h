// Each group's coverage as a linear function of the nodes' chances of being seeds.
//
// The nodes of a sample take their turns, the likeliest first, and each is credited with the chance
// that those before it have missed. So the function is nearly exact at the chances that it was made
// for, and of two nodes that do the same job, only one looks worth its place. Samples are folded in
// and forgotten, so memory does not limit their number.
#pragma once

#include <span>
#include <vector>

#include "lib/base/sparse.h"
#include "lib/coverage/sample_store.h"
#include "lib/problem/budget.h"

namespace fairseed {

class LinearCover {
 public:
  // `chances` and `merits` are by node; of equally likely nodes, the one with more merit is first.
  // `hubs` are the sampler's.
  LinearCover(std::size_t group_count, const Budget& budget, std::span<const double> chances,
              std::span<const double> merits, std::span<const Node> hubs, Run& run);

  // Returns its work. After the run has stopped, the rows mean nothing.
  Work Add(const SampledCells& cells);

  // By group: the slope of its coverage along each of the budget's choices, by node.
  std::vector<SparseRow> TakeRows();

  // After that: the coverage that a group loses because nodes that are not sure seeds meet in its
  // samples.
  double overlap(std::size_t group) const { return overlaps_[group]; }

 private:
  struct Hub;
  class Fold;

  enum class Role : std::uint8_t { kBarred, kUnlikely, kLikely };

  std::vector<Hub> WeighHubs(const SampledCells& cells) const;

  Run& run_;
  std::vector<float> chances_;
  std::vector<Role> roles_;
  std::vector<bool> included_;
  std::vector<std::uint32_t> turns_;  // By node, for the likely.
  Slices shards_;  // Of the groups. Only a shard's own rank has its figures, until TakeRows.
  std::vector<SparseRow> rows_;  // As counts of samples.
  std::vector<double> overlaps_;
  std::vector<double> sample_counts_;
};

}  // namespace fairseed
