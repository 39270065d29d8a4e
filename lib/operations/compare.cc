// Measuring apart from any solve: one strategy, or those of several methods.
#include "lib/base/status_macros.h"
#include "lib/certificate/evaluate.h"
#include "lib/methods/catalogue.h"
#include "lib/operations/baseline.h"
#include "lib/operations/engine.h"
#include "lib/operations/operations.h"
#include "lib/operations/quota_breach.h"
#include "lib/plan/time.h"
#include "lib/problem/checks.h"
#include "lib/strategy/marginals.h"

namespace fairseed {
namespace {

// Times the square of the accuracy: a few tenths of a second at the default.
constexpr Work kEasyWorkApart = 3e4;
// Worlds serve a comparison when its work is at least this many blocks.
constexpr double kFewestCommonBlocks = 10;

// Strategies of calls with the same options are measured on the same samples.
Measured MeasureApart(Meter& meter, const Strategy& strategy, std::optional<Direction> direction) {
  Run& run = meter.run();
  const double accuracy = run.options().accuracy;
  Enter(stage::kEvaluationAlone, run);
  const Precision precision = {.groups = accuracy,
                               .everyone = accuracy,
                               .easy_work = kEasyWorkApart / (accuracy * accuracy),
                               .max_work = run.Allowance(work_share::kEvaluationAlone),
                               .risk = 1 - run.options().confidence,
                               .direction = direction};
  Evaluation evaluation =
      EvaluateStrategy(meter, strategy, precision, run.stream(Purpose::kEvaluation), run);
  return {std::move(evaluation), run.termination()};
}

absl::StatusOr<Measured> SolveAndMeasure(const Network& network, const Problem& problem,
                                         Method method, const Options& options, Monitor& monitor) {
  FAIRSEED_RETURN_IF_ERROR(CheckHonours(method, problem));
  Engine engine(network, problem, options, monitor);
  FAIRSEED_ASSIGN_OR_RETURN(const Campaign campaign, engine.Begin());
  FAIRSEED_ASSIGN_OR_RETURN(const Proposal proposal, Propose(method, campaign));
  // The direction must not depend on the strategy, or the samples would not be common.
  const bool forward = campaign.meter.max_side_by_side() > 0 &&
                       kFewestCommonBlocks * WorldBlock::TypicalWork(campaign.process) <
                           campaign.run.Allowance(work_share::kEvaluationAlone);
  return MeasureApart(campaign.meter, proposal.strategy,
                      forward ? BlockDirection(campaign.process,
                                               campaign.PrecisionFor(campaign.accuracy,
                                                                     work_share::kEvaluationAlone))
                              : Direction::kReverse);
}

}  // namespace

absl::StatusOr<Measured> Evaluate(const Network& network, const Strategy& strategy,
                                  const Problem& problem, const Options& options,
                                  Monitor& monitor) {
  const std::vector<double> chances = Marginals(strategy, network.node_count());
  std::vector<Node> invited;
  for (Node node = 0; node < chances.size(); ++node) {
    if (chances[node] > 0) invited.push_back(node);
  }
  Engine engine(network, problem, options, monitor);
  FAIRSEED_ASSIGN_OR_RETURN(Meter* const meter, engine.BeginMeasuring(invited));
  Measured measured = MeasureApart(*meter, strategy, std::nullopt);
  AddObjectiveFigures(
      meter->process(),
      {problem.welfare, problem.targets, std::vector<double>(problem.scenarios.size())},
      measured.evaluation);
  if (std::string breach = QuotaBreach(problem, strategy); !breach.empty())
    measured.warnings.push_back(std::move(breach));
  return measured;
}

absl::StatusOr<std::vector<ComparisonRow>> Compare(const Network& network, const Problem& problem,
                                                   std::span<const Method> methods,
                                                   std::span<const double> budgets,
                                                   const Options& options, Monitor& monitor) {
  std::vector<Problem> problems(budgets.size(), problem);
  for (std::size_t i = 0; i < budgets.size(); ++i) {
    (problem.costs.empty() ? problems[i].k : problems[i].budget) = budgets[i];
    FAIRSEED_RETURN_IF_ERROR(MakeBudget(network, problems[i]).status());
  }
  std::vector<ComparisonRow> rows;
  const auto steps = static_cast<double>(budgets.size() * (methods.size() + 1));
  double step = 0;
  const auto solve = [&](const Problem& one, Method method) {
    monitor.SetSpan(step / steps, (step + 1) / steps);
    ++step;
    return SolveAndMeasure(network, one, method, options, monitor);
  };
  for (std::size_t i = 0; i < budgets.size() && !monitor.CancelledAnywhere(); ++i) {
    Problem plain = problems[i];
    plain.targets.clear();
    plain.welfare.reset();
    plain.group_rationality = plain.leximin = false;
    plain.ex_post_floor = plain.min_spread = 0;
    FAIRSEED_ASSIGN_OR_RETURN(const Measured baseline, solve(plain, Method::kSpread));
    for (const Method method : methods) {
      if (monitor.CancelledAnywhere()) break;
      const bool known = method == Method::kSpread && CheckHonours(method, problems[i]).ok();
      const absl::StatusOr<Measured> measured = known ? baseline : solve(problems[i], method);
      ComparisonRow& row = rows.emplace_back();
      row.method = method;
      row.budget = budgets[i];
      if (measured.ok()) {
        row.measured = *measured;
        row.price_of_fairness = PriceOfFairness(baseline.evaluation, measured->evaluation);
      } else {
        row.refusal = std::string(measured.status().message());
      }
    }
  }
  if (rows.empty() && monitor.CancelledAnywhere())
    return absl::CancelledError("stopped before the first row of the comparison");
  return rows;
}

}  // namespace fairseed
