// How hard a call works, and why it ended.
#pragma once

#include <cstddef>
#include <cstdint>

namespace fairseed {

// Checked by the caller; problem.proto gives each field's meaning and range.
struct Options {
  std::uint64_t rng_seed = 0;
  double accuracy = 0.01;
  double confidence = 0.95;
  int threads = 0;        // 0: one a core.
  double time_limit = 0;  // 0: none.
  double work_limit = 0;  // 0: grows with the problem.
  std::size_t memory_limit_bytes = std::size_t{2048} << 20;
  double eta = 0.1;
  double guarantee_epsilon = 0;  // 0: sample as `accuracy` needs.
};

// In rising order of precedence, when several apply.
enum class Termination { kCompleted, kWorkLimit, kMemoryLimit, kTimeLimit, kCancelled };

}  // namespace fairseed
