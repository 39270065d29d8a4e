// Reads a Network message of any length, on every thread.
#pragma once

#include <span>
#include <string_view>

#include "absl/status/statusor.h"
#include "lib/api/network_input.h"
#include "lib/base/workers.h"

namespace fairseed::api {

// `parts` make up the network of a Problem, and lie in order in one buffer. With `consume`, the
// memory from their start to their end is given back as they are read.
absl::StatusOr<MessageInput> ReadNetworkInPieces(std::span<const std::string_view> parts,
                                                 bool consume, Workers& workers);

}  // namespace fairseed::api
