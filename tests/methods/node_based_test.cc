#include <algorithm>
#include <numbers>

#include "tests/methods/proposing.h"

namespace fairseed::testing {
namespace {

// With chance x for u, v is reached with 1 - x (1 - x / 2), which is x at 2 - sqrt 2.
TEST(Independent, OptimizesTheProductForm) {
  const double x = 2 - std::numbers::sqrt2;
  EXPECT_THAT(ChancesBy(Parse("u v .5"), WithK(1), Method::kIndependent),
              AllNear({x, 1 - x}, 0.005));
}

TEST(Independent, PrefersOneSureSeedToTwoHalvesOfTheSameReach) {
  EXPECT_NEAR(TrueExAnte(Parse("a b 1; b a 1"), WithK(1), Method::kIndependent), 1, 1e-9);
}

TEST(Independent, HonoursTargets) {
  Problem problem = WithK(0.9);
  problem.targets = {0.2, 0.4};
  EXPECT_THAT(ChancesBy(Parse("a; b"), problem, Method::kIndependent), AllNear({0.3, 0.6}, 0.001));
}

TEST(Independent, MatchesTheBestPointOfAGrid) {
  ForTinyNetworks(2, [](const Network& network) {
    Problem problem = WithK(1.5);
    problem.candidates = {0, 2, 4};
    const Exact exact(network);
    double best = 0;
    Independent point{std::vector<double>(network.node_count())};
    for (int i = 0; i <= 10; ++i) {
      for (int j = std::max(0, 5 - i); j <= std::min(10, 15 - i); ++j) {
        point.probabilities[0] = i / 10.0;
        point.probabilities[2] = j / 10.0;
        point.probabilities[4] = (15 - i - j) / 10.0;
        best = std::max(best, exact.Of(point).ex_ante);
      }
    }
    EXPECT_GE(TrueExAnte(network, problem, Method::kIndependent), 0.985 * best);
  });
}

TEST(Independent, IsNoWorseThanTheOtherNodeBasedMethodsOrAnyOneSet) {
  ForTinyNetworks(3, [](const Network& network) {
    const double value = TrueExAnte(network, WithK(2), Method::kIndependent) / 0.985;
    EXPECT_GE(value, *Exact(network).BestFixed(WithK(2)));
    for (const Method other : {Method::kYoungNode, Method::kNodeLp, Method::kTsang}) {
      EXPECT_GE(value, TrueExAnte(network, WithK(2), other)) << static_cast<int>(other);
    }
  });
}

// The relaxation credits v with 1 when the arc is live: x = 1/2 + (1 - x) / 2.
TEST(NodeLp, OptimizesTheRelaxation) {
  EXPECT_THAT(ChancesBy(Parse("u v .5"), WithK(1), Method::kNodeLp),
              AllNear({2.0 / 3, 1.0 / 3}, 0.005));
}

// If a and b could cover x twice over, w would get nothing.
TEST(NodeLp, CountsNoNodeMoreThanOnce) {
  const Network network = Parse("a x 1; b x 1; w", {"a", "b", "w x"});
  EXPECT_THAT(ChancesBy(network, WithK(2), Method::kNodeLp), AllNear({0.75, 0.75, 0.5, 0}, 1e-7));
}

TEST(NodeLp, CreditsWhatTheIncludedReach) {
  const Network network = Parse("a b 1; c; d", {"b c", "d"});
  Problem problem = WithK(2);
  problem.include = Nodes(network, "a");
  EXPECT_THAT(ChancesBy(network, problem, Method::kNodeLp),
              AllNear({1, 0, 1.0 / 3, 2.0 / 3}, 1e-7));
}

TEST(NodeLp, RefusesALargeNetworkAndPointsToIndependent) {
  const absl::Status status =
      Try(RandomMedium(1, 3000, 4, 0.3), WithK(5), Method::kNodeLp).status();
  EXPECT_EQ(status.code(), absl::StatusCode::kResourceExhausted);
  EXPECT_THAT(status.ToString(), ::testing::HasSubstr("use the method independent"));
}

// A seed covers all of the first group or a quarter of the second, which must get four times as
// much.
TEST(Tsang, RaisesTheGroupsTogether) {
  const Network network = Parse("a; b; c; d; e", {"a", "b c d e"});
  const std::vector<double> chances = ChancesBy(network, WithK(2), Method::kTsang);
  EXPECT_THAT(Exact(network).Of(Independent{chances}).coverage, AllNear({0.4, 0.4}, 0.004));
}

// Slopes taken only at 0 would credit v with x/2 + 1 - x, and give u 2/3.
TEST(Tsang, FollowsTheSlopesAsTheyFall) {
  EXPECT_NEAR(ChancesBy(Parse("u v .5"), WithK(1), Method::kTsang)[0], 2 - std::numbers::sqrt2,
              0.015);
}

TEST(Tsang, ReachesItsGuarantee) {
  ForTinyNetworks(3, [](const Network& network) {
    EXPECT_GE(TrueExAnte(network, WithK(2), Method::kTsang),
              (1 - 1 / std::numbers::e) * *Exact(network).BestFixed(WithK(2)));
  });
}

TEST(TsangRounded, TakesEachNodeWithItsFractionalChance) {
  const Network network = Parse("a; b; c; d; e", {"a", "b c d e"});
  constexpr int kRuns = 150;
  std::vector<double> shares(network.node_count());
  for (std::uint64_t rng_seed = 0; rng_seed < kRuns; ++rng_seed) {
    const Seeds seeds = SetBy(network, WithK(2), Method::kTsangRounded, {.rng_seed = rng_seed});
    ASSERT_EQ(seeds.size(), 2);
    for (const Node seed : seeds) shares[seed] += 1.0 / kRuns;
  }
  EXPECT_THAT(shares, AllNear(ChancesBy(network, WithK(2), Method::kTsang), 0.14));
}

TEST(Uniform, SharesWhatIsLeftAmongTheEligible) {
  const Network network = Parse("a b 1; c; d");
  EXPECT_THAT(ChancesBy(network, WithK(1), Method::kUniform), ::testing::Each(0.25));
  Problem problem = WithK(1.5);
  problem.include = Nodes(network, "b");
  problem.exclude = Nodes(network, "c");
  EXPECT_THAT(ChancesBy(network, problem, Method::kUniform), AllNear({0.25, 1, 0, 0.25}, 1e-15));
}

}  // namespace
}  // namespace fairseed::testing
