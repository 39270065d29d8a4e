// A checked network in canonical order: the one form that every algorithm reads.
#pragma once

#include <cstdint>
#include <numeric>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lib/base/rows.h"

namespace fairseed {

using Node = std::uint32_t;

enum class Model { kIndependentCascade, kLinearThreshold, kTriggering };

// Arcs by target, then by source, without self-loops or repeats; fewer than 2^32. An arc's number
// is its position in `sources.items`.
struct Graph {
  Rows<Node> sources;                 // Row v holds the in-neighbours of v.
  std::vector<double> probabilities;  // By arc; under triggering, the chance that it is live.

  Node node_count() const { return static_cast<Node>(sources.size()); }
  std::size_t arc_count() const { return sources.items.size(); }

  double MeanLiveArcsInto(Node node) const {
    return std::accumulate(probabilities.data() + sources.starts[node],
                           probabilities.data() + sources.starts[node + 1], 0.0);
  }
};

// Each node's distribution over sets of its incoming arcs. Outcomes are numbered in node order.
struct Triggering {
  Rows<double> probabilities;  // Row v holds the chances of v's outcomes; the rest is no arc.
  Rows<std::uint32_t> arcs;    // Row o holds the live arcs of outcome o, ascending.
};

// At least one group, none empty, with names in canonical order and members ascending.
struct Groups {
  std::vector<std::string> names;
  Rows<Node> members;

  std::size_t size() const { return members.size(); }
};

struct PeopleColumn {
  std::string name;
  std::vector<std::string> cells;  // By node.
};

struct ProbabilityColumn {
  std::string name;
  std::vector<double> probabilities;  // By arc.
};

struct Network {
  std::vector<std::string> labels;  // In canonical order.
  Graph graph;
  Model model = Model::kIndependentCascade;
  Triggering triggering;  // Empty under the other models.
  Groups groups;
  // No algorithm or fingerprint reads these: a problem may take its numbers from them.
  std::vector<PeopleColumn> people_columns;
  std::vector<ProbabilityColumn> probability_columns;  // By name.

  Node node_count() const { return graph.node_count(); }
};

// The canonical order: labels of digits alone come first, shorter before longer, and all else goes
// by bytes.
bool LabelBefore(std::string_view a, std::string_view b);

// The position of `label` among labels or group names in canonical order.
std::optional<std::uint32_t> FindLabel(const std::vector<std::string>& labels,
                                       std::string_view label);

}  // namespace fairseed
