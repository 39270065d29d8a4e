// Splits text into rows of cells: the one tokenizer behind every format that goes by lines.
#pragma once

#include <array>
#include <cstddef>
#include <forward_list>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/status.h"
#include "lib/read/text/text.h"

namespace fairseed {

inline constexpr char kBlanks = ' ';      // As a delimiter: any run of spaces and tabs.
inline constexpr char kWholeLine = '\n';  // As a delimiter: none.

// Cells are trimmed and unquoted. Rows with no text are skipped, and so are comments: lines that
// start with # or %, followed by a blank or another of the two. A copy resumes from the same place.
class Records {
 public:
  // Between two rows.
  struct Place {
    std::size_t offset = 0;
    std::size_t line = 0;  // Of the row before.
    std::size_t next_line = 0;
  };

  Records(const Text& text, char delimiter);

  // Moves to the next row. When it returns false, check status().
  bool Next();
  const absl::Status& status() const { return status_; }

  // Valid until the next row.
  const std::vector<std::string_view>& cells() const { return cells_; }
  std::string_view cell(std::size_t column) const {
    return column < cells_.size() ? cells_[column] : std::string_view();
  }

  std::size_t line() const { return line_; }
  std::size_t offset() const { return static_cast<std::size_t>(at_ - text_->content.data()); }
  bool has_quoted_cell() const { return has_quoted_cell_; }
  // A quote closed in the middle of a cell, which was then taken as typed.
  bool has_stray_quote() const { return has_stray_quote_; }

  // The first few comments above the first row, without their marks.
  const std::vector<std::string_view>& preamble() const { return preamble_; }

  // R quotes all text, and writes a missing value as a bare NA.
  void TreatBareNaAsEmpty() { bare_na_is_empty_ = true; }

  Place place() const { return {offset(), line_, next_line_}; }

  // The offset of the first line that starts after this one, or of the text's end.
  std::size_t LineAfter(std::size_t offset) const;

  // A like cursor over the rows that start between two lines' offsets. Its lines count from 0.
  Records Between(std::size_t start, std::size_t end) const;

  // Moves on to where a cursor got that Between started here.
  void Pass(const Place& reached);

 private:
  bool SkipComment();
  void SkipBlanks();
  void EndLine();
  bool ReadCells();
  bool ReadQuotedCell();
  std::string_view ReadPlainCell();

  const Text* text_;
  char delimiter_;
  std::array<bool, 256> ends_cell_{};
  const char* at_;   // The text ends with the zero byte of its std::string.
  const char* end_;  // No row starts here or later.
  std::size_t line_ = 0;
  std::size_t next_line_ = 1;
  std::size_t next_poll_ = 0;
  bool seen_row_ = false;
  bool has_quoted_cell_ = false;
  bool has_stray_quote_ = false;
  bool bare_na_is_empty_ = false;
  std::vector<std::string_view> cells_;
  std::forward_list<std::string> unescaped_;
  std::vector<std::string_view> preamble_;
  absl::Status status_;
};

}  // namespace fairseed
