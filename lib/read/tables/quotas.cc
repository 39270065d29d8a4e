// Tables of quotas.
#include <algorithm>
#include <cmath>
#include <limits>

#include "lib/base/status_macros.h"
#include "lib/read/load.h"
#include "lib/read/tables/answers.h"
#include "lib/read/tables/columns.h"
#include "lib/read/tables/table.h"
#include "lib/read/text/cells.h"
#include "lib/read/ties.h"

namespace fairseed {
namespace {

constexpr std::string_view kLeastWords = "least atleast min minimum lower";
constexpr std::string_view kMostWords = "most atmost max maximum upper";

struct QuotaColumns {
  std::size_t group = 0;
  std::optional<std::size_t> least = {};
  std::optional<std::size_t> most = {};
};

absl::StatusOr<QuotaColumns> FindQuotaColumns(Table& table) {
  const auto is_limit = [](const std::string& cell) {
    return IsOneOf(cell, kLeastWords) || IsOneOf(cell, kMostWords);
  };
  const Text& text = table.text();
  const std::vector<std::string> top = table.Top()[0].cells;
  const bool named = text.file.header.value_or(std::ranges::any_of(top, is_limit) &&
                                               std::ranges::none_of(top, IsNumber));
  table.TakeFirstRowAs(named ? Header::kNamed : Header::kAbsent);
  if (!named && top.size() == 3) return QuotaColumns{0, 1, 2};
  const std::vector<std::size_t> least = FindColumns(table.names(), kLeastWords);
  const std::vector<std::size_t> most = FindColumns(table.names(), kMostWords);
  std::vector<std::size_t> others = table.UsedColumns();
  std::erase_if(others, [&](std::size_t column) { return is_limit(table.names()[column]); });
  // R and pandas write the rows' numbers first.
  if (others.size() > 1 && table.names()[others[0]].empty()) others.erase(others.begin());
  if (others.size() != 1 || least.size() > 1 || most.size() > 1 ||
      (least.empty() && most.empty())) {
    return text.Error(table.Top()[0].line, "expected the columns group, least and most, but found ",
                      QuotedList(top));
  }
  QuotaColumns columns{others[0]};
  if (!least.empty()) columns.least = least[0];
  if (!most.empty()) columns.most = most[0];
  return columns;
}

absl::StatusOr<std::optional<std::uint32_t>> ReadLimit(const Table& table,
                                                       std::optional<std::size_t> column) {
  const std::string_view cell = column ? table.row().cell(*column) : "";
  if (cell.empty() || IsMissingWord(cell)) return std::nullopt;
  const double number = ParseNumber(cell).value_or(-1);
  if (!(number >= 0 && number <= std::numeric_limits<std::uint32_t>::max()) ||
      number != std::floor(number)) {
    return table.text().Error(table.row().line(), Quoted(cell), " is not a whole number of seeds");
  }
  return static_cast<std::uint32_t>(number);
}

}  // namespace

absl::StatusOr<std::vector<QuotaRow>> LoadQuotas(const FileSpec& file, Monitor& monitor) {
  Remarks remarks;
  Workers workers(1, monitor);
  const Role role = {"the quotas", "list-", Role::Use::kValues};
  FAIRSEED_ASSIGN_OR_RETURN(const Text text, ReadText(file, role, workers, remarks));
  FAIRSEED_ASSIGN_OR_RETURN(Table table, Table::Open(text, {"least", "most"}));
  FAIRSEED_ASSIGN_OR_RETURN(const QuotaColumns columns, FindQuotaColumns(table));
  if (!table.Titles().empty() && !table.has_header())
    return Invalid(text.name, ": the first row is not like the others; head it group,least,most");
  std::vector<QuotaRow> rows;
  while (table.Next()) {
    const std::string_view group = table.row().cell(columns.group);
    FAIRSEED_RETURN_IF_ERROR(CheckLabelCell(text, table.row().line(), group, "group"));
    FAIRSEED_ASSIGN_OR_RETURN(const auto least, ReadLimit(table, columns.least));
    FAIRSEED_ASSIGN_OR_RETURN(const auto most, ReadLimit(table, columns.most));
    rows.push_back({std::string(group), least.value_or(0), most});
  }
  FAIRSEED_RETURN_IF_ERROR(table.status());
  return rows;
}

}  // namespace fairseed
