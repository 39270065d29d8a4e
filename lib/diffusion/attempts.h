// Under independent cascade, an arc that is tried on a node not yet reached succeeds with its own
// probability. The sum of those probabilities over a node's tries therefore has the same mean as
// whether an arc reaches it, and far less variance when they are small.
#pragma once

#include <array>
#include <vector>

#include "lib/base/sparse.h"
#include "lib/diffusion/lanes.h"
#include "lib/diffusion/process.h"

namespace fairseed {

// One figure for each bundle of 32 worlds in a block, as Lanes::Slice numbers them.
struct alignas(64) Bundles {
  static constexpr std::size_t kWorlds = 32;
  static constexpr std::size_t kCount = Lanes::kCount / kWorlds;

  std::array<float, kCount> sums;
};

// What a try is credited with. A node whose credits could pass 1 gets none: it is counted by
// whether it is reached, as all nodes are under the other models.
struct Attempts {
  explicit Attempts(const Process& process);

  std::vector<bool> credited;  // By node.
  std::vector<double> most;    // By node: the most that it can count in one world.
  Rows<Term> credits;          // By source: its credited arcs, as places among the out-arcs.
};

}  // namespace fairseed
