// The bounds hold as often as promised, and would not without their deviation terms.
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <cstdlib>
#include <numeric>

#include "lib/certificate/evaluate.h"
#include "lib/certificate/upper_bound.h"
#include "lib/hints/guided_bound.h"
#include "lib/operations/engine.h"
#include "lib/plan/streams.h"
#include "tests/core/support/constrain.h"
#include "tests/core/support/exact_campaign.h"
#include "tests/core/support/tiny.h"

namespace fairseed::testing {
namespace {

int ProblemCount() {
  const char* setting =
      std::getenv("FAIRSEED_CERTIFICATE_PROBLEMS");  // NOLINT(concurrency-mt-unsafe)
  return setting != nullptr ? std::stoi(setting) : 126;
}

// A risk of 2 is the one at which the bound's deviation term vanishes.
double BoundWithoutDeviation(const Network& network, const Problem& problem,
                             const Solution& solution, const Options& options) {
  Monitor monitor;
  Engine engine(network, problem, options, monitor);
  const Campaign campaign = *engine.Begin();
  std::vector<double> weights = solution.certificate.group_weights;
  weights.push_back(0);
  const GuidedBound hints(campaign.process, campaign.budget, solution.strategy, options.accuracy,
                          1e9, engine.run());
  const WeightedBound found =
      BoundWeightedCoverage(campaign.process, campaign.budget, weights, 2, hints,
                            engine.run().stream(Purpose::kBound), engine.run());
  return found.bound / std::accumulate(found.weights.begin(), found.weights.end(), 0.0);
}

// At this confidence, a sound certificate passes on all of the problems with a chance of 99%.
TEST(Certificate, HoldsUnderEveryConstraint) {
  constexpr std::array<unsigned, 7> kKinds = {0,        kEligibility, kCosts, kDeadline,
                                              kTargets, kFloor,       kSpread};
  const int problems = ProblemCount();
  for (int seed = 0; seed < problems; ++seed) {
    SCOPED_TRACE(seed);
    const Network network = RandomTiny(1000 + seed, kAllModels[seed % 3], 8);
    const Problem problem = Constrain(network, kKinds[seed % 7] | kKinds[seed / 21 % 7], seed);
    const Solution solution = MustSolve(network, problem, Method::kLottery,
                                        {.rng_seed = static_cast<std::uint64_t>(seed),
                                         .accuracy = 0.05,
                                         .confidence = 1 - 0.01 / problems});
    const ExactCampaign exact(network, problem);
    EXPECT_TRUE(Contains(solution.evaluation, exact.Of(solution.strategy)));
    EXPECT_LE(solution.certificate.lower_bound,
              exact.Value(exact.RowsOf(solution.strategy)) + kRoundingError);
    EXPECT_GE(solution.certificate.optimum_upper_bound,
              exact.BestLottery().value_or(kInfinity) - kRoundingError);
  }
}

TEST(Certificate, WouldFailWithoutItsDeviationTerm) {
  int failures = 0;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const Network network = RandomTiny(1000 + seed, kAllModels[seed % 3]);
    const Problem problem = {.k = 1};
    const Options options = {.rng_seed = seed, .accuracy = 0.05};
    const Solution solution = MustSolve(network, problem, Method::kLottery, options);
    const double optimum = Exact(network).BestLottery(problem).value_or(0);
    failures += BoundWithoutDeviation(network, problem, solution, options) < optimum ? 1 : 0;
  }
  EXPECT_GT(failures, 2);
}

class Estimator : public ::testing::TestWithParam<Direction> {};

// From too little work for a second round to enough for several, with and without a deadline.
TEST_P(Estimator, FailsFarLessOftenThanItsRiskAllows) {
  const std::vector<Strategy> strategies = {Lottery{{0.5, {0, 3}}, {0.3, {0, 1}}, {0.2, {2, 5}}},
                                            Independent{{0.2, 0, 1, 0.5, 0.05, 0, 0.3}},
                                            Lottery{{0.999, {4}}, {0.001, {6}}}, Lottery{{1, {1}}}};
  const int problems = 2 * ProblemCount();
  int failures = 0;
  int failures_of_narrower = 0;
  for (int seed = 0; seed < problems; ++seed) {
    const Network network = RandomTiny(5000 + seed, kAllModels[seed % 3]);
    const auto deadline = seed % 5 == 0 ? std::optional<std::uint32_t>(1) : std::nullopt;
    const Strategy& strategy = strategies[seed % 4];
    Monitor monitor;
    Engine engine(network, {.k = 1, .deadline = deadline},
                  {.rng_seed = static_cast<std::uint64_t>(seed), .threads = 1}, monitor);
    const Precision precision = {
        .max_work = 1e3 * std::pow(3, seed % 7), .risk = 0.1, .direction = GetParam()};
    Evaluation evaluation =
        EvaluateStrategy(engine.Begin()->meter, strategy, precision,
                         engine.run().stream(Purpose::kEvaluation), engine.run());
    const Truth truth = Exact(network, deadline).Of(strategy);
    failures += Contains(evaluation, truth) ? 0 : 1;
    for (Estimate& coverage : evaluation.coverage) {
      coverage.lower = coverage.value - (coverage.value - coverage.lower) / 5;
      coverage.upper = coverage.value + (coverage.upper - coverage.value) / 5;
    }
    failures_of_narrower += Contains(evaluation, truth) ? 0 : 1;
  }
  EXPECT_LE(failures, 0.02 * problems);
  EXPECT_GT(failures_of_narrower, 0.1 * problems);
}

INSTANTIATE_TEST_SUITE_P(EveryDirection, Estimator,
                         ::testing::Values(Direction::kForward, Direction::kBundles,
                                           Direction::kReverse, Direction::kCreditedReverse));

}  // namespace
}  // namespace fairseed::testing
