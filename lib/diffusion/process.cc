#include "lib/diffusion/process.h"

#include <numeric>
#include <utility>

namespace fairseed {
namespace {

// In the order of the out-arcs: the place of each one's reverse, or else its own.
std::vector<std::uint32_t> Reverses(const Rows<Node>& targets) {
  std::vector<std::uint32_t> reverses(targets.items.size());
  std::iota(reverses.begin(), reverses.end(), 0);
  // Sources come in order, so each row is read once from its start.
  std::vector<std::size_t> nexts = targets.starts;
  for (Node source = 0; source < targets.size(); ++source) {
    for (std::size_t arc = targets.starts[source]; arc < targets.starts[source + 1]; ++arc) {
      const Node target = targets.items[arc];
      if (target < source) continue;
      const std::size_t end = targets.starts[target + 1];
      std::size_t& next = nexts[target];
      while (next < end && targets.items[next] < source) ++next;
      if (next < end && targets.items[next] == source) std::swap(reverses[arc], reverses[next]);
    }
  }
  return reverses;
}

}  // namespace

Process::Process(const Network& network, std::optional<std::uint32_t> deadline, Casting casting)
    : network_(network),
      triggers_(network),
      // No path is longer than the node count, so such a deadline is none.
      deadline_(deadline && *deadline < network.node_count() ? *deadline : kNoDeadline),
      casting_(std::move(casting)),
      nodes_(network.node_count() - casting_.first_person) {
  if (casting_.given == nullptr) casting_.given = &network;
  std::iota(nodes_.begin(), nodes_.end(), casting_.first_person);
  for (std::size_t stratum = 0; stratum < stratum_count() && weighted(); ++stratum) {
    double end = 0;
    for (const Node member : members(stratum)) ends_.items.push_back(end += weight(member));
    ends_.EndRow();
  }
}

const OutArcs& Process::out_arcs() const {
  const std::scoped_lock lock(mutex_);
  if (out_arcs_) return *out_arcs_;
  const Rows<Node>& sources = graph().sources;
  const auto by_source =
      GatherRows<std::pair<Node, std::uint32_t>>(node_count(), [&](const auto& emit) {
        for (Node target = 0; target < node_count(); ++target) {
          for (std::size_t arc = sources.starts[target]; arc < sources.starts[target + 1]; ++arc) {
            emit(sources.items[arc], {target, static_cast<std::uint32_t>(arc)});
          }
        }
      });
  OutArcs out{{by_source.starts, {}}, {}};
  out.targets.items.reserve(by_source.items.size());
  out.arcs.reserve(by_source.items.size());
  for (const auto& [target, arc] : by_source.items) {
    out.targets.items.push_back(target);
    out.arcs.push_back(arc);
  }
  return out_arcs_.emplace(std::move(out));
}

const Coins& Process::arc_coins() const {
  const OutArcs& out = out_arcs();
  const std::scoped_lock lock(mutex_);
  if (arc_coins_) return *arc_coins_;
  std::vector<double> chances(out.arcs.size());
  for (std::size_t i = 0; i < chances.size(); ++i) chances[i] = graph().probabilities[out.arcs[i]];
  // A cascade tries a tie at most once, from the end that hears first.
  if (network_.model == Model::kIndependentCascade)
    return arc_coins_.emplace(chances, Reverses(out.targets));
  std::vector<double> left(node_count(), 1);
  for (std::size_t i = 0; i < chances.size(); ++i) {
    const double weight = chances[i];
    double& rest = left[out.targets.items[i]];
    if (weight > 0) chances[i] = weight < rest ? weight / rest : 1;
    rest -= weight;
  }
  return arc_coins_.emplace(chances);
}

}  // namespace fairseed
