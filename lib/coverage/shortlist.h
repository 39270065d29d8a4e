// Narrows a large network to the nodes worth scoring again and again.
#pragma once

#include <span>

#include "lib/coverage/sample_store.h"
#include "lib/problem/budget.h"

namespace fairseed {

// Keeps the best choices by `weights`, and each stratum's best. Only the search is narrowed: the
// certificate still bounds all nodes.
Budget Shortlist(const Budget& budget, const SampleStore& store, std::span<const double> weights,
                 Run& run);

}  // namespace fairseed
