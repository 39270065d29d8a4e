#include "lib/network/components.h"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <numeric>
#include <span>
#include <utility>

namespace fairseed {

Components::Components(std::size_t node_count) : parent_(node_count), size_(node_count, 1) {
  std::iota(parent_.begin(), parent_.end(), 0);
}

Node Components::Join(Node a, Node b) {
  Node large = Root(a);
  Node small = Root(b);
  if (large == small) return large;
  if (size_[large] < size_[small]) std::swap(large, small);
  parent_[small] = large;
  size_[large] += size_[small];
  return large;
}

std::vector<Node> ComponentSizes(const Graph& graph) {
  Components components(graph.node_count());
  // Two arcs a node nearly form the giant component, and arcs within that then cost one look each.
  constexpr std::size_t kFirstArcs = 2;
  constexpr Node kRowsAhead = 16;
  const auto first_sources = [&](Node target) {
    const std::span<const Node> sources = graph.sources[target];
    return sources.first(std::min(sources.size(), kFirstArcs));
  };
  Node giant = 0;
  for (Node target = 0; target < graph.node_count(); ++target) {
    if (target + kRowsAhead < graph.node_count()) {
      for (const Node source : first_sources(target + kRowsAhead)) components.Expect(source);
    }
    for (const Node source : first_sources(target)) {
      const Node root = components.Join(target, source);
      if (components.SizeAt(root) > components.SizeAt(giant)) giant = root;
    }
  }
  giant = components.Root(giant);
  if (graph.node_count() > 1 && components.SizeAt(giant) == graph.node_count()) {
    return {graph.node_count()};
  }
  std::vector<std::uint8_t> in_giant(graph.node_count());
  for (Node node = 0; node < graph.node_count(); ++node) {
    in_giant[node] = components.Root(node) == giant ? 1 : 0;
  }
  for (Node target = 0; target < graph.node_count(); ++target) {
    const std::span<const Node> sources = graph.sources[target];
    for (const Node source : sources.subspan(std::min(sources.size(), kFirstArcs))) {
      if ((in_giant[source] & in_giant[target]) == 0) components.Join(target, source);
    }
  }
  std::vector<Node> sizes;
  for (Node node = 0; node < graph.node_count(); ++node) {
    const bool stands_for_several = components.Root(node) == node && components.SizeAt(node) > 1;
    if (stands_for_several) sizes.push_back(components.SizeAt(node));
  }
  std::ranges::sort(sizes, std::greater());
  return sizes;
}

}  // namespace fairseed
