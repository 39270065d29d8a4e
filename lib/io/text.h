// A file as UTF-8 text, whatever it was saved as.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "lib/base/monitor.h"
#include "lib/io/load.h"
#include "lib/network/builder.h"
#include "lib/network/wording.h"

namespace fairseed {

// What every reader works on: the text, and where to report.
struct Text {
  std::string name;     // For messages.
  std::string content;  // Well-formed, with no byte-order mark and no zero byte.
  const FileSpec& file;
  Monitor& monitor;
  Remarks& remarks;

  std::string At(std::size_t line) const { return absl::StrCat(name, ", line ", line); }

  template <typename... Pieces>
  absl::Status Error(std::size_t line, const Pieces&... pieces) const {
    return Invalid(At(line), ": ", pieces...);
  }

  template <typename... Pieces>
  void Warn(std::size_t line, const Pieces&... pieces) const {
    remarks.warnings.push_back(absl::StrCat(At(line), ": ", pieces...));
  }

  template <typename... Pieces>
  void Note(const Pieces&... pieces) const {
    remarks.notes.push_back(absl::StrCat(name, ": ", pieces...));
  }
};

// `role` names a file that has no path.
absl::StatusOr<Text> ReadText(const FileSpec& file, const char* role, Monitor& monitor,
                              Remarks& remarks);

// LF, CRLF and CR each end a line.
std::size_t CountLineEnds(std::string_view text);

}  // namespace fairseed
