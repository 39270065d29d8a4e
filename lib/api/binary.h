// Messages to and from bytes, without a word on standard error.
#pragma once

#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "google/protobuf/message_lite.h"
#include "lib/api/schema.h"

namespace fairseed::api {

// Protobuf counts bytes in an int.
absl::Status CheckMessageSize(std::size_t size);

// Refuses fields and enum values that this version does not know, since an ignored constraint is
// a wrong answer. In a Solution with a checksum they are a later version's results, and pass.
absl::Status Parse(std::string_view bytes, google::protobuf::MessageLite& message);

// The error for bytes that do not parse as a message of this one's type.
absl::Status NotA(const google::protobuf::MessageLite& message);

// What that exception rests on; `solution` is in binary form.
bool IsSolution(const MessageType& type);
bool HasChecksum(std::string_view solution);

absl::StatusOr<std::string> Serialize(const google::protobuf::MessageLite& message);

}  // namespace fairseed::api
