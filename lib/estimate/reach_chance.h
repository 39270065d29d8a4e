// The chance that a strategy puts a seed in a reverse-reachable set.
#pragma once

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
    std::vector<std::uint64_t> hit_at;  // By set: the last sample that it hit.
    std::uint64_t sample = 0;
    std::size_t steps = 0;

    Work TakeWork() { return walk.TakeWork() + 2 * static_cast<double>(std::exchange(steps, 0)); }
  };

  ReachChance(const Process& process, const Strategy& strategy);

  Space MakeSpace() const {
    return {ReverseWalk(process_), std::vector<std::uint64_t>(chances_.size())};
  }

  // For one random world.
  double Of(Node root, Rng& rng, Space& space) const;

 private:
  const Process& process_;
  std::vector<double> marginals_;
  std::vector<bool> possible_;   // By node; small enough to stay in the cache.
  std::vector<double> chances_;  // By set; empty for independent probabilities.
  Rows<std::uint32_t> sets_of_;  // By node.
};

}  // namespace fairseed
