#include "lib/certificate/relaxation.h"

#include <algorithm>
#include <functional>
#include <numeric>

#include "lib/base/invariant.h"
#include "lib/base/leaders.h"
#include "lib/base/sums.h"

namespace fairseed {
namespace {

// Any price gives a bound. These many steps find the best to a part in a million.
constexpr int kPriceSteps = 20;

struct Haul {
  double load = 0;
  double cost = 0;
};

// The choices that keep the quotas and have the most load less `price` times their cost. Greedy is
// exact in a matroid.
Haul BestWithinQuotas(std::span<const double> loads, const Budget& budget, std::size_t size,
                      double price) {
  std::vector<std::pair<double, Node>> ranked;
  for (const Node node : budget.choices)
    ranked.emplace_back(loads[node] - price * budget.cost(node), node);
  std::ranges::sort(ranked, std::greater());
  QuotaCount count(budget.quotas, budget.included);
  Haul haul;
  for (const auto& [worth, node] : ranked) {
    if (!count.Admits(node, worth > 0 ? size : 0)) continue;
    count.Add(node);
    haul.load += loads[node];
    haul.cost += budget.cost(node);
  }
  return haul;
}

double BestLoadWithinQuotas(std::span<const double> loads, const Budget& budget) {
  double best = BestWithinQuotas(loads, budget, budget.size, 0).load;
  if (budget.extra > 0)
    best += budget.extra * (BestWithinQuotas(loads, budget, budget.size + 1, 0).load - best);
  const double money = FreeMoney(budget);
  if (money == 0) return best;
  // At any price, a set within the budget has at most its load plus the price of the money it
  // leaves.
  double low = 0;
  double high = kInfinity;
  double price = best / money;
  for (int step = 0; step < kPriceSteps; ++step) {
    const Haul haul = BestWithinQuotas(loads, budget, budget.size, price);
    best = std::min(best, haul.load + price * (money - haul.cost));
    (haul.cost > money ? low : high) = price;
    price = std::min(2 * price, (low + high) / 2);
  }
  return best;
}

}  // namespace

double FreeMoney(const Budget& budget) {
  return std::max(0.0, budget.MostCost() - budget.CostOf(budget.included));
}

double BestLoad(std::span<const double> loads, const Budget& budget) {
  if (!budget.quotas.empty()) return BestLoadWithinQuotas(loads, budget);
  const std::size_t places = budget.size - budget.included.size();
  Leaders heaviest(places + 1);
  for (const Node node : budget.choices) {
    if (loads[node] > 0) heaviest.Offer({loads[node], node});
  }
  double by_size = 0;
  std::size_t place = 0;
  for (const Leaders::Entry& entry : heaviest.InOrder())
    by_size += (place++ < places ? 1 : budget.extra) * entry.score;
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

double BoundHitWeight(const SetSample& sample, const Duals& duals, Node node_count,
                      const Budget& budget, Run& run) {
  FAIRSEED_INVARIANT(duals.sets.size() == sample.shards.size() &&
                     duals.tilts.size() == sample.conceded.size() &&
                     std::ranges::min(duals.tilts) >= 0);
  // By node, and last the weight that the duals concede.
  const auto weigh = [&](std::size_t index, const Sums& sums) {
    const SetShard& shard = sample.shards[index];
    FAIRSEED_INVARIANT(duals.sets[index].size() == shard.sets.size());
    double conceded = 0;
    for (std::size_t set = 0; set < shard.sets.size(); ++set) {
      const float dual = duals.sets[index][set];
      FAIRSEED_INVARIANT(dual >= 0 && dual <= 1);
      const double weight = shard.weights[set] * duals.tilts[shard.strata[set]];
      conceded += weight * (1 - double{dual});
      sums.AddToEach(shard.sets[set], weight * dual);
    }
    sums.Add(node_count, conceded);
  };
  const std::vector<double> loads =
      Sums::Of(std::size_t{node_count} + 1, sample.weight * std::ranges::max(duals.tilts),
               sample.shards.size(), weigh, run);
  return std::inner_product(sample.conceded.begin(), sample.conceded.end(), duals.tilts.begin(),
                            loads.back() + BestLoad(loads, budget));
}

}  // namespace fairseed
