// The `lottery` method: the distribution over seed sets with the best ex-ante value.
#pragma once

#include <optional>
#include <vector>

#include "lib/methods/campaign.h"
#include "lib/methods/lottery/columns.h"
#include "lib/methods/training.h"

namespace fairseed {

class LotterySearch {
 public:
  // `known` sets start the search; under a floor there must be one, and all must clear it.
  // The campaign's least spread and targets may change between calls.
  LotterySearch(const Campaign& campaign, std::vector<Seeds> known);

  // Solves on ever larger samples, until the last lottery does about as well on new samples as the
  // best one for them.
  void Train();

  // Solves again on the same samples, after the least spread has changed.
  void Retrain();

  // The same after the targets have changed. Without `new_sets` it only mixes the known ones, where
  // that gives prices.
  void Retarget(bool new_sets);

  // Removes what sampling error is left, and prefers sets with a good ex-post value.
  void Polish();

  // The best so far; nothing before any lottery is known.
  const std::optional<Proposal>& proposal() const { return proposal_; }

  // Its coverage by stratum, and its spread over the population.
  const std::vector<double>& coverage() const { return coverage_; }
  double share() const { return coverage_.back(); }

  // Whether mixing the known sets is a linear program.
  bool mixes_exactly() const { return few_groups() || listed_; }

  // For methods that go on from here. Valid when proposal() is, unless the run was stopped.
  Training& training() { return training_; }
  const Columns& columns() const { return columns_; }
  const Mix& mix() const { return mix_; }

 private:
  enum class Pass { kFirst, kMiddle, kLast };

  bool few_groups() const { return !campaign_.many_groups(); }
  std::vector<double> Allocate(double total) const;
  // Scores the known sets on a new store, and returns the last mix's coverage there.
  std::vector<double> Reload();
  // The samples that a set of this worth and size needs, over those of the store.
  double Shortage(double worth, std::size_t seeds) const;
  void Optimize(Pass pass);
  double PricingGap(Pass pass) const;  // In units of the accuracy.
  void MixExactly();
  void Reweight(double ex_post);
  void Calibrate(double relative_error);
  Stream NextStream() { return campaign_.stream.Child(SearchPart::kSteps).Nth(streams_used_++); }
  void Remix(double ex_post_worth, int rounds);
  void Publish();

  const Campaign& campaign_;
  std::vector<Seeds> known_;
  bool listed_ = false;  // Whether `known_` has every set worth considering.
  Training training_;
  Columns columns_;
  Mix mix_;
  std::vector<double> coverage_;  // Of the last mix, by stratum.
  std::optional<Proposal> proposal_;
  std::uint64_t streams_used_ = 0;
};

}  // namespace fairseed
