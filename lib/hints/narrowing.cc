#include "lib/hints/narrowing.h"

#include <algorithm>
#include <functional>
#include <numeric>

#include "lib/base/pool.h"
#include "lib/base/sums.h"

namespace fairseed {
namespace {

// A node whose whole weight is below this share of the last seed's load will not matter.
constexpr double kMatteringShare = 0.7;
// Loops over sets of equal size are much quicker, since their branches are foreseen.
constexpr std::size_t kSortedSizes = 32;
constexpr Node kDropped = ~Node{0};

// `last_lone` is by new number, and may hold anything.
void NarrowShard(const SetShard& whole, std::span<const Node> numbers, std::size_t index,
                 std::span<std::uint32_t> last_lone, Narrowed& narrow) {
  const auto kept = [&](Node node) { return numbers[node] != kDropped; };
  std::vector<LoneSets>& lone = narrow.lone[index];
  std::vector<std::uint8_t> sizes(whole.sets.size());
  for (std::size_t set = 0; set < sizes.size(); ++set) {
    const auto size = static_cast<std::size_t>(std::ranges::count_if(whole.sets[set], kept));
    sizes[set] = static_cast<std::uint8_t>(std::min(size, kSortedSizes - 1));
    if (size != 1) continue;
    const Node node = numbers[*std::ranges::find_if(whole.sets[set], kept)];
    std::uint32_t& last = last_lone[node];
    if (last >= lone.size() || lone[last].node != node || lone[last].stratum != whole.strata[set]) {
      last = static_cast<std::uint32_t>(lone.size());
      lone.push_back({whole.strata[set], node, 0});
    }
    lone[last].weight += whole.weights[set];
  }
  std::vector<std::uint32_t>& origins = narrow.origins[index];
  origins = GatherRows<std::uint32_t>(kSortedSizes, [&](const auto& emit) {
              for (std::uint32_t set = 0; set < sizes.size(); ++set) {
                if (sizes[set] > 1) emit(sizes[set], set);
              }
            }).items;
  SetShard& shard = narrow.sample.shards[index];
  shard.sets.starts.reserve(origins.size() + 1);
  shard.weights.reserve(origins.size());
  shard.strata.reserve(origins.size());
  for (const std::uint32_t set : origins) {
    for (const Node node : whole.sets[set]) {
      if (kept(node)) shard.sets.items.push_back(numbers[node]);
    }
    shard.sets.EndRow();
    shard.weights.push_back(whole.weights[set]);
    shard.strata.push_back(whole.strata[set]);
  }
}

}  // namespace

std::vector<double> TotalLoads(const SetSample& sample, std::size_t node_count, Run& run) {
  const auto weigh = [&](std::size_t index, const Sums& loads) {
    const SetShard& shard = sample.shards[index];
    for (std::size_t set = 0; set < shard.sets.size(); ++set)
      loads.AddToEach(shard.sets[set], shard.weights[set]);
  };
  return Sums::Of(node_count, sample.weight, sample.shards.size(), weigh, run);
}

Narrowed Narrow(const SetSample& sample, const Budget& budget, std::span<const float> start,
                std::vector<double> loads, Run& run) {
  const std::size_t places = budget.size - budget.included.size();
  const auto last_place =
      loads.begin() + static_cast<std::ptrdiff_t>(std::min(places + 1, loads.size() - 1));
  std::nth_element(loads.begin(), last_place, loads.end(), std::greater());
  // With costs or quotas, a light node may be the best buy.
  const double least_total =
      budget.has_costs() || !budget.quotas.empty() ? 0 : kMatteringShare * *last_place;
  const std::vector<double> totals = TotalLoads(sample, start.size(), run);

  Narrowed narrow{
      .budget = {.size = places, .extra = budget.extra, .total_cost = FreeMoney(budget)}};
  narrow.budget.quotas.limits = budget.quotas.LeftBy(budget.included);
  std::vector<Node> numbers(totals.size(), kDropped);
  std::vector<double> stand_ins;
  for (const Node node : budget.choices) {
    if (totals[node] > least_total) {
      numbers[node] = static_cast<Node>(narrow.start.size());
      narrow.start.push_back(start[node]);
      if (budget.has_costs()) narrow.budget.costs.push_back(budget.cost(node));
      if (!budget.quotas.empty()) narrow.budget.quotas.innermost.push_back(budget.quotas.Of(node));
    } else if (totals[node] > 0) {
      stand_ins.push_back(totals[node]);
    }
  }
  if (stand_ins.size() > places) {
    std::ranges::partial_sort(
        stand_ins, stand_ins.begin() + static_cast<std::ptrdiff_t>(places + 1), std::greater());
    stand_ins.resize(places + 1);
  }
  narrow.start.resize(narrow.start.size() + stand_ins.size());
  narrow.budget.choices.resize(narrow.start.size());
  std::iota(narrow.budget.choices.begin(), narrow.budget.choices.end(), 0);

  narrow.fixed_loads.resize(narrow.start.size());
  std::ranges::copy(stand_ins, narrow.fixed_loads.rbegin());
  const std::size_t count = sample.shards.size();
  narrow.sample = {std::vector<SetShard>(count), sample.conceded, sample.weight};
  narrow.lone.resize(count);
  narrow.origins.resize(count);
  Pool<std::vector<std::uint32_t>> spaces(
      [&] { return std::vector<std::uint32_t>(narrow.start.size()); });
  run.ForOwn(count, [&](std::size_t index) {
    NarrowShard(sample.shards[index], numbers, index, *spaces.Borrow(), narrow);
  });
  return narrow;
}

}  // namespace fairseed
