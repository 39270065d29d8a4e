#include "lib/estimate/reach_chance.h"

#include <algorithm>
#include <utility>

#include "lib/strategy/marginals.h"

namespace fairseed {

ReachChance::ReachChance(const Process& process, const Strategy& strategy)
    : process_(process),
      marginals_(Marginals(strategy, process.node_count())),
      possible_(process.node_count()) {
  for (Node node = 0; node < process.node_count(); ++node) possible_[node] = marginals_[node] > 0;
  const auto* lottery = std::get_if<Lottery>(&strategy);
  if (lottery == nullptr) return;
  for (const WeightedSet& set : *lottery) chances_.push_back(set.probability);
  sets_of_ = GatherRows<std::uint32_t>(process.node_count(), [&](const auto& emit) {
    for (std::uint32_t set = 0; set < lottery->size(); ++set) {
      for (const Node seed : (*lottery)[set].seeds) emit(seed, set);
    }
  });
}

double ReachChance::Of(Node root, Rng& rng, Space& space) const {
  constexpr double kSure = 1 - 1e-13;
  double chance = 0;
  Node first = 0;
  bool marked = false;
  ++space.sample;
  const auto mark = [&](Node node) {
    double added = 0;
    for (const std::uint32_t set : sets_of_[node]) {
      added += std::exchange(space.hit_at[set], space.sample) != space.sample ? chances_[set] : 0;
    }
    space.steps += sets_of_[node].size();
    return added;
  };
  space.walk.From(root, rng, [&](Node node, std::size_t) {
    if (!possible_[node]) return true;
    if (chances_.empty()) {
      chance += (1 - chance) * marginals_[node];
    } else if (chance == 0) {
      // Most sets hold at most one possible seed, and need no marks.
      chance = marginals_[node];
      first = node;
    } else {
      if (!std::exchange(marked, true)) mark(first);
      chance += mark(node);
    }
    return chance < kSure;
  });
  return chance < kSure ? chance : 1;
}

}  // namespace fairseed
