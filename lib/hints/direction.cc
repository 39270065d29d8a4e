// Which is cheaper for a measurement: whole worlds, or reverse walks?
#include <algorithm>
#include <array>
#include <cmath>

#include "lib/certificate/reach_chance.h"
#include "lib/diffusion/trial_part.h"
#include "lib/hints/bets.h"
#include "lib/hints/thrifty_sampling.h"
#include "lib/plan/streams.h"

namespace fairseed {
namespace {

// Blocks this cheap are not worth a trial.
constexpr Work kCheapBlock = 2e5;
// However little the work, walks take about this much for each group.
constexpr Work kWorkOfLoneWalk = 1000;
// The trial takes a small part of a block's work, within limits.
constexpr double kProbesInBlock = 20;
constexpr Work kLeastProbeWork = 1e6;
constexpr Work kMostProbeWork = 1e7;
constexpr double kFewestProbeWalks = 16;
constexpr double kMostProbeWalks = 32'768;
// A world's variance falls with a group's size to this power: members are far from independent.
constexpr double kCalmingPower = -0.75;
// However calm the samples, an interval needs this many over its width.
constexpr double kSamplesTimesWidth = 0.4;
// When the guesses are within this factor and the job is this many blocks, one block decides.
constexpr double kCloseFactor = 5;
constexpr double kBlocksWorthOneMore = 16;
constexpr double kLongBlockPenalty = 4;
// Credits must lower the variance by this factor, and the job must have this work for each arc that
// they look at.
constexpr double kCreditsCost = 1.3;
constexpr Work kWorkForCreditedArc = 20;

// Bundles lower the variance of small groups, but an interval needs some hundreds of them. The
// share is the mean over groups of one over their size.
constexpr double kBundledShare = 0.125;
constexpr double kFewestBundledBlocks = 48;

struct Probe {
  Moments values;
  double variance = 0;           // Times the count.
  double credited_variance = 0;  // Likewise.
  double shared_share = 0;  // Likewise: a guess at how much averaging over a group calms a world.
  Work work = 0;
};

// Pairs of reverse samples from random groups show their cost, mean and variance.
Probe ProbeInReverse(const Process& process, const Strategy& strategy, bool only_everyone,
                     Work work, const Stream& stream, Run& run) {
  ReachChance chance(process, strategy);
  chance.PrepareCredits(run);
  std::array<Probe, TrialPart::kCount> probes;
  run.ForEach(probes.size(), [&](std::size_t index) {
    ReachChance::Space space = chance.MakeSpace();
    Rng rng = stream.At(index);
    TrialPart part({.least = kFewestProbeWalks, .most = kMostProbeWalks, .work = work});
    Probe probe;
    while (!part.done()) {
      std::vector<Node> roots;
      while (roots.size() < part.width()) {
        const std::span<const Node> members =
            process.members(only_everyone ? process.everyone() : rng.Below(process.group_count()));
        roots.push_back(members[rng.Below(members.size())]);
        roots.push_back(members[rng.Below(members.size())]);
        probe.shared_share += 2 * std::pow(static_cast<double>(members.size()), kCalmingPower);
      }
      const auto [chances, credited] = chance.Of(roots, rng, space);
      for (std::size_t i = 0; i < roots.size(); i += 2) {
        probe.values.Add(chances[i]);
        probe.values.Add(chances[i + 1]);
        probe.variance += (chances[i] - chances[i + 1]) * (chances[i] - chances[i + 1]);
        probe.credited_variance +=
            (credited[i] - credited[i + 1]) * (credited[i] - credited[i + 1]);
      }
      part.Count(roots.size(), space.TakeWork());
    }
    probe.work = part.work();
    probes[index] = probe;
  });
  Probe whole;
  for (const Probe& probe : probes) {
    whole.values += probe.values;
    whole.variance += probe.variance;
    whole.credited_variance += probe.credited_variance;
    whole.shared_share += probe.shared_share;
    whole.work += probe.work;
  }
  return whole;
}

}  // namespace

Direction BlockDirection(const Process& process, const Precision& precision) {
  if (precision.only_everyone ||
      precision.max_work < kFewestBundledBlocks * WorldBlock::TypicalWork(process))
    return Direction::kForward;
  double share = 0;
  for (std::size_t group = 0; group < process.group_count(); ++group) {
    share += 1 / static_cast<double>(process.members(group).size() * process.group_count());
  }
  return share >= kBundledShare ? Direction::kBundles : Direction::kForward;
}

Direction ThriftySampling::ChooseDirection(Meter& meter, const Strategy& strategy,
                                           const Precision& precision, const Stream& stream) const {
  const Process& process = meter.process();
  const Work block_work = WorldBlock::TypicalWork(process);
  const double groups = precision.only_everyone ? 1 : static_cast<double>(process.group_count());
  const bool blocks_fit = meter.max_side_by_side() > 0 &&
                          block_work <= std::max(precision.max_work, kWorkOfLoneWalk * groups);
  if (blocks_fit && BlockDirection(process, precision) == Direction::kBundles)
    return Direction::kBundles;
  if (blocks_fit && block_work < kCheapBlock) return Direction::kForward;
  if (!blocks_fit && precision.max_work <
                         kLeastProbeWork * kProbesInBlock +
                             kWorkForCreditedArc * static_cast<double>(process.graph().arc_count()))
    return Direction::kReverse;

  const auto [values, plain_variance, credited_variance, shared_share, work] =
      ProbeInReverse(process, strategy, precision.only_everyone,
                     std::clamp(block_work / kProbesInBlock, kLeastProbeWork, kMostProbeWork),
                     stream, meter.run());
  const double variance = std::min(plain_variance, kCreditsCost * credited_variance);
  const Direction walks =
      variance < plain_variance ? Direction::kCreditedReverse : Direction::kReverse;
  if (!blocks_fit) return walks;
  const double mean = GuessMean(values);
  const double width = precision.groups * mean;
  const double calm = mean * (1 - mean) * shared_share / values.count;
  const auto count_for = [&](double sample_variance) {
    return std::max(2 * sample_variance / (width * width), kSamplesTimesWidth / width);
  };
  const Work reverse = count_for((variance + mean) / values.count) * work / values.count *
                       (precision.only_everyone ? 1 : static_cast<double>(process.stratum_count()));
  const auto forward = [&](double sample_variance) {
    return (count_for(sample_variance) / Lanes::kCount + 1) * block_work *
           (block_work > kLongBlock ? kLongBlockPenalty : 1);
  };
  const bool close =
      forward(calm) < kCloseFactor * reverse && reverse < kCloseFactor * forward(calm);
  if (!close || precision.only_everyone ||
      std::min(reverse, precision.max_work) < kBlocksWorthOneMore * block_work) {
    return forward(calm) < reverse ? Direction::kForward : walks;
  }

  const std::vector<double> counts(process.group_count(), Lanes::kCount);
  const std::optional<Round> round = meter.Simulate(strategy, Direction::kForward)
                                         ->Sample(0, counts, stream.Child(TrialStream::kWorlds));
  if (!round) return Direction::kReverse;
  double measured = 0;
  for (const Moments& moments : round->moments)
    measured += GuessVariance(moments) / static_cast<double>(counts.size());
  return forward(measured) < reverse ? Direction::kForward : walks;
}

}  // namespace fairseed
