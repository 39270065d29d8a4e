#include "lib/network/builder.h"

#include <algorithm>
#include <array>
#include <utility>

#include "lib/base/errors.h"
#include "lib/base/pages.h"
#include "lib/base/slices.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/network/builder_steps.h"
#include "lib/network/fingerprint.h"
#include "lib/network/limits.h"
#include "lib/network/probability_rule.h"

namespace fairseed {
namespace {

std::size_t CountMentions(const NetworkInput& input) {
  std::size_t count = input.labels.size() + input.sources.size() + input.targets.size();
  for (const GroupInput& group : input.groups) count += group.members.size();
  for (const TriggeringInput& distribution : input.triggering) {
    for (const TriggeringSetInput& set : distribution.sets) count += 1 + set.sources.size();
  }
  return count;
}

absl::Status CheckSizes(const NetworkInput& input) {
  if (input.node_count == 0) return Invalid("the network has no nodes");
  if (!input.labels.empty() && input.labels.size() != input.node_count) {
    return Invalid("node_count is ", input.node_count, ", but the network has ",
                   Counted(input.labels.size(), "label"));
  }
  const std::size_t arc_count = input.sources.size();
  if (input.targets.size() != arc_count) {
    return Invalid("the arcs have ", Counted(arc_count, "source"), " but ",
                   Counted(input.targets.size(), "target"));
  }
  if (!input.probabilities.empty() && input.probabilities.size() != arc_count) {
    return Invalid("the number of probabilities is ", input.probabilities.size(), " for ",
                   Counted(arc_count, "arc"));
  }
  if (arc_count * (input.undirected ? 2 : 1) > kMaxArcs) {
    return PastLimit("the network has more than the limit of ", kMaxArcs, " arcs");
  }
  return CheckNodeCount(input.node_count, CountMentions(input));
}

absl::StatusOr<Model> ChooseModel(const NetworkInput& input) {
  const bool has_sets = !input.triggering.empty();
  const bool has_rule = !input.diffusion.probability.empty();
  const bool has_values = !input.probabilities.empty();
  const Model model =
      input.diffusion.model.value_or(has_sets ? Model::kTriggering : Model::kIndependentCascade);
  if (has_sets != (model == Model::kTriggering)) {
    return Invalid(has_sets ? "triggering distributions need the triggering model"
                            : "the triggering model needs triggering distributions");
  }
  if (input.diffusion.normalize_weights && model != Model::kLinearThreshold) {
    return Invalid("--normalize-weights applies only to linear threshold (--model lt)");
  }
  if (has_sets && (has_rule || has_values)) {
    return Invalid("triggering distributions fix the arcs' probabilities; give no others");
  }
  if (has_rule && has_values) {
    return Invalid("the arcs have probabilities, and the rule ",
                   Quoted(input.diffusion.probability), " is given too; give only one");
  }
  if (!has_sets && !has_rule && !has_values && !input.sources.empty()) {
    return Invalid("the arcs have no probabilities; choose ", kRuleChoices);
  }
  return model;
}

absl::Status CheckArcs(const NetworkInput& input, Workers& workers) {
  const auto last_end = [&](std::size_t arc) {
    return std::max(input.sources[arc], input.targets[arc]);
  };
  const std::size_t arc = FindFirst(workers, input.sources.size(), [&](std::size_t i) {
    return last_end(i) >= input.node_count ||
           (!input.probabilities.empty() && !IsProbability(input.probabilities[i]));
  });
  if (arc == input.sources.size()) return absl::OkStatus();
  if (last_end(arc) >= input.node_count) {
    return Invalid(LocateArc(input, arc), " names node index ", last_end(arc),
                   ", but indices run from 0 to ", input.node_count - 1);
  }
  return Invalid(LocateArc(input, arc), ": the probability ", NumberText(input.probabilities[arc]),
                 " is not from 0 to 1");
}

void ReportUngrouped(CheckedNetwork& checked) {
  const Measures& measures = checked.measures;
  if (measures.ungrouped_count == 0) return;
  checked.remarks.warnings.push_back(absl::StrCat(
      "no group holds ", Counted(measures.ungrouped_count, "node"), ", such as ",
      Quoted(checked.network.labels[measures.first_ungrouped]),
      "; such nodes can be seeds and pass the word on, but count for no group's coverage"));
}

absl::Status BuildPeopleColumns(Draft& draft) {
  std::vector<PeopleColumn>& kept = draft.network.people_columns;
  for (PeopleColumn& given : draft.input.people_columns) {
    if (given.cells.size() != draft.rank.size()) {
      return Invalid("the column ", Quoted(given.name), " has ",
                     Counted(given.cells.size(), "cell"), " for ",
                     Counted(draft.rank.size(), "node"));
    }
    if (std::ranges::count(kept, given.name, &PeopleColumn::name) > 0)
      return Invalid("the column ", Quoted(given.name), " is given twice");
    kept.push_back({given.name, std::vector<std::string>(draft.network.node_count())});
    for (std::size_t node = 0; node < given.cells.size(); ++node) {
      if (draft.rank[node] != kDroppedNode)
        kept.back().cells[draft.rank[node]] = std::move(given.cells[node]);
    }
  }
  return absl::OkStatus();
}

}  // namespace

bool IsLarge(const Network& network) {
  return network.node_count() + network.graph.arc_count() >= 2 * Slices::kLeastSharedSteps;
}

TriggeringInput DescribeTriggering(const Network& network, Node node) {
  const Triggering& triggering = network.triggering;
  TriggeringInput distribution{node};
  std::size_t outcome = triggering.probabilities.starts[node];
  for (const double probability : triggering.probabilities[node]) {
    TriggeringSetInput& set = distribution.sets.emplace_back();
    set.probability = probability;
    for (const std::uint32_t arc : triggering.arcs[outcome++]) {
      set.sources.push_back(network.graph.sources.items[arc]);
    }
  }
  return distribution;
}

absl::Status CheckNodeCount(std::size_t node_count, std::size_t mention_count) {
  if (node_count > kMaxNodes) {
    return PastLimit(node_count, " nodes are more than the limit of ", kMaxNodes);
  }
  if (node_count > mention_count + kMaxUnmentionedNodes) {
    return PastLimit(node_count, " nodes are declared, and the limit on those that no label, arc ",
                     "or group mentions is ", kMaxUnmentionedNodes);
  }
  return absl::OkStatus();
}

std::string LocateArc(const NetworkInput& input, std::size_t arc) {
  return input.locate_arc ? input.locate_arc(arc) : absl::StrCat("the arc at index ", arc);
}

absl::StatusOr<CheckedNetwork> BuildNetwork(NetworkInput input, Monitor& monitor, Remarks remarks) {
  if (input.node_count == 0) input.node_count = input.labels.size();
  FAIRSEED_RETURN_IF_ERROR(CheckSizes(input));
  FAIRSEED_ASSIGN_OR_RETURN(const Model model, ChooseModel(input));
  Workers workers(input.threads, monitor);
  FAIRSEED_RETURN_IF_ERROR(CheckArcs(input, workers));

  Draft draft{std::move(input), workers, std::move(remarks)};
  draft.network.model = model;
  FAIRSEED_RETURN_IF_ERROR(PrepareTriggering(draft));
  FAIRSEED_RETURN_IF_ERROR(BuildNodes(draft));
  FAIRSEED_RETURN_IF_ERROR(BuildArcs(draft));
  if (model == Model::kTriggering) FAIRSEED_RETURN_IF_ERROR(BuildTriggering(draft));
  FAIRSEED_RETURN_IF_ERROR(BuildGroups(draft));
  FAIRSEED_RETURN_IF_ERROR(BuildPeopleColumns(draft));
  Release(draft.rank);
  CheckedNetwork checked{std::move(draft.network), std::move(draft.remarks)};
  Appraise(checked, workers);
  ReportUngrouped(checked);
  return checked;
}

void Appraise(CheckedNetwork& checked, Workers& workers) {
  const Network& network = checked.network;
  Measures& measures = checked.measures;
  // The fingerprint is one chain that cannot be cut, so the other passes run beside it.
  const std::array<std::function<void()>, 5> passes = {
      [&] { checked.fingerprint = Fingerprint(network); },
      [&] { MeasureComponents(network.graph, measures); },
      [&] { MeasureProbabilities(network.graph, measures); },
      [&] { MeasureGroups(network, measures); },
      [&] {
        if (IsLarge(network)) ReturnFreePages();
      }};
  workers.ForEach(
      passes.size(), [&](std::size_t pass) { passes[pass](); },
      IsLarge(network) ? Workers::kAllThreads : 1);
}

absl::Status KeepProbabilities(const std::string& name, const Network& other, Network& network) {
  if (other.labels != network.labels || other.graph.sources != network.graph.sources) {
    return Invalid("the column ", Quoted(name), " gives other ties than the network has; give ",
                   "every tie a probability in it");
  }
  std::vector<ProbabilityColumn>& columns = network.probability_columns;
  const auto place = std::ranges::lower_bound(columns, name, {}, &ProbabilityColumn::name);
  if (place != columns.end() && place->name == name)
    return Invalid("the column ", Quoted(name), " is given twice");
  columns.insert(place, {name, other.graph.probabilities});
  return absl::OkStatus();
}

NetworkInput DescribeNetwork(const Network& network) {
  NetworkInput input;
  input.people_columns = network.people_columns;
  input.labels = network.labels;
  input.sources = network.graph.sources.items;
  input.targets.reserve(input.sources.size());
  for (Node node = 0; node < network.node_count(); ++node) {
    input.targets.resize(network.graph.sources.starts[node + 1], node);
  }
  input.diffusion.model = network.model;
  if (network.model == Model::kTriggering) {
    for (Node node = 0; node < network.triggering.probabilities.size(); ++node) {
      input.triggering.push_back(DescribeTriggering(network, node));
    }
  } else {
    input.probabilities = network.graph.probabilities;
  }
  for (std::size_t group = 0; group < network.groups.size(); ++group) {
    const std::span<const Node> members = network.groups.members[group];
    input.groups.push_back({network.groups.names[group], {members.begin(), members.end()}});
  }
  return input;
}

}  // namespace fairseed
