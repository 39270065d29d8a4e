// Plain facts about strategies, and the one order in which a lottery's sets are kept.
#pragma once

#include <vector>

#include "lib/strategy/strategy.h"

namespace fairseed {

// Each node's chance of being a seed.
std::vector<double> Marginals(const Strategy& strategy, Node node_count);

// Merges equal sets, drops those with no chance to speak of, makes the rest sum to 1, and puts the
// likeliest first.
Lottery Tidy(Lottery lottery);

}  // namespace fairseed
