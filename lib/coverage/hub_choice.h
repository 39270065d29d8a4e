// Finds the hubs at which reverse-reachable sets should end, by trial.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "lib/base/run.h"
#include "lib/diffusion/bulk_cap.h"
#include "lib/diffusion/process.h"

namespace fairseed {

inline constexpr std::size_t kMaxHubs = 12;

// A hub that nearly every large set holds. For a search that is sure to seed it, such a set is that
// hub alone, and needs no worlds.
struct SureHub {
  Node node = 0;
  BulkCap cap;
};

struct HubChoice {
  std::vector<Node> hubs;            // Empty when plain sets are small, or share little.
  std::optional<SureHub> sure = {};  // In their place.
  Work work_per_block = 0;           // With hubs: to prepare 512 worlds.
  Work work_per_sample = 1;          // Rough.
  double bytes_per_sample = 0;       // Rough.
};

// The trial's roots come evenly from the groups, or from everyone. With `max_hubs` 0 it only finds
// the cost of plain sets. On a large network, one of `seedable`, which ascend, may be a sure hub.
HubChoice ChooseHubs(const Process& process, bool from_groups, std::size_t max_hubs, Run& run,
                     std::span<const Node> seedable = {});

}  // namespace fairseed
