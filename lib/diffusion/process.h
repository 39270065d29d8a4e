// A network's diffusion, prepared for sampling, and the strata whose coverage is measured.
#pragma once

#include <cstdint>
#include <limits>
#include <mutex>
#include <optional>
#include <span>
#include <vector>

#include "lib/diffusion/coins.h"
#include "lib/diffusion/triggers.h"
#include "lib/network/network.h"

namespace fairseed {

// The arcs by source. Passes over them in this order read memory in order.
struct OutArcs {
  Rows<Node> targets;
  std::vector<std::uint32_t> arcs;  // The number of each in the graph.
};

class Process {
 public:
  static constexpr std::uint32_t kNoDeadline = std::numeric_limits<std::uint32_t>::max();

  Process(const Network& network, std::optional<std::uint32_t> deadline);

  const Network& network() const { return network_; }
  const Graph& graph() const { return network_.graph; }
  Node node_count() const { return network_.node_count(); }
  const Triggers& triggers() const { return triggers_; }
  bool deterministic() const { return triggers_.deterministic() || deadline_ == 0; }
  std::uint32_t deadline() const { return deadline_; }

  // The strata are the groups and then everyone, whose coverage is the spread over the node count.
  std::size_t group_count() const { return network_.groups.size(); }
  std::size_t everyone() const { return group_count(); }
  std::size_t stratum_count() const { return group_count() + 1; }
  std::span<const Node> members(std::size_t stratum) const {
    return stratum == everyone() ? std::span(nodes_) : network_.groups.members[stratum];
  }

  // These two are made on first use, in any thread: reverse walks need neither.
  const OutArcs& out_arcs() const;
  // In the order of `out_arcs`. Under linear threshold, the chance that an arc is its node's pick
  // if no earlier one is.
  const Coins& arc_coins() const;

 private:
  const Network& network_;
  Triggers triggers_;
  std::uint32_t deadline_;
  std::vector<Node> nodes_;
  mutable std::mutex mutex_;
  mutable std::optional<OutArcs> out_arcs_;
  mutable std::optional<Coins> arc_coins_;
};

}  // namespace fairseed
