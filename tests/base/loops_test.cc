// Loops on threads, and what is built on them, against plain loops.
#include <gtest/gtest.h>

#include <atomic>
#include <cmath>
#include <latch>
#include <stdexcept>

#include "lib/base/sums.h"
#include "lib/base/transpose.h"
#include "lib/base/workers.h"

namespace fairseed::testing {
namespace {

Rng SomeRng(std::uint64_t number) { return Stream(1, Purpose{}).At(number); }

TEST(Workers, RunEveryTaskOnceAndPassExceptionsOn) {
  Monitor monitor;
  Workers workers(4, monitor);
  std::vector<int> runs(100);
  const auto nested = [&](std::size_t i) {
    workers.ForEach(10, [&](std::size_t j) { ++runs[10 * i + j]; });
  };
  workers.ForEach(10, nested);
  EXPECT_EQ(runs, std::vector<int>(100, 1));
  const auto failing = [&](std::size_t i) {
    workers.ForEach(10, [&](std::size_t j) {
      if (10 * i + j == 37) throw std::runtime_error("task");
    });
  };
  EXPECT_THROW(workers.ForEach(5, failing), std::runtime_error);
  workers.ForEach(10, nested);
  EXPECT_EQ(runs, std::vector<int>(100, 2));
}

TEST(Workers, JoinTheLoopsWithinTasks) {
  Monitor monitor;
  Workers workers(6, monitor);
  // No task ends until six run at once.
  std::latch all(6);
  std::atomic<int> ended = 0;
  workers.ForEach(2, [&](std::size_t) {
    workers.ForEach(3, [&](std::size_t) {
      all.arrive_and_wait();
      ++ended;
    });
  });
  EXPECT_EQ(ended, 6);
}

TEST(Workers, KeepNestedLoopsToOneLimit) {
  Monitor monitor;
  Workers workers(8, monitor);
  std::atomic<int> running = 0;
  std::atomic<bool> too_many = false;
  const auto hold = [&](std::size_t) {
    if (++running > 2) too_many = true;
    std::this_thread::sleep_for(std::chrono::microseconds(200));
    --running;
  };
  workers.ForEach(
      6, [&](std::size_t) { workers.ForEach(6, hold, 2); }, 2);
  EXPECT_FALSE(too_many);
}

TEST(Sums, AreTheSameOnAnyThreadsAndNeverLow) {
  const auto sum_on = [](int threads) {
    Monitor monitor;
    fairseed::Run run({.threads = threads, .work_limit = 1}, monitor);
    const auto add = [](std::size_t task, const Sums& sums) {
      sums.Add(0, 1.0 / static_cast<double>((task + 1) * (task + 2)));
      sums.Add(1, -0.25);
      sums.Add(2, 1e-30);
    };
    return Sums::Of(4, 100, 399, add, run);
  };
  const std::vector<double> sums = sum_on(1);
  EXPECT_NEAR(sums[0], 1 - 1.0 / 400, 1e-12);
  EXPECT_EQ(sums[1], -99.75);
  EXPECT_GE(sums[2], 399e-30);
  EXPECT_EQ(sums[3], 0);
  EXPECT_EQ(sum_on(5), sums);
}

TEST(Transpose, AgreesWithGatherRows) {
  constexpr std::size_t kShards = 7;
  Monitor monitor;
  fairseed::Run run({.threads = 3, .work_limit = 1}, monitor);
  for (const std::size_t row_count : {1, 100, 16'384, 16'385, 131'072, 200'003}) {
    const auto for_each = [&](std::size_t shard, const auto& emit) {
      Rng rng = SomeRng(shard);
      for (std::size_t i = 0; i < 3000 * shard; ++i) emit(rng.Below(row_count), rng.Bits());
      emit(row_count - 1, std::uint64_t{shard});
    };
    Rows<std::uint64_t> rows;
    const auto allocate = [&](std::size_t count) {
      rows.items.resize(count);
      return rows.items.data();
    };
    rows.starts = Transpose<std::uint64_t>(row_count, kShards, for_each, allocate, run)
                      .value_or(std::vector<std::size_t>());
    const auto for_all = [&](const auto& emit) {
      for (std::size_t shard = 0; shard < kShards; ++shard) for_each(shard, emit);
    };
    EXPECT_TRUE(rows == GatherRows<std::uint64_t>(row_count, for_all)) << row_count;
  }
}

}  // namespace
}  // namespace fairseed::testing
