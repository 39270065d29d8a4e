// Reads networks, groups and lists from files. input.proto gives the meaning of each field, and
// docs/input.md the rules. A file that cannot be opened or read is NotFound.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/base/monitor.h"
#include "lib/network/builder.h"
#include "lib/read/memory/columns.h"

namespace fairseed {

struct FileSpec {
  std::string path;
  std::optional<std::string_view> content;  // Borrowed for the length of the call.
  std::string encoding;
  std::string delimiter;
  std::optional<bool> header;
  std::string sheet;
  std::optional<MemoryTable> table;
  std::optional<MemoryGraph> graph;
};

struct TriggeringRow {
  std::string_view node;
  double probability = 0;
  std::vector<std::string_view> sources;
};

enum class NetworkFormat {
  kDetect,
  kEdgeList,
  kAdjacencyMatrix,
  kGraphMl,
  kGml,
  kPajek,
  kMatrixMarket,
  kAdjacencyList,
  kDl,
  kGexf,
  kNodeLink,
};

enum class GroupsFormat { kDetect, kPairs, kNodeTable, kLines, kNamedLines };

struct LoadSpec {
  FileSpec edges;
  NetworkFormat format = NetworkFormat::kDetect;
  std::optional<FileSpec> groups;
  GroupsFormat groups_format = GroupsFormat::kDetect;
  std::vector<std::string> group_by;
  bool intersect = false;
  std::optional<bool> undirected;
  DiffusionSettings diffusion;
  bool largest_component = false;
  std::string source_column;
  std::vector<std::string> target_columns;
  std::string tie_column;
  std::string relation;
  std::vector<std::string> missing;
  std::string split;
  std::string ids_within;
  bool reverse = false;
  std::vector<std::string_view> nodes;
  std::vector<TriggeringRow> triggering;
  std::vector<std::string> people_columns;
  std::vector<std::string> probability_columns;
  int threads = 0;
};

absl::StatusOr<CheckedNetwork> LoadNetwork(const LoadSpec& spec, Monitor& monitor);

struct LabelledValue {
  std::string label;
  double value = 0;
};

// One label a row, each with a number beside it when `with_values` is set.
absl::StatusOr<std::vector<LabelledValue>> LoadValues(const FileSpec& file, bool with_values,
                                                      Monitor& monitor,
                                                      const std::string& decimal_mark = "");

struct QuotaRow {
  std::string group;
  std::uint32_t least = 0;
  std::optional<std::uint32_t> most = {};
};

// Rows of a group, a least and a most. An empty cell is no limit.
absl::StatusOr<std::vector<QuotaRow>> LoadQuotas(const FileSpec& file, Monitor& monitor);

}  // namespace fairseed
