#include "lib/api/problem.h"

#include <optional>
#include <vector>

#include "absl/strings/str_cat.h"
#include "lib/api/labels.h"
#include "lib/api/quotas.h"
#include "lib/api/scenarios.h"
#include "lib/base/errors.h"
#include "lib/base/from_text.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/read/groups/people_columns.h"

namespace fairseed::api {
namespace {

using LabelledValues = google::protobuf::RepeatedPtrField<v1::LabelledValue>;

constexpr std::string_view kWelfarePrefix = "welfare:";

// Protobuf writes -0 but not 0, and equal problems must have equal bytes.
double WithoutNegativeZero(double value) { return value == 0 ? 0 : value; }

// A value for each of `count` nodes or groups, or none at all when the list is empty.
template <typename Find>
absl::StatusOr<std::vector<std::optional<double>>> ReadValuesByIndex(const Network& network,
                                                                     const LabelledValues& list,
                                                                     std::size_t count, Find find,
                                                                     const char* where) {
  std::vector<std::optional<double>> values(list.empty() ? 0 : count);
  for (const v1::LabelledValue& entry : list) {
    FAIRSEED_ASSIGN_OR_RETURN(const std::uint32_t index, find(network, entry.label(), where));
    if (values[index].has_value() && values[index] != entry.value()) {
      return Invalid(where, ": ", Quoted(entry.label()), " is given two different values");
    }
    values[index] = WithoutNegativeZero(entry.value());
  }
  return values;
}

absl::StatusOr<std::vector<double>> ReadTargets(const Network& network,
                                                const LabelledValues& list) {
  FAIRSEED_ASSIGN_OR_RETURN(
      const auto given,
      ReadValuesByIndex(network, list, network.groups.size(), FindGroup, "targets"));
  std::vector<double> targets;
  for (const std::optional<double>& target : given) {
    if (!target) {
      return Invalid("targets: group ", Quoted(network.groups.names[targets.size()]),
                     " has no target");
    }
    targets.push_back(*target);
  }
  return targets;
}

// From the list called `name`, or from the column that stands in its place.
absl::StatusOr<std::vector<std::optional<double>>> ReadNodeValues(const Network& network,
                                                                  const LabelledValues& list,
                                                                  const char* name,
                                                                  const std::string& column,
                                                                  const std::string& decimal_mark) {
  if (column.empty()) return ReadValuesByIndex(network, list, network.node_count(), FindNode, name);
  if (!list.empty())
    return Invalid(name, " is given both as a list and as the column ", Quoted(column));
  return ColumnNumbers(network, column, decimal_mark);
}

absl::StatusOr<std::vector<Node>> ReadCandidates(const Network& network,
                                                 const v1::Problem& message) {
  const std::string& column = message.candidates_column();
  if (column.empty()) return FindNodes(network, message.candidates(), "candidates");
  if (!message.candidates().empty())
    return Invalid("candidates is given both as a list and as the column ", Quoted(column));
  return MarkedNodes(network, column);
}

absl::Status ReadObjective(std::string_view text, Problem& problem) {
  problem.leximin = text == "leximin";
  if (text.empty() || text == "maximin" || problem.leximin) return absl::OkStatus();
  double alpha = 0;
  if (!text.starts_with(kWelfarePrefix) || !FromText(text.substr(kWelfarePrefix.size()), alpha)) {
    return Invalid("objective is ", Quoted(text),
                   ", but must be maximin, leximin or welfare:ALPHA, as in welfare:0");
  }
  problem.welfare = WithoutNegativeZero(alpha);
  return absl::OkStatus();
}

void WriteNodeValues(const Network& network, std::span<const std::optional<double>> values,
                     LabelledValues& list) {
  for (std::size_t node = 0; node < values.size(); ++node) {
    if (const auto& value = values[node]) WriteValue(network.labels[node], *value, *list.Add());
  }
}

// The fields that `evaluate` takes. What `stated` has replaces all of `stored`'s ways to say it.
v1::Problem MeasuredFields(const v1::Problem& stored, const v1::Problem& stated) {
  const auto from = [&](const auto&... fields) -> const v1::Problem& {
    return (fields.empty() && ...) ? stored : stated;
  };
  v1::Problem fields;
  fields.set_objective(from(stated.objective()).objective());
  *fields.mutable_already() = from(stated.already()).already();
  const v1::Problem& acceptance =
      stated.acceptance() != 0 ? stated
                               : from(stated.acceptance_by_node(), stated.acceptance_column());
  fields.set_acceptance(acceptance.acceptance());
  *fields.mutable_acceptance_by_node() = acceptance.acceptance_by_node();
  fields.set_acceptance_column(acceptance.acceptance_column());
  const v1::Problem& weights = from(stated.node_weights(), stated.node_weights_column());
  *fields.mutable_node_weights() = weights.node_weights();
  fields.set_node_weights_column(weights.node_weights_column());
  const v1::Problem& quotas = from(stated.quotas(), stated.quotas_column());
  *fields.mutable_quotas() = quotas.quotas();
  fields.set_quotas_column(quotas.quotas_column());
  *fields.mutable_scenario() = from(stated.scenario()).scenario();
  fields.set_decimal_mark(from(stated.decimal_mark()).decimal_mark());
  return fields;
}

}  // namespace

absl::StatusOr<Problem> ReadMeasuredProblem(const Network& network, const v1::Problem& stored,
                                            const v1::Problem& stated, int threads) {
  if (MeasuredFields({}, stated).ByteSizeLong() != stated.ByteSizeLong()) {
    return Invalid("of a problem, evaluate takes only objective, already, acceptance, ",
                   "node_weights, quotas and scenario, with their columns");
  }
  return ReadProblem(network, MeasuredFields(stored, stated), threads);
}

absl::Status CheckFormatVersion(std::uint32_t version, const char* kind) {
  if (version <= kFormatVersion) return absl::OkStatus();
  return absl::UnimplementedError(absl::StrCat("the ", kind, " has format_version ", version,
                                               ", and this library reads up to ", kFormatVersion));
}

absl::StatusOr<Problem> ReadProblem(const Network& network, const v1::Problem& message,
                                    int threads) {
  FAIRSEED_RETURN_IF_ERROR(CheckFormatVersion(message.format_version(), "problem"));
  Problem problem;
  problem.k = WithoutNegativeZero(message.k());
  problem.k_in_expectation = message.k_in_expectation();
  FAIRSEED_ASSIGN_OR_RETURN(problem.candidates, ReadCandidates(network, message));
  FAIRSEED_ASSIGN_OR_RETURN(problem.exclude, FindNodes(network, message.exclude(), "exclude"));
  FAIRSEED_ASSIGN_OR_RETURN(problem.include, FindNodes(network, message.include(), "include"));
  const std::string& mark = message.decimal_mark();
  FAIRSEED_ASSIGN_OR_RETURN(problem.costs, ReadNodeValues(network, message.costs(), "costs",
                                                          message.costs_column(), mark));
  problem.budget = WithoutNegativeZero(message.budget());
  if (message.has_deadline()) problem.deadline = message.deadline();
  FAIRSEED_ASSIGN_OR_RETURN(problem.targets, ReadTargets(network, message.targets()));
  problem.group_rationality = message.group_rationality();
  problem.ex_post_floor = WithoutNegativeZero(message.ex_post_floor());
  problem.min_spread = WithoutNegativeZero(message.min_spread());
  FAIRSEED_RETURN_IF_ERROR(ReadObjective(message.objective(), problem));
  FAIRSEED_ASSIGN_OR_RETURN(problem.already, FindNodes(network, message.already(), "already"));
  problem.acceptance = WithoutNegativeZero(message.acceptance());
  FAIRSEED_ASSIGN_OR_RETURN(problem.acceptance_by_node,
                            ReadNodeValues(network, message.acceptance_by_node(), "acceptance",
                                           message.acceptance_column(), mark));
  FAIRSEED_ASSIGN_OR_RETURN(problem.node_weights,
                            ReadNodeValues(network, message.node_weights(), "node_weights",
                                           message.node_weights_column(), mark));
  FAIRSEED_ASSIGN_OR_RETURN(problem.quotas, ReadQuotas(network, message));
  FAIRSEED_ASSIGN_OR_RETURN(problem.scenarios, ReadScenarios(network, message, threads));
  return problem;
}

void WriteProblem(const Network& network, const Problem& problem, v1::Problem& message) {
  message.set_format_version(kFormatVersion);
  message.set_k(problem.k);
  message.set_k_in_expectation(problem.k_in_expectation);
  WriteLabels(network, problem.candidates, *message.mutable_candidates());
  WriteLabels(network, problem.exclude, *message.mutable_exclude());
  WriteLabels(network, problem.include, *message.mutable_include());
  WriteNodeValues(network, problem.costs, *message.mutable_costs());
  message.set_budget(problem.budget);
  if (problem.deadline) message.set_deadline(*problem.deadline);
  for (std::size_t group = 0; group < problem.targets.size(); ++group) {
    WriteValue(network.groups.names[group], problem.targets[group], *message.add_targets());
  }
  message.set_group_rationality(problem.group_rationality);
  message.set_ex_post_floor(problem.ex_post_floor);
  message.set_min_spread(problem.min_spread);
  if (problem.leximin) message.set_objective("leximin");
  if (problem.welfare)
    message.set_objective(std::string(kWelfarePrefix) + NumberText(*problem.welfare));
  WriteLabels(network, problem.already, *message.mutable_already());
  message.set_acceptance(problem.acceptance);
  WriteNodeValues(network, problem.acceptance_by_node, *message.mutable_acceptance_by_node());
  WriteNodeValues(network, problem.node_weights, *message.mutable_node_weights());
  for (const Quota& quota : problem.quotas) WriteQuota(network, quota, *message.add_quotas());
  for (const Scenario& scenario : problem.scenarios) message.add_scenario(scenario.name);
}

}  // namespace fairseed::api
