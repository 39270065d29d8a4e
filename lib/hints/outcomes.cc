// Which sets are measured for ex post, and how well.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "lib/base/numbers.h"
#include "lib/hints/bets.h"
#include "lib/hints/thrifty_sampling.h"

namespace fairseed {
namespace {

// Ex post's interval is this many times the accuracy wide, as a share of ex ante: under a fifth by
// default. While the work is easy, each set's is made finer.
constexpr double kExPostWidth = 19;
constexpr double kEasyOverOutcomeWork = 6;
constexpr double kOutcomeSlack = 2;
// A lottery of up to this many sets is measured whole, if each can have a few blocks.
constexpr std::size_t kMostOutcomes = 64;
constexpr double kBlocksForOutcome = 2;
constexpr double kFewestOutcomes = 12;
// The few draws that show what else may come have a block each, or a part of the easy work.
constexpr double kFewestDraws = 8;
constexpr double kMostDraws = 24;
constexpr double kEasyOverDrawsWork = 3;
// One block says more about the worst group than a few walks for each, so it may overspend by this.
constexpr double kBlockOverspend = 1.5;
constexpr double kFewestRehearsedBlocks = 32;

// The first block of a set bets blind, so it stakes as if it were a small part of the whole.
constexpr double kFirstBlocksInWhole = 200;
// The worst group's share of the width, and the share of its lead that another may add.
constexpr double kLowerShareOfWidth = 0.5;
constexpr double kUsableLead = 0.8;
constexpr double kOutcomeGrowth = 3;

// Rehearsals get more worlds for each set until low and high differ by at most this share of the
// width. The draws must make up the rest.
constexpr double kGapShareOfWidth = 0.45;
constexpr double kLeastShareForDraws = 0.35;
constexpr std::size_t kTrialDraws = 24;
constexpr double kRehearsalGrowth = 4;
constexpr double kLeastRehearsalGrowth = 0.15;

constexpr Work kQuickLookWork = 1.5e7;

// In the rounds so far.
Estimate LeastSoFar(const Tally& tally) {
  Estimate least = {kInfinity, kInfinity, kInfinity};
  for (std::size_t group = 0; group + 1 < tally.intervals.size(); ++group) {
    const MeanInterval& interval = tally.intervals[group];
    const Frame& frame = tally.frames[group];
    least = {std::min(least.value, frame(GuessMean(interval.moments()))),
             std::min(least.lower, frame(interval.lower())),
             std::min(least.upper, frame(interval.upper()))};
  }
  return least;
}

// A round that should bring the least coverage within `width`, with at most `growth` times the
// samples so far.
RoundPlan NarrowLeast(const Tally& tally, double least, double width, double growth) {
  std::vector<double> totals(tally.intervals.size(), 1);
  for (std::size_t group = 0; group + 1 < totals.size(); ++group) {
    const Frame& frame = tally.frames[group];
    const double lead = frame(GuessMean(tally.intervals[group].moments())) - least;
    totals[group] =
        CountFor(tally.intervals[group],
                 (kLowerShareOfWidth * width + kUsableLead * lead) / (frame.scale + kNotZero),
                 !tally.shared());
  }
  if (tally.shared()) totals.assign(totals.size(), std::ranges::max(totals));
  RoundPlan plan;
  for (std::size_t stratum = 0; stratum < totals.size(); ++stratum) {
    const double have = tally.intervals[stratum].moments().count;
    plan.counts.push_back(
        std::min(std::max(totals[stratum] - have, tally.shared() ? 1.0 : 0.0), growth * have));
    plan.bets.push_back(BetFor(tally.intervals[stratum], totals[stratum], !tally.shared()));
  }
  if (std::ranges::max(plan.counts) < 1) plan.counts.clear();
  return plan;
}

// As MeanInterval, had it seen `moments`.
MeanInterval Having(const Moments& moments, double log_odds) {
  MeanInterval interval(log_odds);
  interval.Add(moments, {GuessMean({}), 0, 0});
  return interval;
}

// The draws at which the two ends are together within `width` of their means.
double DrawsFor(const MeanInterval& low, const MeanInterval& high, double cap, double width) {
  const auto excess = [&](double draws) {
    const auto reach = [&](const MeanInterval& side, double range) {
      const double room = side.log_odds() / draws;
      const Moments& seen = side.moments();
      const double variance = std::max(0.0, seen.squares / seen.count - side.mean() * side.mean());
      return std::sqrt(2 * room * variance) + room * range;
    };
    return std::min(low.mean(), reach(low, low.mean())) +
           std::min(std::max(0.0, cap - high.mean()), reach(high, 1 - high.mean()));
  };
  auto draws = static_cast<double>(kTrialDraws);
  while (excess(draws) > width) draws *= 1 + kLeastRehearsalGrowth;
  return draws;
}

}  // namespace

OutcomePlan ThriftySampling::PlanOutcomes(const Meter& meter, const Strategy& strategy,
                                          const Precision& precision,
                                          const Evaluation& evaluation) const {
  const Process& process = meter.process();
  const Estimate& ex_ante = evaluation.ex_ante;
  const Work block_work = WorldBlock::TypicalWork(process);
  const double blocks = meter.max_side_by_side() > 0 ? precision.max_work / block_work : 0;
  OutcomePlan plan{
      .precision = {
          .groups = kOutcomeSlack * precision.groups,
          .everyone = 1,
          .easy_work = std::min(precision.max_work, precision.easy_work / kEasyOverOutcomeWork),
          .max_work = precision.max_work,
          .least_width =
              std::max({kExPostWidth * precision.groups * ex_ante.value,
                        ex_ante.upper - ex_ante.lower, kNextToNobody / process.node_count()})}};
  const auto* lottery = std::get_if<Lottery>(&strategy);
  const double most =
      std::clamp<double>(blocks / kBlocksForOutcome, kFewestOutcomes, kMostOutcomes);
  if (lottery == nullptr ||
      (!process.deterministic() && static_cast<double>(lottery->size()) > most)) {
    plan.draws = static_cast<std::size_t>(std::clamp(
        plan.precision.easy_work / (kEasyOverDrawsWork * block_work), kFewestDraws, kMostDraws));
  }
  const auto sets = static_cast<double>(plan.draws > 0 ? plan.draws : lottery->size());
  if (sets < kBlockOverspend * blocks) plan.precision.direction = Direction::kForward;
  if (evaluation.by_walks && block_work > kLongBlock)
    plan.precision.direction = Direction::kReverse;
  if (plan.draws > 0) {
    if (blocks >= kFewestRehearsedBlocks) plan.many_draws = plan.precision;
    plan.precision.max_work = plan.precision.easy_work /= kEasyOverDrawsWork;
    plan.precision.least_width = 0;
  }
  return plan;
}

Precision ThriftySampling::PrecisionOfOutcome(const Precision& all, const Lottery& sets,
                                              std::size_t set) const {
  Precision own = all;
  own.easy_work *= sets[set].probability;
  own.max_work /= static_cast<double>(sets.size());
  // Work goes as the inverse square of a width, so the least of it gives a mean width when widths
  // go as the inverse cube root of the probabilities.
  double sum = 0;
  for (const WeightedSet& other : sets) sum += other.probability / std::cbrt(other.probability);
  own.least_width /= sum * std::cbrt(sets[set].probability);
  return own;
}

RoundPlan ThriftySampling::PlanOutcomeRound(const Meter& meter, const Precision& precision,
                                            const Tally& tally) const {
  Precision easy = precision;
  easy.least_width = 0;
  easy.max_work = precision.easy_work;
  RoundPlan plan = PlanRound(meter, easy, tally);
  if (tally.rounds == 0) {
    const Work block_work = WorldBlock::TypicalWork(meter.process());
    if (plan.bets.empty() && (!tally.shared() || precision.max_work > block_work)) {
      plan.bets.assign(
          plan.counts.size(),
          BetFor(tally.intervals[0], kFirstBlocksInWhole * plan.counts[0], !tally.shared()));
    }
    return plan;
  }
  if (!plan.counts.empty()) return plan;
  const Estimate least = LeastSoFar(tally);
  const Work spent = std::accumulate(tally.spent.begin(), tally.spent.end(), 0.0);
  if (least.upper - least.lower <= precision.least_width || spent >= precision.max_work) return {};
  return NarrowLeast(tally, least.value, precision.least_width,
                     std::min(kOutcomeGrowth, precision.max_work / spent - 1));
}

RehearsalPlan ThriftySampling::PlanRehearsal(const Precision& precision, const Estimate& ex_ante,
                                             const RehearsalTally& tally) const {
  const double width = precision.least_width;
  const RehearsalRound& last = tally.last;
  // The first round has no standings to go by, so its gap says little.
  if (tally.rounds < 2) return {kTrialDraws, 2};
  const double have = tally.low.moments().count;
  if (tally.spent >= precision.max_work ||
      (have > 0 && std::min(tally.high.upper(), ex_ante.upper) - tally.low.lower() <= width)) {
    return {};
  }
  const MeanInterval low = have > 0 ? tally.low : Having(last.low, tally.low.log_odds());
  const MeanInterval high = have > 0 ? tally.high : Having(last.high, tally.low.log_odds());
  const double gap = std::min(high.mean(), ex_ante.upper) - low.mean();
  const bool coarse = gap > kGapShareOfWidth * width && last.slices < Bundles::kCount;
  const std::size_t slices = coarse ? 2 * last.slices : last.slices;
  if (coarse && have == 0) return {kTrialDraws, slices};

  const double wanted =
      DrawsFor(low, high, ex_ante.upper, std::max(width - gap, kLeastShareForDraws * width));
  const double affordable = (precision.max_work - tally.spent) / last.work * last.low.count;
  const double total = std::min(wanted, have + affordable);
  // More draws would not close a gap that is past the width.
  if (gap > width && have >= total) return {};
  const double draws = std::min({std::max(total - have, kLeastRehearsalGrowth * have), affordable,
                                 kRehearsalGrowth * std::max(have, last.low.count)});
  return {static_cast<std::size_t>(std::ceil(draws)), slices,
          std::pair(BetFor(low, total, false), BetFor(high, total, false))};
}

Work ThriftySampling::QuickLookWork() const { return kQuickLookWork; }

}  // namespace fairseed
