// Weakly connected components.
#pragma once

#include <cstddef>
#include <vector>

#include "lib/network/network.h"

namespace fairseed {

// Disjoint sets of nodes, each node alone at first.
class Components {
 public:
  explicit Components(std::size_t node_count);

  // The node that stands for this one's set.
  Node Root(Node node) {
    while (parent_[node] != node) node = parent_[node] = parent_[parent_[node]];
    return node;
  }

  // Returns the root of the joined set.
  Node Join(Node a, Node b);

  Node SizeAt(Node node) { return size_[Root(node)]; }

  // Asks for the memory that Root will read first.
  void Expect(Node node) const { __builtin_prefetch(&parent_[node]); }

 private:
  std::vector<Node> parent_;
  std::vector<Node> size_;
};

// Of the components with two or more nodes, largest first.
std::vector<Node> ComponentSizes(const Graph& graph);

}  // namespace fairseed
