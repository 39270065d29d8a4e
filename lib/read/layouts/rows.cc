#include "lib/read/layouts/rows.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "lib/base/slices.h"
#include "lib/base/status_macros.h"
#include "lib/network/limits.h"
#include "lib/read/layouts/code_watch.h"
#include "lib/read/layouts/losses.h"
#include "lib/read/tables/columns.h"
#include "lib/read/tables/read_ahead.h"
#include "lib/read/text/cells.h"

namespace fairseed {
namespace {

std::size_t CountNewlines(const Text& text) {
  const char* const bytes = text.content.data();
  const auto count_in = [bytes](std::size_t at, std::size_t end) {
    // A loop of fixed length over bytes alone compiles to vector instructions.
    constexpr std::size_t kBlock = 128;
    std::size_t count = 0;
    for (; at + kBlock <= end; at += kBlock) {
      std::uint8_t in_block = 0;
      for (std::size_t i = 0; i < kBlock; ++i) in_block += bytes[at + i] == '\n' ? 1 : 0;
      count += in_block;
    }
    return count + static_cast<std::size_t>(std::count(bytes + at, bytes + end, '\n'));
  };
  return CountBySlice(text.workers, Slices::OfBytes(text.content.size()), count_in);
}

class RowReader {
 public:
  RowReader(Clues& clues, const Preamble& preamble, const RowPlan& plan, Ties& ties)
      : clues_(clues),
        text_(clues.text),
        plan_(plan),
        ties_(ties),
        stated_direction_(preamble.direction),
        is_pairs_(plan.ends.kind == Ends::Kind::kPairs),
        is_plain_(is_pairs_ && !plan.relation && plan.traits->columns().empty() && !clues.split &&
                  !clues.given.site && !clues.missing.has_codes() && !plan.has_float_ids) {}

  absl::Status Read() {
    Table& table = clues_.table;
    ties_.Reserve(CountNewlines(text_) + 1);
    ReadAhead<Batch> ahead(table, ReadAheadSteps());
    while (table.Next(std::ref(ahead))) {
      ++row_count_;
      const Records& row = table.row();
      if (IsPlainTie(row)) {
        const Node from = ties_.nodes().InternLater(Source(row));
        FAIRSEED_RETURN_IF_ERROR(AddTie(from, ties_.nodes().InternLater(Target(row)), row));
      } else {
        FAIRSEED_RETURN_IF_ERROR(ReadRow(row));
      }
    }
    FAIRSEED_RETURN_IF_ERROR(table.status());
    ReportLosses();
    ReportRespondents();
    return absl::OkStatus();
  }

  std::size_t row_count() const { return row_count_; }

 private:
  enum Seen : std::uint8_t { kHasRow = 1, kHasGap = 2, kSaysNo = 4 };

  struct Batch {
    TieBatch ties;
    CodeWatch codes;
  };

  ReadAhead<Batch>::Steps ReadAheadSteps() {
    const auto reset = [](Batch& batch) {
      batch.ties.Reset();
      batch.codes = {};
    };
    const auto gather = [this](const Records& row, Batch& batch) {
      if (!IsPlainTie(row) || !ties_.Gather(Source(row), Target(row), plan_.probabilities.In(row),
                                            DirectionOf(row), row.line(), batch.ties)) {
        return false;
      }
      if (plan_.tie) batch.codes.Add(row.cell(plan_.tie->column));
      return true;
    };
    const auto take = [this](Batch& batch, std::size_t first_line) {
      row_count_ += batch.ties.sources.size();
      ties_.Take(batch.ties, first_line);
      codes_.AddAll(batch.codes);
    };
    // The ties take the place of their text, so that the two are never whole in memory together.
    const auto announce = [this](std::size_t row_count, std::size_t offset) {
      text_.Discard(offset);
      ties_.Expect(row_count);
    };
    return {reset, gather, [this](Batch& batch) { ties_.LookUp(batch.ties); }, take, announce};
  }

  std::string_view Source(const Records& row) const { return row.cell(plan_.ends.source); }
  std::string_view Target(const Records& row) const { return row.cell(plan_.ends.targets[0]); }

  // As nearly every row of a large file is.
  bool IsPlainTie(const Records& row) const {
    return is_plain_ && IsPlainLabel(Source(row)) && IsPlainLabel(Target(row)) && !MaySayNo(row);
  }

  Direction DirectionOf(const Records& row) const {
    if (!plan_.direction_column) return stated_direction_;
    return DirectionIn(row.cell(*plan_.direction_column), stated_direction_);
  }

  static bool IsPlainLabel(std::string_view cell) {
    return !cell.empty() && cell.size() <= kMaxLabelBytes &&
           (IsDigit(cell[0]) || !IsMissingWord(cell));
  }

  bool MaySayNo(const Records& row) const {
    return plan_.tie && AnswerIn(row.cell(plan_.tie->column), clues_.missing) != Answer::kYes;
  }

