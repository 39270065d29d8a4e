#include "lib/read/groups/groups.h"

#include <functional>
#include <string>
#include <utility>

#include "lib/base/status_macros.h"
#include "lib/read/groups/group_cells.h"
#include "lib/read/groups/groups_layout.h"
#include "lib/read/groups/memberships.h"
#include "lib/read/groups/people_columns.h"
#include "lib/read/label_checks.h"
#include "lib/read/tables/columns.h"
#include "lib/read/tables/read_ahead.h"
#include "lib/read/tables/table.h"
#include "lib/read/text/cells.h"

namespace fairseed {
namespace {

std::string DescribeColumns(const std::vector<std::string>& columns, bool intersect) {
  return absl::StrCat(intersect ? "groups from each combination of " : "groups from each value of ",
                      QuotedList(columns, 12));
}

// A column is called as the user called it, so that its spelling in the file has no effect.
const std::string& ColumnName(const std::string& wanted, const std::string& found) {
  return Folded(wanted) == Folded(found) ? wanted : found;
}

absl::StatusOr<std::vector<GroupCells>> JudgeColumns(const Table& table,
                                                     const std::vector<std::size_t>& columns,
                                                     const LoadSpec& spec) {
  using CellSets = std::vector<TextSet>;
  CellSets values(columns.size());
  const auto gather = [&](const Records& row, CellSets& sets) {
    for (std::size_t i = 0; i < columns.size(); ++i) {
      if (!sets[i].contains(row.cell(columns[i]))) sets[i].emplace(row.cell(columns[i]));
    }
    return true;
  };
  const auto take = [&](CellSets& sets, std::size_t) {
    for (std::size_t i = 0; i < columns.size(); ++i) values[i].merge(sets[i]);
  };
  ReadAhead<CellSets> ahead(
      table, {[&](CellSets& sets) { sets = CellSets(columns.size()); }, gather, nullptr, take});
  FAIRSEED_RETURN_IF_ERROR(
      table.Scan([&](const Records& row) { return gather(row, values); }, std::ref(ahead)));
  std::vector<GroupCells> cells(columns.size());
  for (std::size_t i = 0; i < columns.size(); ++i) {
    FAIRSEED_ASSIGN_OR_RETURN(
        cells[i], GroupCells::Judge(table.text(), spec, table.names()[columns[i]], values[i]));
  }
  return cells;
}

class GroupsReader {
 public:
  GroupsReader(const Text& text, LabelTable& nodes)
      : text_(text), nodes_(nodes), listed_(nodes.size()), memberships_(text) {}

  absl::Status ReadTable(Table& table, const GroupsLayout& layout, const LoadSpec& spec) {
    const bool is_pairs = layout.format == GroupsFormat::kPairs;
    std::vector<std::string> columns;
    for (const std::size_t column : layout.group_columns) {
      const std::string& found = table.names()[column];
      columns.push_back(is_pairs ? found : ColumnName(spec.group_by[columns.size()], found));
    }
    FAIRSEED_ASSIGN_OR_RETURN(const auto cells, JudgeColumns(table, layout.group_columns, spec));
    site_column_ = layout.site_column;
    warns_of_repeat_ = !is_pairs;
    const auto add = [&](const Records& row, Node node, Answers& answers, Memberships& to) {
      answers.resize(columns.size());
      for (std::size_t i = 0; i < answers.size(); ++i) {
        answers[i] = cells[i].Answers(row.cell(layout.group_columns[i]));
      }
      if (!is_pairs) return to.AddByColumns(node, columns, answers, spec.intersect);
      if (answers[0].empty()) to.Add(node, "");
      for (const std::string_view name : answers[0]) to.Add(node, name);
      return absl::OkStatus();
    };
    const auto gather = [&](const Records& row, Batch& batch) {
      const std::string_view id = row.cell(layout.node_column);
      const auto position = static_cast<Node>(batch.nodes.size());
      if (site_column_ || !CheckLabelCell(text_, row.line(), id, "node").ok() ||
          !add(row, position, batch.answers, *batch.memberships).ok()) {
        return false;
      }
      batch.nodes.push_back(LabelTable::Defer(id, batch.labels));
      batch.lines.Add(row.line());
      return true;
    };
    const auto finish = [&](Batch& batch) { nodes_.LookUp({batch.nodes}, batch.labels); };
    ReadAhead<Batch> ahead(table, {std::bind_front(&GroupsReader::Reset, this), gather, finish,
                                   std::bind_front(&GroupsReader::Take, this)});
    Answers answers;
    while (table.Next(std::ref(ahead))) {
      const Records& row = table.row();
      FAIRSEED_ASSIGN_OR_RETURN(const Node node, Member(row, layout.node_column));
      if (List(node)) WarnOfRepeat(row.line(), row.cell(layout.node_column));
      FAIRSEED_RETURN_IF_ERROR(add(row, node, answers, memberships_));
    }
    text_.Note("nodes from column ", Quoted(table.names()[layout.node_column]), ", and ",
               DescribeColumns(columns, spec.intersect));
    return table.status();
  }

  absl::Status ReadLines(const Table& table, bool named) {
    text_.Note("one group a line, separated by ", DelimiterName(table.delimiter()),
               named ? ", with its name first" : ", numbered from 0");
    // A line of one cell is a group here, not a title.
    Records row(text_, table.delimiter());
    if (text_.file.header == true) row.Next();
    for (std::size_t group = 0; row.Next(); ++group) {
      const std::string name = named ? std::string(row.cell(0)) : absl::StrCat(group);
      FAIRSEED_RETURN_IF_ERROR(CheckLabelCell(text_, row.line(), name, "group's name"));
      bool has_member = false;
      for (std::size_t column = named ? 1 : 0; column < row.cells().size(); ++column) {
        if (row.cell(column).empty()) continue;
        FAIRSEED_ASSIGN_OR_RETURN(const Node node, Member(row, column));
        List(node);
        memberships_.Add(node, name);
        has_member = true;
      }
      if (!has_member) text_.Warn(row.line(), "skipped ", Quoted(name), ", which has no members");
    }
    return row.status();
  }

