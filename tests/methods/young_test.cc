#include <algorithm>
#include <map>
#include <numeric>

#include "lib/strategy/marginals.h"
#include "tests/methods/proposing.h"

namespace fairseed::testing {
namespace {

using ::testing::HasSubstr;

// The paper's routine for one seed, on true coverages: how often each node is taken.
std::vector<double> PlainRoutine(const Network& network, const Seeds& candidates, double eta) {
  const Exact exact(network);
  std::vector<double> weights(network.groups.size(), 1);
  std::vector<double> sums(weights.size());
  std::vector<double> shares(network.node_count());
  const auto worth = [&](Node node) {
    const std::vector<double> coverage = exact.OfSet({node}).coverage;
    return std::inner_product(weights.begin(), weights.end(), coverage.begin(), 0.0) /
           std::accumulate(weights.begin(), weights.end(), 0.0);
  };
  double dual = 1;
  double rounds = 0;
  do {
    const Node best = std::ranges::max(candidates, {}, worth);
    dual = std::min(dual, worth(best));
    const std::vector<double> coverage = exact.OfSet({best}).coverage;
    for (std::size_t group = 0; group < sums.size(); ++group) {
      sums[group] += coverage[group];
      weights[group] *= 1 - eta * coverage[group];
    }
    ++shares[best];
    ++rounds;
  } while (std::ranges::min(sums) / rounds < (1 - eta) * dual);
  for (double& share : shares) share /= rounds;
  return shares;
}

TEST(Young, TakesThePapersStepsAndStopsByItsRule) {
  const Network network = Parse("a d 1; a e 1; a f 1; a g 1; b g 1; b h 1; b i 1; c k 1; j; l; m",
                                {"d e f", "g h i j", "k l m i d"});
  Problem problem = WithK(1);
  problem.candidates = Nodes(network, "a b c");
  for (const double eta : {0.3, 0.1, 0.03}) {
    const Strategy lottery = StrategyOf(network, problem, Method::kYoung, {.eta = eta});
    const std::vector<double> expected = PlainRoutine(network, problem.candidates, eta);
    EXPECT_THAT(Marginals(lottery, network.node_count()), AllNear(expected, 1e-9)) << eta;
    EXPECT_THAT(ChancesBy(network, problem, Method::kYoungNode, {.eta = eta}),
                AllNear(expected, 1e-9));
  }
}

// For one seed, or a chance of one, the greedy oracle is exact.
TEST(Young, ComesWithinEtaOfTheOptimum) {
  ForTinyNetworks(2, [](const Network& network) {
    for (const double k : {0.5, 1.0}) {
      EXPECT_GE(TrueExAnte(network, WithK(k), Method::kYoung, {.accuracy = 0.03, .eta = 0.04}),
                0.94 * *Exact(network).BestLottery(WithK(k)));
    }
  });
}

TEST(Young, EndsWhenNoCandidateReachesAGroup) {
  const Network network = Parse("a b .5; c");
  Problem problem = WithK(1);
  problem.candidates = Nodes(network, "a b");
  EXPECT_EQ(Try(network, problem, Method::kYoung, {.accuracy = 0.1})->termination,
            Termination::kCompleted);
}

TEST(Guarantee, SetsTheSamplesInPlaceOfAccuracy) {
  const Network network = Parse("u v .5");
  for (const Method method : {Method::kYoungNode, Method::kNodeLp}) {
    Options options = {.accuracy = 0.5, .eta = 0.005, .guarantee_epsilon = 0.02};
    const std::vector<double> chances = ChancesBy(network, WithK(1), method, options);
    EXPECT_THAT(chances, AllNear({2.0 / 3, 1.0 / 3}, 0.01));
    options.accuracy = 0.01;
    EXPECT_EQ(ChancesBy(network, WithK(1), method, options), chances);
    options.guarantee_epsilon = 0.9;
    EXPECT_NE(ChancesBy(network, WithK(1), method, options), chances);
  }
}

TEST(Guarantee, IsRefusedWithItsCountWhenTheLimitsForbidIt) {
  const Network network = RandomMedium(1, 200, 4, 0.3);
  for (const Method method : {Method::kYoung, Method::kYoungNode, Method::kNodeLp}) {
    const absl::Status status =
        Try(network, WithK(5), method, {.guarantee_epsilon = 0.01}).status();
    EXPECT_EQ(status.code(), absl::StatusCode::kResourceExhausted);
    // 4 (200 + ln 200 + ln 20) / 0.01^2 is 8331761.99.
    EXPECT_THAT(std::string(status.message()), HasSubstr("8331762 worlds"));
  }
  const Options cramped = {.memory_limit_bytes = 1 << 20, .guarantee_epsilon = 0.3};
  EXPECT_THAT(Try(network, WithK(5), Method::kYoung, cramped).status().ToString(),
              HasSubstr("memory_limit"));
}

}  // namespace
}  // namespace fairseed::testing
