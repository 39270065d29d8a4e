#include "lib/api/network_parts.h"

#include <algorithm>

#include "lib/api/network_diffusion.h"
#include "lib/network/builder.h"

namespace fairseed {
namespace {

constexpr std::size_t kNumbersInPart = 1 << 14;

template <typename Item, typename List>
void AddNumbers(std::span<const Item> numbers, List& list) {
  list.Add(numbers.data(), numbers.data() + numbers.size());
}

void AddTargets(const Rows<Node>& sources, const NetworkPart& part, v1::Network& message) {
  const auto after = std::ranges::upper_bound(sources.starts, part.begin);
  auto target = static_cast<Node>(after - sources.starts.begin() - 1);
  for (std::size_t arc = part.begin; arc < part.end; ++arc) {
    while (arc >= sources.starts[target + 1]) ++target;
    message.add_targets(target);
  }
}

void AddDistribution(const TriggeringInput& distribution, v1::Network& message) {
  v1::TriggeringDistribution& entry = *message.add_triggering();
  entry.set_node(distribution.node);
  for (const TriggeringSetInput& set : distribution.sets) {
    v1::TriggeringSet& outcome = *entry.add_sets();
    outcome.set_probability(set.probability);
    AddNumbers<Node>(set.sources, *outcome.mutable_sources());
  }
}

void AddItem(const Network& network, int field, std::size_t i, v1::Network& message) {
  if (field == v1::Network::kLabelsFieldNumber) {
    message.add_labels(network.labels[i]);
  } else if (field == v1::Network::kNodeCountFieldNumber) {
    message.set_node_count(network.node_count());
  } else if (field == v1::Network::kGroupsFieldNumber) {
    v1::Group& entry = *message.add_groups();
    entry.set_name(network.groups.names[i]);
    AddNumbers(network.groups.members[i], *entry.mutable_members());
  } else if (field == v1::Network::kDiffusionFieldNumber) {
    message.mutable_diffusion()->set_model(ModelToMessage(network.model));
  } else if (field == v1::Network::kTriggeringFieldNumber) {
    AddDistribution(DescribeTriggering(network, static_cast<Node>(i)), message);
  } else if (field == v1::Network::kPeopleColumnsFieldNumber) {
    const PeopleColumn& column = network.people_columns[i];
    v1::PeopleColumn& entry = *message.add_people_columns();
    entry.set_name(column.name);
    entry.mutable_cells()->Assign(column.cells.begin(), column.cells.end());
  } else {
    const ProbabilityColumn& column = network.probability_columns[i];
    v1::ProbabilityColumn& entry = *message.add_probability_columns();
    entry.set_name(column.name);
    AddNumbers<double>(column.probabilities, *entry.mutable_probabilities());
  }
}

}  // namespace

std::vector<NetworkPart> PartsOf(const Network& network) {
  std::vector<NetworkPart> parts;
  // The items hold about `number_count` numbers among them.
  const auto add = [&](int field, std::size_t item_count, std::size_t number_count) {
    const std::size_t step = kNumbersInPart * item_count / (item_count + number_count + 1) + 1;
    for (std::size_t begin = 0; begin < item_count; begin += step) {
      parts.push_back({field, begin, std::min(begin + step, item_count)});
    }
  };
  const std::size_t node_count = network.node_count();
  const std::size_t arc_count = network.graph.arc_count();
  const Triggering& triggering = network.triggering;
  const std::size_t people_columns = network.people_columns.size();
  const std::size_t arc_columns = network.probability_columns.size();
  add(v1::Network::kLabelsFieldNumber, node_count, node_count);
  add(v1::Network::kNodeCountFieldNumber, 1, 0);
  add(v1::Network::kSourcesFieldNumber, arc_count, 0);
  add(v1::Network::kTargetsFieldNumber, arc_count, 0);
  add(v1::Network::kProbabilitiesFieldNumber, network.model == Model::kTriggering ? 0 : arc_count,
      0);
  add(v1::Network::kGroupsFieldNumber, network.groups.size(), network.groups.members.items.size());
  add(v1::Network::kDiffusionFieldNumber, 1, 0);
  add(v1::Network::kTriggeringFieldNumber, triggering.probabilities.size(),
      triggering.arcs.items.size());
  add(v1::Network::kPeopleColumnsFieldNumber, people_columns, people_columns * node_count);
  add(v1::Network::kProbabilityColumnsFieldNumber, arc_columns, arc_columns * arc_count);
  return parts;
}

void AddPart(const Network& network, const NetworkPart& part, v1::Network& message) {
  const Graph& graph = network.graph;
  const auto slice = [&](const auto& items) {
    return std::span(items).subspan(part.begin, part.end - part.begin);
  };
  if (part.field == v1::Network::kSourcesFieldNumber) {
    AddNumbers(slice(graph.sources.items), *message.mutable_sources());
  } else if (part.field == v1::Network::kTargetsFieldNumber) {
    AddTargets(graph.sources, part, message);
  } else if (part.field == v1::Network::kProbabilitiesFieldNumber) {
    AddNumbers(slice(graph.probabilities), *message.mutable_probabilities());
  } else {
    for (std::size_t i = part.begin; i < part.end; ++i) AddItem(network, part.field, i, message);
  }
}

}  // namespace fairseed
