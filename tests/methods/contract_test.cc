// What every method owes its caller, whatever it optimizes.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "lib/strategy/marginals.h"
#include "tests/methods/proposing.h"

namespace fairseed::testing {
namespace {

class EveryMethod : public ::testing::TestWithParam<Method> {
 protected:
  static bool Honours(const Problem& problem) { return CheckHonours(GetParam(), problem).ok(); }

  static void ExpectAllowed(const Network& network, const Problem& problem,
                            const Strategy& strategy) {
    const std::vector<double> chances = Marginals(strategy, network.node_count());
    EXPECT_NEAR(std::reduce(chances.begin(), chances.end()), problem.k, 1e-9);
    EXPECT_GE(std::ranges::min(chances), 0);
    EXPECT_LE(std::ranges::max(chances), 1 + 1e-12);
    for (const Node node : problem.include) EXPECT_NEAR(chances[node], 1, 1e-12);
    for (const Node node : problem.exclude) EXPECT_EQ(chances[node], 0);
    if (std::holds_alternative<Independent>(strategy)) return;
    for (const WeightedSet& set : std::get<Lottery>(strategy)) {
      EXPECT_LT(std::abs(static_cast<double>(set.seeds.size()) - problem.k), 1);
      EXPECT_EQ(std::ranges::adjacent_find(set.seeds, std::greater_equal()), set.seeds.end());
    }
  }
};

TEST_P(EveryMethod, KeepsToTheBudgetEvenWhenCancelled) {
  ForTinyNetworks(1, [](const Network& network) {
    for (const double k : {1.0, 1.25, 3.0, 4.5, 6.0}) {
      Problem problem = WithK(k);
      problem.include = {5};
      problem.exclude = {1};
      if (!Honours(problem)) continue;
      for (const bool cancelled : {false, true}) {
        SCOPED_TRACE(::testing::Message() << "k " << k << ", cancelled " << cancelled);
        const auto attempt = Try(network, problem, GetParam(), {.accuracy = 0.1}, cancelled);
        ASSERT_TRUE(attempt.ok()) << attempt.status();
        ExpectAllowed(network, problem, attempt->strategy);
      }
    }
  });
}

TEST_P(EveryMethod, TakesEveryoneOrOnlyTheIncluded) {
  const Network network = Parse("a b .5; c");
  Problem problem = WithK(3);
  ExpectAllowed(network, problem, StrategyOf(network, problem, GetParam()));
  problem.include = Nodes(network, "a b c");
  ExpectAllowed(network, problem, StrategyOf(network, problem, GetParam()));
}

TEST_P(EveryMethod, GivesTheSameBitsOnAnyNumberOfThreads) {
  const Network network = RandomMedium(3, 60, 5, 0.4);
  const auto marginals = [&](int threads) {
    return Marginals(
        StrategyOf(network, WithK(4), GetParam(),
                   {.accuracy = GetParam() == Method::kNodeLp ? 0.3 : 0.04, .threads = threads}),
        60);
  };
  EXPECT_EQ(marginals(1), marginals(3));
}

TEST_P(EveryMethod, SaysWhenTheWorkLimitCutItShort) {
  const Network network = RandomMedium(3, 60, 5, 0.4);
  const auto attempt = Try(network, WithK(4), GetParam(), {.work_limit = 1e-5});
  ASSERT_TRUE(attempt.ok()) << attempt.status();
  ExpectAllowed(network, WithK(4), attempt->strategy);
  EXPECT_EQ(attempt->termination,
            GetParam() == Method::kUniform ? Termination::kCompleted : Termination::kWorkLimit);
}

TEST_P(EveryMethod, RefusesWhatItCannotHonour) {
  Problem floored = WithK(1);
  floored.ex_post_floor = 0.1;
  EXPECT_FALSE(Honours(floored));
  Problem priced = WithK(1);
  priced.costs = {1.0, 2.0};
  EXPECT_FALSE(Honours(priced));
  const bool one_set = GetParam() == Method::kGreedyMaximin || GetParam() == Method::kMyopic ||
                       GetParam() == Method::kNaiveMyopic || GetParam() == Method::kTsangRounded;
  EXPECT_EQ(Honours(WithK(1.5)), !one_set);
}

INSTANTIATE_TEST_SUITE_P(, EveryMethod,
                         ::testing::Values(Method::kIndependent, Method::kYoung, Method::kYoungNode,
                                           Method::kNodeLp, Method::kTsang, Method::kTsangRounded,
                                           Method::kGreedyMaximin, Method::kMyopic,
                                           Method::kNaiveMyopic, Method::kUniform));

// From a, the group is reached surely but in two steps; from b, in one but not surely.
TEST(Deadline, ChangesTheBestSeed) {
  const Network network = Parse("a m 1; m x 1; m y 1; b x .8; b y .8", {"x y"});
  Problem problem = WithK(1);
  problem.candidates = Nodes(network, "a b");
  for (const Method method : {Method::kIndependent, Method::kYoung, Method::kYoungNode,
                              Method::kNodeLp, Method::kTsang, Method::kGreedyMaximin}) {
    problem.deadline = 1;
    EXPECT_NEAR(TrueExAnte(network, problem, method), 0.8, 0.01) << static_cast<int>(method);
    problem.deadline = 2;
    EXPECT_GT(TrueExAnte(network, problem, method), 0.9) << static_cast<int>(method);
  }
}

}  // namespace
}  // namespace fairseed::testing
