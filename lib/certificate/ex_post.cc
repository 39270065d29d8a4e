#include "lib/certificate/ex_post.h"

#include <algorithm>

#include "lib/base/invariant.h"
#include "lib/certificate/evaluate.h"
#include "lib/certificate/rehearsal.h"
#include "lib/certificate/spot_check.h"
#include "lib/plan/streams.h"

namespace fairseed {
namespace {

std::vector<Outcome> MeasureOutcomes(Meter& meter, const Lottery& sets, const Precision& precision,
                                     double risk, const Stream& stream) {
  const auto count = static_cast<double>(sets.size());
  std::vector<Outcome> outcomes(sets.size());
  const auto measure = [&](std::size_t i) {
    outcomes[i] = {sets[i].probability, {0, 0, 1}};
    if (meter.run().Stopped()) return;
    Precision own = meter.hints().PrecisionOfOutcome(precision, sets, i);
    own.risk = risk / count;
    own.only_everyone = false;
    const Reading reading = meter.Measure(Lottery{{1, sets[i].seeds}}, own, stream.Nth(i));
    outcomes[i].least_coverage =
        Least(std::span(reading.coverage).first(meter.process().group_count()));
  };
  if (precision.direction == Direction::kReverse) {
    // The sets are few and their work unequal, so ranks share each one's walks.
    for (std::size_t i = 0; i < sets.size(); ++i) measure(i);
  } else {
    meter.run().Share(
        sets.size(), measure, [&](std::size_t i, Parcel& parcel) { parcel(outcomes[i]); },
        meter.max_side_by_side());
  }
  return outcomes;
}

Estimate MeanOutcome(std::span<const Outcome> outcomes) {
  Estimate mean;
  for (const auto& [probability, least] : outcomes) {
    mean.value += probability * least.value;
    mean.lower += probability * least.lower;
    mean.upper += probability * least.upper;
  }
  return mean;
}

// From many draws, each rehearsed on a few worlds. Nothing when no round counted.
std::optional<Estimate> Rehearsed(Meter& meter, const Strategy& strategy,
                                  const Precision& precision, const Estimate& ex_ante,
                                  double log_odds, const Stream& stream) {
  Rehearsal rehearsal(meter.process(), ex_ante.value, meter.spaces(), meter.run());
  RehearsalTally tally{.low = MeanInterval(log_odds), .high = MeanInterval(log_odds)};
  for (;; ++tally.rounds) {
    const RehearsalPlan next = meter.hints().PlanRehearsal(precision, ex_ante, tally);
    if (next.draws == 0) break;
    const Stream own = stream.Nth(tally.rounds);
    const std::optional<RehearsalRound> round =
        rehearsal.Play(DrawOutcomes(strategy, next.draws, own.Child(ForwardPart::kDraws).At(0)),
                       next.slices, own.Child(ForwardPart::kWorlds));
    if (!round) break;
    tally.last = *round;
    tally.spent += round->work;
    if (!next.bets) continue;
    tally.low.Add(round->low, next.bets->first);
    tally.high.Add(round->high, next.bets->second);
  }
  if (tally.low.moments().count == 0) return std::nullopt;
  return Estimate{(tally.low.mean() + tally.high.mean()) / 2, tally.low.lower(),
                  tally.high.upper()};
}

// The few draws advise which bound to take. That is sound for those on new samples, but their own
// must be a choice made beforehand.
Estimate OverAllDraws(Meter& meter, const Strategy& strategy, const OutcomePlan& plan,
                      const Evaluation& evaluation, double log_odds, const Stream& stream) {
  const Estimate few = MeanOutcome(evaluation.outcomes);
  const Estimate unknown = {few.value, 0, 1};
  if (!plan.many_draws) {
    const auto count = static_cast<double>(evaluation.outcomes.size());
    return {few.value, ChernoffLower(std::min(few.lower, 1.0), count, log_odds),
            ChernoffUpper(std::min(few.upper, 1.0), count, log_odds)};
  }
  const Stream of_spots = stream.Child(EvaluationPart::kSpotCheck);
  if (const auto spots =
          meter.hints().PlanSpotCheck(meter, strategy, *plan.many_draws, evaluation, log_odds,
                                      of_spots.Child(MeasurePart::kHints))) {
    const std::optional<double> high =
        SpotCheck(meter.process(), strategy, spots->suspects, spots->draws,
                  of_spots.Child(MeasurePart::kRounds), meter.run());
    if (!high) return unknown;
    return {(std::min(few.value, *high) + *high) / 2, 0,
            ChernoffUpper(*high, static_cast<double>(spots->draws), log_odds)};
  }
  return Rehearsed(meter, strategy, *plan.many_draws, evaluation.ex_ante, log_odds,
                   stream.Child(EvaluationPart::kRehearsal))
      .value_or(unknown);
}

}  // namespace

void AddExPost(Meter& meter, const Strategy& strategy, const Precision& precision,
               const EvaluationRisk& risk, const Stream& stream, Evaluation& evaluation) {
  const OutcomePlan plan = meter.hints().PlanOutcomes(meter, strategy, precision, evaluation);
  const bool whole = plan.draws == 0;
  FAIRSEED_INVARIANT(!whole || std::holds_alternative<Lottery>(strategy));
  const Stream of_sets = stream.Child(EvaluationPart::kOutcomes);
  const Lottery sets =
      whole ? std::get<Lottery>(strategy) : DrawOutcomes(strategy, plan.draws, of_sets.At(0));
  evaluation.outcomes = MeasureOutcomes(meter, sets, plan.precision,
                                        risk.outcomes + (whole ? risk.draws : 0), of_sets);
  const auto value = [](const Outcome& outcome) { return outcome.least_coverage.value; };
  evaluation.best_set =
      sets[std::ranges::max_element(evaluation.outcomes, {}, value) - evaluation.outcomes.begin()]
          .seeds;

  Estimate& ex_post = evaluation.ex_post =
      whole ? MeanOutcome(evaluation.outcomes)
            : OverAllDraws(meter, strategy, plan, evaluation, LogOddsOfEnd(risk.draws, 1), stream);
  // The mean of the least is never above the least of the means.
  ex_post.upper = std::min(ex_post.upper, evaluation.ex_ante.upper);
  ex_post.value =
      std::min({std::max(ex_post.value, ex_post.lower), ex_post.upper, evaluation.ex_ante.value});
  ex_post.lower = std::min(ex_post.lower, ex_post.value);
}

}  // namespace fairseed
