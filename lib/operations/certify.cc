#include "lib/operations/certify.h"

#include <algorithm>

#include "lib/base/format.h"
#include "lib/base/text.h"
#include "lib/certificate/evaluate.h"
#include "lib/certificate/folding.h"
#include "lib/hints/guided_bound.h"
#include "lib/hints/thrifty_sampling.h"
#include "lib/operations/levels.h"
#include "lib/plan/risk.h"
#include "lib/plan/time.h"

namespace fairseed {
namespace {

// Of a long evaluation's limit, so that it does not end just short of it.
constexpr double kEasyShareOfLong = 0.85;
// Both ends of the ratio narrow alike with work, so a long evaluation is worth a finer bound.
constexpr double kBoundOverEvaluation = 0.3;
constexpr Work kGroupWorkBesideSpread = 1e8;
// A group with less than this part of an even weight is left out, to keep the proof short.
constexpr double kNegligibleWeight = 0.005;
// Spread has no weights to blur its bound, so a coarser one gives as good a ratio.
constexpr double kCoarserSpreadBound = 3;
// Demands at rough prices may be far from any coverage, so they are held this near the targets.
constexpr double kMostDemandFactor = 2;

std::vector<double> WeightsOf(const Campaign& campaign, const Proposal& guide) {
  std::vector<double> weights = guide.weights.empty() ? campaign.EvenWeights() : guide.weights;
  // Under welfare, a group with no price could make up for all the others.
  if (campaign.aim.alpha) return weights;
  const std::size_t groups = campaign.targets.size();
  for (std::size_t group = 0; group < groups; ++group) {
    const double share = weights[group] * campaign.targets[group];
    if (share * static_cast<double>(groups) < kNegligibleWeight) weights[group] = 0;
  }
  const bool any = std::ranges::max(std::span(weights).first(groups)) > 0;
  return any ? weights : campaign.EvenWeights();
}

// Under welfare, a well-off group needs an interval only as fine as its own coverage asks.
std::vector<double> PrecisionTargets(const Campaign& campaign, std::span<const double> weights) {
  std::vector<double> targets = campaign.aim.Demands(weights, campaign.targets);
  for (std::size_t group = 0; group < targets.size(); ++group) {
    targets[group] = std::clamp(targets[group], campaign.targets[group] / kMostDemandFactor,
                                campaign.targets[group] * kMostDemandFactor);
  }
  return targets;
}

void AddWarnings(const Campaign& campaign, Solution& solution) {
  std::vector<std::string> names;
  for (const std::size_t group : GroupsSetAside(campaign.process))
    names.push_back(campaign.process.casting().given->groups.names[group]);
  if (!names.empty() && solution.certificate.objective != Objective::kSpread) {
    solution.warnings.push_back(
        Format("%sno seed that is allowed can reach %s, which %s set aside; the objective counts "
               "only the rest",
               campaign.process.casting().scenario_count > 1 ? "in some scenario " : "",
               (names.size() == 1 ? "group " : "the groups ") + QuotedList(names),
               names.size() == 1 ? "is" : "are"));
  }
  if (solution.certificate.contradictory()) {
    solution.warnings.push_back(
        Format("the upper bound on the optimum, %.5g, is below the strategy's lower bound, %.5g: "
               "one of them has failed, or the strategy misses a demand, so no ratio is certified",
               solution.certificate.optimum_upper_bound, solution.certificate.lower_bound));
  }
  if (FallsShort(solution.evaluation.spread.upper, solution.min_spread)) {
    solution.warnings.push_back(
        Format("on new samples the spread is %.5g, short of the min_spread of %g; a finer "
               "accuracy narrows the gap",
               solution.evaluation.spread.value, solution.min_spread));
  }
  const auto below_floor = [&](const Outcome& outcome) {
    return FallsShort(outcome.least_coverage.upper, campaign.floor);
  };
  if (std::ranges::any_of(solution.evaluation.outcomes, below_floor)) {
    solution.warnings.emplace_back(
        "on new samples a set falls short of the ex_post_floor; a finer accuracy narrows the gap");
  }
}

}  // namespace

Objective ObjectiveOf(const Problem& problem, Method method) {
  if (method == Method::kSpread) return Objective::kSpread;
  if (!problem.scenarios.empty()) return Objective::kScenarioRatio;
  if (problem.welfare) return Objective::kWelfare;
  return problem.group_rationality || !problem.targets.empty() ? Objective::kTargetRatio
                                                               : Objective::kExAnte;
}

Work GroupWorkBesideSpread(const Campaign& campaign, double blocks) {
  return (kGroupWorkBesideSpread + blocks * WorldBlock::TypicalWork(campaign.process)) *
         campaign.effort() * campaign.effort();
}

Solution Certify(const Campaign& campaign, Strategy strategy, Objective objective,
                 const Proposal& guide, std::uint64_t number) {
  Run& run = campaign.run;
  const SolutionRisk risk(1 - run.options().confidence);
  const bool of_spread = objective == Objective::kSpread;
  Solution solution;
  solution.strategy = AsAnnounced(campaign.process, std::move(strategy));
  const std::vector<double> weights = WeightsOf(campaign, guide);
  const std::vector<double> precision_targets = PrecisionTargets(campaign, weights);

  Enter(stage::kEvaluation, run);
  Precision precision = campaign.PrecisionFor(campaign.accuracy, work_share::kEvaluation);
  if (campaign.min_share > 0) precision.everyone /= kFinerForMinSpread;
  precision.easy_work = std::max(precision.easy_work, kEasyShareOfSearch * guide.work);
  if (WorldBlock::TypicalWork(campaign.process) > kLongBlock && !campaign.many_groups()) {
    precision.max_work = run.Allowance(work_share::kLongEvaluation);
    precision.easy_work = kEasyShareOfLong * precision.max_work;
  }
  precision.risk = risk.evaluation;
  precision.targets = precision_targets;
  solution.evaluation = EvaluateStrategy(
      campaign.meter, solution.strategy, precision, run.stream(Purpose::kCertification).Nth(number),
      run, of_spread ? std::optional(GroupWorkBesideSpread(campaign, 0)) : std::nullopt);
  campaign.meter.Release();
  AddObjectiveFigures(campaign.process, campaign.yardstick, solution.evaluation);

  Enter(stage::kBound, run);
  const Evaluation& evaluation = solution.evaluation;
  const Claim claim{
      .objective = objective,
      .lower_bound =
          of_spread ? evaluation.spread.lower
                    : ValueOf(campaign.aim, evaluation.sampled_coverage, campaign.targets).lower,
      .targets = campaign.targets,
      .min_share = campaign.min_share,
      .risk = risk.bound / static_cast<double>(CertifiedLevelCount(guide)),
      .aim = campaign.aim};
  const bool plain_least = !of_spread && campaign.min_share == 0 && !campaign.aim.alpha;
  const GuidedBound hints(
      campaign.process, campaign.budget, AsSampled(campaign.process, guide.strategy),
      (of_spread ? kCoarserSpreadBound : 1) * campaign.accuracy, run.Allowance(work_share::kBound),
      run, plain_least ? campaign.targets : std::span<const double>(),
      of_spread ? 0 : kBoundOverEvaluation * evaluation.work);
  solution.certificate = MakeCertificate(campaign.process, campaign.budget, claim, weights, hints,
                                         run.stream(Purpose::kBound).Nth(number), run);

  solution.certificate.levels =
      CertifyLevels(campaign, guide, evaluation, claim, solution.certificate.optimum_upper_bound,
                    run.stream(Purpose::kLevels).Nth(number));

  solution.targets = campaign.yardstick.targets;
  solution.min_spread = campaign.min_share * campaign.process.population();
  AddWarnings(campaign, solution);
  solution.work_limit = run.options().work_limit;
  solution.termination = run.termination();
  return solution;
}

}  // namespace fairseed
