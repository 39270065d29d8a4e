// The chance that a strategy puts a seed in a reverse-reachable set.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "lib/diffusion/reverse_walk.h"
#include "lib/strategy/strategy.h"

namespace fairseed {

class ReachChance {
 public:
  // One thread's working space.
  struct Space {
    ReverseWalk walk;
    std::vector<std::uint32_t> hit_by;       // By set: the walks that have hit it, as bits.
    std::vector<std::uint32_t> marked = {};  // The seeds, by number, whose sets have such bits.
    std::size_t steps = 0;

    Work TakeWork() { return walk.TakeWork() + 2 * static_cast<double>(std::exchange(steps, 0)); }
  };

  ReachChance(const Process& process, const Strategy& strategy);

  Space MakeSpace() const {
    return {ReverseWalk(process_), std::vector<std::uint32_t>(chances_.size())};
  }

  // For up to ReverseWalk::kWidth roots, each in a random world.
  std::array<double, ReverseWalk::kWidth> Of(std::span<const Node> roots, Rng& rng,
                                             Space& space) const;

 private:
  // 64 nodes: which may be seeds, and how many such come before. Small enough to stay in the cache.
  struct Word {
    std::uint64_t possible = 0;
    std::uint32_t before = 0;
  };

  bool Possible(Node node) const { return ((words_[node / 64].possible >> (node % 64)) & 1) != 0; }

  // A possible seed's number among them.
  std::uint32_t NumberOf(Node node) const {
    const Word& word = words_[node / 64];
    return word.before + std::popcount(word.possible & ~(~std::uint64_t{0} << (node % 64)));
  }

  const Process& process_;
  std::vector<Word> words_;
  std::vector<double> marginals_;  // By number.
  std::vector<double> chances_;    // By set; empty for independent probabilities.
  Rows<std::uint32_t> sets_of_;    // By number.
};

}  // namespace fairseed
