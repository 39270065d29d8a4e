#include "lib/estimate/relaxation.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace fairseed {
namespace {

// How far a set's dual moves in a step, against the marginals.
constexpr double kDualStep = 1.5;

// A point u of the dual gives each node a load, the sum of weight * u over its sets.
struct DualPoint {
  std::vector<double> loads;
  double conceded = 0;  // The sum of weight * (1 - u).
};

double FreeSeeds(const Budget& budget) {
  return static_cast<double>(budget.size - budget.included.size()) + budget.extra;
}

double FreeMoney(const Budget& budget) {
  return std::max(0.0, budget.total_cost * (1 + 1e-12) - budget.CostOf(budget.included));
}

// The greatest load that marginals within the budget can carry.
double BestLoad(const std::vector<double>& loads, const Budget& budget) {
  std::vector<double> ranked;
  for (const Node node : budget.choices) {
    if (loads[node] > 0) ranked.push_back(loads[node]);
  }
  const std::size_t whole = std::min(budget.size - budget.included.size(), ranked.size());
  const auto end = ranked.begin() + static_cast<std::ptrdiff_t>(whole);
  std::nth_element(ranked.begin(), end, ranked.end(), std::greater());
  const double by_size =
      std::accumulate(ranked.begin(), end, 0.0) + (end != ranked.end() ? budget.extra * *end : 0);
  if (!budget.has_costs()) return by_size;

  std::vector<std::pair<double, Node>> by_price;
  for (const Node node : budget.choices) {
    if (loads[node] > 0) by_price.emplace_back(budget.cost(node) / loads[node], node);
  }
  std::sort(by_price.begin(), by_price.end());
  double money = FreeMoney(budget);
  double by_cost = 0;
  for (const auto& [price, node] : by_price) {
    const double share = budget.cost(node) <= money ? 1 : money / budget.cost(node);
    by_cost += share * loads[node];
    if (share < 1) break;
    money -= budget.cost(node);
  }
  return std::min(by_size, by_cost);
}

// Moves the marginals up their loads and back into the budget, each at its own `rate`.
void StepMarginals(const std::vector<double>& loads, const std::vector<double>& rates,
                   const Budget& budget, std::vector<double>& marginals) {
  const auto size = [&](Node node) { return budget.has_costs() ? budget.cost(node) : 1; };
  const double room = budget.has_costs() ? FreeMoney(budget) : FreeSeeds(budget);
  const auto at = [&](Node node, double price) {
    return std::clamp(marginals[node] + rates[node] * (loads[node] - price * size(node)), 0.0, 1.0);
  };
  double low = 0;
  double high = 0;
  std::vector<Node> active;
  for (const Node node : budget.choices) {
    if (rates[node] == 0) continue;
    active.push_back(node);
    if (size(node) > 0)
      high = std::max(high, (loads[node] + marginals[node] / rates[node]) / size(node));
  }
  for (int step = 0; step < 30; ++step) {
    const double price = (low + high) / 2;
    double used = 0;
    for (const Node node : active) used += size(node) * at(node, price);
    (used > room ? low : high) = price;
    if (used > room) std::erase_if(active, [&](Node node) { return at(node, price) == 0; });
  }
  for (const Node node : budget.choices) marginals[node] = rates[node] > 0 ? at(node, high) : 0;
}

}  // namespace

double BoundHitWeight(std::span<const SetShard> shards, const Budget& budget,
                      std::vector<double> start, int steps, Run& run) {
  const std::size_t node_count = start.size();
  std::vector<double> marginals = std::move(start);
  std::vector<double> ahead = marginals;
  std::vector<std::vector<float>> duals(shards.size());
  std::vector<DualPoint> parts(shards.size());
  std::vector<double> totals(node_count);
  for (const SetShard& shard : shards) {
    for (std::size_t set = 0; set < shard.sets.size(); ++set) {
      if (shard.sets[set].size() == 1) totals[shard.sets[set][0]] += 0.1 * shard.weights[set];
      if (shard.sets[set].size() == 1) continue;
      for (const Node node : shard.sets[set]) totals[node] += shard.weights[set];
    }
  }
  std::vector<double> rates(node_count);
  for (Node node = 0; node < node_count; ++node) {
    if (totals[node] > 0) rates[node] = 1 / (kDualStep * totals[node]);
  }

  // Primal-dual hybrid gradient steps. The running mean of the dual points is one too.
  double best = 1e300;
  DualPoint mean{std::vector<double>(node_count)};
  for (int step = 0; step < steps && (step == 0 || !run.Stopped()); ++step) {
    run.ForEach(shards.size(), [&](std::size_t index) {
      const SetShard& shard = shards[index];
      std::vector<double>& loads = parts[index].loads;
      loads.assign(node_count, 0);
      duals[index].resize(shard.sets.size(), 1);
      double conceded = 0;
      for (std::size_t set = 0; set < shard.sets.size(); ++set) {
        const std::span<const Node> members = shard.sets[set];
        float& dual = duals[index][set];
        if (members.size() > 1) {
          double mass = 0;
          for (const Node node : members) mass += ahead[node];
          const double moved =
              step == 0
                  ? 1.5 - mass
                  : dual + kDualStep * (1 - mass) / std::sqrt(static_cast<double>(members.size()));
          dual = static_cast<float>(std::clamp(moved, 0.0, 1.0));
        }
        const double load = shard.weights[set] * dual;
        conceded += shard.weights[set] - load;
        for (const Node node : members) loads[node] += load;
      }
      parts[index].conceded = conceded;
    });
    DualPoint& point = parts[0];
    for (const DualPoint& part : std::span(parts).subspan(1)) {
      point.conceded += part.conceded;
      for (Node node = 0; node < node_count; ++node) point.loads[node] += part.loads[node];
    }
    const double share = 3.0 / (step + 3);
    mean.conceded += share * (point.conceded - mean.conceded);
    for (Node node = 0; node < node_count; ++node) {
      mean.loads[node] += share * (point.loads[node] - mean.loads[node]);
    }
    best = std::min({best, point.conceded + BestLoad(point.loads, budget),
                     mean.conceded + BestLoad(mean.loads, budget)});
    if (getenv("FS_LP") && step % 4 == 0)
      fprintf(stderr, "   step %d %.1f %.1f\n", step,
              point.conceded + BestLoad(point.loads, budget), best);

    ahead = marginals;
    StepMarginals(point.loads, rates, budget, marginals);
    for (Node node = 0; node < node_count; ++node) ahead[node] = 2 * marginals[node] - ahead[node];
  }
  return best;
}

}  // namespace fairseed
