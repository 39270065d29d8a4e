// The one way in from C: arguments are checked, exceptions stop, and errors become a status code
// and a message.
#pragma once

#include <atomic>
#include <cstddef>
#include <string>
#include <string_view>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "capi/fairseed.h"
#include "google/protobuf/arena.h"
#include "lib/api/speller.h"
#include "lib/base/monitor.h"

struct fairseed_context {
  std::atomic<bool> cancelled = false;
  fairseed_progress progress = nullptr;
  void* user_data = nullptr;
  fairseed::Ranks ranks;
  fairseed::api::Caller caller = fairseed::api::Caller::kC;
  const char* message = "";  // A literal when memory is too short for `message_storage`.
  std::string message_storage;
};

namespace fairseed::capi {

// What lasts for one call.
struct Call {
  Monitor monitor;  // Of this rank alone, until the ranks agree to start.
  Ranks ranks;
  api::Speller speller;
  // Every message with a list lives here. Off an arena, an allocation that throws inside protobuf
  // can leak an item, or leave a wild pointer for the list's destructor.
  google::protobuf::Arena arena;

  template <typename Message>
  Message& New() {
    return *Message::default_instance().New(&arena);
  }
};

fairseed_status Guard(fairseed_context* context,
                      absl::FunctionRef<absl::Status(Call&)> body) noexcept;

absl::Status Require(const void* pointer, const char* name);

// An array may be null only when it is empty.
absl::Status RequireArray(const void* pointer, std::size_t count, const char* name);

absl::StatusOr<std::string_view> Bytes(const void* data, std::size_t size, const char* name);

// A copy, with a zero byte after it, for fairseed_free to release. Throws std::bad_alloc.
void* CopyOut(std::string_view bytes);

// Leaves an output empty until the call has succeeded.
template <typename T>
void Clear(T* output) {
  if (output != nullptr) *output = T{};
}

}  // namespace fairseed::capi
