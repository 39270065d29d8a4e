// Finds the hubs at which reverse-reachable sets should end, by trial.
#pragma once

#include <vector>

#include "lib/base/run.h"
#include "lib/diffusion/process.h"

namespace fairseed {

struct HubChoice {
  std::vector<Node> hubs;       // Empty when plain sets are small, or share little.
  Work work_per_block = 0;      // With hubs: to prepare 512 worlds.
  Work work_per_sample = 1;     // Rough.
  double bytes_per_sample = 0;  // Rough.
};

// The trial's roots come evenly from the groups, or from everyone. With `max_hubs` 0 it only finds
// the cost of plain sets.
HubChoice ChooseHubs(const Process& process, bool from_groups, std::size_t max_hubs, Run& run);

}  // namespace fairseed
