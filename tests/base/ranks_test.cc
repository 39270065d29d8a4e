// Loops shared between two ranks, which threads play.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <barrier>
#include <numeric>
#include <thread>

#include "lib/base/run.h"

namespace fairseed::testing {
namespace {

class TwoRanks {
 public:
  Collectives Of(std::uint32_t rank) {
    const auto gather = [this, rank](std::uint8_t* bytes, const std::uint64_t* offsets) {
      const std::vector<std::uint8_t> theirs =
          Exchange<std::uint8_t>(rank, {bytes + offsets[rank], bytes + offsets[rank + 1]});
      std::ranges::copy(theirs, bytes + offsets[1 - rank]);
      return true;
    };
    const auto sum = [this, rank](std::uint64_t* values, std::size_t count) {
      const std::vector<std::uint64_t> theirs = Exchange<std::uint64_t>(rank, {values, count});
      std::transform(theirs.begin(), theirs.end(), values, values, std::plus());
      return true;
    };
    return {rank, 2, gather, sum};
  }

 private:
  template <typename T>
  std::vector<T> Exchange(std::size_t rank, std::span<const T> own) {
    offers_[rank] = &own;
    both_.arrive_and_wait();
    const auto other = *static_cast<const std::span<const T>*>(offers_[1 - rank]);
    std::vector<T> theirs(other.begin(), other.end());
    both_.arrive_and_wait();
    return theirs;
  }

  std::barrier<> both_{2};
  std::array<const void*, 2> offers_{};
};

TEST(Share, RunsEachTaskOnceAndFewerOnASlowRank) {
  constexpr std::size_t kTasks = 100;
  TwoRanks ranks;
  std::array<std::vector<std::size_t>, 2> results;
  std::array<std::size_t, 2> runs{};
  const auto play = [&](std::uint32_t rank) {
    Monitor monitor;
    monitor.ranks() = Ranks(ranks.Of(rank));
    fairseed::Run run({.threads = 1, .work_limit = 1}, monitor);
    results[rank].resize(kTasks);
    const auto task = [&](std::size_t i) {
      if (rank == 1) std::this_thread::sleep_for(std::chrono::milliseconds(35));
      results[rank][i] = i + 1;
      ++runs[rank];
    };
    run.Share(kTasks, task, [&](std::size_t i, Parcel& parcel) { parcel(results[rank][i]); });
  };
  std::thread slow(play, 1);
  play(0);
  slow.join();
  std::vector<std::size_t> expected(kTasks);
  std::iota(expected.begin(), expected.end(), 1);
  EXPECT_THAT(results, ::testing::Each(expected));
  EXPECT_EQ(runs[0] + runs[1], kTasks);
  EXPECT_LT(runs[1], runs[0]);
}

}  // namespace
}  // namespace fairseed::testing
