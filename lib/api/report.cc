#include "lib/api/report.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "lib/api/checksum.h"
#include "lib/api/chosen_network.h"
#include "lib/api/options.h"
#include "lib/api/sketch.h"
#include "lib/api/stored.h"
#include "lib/base/errors.h"
#include "lib/base/text.h"
#include "lib/report/objective_words.h"
#include "lib/report/people.h"
#include "lib/report/report.h"
#include "lib/report/summary.h"

namespace fairseed::api {
namespace {

using absl::StrCat;
using report::IntervalOf;
using report::Plan;

constexpr char kUnsealedSentences[] =
    "Unchecked: this file has no valid checksum, so anyone may have written its figures. Every "
    "figure on this page is only a claim.";

report::Headline ReadHeadline(const v1::Evaluation& evaluation) {
  return {IntervalOf(evaluation.ex_ante()), IntervalOf(evaluation.ex_post()),
          IntervalOf(evaluation.spread())};
}

// Sorting needs numbers, and a checksum is no proof that this library wrote them.
absl::Status CheckFigures(const v1::Solution& solution) {
  if (solution.evaluation().groups().empty()) {
    return Invalid("the solution has no evaluation to report on");
  }
  if (solution.has_baseline() &&
      !std::ranges::equal(solution.evaluation().groups(), solution.baseline().evaluation().groups(),
                          {}, &v1::GroupCoverage::name, &v1::GroupCoverage::name)) {
    return Invalid("the solution and its baseline have different groups");
  }
  double sum = 0;
  for (const auto* evaluation : {&solution.evaluation(), &solution.baseline().evaluation()}) {
    for (const auto& group : evaluation->groups()) sum += group.coverage().value() + group.target();
    for (const auto& outcome : evaluation->outcomes()) sum += outcome.least_coverage().value();
  }
  for (const auto& weight : solution.certificate().group_weights()) sum += weight.value();
  return std::isfinite(sum) ? absl::OkStatus()
                            : Invalid("the solution has a figure that is not a number");
}

std::vector<report::Group> ReadGroups(const v1::Solution& solution) {
  std::map<std::string_view, double> weights;
  for (const v1::LabelledValue& weight : solution.certificate().group_weights()) {
    weights[weight.label()] = weight.value();
  }
  std::vector<report::Group> groups;
  for (int i = 0; i < solution.evaluation().groups_size(); ++i) {
    const v1::GroupCoverage& group = solution.evaluation().groups(i);
    groups.push_back({group.name(), group.size(), IntervalOf(group.coverage()), std::nullopt,
                      group.target(), weights[group.name()]});
    if (solution.has_baseline()) {
      groups.back().baseline = IntervalOf(solution.baseline().evaluation().groups(i).coverage());
    }
  }
  std::ranges::stable_sort(groups, {}, [](const report::Group& group) {
    return std::pair(group.target > 0 ? group.coverage.value / group.target : HUGE_VAL,
                     group.coverage.value);
  });
  return groups;
}

std::vector<report::Outcome> ReadOutcomes(const v1::Evaluation& evaluation) {
  std::vector<report::Outcome> outcomes;
  for (const v1::Outcome& outcome : evaluation.outcomes()) {
    outcomes.push_back({outcome.probability(), IntervalOf(outcome.least_coverage())});
  }
  std::ranges::stable_sort(outcomes, {},
                           [](auto& outcome) { return outcome.least_coverage.value; });
  return outcomes;
}

std::vector<std::string> Conditions(const v1::Problem& problem) {
  std::vector<std::string> sentences;
  const auto say = [&](bool applies, const auto&... pieces) {
    if (applies) sentences.push_back(StrCat(pieces..., "."));
  };
  const auto names = [](const auto& labels) {
    return QuotedList({labels.begin(), labels.end()}, 20);
  };
  say(!problem.candidates().empty(), "Seeds come from a list of ",
      Counted(problem.candidates_size(), "candidate"));
  say(!problem.include().empty(), "Always chosen: ", names(problem.include()));
  say(!problem.exclude().empty(), "Never chosen: ", names(problem.exclude()));
  say(!problem.costs().empty(), "No set of seeds costs more than ", NumberText(problem.budget()));
  say(problem.has_deadline(), "Only those reached within ", Counted(problem.deadline(), "step"),
      " count");
  say(problem.group_rationality(),
      "Each group’s target is what it would reach alone with its share of the budget");
  say(problem.ex_post_floor() > 0, "Every set is to give every group at least ",
      100 * problem.ex_post_floor(), "%");
  say(problem.min_spread() > 0, "The expected number reached is to be at least ",
      problem.min_spread());
  std::ranges::move(report::SettingSentences(problem), std::back_inserter(sentences));
  return sentences;
}

std::vector<std::string> Warnings(const v1::Solution& solution) {
  std::vector<std::string> warnings;
  const char* cause = solution.termination() == v1::TERMINATION_TIME_LIMIT     ? "The time limit"
                      : solution.termination() == v1::TERMINATION_WORK_LIMIT   ? "The work limit"
                      : solution.termination() == v1::TERMINATION_MEMORY_LIMIT ? "The memory limit"
                      : solution.termination() == v1::TERMINATION_CANCELLED    ? "An interrupt"
                                                                               : nullptr;
  if (cause != nullptr) {
    warnings.push_back(StrCat(cause,
                              " cut this run short. Its figures hold, but a longer run "
                              "may find a better plan and narrower ranges."));
  }
  for (const auto* list : {&solution.warnings(), &solution.evaluation().warnings()}) {
    warnings.insert(warnings.end(), list->begin(), list->end());
  }
  return warnings;
}

std::vector<std::string> SolveArguments(const v1::Solution& solution, v1::Method method) {
  const v1::Problem& problem = solution.problem();
  const v1::Options& options = solution.options();
  std::vector<std::string> words;
  const auto add = [&](bool applies, std::initializer_list<std::string> more) {
    if (applies) words.insert(words.end(), more);
  };
  const auto number = [&](const char* flag, double value) {
    add(value > 0, {flag, NumberText(value)});
  };
  // One word with its flag, since a label may begin with a dash.
  const auto labels = [&](const char* flag, const auto& list) {
    std::string word = flag;
    for (int i = 0; i < list.size(); ++i) {
      absl::StrAppend(&word, i == 0 ? "=" : ",", absl::StrReplaceAll(list[i], {{",", "\\,"}}));
    }
    add(!list.empty(), {word});
  };
  add(problem.k() > 0, {"-k", NumberText(problem.k())});
  add(problem.k_in_expectation(), {"--k-in-expectation"});
  add(!problem.candidates().empty(), {"--candidates", "CANDIDATES"});
  labels("--include", problem.include());
  labels("--exclude", problem.exclude());
  add(!problem.costs().empty(), {"--costs", "COSTS", "--budget", NumberText(problem.budget())});
  add(problem.has_deadline(), {"--deadline", StrCat(problem.deadline())});
  add(problem.group_rationality(), {"--group-rationality"});
  add(!problem.group_rationality() && !problem.targets().empty(), {"--targets", "TARGETS"});
  number("--ex-post-floor", problem.ex_post_floor());
  number("--min-spread", problem.min_spread());
  add(!problem.objective().empty(), {"--objective", problem.objective()});
  labels("--already", problem.already());
  add(!problem.acceptance_by_node().empty(), {"--acceptance", "ACCEPTANCE"});
  if (problem.acceptance_by_node().empty()) number("--acceptance", problem.acceptance());
  add(!problem.node_weights().empty(), {"--node-weights", "WEIGHTS"});
  add(!problem.quotas().empty(), {"--quotas", "QUOTAS"});
  for (const std::string& rule : problem.scenario()) add(true, {"--scenario", rule});
  add(true,
      {"--method", Spelling(v1::Method_Name(method)), "--rng-seed", StrCat(options.rng_seed())});
  number("--accuracy", options.accuracy());
  number("--confidence", options.confidence());
  number("--work-limit", options.work_limit());
  add(options.memory_limit() > 0, {"--memory-limit", StrCat(options.memory_limit())});
  number("--time-limit", options.time_limit());
  add(options.eta() > 0 && options.eta() != Options().eta, {"--eta", NumberText(options.eta())});
  number("--guarantee-epsilon", options.guarantee_epsilon());
  return words;
}

std::vector<report::Fact> Record(const v1::Solution& solution) {
  const v1::Inspection& network = solution.network();
  const std::string model =
      absl::StrReplaceAll(Spelling(v1::Model_Name(network.model())), {{"-", " "}});
  return {{"Network", StrCat(Counted(network.node_count(), "node"), ", ",
                             Counted(network.arc_count(), "arc"), ", ", model, " model")},
          {"Network fingerprint", network.fingerprint()},
          {"Problem fingerprint", solution.problem_fingerprint()},
          {"Solution checksum", solution.checksum().empty() ? "none" : solution.checksum()},
          {"Solution digest", Digest(solution)},
          {"Solved with", "fairseed " + solution.library_version()}};
}

absl::Status ReportSolution(const CheckedNetwork* handle, const v1::ReportRequest& request,
                            Monitor& monitor, v1::Report& result) {
  const v1::Solution& solution = request.solution();
  FAIRSEED_RETURN_IF_ERROR(CheckSolution(solution));
  FAIRSEED_RETURN_IF_ERROR(CheckFigures(solution));
  CheckedNetwork storage;
  FAIRSEED_ASSIGN_OR_RETURN(const CheckedNetwork* const network,
                            NetworkOfSolution(handle, request, /*threads=*/0, monitor, storage));
  const auto& sets = solution.strategy().lottery().sets();
  const v1::Certificate& certificate = solution.certificate();

  Plan plan;
  plan.title = request.title().empty() ? "Seeding plan" : request.title();
  plan.set_count = sets.size();
  plan.equal_sizes = std::ranges::all_of(
      sets, [&](auto& set) { return set.seeds_size() == sets[0].seeds_size(); });
  plan.node_count = solution.network().node_count();
  plan.headline = ReadHeadline(solution.evaluation());
  if (solution.has_baseline()) plan.baseline = ReadHeadline(solution.baseline().evaluation());
  plan.groups = ReadGroups(solution);
  plan.people = report::PeopleByChance(solution.strategy());
  plan.outcomes = ReadOutcomes(solution.evaluation());
  if (certificate.objective() == v1::OBJECTIVE_TARGET_RATIO) plan.aim = Plan::Aim::kTargetRatio;
  if (certificate.objective() == v1::OBJECTIVE_SPREAD) plan.aim = Plan::Aim::kSpread;
  plan.pledge = report::PledgeOf(solution);
  plan.listings = report::ObjectiveListings(solution);
  plan.counts_decliners =
      solution.problem().acceptance() > 0 || !solution.problem().acceptance_by_node().empty();
  plan.has_scenarios = !solution.problem().scenario().empty();
  plan.confidence = certificate.confidence();
  plan.lower_bound = certificate.lower_bound();
  plan.optimum_upper_bound = certificate.optimum_upper_bound();
  plan.ratio = certificate.ratio();
  plan.repeatable = solution.termination() != v1::TERMINATION_TIME_LIMIT &&
                    solution.termination() != v1::TERMINATION_CANCELLED;
  plan.conditions = Conditions(solution.problem());
  plan.warnings = Warnings(solution);
  plan.sealed = !solution.checksum().empty();
  if (plan.sealed) {
    plan.alternatives = report::WeighAlternatives(solution);
  } else {
    plan.warnings.insert(plan.warnings.begin(), kUnsealedSentences);
    result.add_warnings(report::kUnsealedWarning);
  }
  if (network != nullptr) {
    FAIRSEED_ASSIGN_OR_RETURN(plan.sketch, SketchSolution(*network, solution, monitor));
  }
  plan.solve_arguments = SolveArguments(solution, solution.method());
  plan.fixed_arguments = SolveArguments(solution, v1::METHOD_FIXED_MAXIMIN);
  plan.record = Record(solution);

  result.set_html(report::Html(plan));
  result.set_groups_csv(report::GroupsCsv(plan));
  result.set_seeds_csv(report::SeedsCsv(plan));
  return absl::OkStatus();
}

void ReportOther(const auto& subject, report::Heading heading, bool sealed, v1::Report& result) {
  if (!sealed) {
    heading.warnings.insert(heading.warnings.begin(), kUnsealedSentences);
    result.add_warnings(report::kUnsealedWarning);
  }
  result.set_html(report::Html(subject, heading));
}

std::vector<std::string> Warnings(const v1::Frontier& frontier) {
  std::vector<std::string> warnings;
  for (const v1::Solution& point : frontier.points()) {
    for (std::string& warning : Warnings(point)) {
      if (std::ranges::count(warnings, warning) == 0) warnings.push_back(std::move(warning));
    }
  }
  return warnings;
}

}  // namespace

absl::Status Report(const CheckedNetwork* handle, const v1::ReportRequest& request,
                    Monitor& monitor, v1::Report& result) {
  const std::array others = {request.has_comparison(), request.has_frontier(),
                             request.has_tickets()};
  const auto other_count = std::ranges::count(others, true);
  if (other_count == 0) return ReportSolution(handle, request, monitor, result);
  if (other_count > 1 || request.has_solution()) return Invalid("a report is about one result");
  if (handle != nullptr || request.has_network()) {
    return Invalid("only the report of a solution draws a network");
  }
  const auto title = [&](const char* usual) {
    return request.title().empty() ? usual : request.title();
  };
  if (const v1::Comparison& comparison = request.comparison(); !comparison.rows().empty()) {
    ReportOther(comparison, {title("Methods compared"), {}}, IsSealed(comparison), result);
  } else if (const v1::Frontier& frontier = request.frontier(); !frontier.points().empty()) {
    ReportOther(frontier, {title("Fairness against reach"), Warnings(frontier)}, IsSealed(frontier),
                result);
  } else if (const v1::Tickets& tickets = request.tickets(); !tickets.ranges().empty()) {
    ReportOther(
        tickets,
        {title("Tickets for the draw"), {tickets.warnings().begin(), tickets.warnings().end()}},
        true, result);
  } else {
    return Invalid("the result to report on is empty");
  }
  return absl::OkStatus();
}

}  // namespace fairseed::api
