// The choices that make intervals narrow and cheap. They hold whatever is answered here.
#pragma once

#include <cstddef>
#include <vector>

#include "lib/certificate/evaluation.h"
#include "lib/certificate/intervals.h"
#include "lib/certificate/precision.h"
#include "lib/certificate/rehearsal.h"
#include "lib/certificate/simulation.h"
#include "lib/certificate/spot_check.h"
#include "lib/strategy/strategy.h"

namespace fairseed {

class Meter;

// What a measurement has seen so far.
struct Tally {
  std::size_t samples_in_block = 0;  // See Simulation.
  std::size_t rounds = 0;
  std::vector<MeanInterval> intervals;  // By stratum.
  std::vector<Work> spent;              // By stratum.
  std::vector<Frame> frames = {};       // By stratum.

  bool shared() const { return samples_in_block > 0; }
};

struct RoundPlan {
  std::vector<double> counts;  // By stratum; empty to end.
  // By stratum. A first round with none is the only one, and gets Chernoff's bounds.
  std::vector<Bet> bets = {};
  bool short_of_work = false;
};

struct OutcomePlan {
  std::size_t draws = 0;  // How many sets stand for the strategy; 0 for all of a lottery's.
  Precision precision;    // For all of them together.
  std::optional<Precision> many_draws = {};  // When set, many more draws bound ex post.
};

struct SpotPlan {
  Suspects suspects;
  std::size_t draws = 0;  // At least one.
};

// What the rehearsals have shown so far.
struct RehearsalTally {
  MeanInterval low;  // These two have the rounds with bets.
  MeanInterval high;
  std::size_t rounds = 0;
  RehearsalRound last = {};
  Work spent = 0;
};

struct RehearsalPlan {
  std::size_t draws = 0;  // 0 to end.
  std::size_t slices = 0;
  std::optional<std::pair<Bet, Bet>> bets = {};  // On low and on high. Without, it only informs.
};

class SamplingHints {
 public:
  virtual ~SamplingHints() = default;

  // It may take trial samples from `stream`.
  virtual Direction ChooseDirection(Meter& meter, const Strategy& strategy,
                                    const Precision& precision, const Stream& stream) const = 0;

  virtual RoundPlan PlanRound(const Meter& meter, const Precision& precision,
                              const Tally& tally) const = 0;

  virtual OutcomePlan PlanOutcomes(const Meter& meter, const Strategy& strategy,
                                   const Precision& precision,
                                   const Evaluation& evaluation) const = 0;

  // One set's part of what all `sets` have.
  virtual Precision PrecisionOfOutcome(const Precision& all, const Lottery& sets,
                                       std::size_t set) const = 0;

  // Nothing, for rehearsals in its place. `evaluation` has its outcomes.
  virtual std::optional<SpotPlan> PlanSpotCheck(const Meter& meter, const Strategy& strategy,
                                                const Precision& precision,
                                                const Evaluation& evaluation, double log_odds,
                                                const Stream& stream) const = 0;

  virtual RehearsalPlan PlanRehearsal(const Precision& precision, const Estimate& ex_ante,
                                      const RehearsalTally& tally) const = 0;

  // The work that fits in the moment past a stop.
  virtual Work QuickLookWork() const = 0;
};

}  // namespace fairseed