  absl::Status AddTie(Node source, Node target, const Records& row) {
    if (plan_.tie) codes_.Add(row.cell(plan_.tie->column));
    return ties_.Add(source, target, plan_.probabilities.In(row), DirectionOf(row), row.line());
  }

  // A word for "not available" is a person if R quoted it, or if the groups file lists it.
  bool IsNoOne(std::string_view cell) const {
    if (!plan_.label_codes.AsLabel(cell)) return false;
    if (plan_.label_codes.IsCode(cell)) return true;
    return !(cell == "NA" && clues_.table.quotes_text()) && !clues_.roll.Has(cell);
  }

  // Adds the people in a cell to `people`.
  absl::Status ReadPeople(const Records& row, std::size_t column, std::vector<Node>& people) {
    const bool is_source = column == plan_.ends.source;
    const std::string_view cell = row.cell(column);
    const bool splits = clues_.split && (is_pairs_ || !is_source) && !IsNoOne(cell);
    for (std::string_view label : splits ? SplitAnswers(cell, *clues_.split) : std::vector{cell}) {
      if (label.empty()) continue;
      // A respondent's own id is never a code.
      if (IsNoOne(label) && !(is_source && !is_pairs_ && IsNumber(label))) {
        no_one_.Add(row.line(), label);
        continue;
      }
      if (plan_.has_float_ids && label.ends_with(".0")) label.remove_suffix(2);
      std::string sited;
      if (clues_.given.site) {
        const std::string_view site = row.cell(*clues_.given.site);
        FAIRSEED_RETURN_IF_ERROR(CheckLabelCell(text_, row.line(), site, "site"));
        label = sited = SitedLabel(site, label);
      }
      FAIRSEED_RETURN_IF_ERROR(
          CheckLabelCell(text_, row.line(), label, is_source ? "source" : "target"));
      people.push_back(ties_.nodes().Intern(label));
    }
    return absl::OkStatus();
  }

  void Mark(Seen seen) {
    seen_.resize(ties_.nodes().size());
    for (const Node source : sources_) seen_[source] |= seen;
  }

  // Whether the row's relation and tie column let it stand.
  absl::StatusOr<bool> IsTie(const Records& row) {
    if (plan_.relation) {
      const std::string_view relation = row.cell(plan_.relation->column);
      if (std::ranges::count(plan_.relation->kept, relation) == 0) {
        other_relation_.Add(row.line(), relation);
        return false;
      }
    }
    if (!plan_.tie) return true;
    const std::string_view cell = row.cell(plan_.tie->column);
    const Answer answer = AnswerIn(cell, clues_.missing);
    if (answer == Answer::kOther && !plan_.tie->gaps_are_ties) {
      return text_.Error(row.line(), Quoted(cell), " in the tie column is neither a number nor a ",
                         "yes or no; list it with --missing, or keep rows by their text with ",
                         "--relation");
    }
    if (answer == Answer::kBlank || answer == Answer::kMissing) {
      if (plan_.tie->gaps_are_ties) return true;
      Mark(answer == Answer::kBlank && !denied_ ? kSaysNo : kHasGap);
      unanswered_.Add(row.line(), cell);
      return false;
    }
    if (answer == Answer::kYes || answer == Answer::kOther) return true;
    Mark(kSaysNo);
    (answer == Answer::kNo ? denied_ : negative_).Add(row.line(), cell);
    return false;
  }

  absl::Status ReadRow(const Records& row) {
    const bool names_no_one = is_pairs_ && row.cell(plan_.ends.targets[0]).empty();
    if (names_no_one && IsTotal(row.cell(plan_.ends.source))) {
      totals_.Add(row.line(), row.cell(plan_.ends.source));
      return absl::OkStatus();
    }
    sources_.clear();
    targets_.clear();
    FAIRSEED_RETURN_IF_ERROR(ReadPeople(row, plan_.ends.source, sources_));
    for (const std::size_t column : plan_.ends.targets) {
      if (column >= row.cells().size()) break;
      FAIRSEED_RETURN_IF_ERROR(ReadPeople(row, column, targets_));
    }
    if (row.cell(plan_.ends.source).empty()) {
      // Where R or a frame leaves a gap, it is an NA. In a typed file it may mean "as above".
      const bool is_na = clues_.table.quotes_text() || text_.file.table;
      if (!targets_.empty() && !is_na && !clues_.missing.has_codes()) {
        return text_.Error(row.line(), "the source is missing; fill it in, or pass --missing NA ",
                           "to leave out such rows");
      }
      no_source_.Add(row.line(), "");
    }
    if (sources_.empty()) return absl::OkStatus();
    seen_.resize(ties_.nodes().size());
    if (!is_pairs_ && (seen_[sources_[0]] & kHasRow) != 0 && !plan_.relation) {
      second_row_.Add(row.line(), row.cell(plan_.ends.source));
    }
    Mark(kHasRow);
    for (const Node source : sources_) plan_.traits->Record(source, row);
    if (targets_.empty()) {
      Mark(kHasGap);
      if (names_no_one) {
        no_target_.Add(row.line(), row.cell(plan_.ends.source));
      }
      return absl::OkStatus();
    }
    FAIRSEED_ASSIGN_OR_RETURN(const bool is_tie, IsTie(row));
    if (!is_tie) return absl::OkStatus();
    if (sources_.size() > 1 && targets_.size() > kMaxTiesInRow / sources_.size()) {
      return PastLimit(text_.At(row.line()), " gives more than ", kMaxTiesInRow, " ties");
    }
    for (const Node source : sources_) {
      for (const Node target : targets_) FAIRSEED_RETURN_IF_ERROR(AddTie(source, target, row));
    }
    return absl::OkStatus();
  }

