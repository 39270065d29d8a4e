#include "lib/read/tables/table.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "lib/base/status_macros.h"
#include "lib/read/tables/columns.h"
#include "lib/read/text/cells.h"

namespace fairseed {
namespace {

// Left around a table that was copied from Markdown.
bool IsFence(std::string_view cell) { return cell.starts_with("```"); }

}  // namespace

Table::Table(const Text& text, Dialect dialect)
    : text_(&text), dialect_(std::move(dialect)), records_(text, dialect_.delimiter) {}

absl::StatusOr<Table> Table::Open(const Text& text, const std::vector<std::string>& wanted,
                                  bool split_at_blanks) {
  FAIRSEED_ASSIGN_OR_RETURN(Dialect dialect, DetectDialect(text, split_at_blanks));
  Table table(text, std::move(dialect));
  const Sample rows = table.dialect_.rows;
  if (rows.size() < kMaxTitleRows) {
    // A short sample may have been cut by an error, which says more than any guess made from it.
    Records records = table.records_;
    for (std::size_t i = 0; i <= rows.size(); ++i) records.Next();
    FAIRSEED_RETURN_IF_ERROR(records.status());
  }
  if (rows.empty()) return Invalid(text.name, " is empty");

  const TableTop top = JudgeTop(rows, table.dialect_.width, text.file.header, wanted);
  table.title_count_ = top.title_count;
  table.TakeFirstRowAs(top.header);
  if (!table.has_header() && !text.file.header) table.NameColumnsFromComment(wanted);
  return table;
}

void Table::NameColumns() {
  names_.clear();
  if (!has_header()) return Widen(dialect_.width);
  names_ = Top()[0].cells;
  if (IsShortHeader(Top()[0], dialect_.width)) names_.insert(names_.begin(), "");
}

// SNAP, NumPy and Netzschleuder write the header as the last comment.
void Table::NameColumnsFromComment(const std::vector<std::string>& wanted) {
  Records records = records_;
  records.Next();
  if (records.preamble().empty()) return;
  const Text comment = text_->With(text_->name, std::string(records.preamble().back()));
  for (const char separator : {delimiter(), kBlanks, ','}) {
    Records row(comment, separator);
    if (!row.Next() || row.cells().size() != dialect_.width) continue;
    const std::vector<std::string> names(row.cells().begin(), row.cells().end());
    if (std::ranges::any_of(names, [](const std::string& name) { return name.ends_with(','); })) {
      continue;
    }
    const auto is_wanted = [&](const std::string& name) {
      const auto matches = [&](const std::string& each) { return MatchesPattern(name, each); };
      return !IsNumber(name) && std::ranges::any_of(wanted, matches);
    };
    // Any sentence has spaces, so with them one known word is too little.
    const int least_words = separator == kBlanks || dialect_.width == 1 ? 2 : 1;
    if (std::ranges::count_if(names, IsColumnWord) < least_words &&
        std::ranges::none_of(names, is_wanted)) {
      continue;
    }
    names_ = names;
    header_ = Header::kNamed;
    header_is_comment_ = true;
    return;
  }
}

void Table::TakeFirstRowAs(Header header) {
  header_ = header;
  header_is_comment_ = false;
  subheading_count_ = has_header() ? CountSubheadings(Top()) : 0;
  NameColumns();
}

void Table::TakeAsTitles(std::size_t row_count) {
  title_count_ = row_count;
  TakeFirstRowAs(Header::kAbsent);
}

void Table::Widen(std::size_t width) {
  while (names_.size() < width) names_.push_back(absl::StrCat(names_.size() + 1));
}

std::vector<std::size_t> Table::UsedColumns() const {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < names_.size(); ++column) {
    const auto fills = [&](const SampleRow& row) {
      return column < row.cells.size() && !row.cells[column].empty();
    };
    if ((has_header() && !names_[column].empty()) || std::ranges::any_of(Top(), fills)) {
      columns.push_back(column);
    }
  }
  return columns;
}

Records Table::FromTop() const {
  Records records(*text_, delimiter());
  for (std::size_t i = 0; i < title_count_; ++i) records.Next();
  return records;
}

