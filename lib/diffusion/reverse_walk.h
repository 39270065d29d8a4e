// Samples reverse-reachable sets: the nodes from which a root is reached in one random world.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "lib/base/run.h"
#include "lib/diffusion/process.h"

namespace fairseed {

class ReverseWalk {
 public:
  explicit ReverseWalk(const Process& process)
      : process_(process), seen_(process.node_count() / 64 + 1), queue_(process.node_count() + 1) {}

  // Finds the set breadth first, root included, and calls go_on(node, members found so far) on each
  // member before looking behind it. Returns the whole set, or some of it after go_on has returned
  // false. The result is valid until the next walk.
  template <typename GoOn>
  std::span<const Node> From(Node root, Rng& rng, const GoOn& go_on) {
    const Triggers& triggers = process_.triggers();
    const Node* sources = process_.graph().sources.items.data();
    Node* queue = queue_.data();
    std::uint64_t* seen = seen_.data();
    std::size_t size = 0;
    const auto find = [&](Node node) {
      const std::uint64_t bit = std::uint64_t{1} << (node % 64);
      queue[size] = node;
      size += (seen[node / 64] & bit) == 0 ? 1 : 0;
      seen[node / 64] |= bit;
      triggers.Prefetch(node);
    };

    find(root);
    std::uint32_t steps = 0;
    std::size_t draws = 0;
    for (std::size_t head = 0, level_end = 1; head < size && go_on(queue[head], size); ++head) {
      if (head == level_end) {
        ++steps;
        level_end = size;
      }
      if (steps == process_.deadline()) continue;
      ++draws;
      triggers.Draw(queue[head], rng, [&](std::uint32_t arc) {
        ++draws;
        find(sources[arc]);
      });
    }
    for (std::size_t i = 0; i < size; ++i) seen[queue[i] / 64] = 0;
    draws_ += draws + 1;
    return {queue, size};
  }

  std::span<const Node> From(Node root, Rng& rng) {
    return From(root, rng, [](Node, std::size_t) { return true; });
  }

  // The work of the walks since the last call.
  Work TakeWork() {
    // Draws wait for memory once the network outgrows the cache.
    const double per_draw = process_.graph().arc_count() > 4'000'000 ? 40 : 20;
    return per_draw * static_cast<double>(std::exchange(draws_, 0));
  }

 private:
  const Process& process_;
  std::vector<std::uint64_t> seen_;
  std::vector<Node> queue_;
  std::size_t draws_ = 0;
};

}  // namespace fairseed
