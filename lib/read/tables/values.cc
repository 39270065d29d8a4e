// Lists of labels, alone or each with a number.
#include "lib/base/status_macros.h"
#include "lib/read/load.h"
#include "lib/read/tables/amounts.h"
#include "lib/read/tables/columns.h"
#include "lib/read/tables/table.h"
#include "lib/read/text/cells.h"
#include "lib/read/ties.h"

namespace fairseed {
namespace {

// The column of labels, then that of the numbers when they are wanted.
absl::StatusOr<std::vector<std::size_t>> FindValueColumns(const Table& table, bool with_values) {
  const std::vector<std::string>& names = table.names();
  std::vector<std::size_t> columns = table.UsedColumns();
  const std::size_t count = with_values ? 2 : 1;
  if (columns.size() > count && names[columns[0]].empty()) columns.erase(columns.begin());
  std::vector<std::size_t> labels = FindColumns(names, kNodeWords);
  if (labels.empty()) labels = FindColumns(names, kGroupWords);
  std::vector<std::size_t> amounts = FindColumns(names, kAmountWords);
  // As in "Cost (USD)".
  const bool is_plainly_named = !amounts.empty();
  for (const std::size_t column : columns) {
    if (!is_plainly_named && Mentions(names[column], kAmountWords)) amounts.push_back(column);
  }
  if (with_values && !labels.empty() && amounts.size() == 1) {
    return std::vector{labels[0], amounts[0]};
  }
  if (columns.size() == count) return columns;
  if (!with_values && labels.size() == 1) return labels;
  return table.text().Error(table.Top()[0].line, "expected ",
                            with_values ? "a label and a number" : "one label",
                            " on each line, but found ", QuotedList(table.Top()[0].cells, 12));
}

// A header in unknown words stands above amounts, whose signs and marks may hide that from Table.
bool HasTextAboveAmounts(const Table& table) {
  const Sample rows = table.Top();
  return !table.has_header() && !table.text().file.header && rows.size() > 1 &&
         !IsAmount(rows[0].cells.back()) && IsAmount(rows[1].cells.back());
}

}  // namespace

absl::StatusOr<std::vector<LabelledValue>> LoadValues(const FileSpec& file, bool with_values,
                                                      Monitor& monitor,
                                                      const std::string& decimal_mark) {
  Remarks remarks;
  Workers workers(1, monitor);
  const Role role = {"the list", "list-", with_values ? Role::Use::kValues : Role::Use::kLabels};
  FAIRSEED_ASSIGN_OR_RETURN(const Text text, ReadText(file, role, workers, remarks));
  FAIRSEED_ASSIGN_OR_RETURN(Table table, Table::Open(text, {}, with_values));
  // A list has no place for warnings, so a first row that may be data is never skipped.
  if (table.header() == Header::kGuessed && !with_values) table.TakeFirstRowAs(Header::kAbsent);
  if (table.header() == Header::kGuessed || (!table.Titles().empty() && !table.has_header()) ||
      (with_values && HasTextAboveAmounts(table))) {
    return Invalid(text.name, ": the first row is not like the others; correct it, head the ",
                   "columns with names such as node,cost or group,target, or pass ",
                   text.Option("header"));
  }
  FAIRSEED_ASSIGN_OR_RETURN(const auto columns, FindValueColumns(table, with_values));
  std::vector<LabelledValue> values;
  std::vector<AmountCell> cells;
  while (table.Next()) {
    const Records& row = table.row();
    FAIRSEED_RETURN_IF_ERROR(CheckLabelCell(text, row.line(), row.cell(columns[0]), "label"));
    values.push_back({std::string(row.cell(columns[0])), 0});
    if (with_values) cells.push_back({std::string(row.cell(columns[1])), row.line()});
  }
  FAIRSEED_RETURN_IF_ERROR(table.status());
  if (!with_values) return values;
  const bool in_percent = table.names()[columns[1]].find('%') != std::string::npos;
  FAIRSEED_ASSIGN_OR_RETURN(const std::vector<double> amounts,
                            ReadAmounts(text, cells, decimal_mark, in_percent));
  for (std::size_t i = 0; i < values.size(); ++i) values[i].value = amounts[i];
  return values;
}

}  // namespace fairseed
