#include "lib/network/generators.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>

#include "lib/network/grouping.h"
#include "tests/network/views.h"

namespace fairseed {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class Generators : public ::testing::Test {
 protected:
  // Fails the test on any repeated tie.
  Network Build(absl::StatusOr<NetworkInput> input) {
    input->diffusion.probability = "0.1";
    input->diffusion.repeated_arcs = RepeatedArcs::kRefuse;
    const Outcome outcome = BuildNetwork(*std::move(input), monitor_);
    EXPECT_EQ(Warnings(outcome), "");
    return outcome->network;
  }

  Monitor monitor_;
};

std::vector<std::size_t> Sizes(const Groups& groups) {
  std::vector<std::size_t> sizes;
  for (std::size_t group = 0; group < groups.size(); ++group) {
    sizes.push_back(groups.members[group].size());
  }
  return sizes;
}

TEST_F(Generators, BarabasiAlbertHasTheKnownDegrees) {
  constexpr Node kNodes = 20'000;
  const Graph graph = Build(GenerateBarabasiAlbert(kNodes, 2, 1, monitor_)).graph;
  EXPECT_EQ(graph.arc_count(), 2 * 2 * (kNodes - 2));
  for (const double degree : {2, 3, 4, 8}) {
    double count = 0;
    for (Node node = 0; node < kNodes; ++node) count += graph.sources[node].size() == degree;
    const double expected = kNodes * 12 / (degree * (degree + 1) * (degree + 2));
    EXPECT_NEAR(count, expected, 4 * std::sqrt(expected)) << degree;
  }
}

TEST_F(Generators, EveryPairIsTiedWithItsBlocksChance) {
  constexpr int kTrials = 4000;
  std::vector<std::vector<int>> counts(6, std::vector<int>(6));
  for (int trial = 0; trial < kTrials; ++trial) {
    const auto input = GenerateBlocks({{"core", 3, 0.7}, {"rim", 3, 0.1}}, 0.3, trial, monitor_);
    for (std::size_t tie = 0; tie < input->sources.size(); ++tie) {
      ++counts[input->sources[tie]][input->targets[tie]];
    }
  }
  for (Node later = 0; later < 6; ++later) {
    for (Node earlier = 0; earlier < later; ++earlier) {
      const double within = later < 3 ? 0.7 : 0.1;
      const double chance = later / 3 == earlier / 3 ? within : 0.3;
      EXPECT_NEAR(counts[later][earlier], chance * kTrials, 120);
    }
  }
}

TEST_F(Generators, SureAndImpossibleTiesAreExact) {
  const Network network = Build(GenerateBlocks({{"", 4, 1}, {"", 3, 0}}, 0, 0, monitor_));
  EXPECT_EQ(network.graph.arc_count(), 12);
  EXPECT_THAT(Sizes(network.groups), ElementsAre(4, 3));
}

TEST_F(Generators, FollowTheirRngSeed) {
  const auto targets = [&](int rng_seed) {
    return GenerateBarabasiAlbert(50, 3, rng_seed, monitor_)->targets;
  };
  EXPECT_EQ(targets(1), targets(1));
  EXPECT_NE(targets(1), targets(2));
}

TEST_F(Generators, RefuseBadParameters) {
  EXPECT_THAT(Refusal(GenerateBarabasiAlbert(2, 2, 0, monitor_)), HasSubstr("more nodes"));
  EXPECT_THAT(Refusal(GenerateBlocks({{"", 2, 1.5}}, 0, 0, monitor_)), HasSubstr("1.5"));
  EXPECT_THAT(Refusal(GenerateBlocks({{"", 0, 1}}, 0, 0, monitor_)), HasSubstr("size"));
  EXPECT_THAT(LimitRefusal(GenerateBarabasiAlbert(4'000'000'000, 2, 0, monitor_)),
              HasSubstr("limit"));
  EXPECT_THAT(LimitRefusal(GenerateBlocks({{"", 1'000'000, 0.5}}, 0, 0, monitor_)),
              HasSubstr("ties"));
}

TEST_F(Generators, BreadthFirstGroupsFollowTies) {
  const Network cliques = Build(GenerateBlocks(std::vector<Block>(4, {"", 5, 1}), 0, 0, monitor_));
  for (int rng_seed = 0; rng_seed < 10; ++rng_seed) {
    const Groups groups = *BreadthFirstGroups(cliques.graph, 4, rng_seed, monitor_);
    ASSERT_THAT(Sizes(groups), ElementsAre(5, 5, 5, 5));
    for (std::size_t group = 0; group < 4; ++group) {
      EXPECT_EQ(groups.members[group].front() / 5, groups.members[group].back() / 5);
    }
  }
  EXPECT_THAT(Sizes(*BreadthFirstGroups(cliques.graph, 3, 0, monitor_)), ElementsAre(7, 7, 6));
  EXPECT_THAT(Refusal(BreadthFirstGroups(cliques.graph, 21, 0, monitor_)), HasSubstr("20 nodes"));
}

TEST_F(Generators, RandomGroupsKeepTheirShares) {
  const std::vector<double> shares = {4, 3, 2, 1};
  EXPECT_THAT(Sizes(*RandomGroups(200, shares, 0)), ElementsAre(80, 60, 40, 20));
  EXPECT_THAT(Sizes(*RandomGroups(13, shares, 0)), ElementsAre(5, 4, 3, 1));
  EXPECT_NE(RandomGroups(200, shares, 0)->members, RandomGroups(200, shares, 1)->members);
  EXPECT_THAT(Refusal(RandomGroups(3, shares, 0)), HasSubstr("gets none"));
  EXPECT_THAT(Refusal(RandomGroups(9, std::vector<double>{1, -1}, 0)), HasSubstr("positive"));
}

}  // namespace
}  // namespace fairseed
