// Recipes that form groups on any network. Groups are named by number, and are a pure function of
// the canonical network, the parameters and rng_seed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/base/monitor.h"
#include "lib/base/workers.h"
#include "lib/network/network.h"

namespace fairseed {

inline constexpr const char* kSingletonsNote = "groups: every node is its own group";

// Each group takes its node's label.
absl::StatusOr<Groups> SingletonGroups(const std::vector<std::string>& labels, Workers& workers);

// Groups whose sizes differ by at most one. Each grows breadth first from a random free node, along
// arcs in either direction, and starts again at another when it runs out of free neighbours.
absl::StatusOr<Groups> BreadthFirstGroups(const Graph& graph, std::size_t group_count,
                                          std::uint64_t rng_seed, Monitor& monitor);

// Deals the nodes at random into groups with sizes as near to `shares` as whole numbers allow.
absl::StatusOr<Groups> RandomGroups(Node node_count, std::span<const double> shares,
                                    std::uint64_t rng_seed);

}  // namespace fairseed
