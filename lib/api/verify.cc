#include "lib/api/verify.h"

#include <algorithm>

#include "lib/api/binary.h"
#include "lib/api/checksum.h"
#include "lib/api/chosen_network.h"
#include "lib/api/labels.h"
#include "lib/api/options.h"
#include "lib/api/problem.h"
#include "lib/api/results.h"
#include "lib/api/stored.h"
#include "lib/api/strategy.h"
#include "lib/operations/verify.h"

namespace fairseed::api {
namespace {

// An honest plan may already fail at its own risk, so the checker adds little to that.
constexpr double kCheckersConfidence = 0.99;
// Fine enough for the checker's intervals to fit inside the claimed ones.
constexpr double kCheckersFineness = 2;
constexpr double kCheckersFinest = 1e-4;

absl::StatusOr<Options> CheckersOptions(const v1::VerifyRequest& request) {
  FAIRSEED_ASSIGN_OR_RETURN(Options options, ReadOptions(request.options()));
  if (request.options().confidence() == 0) options.confidence = kCheckersConfidence;
  if (request.options().accuracy() == 0) {
    const double stated = request.solution().options().accuracy();
    if (stated > 0) options.accuracy = std::min(options.accuracy, stated);
    options.accuracy = std::max(options.accuracy / kCheckersFineness, kCheckersFinest);
  }
  return options;
}

Finding OfFingerprint(const char* subject, const std::string& claimed, const std::string& found,
                      const char* meaning) {
  if (claimed == found) return {subject, Verdict::kStands, "its fingerprint is " + found};
  if (claimed.empty()) return {subject, Verdict::kFails, "the solution has no fingerprint of it"};
  return {subject, Verdict::kFails,
          absl::StrCat("claimed the fingerprint ", Quoted(claimed), ", found ", Quoted(found), ": ",
                       meaning)};
}

Finding OfNetwork(const CheckedNetwork& checked, const v1::Solution& solution) {
  Finding finding =
      OfFingerprint("the network", solution.network().fingerprint(), checked.fingerprint,
                    "the ties, probabilities, model or groups differ");
  const Groups& groups = checked.network.groups;
  const auto& listed = solution.evaluation().groups();
  bool same = solution.network().node_count() == checked.network.node_count() &&
              std::ranges::equal(listed, groups.names, {}, &v1::GroupCoverage::name);
  for (int group = 0; same && group < listed.size(); ++group) {
    same = listed[group].size() == groups.members[group].size();
  }
  if (same || finding.verdict != Verdict::kStands) return finding;
  return {finding.subject, Verdict::kFails,
          "the solution lists other people or groups than it has"};
}

Estimate ClaimedEstimate(const v1::Estimate& message) {
  return {message.value(), message.lower(), message.upper()};
}

absl::StatusOr<Objective> ClaimedObjective(v1::Objective objective) {
  switch (objective) {
    case v1::OBJECTIVE_EX_ANTE:
      return Objective::kExAnte;
    case v1::OBJECTIVE_TARGET_RATIO:
      return Objective::kTargetRatio;
    case v1::OBJECTIVE_SPREAD:
      return Objective::kSpread;
    case v1::OBJECTIVE_WELFARE:
      return Objective::kWelfare;
    case v1::OBJECTIVE_SCENARIO_RATIO:
      return Objective::kScenarioRatio;
    default:
      return absl::UnimplementedError("this version cannot verify the certificate's objective");
  }
}

absl::StatusOr<std::vector<std::size_t>> ClaimedGroups(const Network& network,
                                                       const Labels& names) {
  std::vector<std::size_t> groups;
  for (const std::string& name : names) {
    FAIRSEED_ASSIGN_OR_RETURN(groups.emplace_back(), FindGroup(network, name, "its certificate"));
  }
  return groups;
}

absl::StatusOr<Solution> ReadClaims(const Network& network, const v1::Solution& message) {
  Solution claimed;
  FAIRSEED_ASSIGN_OR_RETURN(claimed.strategy, ReadStrategy(network, message.strategy()));
  const v1::Evaluation& figures = message.evaluation();
  claimed.evaluation.ex_ante = ClaimedEstimate(figures.ex_ante());
  claimed.evaluation.ex_post = ClaimedEstimate(figures.ex_post());
  claimed.evaluation.spread = ClaimedEstimate(figures.spread());
  for (const v1::GroupCoverage& group : figures.groups()) {
    claimed.evaluation.coverage.push_back(ClaimedEstimate(group.coverage()));
    claimed.targets.push_back(group.target());
  }
  for (const v1::ScenarioFigures& scenario : figures.scenarios()) {
    ScenarioFigures& read = claimed.evaluation.scenarios.emplace_back();
    read.ex_ante = ClaimedEstimate(scenario.ex_ante());
    read.value = ClaimedEstimate(scenario.value());
    read.optimum = scenario.optimum();
  }
  claimed.evaluation.equivalent_coverage = ClaimedEstimate(figures.equivalent_coverage());
  const v1::Certificate& stated = message.certificate();
  Certificate& certificate = claimed.certificate;
  FAIRSEED_ASSIGN_OR_RETURN(certificate.objective, ClaimedObjective(stated.objective()));
  certificate.lower_bound = stated.lower_bound();
  certificate.optimum_upper_bound = stated.optimum_upper_bound();
  certificate.ratio = stated.ratio();
  certificate.group_weights.resize(network.groups.size());
  for (const v1::LabelledValue& weight : stated.group_weights()) {
    FAIRSEED_ASSIGN_OR_RETURN(const auto group,
                              FindGroup(network, weight.label(), "its certificate"));
    if (weight.value() > 0) certificate.group_weights[group] = std::min(weight.value(), 1.0);
  }
  FAIRSEED_ASSIGN_OR_RETURN(certificate.set_aside, ClaimedGroups(network, stated.set_aside()));
  for (const v1::Level& level : stated.levels()) {
    FAIRSEED_ASSIGN_OR_RETURN(auto groups, ClaimedGroups(network, level.groups()));
    certificate.levels.push_back({std::move(groups), level.lower_bound()});
  }
  return claimed;
}

absl::StatusOr<Verification> Examine(const CheckedNetwork& checked, const v1::Solution& solution,
                                     const Options& options, Monitor& monitor) {
  const std::vector<Finding> papers = {
      OfNetwork(checked, solution),
      OfFingerprint("the problem", solution.problem_fingerprint(),
                    ProblemFingerprint(solution.network().fingerprint(), solution.problem()),
                    "its conditions were changed")};
  if (WorstVerdict(papers) == Verdict::kFails) return Verification{papers};
  const absl::StatusOr<Solution> claimed = ReadClaims(checked.network, solution);
  if (absl::IsInvalidArgument(claimed.status())) {
    Verification refusal{papers};
    refusal.findings.push_back(
        {"the plan", Verdict::kFails, std::string(claimed.status().message())});
    return refusal;
  }
  FAIRSEED_RETURN_IF_ERROR(claimed.status());
  FAIRSEED_ASSIGN_OR_RETURN(const Problem problem,
                            ReadProblem(checked.network, solution.problem(), options.threads));
  // The method is only a hint, so one from a later version does no harm.
  const Method method =
      v1::Method_IsValid(solution.method()) ? ReadMethod(solution.method()) : Method::kUniform;
  FAIRSEED_ASSIGN_OR_RETURN(
      Verification verification,
      fairseed::Verify(checked.network, problem, method, *claimed, options, monitor));
  verification.findings.insert(verification.findings.begin(), papers.begin(), papers.end());
  return verification;
}

v1::Verdict WriteVerdict(Verdict verdict) {
  if (verdict == Verdict::kStands) return v1::VERDICT_STANDS;
  return verdict == Verdict::kFails ? v1::VERDICT_FAILS : v1::VERDICT_UNCONFIRMED;
}

}  // namespace

absl::Status Verify(const CheckedNetwork* handle, const v1::VerifyRequest& request,
                    Monitor& monitor, v1::Verification& result) {
  const v1::Solution& solution = request.solution();
  if (!request.has_solution()) return Invalid("there is no solution to verify");
  FAIRSEED_RETURN_IF_ERROR(CheckSolution(solution));
  if (!solution.has_evaluation() || !solution.has_certificate()) {
    return Invalid("the solution has no figures to verify; measure it with evaluate");
  }
  if (!Parse(solution.problem().SerializeAsString(), *solution.problem().New(result.GetArena()))
           .ok()) {
    return absl::UnimplementedError("the solution's problem has a condition from a later version");
  }
  FAIRSEED_ASSIGN_OR_RETURN(const Options options, CheckersOptions(request));
  CheckedNetwork storage;
  FAIRSEED_ASSIGN_OR_RETURN(const CheckedNetwork* const checked,
                            ChooseNetwork(handle, request, options.threads, monitor, storage));
  FAIRSEED_ASSIGN_OR_RETURN(const Verification verification,
                            Examine(*checked, solution, options, monitor));

  for (const Finding& finding : verification.findings) {
    v1::Finding& written = *result.add_findings();
    written.set_subject(finding.subject);
    written.set_verdict(WriteVerdict(finding.verdict));
    written.set_detail(finding.detail);
  }
  result.set_verdict(WriteVerdict(WorstVerdict(verification.findings)));
  result.set_stands(result.verdict() == v1::VERDICT_STANDS);
  if (const std::optional<Solution>& found = verification.found) {
    WriteEvaluation(checked->network, {found->evaluation, found->termination}, found->targets,
                    options.confidence, *result.mutable_evaluation());
    WriteCertificate(checked->network, found->certificate, options.confidence,
                     *result.mutable_certificate());
  }
  result.set_solution_digest(Digest(solution));
  result.set_rng_seed(options.rng_seed);
  return absl::OkStatus();
}

}  // namespace fairseed::api
