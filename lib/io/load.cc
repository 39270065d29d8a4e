#include "lib/io/load.h"

#include <charconv>
#include <fstream>
#include <map>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_split.h"
#include "lib/base/status_macros.h"
#include "lib/network/wording.h"

namespace fairseed {
namespace {

using Table = std::vector<std::vector<std::string>>;

// The rows below the header of a plain CSV file.
absl::StatusOr<Table> ReadTable(const FileSpec& file, std::size_t width) {
  std::string text(file.content.value_or(""));
  if (!file.content) {
    std::ifstream stream(file.path);
    if (!stream) return absl::NotFoundError("cannot open " + file.path);
    std::getline(stream, text, '\0');
  }
  Table table;
  for (const absl::string_view line : absl::StrSplit(text, '\n', absl::SkipEmpty())) {
    table.push_back(absl::StrSplit(line, ','));
    if (table.back().size() < width) return Invalid(file.path, ": a row is too short");
  }
  if (!table.empty()) table.erase(table.begin());
  return table;
}

absl::StatusOr<double> ParseNumber(const std::string& text) {
  double value = 0;
  const char* end = text.data() + text.size();
  if (text.empty() || std::from_chars(text.data(), end, value).ptr != end) {
    return Invalid(Quoted(text), " is not a number");
  }
  return value;
}

}  // namespace

absl::StatusOr<CheckedNetwork> LoadNetwork(const LoadSpec& spec, Monitor& monitor) {
  NetworkInput input;
  input.diffusion = spec.diffusion;
  input.undirected = spec.undirected.value_or(false);
  input.largest_component = spec.largest_component;
  absl::flat_hash_map<std::string, Node> nodes;
  const auto node = [&](const std::string& label) {
    const auto [entry, added] = nodes.emplace(label, nodes.size());
    if (added) input.labels.push_back(label);
    return entry->second;
  };
  const bool has_rule = !spec.diffusion.probability.empty();
  FAIRSEED_ASSIGN_OR_RETURN(const Table edges, ReadTable(spec.edges, has_rule ? 2 : 3));
  for (const auto& row : edges) {
    input.sources.push_back(node(row[0]));
    input.targets.push_back(node(row[1]));
    if (has_rule) continue;
    FAIRSEED_ASSIGN_OR_RETURN(input.probabilities.emplace_back(), ParseNumber(row[2]));
  }
  if (spec.groups) {
    FAIRSEED_ASSIGN_OR_RETURN(const Table pairs, ReadTable(*spec.groups, 2));
    std::map<std::string, std::vector<Node>> groups;
    for (const auto& row : pairs) groups[row[1]].push_back(node(row[0]));
    for (const auto& [name, members] : groups) input.groups.push_back({name, members});
  }
  return BuildNetwork(std::move(input), monitor);
}

absl::StatusOr<std::vector<LabelledValue>> LoadValues(const FileSpec& file, bool with_values,
                                                      Monitor& /*monitor*/) {
  FAIRSEED_ASSIGN_OR_RETURN(const Table table, ReadTable(file, with_values ? 2 : 1));
  std::vector<LabelledValue> values;
  for (const auto& row : table) {
    values.push_back({row[0], 0});
    if (!with_values) continue;
    FAIRSEED_ASSIGN_OR_RETURN(values.back().value, ParseNumber(row[1]));
  }
  return values;
}

}  // namespace fairseed
