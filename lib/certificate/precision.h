// What a measurement is asked for, and what it gives.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "lib/base/run.h"
#include "lib/certificate/evaluation.h"

namespace fairseed {

// See simulation.h.
enum class Direction { kForward, kBundles, kReverse, kCreditedReverse };

inline bool ByWalks(Direction direction) { return direction >= Direction::kReverse; }

// Only `risk` and `only_everyone` bear on what a reading means. The rest is for the hints.
struct Precision {
  // Intervals for the worst-off groups and for everyone should reach this far, as a share of their
  // coverage. They may reach a few times as far if that saves work past `easy_work`.
  double groups = Options().accuracy;
  double everyone = Options().accuracy;
  Work easy_work = 0;
  Work max_work = 0;
  double risk = 1 - Options().confidence;   // The chance that any interval fails.
  std::span<const double> targets = {};     // By group, or empty: who is worst off depends on them.
  bool only_everyone = false;               // The reading then has that one stratum.
  std::optional<Direction> direction = {};  // Default: the cheaper.
  // When positive, work past `easy_work` goes only to make the least coverage's interval this
  // narrow.
  double least_width = 0;
};

struct Reading {
  std::vector<Estimate> coverage;  // By stratum.
  bool sampled = false;            // False when it was stopped at once, and all is [0, 1].
  bool short_of_work = false;      // Whether `max_work` left it less precise than asked.
  Direction direction = Direction::kForward;
  Work work = 0;
};

}  // namespace fairseed
