// Three ways to sample how well a strategy covers each stratum. All give rounds of independent
// values in [0, 1], whose means average to a figure that gives the coverage.
#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "lib/base/pool.h"
#include "lib/base/run.h"
#include "lib/certificate/intervals.h"
#include "lib/diffusion/process.h"
#include "lib/diffusion/world_block.h"
#include "lib/strategy/strategy.h"

namespace fairseed {

struct Round {
  std::vector<Moments> moments;  // As the counts.
  std::vector<Work> work;        // As the counts.
};

// From the mean of a stratum's values to its coverage.
struct Frame {
  double known = 0;
  double scale = 1;

  double operator()(double mean) const { return std::min(1.0, known + scale * mean); }
};

class Simulation {
 public:
  virtual ~Simulation() = default;

  // The samples in a block of worlds. They serve all strata at once, which therefore all get the
  // largest count. 0 when each stratum has samples of its own.
  virtual std::size_t samples_in_block() const = 0;

  virtual Frame frame(std::size_t /*stratum*/) const { return {}; }

  // At least `counts[i]` samples of stratum `first + i`, or nothing when the run was stopped.
  virtual std::optional<Round> Sample(std::size_t first, std::span<const double> counts,
                                      const Stream& stream) = 0;
};

struct WorldSpace {
  WorldBlock worlds;
  std::vector<Lanes> marks = {};
  std::vector<Bundles> heard = {};
};

// A sample is a world and a drawn set, and its value the share of the stratum that is reached.
std::unique_ptr<Simulation> ForwardSimulation(const Process& process, const Strategy& strategy,
                                              Pool<WorldSpace>& spaces, Run& run);

// The members' chances of being seeds are known. A sample is 32 worlds and drawn sets, and its
// value the credit that the members get as non-seeds (see attempts.h), over the most that they
// could.
std::unique_ptr<Simulation> BundleSimulation(const Process& process, const Strategy& strategy,
                                             Pool<WorldSpace>& spaces, Run& run);

// A sample is a reverse-reachable set of a random member, and its value the chance of a seed in it,
// plain or credited (see reach_chance.h).
std::unique_ptr<Simulation> ReverseSimulation(const Process& process, const Strategy& strategy,
                                              bool credited, Run& run);

}  // namespace fairseed
