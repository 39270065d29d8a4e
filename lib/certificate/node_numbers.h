// Some of the nodes, numbered in order. At two bits a node, it stays in the cache.
#pragma once

#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "lib/network/network.h"

namespace fairseed {

class NodeNumbers {
 public:
  explicit NodeNumbers(Node node_count) : words_(node_count / kInWord + 1) {}

  void Add(Node node) { words_[node / kInWord].members |= Bit(node); }
  bool Has(Node node) const { return (words_[node / kInWord].members & Bit(node)) != 0; }

  // After the last Add. Returns their count.
  std::uint32_t Number() {
    std::uint32_t count = 0;
    for (Word& word : words_)
      word.before = std::exchange(count, count + std::popcount(word.members));
    return count;
  }

  std::uint32_t Of(Node node) const {
    const Word& word = words_[node / kInWord];
    return word.before + std::popcount(word.members & (Bit(node) - 1));
  }

 private:
  static constexpr Node kInWord = 64;

  struct Word {
    std::uint64_t members = 0;
    std::uint32_t before = 0;
  };

  static std::uint64_t Bit(Node node) { return std::uint64_t{1} << (node % kInWord); }

  std::vector<Word> words_;
};

}  // namespace fairseed
