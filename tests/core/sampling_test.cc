// The samplers against closed forms, exact enumeration and each other.
#include <gtest/gtest.h>

#include <cmath>

#include "absl/strings/str_cat.h"
#include "hwy/highway.h"
#include "lib/certificate/meter.h"
#include "lib/certificate/reach_chance.h"
#include "lib/coverage/cover.h"
#include "lib/coverage/sampler.h"
#include "lib/hints/thrifty_sampling.h"
#include "lib/plan/streams.h"
#include "tests/core/support/exact.h"
#include "tests/core/support/tiny.h"

namespace fairseed::testing {
namespace {

struct Rig {
  explicit Rig(const Network& network, std::optional<std::uint32_t> deadline = std::nullopt)
      : process(network, deadline) {}

  Reading Measure(const Strategy& strategy, Direction direction) {
    return meter.Measure(strategy,
                         {.easy_work = 1e9, .max_work = 5e7, .risk = 1e-4, .direction = direction},
                         run.stream(Purpose::kEvaluation));
  }

  Monitor monitor;
  fairseed::Run run{{.work_limit = 10}, monitor};
  Process process;
  ThriftySampling hints;
  Meter meter{process, hints, run};
};

TEST(Meter, MatchesClosedForms) {
  const Network threshold = Parse("a c .6; b c .1", {}, Model::kLinearThreshold);
  const Network cascade = Parse("a c .5; b c .5");
  for (const Direction direction : {Direction::kForward, Direction::kBundles, Direction::kReverse,
                                    Direction::kCreditedReverse}) {
    for (const auto& [seeds, spread] : {std::pair{"a", 1.6}, {"b", 1.1}, {"a b", 2.7}}) {
      const Reading reading =
          Rig(threshold).Measure(Lottery{{1, Nodes(threshold, seeds)}}, direction);
      EXPECT_NEAR(3 * reading.coverage.back().value, spread, 0.015) << seeds;
    }
    EXPECT_NEAR(
        Rig(cascade).Measure(Lottery{{1, Nodes(cascade, "a b")}}, direction).coverage[2].value,
        0.75, 0.01);
  }
}

TEST(Meter, AllDirectionsContainTheExactCoverage) {
  const std::vector<Strategy> strategies = {Lottery{{0.5, {0, 3}}, {0.3, {0, 1}}, {0.2, {2, 5}}},
                                            Independent{{0.2, 0, 1, 0.5, 0.05, 0, 0.3}}};
  for (std::uint64_t seed = 0; seed < 9; ++seed) {
    const Network network = RandomTiny(seed, kAllModels[seed % 3]);
    const auto deadline = seed < 3 ? std::nullopt : std::optional<std::uint32_t>(seed / 3);
    Rig rig(network, deadline);
    for (const Strategy& strategy : strategies) {
      const Truth truth = Exact(network, deadline).Of(strategy);
      for (const Direction direction : {Direction::kForward, Direction::kBundles,
                                        Direction::kReverse, Direction::kCreditedReverse}) {
        const Reading reading = rig.Measure(strategy, direction);
        for (std::size_t group = 0; group < truth.coverage.size(); ++group) {
          const Estimate& coverage = reading.coverage[group];
          EXPECT_LE(coverage.lower, truth.coverage[group] + 1e-12) << seed;
          EXPECT_GE(coverage.upper, truth.coverage[group] - 1e-12) << seed;
          EXPECT_LT(coverage.upper - coverage.lower, 0.1) << seed;
        }
      }
    }
  }
}

TEST(Meter, BoundsTheWorstOfManyGroupsAsTightlyAsOneGroup) {
  // A star, each of whose points hears with a chance of a half.
  std::string arcs = "hub 0 .5";
  std::vector<std::string> groups = {"0"};
  while (groups.size() < 500)
    arcs += "; hub " + groups.emplace_back(std::to_string(groups.size())) + " .5";
  const Network network = Parse(arcs, groups);
  const Reading reading =
      Rig(network).Measure(Lottery{{1, Nodes(network, "hub")}}, Direction::kForward);
  const auto points = std::span(reading.coverage).first(groups.size());
  const Estimate worst = std::ranges::min(points, {}, &Estimate::value);
  for (const Estimate& point : points) EXPECT_LE(point.lower, 0.5);
  // At a half, the two ends would otherwise be equally far.
  EXPECT_LT(worst.value - worst.lower, 0.9 * (worst.upper - worst.value));
}

TEST(ReachChance, CreditsKeepTheMeanAndLowerTheVariance) {
  // The root hears from `a` with a chance of .1, and through `m` from `b` with .05.
  const Network network = Parse("a root .1; m root .5; b m .1");
  Rig rig(network);
  ReachChance chance(rig.process,
                     Lottery{{0.75, Nodes(network, "a b")}, {0.25, Nodes(network, "b")}});
  chance.PrepareCredits(rig.run);
  ReachChance::Space space = chance.MakeSpace();
  Rng rng = rig.run.stream(Purpose::kEvaluation).At(0);
  const std::vector<Node> roots(ReverseWalk::kWidth, Nodes(network, "root")[0]);
  Moments plain;
  Moments credited;
  while (plain.count < 400'000) {
    const ReachChance::Chances chances = chance.Of(roots, rng, space);
    for (const double value : chances.plain) plain.Add(value);
    for (const double value : chances.credited) credited.Add(value);
  }
  const double exact = 0.75 * (1 - 0.9 * 0.95) + 0.25 * 0.05;
  EXPECT_NEAR(plain.sum / plain.count, exact, 0.002);
  EXPECT_NEAR(credited.sum / credited.count, exact, 0.0005);
  EXPECT_LT(credited.squares / credited.count - exact * exact,
            (plain.squares / plain.count - exact * exact) / 10);
}

TEST(WalkMarks, HoldTheSameInALargeNetwork) {
  constexpr Node kSpacing = 100'003;
  WalkMarks small(5000);
  WalkMarks large(5000 * kSpacing);
  ASSERT_TRUE(large.hashed() && !small.hashed());
  Rng rng = Stream(3, Purpose::kSearch).At(0);
  for (const std::size_t count : {3, 4000, 50}) {
    std::vector<ReverseWalk::Member> members;
    while (members.size() < count) {
      const auto node = static_cast<Node>(rng.Below(5000));
      const std::uint32_t bit = 1U << rng.Below(32);
      large.Reserve(1);
      ASSERT_EQ(large[node * kSpacing] |= bit, small[node] |= bit);
      members.push_back({node, 0});
    }
    small.Clear(members);
    large.Clear(members);
  }
}

TEST(WorldBlock, CountsMarksAsAPlainLoopDoes) {
  Rng rng = Stream(2, Purpose::kSearch).At(0);
  std::vector<Lanes> marks(37);
  std::vector<Node> members;
  for (Node node = 0; node < marks.size(); ++node) {
    for (std::uint64_t& word : marks[node].words) word = rng.Bits() | rng.Bits();
    if (node % 5 != 0) members.push_back(node);
  }
  LaneSums expected;
  for (std::size_t lane = 0; lane < Lanes::kCount; ++lane) {
    std::uint64_t count = 0;
    for (const Node member : members) count += marks[member].Has(lane) ? 1 : 0;
    expected.sum += count;
    expected.squares += count * count;
  }
  EXPECT_EQ(CountMarked(marks, members).sum, expected.sum);
  EXPECT_EQ(CountMarked(marks, members).squares, expected.squares);
}

TEST(WorldBlock, CarriesWordAlongAPathInEitherOrder) {
  constexpr Node kLast = 300;
  std::string arcs = "0 1 1; 1 0 1";
  for (Node node = 1; node < kLast; ++node)
    arcs += absl::StrCat("; ", node, " ", node + 1, " 1; ", node + 1, " ", node, " 1");
  const Network network = Parse(arcs);
  Rig rig(network);
  WorldBlock worlds(rig.process);
  ASSERT_TRUE(worlds.Sample(rig.run.stream(Purpose::kEvaluation), 0, rig.run));
  for (const Node seed : {Node{0}, kLast}) {
    std::vector<Lanes> marks(kLast + 1);
    marks[seed] = Lanes::All();
    ASSERT_TRUE(worlds.Spread(marks, rig.run));
    EXPECT_EQ(std::ranges::count(marks, Lanes::All()), kLast + 1);
  }
}

TEST(Cover, GainsWhatASeedThenCovers) {
  for (const auto& [nodes, dense] : {std::pair{30U, true}, {2000U, false}}) {
    const Network network = RandomMedium(6, nodes, 2, 0.2);
    Rig rig(network);
    const auto store =
        Sampler(rig.process, {}, rig.run)
            .Sample(std::vector<double>{3000, 5000, 0}, rig.run.stream(Purpose::kTraining));
    ASSERT_EQ(store->dense_width() > 0, dense);
    Cover cover(*store);
    cover.Reset({});
    for (Node seed = 0; seed < 6; ++seed) {
      const std::vector<double> weights = {seed < 3 ? 1.0 : 0.25, 2, 0};
      if (seed % 3 == 0) cover.SetWeights(weights);
      const auto worth = [&] {
        return weights[0] * cover.coverage(0) + weights[1] * cover.coverage(1);
      };
      const double promised = worth() + cover.OwnGain(seed);
      cover.Add(seed);
      EXPECT_NEAR(worth(), promised, 1e-6);
    }
  }
}

TEST(HubWalk, StoreCoversExactlyWhatItsWorldsReach) {
  const Network network = RandomMedium(3, 300, 3, 0.5);
  Rig rig(network);
  // Hubs change how samples are kept, never what they hold.
  const Sampler sampler(rig.process, {.hubs = {0, 7, 150}, .work_per_block = 1}, rig.run);
  const Stream stream = rig.run.stream(Purpose::kTraining);
  // So many samples that every member is a root in every world.
  const auto full = sampler.Sample(std::vector<double>{1e7, 1e7, 1e7, 0}, stream);
  const std::size_t blocks = full->component_count() / 3 / 16;
  ASSERT_EQ(full->sample_count(0), 100 * blocks * Lanes::kCount);

  const Seeds seeds = {40, 200, 299};
  Cover cover(*full);
  cover.Reset(seeds);
  WorldBlock worlds(rig.process);
  std::vector<double> reached(3);
  for (std::size_t block = 0; block < blocks; ++block) {
    std::vector<Lanes> marks(300);
    for (const Node seed : seeds) marks[seed] = Lanes::All();
    ASSERT_TRUE(worlds.Sample(stream.Child(StorePart::kWorlds), block, rig.run) &&
                worlds.Spread(marks, rig.run));
    for (std::size_t group = 0; group < 3; ++group) {
      reached[group] += static_cast<double>(CountMarked(marks, network.groups.members[group]).sum);
    }
  }
  for (std::size_t group = 0; group < 3; ++group) {
    EXPECT_DOUBLE_EQ(cover.coverage(group),
                     reached[group] / static_cast<double>(full->sample_count(group)));
  }
}

TEST(Exponential, FollowsItsDistribution) {
  constexpr double kDraws = 4e6;
  Rng rng = Stream(1, Purpose::kSearch).At(0);
  std::vector<double> draws(static_cast<std::size_t>(kDraws));
  for (double& draw : draws) draw = Exponential(rng);
  // The top layer, the middle ones, and the tail.
  for (const double x : {1e-3, 0.03, 0.1, 0.5, 1.0, 3.0, 7.0, 7.7, 9.0}) {
    const double expected = kDraws * std::exp(-x);
    const auto above = std::count_if(draws.begin(), draws.end(), [&](double y) { return y > x; });
    EXPECT_NEAR(above, expected, 4 * std::sqrt(expected * (1 - std::exp(-x)))) << x;
  }
  EXPECT_NEAR(kZiggurat.edges[255] * (1 - kZiggurat.heights[255]),
              kZiggurat.edges[0] * kZiggurat.heights[1], 1e-12);
}

TEST(HubChoice, FindsHubsOnlyWhereWordSpreadsFar) {
  for (const auto& [max_probability, has_hubs] : {std::pair{0.05, false}, {0.6, true}}) {
    const Network network = RandomMedium(4, 1000, 4, max_probability);
    Rig rig(network);
    EXPECT_EQ(!ChooseHubs(rig.process, true, 4, rig.run).hubs.empty(), has_hubs);
  }
}

TEST(HubChoice, TakesAHubAsSureOnlyIfItServesAllLargeSets) {
  constexpr Node kNodes = 140'000;
  constexpr Node kInCluster = 300;
  // In a cluster all hear from its centre and tell it. The others have a weak tie each.
  const auto with_clusters = [](Node clusters) {
    std::string arcs = "0";
    for (Node node = clusters; node < kNodes; ++node) {
      if (node < clusters * kInCluster)
        absl::StrAppend(&arcs, ";", node, " ", node % clusters, " .9");
      if (node < kNodes / 2) absl::StrAppend(&arcs, ";", node % clusters, " ", node, " .9");
      if (node > kNodes / 2) absl::StrAppend(&arcs, ";", node - 1, " ", node, " .1");
    }
    return Parse(arcs, {"0"});
  };
  for (const Node clusters : {1U, 2U}) {
    const Network network = with_clusters(clusters);
    Rig rig(network);
    const std::span<const Node> everyone = rig.process.members(rig.process.everyone());
    const HubChoice choice = ChooseHubs(rig.process, false, 4, rig.run, everyone);
    ASSERT_EQ(choice.sure.has_value(), clusters == 1);
    if (!choice.sure) continue;
    EXPECT_FALSE(ChooseHubs(rig.process, false, 0, rig.run, everyone.last(10)).sure);
    std::vector<double> wanted(rig.process.stratum_count());
    wanted.back() = kNodes;
    const auto store =
        Sampler(rig.process, choice, rig.run).Sample(wanted, rig.run.stream(Purpose::kTraining));
    Cover cover(*store);
    cover.Reset(Seeds{choice.sure->node});
    EXPECT_NEAR(cover.coverage(rig.process.everyone()), 0.9 / 2, 0.003);
  }
}

TEST(Solve, IsTheSameAtEveryVectorWidthAndThreadCount) {
  for (const std::size_t groups : {6, 200}) {
    const Network network = RandomMedium(5, 400, groups, 0.4);
    const auto figures = [&](int threads) {
      const Solution solution =
          MustSolve(network, {.k = 6}, Method::kLottery, {.accuracy = 0.05, .threads = threads});
      std::vector<double> all = {
          solution.evaluation.ex_ante.lower, solution.evaluation.ex_post.value,
          solution.certificate.optimum_upper_bound, solution.price_of_fairness};
      for (const WeightedSet& set : std::get<Lottery>(solution.strategy)) {
        all.push_back(set.probability);
        all.insert(all.end(), set.seeds.begin(), set.seeds.end());
      }
      return all;
    };
    const std::vector<double> expected = figures(1);
    EXPECT_EQ(figures(7), expected);
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
      hwy::SetSupportedTargetsForTest(target);
      EXPECT_EQ(figures(2), expected) << hwy::TargetName(target);
      hwy::SetSupportedTargetsForTest(0);
    }
  }
}

}  // namespace
}  // namespace fairseed::testing
