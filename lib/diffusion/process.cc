#include "lib/diffusion/process.h"

#include <numeric>

namespace fairseed {

Process::Process(const Network& network, std::optional<std::uint32_t> deadline)
    : network_(network),
      triggers_(network),
      // No path is longer than the node count, so such a deadline is none.
      deadline_(deadline && *deadline < network.node_count() ? *deadline : kNoDeadline),
      nodes_(network.node_count()) {
  std::iota(nodes_.begin(), nodes_.end(), 0);
}

const Rows<OutArc>& Process::out_arcs() const {
  const std::scoped_lock lock(mutex_);
  if (!out_arcs_) {
    const Rows<Node>& sources = graph().sources;
    out_arcs_ = GatherRows<OutArc>(node_count(), [&](const auto& emit) {
      for (Node target = 0; target < node_count(); ++target) {
        for (std::size_t arc = sources.starts[target]; arc < sources.starts[target + 1]; ++arc) {
          emit(sources.items[arc], OutArc{target, static_cast<std::uint32_t>(arc)});
        }
      }
    });
  }
  return *out_arcs_;
}

const Coins& Process::arc_coins() const {
  const std::scoped_lock lock(mutex_);
  if (arc_coins_) return *arc_coins_;
  if (network_.model != Model::kLinearThreshold) return arc_coins_.emplace(graph().probabilities);
  std::vector<double> chances = graph().probabilities;
  for (Node node = 0; node < node_count(); ++node) {
    double left = 1;
    for (std::size_t arc = graph().sources.starts[node]; arc < graph().sources.starts[node + 1];
         ++arc) {
      const double weight = chances[arc];
      if (weight > 0) chances[arc] = weight < left ? weight / left : 1;
      left -= weight;
    }
  }
  return arc_coins_.emplace(chances);
}

}  // namespace fairseed
