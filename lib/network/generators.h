// Undirected random networks. Each is a pure function of its parameters and rng_seed, with nodes
// labelled by number and no probabilities yet.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/base/monitor.h"
#include "lib/network/builder.h"

namespace fairseed {

// Each node after the first `attachments` ties itself to that many older ones, chosen in
// proportion to their degrees.
absl::StatusOr<NetworkInput> GenerateBarabasiAlbert(std::size_t node_count, std::size_t attachments,
                                                    std::uint64_t rng_seed, Monitor& monitor);

struct Block {
  std::string name;  // Default: the block's position.
  std::size_t size = 0;
  double within = 0;  // The chance of a tie between two of its nodes.
};

// The stochastic block model, in time linear in nodes and ties. The blocks are the groups.
absl::StatusOr<NetworkInput> GenerateBlocks(const std::vector<Block>& blocks, double between,
                                            std::uint64_t rng_seed, Monitor& monitor);

}  // namespace fairseed
