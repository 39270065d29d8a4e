// Passes over long lists, cut into tasks by the length of the list and never by the thread count.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "lib/base/workers.h"

namespace fairseed {

// Runs of nearly equal length that make up a list.
class Slices {
 public:
  // Fewer steps, of a few nanoseconds each, are over before a thread could help.
  static constexpr std::size_t kLeastSharedSteps = 1 << 17;

  // `step_count` is the work on all the items together.
  Slices(std::size_t item_count, std::size_t step_count);
  explicit Slices(std::size_t item_count) : Slices(item_count, item_count) {}
  static Slices OfBytes(std::size_t byte_count);
  // Into `size` of them, or one for each item if that is fewer.
  static Slices Into(std::size_t item_count, std::size_t size);

  std::size_t size() const { return size_; }
  std::size_t begin(std::size_t slice) const { return item_count_ * slice / size_; }
  std::size_t end(std::size_t slice) const { return begin(slice + 1); }

  void Visit(std::size_t slice, const auto& visit) const {
    for (std::size_t i = begin(slice), last = end(slice); i < last; ++i) visit(i);
  }

 private:
  std::size_t item_count_;
  std::size_t size_;
};

// Of tasks that fail, the first in their order gives the status. A cancel skips those not begun.
absl::Status TryEach(Workers& workers, std::size_t count,
                     absl::FunctionRef<absl::Status(std::size_t)> task);

// Calls `visit(item)` for every item, unless it is cancelled.
template <typename Visit>
absl::Status Sweep(Workers& workers, const Slices& slices, const Visit& visit) {
  return TryEach(workers, slices.size(), [&](std::size_t slice) {
    slices.Visit(slice, visit);
    return absl::OkStatus();
  });
}

// The first of `count` items that passes the test, or else `count`.
template <typename Test>
std::size_t FindFirst(Workers& workers, std::size_t count, const Test& passes) {
  const Slices slices(count);
  std::vector<std::size_t> firsts(slices.size(), count);
  std::atomic<std::size_t> found_in = slices.size();
  workers.ForEach(slices.size(), [&](std::size_t slice) {
    if (found_in < slice) return;
    for (std::size_t i = slices.begin(slice), end = slices.end(slice); i < end; ++i) {
      if (!passes(i)) continue;
      firsts[slice] = i;
      found_in = slice;
      return;
    }
  });
  return std::ranges::min(firsts);
}

template <typename Test>
bool AllPass(Workers& workers, std::size_t count, const Test& passes) {
  return FindFirst(workers, count, [&](std::size_t i) { return !passes(i); }) == count;
}

// Adds up `count_in(begin, end)` over the slices.
template <typename CountIn>
std::size_t CountBySlice(Workers& workers, const Slices& slices, const CountIn& count_in) {
  std::atomic<std::size_t> total = 0;
  workers.ForEach(slices.size(), [&](std::size_t slice) {
    total += count_in(slices.begin(slice), slices.end(slice));
  });
  return total;
}

template <typename Test>
std::size_t CountIf(Workers& workers, std::size_t count, const Test& passes) {
  return CountBySlice(workers, Slices(count), [&](std::size_t begin, std::size_t end) {
    std::size_t passed = 0;
    for (std::size_t i = begin; i < end; ++i) passed += passes(i) ? 1U : 0U;
    return passed;
  });
}

// Eight flags an item, which any task may set.
class Flags {
 public:
  explicit Flags(std::size_t count) : flags_(count) {}

  std::size_t size() const { return flags_.size(); }
  std::uint8_t operator[](std::size_t i) const { return flags_[i].load(std::memory_order_relaxed); }

  void Set(std::size_t i, std::uint8_t flags = 1) {
    // A write takes the cache line from every other core, and most would change nothing.
    if (((*this)[i] & flags) != flags) flags_[i].fetch_or(flags, std::memory_order_relaxed);
  }

 private:
  std::vector<std::atomic<std::uint8_t>> flags_;
};

}  // namespace fairseed
