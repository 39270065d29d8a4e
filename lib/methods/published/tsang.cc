#include "lib/methods/published/tsang.h"

#include <algorithm>

#include "lib/coverage/product_cover.h"
#include "lib/methods/node_chances.h"
#include "lib/methods/published/even_samples.h"
#include "lib/optimize/climb.h"
#include "lib/plan/time.h"
#include "lib/strategy/draw.h"

namespace fairseed {
namespace {

constexpr int kFrankWolfeSteps = 20;
constexpr int kBisections = 5;
// Each step's linear program starts from the solution of the last, and needs fewer stages.
constexpr ClimbPlan kFirstDirection = {
    .stages = 6, .steps = 12, .first_width = 0.1, .last_width = 0.03};
constexpr int kLaterDirectionStages = 2;
// A smaller gap, as a share of the goal, counts as this one: dividing by it would stall the search.
constexpr double kSmallestGap = 0.02;
constexpr double kMet = 1e9;

// The share of each group's gap that a whole step would close, to first order.
class GapShares : public Surface {
 public:
  GapShares(ProductCover& cover, std::span<const double> coverage, double goal)
      : slopes_(cover.SlopesByStratum()), scales_(coverage.size()) {
    const auto groups = coverage.first(coverage.size() - 1);
    // Once all have reached the goal, all are raised alike.
    const bool all_met = std::ranges::min(groups) >= goal;
    for (std::size_t group = 0; group < groups.size(); ++group) {
      const double gap = all_met ? goal : goal - groups[group];
      if (gap > 0) scales_[group] = 1 / std::max(gap, kSmallestGap * goal);
    }
  }

  std::vector<double> MoveTo(std::span<const double> direction) override {
    std::vector<double> shares(scales_.size());
    for (std::size_t choice = 0; choice < direction.size(); ++choice) {
      if (direction[choice] == 0) continue;
      for (const auto& [group, gain] : slopes_[choice]) shares[group] += direction[choice] * gain;
      steps_ += slopes_[choice].size();
    }
    for (std::size_t group = 0; group + 1 < shares.size(); ++group) {
      shares[group] = scales_[group] > 0 ? shares[group] * scales_[group] : kMet;
    }
    return shares;
  }

  std::vector<double> Slopes(std::span<const double> weights,
                             std::span<const std::size_t> choices) override {
    std::vector<double> prices = scales_;
    for (std::size_t group = 0; group < prices.size(); ++group) prices[group] *= weights[group];
    std::vector<double> result;
    for (const std::size_t choice : choices) {
      double slope = 0;
      for (const auto& [group, gain] : slopes_[choice]) slope += prices[group] * gain;
      result.push_back(slope);
      steps_ += slopes_[choice].size();
    }
    return result;
  }

  Work TakeWork() override { return 2 * static_cast<double>(std::exchange(steps_, 0)); }

 private:
  std::vector<std::vector<ProductCover::Slope>> slopes_;
  std::vector<double> scales_;  // By stratum; 0 for those with no gap.
  std::size_t steps_ = 0;
};

// One pass of Frank-Wolfe towards `goal`. Cut short, it takes the remaining steps in one.
Foothold Approach(double goal, ProductCover& cover, const Budget& budget, Work& allowance,
                  Run& run) {
  Foothold result{std::vector<double>(budget.choices.size())};
  Foothold direction{EvenChances(budget)};
  for (int step = 0; step < kFrankWolfeSteps; ++step) {
    if (allowance > 0 && !run.Stopped()) {
      GapShares shares(cover, cover.MoveTo(result.chances), goal);
      allowance -= cover.TakeWork();
      ClimbPlan plan = kFirstDirection;
      if (step > 0) plan.stages = kLaterDirectionStages;
      Climb(shares, plan, allowance, run, direction);
    }
    for (std::size_t choice = 0; choice < result.chances.size(); ++choice) {
      result.chances[choice] += direction.chances[choice] / kFrankWolfeSteps;
    }
  }
  const std::vector<double> coverage = cover.MoveTo(result.chances);
  result.least = *std::min_element(coverage.begin(), coverage.end() - 1);
  return result;
}

}  // namespace

Independent SolveTsang(const Campaign& campaign) {
  Run& run = campaign.run;
  const Node node_count = campaign.process.node_count();
  Training training(campaign, campaign.Hubs(true, 0));
  if (!SampleEvenly(campaign, training)) {
    return ToIndependent(EvenChances(campaign.budget), campaign.budget, node_count);
  }
  const Budget& budget = training.budget();
  ProductCover cover(training.store(), budget, run);
  Work allowance = run.Allowance(work_share::kPublishedRounds);

  // A pass reaches about 1 - 1/e of any goal that can be met, so the first brackets the rest.
  Foothold best = Approach(1, cover, budget, allowance, run);
  double low = best.least;
  double high = std::min(1.0, 2 * best.least);
  for (int pass = 0; pass < kBisections && high - low > campaign.accuracy * high; ++pass) {
    if (allowance <= 0 || run.Stopped()) break;
    ReportOptimizing((pass + 1.0) / (kBisections + 1), run);
    const double goal = (low + high) / 2;
    Foothold found = Approach(goal, cover, budget, allowance, run);
    (found.least >= goal ? low : high) = goal;
    if (found.least > best.least && !run.Stopped()) best = std::move(found);
    low = std::max(low, best.least);
  }
  return ToIndependent(best.chances, budget, node_count);
}

Seeds SolveTsangRounded(const Campaign& campaign) {
  const DrawRandomness random(campaign.Aside(Purpose::kSearch, 1).stream.At(0).Bits(), 0);
  const std::vector<std::size_t> nodes =
      RoundToExactSize(SolveTsang(campaign).probabilities, random);
  return {nodes.begin(), nodes.end()};
}

}  // namespace fairseed
