// Hints for the upper bound, from a strategy that is near the best.
#pragma once

#include <vector>

#include "lib/certificate/bound_hints.h"
#include "lib/strategy/strategy.h"

namespace fairseed {

class GuidedBound final : public BoundHints {
 public:
  // With `targets`, by group, it tilts the weights for the least of coverage over target. Any
  // `easy_work` is worth spending on a finer bound.
  GuidedBound(const Process& process, const Budget& budget, const Strategy& guide, double accuracy,
              Work max_work, Run& run, std::span<const double> targets = {}, Work easy_work = 0);

  BoundPlan Plan(const RootWeights& roots, double risk, const Stream& stream) const override;
  Duals ChooseDuals(const SetSample& sample, const RootWeights& roots,
                    const Look& look) const override;

 private:
  double Count(double hit_share, double members) const;
  Look PlanLook(const RootWeights& roots, double count, double hit_share, double log_odds) const;

  const Process& process_;
  const Budget& budget_;
  std::vector<float> masses_;  // By node: its chance of being a seed, if it may be one.
  double seeds_ = 0;
  double accuracy_;
  Work max_work_;
  Work easy_work_;
  Run& run_;
  std::span<const double> targets_;
};

}  // namespace fairseed
