#include "lib/read/memory/table_text.h"

#include <algorithm>
#include <set>

#include "lib/base/pages.h"
#include "lib/base/slices.h"
#include "lib/base/status_macros.h"
#include "lib/read/tables/columns.h"
#include "lib/read/text/cells.h"
#include "lib/read/text/grid.h"

namespace fairseed {
namespace {

bool HasNames(const MemoryTable& table) {
  return std::ranges::any_of(table.columns, [](auto& column) { return !column.name.empty(); });
}

absl::Status CheckFile(const Text& text) {
  const FileSpec& file = text.file;
  if (file.content || (file.table && file.graph)) {
    return Invalid(text.name, " may have only one of content, table and graph");
  }
  if (!file.encoding.empty() || !file.delimiter.empty() || !file.sheet.empty()) {
    return Invalid(text.name, " is in memory, so it has no encoding, delimiter or sheet");
  }
  if (file.graph && text.role.use != Role::Use::kTies) {
    return Invalid(text.name, " must be a file or a table, not a graph");
  }
  if (file.graph) return absl::OkStatus();
  const MemoryTable& table = *file.table;
  if (!table.row_names.empty() && table.row_names.size() != table.row_count()) {
    return Invalid(text.name, " has ", Counted(table.row_names.size(), "row name"), " for ",
                   Counted(table.row_count(), "row"));
  }
  return CheckLengths(table.columns, table.row_count(), text.name);
}

// `side` is 1 if the row names are a column.
std::string GridRows(const MemoryTable& table, std::size_t side, std::size_t begin,
                     std::size_t end) {
  std::string rows;
  std::vector<std::string> cells(table.columns.size());
  std::vector<std::string_view> views(side + cells.size());
  for (std::size_t row = begin; row < end; ++row) {
    if (side > 0) views[0] = table.row_names[row];
    for (std::size_t column = 0; column < cells.size(); ++column) {
      views[side + column] = cells[column] = table.columns[column].Cell(row);
    }
    AppendGridRow(views, rows);
  }
  return rows;
}

}  // namespace

bool HasHeader(const MemoryTable& table) {
  const auto starts_with_name = [](const MemoryColumn& column) {
    return !column.texts.empty() && IsColumnWord(column.texts[0]);
  };
  return HasNames(table) ||
         (!table.columns.empty() && std::ranges::all_of(table.columns, starts_with_name));
}

bool HasRowLabels(const MemoryTable& table) {
  const auto is_count = [](std::string_view name) { return ParseCount(name).has_value(); };
  if (table.row_names.empty()) return false;
  if (!std::ranges::all_of(table.row_names, is_count)) return true;
  // Numbers are what filtering leaves of an index, unless the columns have them too, as in a
  // matrix. R puts an X before those.
  const std::set<std::string_view> rows(table.row_names.begin(), table.row_names.end());
  const auto shared = std::ranges::count_if(table.columns, [&](const MemoryColumn& column) {
    return rows.contains(column.name.substr(column.name.starts_with('X') ? 1 : 0));
  });
  const bool counts_from_zero = table.columns[0].name == "0";
  return 2 * static_cast<std::size_t>(shared) > table.columns.size() &&
         (!counts_from_zero || table.row_count() == table.columns.size());
}

absl::Status WriteFromMemory(Text& text) {
  FAIRSEED_RETURN_IF_ERROR(CheckFile(text));
  text.is_grid = true;
  if (!text.file.table) return absl::OkStatus();
  const MemoryTable& table = *text.file.table;
  const std::size_t side = HasRowLabels(table) ? 1 : 0;
  if (HasNames(table)) {
    std::vector<std::string_view> names(side);
    for (const MemoryColumn& column : table.columns) {
      // So pandas fills a gap.
      names.push_back(column.name.starts_with("Unnamed: ") ? "" : std::string_view(column.name));
    }
    AppendGridRow(names, text.content);
    text.unnumbered_rows = 1;
  }
  const Slices slices(table.row_count(), table.row_count() * table.columns.size());
  std::vector<std::string> parts(slices.size());
  FAIRSEED_RETURN_IF_ERROR(TryEach(text.workers, slices.size(), [&](std::size_t slice) {
    parts[slice] = GridRows(table, side, slices.begin(slice), slices.end(slice));
    return absl::OkStatus();
  }));
  std::size_t size = 0;
  for (const std::string& part : parts) size += part.size();
  MakeRoom(text.content, size, text.workers);
  for (const std::string& part : parts) text.content += part;
  if (const std::size_t zero = text.content.find('\0'); zero != std::string::npos) {
    return text.Error(1 + CountLineEnds(std::string_view(text.content).substr(0, zero)),
                      "a cell holds a zero byte");
  }
  return absl::OkStatus();
}

}  // namespace fairseed
