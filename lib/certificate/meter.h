// Measures each stratum's coverage under a strategy, in the rounds that its hints ask for.
#pragma once

#include <memory>

#include "lib/base/pool.h"
#include "lib/certificate/sampling_hints.h"
#include "lib/certificate/simulation.h"

namespace fairseed {

class Meter {
 public:
  Meter(const Process& process, const SamplingHints& hints, Run& run);

  const Process& process() const { return process_; }
  const SamplingHints& hints() const { return hints_; }
  Run& run() const { return run_; }
  Pool<WorldSpace>& spaces() { return spaces_; }

  // Exact in a network without randomness. Safe in any thread.
  Reading Measure(const Strategy& strategy, const Precision& precision, const Stream& stream);

  std::unique_ptr<Simulation> Simulate(const Strategy& strategy, Direction direction);

  // How many calls of Measure the memory limit allows at once.
  std::size_t max_side_by_side() const {
    return run_.options().memory_limit_bytes / WorldBlock::Bytes(process_);
  }

  // Frees the working space, unless it is slight beside the memory limit.
  void Release() {
    if (max_side_by_side() < kSlightSpaces) spaces_.Clear();
  }

 private:
  static constexpr std::size_t kSlightSpaces = 1024;

  const Process& process_;
  const SamplingHints& hints_;
  Run& run_;
  Pool<WorldSpace> spaces_;
};

}  // namespace fairseed
