// The certificate holds whatever its hints say, and refuses those that are out of range.
#include <gtest/gtest.h>

#include <numeric>

#include "lib/certificate/certificate.h"
#include "lib/certificate/evaluate.h"
#include "lib/operations/engine.h"
#include "tests/core/support/exact.h"
#include "tests/core/support/tiny.h"

namespace fairseed::testing {
namespace {

// Answers at random. It stops sampling as soon as the first group looks better than it is.
class WildHints final : public SamplingHints, public BoundHints {
 public:
  WildHints(std::uint64_t seed, Node nodes, double first_coverage)
      : rng_(Stream(seed, Purpose::kSearch).At(0)), nodes_(nodes), coverage_(first_coverage) {}

  Direction ChooseDirection(Meter&, const Strategy&, const Precision&,
                            const Stream&) const override {
    return static_cast<Direction>(rng_.Below(4));
  }

  RoundPlan PlanRound(const Meter&, const Precision&, const Tally& tally) const override {
    RoundPlan plan;
    if (tally.rounds == 8 || (tally.rounds > 0 && tally.intervals[0].mean() > coverage_))
      return plan;
    for (std::size_t stratum = 0; stratum < tally.intervals.size(); ++stratum) {
      plan.counts.push_back(1 + 700 * rng_.Unit());
      plan.bets.push_back({0.01 + 0.98 * rng_.Unit(), rng_.Unit() / 4, rng_.Unit() / 4});
    }
    if (tally.rounds == 0 && rng_.Below(3) == 0) plan.bets.clear();
    return plan;
  }

  OutcomePlan PlanOutcomes(const Meter&, const Strategy&, const Precision&,
                           const Evaluation&) const override {
    OutcomePlan plan{rng_.Below(3), {.risk = 1, .only_everyone = true}};
    if (rng_.Below(3) > 0) plan.many_draws = plan.precision;
    return plan;
  }

  Precision PrecisionOfOutcome(const Precision& all, const Lottery&, std::size_t) const override {
    return all;
  }

  std::optional<SpotPlan> PlanSpotCheck(const Meter& meter, const Strategy&, const Precision&,
                                        const Evaluation&, double, const Stream&) const override {
    if (rng_.Below(2) == 0) return std::nullopt;
    const std::size_t groups = meter.process().group_count();
    Suspects suspects{{rng_.Below(groups), rng_.Below(groups)}, {0, 0.5}, {}};
    for (Node node = 0; node < meter.process().node_count(); ++node) {
      suspects.credits.items.push_back({0, static_cast<float>(rng_.Unit())});
      suspects.credits.EndRow();
    }
    return SpotPlan{suspects, 1 + rng_.Below(3000)};
  }

  RehearsalPlan PlanRehearsal(const Precision&, const Estimate&,
                              const RehearsalTally& tally) const override {
    if (tally.rounds == 4) return {};
    const Bet bet = {0.01 + 0.98 * rng_.Unit(), rng_.Unit() / 4, rng_.Unit() / 4};
    return {1 + rng_.Below(500), std::size_t{2} << rng_.Below(4), std::pair(bet, bet)};
  }

  Work QuickLookWork() const override { return 0; }

  BoundPlan Plan(const RootWeights& roots, double, const Stream&) const override {
    const auto look = [&](double most) {
      return Look{1 + most * rng_.Unit(), 0.02 + rng_.Unit() / 10,
                  std::vector(roots.by_stratum.size(), rng_.Unit())};
    };
    BoundPlan plan{.looks = {look(20000), look(30)},
                   .cap = {std::vector<float>(nodes_, 1), static_cast<float>(2 + rng_.Below(9))},
                   .sure_mass = static_cast<float>(1 + 3 * rng_.Unit())};
    while (plan.masses.size() < nodes_)
      plan.masses.push_back(static_cast<float>(rng_.Below(3)) - 1);
    return plan;
  }

  Duals ChooseDuals(const SetSample& sample, const RootWeights&, const Look& look) const override {
    Duals duals;
    for (const SetShard& shard : sample.shards) {
      duals.sets.emplace_back(shard.sets.size(), most_dual * static_cast<float>(rng_.Unit()));
    }
    for (const double leeway : look.leeways)
      duals.tilts.push_back(look.stake * leeway + 0.5 + rng_.Unit());
    return duals;
  }

  float most_dual = 1;

 private:
  mutable Rng rng_;
  Node nodes_;
  double coverage_;
};

struct Scene {
  explicit Scene(std::uint64_t seed, Problem asked = {.k = 2})
      : Scene(RandomTiny(seed, kAllModels[seed % 3]), std::move(asked), seed) {}

  Scene(Network given, Problem asked, std::uint64_t seed)
      : network(std::move(given)),
        problem(std::move(asked)),
        engine(network, problem, {.rng_seed = seed, .threads = 1}, monitor),
        campaign(*engine.Begin()) {}

