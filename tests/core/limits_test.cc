// At a limit or a cancel, the answer is still a valid strategy with true bounds, and says why.
#include <gtest/gtest.h>

#include <atomic>
#include <stdexcept>

#include "lib/base/workers.h"
#include "tests/core/support/exact.h"
#include "tests/core/support/tiny.h"

namespace fairseed::testing {
namespace {

TEST(Limits, LeaveBoundsThatAgreeWithAFullRun) {
  const Network network = RandomMedium(7, 3000, 8, 0.2);
  const Problem problem = {.k = 30};
  const Solution full = MustSolve(network, problem, Method::kLottery, {.accuracy = 0.02});
  EXPECT_EQ(full.termination, Termination::kCompleted);
  const std::vector<std::pair<Options, Termination>> cases = {
      {{.time_limit = 1e-4}, Termination::kTimeLimit},
      {{.work_limit = 0.02}, Termination::kWorkLimit},
      {{.memory_limit_bytes = 1 << 20}, Termination::kMemoryLimit},
  };
  for (const auto& [options, reason] : cases) {
    const Solution cut = MustSolve(network, problem, Method::kLottery, options);
    EXPECT_EQ(cut.termination, reason);
    EXPECT_GE(cut.certificate.optimum_upper_bound, full.certificate.lower_bound);
    for (const WeightedSet& set : std::get<Lottery>(cut.strategy)) EXPECT_EQ(set.seeds.size(), 30U);
    Monitor monitor;
    const Estimate measured =
        Evaluate(network, cut.strategy, {}, {.accuracy = 0.02}, monitor)->evaluation.ex_ante;
    EXPECT_LE(cut.evaluation.ex_ante.lower, measured.upper);
    EXPECT_GE(cut.evaluation.ex_ante.upper, measured.lower);
  }
}

TEST(Limits, OnWorkAreReproducible) {
  const Network network = RandomMedium(8, 1000, 300, 0.3);
  const auto value = [&](int threads) {
    return MustSolve(network, {.k = 20}, Method::kLottery, {.threads = threads, .work_limit = 0.2})
        .evaluation.ex_ante.value;
  };
  EXPECT_EQ(value(1), value(3));
}

TEST(Limits, AreNotSpentOnGroupsThatCannotBeReached) {
  const Network network = Parse("a b .5; c; d", {"c", "d"});
  const Solution solution = MustSolve(network, {.k = 1, .candidates = Nodes(network, "a b")});
  EXPECT_EQ(solution.termination, Termination::kCompleted);
  EXPECT_EQ(solution.evaluation.ex_ante.value, 0);
  EXPECT_NEAR(solution.evaluation.spread.value, 1.5, 0.03);
  Monitor monitor;
  const auto nobody = Evaluate(network, Lottery{{1, {}}}, {}, {}, monitor);
  EXPECT_EQ(nobody->termination, Termination::kCompleted);
  EXPECT_EQ(nobody->evaluation.spread.value, 0);
}

TEST(Cancel, BeforeTheStartStillGivesTrueBounds) {
  const Network network = RandomTiny(9, Model::kIndependentCascade);
  const Exact exact(network);
  for (const Method method : {Method::kLottery, Method::kFixedMaximin, Method::kSpread}) {
    const std::atomic<bool> cancel = true;
    Monitor monitor(&cancel, {});
    const auto solution = Solve(network, {.k = 2}, method, {.confidence = 0.9999}, monitor);
    ASSERT_TRUE(solution.ok());
    EXPECT_EQ(solution->termination, Termination::kCancelled);
    const double truth = exact.Of(solution->strategy).ex_ante;
    EXPECT_LE(solution->evaluation.ex_ante.lower, truth + 1e-9);
    EXPECT_GE(solution->evaluation.ex_ante.upper, truth - 1e-9);
    EXPECT_GE(solution->certificate.optimum_upper_bound,
              exact.BestLottery({.k = 2}).value_or(2) - 1e-9);
  }
}

}  // namespace
}  // namespace fairseed::testing
