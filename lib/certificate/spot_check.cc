#include "lib/certificate/spot_check.h"

#include <algorithm>
#include <array>
#include <atomic>

#include "lib/base/invariant.h"
#include "lib/base/pool.h"
#include "lib/diffusion/reverse_walk.h"

namespace fairseed {
namespace {

constexpr std::size_t kSpotDrawsInTask = 512;

}  // namespace

Lottery DrawOutcomes(const Strategy& strategy, std::size_t count, Rng rng) {
  Lottery draws(count, {1 / static_cast<double>(count), {}});
  if (const auto* lottery = std::get_if<Lottery>(&strategy)) {
    std::size_t set = 0;
    double end = lottery->front().probability;
    for (std::size_t i = 0; i < count; ++i) {
      const double point = (static_cast<double>(i) + rng.Unit()) / static_cast<double>(count);
      while (point >= end && set + 1 < lottery->size()) end += (*lottery)[++set].probability;
      draws[i].seeds = (*lottery)[set].seeds;
    }
    return draws;
  }
  const std::vector<double>& chances = std::get<Independent>(strategy).probabilities;
  for (WeightedSet& draw : draws) {
    for (Node node = 0; node < chances.size(); ++node) {
      if (chances[node] > 0 && rng.Unit() < chances[node]) draw.seeds.push_back(node);
    }
  }
  return draws;
}

std::size_t Suspects::GroupFor(std::span<const Node> seeds) const {
  std::vector<float> own = scores;
  for (const Node seed : seeds) {
    for (const Credit& credit : credits[seed]) own[credit.suspect] += credit.score;
  }
  return groups[std::ranges::min_element(own) - own.begin()];
}

std::optional<double> SpotCheck(const Process& process, const Strategy& strategy,
                                const Suspects& suspects, std::size_t draws, const Stream& stream,
                                Run& run) {
  Pool<ReverseWalk> walks([&] { return ReverseWalk(process); });
  std::atomic<std::size_t> done = 0;
  std::atomic<std::size_t> reached = 0;
  run.ForOwn((draws + kSpotDrawsInTask - 1) / kSpotDrawsInTask, [&](std::size_t task) {
    const Lottery sets = DrawOutcomes(
        strategy, std::min(kSpotDrawsInTask, draws - task * kSpotDrawsInTask), stream.At(task, 0));
    Rng rng = stream.At(task, 1);
    auto walk = walks.Borrow();
    for (std::size_t first = 0; first < sets.size() && !run.Stopped();
         first += ReverseWalk::kWidth) {
      const auto batch =
          std::span(sets).subspan(first, std::min(ReverseWalk::kWidth, sets.size() - first));
      std::vector<Node> roots;
      for (const WeightedSet& set : batch) {
        FAIRSEED_INVARIANT(std::ranges::is_sorted(set.seeds));
        const std::size_t group = suspects.GroupFor(set.seeds);
        roots.push_back(process.MemberAt(group, rng.Unit() * process.weight_of(group)));
      }
      walk->From(roots, rng, [&](std::uint32_t i, Node node) {
        if (!std::ranges::binary_search(batch[i].seeds, node)) return true;
        ++reached;
        return false;
      });
      done += batch.size();
    }
  });
  std::array<std::uint64_t, 2> all = {done, reached};
  run.Sum(all);
  if (all[0] < draws) return std::nullopt;
  return static_cast<double>(all[1]) / static_cast<double>(draws);
}

}  // namespace fairseed
