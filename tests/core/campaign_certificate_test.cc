// The bounds hold under earlier seeds, acceptance, weights, quotas, objectives and scenarios.
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "lib/base/numbers.h"
#include "lib/certificate/evaluate.h"
#include "lib/operations/engine.h"
#include "tests/core/support/exact_campaign.h"
#include "tests/core/support/realistic.h"
#include "tests/core/support/tiny.h"

namespace fairseed::testing {
namespace {

// At this confidence, a sound certificate passes on all of the problems with a chance of 99%.
TEST(CampaignCertificate, HoldsUnderEveryPairOfFeatures) {
  const std::vector<unsigned> pairs = FeaturePairs();
  double ratios = 0;
  for (std::uint64_t seed = 0; seed < pairs.size(); ++seed) {
    SCOPED_TRACE(pairs[seed]);
    const auto [network, problem] = RealisticCase(pairs[seed], 100 + seed, 9);
    const double confidence = 1 - 0.01 / static_cast<double>(pairs.size());
    const Solution solution =
        MustSolve(network, problem, Method::kLottery,
                  {.rng_seed = seed, .accuracy = 0.05, .confidence = confidence});
    ExactCampaign exact(network, problem);
    exact.Judge(solution.targets, OptimaOf(solution));
    const Certificate& certificate = solution.certificate;
    EXPECT_TRUE(Contains(solution.evaluation, exact.Of(solution.strategy)));
    EXPECT_LE(certificate.lower_bound,
              exact.Value(exact.RowsOf(solution.strategy)) + kRoundingError);
    EXPECT_GE(certificate.optimum_upper_bound,
              exact.BestLottery().value_or(kInfinity) - kRoundingError);
    ratios += certificate.ratio;
  }
  EXPECT_GT(ratios / static_cast<double>(pairs.size()), 0.85) << "the bounds say too little";
}

TEST(CampaignCertificate, HoldsAtEveryLevelOfLeximin) {
  int later_bounds = 0;
  for (std::uint64_t seed = 0; seed < 48; ++seed) {
    SCOPED_TRACE(seed);
    const unsigned other =
        std::array<unsigned, 4>{kEligibility, kQuotas, kTargets, kAcceptance}[seed % 4];
    const auto [network, problem] = RealisticCase(kLeximin | kDeadline | other, seed, 10);
    const Solution solution = MustSolve(network, problem, Method::kLottery,
                                        {.rng_seed = seed, .accuracy = 0.03, .confidence = 0.9998});
    const ExactCampaign exact(network, problem);
    const ExactCampaign::Figures rows = exact.RowsOf(solution.strategy);
    ExactCampaign::Figures kept(network.groups.size());
    for (const Level& level : solution.certificate.levels) {
      if (level.upper_bound) {
        EXPECT_GE(*level.upper_bound, exact.BestKeeping(kept).value_or(kInfinity) - kRoundingError);
        later_bounds += std::ranges::max(kept) > 0 && *level.upper_bound < 1 ? 1 : 0;
      }
      for (const std::size_t group : level.groups) {
        const double target = problem.targets.empty() ? 1 : problem.targets[group];
        EXPECT_LE(kept[group] = level.lower_bound, rows[group] / target + kRoundingError);
      }
    }
  }
  EXPECT_GT(later_bounds, 5);
}

class CampaignEstimator : public ::testing::TestWithParam<Direction> {};

TEST_P(CampaignEstimator, FailsFarLessOftenThanItsRiskAllows) {
  const std::vector<Strategy> strategies = {Lottery{{0.5, {0, 3}}, {0.3, {0, 1}}, {0.2, {2, 6}}},
                                            Independent{{0.2, 0, 1, 0.5, 0.05, 0, 0.3, 0}},
                                            Lottery{{1, {1}}}};
  constexpr int kProblems = 120;
  int failures = 0;
  double widths = 0;
  for (int seed = 0; seed < kProblems; ++seed) {
    // Every mix of these, in turn.
    const unsigned features = (seed % 8) * kAlready | (seed % 5 == 0 ? kScenarios : 0U) |
                              (seed % 7 == 0 ? kDeadline : 0U);
    const auto [network, problem] = RealisticCase(features, seed, 8);
    const Strategy& strategy = strategies[seed / 8 % 3];
    Monitor monitor;
    Engine engine(network, problem, {.rng_seed = static_cast<std::uint64_t>(seed), .threads = 1},
                  monitor);
    const Evaluation evaluation = EvaluateStrategy(
        **engine.BeginMeasuring({}), strategy,
        {.max_work = 1e5 * std::pow(2, seed % 7), .risk = 0.1, .direction = GetParam()},
        engine.run().stream(Purpose::kEvaluation), engine.run());
    failures += Contains(evaluation, ExactCampaign(network, problem).Of(strategy)) ? 0 : 1;
    widths += evaluation.coverage[0].upper - evaluation.coverage[0].lower;
  }
  EXPECT_LE(failures, 0.03 * kProblems);
  EXPECT_LT(widths / kProblems, 0.25) << "the intervals say too little";
}

INSTANTIATE_TEST_SUITE_P(EveryDirection, CampaignEstimator,
                         ::testing::Values(Direction::kForward, Direction::kBundles,
                                           Direction::kReverse, Direction::kCreditedReverse));

}  // namespace
}  // namespace fairseed::testing
