// Duals near the best for the relaxation's linear program.
#pragma once

#include <span>

#include "lib/certificate/relaxation.h"

namespace fairseed {

struct TiltRule {
  double demand = 0;  // In proportion to the stratum's hits when it is at the optimum's value.
  bool free = false;
  double stiffness = 0;  // A tilt of 1 + d costs half of this times d squared.
};

// `start` is marginals near the best, by node. After `steps` steps it takes more while they lower
// the bound by the share `worthwhile` in ten.
Duals DescendDuals(const SetSample& sample, std::span<const TiltRule> rules, const Budget& budget,
                   std::span<const float> start, int steps, double worthwhile, Run& run);

}  // namespace fairseed
