// absl::StrFormat for code inside a host. Abseil's own appends to its result in a destructor, so
// that a failed allocation ends the process; this one throws std::bad_alloc.
#pragma once

#include <new>
#include <string>

#include "absl/strings/str_format.h"

namespace fairseed {

struct FormatSink {
  std::string text;
  bool failed = false;

  friend void AbslFormatFlush(FormatSink* sink, absl::string_view piece) noexcept {
    try {
      sink->text.append(piece.data(), piece.size());
    } catch (const std::bad_alloc&) {
      sink->failed = true;
    }
  }
};

template <typename... Arguments>
std::string Format(const absl::FormatSpec<Arguments...>& format, const Arguments&... arguments) {
  FormatSink sink;
  absl::Format(&sink, format, arguments...);
  if (sink.failed) throw std::bad_alloc();
  return std::move(sink.text);
}

}  // namespace fairseed
