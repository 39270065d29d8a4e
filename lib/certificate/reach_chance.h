// The chance that a strategy puts a seed in a reverse-reachable set.
//
// Most of its variance comes from whether an arc from a likely seed happens to be live. So until a
// walk finds one, each step can be credited with the marginal that it expects to find first, and
// debited with the one that it does. That leaves the mean as it is.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "lib/certificate/node_numbers.h"
#include "lib/diffusion/reverse_walk.h"
#include "lib/strategy/strategy.h"

namespace fairseed {

class ReachChance {
 public:
  // A step that would take a walk's credits past this gets none, and nor do later ones.
  static constexpr double kMostCredit = 1;

  // One thread's working space.
  struct Space {
    ReverseWalk walk;
    std::vector<std::uint32_t> hit_by;       // By set: the walks that have hit it, as bits.
    std::vector<std::uint32_t> marked = {};  // The seeds, by number, whose sets have such bits.
    std::size_t steps = 0;

    Work TakeWork() { return walk.TakeWork() + 2 * static_cast<double>(std::exchange(steps, 0)); }
  };

  // By walk. `credited` is from 0 to 1 + kMostCredit.
  struct Chances {
    std::array<double, ReverseWalk::kWidth> plain;
    std::array<double, ReverseWalk::kWidth> credited;
  };

  ReachChance(const Process& process, const Strategy& strategy);

  // Looks at every arc. Without this, and under the triggering model, no step is credited.
  void PrepareCredits(Run& run);

  Space MakeSpace() const {
    return {ReverseWalk(process_), std::vector<std::uint32_t>(chances_.size())};
  }

  // For up to ReverseWalk::kWidth roots, each in a random world.
  Chances Of(std::span<const Node> roots, Rng& rng, Space& space) const;

 private:
  class Accounts;

  // Of a node's arcs from likely seeds: the mean marginal of the first that is live, counting 0
  // for none, and the chance of none.
  struct Prospect {
    float credit = 0;
    float miss = 1;
  };

  Prospect ProspectOf(Node node) const;

  const Process& process_;
  NodeNumbers possible_;
  std::vector<double> marginals_;  // By possible seed.
  std::vector<double> chances_;    // By set; empty for independent probabilities.
  Rows<std::uint32_t> sets_of_;    // By possible seed.
  double least_likely_ = 0;        // As a marginal. Any choice keeps the mean.
  NodeNumbers near_;
  std::vector<Prospect> prospects_;  // By near node.
};

}  // namespace fairseed
