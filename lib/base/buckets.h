// Deals the items of a long list into buckets on every thread, keeping their order within each.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "lib/base/slices.h"
#include "lib/base/status_macros.h"

namespace fairseed {

// `walk(i, place)` calls `place(bucket)` for each entry that item i makes, the same every time.
// `workers` is a Workers or a Run.
class Buckets {
 public:
  Buckets(const Slices& slices, std::size_t bucket_count)
      : slices_(slices), starts_(bucket_count + 1), firsts_(slices.size()) {}

  // Here `place` returns nothing.
  template <typename Walk>
  absl::Status Count(auto& workers, const Walk& walk) {
    FAIRSEED_RETURN_IF_ERROR(TryEach(workers, slices_.size(), [&](std::size_t slice) {
      std::vector<std::size_t> counts(size());
      WalkSlice(slice, walk, [&](std::size_t bucket) { ++counts[bucket]; });
      firsts_[slice] = std::move(counts);
      return absl::OkStatus();
    }));
    std::vector<std::size_t> totals(size());
    for (std::vector<std::size_t>& firsts : firsts_) {
      for (std::size_t b = 0; b < size(); ++b) totals[b] += std::exchange(firsts[b], totals[b]);
    }
    for (std::size_t b = 0; b < size(); ++b) starts_[b + 1] = starts_[b] + totals[b];
    return absl::OkStatus();
  }

  // After Count, any number of times. Here `place` returns the entry's position among all entries.
  template <typename Walk>
  absl::Status Deal(auto& workers, const Walk& walk) const {
    return TryEach(workers, slices_.size(), [&](std::size_t slice) {
      std::vector<std::size_t> next = firsts_[slice];
      for (std::size_t b = 0; b < size(); ++b) next[b] += starts_[b];
      WalkSlice(slice, walk, [&](std::size_t bucket) { return next[bucket]++; });
      return absl::OkStatus();
    });
  }

  std::size_t size() const { return starts_.size() - 1; }
  std::size_t entry_count() const { return starts_.back(); }
  std::size_t begin(std::size_t bucket) const { return starts_[bucket]; }
  std::size_t end(std::size_t bucket) const { return starts_[bucket + 1]; }

 private:
  void WalkSlice(std::size_t slice, const auto& walk, const auto& place) const {
    slices_.Visit(slice, [&](std::size_t i) { walk(i, place); });
  }

  Slices slices_;
  std::vector<std::size_t> starts_;
  std::vector<std::vector<std::size_t>> firsts_;  // By slice: where in each bucket it starts.
};

}  // namespace fairseed
