// The samples that a growing seed set has covered, and what one more seed would add.
#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/coverage/sample_store.h"

namespace fairseed {

// Coverage is exact on the store. Gains through components are estimates: each of a hub's
// open worlds counts with their mean weight.
class Cover {
 public:
  explicit Cover(const SampleStore& store);

  const SampleStore& store() const { return store_; }

  // Starts again with these seeds, and settles.
  void Reset(std::span<const Node> seeds);

  // Covers the seed's own samples. Those behind its components follow at the next Settle.
  void Add(Node seed);
  void Settle();

  // The share of a stratum's samples that is covered; 0 when it has none.
  double coverage(std::size_t stratum) const {
    return static_cast<double>(covered_[stratum]) * per_sample_[stratum];
  }

  // Sets what a unit of each stratum's coverage is worth to the gains below. Settle first.
  void SetWeights(std::span<const double> weights);
  // Updates the components' weights after Settle has covered more.
  void WeighComponents();

  // The gain from the node's own samples.
  double OwnGain(Node node);

  // An upper bound on that which ignores the other seeds, and the gain through components. These
  // are safe in any thread, so the caller counts their steps.
  double OwnGainBound(Node node) const;
  double ComponentGain(Node node) const;
  std::size_t BoundSteps(Node node) const { return 8 + store_.totals_of(node).size(); }
  std::size_t ComponentSteps(Node node) const { return 12 * store_.sketches_of(node).size(); }

  // Calls visit(stratum, coverage) with what the node's own samples would add to each stratum.
  template <typename Visit>
  void ForEachOwnGain(Node node, const Visit& visit) {
    const std::span<const Bits> samples = store_.samples_of(node);
    // A running sum, since a loop for each stratum would end unforeseen.
    std::uint64_t sum = 0;
    for (const Bits& bits : samples) {
      const SampleStore::Cell open = cells_[bits.index];
      sums_[open.stratum] = sum += std::popcount(std::uint64_t{open.mask & bits.mask});
    }
    sum = 0;
    for (const SampleStore::Total& total : store_.totals_of(node)) {
      const auto count = static_cast<std::int64_t>(sums_[total.stratum] - sum);
      visit(total.stratum, static_cast<double>(count) * per_sample_[total.stratum]);
      sum = sums_[total.stratum];
    }
    steps_ += 3 * samples.size() + 8;
  }

  // Roughly what the weighted coverage would lose without each of a set's seeds.
  std::vector<double> Losses(std::span<const Node> seeds);

  // The work since the last call.
  Work TakeWork() { return static_cast<double>(std::exchange(steps_, 0)); }
  Work work() const { return static_cast<double>(steps_); }
  void CountSteps(std::size_t steps) { steps_ += steps; }

 private:
  double Gain(std::span<const Bits> entries);
  void Close(std::uint32_t cell, std::uint32_t mask);

  const SampleStore& store_;
  std::vector<SampleStore::Cell> cells_;  // With the bits not yet covered.
  std::vector<std::uint32_t> settled_;    // By component: its open worlds at the last Settle.
  std::vector<std::uint64_t> covered_;
  std::vector<std::uint64_t> sums_;  // By stratum, for ForEachOwnGain.
  std::vector<double> per_sample_;
  std::vector<double> weights_;  // Of one sample, by stratum.
  // The same as multiples of a unit, since sums of integers are much the quicker.
  std::vector<std::int64_t> whole_weights_;
  double weight_unit_ = 0;
  // For a dense store: the open samples and their weight, by cell. Empty when they are out of date.
  std::vector<std::uint32_t> dense_open_;
  std::vector<float> dense_weights_;
  struct Hub {
    SampleStore::SketchBits open = {};
    double weight = 0;  // Of one open world of the sketch.
  };
  std::vector<Hub> hubs_;
  std::size_t steps_ = 0;
};

}  // namespace fairseed
