#include "lib/certificate/reach_chance.h"

#include <algorithm>
#include <utility>

namespace fairseed {

ReachChance::ReachChance(const Process& process, const Strategy& strategy)
    : process_(process), words_(process.node_count() / 64 + 1) {
  const auto* lottery = std::get_if<Lottery>(&strategy);
  const auto for_each_chance = [&](const auto& visit) {
    if (lottery == nullptr) {
      const std::vector<double>& own = std::get<Independent>(strategy).probabilities;
      for (Node node = 0; node < own.size(); ++node) {
        if (own[node] > 0) visit(node, own[node], 0);
      }
      return;
    }
    for (std::uint32_t set = 0; set < lottery->size(); ++set) {
      for (const Node seed : (*lottery)[set].seeds) visit(seed, (*lottery)[set].probability, set);
    }
  };
  for_each_chance([&](Node node, double, std::uint32_t) {
    words_[node / 64].possible |= std::uint64_t{1} << (node % 64);
  });
  std::uint32_t count = 0;
  for (Word& word : words_)
    word.before = std::exchange(count, count + std::popcount(word.possible));
  marginals_.resize(count);
  for_each_chance(
      [&](Node node, double chance, std::uint32_t) { marginals_[NumberOf(node)] += chance; });
  if (lottery == nullptr) return;
  for (const WeightedSet& set : *lottery) chances_.push_back(set.probability);
  sets_of_ = GatherRows<std::uint32_t>(count, [&](const auto& emit) {
    for_each_chance([&](Node node, double, std::uint32_t set) { emit(NumberOf(node), set); });
  });
}

std::array<double, ReverseWalk::kWidth> ReachChance::Of(std::span<const Node> roots, Rng& rng,
                                                        Space& space) const {
  constexpr double kSure = 1 - 1e-13;
  std::array<double, ReverseWalk::kWidth> chances{};
  std::array<std::uint32_t, ReverseWalk::kWidth> first{};
  std::uint32_t first_marked = 0;
  const auto mark = [&](std::uint32_t seed, std::uint32_t bit) {
    double added = 0;
    for (const std::uint32_t set : sets_of_[seed]) {
      added += (space.hit_by[set] & bit) == 0 ? chances_[set] : 0;
      space.hit_by[set] |= bit;
    }
    space.marked.push_back(seed);
    space.steps += sets_of_[seed].size();
    return added;
  };
  space.walk.From(roots, rng, [&](std::uint32_t walk, Node node) {
    if (!Possible(node)) return true;
    const std::uint32_t seed = NumberOf(node);
    double& chance = chances[walk];
    if (chances_.empty()) {
      chance += (1 - chance) * marginals_[seed];
    } else if (chance == 0) {
      // Most walks meet at most one possible seed, and need no marks.
      chance = marginals_[seed];
      first[walk] = seed;
    } else {
      const std::uint32_t bit = std::uint32_t{1} << walk;
      if ((std::exchange(first_marked, first_marked | bit) & bit) == 0) mark(first[walk], bit);
      chance += mark(seed, bit);
    }
    if (chance >= kSure) chance = 1;
    return chance < 1;
  });
  for (const std::uint32_t seed : space.marked) {
    for (const std::uint32_t set : sets_of_[seed]) space.hit_by[set] = 0;
  }
  space.marked.clear();
  return chances;
}

}  // namespace fairseed
