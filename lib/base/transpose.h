// GatherRows for long lists, on every thread.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <memory>
#include <numeric>
#include <optional>
#include <vector>

#include "lib/base/buckets.h"
#include "lib/base/run.h"

namespace fairseed {

// `for_each(shard, emit)` is run twice, and calls `emit(row, item)` for that shard's items. They
// end by row, and then in that order, in the array that `allocate(count)` returns. Returns where
// each row starts, and their end; or nothing when the run was stopped.
template <typename T, typename ForEach, typename Allocate>
std::optional<std::vector<std::size_t>> Transpose(std::size_t row_count, std::size_t shard_count,
                                                  const ForEach& for_each, const Allocate& allocate,
                                                  Run& run) {
  // Writing to many rows in turn would wait for memory, so those first go to buckets of rows.
  constexpr std::size_t kRowsInCache = 1 << 14;
  constexpr int kBucketBits = 10;
  const int shift = row_count <= kRowsInCache
                        ? 0
                        : std::min(static_cast<int>(std::bit_width(row_count)) - kBucketBits, 16);
  const std::size_t bucket_count = (row_count + (std::size_t{1} << shift) - 1) >> shift;

  Buckets buckets(Slices::Into(shard_count, shard_count), bucket_count);
  const auto count = [&](std::size_t shard, const auto& place) {
    for_each(shard, [&](std::size_t row, const T&) { place(row >> shift); });
  };
  if (!buckets.Count(run, count).ok()) return std::nullopt;

  T* const items = allocate(buckets.entry_count());
  // NOLINTNEXTLINE(*-avoid-c-arrays): first written by parallel tasks.
  const auto rows =
      std::make_unique_for_overwrite<std::uint16_t[]>(shift > 0 ? buckets.entry_count() : 0);
  const auto deal = [&](std::size_t shard, const auto& place) {
    for_each(shard, [=, &place, rows = rows.get()](std::size_t row, const T& item) {
      const std::size_t at = place(row >> shift);
      items[at] = item;
      if (shift > 0) rows[at] = static_cast<std::uint16_t>(row & ((1U << shift) - 1));
    });
  };
  if (!buckets.Deal(run, deal).ok()) return std::nullopt;

  std::vector<std::size_t> starts(row_count + 1, buckets.entry_count());
  for (std::size_t bucket = 0; bucket < bucket_count; ++bucket)
    starts[bucket << shift] = buckets.begin(bucket);
  const auto sort = [&](std::size_t bucket) {
    const std::size_t first = buckets.begin(bucket);
    const std::vector<T> own(items + first, items + buckets.end(bucket));
    std::vector<std::size_t> next(std::min(std::size_t{1} << shift, row_count - (bucket << shift)));
    for (std::size_t i = 0; i < own.size(); ++i) ++next[rows[first + i]];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), first);
    std::copy(next.begin(), next.end(), starts.data() + (bucket << shift));
    for (std::size_t i = 0; i < own.size(); ++i) items[next[rows[first + i]]++] = own[i];
    return absl::OkStatus();
  };
  if (shift > 0 && !TryEach(run, bucket_count, sort).ok()) return std::nullopt;
  return starts;
}

}  // namespace fairseed
