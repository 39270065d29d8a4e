// Pieces of messages, and the text checks behind them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "lib/base/monitor.h"

namespace fairseed {

// The length of the longest start of `text` that is well-formed UTF-8.
std::size_t ValidUtf8Length(std::string_view text);

// In double quotes, shortened, and safe to print whatever bytes it holds.
std::string Quoted(std::string_view text);

// The first few, quoted: "a", "b", "c" and 4 more.
std::string QuotedList(const std::vector<std::string>& items, std::size_t shown = 3);

// "1 arc" or "2 arcs".
std::string Counted(std::size_t count, std::string_view noun);

// The shortest text that reads back as the same number, in any locale.
std::string NumberText(double value);

template <typename... Pieces>
absl::Status Invalid(const Pieces&... pieces) {
  return absl::InvalidArgumentError(absl::StrCat(pieces...));
}

template <typename... Pieces>
absl::Status PastLimit(const Pieces&... pieces) {
  return absl::ResourceExhaustedError(absl::StrCat(pieces...));
}

// For loops of cheap steps: asks the monitor once in many.
inline absl::Status Poll(Monitor& monitor, std::size_t step = 0) {
  if (step % 8192 != 0 || !monitor.Cancelled()) return absl::OkStatus();
  return absl::CancelledError("cancelled before the network was ready");
}

}  // namespace fairseed
