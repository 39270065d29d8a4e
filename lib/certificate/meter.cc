#include "lib/certificate/meter.h"

#include <algorithm>
#include <cmath>

#include "lib/base/invariant.h"
#include "lib/base/numbers.h"
#include "lib/certificate/exact_coverage.h"
#include "lib/plan/risk.h"
#include "lib/plan/streams.h"

namespace fairseed {
namespace {

Estimate ByChernoff(const Moments& moments, double log_odds) {
  if (moments.count == 0) return {0, 0, 1};
  const double mean = moments.sum / moments.count;
  return {mean, QuickChernoffLower(mean, moments.count, log_odds),
          QuickChernoffUpper(mean, moments.count, log_odds)};
}

// Which group is truly the worst for its target does not depend on the samples. So only one lower
// end must hold for the least of them to hold for all groups.
void RaiseLowerEnds(const Tally& tally, std::span<const double> targets, double log_odds,
                    std::span<Estimate> groups) {
  const auto target = [&](std::size_t group) { return targets.empty() ? 1 : targets[group]; };
  double least = kInfinity;
  for (std::size_t group = 0; group < groups.size(); ++group)
    least = std::min(least,
                     tally.frames[group](tally.intervals[group].LowerAt(log_odds)) / target(group));
  for (std::size_t group = 0; group < groups.size(); ++group) {
    Estimate& own = groups[group];
    own.lower = std::max(own.lower, std::min(least * target(group), own.value));
  }
}

}  // namespace

Meter::Meter(const Process& process, const SamplingHints& hints, Run& run)
    : process_(process),
      hints_(hints),
      run_(run),
      spaces_([&process] { return WorldSpace{WorldBlock(process)}; }) {}

std::unique_ptr<Simulation> Meter::Simulate(const Strategy& strategy, Direction direction) {
  if (ByWalks(direction))
    return ReverseSimulation(process_, strategy, direction == Direction::kCreditedReverse, run_);
  return (direction == Direction::kForward ? ForwardSimulation : BundleSimulation)(
      process_, strategy, spaces_, run_);
}

Reading Meter::Measure(const Strategy& strategy, const Precision& precision, const Stream& stream) {
  Reading reading;
  const std::size_t skipped = precision.only_everyone ? process_.group_count() : 0;
  const std::size_t strata = process_.stratum_count() - skipped;
  if (process_.deterministic()) {
    if (const auto exact = ExactCoverage(process_, strategy, run_)) {
      for (const double share : std::span(*exact).last(strata))
        reading.coverage.push_back({share, share, share});
      reading.sampled = true;
      return reading;
    }
  }
  reading.direction =
      precision.direction
          ? *precision.direction
          : hints_.ChooseDirection(*this, strategy, precision, stream.Child(MeasurePart::kHints));
  const std::unique_ptr<Simulation> simulation = Simulate(strategy, reading.direction);
  const GroupsRisk risk(precision.risk, strata - 1);
  const double log_odds = LogOddsOfEnd(risk.ends, strata);
  Tally tally{.samples_in_block = simulation->samples_in_block(),
              .intervals = std::vector(strata, MeanInterval(log_odds)),
              .spent = std::vector<Work>(strata)};
  for (std::size_t stratum = 0; stratum < strata; ++stratum)
    tally.frames.push_back(simulation->frame(skipped + stratum));
  reading.coverage.assign(strata, {0, 0, 1});

  for (bool only_round = false; !only_round; ++tally.rounds) {
    // The plan is fixed before its round is sampled, from a stream that no earlier round used.
    const RoundPlan plan = hints_.PlanRound(*this, precision, tally);
    reading.short_of_work = plan.short_of_work;
    if (plan.counts.empty()) break;
    only_round = tally.rounds == 0 && plan.bets.empty();
    FAIRSEED_INVARIANT(plan.counts.size() == strata && (only_round || plan.bets.size() == strata));
    const std::optional<Round> round =
        simulation->Sample(skipped, plan.counts, stream.Child(MeasurePart::kRounds, tally.rounds));
    if (!round) break;
    reading.sampled = true;
    reading.work = 0;
    for (std::size_t stratum = 0; stratum < strata; ++stratum) {
      reading.work += tally.spent[stratum] += round->work[stratum];
      const Moments& moments = round->moments[stratum];
      if (only_round) {
        reading.coverage[stratum] = ByChernoff(moments, log_odds);
      } else if (moments.count > 0) {
        MeanInterval& interval = tally.intervals[stratum];
        interval.Add(moments, plan.bets[stratum]);
        reading.coverage[stratum] = {interval.mean(), interval.lower(), interval.upper()};
      }
    }
  }
  for (std::size_t stratum = 0; stratum < strata; ++stratum) {
    const Frame& frame = tally.frames[stratum];
    Estimate& coverage = reading.coverage[stratum];
    coverage = {frame(coverage.value), frame(coverage.lower), frame(coverage.upper)};
  }
  if (risk.worst > 0)
    RaiseLowerEnds(tally, precision.targets, -std::log(risk.worst),
                   std::span(reading.coverage).first(strata - 1));
  return reading;
}

}  // namespace fairseed
