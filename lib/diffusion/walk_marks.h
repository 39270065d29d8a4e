// By node, the walks that hold it, as bits. In a large network that is a hash table, which stays in
// the cache and takes no memory to speak of for each thread.
#pragma once

#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "lib/network/network.h"

namespace fairseed {

class WalkMarks {
 public:
  explicit WalkMarks(Node node_count) : by_node_(node_count <= kMostInCache ? node_count : 0) {}

  bool hashed() const { return by_node_.empty(); }

  // Room for this many more nodes.
  void Reserve(std::size_t count) {
    if (!hashed() || kSlotsForNode * (used_.size() + count) <= slots_.size()) return;
    const std::vector<Slot> old = std::exchange(
        slots_, std::vector<Slot>(std::bit_ceil(2 * kSlotsForNode * (used_.size() + count))));
    for (const std::uint32_t slot : std::exchange(used_, {}))
      (*this)[old[slot].node] = old[slot].walks;
  }

  std::uint32_t& operator[](Node node) {
    if (!hashed()) return by_node_[node];
    std::size_t slot = (node * kScatter) >> 32;
    for (;; ++slot) {
      Slot& own = slots_[slot &= slots_.size() - 1];
      if (own.node == node) return own.walks;
      if (own.node != kFree) continue;
      used_.push_back(static_cast<std::uint32_t>(slot));
      own.node = node;
      return own.walks;
    }
  }

  void Prefetch(Node node) const {
    if (!hashed()) __builtin_prefetch(&by_node_[node]);
  }

  // `members` has every node that was marked.
  void Clear(const auto& members) {
    if (!hashed()) {
      for (const auto& member : members) by_node_[member.node] = 0;
    }
    for (const std::uint32_t slot : used_) slots_[slot] = {};
    used_.clear();
  }

 private:
  static constexpr Node kMostInCache = 1 << 19;
  static constexpr std::size_t kSlotsForNode = 4;
  static constexpr std::uint64_t kScatter = 0x9E3779B97F4A7C15;
  static constexpr Node kFree = ~Node{0};

  struct Slot {
    Node node = kFree;
    std::uint32_t walks = 0;
  };

  std::vector<std::uint32_t> by_node_;
  std::vector<Slot> slots_;
  std::vector<std::uint32_t> used_;
};

}  // namespace fairseed
