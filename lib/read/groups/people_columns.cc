#include "lib/read/groups/people_columns.h"

#include <algorithm>

#include "lib/base/status_macros.h"
#include "lib/read/tables/amounts.h"
#include "lib/read/tables/answers.h"
#include "lib/read/tables/columns.h"
#include "lib/read/text/cells.h"

namespace fairseed {
namespace {

std::vector<std::string> DistinctColumnNames(const LoadSpec& spec) {
  std::vector<std::string> names = spec.people_columns;
  std::ranges::sort(names);
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

}  // namespace

absl::StatusOr<std::vector<PeopleColumn>> KeepTableColumns(const Table& table,
                                                           const GroupsLayout& layout,
                                                           const LoadSpec& spec,
                                                           const LabelTable& nodes) {
  std::vector<PeopleColumn> kept;
  for (const std::string& name : DistinctColumnNames(spec)) {
    if (layout.group_columns.empty()) {
      return Invalid(table.text().name, " has one group a line, so it has no column ",
                     Quoted(name));
    }
    FAIRSEED_ASSIGN_OR_RETURN(const std::size_t column,
                              FindColumn(table.names(), name, table.text().name));
    std::vector<std::string> cells(nodes.size());
    absl::Status status;
    FAIRSEED_RETURN_IF_ERROR(table.Scan([&](const Records& row) {
      const std::string_view id = row.cell(layout.node_column);
      const std::optional<Node> node =
          layout.site_column ? nodes.Find(SitedLabel(row.cell(*layout.site_column), id))
                             : nodes.Find(id);
      const std::string_view cell = row.cell(column);
      if (!node || cell.empty()) return true;
      if (!cells[*node].empty() && cells[*node] != cell) {
        status = table.text().Error(row.line(), Quoted(id), " has both ", Quoted(cells[*node]),
                                    " and ", Quoted(cell), " in ", Quoted(name));
      }
      cells[*node] = cell;
      return status.ok();
    }));
    FAIRSEED_RETURN_IF_ERROR(status);
    kept.push_back({name, std::move(cells)});
  }
  return kept;
}

absl::StatusOr<std::vector<PeopleColumn>> KeepAttributes(const Text& network, const LoadSpec& spec,
                                                         Ties& ties) {
  const Attributes& attributes = ties.node_attributes();
  std::vector<PeopleColumn> kept;
  for (const std::string& name : DistinctColumnNames(spec)) {
    if (attributes.names().empty()) {
      return Invalid("the column ", Quoted(name), " needs a table of people in --groups, because ",
                     network.name, " has no attributes of nodes");
    }
    FAIRSEED_ASSIGN_OR_RETURN(const std::size_t column,
                              FindColumn(attributes.names(), name, network.name));
    FAIRSEED_ASSIGN_OR_RETURN(const auto cells, attributes.Values(column, ties.nodes().size()));
    kept.push_back({name, {cells.begin(), cells.end()}});
  }
  return kept;
}

absl::StatusOr<const PeopleColumn*> FindPeopleColumn(const Network& network,
                                                     const std::string& name) {
  const auto found = std::ranges::find(network.people_columns, name, &PeopleColumn::name);
  if (found != network.people_columns.end()) return &*found;
  return Invalid("the network has no column ", Quoted(name),
                 "; name it in --people-columns when the network is read");
}

absl::StatusOr<std::vector<std::optional<double>>> ColumnNumbers(const Network& network,
                                                                 const std::string& name,
                                                                 const std::string& decimal_mark) {
  FAIRSEED_ASSIGN_OR_RETURN(const PeopleColumn* const column, FindPeopleColumn(network, name));
  std::vector<Node> nodes;
  std::vector<AmountCell> cells;
  for (Node node = 0; node < network.node_count(); ++node) {
    if (column->cells[node].empty() || IsMissingWord(column->cells[node])) continue;
    nodes.push_back(node);
    cells.push_back({column->cells[node]});
  }
  const FileSpec file;
  Monitor monitor;
  Workers workers(1, monitor);
  Remarks remarks;
  // The file is gone, so errors name no line, and its delimiter may have been a semicolon.
  Text text{"the column " + Quoted(name), ";", file, workers, remarks, {"", ""}};
  text.unnumbered_rows = 1;
  if (cells.empty()) return Invalid(text.name, " is empty");
  const bool in_percent = name.find('%') != std::string::npos;
  FAIRSEED_ASSIGN_OR_RETURN(const std::vector<double> amounts,
                            ReadAmounts(text, cells, decimal_mark, in_percent));
  std::vector<std::optional<double>> numbers(network.node_count());
  for (std::size_t i = 0; i < nodes.size(); ++i) numbers[nodes[i]] = amounts[i] + 0.0;  // Not -0.
  return numbers;
}

absl::StatusOr<std::vector<Node>> MarkedNodes(const Network& network, const std::string& name) {
  FAIRSEED_ASSIGN_OR_RETURN(const PeopleColumn* const column, FindPeopleColumn(network, name));
  const Missing missing({});
  std::vector<Node> nodes;
  for (Node node = 0; node < network.node_count(); ++node) {
    const std::string& cell = column->cells[node];
    const Answer answer = AnswerIn(cell, missing);
    // Surveys often code yes and no as 1 and 2.
    if (answer == Answer::kOther || answer == Answer::kAgainst ||
        (answer == Answer::kYes && ParseNumber(cell).value_or(1) != 1)) {
      return Invalid("the column ", Quoted(name), " has ", Quoted(cell), " for ",
                     Quoted(network.labels[node]), ", which is neither yes nor no, nor 1 or 0");
    }
    if (answer == Answer::kYes) nodes.push_back(node);
  }
  if (nodes.empty()) return Invalid("the column ", Quoted(name), " marks nobody with yes or 1");
  return nodes;
}

}  // namespace fairseed