  Certificate Certify(double lower_bound, const BoundHints& hints) {
    return MakeCertificate(campaign.process, campaign.budget,
                           {.lower_bound = lower_bound, .targets = campaign.targets, .risk = 1e-3},
                           campaign.EvenWeights(), hints, engine.run().stream(Purpose::kBound),
                           engine.run());
  }

  Network network;
  Problem problem;
  Monitor monitor;
  Engine engine;
  Campaign campaign;
};

TEST(AnyHints, GiveTrueFigures) {
  const Lottery lottery = {{0.5, {0, 3}}, {0.3, {0, 1}}, {0.2, {2, 5}}};
  int narrow = 0;
  int below_one = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Scene scene(seed, seed % 2 == 0 ? Problem{.k = 1} : Problem{.k = 2, .include = {4}});
    const Exact exact(scene.network);
    const Truth truth = exact.Of(lottery);
    const WildHints hints(seed, scene.network.node_count(), truth.coverage[0]);
    fairseed::Run& run = scene.engine.run();
    Meter meter(scene.campaign.process, hints, run);
    const Evaluation found =
        EvaluateStrategy(meter, lottery, {.risk = 1e-3}, run.stream(Purpose::kEvaluation), run);
    EXPECT_TRUE(Contains(found, truth)) << seed;
    narrow += found.ex_ante.upper - found.ex_ante.lower < 0.5 ? 1 : 0;

    const double upper = scene.Certify(0, hints).optimum_upper_bound;
    EXPECT_GE(upper, *exact.BestLottery(scene.problem) - kRoundingError) << seed;
    below_one += upper < 1 ? 1 : 0;
  }
  EXPECT_GT(narrow, 30);
  EXPECT_GT(below_one, 30);
}

// Moves weight to the groups that happen to have few hits.
class LuckyTilts final : public BoundHints {
 public:
  BoundPlan Plan(const RootWeights& roots, double, const Stream&) const override {
    const std::size_t strata = roots.by_stratum.size();
    return {
        .looks = {{10 * static_cast<double>(roots.nodes.size()), 0.3, std::vector(strata, 1.0)}},
        .masses = std::vector<float>(strata),
        .cap = {std::vector<float>(strata, 1), 2}};
  }

  Duals ChooseDuals(const SetSample& sample, const RootWeights& roots, const Look&) const override {
    Duals duals;
    std::vector<double> hits(roots.by_stratum.size());
    for (const SetShard& shard : sample.shards) {
      duals.sets.emplace_back(shard.sets.size(), 1);
      for (std::size_t set = 0; set < shard.sets.size(); ++set)
        hits[shard.strata[set]] += shard.weights[set];
    }
    for (const double count : hits) duals.tilts.push_back(count < 3 ? 2 : 0.3);
    tilted_share = std::inner_product(hits.begin(), hits.end(), duals.tilts.begin(), 0.0) /
                   std::accumulate(duals.tilts.begin(), duals.tilts.end() - 1, 0.0) / 10;
    return duals;
  }

  mutable double tilted_share = 0;
};

TEST(AnyHints, PayForTiltsThatFitTheSample) {
  // The only seed reaches each of the others, a group of their own, with a chance of 0.3.
  std::string arcs = "seed";
  std::vector<std::string> groups;
  while (groups.size() < 400) {
    groups.push_back(std::to_string(groups.size()));
    arcs += "; seed " + groups.back() + " .3";
  }
  const Network network = Parse(arcs, groups);
  Scene scene(network, {.k = 1, .candidates = Nodes(network, "seed")}, 0);
  const LuckyTilts hints;
  const Certificate certificate = scene.Certify(0, hints);
  EXPECT_LT(hints.tilted_share, 0.22);
  EXPECT_GE(certificate.optimum_upper_bound, 0.3);
  EXPECT_LT(certificate.optimum_upper_bound, 0.6);
}

TEST(AnyHints, BreakAnInvariantWhenOutOfRange) {
  Scene scene(1);
  WildHints hints(1, scene.network.node_count(), 0);
  hints.most_dual = -1;
  EXPECT_THROW(scene.Certify(0, hints), std::logic_error);
  EXPECT_THROW(MeanInterval(1).Add({1, 1, 1}, {0.5, 1, 0}), std::logic_error);
}

TEST(Certificate, ReportsBoundsThatContradictEachOther) {
  Scene scene(0, {.k = 1});
  const auto certify = [&](double lower_bound) {
    return scene.Certify(lower_bound, WildHints(0, scene.network.node_count(), 0));
  };
  const double upper = certify(0).optimum_upper_bound;
  const Certificate broken = certify(1.001 * upper);
  EXPECT_TRUE(broken.contradictory());
  EXPECT_EQ(broken.ratio, 0);
  EXPECT_EQ(broken.optimum_upper_bound, upper);
  EXPECT_EQ(certify((1 + 1e-13) * upper).ratio, 1);
}

}  // namespace
}  // namespace fairseed::testing
