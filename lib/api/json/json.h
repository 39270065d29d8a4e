// Messages to and from protobuf's JSON form. Protobuf's own converter (3.21) breaks three promises:
// - It allocates in destructors, which ends the host's process when memory is short.
// - It takes a field that is given twice, so that one of two constraints is ignored.
// - It skips unknown names everywhere or nowhere, but only a stored solution may have them.
// tests/protobuf compares the two on every field of the schema.
#pragma once

#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "google/protobuf/message_lite.h"

namespace fairseed::api {

// With the schema's snake_case names, and zero values too.
absl::StatusOr<std::string> ToJson(const google::protobuf::MessageLite& message);

// Treats what is unknown as Parse does.
absl::Status ParseJson(std::string_view json, google::protobuf::MessageLite& message);

// Of a stored Solution or Problem.
bool IsJson(std::string_view stored);

// Reads a stored file, which may be binary or JSON.
absl::Status ParseEitherForm(std::string_view stored, google::protobuf::MessageLite& message);

}  // namespace fairseed::api
