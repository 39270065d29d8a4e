#include "capi/barrier.h"

#include <algorithm>
#include <cstdlib>
#include <exception>
#include <new>
#include <stdexcept>
#include <system_error>

#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/base/thread_state.h"

namespace fairseed::capi {
namespace {

static_assert(std::atomic<bool>::is_always_lock_free, "cancelling must work in a signal handler");

fairseed_status StatusOf(absl::StatusCode code) {
  switch (code) {
    case absl::StatusCode::kOk:
      return FAIRSEED_OK;
    case absl::StatusCode::kInvalidArgument:
      return FAIRSEED_INVALID_INPUT;
    case absl::StatusCode::kFailedPrecondition:
      return FAIRSEED_INFEASIBLE;
    case absl::StatusCode::kUnimplemented:
      return FAIRSEED_UNSUPPORTED;
    case absl::StatusCode::kNotFound:
      return FAIRSEED_IO_ERROR;
    case absl::StatusCode::kResourceExhausted:
      return FAIRSEED_OUT_OF_MEMORY;
    case absl::StatusCode::kCancelled:
      return FAIRSEED_CANCELLED;
    default:
      return FAIRSEED_INTERNAL;
  }
}

// A message may quote the input, and must still be a C string in UTF-8.
void ReplaceBadBytes(std::string& text) {
  std::replace(text.begin(), text.end(), '\0', '?');
  for (std::size_t at = ValidUtf8Length(text); at < text.size();
       at += ValidUtf8Length(std::string_view(text).substr(at))) {
    text[at] = '?';
  }
}

void SetMessage(fairseed_context* context, absl::string_view prefix,
                absl::string_view text = "") noexcept {
  if (context == nullptr) return;
  try {
    context->message_storage = absl::StrCat(prefix, text);
    ReplaceBadBytes(context->message_storage);
    context->message = context->message_storage.c_str();
  } catch (const std::exception&) {
    context->message = "out of memory";
  }
}

Monitor MonitorOf(const fairseed_context* context) {
  if (context == nullptr) return {};
  Monitor::Progress progress;
  if (context->progress != nullptr) {
    progress = [report = context->progress, user_data = context->user_data](const char* phase,
                                                                            double fraction) {
      return report(user_data, phase, fraction) != 0;
    };
  }
  return {&context->cancelled, std::move(progress)};
}

}  // namespace

fairseed_status Guard(fairseed_context* context,
                      absl::FunctionRef<absl::Status(Call&)> body) noexcept {
  if (!PrepareToThrow()) {
    if (context != nullptr) context->message = "out of memory";
    return FAIRSEED_OUT_OF_MEMORY;
  }
  try {
    Call call{MonitorOf(context),
              context ? context->ranks : Ranks(),
              api::Speller(context ? context->caller : api::Caller::kC),
              {}};
    const absl::Status status = body(call);
    SetMessage(context, call.speller.Respell(std::string(status.message())));
    return StatusOf(status.code());
  } catch (const std::bad_alloc&) {
    SetMessage(context, "out of memory");
  } catch (const std::length_error&) {
    SetMessage(context, "out of memory");
  } catch (const RanksFailed& error) {
    SetMessage(context, "the other ranks cannot be reached: ", error.what());
    return FAIRSEED_IO_ERROR;
  } catch (const std::system_error& error) {
    SetMessage(context, "the system refused a resource: ", error.what());
  } catch (const std::exception& error) {
    SetMessage(context, "internal error: ", error.what());
    return FAIRSEED_INTERNAL;
  } catch (...) {  // Clp's errors do not derive from std::exception.
    SetMessage(context, "internal error: an unknown exception");
    return FAIRSEED_INTERNAL;
  }
  return FAIRSEED_OUT_OF_MEMORY;
}

absl::Status Require(const void* pointer, const char* name) {
  return pointer != nullptr ? absl::OkStatus() : Invalid("the argument `", name, "` is NULL");
}

absl::Status RequireArray(const void* pointer, std::size_t count, const char* name) {
  return count == 0 ? absl::OkStatus() : Require(pointer, name);
}

absl::StatusOr<std::string_view> Bytes(const void* data, std::size_t size, const char* name) {
  FAIRSEED_RETURN_IF_ERROR(RequireArray(data, size, name));
  return std::string_view(size == 0 ? "" : static_cast<const char*>(data), size);
}

void* CopyOut(std::string_view bytes) {
  auto* copy = static_cast<char*>(std::malloc(bytes.size() + 1));
  if (copy == nullptr) throw std::bad_alloc();
  *std::copy(bytes.begin(), bytes.end(), copy) = '\0';
  return copy;
}

}  // namespace fairseed::capi
