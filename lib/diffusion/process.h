// A network's diffusion, prepared for sampling, and the strata whose coverage is measured.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <mutex>
#include <optional>
#include <span>
#include <vector>

#include "lib/diffusion/coins.h"
#include "lib/diffusion/triggers.h"
#include "lib/network/casting.h"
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

  Process(const Network& network, std::optional<std::uint32_t> deadline, Casting casting = {});

  const Network& network() const { return network_; }
  const Casting& casting() const { return casting_; }
  const Graph& graph() const { return network_.graph; }
  Node node_count() const { return network_.node_count(); }
  const Triggers& triggers() const { return triggers_; }
  bool deterministic() const { return triggers_.deterministic() || deadline_ == 0; }
  std::uint32_t deadline() const { return deadline_; }

  // The strata are the groups and then everyone, whose coverage is the spread over the population.
  std::size_t group_count() const { return network_.groups.size(); }
  std::size_t everyone() const { return group_count(); }
  std::size_t stratum_count() const { return group_count() + 1; }
  std::span<const Node> members(std::size_t stratum) const {
    return stratum == everyone() ? std::span(nodes_) : network_.groups.members[stratum];
  }

  // The spread when everyone is reached.
  double population() const {
    return weight_of(everyone()) / static_cast<double>(casting_.scenario_count);
  }

  // A stratum's coverage is the share of its weight that is reached.
  bool weighted() const { return !casting_.weights.empty(); }
  double weight(Node node) const { return weighted() ? casting_.weights[node] : 1; }
  double weight_of(std::size_t stratum) const {
    return weighted() ? ends_[stratum].back() : static_cast<double>(members(stratum).size());
  }

  // The member at this point of the stratum, when its members lie end to end by weight.
  Node MemberAt(std::size_t stratum, double point) const {
    const std::span<const Node> own = members(stratum);
    if (!weighted()) return own[std::min(static_cast<std::size_t>(point), own.size() - 1)];
    const std::span<const double> ends = ends_[stratum];
    return own[std::upper_bound(ends.begin(), ends.end() - 1, point) - ends.begin()];
  }

  // These two are made on first use, in any thread: reverse walks need neither.
  const OutArcs& out_arcs() const;
  // In the order of `out_arcs`. Under independent cascade, the two arcs of a tie are twins. Under
  // linear threshold, a coin has the chance that its arc is its node's pick if no earlier one is.
  const Coins& arc_coins() const;

 private:
  const Network& network_;
  Triggers triggers_;
  std::uint32_t deadline_;
  Casting casting_;
  std::vector<Node> nodes_;
  Rows<double> ends_;  // With weights, by stratum: their running sum.
  mutable std::mutex mutex_;
  mutable std::optional<OutArcs> out_arcs_;
  mutable std::optional<Coins> arc_coins_;
};

}  // namespace fairseed
