#include "lib/operations/alternatives.h"

#include <algorithm>

#include "lib/certificate/evaluate.h"
#include "lib/certificate/folding.h"
#include "lib/hints/thrifty_sampling.h"
#include "lib/methods/fixed_maximin.h"
#include "lib/methods/node_chances.h"

namespace fairseed {
namespace {

constexpr double kCoarserAlternatives = 3;
// In units of the work that measuring the solution took, which is a fifth or so of a solve's.
constexpr double kFixedSetWork = 0.12;
constexpr double kAlternativeReadingWork = 0.03;
// Either takes a hundredth of a second or so.
constexpr Work kLeastFixedSetWork = 9e6;
constexpr Work kLeastAlternativeReadingWork = 7e6;
// Among many groups, any one set leaves some nearly unreached, however long the search.
constexpr Work kMostFixedSetWorkForMany = 6e7;
// A search could add little to a set with this share of the lottery's value.
constexpr double kGoodEnoughSet = 0.93;

// The same chance for all who may be chosen, as great as the size and the costs allow on average.
Independent AtRandom(const Budget& budget, Node node_count) {
  std::vector<double> chances = EvenChances(budget);
  const double cost = budget.CostOf(budget.choices);
  for (double& chance : chances) {
    if (cost > 0)
      chance = std::min(chance, (budget.total_cost - budget.CostOf(budget.included)) / cost);
  }
  return ToIndependent(chances, budget, node_count);
}

// `number` tells the readings of one solution apart.
Alternative MeasureQuickly(const Campaign& quick, const Evaluation& of_solution,
                           const Strategy& strategy, std::uint64_t number) {
  Precision precision = quick.PrecisionFor(quick.accuracy, work_share::kBaselineEvaluation);
  // Chosen as for ample work: only bundles keep the least of many small groups from leaning low.
  precision.direction =
      of_solution.by_walks ? Direction::kReverse : BlockDirection(quick.process, precision);
  precision.easy_work = 0;
  precision.max_work =
      std::min(precision.max_work,
               std::max(kAlternativeReadingWork * of_solution.work, kLeastAlternativeReadingWork));
  // A fixed set may be the better of two.
  precision.risk = (1 - quick.run.options().confidence) / 2;
  const Reading reading =
      quick.meter.Measure(strategy, precision, quick.stream.Child(SearchPart::kSteps).Nth(number));
  const Estimate& share = reading.coverage.back();
  const double nodes = quick.process.population();
  const Estimate least = Least(std::span(reading.coverage).first(quick.process.group_count()));
  return {.ex_ante = GroupsSetAside(quick.process).empty() ? least : Estimate(),
          .spread = {share.value * nodes, share.lower * nodes, share.upper * nodes}};
}

// The better of the lottery's own best set and what a quick search makes of it.
std::optional<Alternative> GoodFixedSet(const Campaign& quick, const Solution& solution) {
  const Evaluation& figures = solution.evaluation;
  const auto measure = [&](const Seeds& seeds, std::uint64_t number) {
    Alternative fixed = MeasureQuickly(quick, figures, Lottery{{1, seeds}}, number);
    fixed.method = Method::kFixedMaximin;
    fixed.seeds = AsAnnounced(quick.process, seeds);
    return fixed;
  };
  const bool allowed = std::holds_alternative<Lottery>(solution.strategy) &&
                       figures.best_set.size() <= quick.budget.size;
  const Seeds own = allowed ? figures.best_set : Seeds();
  double own_value = 0;
  // Only the whole lottery is known to keep a least spread.
  if (!own.empty() && quick.min_share == 0) {
    for (const Outcome& outcome : figures.outcomes)
      own_value = std::max(own_value, outcome.least_coverage.value);
  }
  if (own_value > kGoodEnoughSet * figures.ex_ante.value) return measure(own, 1);
  Work work = std::max(kFixedSetWork * figures.work, kLeastFixedSetWork);
  if (quick.many_groups()) work = std::min(work, kMostFixedSetWorkForMany);
  const std::optional<Seeds> seeds = QuickFixedSet(
      quick, own, ValueOf(quick.aim, figures.sampled_coverage, quick.targets).value, work);
  if (!seeds || seeds->empty()) return std::nullopt;
  Alternative found = measure(*seeds, 2);
  if (*seeds != own && found.ex_ante.value < own_value) return measure(own, 1);
  return found;
}

}  // namespace

std::vector<Alternative> FindAlternatives(const Campaign& campaign, const Solution& solution) {
  const auto* lottery = std::get_if<Lottery>(&solution.strategy);
  Run& run = campaign.run;
  if ((lottery != nullptr && lottery->size() == 1) || run.Stopped()) return {};
  Campaign quick = campaign.Aside(Purpose::kAlternatives, kCoarserAlternatives);
  std::vector<Alternative> alternatives = {MeasureQuickly(
      quick, solution.evaluation, AtRandom(campaign.budget, campaign.process.node_count()), 0)};
  if (run.Stopped()) return {};
  quick.budget.extra = 0;
  if (quick.budget.size == quick.budget.already.size()) return alternatives;
  const std::optional<Alternative> fixed = GoodFixedSet(quick, solution);
  if (fixed && !run.Stopped()) alternatives.insert(alternatives.begin(), *fixed);
  return alternatives;
}

}  // namespace fairseed
