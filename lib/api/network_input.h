// What a Network message describes, on its way to the builder.
#pragma once

#include <vector>

#include "absl/status/statusor.h"
#include "fairseed/v1/network.pb.h"
#include "lib/network/builder.h"

namespace fairseed {

struct MessageInput {
  NetworkInput network;
  std::vector<ProbabilityColumn> probability_columns;
};

// `threads` serves unless the message names a number.
absl::StatusOr<MessageInput> InputFromMessage(const v1::Network& message, Monitor& monitor,
                                              int threads = 0);

// Appends the groups, triggering distributions and columns.
void AddNestedLists(const v1::Network& message, MessageInput& input);

absl::StatusOr<CheckedNetwork> BuildWithColumns(MessageInput input, Monitor& monitor);

}  // namespace fairseed