  const std::vector<bool>& listed() const { return listed_; }
  Memberships& memberships() { return memberships_; }

 private:
  using Answers = std::vector<std::vector<std::string_view>>;

  // Rows that are read ahead. Its members are positions in `nodes`.
  struct Batch {
    std::vector<Node> nodes;
    LineIndex lines;
    LabelTable::Pending labels;
    std::optional<Memberships> memberships;
    Answers answers;
  };

  void Reset(Batch& batch) const {
    batch.nodes.clear();
    batch.lines = {};
    batch.labels.Clear();
    batch.memberships.emplace(text_);
  }

  void Take(Batch& batch, std::size_t first_line) {
    nodes_.Settle(batch.labels);
    for (std::size_t i = 0; i < batch.nodes.size(); ++i) {
      if (List(batch.nodes[i])) WarnOfRepeat(first_line + batch.lines[i], batch.labels[i]);
    }
    memberships_.AddAll(*batch.memberships, batch.nodes);
  }

  // Returns whether this is a repeat to warn of.
  bool List(Node node) {
    if (node >= listed_.size()) listed_.resize(nodes_.size());
    const bool is_repeat = listed_[node];
    listed_[node] = true;
    return is_repeat && std::exchange(warns_of_repeat_, false);
  }

  void WarnOfRepeat(std::size_t line, std::string_view id) const {
    text_.Warn(line, Quoted(id), " has a second row, and joins the groups of both");
  }

  absl::StatusOr<Node> Member(const Records& row, std::size_t column) {
    FAIRSEED_RETURN_IF_ERROR(CheckLabelCell(text_, row.line(), row.cell(column), "node"));
    const std::string_view id = row.cell(column);
    if (site_column_) {
      FAIRSEED_RETURN_IF_ERROR(CheckLabelCell(text_, row.line(), row.cell(*site_column_), "site"));
    }
    return site_column_ ? nodes_.Intern(SitedLabel(row.cell(*site_column_), id))
                        : nodes_.Intern(id);
  }

  const Text& text_;
  LabelTable& nodes_;
  std::optional<std::size_t> site_column_;
  std::vector<bool> listed_;
  bool warns_of_repeat_ = false;
  Memberships memberships_;
};

}  // namespace

absl::StatusOr<std::vector<GroupInput>> ReadGroups(const Text& groups, const Text& network,
                                                   const LoadSpec& spec, Ties& ties) {
  FAIRSEED_ASSIGN_OR_RETURN(Table table, Table::Open(groups, spec.group_by));
  FAIRSEED_ASSIGN_OR_RETURN(const GroupsLayout layout, FindGroupsLayout(table, spec, ties));
  const std::size_t network_size = ties.nodes().size();
  GroupsReader reader(groups, ties.nodes());
  FAIRSEED_RETURN_IF_ERROR(layout.group_columns.empty()
                               ? reader.ReadLines(table, layout.format == GroupsFormat::kNamedLines)
                               : reader.ReadTable(table, layout, spec));
  FAIRSEED_RETURN_IF_ERROR(
      CheckOverlap(network, groups, ties.nodes(), network_size, reader.listed()));
  FAIRSEED_ASSIGN_OR_RETURN(ties.people_columns(),
                            KeepTableColumns(table, layout, spec, ties.nodes()));
  return std::move(reader.memberships()).TakeGroups();
}

absl::StatusOr<std::vector<GroupInput>> GroupByAttributes(const Text& network, const LoadSpec& spec,
                                                          Ties& ties) {
  const Attributes& attributes = ties.node_attributes();
  if (attributes.names().empty()) {
    return Invalid("--group-by needs a table of nodes in --groups, because ", network.name,
                   " has no attributes of nodes");
  }
  const std::size_t node_count = ties.nodes().size();
  std::vector<std::string> names;
  std::vector<std::vector<std::string_view>> columns;
  std::vector<GroupCells> cells;
  for (const std::string& name : spec.group_by) {
    FAIRSEED_ASSIGN_OR_RETURN(const std::size_t column,
                              FindColumn(attributes.names(), name, network.name));
    names.push_back(ColumnName(name, attributes.names()[column]));
    FAIRSEED_ASSIGN_OR_RETURN(columns.emplace_back(), attributes.Values(column, node_count));
    TextSet values;
    for (const std::string_view value : columns.back()) values.emplace(value);
    FAIRSEED_ASSIGN_OR_RETURN(cells.emplace_back(),
                              GroupCells::Judge(network, spec, names.back(), values));
  }
  network.Note(DescribeColumns(names, spec.intersect));
  Memberships memberships(network);
  std::vector<std::vector<std::string_view>> answers(columns.size());
  for (Node node = 0; node < node_count; ++node) {
    FAIRSEED_RETURN_IF_ERROR(Poll(network.monitor, node));
    for (std::size_t i = 0; i < columns.size(); ++i)
      answers[i] = cells[i].Answers(columns[i][node]);
    FAIRSEED_RETURN_IF_ERROR(memberships.AddByColumns(node, names, answers, spec.intersect));
  }
  return std::move(memberships).TakeGroups();
}

}  // namespace fairseed
