#include "lib/api/operations.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "lib/api/checksum.h"
#include "lib/api/chosen_network.h"
#include "lib/api/comparison_csv.h"
#include "lib/api/network_operations.h"
#include "lib/api/options.h"
#include "lib/api/problem.h"
#include "lib/api/results.h"
#include "lib/api/stored.h"
#include "lib/api/strategy.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/operations/operations.h"

namespace fairseed::api {
namespace {

constexpr std::uint32_t kDefaultFrontierPoints = 6;
constexpr std::uint32_t kMostFrontierPoints = 100;

// For any request with a problem and options.
absl::StatusOr<Task> ReadTask(const CheckedNetwork* handle, const auto& request, Monitor& monitor,
                              CheckedNetwork& storage) {
  Task task;
  FAIRSEED_ASSIGN_OR_RETURN(task.options, ReadOptions(request.options()));
  FAIRSEED_ASSIGN_OR_RETURN(task.checked, ChooseNetwork(handle, request.problem(),
                                                        task.options.threads, monitor, storage));
  FAIRSEED_ASSIGN_OR_RETURN(task.problem,
                            ReadProblem(task.network(), request.problem(), task.options.threads));
  return task;
}

// By group of `network`, which need not be the solution's: 0 for a group that it does not name.
std::vector<double> StoredTargets(const Network& network, const v1::Solution& solution) {
  std::vector<double> targets(network.groups.size());
  const auto set = [&](const std::string& name, double target) {
    if (const auto group = FindLabel(network.groups.names, name)) targets[*group] = target;
  };
  // Those of group rationality are only in the evaluation, and hand-written ones in the problem.
  for (const auto& group : solution.evaluation().groups()) set(group.name(), group.target());
  for (const auto& target : solution.problem().targets()) set(target.label(), target.value());
  return targets;
}

// The targets by which the solution's objective goes: 0 for a group that it does not count.
std::vector<double> CountedTargets(const Network& network, const v1::Solution& solution) {
  std::vector<double> targets = StoredTargets(network, solution);
  for (double& target : targets) target = target > 0 && std::isfinite(target) ? target : 0;
  if (std::ranges::max(targets) == 0) targets.assign(targets.size(), 1);
  for (const std::string& name : solution.certificate().set_aside()) {
    if (const auto group = FindLabel(network.groups.names, name)) targets[*group] = 0;
  }
  return targets;
}

void WarnOfAnotherNetwork(const std::string& actual, const v1::Solution& solution,
                          v1::Evaluation& result) {
  const std::string& stored = solution.network().fingerprint();
  if (stored.empty() || stored == actual) return;
  *result.add_warnings() = absl::StrCat(
      "the solution was made for a different network (fingerprint ", Quoted(stored), ", not ",
      Quoted(actual), "): its ties, probabilities, model or groups differ, so its certificate ",
      "does not apply here");
}

}  // namespace

absl::Status Solve(const CheckedNetwork* handle, const v1::SolveRequest& request, Monitor& monitor,
                   v1::Solution& result) {
  CheckedNetwork storage;
  FAIRSEED_ASSIGN_OR_RETURN(const Task task, ReadTask(handle, request, monitor, storage));
  const Method method = ReadMethod(request.method());
  FAIRSEED_ASSIGN_OR_RETURN(
      const Solution solution,
      fairseed::Solve(task.network(), task.problem, method, task.options, monitor));
  return WriteSolution(task, method, solution, result);
}

absl::Status Evaluate(const CheckedNetwork* handle, const v1::EvaluateRequest& request,
                      Monitor& monitor, v1::Evaluation& result) {
  FAIRSEED_ASSIGN_OR_RETURN(const Options options, ReadOptions(request.options()));
  const v1::Solution& solution = request.solution();  // Empty when a bare strategy is given.
  if (request.has_solution()) FAIRSEED_RETURN_IF_ERROR(CheckSolution(solution));
  CheckedNetwork storage;
  FAIRSEED_ASSIGN_OR_RETURN(const CheckedNetwork* const checked,
                            ChooseNetwork(handle, request, options.threads, monitor, storage));
  const Network& network = checked->network;
  FAIRSEED_ASSIGN_OR_RETURN(
      const Strategy strategy,
      ReadStrategy(network, request.has_solution() ? solution.strategy() : request.strategy()));
  FAIRSEED_ASSIGN_OR_RETURN(
      Problem problem,
      ReadMeasuredProblem(network, solution.problem(), request.problem(), options.threads));
  if (solution.problem().has_deadline()) problem.deadline = solution.problem().deadline();
  if (request.has_deadline()) problem.deadline = request.deadline();
  problem.targets = CountedTargets(network, solution);

  FAIRSEED_ASSIGN_OR_RETURN(const Measured measured,
                            fairseed::Evaluate(network, strategy, problem, options, monitor));
  WriteEvaluation(network, measured, StoredTargets(network, solution), options.confidence, result);
  WarnOfAnotherNetwork(checked->fingerprint, solution, result);
  // The solution's optima belong to its own problem.
  const auto& stored = solution.evaluation().scenarios();
  if (request.problem().ByteSizeLong() == 0 && !request.has_deadline() &&
      solution.network().fingerprint() == checked->fingerprint) {
    for (int i = 0; i < std::min(stored.size(), result.scenarios_size()); ++i)
      result.mutable_scenarios(i)->set_optimum(stored[i].optimum());
  }
  return absl::OkStatus();
}

absl::Status Compare(const CheckedNetwork* handle, const v1::CompareRequest& request,
                     Monitor& monitor, v1::Comparison& result) {
  CheckedNetwork storage;
  FAIRSEED_ASSIGN_OR_RETURN(const Task task, ReadTask(handle, request, monitor, storage));
  std::vector<Method> methods;
  for (const int method : request.methods()) {
    methods.push_back(ReadMethod(static_cast<v1::Method>(method)));
  }
  if (methods.empty()) {
    methods = {Method::kLottery, Method::kFixedMaximin, Method::kSpread, Method::kMyopic,
               Method::kUniform};
  }
  std::vector<double> budgets(request.budgets().begin(), request.budgets().end());
  if (budgets.empty()) {
    budgets.push_back(task.problem.costs.empty() ? task.problem.k : task.problem.budget);
  }

  FAIRSEED_ASSIGN_OR_RETURN(
      const std::vector<ComparisonRow> rows,
      fairseed::Compare(task.network(), task.problem, methods, budgets, task.options, monitor));
  for (const ComparisonRow& row : rows) WriteComparisonRow(row, *result.add_rows());
  result.set_csv(ComparisonCsv(result));
  result.set_checksum(Checksum(result));
  return absl::OkStatus();
}

absl::Status TraceFrontier(const CheckedNetwork* handle, const v1::FrontierRequest& request,
                           Monitor& monitor, v1::Frontier& result) {
  const std::uint32_t count =
      request.point_count() == 0 ? kDefaultFrontierPoints : request.point_count();
  if (count < 2 || count > kMostFrontierPoints) {
    return Invalid("point_count must be from 2 to ", kMostFrontierPoints, ", not ", count);
  }
  CheckedNetwork storage;
  FAIRSEED_ASSIGN_OR_RETURN(Task task, ReadTask(handle, request, monitor, storage));

  FAIRSEED_ASSIGN_OR_RETURN(
      const std::vector<Solution> points,
      fairseed::TraceFrontier(task.network(), task.problem, static_cast<int>(count), task.options,
                              monitor));
  for (const Solution& point : points) {
    task.problem.min_spread = point.min_spread;
    FAIRSEED_RETURN_IF_ERROR(WriteSolution(task, Method::kLottery, point, *result.add_points()));
  }
  return absl::OkStatus();
}

}  // namespace fairseed::api
