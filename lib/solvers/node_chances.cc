#include "lib/solvers/node_chances.h"

#include <algorithm>
#include <cmath>

#include "lib/strategy/marginals.h"

namespace fairseed {

double FreeSeeds(const Budget& budget) {
  return static_cast<double>(budget.size - budget.included.size()) + budget.extra;
}

std::vector<double> EvenChances(const Budget& budget) {
  std::vector<double> chances(budget.choices.size());
  for (double& chance : chances) chance = FreeSeeds(budget) / static_cast<double>(chances.size());
  return chances;
}

std::vector<double> ChancesOf(const Strategy& strategy, const Budget& budget, Node node_count) {
  const std::vector<double> marginals = Marginals(strategy, node_count);
  std::vector<double> chances;
  chances.reserve(budget.choices.size());
  for (const Node node : budget.choices) chances.push_back(marginals[node]);
  RepairChances(chances, FreeSeeds(budget));
  return chances;
}

void ProjectChances(std::span<double> point, double total) {
  if (point.empty()) return;
  // The sum is piecewise linear in a common shift: Newton's method, kept inside a bracket.
  double low = std::ranges::min(point) - 1;
  double high = std::ranges::max(point);
  double shift = std::clamp(0.0, low, high);
  for (int tries = 0; tries < 200; ++tries) {
    double excess = -total;
    double moving = 0;
    for (const double x : point) {
      excess += std::clamp(x - shift, 0.0, 1.0);
      moving += x > shift && x < shift + 1 ? 1 : 0;
    }
    if (std::abs(excess) <= 1e-12 * total) break;
    (excess > 0 ? low : high) = shift;
    const double guess = moving > 0 ? shift + excess / moving : low;
    shift = guess > low && guess < high ? guess : (low + high) / 2;
  }
  for (double& x : point) x = std::clamp(x - shift, 0.0, 1.0);
}

void RepairChances(std::span<double> chances, double total) {
  constexpr double kDust = 1e-9;
  std::vector<double> kept;
  std::ranges::copy_if(chances, std::back_inserter(kept), [](double x) { return x > kDust; });
  if (static_cast<double>(kept.size()) < total) return ProjectChances(chances, total);
  ProjectChances(kept, total);
  auto next = kept.begin();
  for (double& chance : chances) chance = chance > kDust ? *next++ : 0;
}

Independent ToIndependent(std::span<const double> chances, const Budget& budget, Node node_count) {
  Independent strategy{std::vector<double>(node_count)};
  for (const Node node : budget.included) strategy.probabilities[node] = 1;
  for (std::size_t choice = 0; choice < chances.size(); ++choice) {
    strategy.probabilities[budget.choices[choice]] = std::min(chances[choice], 1.0);
  }
  return strategy;
}

}  // namespace fairseed
