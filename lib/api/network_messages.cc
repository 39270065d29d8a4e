// Networks to and from messages and arrays.
#include <utility>

#include "lib/api/network_diffusion.h"
#include "lib/api/network_input.h"
#include "lib/api/network_operations.h"
#include "lib/api/network_parts.h"
#include "lib/api/options.h"
#include "lib/base/errors.h"
#include "lib/base/pages.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/report/network_tables.h"

namespace fairseed {
namespace {

template <typename Range>
auto ToVector(const Range& range) {
  return std::vector<typename Range::value_type>(range.begin(), range.end());
}

void AddArcs(const auto& sources, const auto& targets, const auto& probabilities,
             NetworkInput& input, Monitor& monitor) {
  Workers workers(input.threads, monitor);
  Append(input.sources, sources, workers);
  Append(input.targets, targets, workers);
  Append(input.probabilities, probabilities, workers);
}

absl::Status AddMemberships(const NetworkArrays& arrays, std::vector<GroupInput>& groups) {
  if (arrays.members.size() != arrays.groups.size()) {
    return Invalid("memberships need as many members as group indices");
  }
  const bool named = !groups.empty();
  for (std::size_t i = 0; i < arrays.groups.size(); ++i) {
    const std::size_t group = arrays.groups[i];
    if (named && group >= groups.size()) {
      return Invalid("the membership at index ", i, " names group index ", group,
                     ", but the settings name ", Counted(groups.size(), "group"));
    }
    if (!named && group >= arrays.groups.size()) {
      return Invalid("the membership at index ", i, " names group index ", group,
                     ", which leaves a group with no members; number groups from 0 without gaps");
    }
    if (group >= groups.size()) groups.resize(group + 1);
    groups[group].members.push_back(arrays.members[i]);
  }
  return absl::OkStatus();
}

}  // namespace

v1::Model ModelToMessage(Model model) {
  if (model == Model::kTriggering) return v1::MODEL_TRIGGERING;
  return model == Model::kLinearThreshold ? v1::MODEL_LINEAR_THRESHOLD
                                          : v1::MODEL_INDEPENDENT_CASCADE;
}

absl::StatusOr<MessageInput> InputFromMessage(const v1::Network& message, Monitor& monitor,
                                              int threads) {
  MessageInput input;
  NetworkInput& network = input.network;
  FAIRSEED_ASSIGN_OR_RETURN(network.diffusion, DiffusionFromMessage(message.diffusion()));
  FAIRSEED_ASSIGN_OR_RETURN(network.threads, api::ReadThreads(message.threads()));
  if (network.threads == 0) network.threads = threads;
  network.labels = ToVector(message.labels());
  network.node_count = message.node_count();
  AddArcs(message.sources(), message.targets(), message.probabilities(), network, monitor);
  network.undirected = message.undirected();
  AddNestedLists(message, input);
  return input;
}

void AddNestedLists(const v1::Network& message, MessageInput& input) {
  NetworkInput& network = input.network;
  for (const v1::Group& group : message.groups()) {
    network.groups.push_back({group.name(), ToVector(group.members())});
  }
  for (const v1::TriggeringDistribution& given : message.triggering()) {
    TriggeringInput& distribution = network.triggering.emplace_back();
    distribution.node = given.node();
    for (const v1::TriggeringSet& set : given.sets()) {
      distribution.sets.push_back({set.probability(), ToVector(set.sources())});
    }
  }
  for (const v1::PeopleColumn& column : message.people_columns())
    network.people_columns.push_back({column.name(), ToVector(column.cells())});
  for (const v1::ProbabilityColumn& column : message.probability_columns())
    input.probability_columns.push_back({column.name(), ToVector(column.probabilities())});
}

absl::StatusOr<CheckedNetwork> BuildWithColumns(MessageInput input, Monitor& monitor) {
  NetworkInput& network = input.network;
  if (input.probability_columns.empty()) return BuildNetwork(std::move(network), monitor);
  FAIRSEED_ASSIGN_OR_RETURN(CheckedNetwork checked, BuildNetwork(network, monitor));
  network.diffusion.probability.clear();
  for (ProbabilityColumn& column : input.probability_columns) {
    network.probabilities = std::move(column.probabilities);
    const absl::StatusOr<CheckedNetwork> other = BuildNetwork(network, monitor);
    if (absl::IsInvalidArgument(other.status()))
      return Invalid("the column ", Quoted(column.name), ": ", other.status().message());
    FAIRSEED_RETURN_IF_ERROR(other.status());
    FAIRSEED_RETURN_IF_ERROR(KeepProbabilities(column.name, other->network, checked.network));
  }
  return checked;
}

absl::StatusOr<DiffusionSettings> DiffusionFromMessage(const v1::Diffusion& message) {
  if (!v1::Model_IsValid(message.model()) || !v1::RepeatedArcs_IsValid(message.repeated_arcs())) {
    return absl::UnimplementedError(
        "diffusion has a model or rule that this version does not know");
  }
  DiffusionSettings settings;
  for (const Model model :
       {Model::kIndependentCascade, Model::kLinearThreshold, Model::kTriggering}) {
    if (ModelToMessage(model) == message.model()) settings.model = model;
  }
  settings.probability = message.probability();
  settings.probability_rng_seed = message.probability_rng_seed();
  settings.normalize_weights = message.normalize_weights();
  static_assert(static_cast<int>(RepeatedArcs::kRefuse) == v1::RepeatedArcs_MAX);
  settings.repeated_arcs = static_cast<RepeatedArcs>(message.repeated_arcs());
  return settings;
}

absl::StatusOr<CheckedNetwork> NetworkFromArrays(const NetworkArrays& arrays,
                                                 const v1::Network& settings, Monitor& monitor) {
  FAIRSEED_ASSIGN_OR_RETURN(MessageInput whole, InputFromMessage(settings, monitor));
  NetworkInput& input = whole.network;
  if (!input.sources.empty() || !input.targets.empty() || !input.probabilities.empty()) {
    return Invalid("the settings may not hold arcs; the arrays give them");
  }
  if (input.node_count != 0 && input.node_count != arrays.node_count) {
    return Invalid("node_count is ", arrays.node_count, ", but the settings say ",
                   input.node_count);
  }
  input.node_count = arrays.node_count;
  AddArcs(arrays.sources, arrays.targets, arrays.probabilities, input, monitor);
  FAIRSEED_RETURN_IF_ERROR(AddMemberships(arrays, input.groups));
  return BuildWithColumns(std::move(whole), monitor);
}

absl::StatusOr<CheckedNetwork> NetworkFromMessage(const v1::Network& message, Monitor& monitor,
                                                  int threads) {
  FAIRSEED_ASSIGN_OR_RETURN(MessageInput input, InputFromMessage(message, monitor, threads));
  return BuildWithColumns(std::move(input), monitor);
}

void MeasureNetwork(const CheckedNetwork& checked, v1::Inspection& inspection) {
  const Network& network = checked.network;
  inspection.set_node_count(network.node_count());
  inspection.set_arc_count(static_cast<std::uint32_t>(network.graph.arc_count()));
  inspection.set_group_count(static_cast<std::uint32_t>(network.groups.size()));
  inspection.set_model(ModelToMessage(network.model));
  inspection.set_fingerprint(checked.fingerprint);
  const Measures& measures = checked.measures;
  inspection.set_ungrouped_node_count(measures.ungrouped_count);
  inspection.set_isolated_node_count(measures.isolated_count);
  inspection.set_min_probability(measures.least_probability);
  inspection.set_mean_probability(measures.mean_probability);
  inspection.set_max_probability(measures.greatest_probability);
}

void InspectNetwork(const CheckedNetwork& checked, v1::Inspection& inspection) {
  MeasureNetwork(checked, inspection);
  const Groups& groups = checked.network.groups;
  inspection.mutable_groups()->Reserve(static_cast<int>(groups.size()));
  for (std::size_t group = 0; group < groups.size(); ++group) {
    v1::GroupSize& entry = *inspection.add_groups();
    entry.set_name(groups.names[group]);
    entry.set_size(static_cast<std::uint32_t>(groups.members[group].size()));
  }
  const Remarks& remarks = checked.remarks;
  for (const std::string& warning : remarks.warnings) inspection.add_warnings(warning);
  for (const std::string& note : remarks.notes) inspection.add_notes(note);

  v1::Reading& reading = *inspection.mutable_reading();
  reading.set_layout(remarks.layout);
  for (const std::string& tie : remarks.first_ties) reading.add_first_ties(tie);
  for (const std::string& reason : remarks.left_out) reading.add_left_out(reason);
  for (const std::string& label : remarks.no_answer) reading.add_no_answer(label);
  reading.set_component_count(checked.measures.component_count);
  for (const Node size : checked.measures.largest_component_sizes)
    reading.add_component_sizes(size);
}

void NetworkToMessage(const Network& network, v1::Network& message) {
  for (const NetworkPart& part : PartsOf(network)) AddPart(network, part, message);
}

absl::StatusOr<v1::NetworkTables> NetworkToTables(const Network& network, Monitor& monitor) {
  FAIRSEED_ASSIGN_OR_RETURN(Tables tables, WriteTables(network, monitor));
  v1::NetworkTables message;
  message.set_edges_csv(std::move(tables.edges));
  message.set_groups_csv(std::move(tables.groups));
  return message;
}

}  // namespace fairseed
