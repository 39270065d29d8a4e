// How many samples each stratum gets in the next round.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "lib/base/numbers.h"
#include "lib/hints/bets.h"
#include "lib/hints/thrifty_sampling.h"

namespace fairseed {
namespace {

// A first round of walks is small, in case they are as dear as this.
constexpr Work kDearWalk = 2e4;
constexpr double kMostFirstWalks = 64;
// With less than this, there is no second round to use what the first showed.
constexpr double kBlocksForRounds = 2;
constexpr Work kStratumWorkForRounds = 1e3;
// The first round bets blind, so it stakes as if it were a small part of the whole.
constexpr double kFirstRoundsInWhole = 200;

// Intervals may reach this many times as far as asked, to save work that is not easy.
constexpr double kMostSlack = 2.5;
// A group's interval need not be finer than this part of the typical coverage asks, nor than this
// part of its lead over the worst, up to kMostLead times the accuracy.
constexpr double kWidthsInGap = 3;
constexpr double kMostLead = 4;

// A plan is widened at most so often, until it is this near the most work.
constexpr int kWidenings = 12;
constexpr double kNearEnough = 1.05;
// Rounds grow, so that each is planned from what the earlier ones showed. A small lack is left.
constexpr double kRoundGrowth = 3;
// Blocks that will reach the limit anyway get there sooner, above all where only the figures count.
constexpr double kLimitGrowth = 12;
constexpr double kFiguresGrowth = 256;
constexpr double kSmallLack = 0.15;

double FirstCount(const Process& process, const Precision& precision, const Tally& tally) {
  if (tally.shared()) {
    return static_cast<double>(tally.samples_in_block) *
           (precision.max_work >= 2 * WorldBlock::TypicalWork(process) ? 2.0 : 1.0);
  }
  const auto strata = static_cast<double>(tally.intervals.size());
  return std::clamp(std::floor(precision.max_work / kDearWalk / strata), 1.0, kMostFirstWalks);
}

RoundPlan FirstRound(const Process& process, const Precision& precision, const Tally& tally) {
  const std::size_t strata = tally.intervals.size();
  const double count = FirstCount(process, precision, tally);
  RoundPlan plan{std::vector(strata, count)};
  plan.short_of_work =
      precision.max_work < (tally.shared() ? kBlocksForRounds * WorldBlock::TypicalWork(process)
                                           : kStratumWorkForRounds * static_cast<double>(strata));
  if (!plan.short_of_work) {
    plan.bets.assign(strata,
                     BetFor(tally.intervals[0], kFirstRoundsInWhole * count, !tally.shared()));
  }
  return plan;
}

// The total counts for intervals `slack` times as wide as asked.
std::vector<double> WantedCounts(const Process& process, const Precision& precision,
                                 const Tally& tally, double slack) {
  const std::size_t groups = tally.intervals.size() - 1;
  const auto target = [&](std::size_t group) {
    return precision.targets.empty() ? 1 : precision.targets[group];
  };
  const auto guess = [&](std::size_t stratum) {
    return tally.frames[stratum](GuessMean(tally.intervals[stratum].moments()));
  };
  const auto count_for = [&](std::size_t stratum, double width) {
    return CountFor(tally.intervals[stratum], width / (tally.frames[stratum].scale + kNotZero),
                    !tally.shared());
  };
  double least = kInfinity;
  double typical = 0;
  for (std::size_t group = 0; group < groups; ++group) {
    const double ratio = guess(group) / target(group);
    least = std::min(least, ratio);
    typical += ratio / static_cast<double>(groups);
  }
  std::vector<double> counts;
  const double accuracy = slack * precision.groups;
  const double next_to_nothing = kNextToNobody / process.node_count();
  const double scale = std::max({least, typical / kWidthsInGap, next_to_nothing});
  for (std::size_t group = 0; group < groups; ++group) {
    const double mean = guess(group);
    const double lead =
        std::min((mean - least * target(group)) / kWidthsInGap, kMostLead * accuracy * mean);
    counts.push_back(count_for(group, std::max(accuracy * scale * target(group), lead)));
  }
  counts.push_back(
      count_for(groups, slack * precision.everyone * std::max(guess(groups), next_to_nothing)));
  if (tally.shared()) counts.assign(counts.size(), std::ranges::max(counts));
  return counts;
}

// The work of raising each stratum's count to `counts`, or keeping what it has.
Work WorkFor(std::span<const double> counts, const Tally& tally) {
  Work work = 0;
  for (std::size_t stratum = 0; stratum < counts.size(); ++stratum) {
    work += tally.spent[stratum] *
            std::max(1.0, counts[stratum] / tally.intervals[stratum].moments().count);
  }
  return work;
}

}  // namespace

RoundPlan ThriftySampling::PlanRound(const Meter& meter, const Precision& precision,
                                     const Tally& tally) const {
  if (precision.least_width > 0) return PlanOutcomeRound(meter, precision, tally);
  const Process& process = meter.process();
  if (tally.rounds == 0) return FirstRound(process, precision, tally);

  std::vector<double> planned;
  const auto work_at = [&](double slack) {
    planned = WantedCounts(process, precision, tally, slack);
    return WorkFor(planned, tally);
  };
  double slack = 1;
  Work work = work_at(slack);
  if (work > precision.easy_work) {
    slack = std::min(std::sqrt(work / (precision.easy_work + 1)), kMostSlack);
    work = work_at(slack);
  }
  RoundPlan plan{.short_of_work = work > precision.max_work};
  const bool to_limit = tally.shared() && work > precision.max_work / kRoundGrowth;
  const double growth = !to_limit            ? kRoundGrowth
                        : precision.risk < 1 ? kLimitGrowth
                                             : kFiguresGrowth;
  if (std::accumulate(tally.spent.begin(), tally.spent.end(), 0.0) >= precision.max_work) {
    return plan;
  }
  // Cutting all counts alike would let a well-off group's lower end sink below the worst group's.
  // Blocks have one count for all.
  const int widenings = tally.shared() ? 0 : kWidenings;
  for (int step = 0; step < widenings && work > kNearEnough * precision.max_work; ++step) {
    slack *= std::sqrt(work / precision.max_work);
    work = work_at(slack);
  }
  const double factor = std::min(1.0, precision.max_work / work);
  const double first_count = FirstCount(process, precision, tally);
  for (std::size_t stratum = 0; stratum < planned.size(); ++stratum) {
    const MeanInterval& interval = tally.intervals[stratum];
    const double have = interval.moments().count;
    const double total = planned[stratum] * factor;
    const double lack = total - (have - first_count);
    plan.counts.push_back(lack > kSmallLack * total ? std::min(lack, growth * have) : 0);
    plan.bets.push_back(BetFor(interval, total, !tally.shared()));
  }
  if (std::ranges::max(plan.counts) == 0) plan.counts.clear();
  return plan;
}

}  // namespace fairseed