  void ReportLosses() const {
    const std::string tie_column =
        plan_.tie ? "column " + ColumnList(clues_.names(), {plan_.tie->column}) : "";
    if (other_relation_)
      text_.LeaveOut(other_relation_.Describe(text_, "row", "of other relations"));
    if (denied_) {
      codes_.Warn(text_);
      const std::string rows = denied_.Describe(text_, "row", "with no tie in " + tie_column);
      // Without a header, the column's meaning is a guess.
      if (clues_.table.has_header() || clues_.given.tie) {
        text_.LeaveOut(rows);
      } else {
        text_.WarnLeftOut(rows, ", though --tie-column none would make them ties");
      }
    }
    if (negative_) {
      text_.WarnLeftOut(negative_.Describe(text_, "negative tie", "in " + tie_column));
    }
    if (unanswered_) {
      text_.WarnLeftOut(unanswered_.Describe(text_, "row", "with no answer in " + tie_column));
    }
    if (no_one_) {
      text_.WarnLeftOut(
          no_one_.Describe(text_, "cell", "with a word or code for no one"),
          clues_.missing.has_codes() ? "" : ", though --missing none would make them people");
    }
    if (totals_) text_.LeaveOut(totals_.Describe(text_, "row", "of totals"));
    if (no_source_) text_.WarnLeftOut(no_source_.Describe(text_, "row", "without a source"));
    if (no_target_) {
      text_.WarnLeftOut(no_target_.Describe(text_, "row", "without a target"),
                        ", but not the people");
    }
  }

  void ReportRespondents() {
    const bool is_survey = plan_.ends.kind == Ends::Kind::kNominations;
    if (second_row_) {
      text_.remarks.warnings.push_back(
          absl::StrCat(text_.name, ": merged ",
                       second_row_.Describe(text_, "row", "of people who have one already"),
                       "; if ids hold only within a site, pass --ids-within"));
    }
    if (plan_.ends.kind == Ends::Kind::kAdjacency) return;
    if (is_survey) seen_.resize(ties_.nodes().size());
    std::vector<std::string> rowless;
    for (Node node = 0; node < seen_.size(); ++node) {
      const bool lacks_row = is_survey && (seen_[node] & kHasRow) == 0;
      if (lacks_row) rowless.push_back(ties_.nodes().labels()[node]);
      if (lacks_row || (seen_[node] & (kHasGap | kSaysNo)) == kHasGap) ties_.MarkSilent(node);
    }
    if (rowless.empty()) return;
    text_.remarks.warnings.push_back(absl::StrCat(
        text_.name, ": kept ", Counted(rowless.size(), "nominee"), " without a row: ",
        QuotedList(rowless), "; correct any that is misspelt, and list codes with --missing"));
  }

  // Both cells of a row may hold several people, and each is tied to each.
  static constexpr std::size_t kMaxTiesInRow = 10'000;

  Clues& clues_;
  const Text& text_;
  const RowPlan& plan_;
  Ties& ties_;
  const Direction stated_direction_;
  const bool is_pairs_;
  const bool is_plain_;
  std::size_t row_count_ = 0;
  std::vector<Node> sources_;
  std::vector<Node> targets_;
  std::vector<std::uint8_t> seen_;  // By node, of the rows that ReadRow took.
  CodeWatch codes_;
  Loss other_relation_, denied_, negative_, unanswered_;
  Loss totals_, no_one_, no_source_, no_target_, second_row_;
};

}  // namespace

absl::Status ReadRows(Clues& clues, const Preamble& preamble, const Ends& ends, Ties& ties) {
  FAIRSEED_ASSIGN_OR_RETURN(const RowPlan plan, PlanRows(clues, ends, ties));
  RowReader reader(clues, preamble, plan, ties);
  FAIRSEED_RETURN_IF_ERROR(reader.Read());
  if (reader.row_count() < preamble.row_count) {
    clues.text.Warn(clues.table.row().line(), "the file ends after ",
                    Counted(reader.row_count(), "tie"), ", but its comment announces ",
                    preamble.row_count);
  }
  return CheckPeople(clues, ends, ties);
}

}  // namespace fairseed
