// Random ways to choose seeds.
#pragma once

#include <variant>
#include <vector>

#include "lib/network/network.h"

namespace fairseed {

using Seeds = std::vector<Node>;

struct WeightedSet {
  double probability = 0;
  Seeds seeds;  // Distinct and ascending.
};

// Probabilities are positive and sum to 1.
using Lottery = std::vector<WeightedSet>;

struct Independent {
  std::vector<double> probabilities;  // By node.
};

using Strategy = std::variant<Lottery, Independent>;

}  // namespace fairseed
