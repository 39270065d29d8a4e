// Arcs are live with their own probabilities, in blocks of worlds and in walks.
#include <gtest/gtest.h>

#include <bit>
#include <cmath>

#include "absl/strings/str_cat.h"
#include "lib/certificate/meter.h"
#include "lib/hints/thrifty_sampling.h"
#include "lib/plan/streams.h"
#include "tests/core/support/exact.h"
#include "tests/core/support/tiny.h"

namespace fairseed::testing {
namespace {

void ExpectShare(double heads, double count, double probability) {
  EXPECT_NEAR(heads / count, probability, 4.5 * std::sqrt(probability * (1 - probability) / count));
}

double CountBoth(const Lanes& one, const Lanes& other) {
  double count = 0;
  for (std::size_t word = 0; word < Lanes::kWords; ++word)
    count += std::popcount(one.words[word] & other.words[word]);
  return count;
}

TEST(Coins, LandWithTheirProbabilitiesAloneAndAsTwins) {
  constexpr std::uint32_t kPairs = 10'000;
  // 0.0003 and 0.9997 differ from 0 and 1 only by their corrections.
  for (const auto& [first, second] :
       {std::pair{0.0, 1.0}, {0.0003, 0.9997}, {0.1, 0.5}, {2.0 / 3, 1.0 / 3}}) {
    std::vector<double> probabilities(kPairs, first);
    probabilities.resize(std::size_t{2} * kPairs, second);
    std::vector<std::uint32_t> twins;
    for (std::uint32_t coin = 0; coin < 2 * kPairs; ++coin)
      twins.push_back((coin + kPairs) % (2 * kPairs));
    for (const Coins& coins : {Coins(probabilities), Coins(probabilities, twins)}) {
      std::vector<Lanes> flips(probabilities.size());
      for (std::size_t part = 0; part < coins.part_count(); ++part)
        coins.Flip(part, flips, Stream(1, Purpose::kSearch).At(part));
      double firsts = 0;
      double seconds = 0;
      double strangers = 0;
      for (std::uint32_t coin = 0; coin < kPairs; ++coin) {
        firsts += CountBoth(flips[coin], Lanes::All());
        seconds += CountBoth(flips[kPairs + coin], Lanes::All());
        strangers += CountBoth(flips[coin], flips[kPairs + (coin + 1) % kPairs]);
      }
      constexpr double kFlips = kPairs * Lanes::kCount;
      ExpectShare(firsts, kFlips, first);
      ExpectShare(seconds, kFlips, second);
      ExpectShare(strangers, kFlips, first * second);
    }
  }
}

TEST(Coins, ThatATiesArcsShareLeaveTheCoverageExact) {
  const Network network = Parse(
      "a b .6; b a .3; b c .2; c b .7; c a .5; a c .25; c d .4; d c .15; d b .1; d e .3; e d .3");
  const Strategy strategy = Independent{{0.3, 0.2, 0.1, 0, 0.4}};
  for (const auto deadline : {std::optional<std::uint32_t>(), std::optional<std::uint32_t>(2)}) {
    const Truth truth = Exact(network, deadline).Of(strategy);
    const Process process(network, deadline);
    Monitor monitor;
    fairseed::Run run({.work_limit = 10}, monitor);
    const ThriftySampling hints;
    Meter meter(process, hints, run);
    for (const Direction direction : {Direction::kForward, Direction::kBundles}) {
      const Reading reading = meter.Measure(
          strategy, {.groups = 0.003, .easy_work = 1e9, .max_work = 1e9, .direction = direction},
          run.stream(Purpose::kEvaluation));
      for (std::size_t group = 0; group < truth.coverage.size(); ++group)
        EXPECT_NEAR(reading.coverage[group].value, truth.coverage[group], 0.002);
    }
  }
}

TEST(Triggers, DrawEachOfManyUnequalArcsWithItsProbability) {
  constexpr int kDraws = 50'000;
  // Strong arcs are sifted, and weak ones searched for.
  for (const double most : {1.0, 0.01}) {
    std::string arcs = "0 root 0";
    for (int source = 1; source <= 150; ++source)
      arcs += absl::StrCat("; ", source, " root ", most * source * source / (150 * 150));
    const Network network = Parse(arcs);
    const Triggers triggers(network);
    const Node root = Nodes(network, "root")[0];
    std::vector<double> counts(network.graph.arc_count());
    Rng rng = Stream(2, Purpose::kSearch).At(0);
    for (int draw = 0; draw < kDraws; ++draw)
      triggers.Draw(root, rng, [&](std::uint32_t arc) { ++counts.at(arc); });
    for (std::size_t arc = 0; arc < counts.size(); ++arc) {
      const double chance = network.graph.probabilities[arc];
      // Too few are expected of the weakest for a normal error.
      if (chance == 0 || chance * kDraws > 10) ExpectShare(counts[arc], kDraws, chance);
    }
  }
}

}  // namespace
}  // namespace fairseed::testing
