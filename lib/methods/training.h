// The samples that a method optimizes on, kept within the limits on work and memory.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "lib/base/pool.h"
#include "lib/coverage/oracle.h"
#include "lib/coverage/sampler.h"
#include "lib/methods/campaign.h"

namespace fairseed {

class Training {
 public:
  Training(const Campaign& campaign, HubChoice hubs);

  // Replaces the store by one with about `wanted[s]` new samples of stratum s, or as many as the
  // limits allow. `weights`, by stratum, guide the shortlist of a large network. Returns false, and
  // leaves no store, when the run was stopped.
  bool Resample(std::vector<double> wanted, std::span<const double> weights);

  // Whether the limits allow a store markedly larger than this one. If not, notes which is in the
  // way: call it only when more samples are needed.
  bool CanGrow();

  // Whether the store is exact, in a network without randomness.
  bool exact() const { return exact_; }

  const Sampler& sampler() const { return sampler_; }
  const SampleStore& store() const { return *store_; }
  double sample_count() const { return sample_count_; }

  // The budget with its choices narrowed to the shortlist.
  const Budget& budget() const { return budget_; }

  // An oracle on the store, for this thread. Its work starts at 0, whoever had it before.
  Pool<Oracle>::Loan oracle() {
    Pool<Oracle>::Loan loan = oracles_.Borrow();
    loan->TakeWork();
    return loan;
  }

 private:
  double MostByWork() const;
  double MostByMemory() const;

  const Campaign& campaign_;
  Sampler sampler_;
  std::unique_ptr<SampleStore> store_;
  Budget budget_;
  Pool<Oracle> oracles_;
  std::uint64_t stores_made_ = 0;
  double sample_count_ = 0;
  Work work_per_sample_;
  double bytes_per_sample_;
  bool exact_ = false;
};

}  // namespace fairseed
