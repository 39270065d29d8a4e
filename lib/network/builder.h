// The one door to a Network: checks a plain description and puts it in canonical order.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/base/monitor.h"
#include "lib/base/workers.h"
#include "lib/network/measures.h"
#include "lib/network/network.h"

namespace fairseed {

// network.proto gives the meaning of each value and field below.
enum class RepeatedArcs { kMustAgree, kMax, kMean, kCombine, kRefuse };

struct DiffusionSettings {
  std::optional<Model> model;
  std::string probability;
  std::uint64_t probability_rng_seed = 0;
  bool normalize_weights = false;
  RepeatedArcs repeated_arcs = RepeatedArcs::kMustAgree;
};

struct GroupInput {
  std::string name;  // Default: the group's position.
  std::vector<Node> members;
};

struct TriggeringSetInput {
  double probability = 0;
  std::vector<Node> sources;
};

struct TriggeringInput {
  Node node = 0;
  std::vector<TriggeringSetInput> sets;
};

// Nodes are positions in `labels`, in any order.
struct NetworkInput {
  std::vector<std::string> labels;  // Default: "0", "1", ... up to `node_count`.
  std::size_t node_count = 0;       // Default: the number of labels.
  std::vector<Node> sources;
  std::vector<Node> targets;
  std::vector<double> probabilities;  // Empty when a rule or `triggering` gives them.
  bool undirected = false;
  std::vector<GroupInput> groups;  // Default: every node is its own group.
  std::vector<TriggeringInput> triggering;
  std::vector<PeopleColumn> people_columns;
  DiffusionSettings diffusion;
  bool largest_component = false;
  int threads = 0;  // 0 is one a core. The network is the same for any number.
  // Says where an arc came from, such as "ties.csv, line 7". Default: by its position.
  std::function<std::string(std::size_t arc)> locate_arc;
};

struct Remarks {
  std::vector<std::string> warnings;  // What was dropped, merged or looks wrong.
  std::vector<std::string> notes;     // How the input was understood.
  // As in the message Reading.
  std::string layout;
  std::vector<std::string> first_ties;
  std::vector<std::string> left_out;
  std::vector<std::string> no_answer;
};

struct CheckedNetwork {
  Network network;
  Remarks remarks;
  std::string fingerprint;  // Of `network`; kept, since every solution names it.
  Measures measures;
};

// Sets the fingerprint and the measures from the network.
void Appraise(CheckedNetwork& checked, Workers& workers);

// The result does not depend on the order of nodes, arcs, groups or members. New remarks follow
// the ones passed in.
absl::StatusOr<CheckedNetwork> BuildNetwork(NetworkInput input, Monitor& monitor,
                                            Remarks remarks = {});

// Keeps the probabilities of `other`, a network with the same arcs, as a column.
absl::Status KeepProbabilities(const std::string& name, const Network& other, Network& network);

// A directed description, with every probability written out, that builds the same network.
NetworkInput DescribeNetwork(const Network& network);

TriggeringInput DescribeTriggering(const Network& network, Node node);

// Whether a pass over it is worth starting threads for.
bool IsLarge(const Network& network);

// Refuses a declared node count that is past the limits, given how many times the input mentions
// any node.
absl::Status CheckNodeCount(std::size_t node_count, std::size_t mention_count);

}  // namespace fairseed
