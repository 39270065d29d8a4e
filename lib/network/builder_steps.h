// The steps of BuildNetwork, in the order in which it takes them. Not for other callers.
#pragma once

#include <limits>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/base/workers.h"
#include "lib/network/builder.h"
#include "lib/network/network.h"

namespace fairseed {

inline constexpr Node kDroppedNode = std::numeric_limits<Node>::max();

// Sums of probabilities may pass 1 by this much through floating-point error alone.
inline constexpr double kSumSlack = 1e-9;

// What the steps share.
struct Draft {
  NetworkInput input;
  Workers& workers;
  Remarks remarks;
  std::vector<Node> rank = {};  // By input node: its canonical index, or kDroppedNode.
  bool keeps_order = false;     // Every node is its own rank.
  Network network = {};
};

// The positions of `labels` in canonical order, once each is found fit and unique. `kind` names
// them in messages.
absl::StatusOr<std::vector<Node>> CanonicalOrder(const std::vector<std::string>& labels,
                                                 const char* kind, Workers& workers);

std::string LocateArc(const NetworkInput& input, std::size_t arc);

// Checks the distributions, and adds the arcs that they imply when none are given.
absl::Status PrepareTriggering(Draft& draft);

// Sets `rank`, `keeps_order` and the labels.
absl::Status BuildNodes(Draft& draft);

// Sets the graph; under triggering, with probabilities of 0.
absl::Status BuildArcs(Draft& draft);

absl::Status BuildTriggering(Draft& draft);

absl::Status BuildGroups(Draft& draft);

}  // namespace fairseed
