// GatherRows for long lists, on every thread.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <memory>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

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

  // First each shard's count for each bucket, then where its part of that bucket begins.
  std::vector<std::vector<std::size_t>> places(shard_count);
  const auto pass = [&](const auto& visit) {
    run.ForEach(shard_count, [&](std::size_t shard) {
      if (run.Stopped()) return;
      places[shard].resize(bucket_count);
      for_each(shard, [&, own = places[shard].data()](std::size_t row, const T& item) {
        visit(own[row >> shift], row, item);
      });
    });
    return !run.Stopped();
  };
  if (!pass([](std::size_t& count, std::size_t, const T&) { ++count; })) return std::nullopt;
  std::vector<std::size_t> firsts(bucket_count + 1);
  for (std::size_t bucket = 0, total = 0; bucket < bucket_count; ++bucket) {
    for (std::vector<std::size_t>& own : places) total += std::exchange(own[bucket], total);
    firsts[bucket + 1] = total;
  }

  T* const items = allocate(firsts.back());
  // NOLINTNEXTLINE(*-avoid-c-arrays): first written by parallel tasks.
  const auto rows = std::make_unique_for_overwrite<std::uint16_t[]>(shift > 0 ? firsts.back() : 0);
  if (!pass([=, rows = rows.get()](std::size_t& place, std::size_t row, const T& item) {
        if (shift > 0) rows[place] = static_cast<std::uint16_t>(row & ((1U << shift) - 1));
        items[place++] = item;
      })) {
    return std::nullopt;
  }
  if (shift == 0) return firsts;

  std::vector<std::size_t> starts(row_count + 1, firsts.back());
  run.ForEach(bucket_count, [&](std::size_t bucket) {
    if (run.Stopped()) return;
    const std::size_t first = firsts[bucket];
    const std::vector<T> own(items + first, items + firsts[bucket + 1]);
    std::vector<std::size_t> next(std::min(std::size_t{1} << shift, row_count - (bucket << shift)));
    for (std::size_t i = 0; i < own.size(); ++i) ++next[rows[first + i]];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), first);
    std::copy(next.begin(), next.end(), starts.data() + (bucket << shift));
    for (std::size_t i = 0; i < own.size(); ++i) items[next[rows[first + i]]++] = own[i];
  });
  if (run.Stopped()) return std::nullopt;
  return starts;
}

}  // namespace fairseed
