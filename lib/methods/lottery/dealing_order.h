// An order for dealing that keeps apart the nodes whose reach overlaps.
#pragma once

#include <vector>

#include "lib/network/network.h"
#include "lib/optimize/sparse_maximin.h"

namespace fairseed {

// The nodes that have a chance. Those that serve the same weighty rows come next to each other.
std::vector<Node> DealingOrder(const LinearRows& rows, const Saddle& at, Run& run);

}  // namespace fairseed
