// A checked problem with all that a method needs to work on it.
#pragma once

#include <memory>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/base/run.h"
#include "lib/certificate/meter.h"
#include "lib/certificate/yardstick.h"
#include "lib/coverage/hub_choice.h"
#include "lib/diffusion/process.h"
#include "lib/plan/streams.h"
#include "lib/plan/work.h"
#include "lib/problem/budget.h"
#include "lib/problem/problem.h"
#include "lib/strategy/strategy.h"

namespace fairseed {

struct Campaign {
  const Process& process;
  Meter& meter;
  Run& run;
  Budget budget;
  std::vector<double> targets;  // By group; all 1 when the problem has none.
  double floor = 0;             // The least coverage of any group in any set.
  double min_share = 0;         // The least spread, over the population.
  double accuracy = 0;          // The options', or coarser for a side job.
  Stream stream;                // For all sampling before the final evaluation.
  Yardstick yardstick = {};     // From which `targets` and `aim` were made.
  Aim aim = {};
  bool leximin = false;
  // The first hubs found serve the campaign's side jobs too, since finding them is slow.
  std::shared_ptr<HubChoice> hubs = std::make_shared<HubChoice>();

  double effort() const { return Effort(accuracy); }

  // Too many for column generation, which tails off.
  bool many_groups() const;

  // From now on only the least coverage counts.
  void AimAtLeastCoverage();

  // By stratum: the prices at which equal ratios for all groups are what is wanted.
  std::vector<double> EvenWeights() const;

  // As ChooseHubs, unless some are known.
  HubChoice Hubs(bool from_groups, std::size_t max_hubs = kMaxHubs,
                 std::span<const Node> seedable = {}) const;

  // The same campaign for a side job, with samples of its own.
  Campaign Aside(Purpose purpose, double coarser) const;

  // For measuring a strategy with this share of the work limit.
  Precision PrecisionFor(double relative_error, double share) const;

  // The same when only the figures are used, not their intervals.
  Precision FiguresFor(double relative_error, double share) const;
};

// The groups that could go no higher at one step of leximin.
struct Rung {
  std::vector<std::size_t> groups;
  std::vector<double> weights = {};  // By stratum: the prices that show it; or empty.
};

// What a method returns.
struct Proposal {
  Strategy strategy;
  // By stratum: weights under which no set does much better, for the certificate. A method that
  // leaves them empty gets those of a rough lottery.
  std::vector<double> weights = {};
  std::vector<Rung> rungs = {};  // Under leximin, the worst off first. They hold every group.
  Work work = 0;                 // Of the search over chances.
};

}  // namespace fairseed
