#include "lib/certificate/evaluate.h"

#include <algorithm>

#include "lib/base/invariant.h"
#include "lib/base/numbers.h"
#include "lib/certificate/ex_post.h"
#include "lib/certificate/folding.h"
#include "lib/plan/risk.h"
#include "lib/plan/streams.h"
#include "lib/plan/time.h"

namespace fairseed {
namespace {

Reading MeasureEvenIfStopped(Meter& meter, const Strategy& strategy, Precision precision,
                             const Stream& stream, Run& run) {
  const ReadingRisk risk(precision.risk);
  precision.risk = risk.full;
  Reading reading = meter.Measure(strategy, precision, stream.Child(LookPart::kFull));
  if (reading.sampled) return reading;
  const Run::Reprieve reprieve(run, kQuickLookSeconds);
  precision.risk = risk.quick;
  precision.max_work = meter.hints().QuickLookWork();
  precision.direction.reset();
  return meter.Measure(strategy, precision, stream.Child(LookPart::kQuick));
}

// With `group_work`, the groups get only that, and the spread a reading of its own unless theirs
// gives it finely enough.
Reading MeasureGroupsAndSpread(Meter& meter, const Strategy& strategy, const Precision& precision,
                               const Stream& stream, Run& run, std::optional<Work> group_work) {
  const auto measure = [&](const Precision& own, EvaluationPart part) {
    return MeasureEvenIfStopped(meter, strategy, own, stream.Child(part), run);
  };
  if (!group_work) return measure(precision, EvaluationPart::kGroups);
  Precision of_spread = precision;
  of_spread.only_everyone = true;
  const Process& process = meter.process();
  if (process.group_count() == 1 &&
      process.members(0).size() == process.members(process.everyone()).size()) {
    Reading reading = measure(of_spread, EvaluationPart::kSpread);
    reading.coverage.push_back(reading.coverage.back());
    return reading;
  }
  Precision of_groups = precision;
  of_groups.everyone = 1;
  of_groups.max_work = std::min(*group_work, precision.max_work);
  Reading reading = measure(of_groups, EvaluationPart::kGroups);
  reading.short_of_work = false;
  Estimate& share = reading.coverage.back();
  if (share.upper - share.lower > 2 * precision.everyone * share.value) {
    const Reading finer = measure(of_spread, EvaluationPart::kSpread);
    share = finer.coverage.back();
    reading.short_of_work = finer.short_of_work;
  }
  return reading;
}

Evaluation EvaluateAsSampled(Meter& meter, const Strategy& strategy, Precision precision,
                             const Stream& stream, Run& run, std::optional<Work> group_work) {
  const auto* lottery = std::get_if<Lottery>(&strategy);
  const bool one_set = lottery != nullptr && lottery->size() == 1;
  const EvaluationRisk risk(precision.risk, one_set, group_work ? 2 : 1);
  Precision own = precision;
  own.risk = risk.reading;
  const Reading reading = MeasureGroupsAndSpread(meter, strategy, own, stream, run, group_work);
  if (reading.short_of_work) run.Note(Termination::kWorkLimit);
  if (group_work) precision.max_work = std::min(*group_work, precision.max_work);

  Evaluation evaluation;
  evaluation.work = reading.work;
  evaluation.by_walks = ByWalks(reading.direction);
  const Estimate share = reading.coverage.back();
  const double nodes = meter.process().population();
  evaluation.spread = {share.value * nodes, share.lower * nodes, share.upper * nodes};
  evaluation.coverage.assign(reading.coverage.begin(), reading.coverage.end() - 1);
  evaluation.ex_ante = Least(evaluation.coverage);
  if (one_set) {
    evaluation.ex_post = evaluation.ex_ante;
    evaluation.outcomes = {{1, evaluation.ex_ante}};
    return evaluation;
  }
  std::optional<Run::Reprieve> reprieve;
  if (run.Stopped()) {
    reprieve.emplace(run, kQuickLookSeconds);
    precision.max_work = meter.hints().QuickLookWork();
  }
  AddExPost(meter, strategy, precision, risk, stream, evaluation);
  return evaluation;
}

}  // namespace

Estimate Least(std::span<const Estimate> coverage, std::span<const double> targets) {
  Estimate least = {kInfinity, kInfinity, kInfinity};
  for (std::size_t group = 0; group < coverage.size(); ++group) {
    const double target = targets.empty() ? 1 : targets[group];
    FAIRSEED_INVARIANT(coverage[group].lower >= 0 &&
                       coverage[group].lower <= coverage[group].upper);
    least.value = std::min(least.value, coverage[group].value / target);
    least.lower = std::min(least.lower, coverage[group].lower / target);
    least.upper = std::min(least.upper, coverage[group].upper / target);
  }
  return least;
}

Evaluation EvaluateStrategy(Meter& meter, const Strategy& strategy, Precision precision,
                            const Stream& stream, Run& run, std::optional<Work> group_work) {
  Evaluation evaluation = EvaluateAsSampled(meter, AsSampled(meter.process(), strategy), precision,
                                            stream, run, group_work);
  FoldGroups(meter.process(), evaluation);
  return evaluation;
}

}  // namespace fairseed
