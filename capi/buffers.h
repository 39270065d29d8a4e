// Messages on their way through the C ABI: parsed from the host's buffers, and returned in ours.
#pragma once

#include <string>
#include <string_view>

#include "capi/barrier.h"
#include "lib/api/binary.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"

namespace fairseed::capi {

using Buffer = absl::StatusOr<std::string>;

inline absl::Status ReadInto(const void* data, size_t size, const char* name,
                             google::protobuf::MessageLite& message) {
  FAIRSEED_ASSIGN_OR_RETURN(const std::string_view bytes, Bytes(data, size, name));
  return api::Parse(bytes, message);
}

template <typename Message>
absl::StatusOr<const Message*> Read(Call& call, const void* data, size_t size, const char* name) {
  auto& message = call.New<Message>();
  FAIRSEED_RETURN_IF_ERROR(ReadInto(data, size, name, message));
  return &message;
}

template <typename Message>
Buffer Write(const absl::StatusOr<Message>& message) {
  return message.ok() ? api::Serialize(*message) : message.status();
}

// `make` is told whether there is a place for its result.
template <typename Byte>
fairseed_status ReturnBufferIf(fairseed_context* context, Byte** result, size_t* result_size,
                               absl::FunctionRef<Buffer(Call&, const absl::Status&)> make) {
  Clear(result);
  Clear(result_size);
  return Guard(context, [&](Call& call) {
    if (result == nullptr || result_size == nullptr) {
      return make(call, Invalid("the argument for the result or for its size is NULL")).status();
    }
    FAIRSEED_ASSIGN_OR_RETURN(const std::string bytes, make(call, absl::OkStatus()));
    *result = static_cast<Byte*>(CopyOut(bytes));
    *result_size = bytes.size();
    return absl::OkStatus();
  });
}

template <typename Byte>
fairseed_status ReturnBuffer(fairseed_context* context, Byte** result, size_t* result_size,
                             absl::FunctionRef<Buffer(Call&)> make) {
  return ReturnBufferIf(context, result, result_size, [&](Call& call, const absl::Status& place) {
    return place.ok() ? make(call) : place;
  });
}

// Parses a request, and returns the message that `operation` fills in.
template <typename Request, typename Result>
fairseed_status Answer(
    fairseed_context* context, const uint8_t* request, size_t request_size, uint8_t** result,
    size_t* result_size,
    absl::FunctionRef<absl::Status(const Request&, Monitor&, Result&)> operation) {
  return ReturnBuffer(context, result, result_size, [&](Call& call) -> Buffer {
    FAIRSEED_ASSIGN_OR_RETURN(const auto* parsed,
                              Read<Request>(call, request, request_size, "request"));
    auto& answer = call.New<Result>();
    FAIRSEED_RETURN_IF_ERROR(operation(*parsed, call.monitor, answer));
    return api::Serialize(answer);
  });
}

}  // namespace fairseed::capi
