#include "lib/coverage/product_cover.h"

#include <numeric>

#include "lib/methods/node_chances.h"
#include "lib/methods/training.h"
#include "tests/methods/proposing.h"

namespace fairseed::testing {
namespace {

// A store of about this many samples a stratum, with node 0 included.
struct Sampled {
  Sampled(const Network& network, double samples, std::size_t max_hubs)
      : engine(network, {.k = 3, .include = {0}}, {}, monitor),
        campaign(*engine.Begin()),
        training(campaign, campaign.Hubs(true, max_hubs)),
        weights(campaign.process.stratum_count()),
        choices(campaign.budget.choices.size()) {
    std::iota(weights.begin(), weights.end(), 1);
    std::iota(choices.begin(), choices.end(), 0);
    training.Resample(std::vector<double>(weights.size(), samples), weights);
  }

  ProductCover Cover() { return {training.store(), campaign.budget, campaign.run}; }

  Monitor monitor;
  Engine engine;
  Campaign campaign;
  Training training;
  std::vector<double> weights;
  std::vector<std::size_t> choices;
};

TEST(ProductCover, AgreesWithEnumeration) {
  ForTinyNetworks(2, [](const Network& network) {
    Sampled sampled(network, 4e4, 0);
    const std::vector<double> chances = {0.1, 0, 0.7, 1, 0.25, 0};
    std::vector<double> coverage = sampled.Cover().MoveTo(chances);
    coverage.pop_back();
    const Truth truth =
        Exact(network).Of(ToIndependent(chances, sampled.campaign.budget, network.node_count()));
    EXPECT_THAT(coverage, AllNear(truth.coverage, 0.01));
  });
}

TEST(ProductCover, HubsChangeNeitherCoverageNorSlopes) {
  const Network network = RandomMedium(1, 300, 3, 0.6);
  Sampled plain(network, 2e4, 0);
  Sampled hubbed(network, 2e5, kMaxHubs);
  ASSERT_GT(hubbed.training.store().component_count(), 0);
  ProductCover expected = plain.Cover();
  ProductCover cover = hubbed.Cover();
  const std::vector<double> chances = EvenChances(plain.campaign.budget);
  EXPECT_THAT(cover.MoveTo(chances), AllNear(expected.MoveTo(chances), 0.015));
  const std::vector<double> slopes = cover.Slopes(plain.weights, plain.choices);
  const std::vector<double> expected_slopes = expected.Slopes(plain.weights, plain.choices);
  const double sum = std::reduce(expected_slopes.begin(), expected_slopes.end());
  EXPECT_NEAR(std::reduce(slopes.begin(), slopes.end()), sum, 0.15 * sum);
}

// Coverage is linear in any one chance, so a difference is the slope.
TEST(ProductCover, SlopesAreDifferences) {
  const Network network = RandomMedium(2, 300, 3, 0.6);
  for (const std::size_t max_hubs : {0, 1}) {
    Sampled sampled(network, 4e3, max_hubs);
    ASSERT_EQ(sampled.training.store().component_count() > 0, max_hubs > 0);
    ProductCover cover = sampled.Cover();
    std::vector<double> chances = EvenChances(sampled.campaign.budget);
    chances[7] = 1;
    chances[250] = 0;
    cover.MoveTo(chances);
    const auto by_stratum = cover.SlopesByStratum();
    const std::vector<double> slopes = cover.Slopes(sampled.weights, sampled.choices);
    for (const std::size_t choice : {1, 7, 100, 250}) {
      std::vector<double> moved = chances;
      moved[choice] = 1;
      std::vector<double> gains = cover.MoveTo(moved);
      moved[choice] = 0;
      const std::vector<double> without = cover.MoveTo(moved);
      for (std::size_t stratum = 0; stratum < gains.size(); ++stratum) {
        gains[stratum] -= without[stratum];
      }
      EXPECT_NEAR(slopes[choice],
                  std::inner_product(gains.begin(), gains.end(), sampled.weights.begin(), 0.0),
                  1e-5);
      if (max_hubs > 0) continue;
      std::vector<double> listed(gains.size());
      for (const auto& [stratum, gain] : by_stratum[choice]) listed[stratum] = gain;
      EXPECT_THAT(listed, AllNear(gains, 1e-5));
    }
  }
}

TEST(ProjectChances, ShiftsAllAlikeWithinTheBounds) {
  std::vector<double> point = {5, 0.9, 0.5, -3};
  ProjectChances(point, 2);
  EXPECT_THAT(point, AllNear({1, 0.7, 0.3, 0}, 1e-12));
  ProjectChances(point, 4);
  EXPECT_THAT(point, AllNear({1, 1, 1, 1}, 1e-11));
  ProjectChances(point, 0);
  EXPECT_THAT(point, AllNear({0, 0, 0, 0}, 1e-12));
}

}  // namespace
}  // namespace fairseed::testing
