// The operations that make, describe and export networks. Requests arrive parsed and already
// checked for unknown fields. A file that cannot be opened or read is NotFound.
#pragma once

#include <cstdint>
#include <span>

#include "absl/status/statusor.h"
#include "fairseed/v1/input.pb.h"
#include "fairseed/v1/network.pb.h"
#include "lib/base/monitor.h"
#include "lib/network/builder.h"

namespace fairseed {

// The arguments of fairseed_network_from_arrays. An absent array is an empty span.
struct NetworkArrays {
  std::uint32_t node_count = 0;
  std::span<const std::uint32_t> sources;
  std::span<const std::uint32_t> targets;
  std::span<const double> probabilities;
  std::span<const std::uint32_t> members;
  std::span<const std::uint32_t> groups;
};

absl::StatusOr<CheckedNetwork> NetworkFromArrays(const NetworkArrays& arrays,
                                                 const v1::Network& settings, Monitor& monitor);

// `threads` serves unless the message names a number.
absl::StatusOr<CheckedNetwork> NetworkFromMessage(const v1::Network& message, Monitor& monitor,
                                                  int threads = 0);

absl::StatusOr<CheckedNetwork> NetworkFromFiles(const v1::LoadRequest& request, Monitor& monitor);

// `base` is the network to regroup, or null with a generator.
absl::StatusOr<CheckedNetwork> GenerateNetwork(const CheckedNetwork* base,
                                               const v1::GenerateRequest& request,
                                               Monitor& monitor);

// The part of an inspection that equal networks share, whatever files they came from.
void MeasureNetwork(const CheckedNetwork& checked, v1::Inspection& inspection);

void InspectNetwork(const CheckedNetwork& checked, v1::Inspection& inspection);

void NetworkToMessage(const Network& network, v1::Network& message);

absl::StatusOr<v1::NetworkTables> NetworkToTables(const Network& network, Monitor& monitor);

absl::Status ReadValues(const v1::ReadValuesRequest& request, Monitor& monitor,
                        v1::LabelledValues& message);

}  // namespace fairseed
