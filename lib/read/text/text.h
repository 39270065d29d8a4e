// A file as UTF-8 text, whatever it was saved as.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/base/errors.h"
#include "lib/base/monitor.h"
#include "lib/base/text.h"
#include "lib/base/workers.h"
#include "lib/network/builder.h"
#include "lib/read/load.h"

namespace fairseed {

// What a file is for.
struct Role {
  enum class Use { kTies, kGroups, kLabels, kValues };

  const char* name;           // Stands for a file that has no path.
  const char* option_prefix;  // Of the options that apply to it, as in --groups-header.
  // These two pick a workbook's sheet.
  Use use = Use::kTies;
  std::vector<std::string> columns;  // That the options name.
};

// What every reader works on: the text, and where to report.
struct Text {
  std::string name;     // For messages.
  std::string content;  // Well-formed, with no byte-order mark and no zero byte.
  const FileSpec& file;
  Workers& workers;
  Remarks& remarks;
  Role role;
  bool is_grid = false;  // Made of cells by AppendGridRow. Its lines are counted as rows.
  std::size_t unnumbered_rows = 0;  // A frame does not count its header.
  Monitor& monitor = workers.monitor();

  // Other text from the same file.
  Text With(std::string other_name, std::string other_content) const {
    return {std::move(other_name), std::move(other_content), file, workers, remarks, role};
  }

  // Frees the memory of the content before `offset`, which nothing may read from then on.
  void Discard(std::size_t offset) const;

  // The option `word` as it is spelled for this file.
  std::string Option(const char* word, const char* lead = "--") const {
    return absl::StrCat(lead, role.option_prefix, word);
  }

  std::string Place(std::size_t line) const {
    if (unnumbered_rows > 0 && line <= unnumbered_rows) return "the header";
    return absl::StrCat(is_grid ? "row " : "line ", line - unnumbered_rows);
  }

  std::string At(std::size_t line) const {
    return unnumbered_rows > 0 && line <= unnumbered_rows ? name
                                                          : absl::StrCat(name, ", ", Place(line));
  }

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

  // Of the file of ties: the pieces complete "NAME is read as ...".
  template <typename... Pieces>
  void SetLayout(const Pieces&... pieces) const {
    remarks.layout = absl::StrCat(name, " is read as ", pieces...);
  }

  // The pieces complete "Left out: ...".
  template <typename... Pieces>
  void LeaveOut(const Pieces&... pieces) const {
    remarks.left_out.push_back(absl::StrCat(pieces...));
  }

  // For what the user may not have meant to lose.
  template <typename... Pieces>
  void WarnLeftOut(const Pieces&... pieces) const {
    LeaveOut(pieces...);
    remarks.warnings.push_back(absl::StrCat(name, ": left out ", pieces...));
  }
};

// Of a workbook, the text is one sheet.
absl::StatusOr<Text> ReadText(const FileSpec& file, Role role, Workers& workers, Remarks& remarks);

// LF, CRLF and CR each end a line.
std::size_t CountLineEnds(std::string_view text);

}  // namespace fairseed
