// A delimited table: where it starts, what its columns are called, and its rows.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "lib/read/tables/dialect.h"
#include "lib/read/tables/header.h"
#include "lib/read/text/records.h"
#include "lib/read/text/text.h"

namespace fairseed {

class Table {
 public:
  // Called between rows. It may deal with some ordinary rows, and move the cursor past them.
  using Shortcut = absl::FunctionRef<void(Records& cursor)>;

  // `wanted` are column names that the user gave, which mark a header as the usual words do.
  static absl::StatusOr<Table> Open(const Text& text, const std::vector<std::string>& wanted,
                                    bool split_at_blanks = true);

  const Text& text() const { return *text_; }
  char delimiter() const { return dialect_.delimiter; }
  Header header() const { return header_; }
  bool has_header() const { return header_ == Header::kNamed || header_ == Header::kGuessed; }

  // R quotes its header and all text, so that a bare NA is missing and a quoted one is text.
  bool quotes_text() const { return HasHeaderRow() && Top()[0].has_quoted_cell; }

  // One a column. Without a header they are "1", "2", ...
  const std::vector<std::string>& names() const { return names_; }

  // The columns that have a name or some text.
  std::vector<std::size_t> UsedColumns() const;

  Sample Titles() const { return Sample(dialect_.rows).first(title_count_); }

  // The first rows below any title, the header included.
  Sample Top() const { return Sample(dialect_.rows).subspan(title_count_); }

  // The first rows of data.
  Sample Body() const { return Top().subspan(HasHeaderRow() ? 1 + subheading_count_ : 0); }

  // A cursor before the first row of Top().
  Records FromTop() const;

  // These are for a reader that knows better than the text alone.
  void TakeFirstRowAs(Header header);
  void TakeAsTitles(std::size_t row_count);
  // Lets rows have this many cells, in columns that are named by their positions.
  void Widen(std::size_t width);

  // Reports the titles that were skipped.
  void ReportTitles() const;

  // Shows `visit` each row of data, however wide, until it returns false. Nothing is reported.
  absl::Status Scan(absl::FunctionRef<bool(const Records&)> visit,
                    Shortcut shortcut = NoShortcut) const;

  // Moves to the next row of data; the first call also reports how the table is read. When it
  // returns false, check status().
  bool Next(Shortcut shortcut = NoShortcut);
  const Records& row() const { return records_; }
  absl::Status status() const { return status_.ok() ? records_.status() : status_; }

  // Whether it is plainly a row of data, of which there is nothing to report.
  bool IsOrdinary(const Records& row) const;

 private:
  static void NoShortcut(Records&) {}

  Table(const Text& text, Dialect dialect);

  bool HasHeaderRow() const { return has_header() && !header_is_comment_; }
  void NameColumns();
  void NameColumnsFromComment(const std::vector<std::string>& wanted);
  Records FromBody() const;
  void Start();
  bool IsComment(const Records& row) const;
  bool RepeatsHeader(const Records& row) const;
  bool IsData();

  const Text* text_;
  Dialect dialect_;
  Records records_;
  std::size_t title_count_ = 0;
  std::size_t subheading_count_ = 0;
  Header header_ = Header::kUnsure;
  bool header_is_comment_ = false;
  bool started_ = false;
  bool warned_of_mark_ = false;
  bool warned_of_repeat_ = false;
  std::vector<std::string> names_;
  absl::Status status_;
};

}  // namespace fairseed
