// The worked examples and bounds of Becker et al.
#include <numbers>

#include "tests/methods/proposing.h"

namespace fairseed::testing {
namespace {

TEST(PaperCases, TwoNodesWithEvenArcs) {
  const Network network = Parse("u v .5; v u .5");
  for (const Method method :
       {Method::kIndependent, Method::kYoungNode, Method::kNodeLp, Method::kTsang}) {
    EXPECT_NEAR(TrueExAnte(network, WithK(1), method), 5.0 / 8, 0.01) << static_cast<int>(method);
  }
  EXPECT_DOUBLE_EQ(TrueExAnte(network, WithK(1), Method::kUniform), 5.0 / 8);
  EXPECT_NEAR(TrueExAnte(network, WithK(1), Method::kYoung), 3.0 / 4, 1e-9);
  for (const Method method :
       {Method::kGreedyMaximin, Method::kMyopic, Method::kNaiveMyopic, Method::kTsangRounded}) {
    EXPECT_DOUBLE_EQ(TrueExAnte(network, WithK(1), method), 1.0 / 2);
  }
}

TEST(PaperCases, TwoNodesWhereCoinsGainNothing) {
  const Network network = Parse("u v .666666666667; v u .666666666667");
  EXPECT_NEAR(TrueExAnte(network, WithK(1), Method::kIndependent), 2.0 / 3, 0.005);
  EXPECT_NEAR(TrueExAnte(network, WithK(1), Method::kYoung), 5.0 / 6, 1e-9);
}

TEST(PaperCases, FairnessCanCostMostOfTheSpread) {
  const Network network = Parse("w a 1; w b 1; w c 1; w d 1; p; q; r; s; t");
  constexpr double kNodes = 10;
  for (const Method method :
       {Method::kIndependent, Method::kYoung, Method::kYoungNode, Method::kNodeLp}) {
    SCOPED_TRACE(static_cast<int>(method));
    const Solution solution = MustSolve(network, WithK(1), method, {.eta = 0.005});
    const Truth truth = Exact(network).Of(solution.strategy);
    EXPECT_NEAR(truth.ex_ante, 1 / (kNodes / 2 + 1), 0.001);
    EXPECT_NEAR(solution.evaluation.ex_ante.value, truth.ex_ante, 0.003);
    EXPECT_NEAR(solution.price_of_fairness, (kNodes + 2) / 4, 0.06);
  }
}

TEST(PaperCases, SpareBudgetGoesToSpread) {
  const Network network = Parse("v; x y 1; y x 1; x z 1; z x 1; y z 1; z y 1; a", {"v"});
  for (const Method method : {Method::kIndependent, Method::kYoung, Method::kYoungNode}) {
    const Truth truth = Exact(network).Of(StrategyOf(network, WithK(2), method));
    EXPECT_NEAR(truth.ex_ante, 1, 1e-9) << static_cast<int>(method);
    EXPECT_NEAR(truth.spread, 4, 1e-9) << static_cast<int>(method);
  }
}

TEST(PaperCases, TheBestLotteryIsWithinAConstantOfTheBestCoins) {
  ForTinyNetworks(3, [](const Network& network) {
    Problem problem = WithK(2);
    problem.k_in_expectation = true;
    const double even = 2.0 / network.node_count();
    const double coins = TrueExAnte(network, problem, Method::kIndependent);
    const double lottery = *Exact(network).BestLottery(problem);
    EXPECT_GE(TrueExAnte(network, problem, Method::kUniform), even - 1e-12);
    EXPECT_GE(coins, 0.995 * even);
    EXPECT_LE(coins, lottery + 1e-6);
    EXPECT_LE(lottery, coins * std::numbers::e / (std::numbers::e - 1));
  });
}

}  // namespace
}  // namespace fairseed::testing
