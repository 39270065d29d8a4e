// Checks triggering distributions and puts their outcomes in canonical order.
#include <algorithm>
#include <cstdint>
#include <utility>

#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/network/builder_steps.h"
#include "lib/network/probability_rule.h"

namespace fairseed {
namespace {

// An outcome: its live arcs and its chance.
using LiveSet = std::pair<std::vector<std::uint32_t>, double>;

absl::StatusOr<std::vector<std::uint32_t>> LiveArcs(const Draft& draft, Node node,
                                                    const TriggeringSetInput& set) {
  const Rows<Node>& sources = draft.network.graph.sources;
  const std::vector<std::string>& labels = draft.network.labels;
  const std::span<const Node> row = sources[node];
  std::vector<std::uint32_t> arcs;
  for (const Node listed : set.sources) {
    const Node source = draft.rank[listed];
    const auto found = std::ranges::lower_bound(row, source);
    if (found == row.end() || *found != source) {
      return Invalid("a triggering set of ", Quoted(labels[node]), " holds ",
                     source == kDroppedNode ? "a node" : Quoted(labels[source]),
                     ", which is not one of its in-neighbours");
    }
    arcs.push_back(static_cast<std::uint32_t>(&*found - sources.items.data()));
  }
  std::ranges::sort(arcs);
  arcs.erase(std::unique(arcs.begin(), arcs.end()), arcs.end());
  return arcs;
}

// Sorted, and without those that change nothing.
absl::StatusOr<std::vector<LiveSet>> Outcomes(const Draft& draft, Node node,
                                              const TriggeringInput& distribution) {
  const std::string& label = draft.network.labels[node];
  std::vector<LiveSet> outcomes;
  double sum = 0;
  for (const TriggeringSetInput& set : distribution.sets) {
    if (!IsProbability(set.probability)) {
      return Invalid("a triggering set of ", Quoted(label), " has probability ",
                     NumberText(set.probability), ", which is not from 0 to 1");
    }
    sum += set.probability;
    FAIRSEED_ASSIGN_OR_RETURN(std::vector<std::uint32_t> arcs, LiveArcs(draft, node, set));
    if (set.probability > 0 && !arcs.empty()) {
      outcomes.emplace_back(std::move(arcs), set.probability);
    }
  }
  if (sum > 1 + kSumSlack) {
    return Invalid("the probabilities of the triggering sets of ", Quoted(label), " sum to ",
                   NumberText(sum), ", which is more than 1");
  }
  std::ranges::sort(outcomes);
  return outcomes;
}

void AddOutcomes(const std::vector<LiveSet>& outcomes, Network& network) {
  const auto add = [](double& total, double chance) { total = std::min(1.0, total + chance); };
  Triggering& triggering = network.triggering;
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    if (i == 0 || outcomes[i].first != outcomes[i - 1].first) {
      triggering.arcs.AddRow(outcomes[i].first);
      triggering.probabilities.items.push_back(0);
    }
    add(triggering.probabilities.items.back(), outcomes[i].second);
  }
  const std::size_t first = triggering.probabilities.starts.back();
  for (std::size_t outcome = first; outcome < triggering.arcs.size(); ++outcome) {
    for (const std::uint32_t arc : triggering.arcs[outcome]) {
      add(network.graph.probabilities[arc], triggering.probabilities.items[outcome]);
    }
  }
}

}  // namespace

absl::Status PrepareTriggering(Draft& draft) {
  NetworkInput& input = draft.input;
  const bool implies_arcs = input.sources.empty();
  for (const TriggeringInput& distribution : input.triggering) {
    std::vector<Node> sources;
    for (const TriggeringSetInput& set : distribution.sets) {
      sources.insert(sources.end(), set.sources.begin(), set.sources.end());
    }
    std::ranges::sort(sources);
    sources.erase(std::unique(sources.begin(), sources.end()), sources.end());
    const Node last = std::max(distribution.node, sources.empty() ? 0 : sources.back());
    if (last >= input.node_count) {
      return Invalid("a triggering distribution names node index ", last,
                     ", but indices run from 0 to ", input.node_count - 1);
    }
    if (!implies_arcs) continue;
    input.sources.insert(input.sources.end(), sources.begin(), sources.end());
    input.targets.resize(input.sources.size(), distribution.node);
  }
  return absl::OkStatus();
}

absl::Status BuildTriggering(Draft& draft) {
  Network& network = draft.network;
  std::vector<const TriggeringInput*> distributions(network.node_count());
  for (const TriggeringInput& distribution : draft.input.triggering) {
    const Node node = draft.rank[distribution.node];
    if (node == kDroppedNode) continue;
    if (distributions[node] != nullptr) {
      return Invalid("node ", Quoted(network.labels[node]), " has two triggering distributions");
    }
    distributions[node] = &distribution;
  }
  for (Node node = 0; node < network.node_count(); ++node) {
    FAIRSEED_RETURN_IF_ERROR(Poll(draft.workers.monitor(), node));
    if (distributions[node] != nullptr) {
      FAIRSEED_ASSIGN_OR_RETURN(const std::vector<LiveSet> outcomes,
                                Outcomes(draft, node, *distributions[node]));
      AddOutcomes(outcomes, network);
    }
    network.triggering.probabilities.EndRow();
  }
  return absl::OkStatus();
}

}  // namespace fairseed
