// Sorts the arcs into one run of targets, and merges their repeats. Not for callers of the builder.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "lib/network/builder.h"
#include "lib/network/probability_rule.h"

namespace fairseed {

// A source, and whether its arc is the mirror image of a listed one. Listed ones sort first.
inline Node SourceKey(Node source, bool mirrored) { return source << 1 | (mirrored ? 1U : 0U); }

// A repeat that the rule does not allow.
struct RefusedRepeat {
  Node source = 0;
  Node target = 0;
  std::size_t other_copy = 0;  // Counting the listed copies, and then the mirrored, from 0.
  double first_value = 0;
  double other_value = 0;
};

struct ArcBlock {
  Node first_target = 0;
  // One of each for every copy of an arc, in the input's order.
  std::span<const std::uint16_t> targets;  // Counted from `first_target`.
  std::span<Node> sources;                 // Source keys.
  std::span<double> probabilities;         // Empty if merging does not change them.
  // One a target, to be filled with the number of arcs up to the end of its row.
  std::span<std::size_t> row_ends;
};

// The merged arcs are then at the front of the block's `sources` and `probabilities`.
struct MergedBlock {
  std::size_t arc_count = 0;
  std::size_t repeat_count = 0;
  Node first_repeat_source = 0;
  Node first_repeat_target = 0;
  std::optional<RefusedRepeat> refused;
};

// Without a rule, the block's probabilities are those of the copies.
MergedBlock MergeBlock(const ArcBlock& block, bool undirected, RepeatedArcs repeated_arcs,
                       const std::optional<ProbabilityRule>& rule);

}  // namespace fairseed
