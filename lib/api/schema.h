// The schema as data, kept apart from protobuf's global pool and so from any copy in the host.
#pragma once

#include <string_view>

#include "absl/status/statusor.h"
#include "google/protobuf/arena.h"
#include "google/protobuf/descriptor.h"
#include "google/protobuf/message_lite.h"

namespace fairseed::api {

// Built on first use and never changed.
const google::protobuf::DescriptorPool& SchemaPool();

const google::protobuf::Descriptor& TypeOf(const google::protobuf::MessageLite& message);

// An empty message that `arena` owns. `type` is a name such as "Solution" or
// "fairseed.v1.Solution".
absl::StatusOr<google::protobuf::MessageLite*> NewMessage(std::string_view type,
                                                          google::protobuf::Arena& arena);

}  // namespace fairseed::api
