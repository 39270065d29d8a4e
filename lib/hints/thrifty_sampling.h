// Sampling hints that reach the precision asked for with little work.
#pragma once

#include "lib/certificate/meter.h"

namespace fairseed {

// A reach of less than this many nodes counts as none, in plans only.
inline constexpr double kNextToNobody = 0.1;

// A block is one task, so past this work it keeps other cores waiting, and takes much memory. Word
// also goes further in such a network than the block's typical work allows for.
inline constexpr Work kLongBlock = 1e9;

// The better way to use blocks of worlds, whatever the strategy.
Direction BlockDirection(const Process& process, const Precision& precision);

class ThriftySampling final : public SamplingHints {
 public:
  Direction ChooseDirection(Meter& meter, const Strategy& strategy, const Precision& precision,
                            const Stream& stream) const override;
  RoundPlan PlanRound(const Meter& meter, const Precision& precision,
                      const Tally& tally) const override;
  OutcomePlan PlanOutcomes(const Meter& meter, const Strategy& strategy, const Precision& precision,
                           const Evaluation& evaluation) const override;
  Precision PrecisionOfOutcome(const Precision& all, const Lottery& sets,
                               std::size_t set) const override;
  std::optional<SpotPlan> PlanSpotCheck(const Meter& meter, const Strategy& strategy,
                                        const Precision& precision, const Evaluation& evaluation,
                                        double log_odds, const Stream& stream) const override;
  RehearsalPlan PlanRehearsal(const Precision& precision, const Estimate& ex_ante,
                              const RehearsalTally& tally) const override;
  Work QuickLookWork() const override;

 private:
  // PlanRound, for a precision with a least width.
  RoundPlan PlanOutcomeRound(const Meter& meter, const Precision& precision,
                             const Tally& tally) const;
};

}  // namespace fairseed