Records Table::FromBody() const {
  Records records = FromTop();
  for (std::size_t i = Body().size(); i < Top().size(); ++i) records.Next();
  if (quotes_text()) records.TreatBareNaAsEmpty();
  return records;
}

void Table::ReportTitles() const {
  if (title_count_ == 0) return;
  const SampleRow& title = dialect_.rows[0];
  const std::string lines =
      absl::StrCat(Counted(title_count_, "line"), " above the table, starting with ",
                   Quoted(*std::ranges::find_if(title.cells, [](auto& c) { return !c.empty(); })));
  text_->LeaveOut(lines, " in ", text_->name);
  if (header_ != Header::kNamed) text_->Warn(title.line, "skipped ", lines);
}

void Table::Start() {
  started_ = true;
  records_ = FromBody();
  ReportTitles();
  text_->Note(text_->is_grid ? "cells" : "fields separated by " + DelimiterName(delimiter()),
              ", with ", has_header() ? "the header " + QuotedList(names_, 12) : "no header");
  if (header_ == Header::kGuessed) {
    text_->Warn(Top()[0].line, "took ", QuotedList(Top()[0].cells), " as a header; confirm with ",
                text_->Option("header"), ", or pass ", text_->Option("header", "--no-"),
                " if it is data");
  }
  if (subheading_count_ > 0) {
    text_->WarnLeftOut(Counted(subheading_count_, "row"), " of further headings under the header, ",
                       "starting with ", QuotedList(Top()[1].cells));
  }
}

bool Table::IsComment(const Records& row) const {
  return IsFence(row.cell(0)) ||
         (StartsWithMark(row.cell(0)) && row.cells().size() != names_.size());
}

bool Table::RepeatsHeader(const Records& row) const {
  // The first byte settles nearly every row, without a call.
  const std::string_view first = row.cell(0);
  return has_header() && (first.empty() || names_[0].starts_with(first[0])) &&
         std::ranges::equal(row.cells(), names_);
}

absl::Status Table::Scan(absl::FunctionRef<bool(const Records&)> visit, Shortcut shortcut) const {
  Records row = FromBody();
  for (shortcut(row); row.Next(); shortcut(row)) {
    if (!IsComment(row) && !RepeatsHeader(row) && !visit(row)) break;
  }
  return row.status();
}

bool Table::IsOrdinary(const Records& row) const {
  const std::vector<std::string_view>& cells = row.cells();
  for (std::size_t column = names_.size(); column < cells.size(); ++column) {
    if (!cells[column].empty()) return false;
  }
  return !IsFence(cells[0]) && !StartsWithMark(cells[0]) && !RepeatsHeader(row);
}

bool Table::IsData() {
  if (IsOrdinary(records_)) return true;
  const std::vector<std::string_view>& cells = records_.cells();
  if (IsFence(cells[0])) return false;
  if (StartsWithMark(cells[0])) {
    if (IsComment(records_)) return false;
    if (!std::exchange(warned_of_mark_, true)) {
      text_->Warn(records_.line(), "read ", Quoted(cells[0]),
                  " as data; a comment needs a space after its mark");
    }
  }
  if (RepeatsHeader(records_)) {
    if (!std::exchange(warned_of_repeat_, true)) {
      text_->Warn(records_.line(), "skipped a repeat of the header");
    }
    return false;
  }
  for (std::size_t column = names_.size(); column < cells.size(); ++column) {
    if (cells[column].empty()) continue;
    status_ = text_->Error(
        records_.line(), "the row has ", cells.size(), " fields, but the table has ",
        Counted(names_.size(), "column"), " separated by ", DelimiterName(delimiter()),
        "; put quotes around a value that holds the separator, or name another with ",
        text_->Option("delimiter"),
        text_->role.use == Role::Use::kTies
            ? ", or pass --format adjacency-list if a row is a person and all whom they name"
            : "");
    return false;
  }
  return true;
}

bool Table::Next(Shortcut shortcut) {
  if (!started_) Start();
  while (status_.ok()) {
    shortcut(records_);
    if (!records_.Next()) break;
    if (IsData()) return true;
  }
  return false;
}

}  // namespace fairseed
