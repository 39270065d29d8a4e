// The heuristics of Fish et al.
#include <algorithm>

#include "tests/methods/proposing.h"

namespace fairseed::testing {
namespace {

Seeds With(Seeds seeds, Node node) {
  if (!std::ranges::binary_search(seeds, node)) {
    seeds.insert(std::ranges::lower_bound(seeds, node), node);
  }
  return seeds;
}

// The one node that `after` has and `before` lacks.
Node Added(const Seeds& before, const Seeds& after) {
  Seeds added;
  std::ranges::set_difference(after, before, std::back_inserter(added));
  EXPECT_EQ(added.size(), 1);
  return added.at(0);
}

Network EachNodeAGroup(Network network) {
  network.groups = {network.labels, {}};
  for (Node node = 0; node < network.node_count(); ++node) network.groups.members.AddRow({{node}});
  return network;
}

TEST(GreedyMaximin, EachSeedRaisesTheLeastCoverageMost) {
  ForTinyNetworks(4, [](const Network& network) {
    const Exact exact(network);
    Seeds before;
    for (int k = 1; k <= 3; ++k) {
      const Seeds after = SetBy(network, WithK(k), Method::kGreedyMaximin);
      const double reached = exact.OfSet(With(before, Added(before, after))).ex_ante;
      for (Node node = 0; node < network.node_count(); ++node) {
        EXPECT_GE(reached + 0.015, exact.OfSet(With(before, node)).ex_ante);
      }
      before = after;
    }
  });
}

TEST(GreedyMaximin, BreaksTiesByDegree) {
  const Network network = Parse("a; m n 1; x y 1; x z 1");
  EXPECT_EQ(SetBy(network, WithK(1), Method::kGreedyMaximin), Nodes(network, "x"));
  EXPECT_EQ(SetBy(network, WithK(2), Method::kGreedyMaximin), Nodes(network, "m x"));
  EXPECT_EQ(SetBy(network, WithK(3), Method::kGreedyMaximin), Nodes(network, "a m x"));
}

TEST(Myopic, EachSeedIsTheNodeLeastLikelyToBeReached) {
  ForTinyNetworks(3, [](const Network& grouped) {
    const Network network = EachNodeAGroup(grouped);
    for (const std::uint32_t deadline : {1, 10}) {
      Problem problem = WithK(1);
      problem.deadline = deadline;
      Seeds before = SetBy(network, problem, Method::kMyopic);
      for (problem.k = 2; problem.k <= 5; ++problem.k) {
        const Seeds after = SetBy(network, problem, Method::kMyopic);
        const Truth truth = Exact(network, deadline).OfSet(before);
        EXPECT_LE(truth.coverage[Added(before, after)], truth.ex_ante + 0.03);
        before = after;
      }
    }
  });
}

// Once p is a seed, q is no longer badly off; only `myopic` looks again.
TEST(NaiveMyopic, LooksOnlyOnce) {
  const Network network = Parse("h a .9; h p .1; h q .2; h r .5; p q 1");
  EXPECT_EQ(SetBy(network, WithK(1), Method::kNaiveMyopic), Nodes(network, "h"));
  EXPECT_EQ(SetBy(network, WithK(3), Method::kNaiveMyopic), Nodes(network, "h p q"));
  EXPECT_EQ(SetBy(network, WithK(3), Method::kMyopic), Nodes(network, "h p r"));
}

}  // namespace
}  // namespace fairseed::testing
