// Nodes and groups, between the user's labels and the core's indices.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "fairseed/v1/input.pb.h"
#include "google/protobuf/repeated_ptr_field.h"
#include "lib/network/network.h"

namespace fairseed::api {

using Labels = google::protobuf::RepeatedPtrField<std::string>;

// `where` names the field that holds the labels, for the error.
absl::StatusOr<Node> FindNode(const Network& network, const std::string& label, const char* where);
absl::StatusOr<std::uint32_t> FindGroup(const Network& network, const std::string& name,
                                        const char* where);

// Distinct and ascending.
absl::StatusOr<std::vector<Node>> FindNodes(const Network& network, const Labels& labels,
                                            const char* where);

void WriteLabels(const Network& network, std::span<const Node> nodes, Labels& labels);
void WriteValue(const std::string& label, double value, v1::LabelledValue& message);

}  // namespace fairseed::api
