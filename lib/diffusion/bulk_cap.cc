#include "lib/diffusion/bulk_cap.h"

#include <algorithm>
#include <cmath>
#include <mutex>
#include <tuple>

#include "lib/base/numbers.h"

namespace fairseed {
namespace {

// The cap stands a little above the bulk that the trial allows.
constexpr float kLeastBulkCap = 16;
constexpr float kBulkMargin = 1.25;
// All that may be given up is worth a factor of e in work. It is tried whole, and halved this
// often.
constexpr int kGivenUpHalvings = 3;

struct TrialSet {
  float bulk = 0;
  double size = 0;
  double miss = 1;
};

std::vector<float> Bulks(const Graph& graph, Run& run) {
  std::vector<float> bulks(graph.node_count());
  run.ForEachItem(Slices(bulks.size(), graph.arc_count()), [&](std::size_t node) {
    bulks[node] = static_cast<float>(graph.MeanLiveArcsInto(node));
  });
  return bulks;
}

// `tried` has the bulkiest first.
float CapThatMisses(double most, std::span<const TrialSet> tried) {
  double missed = 0;
  for (const TrialSet& set : tried) {
    missed += set.miss;
    if (missed > most) return std::max(kLeastBulkCap, kBulkMargin * set.bulk);
  }
  return kLeastBulkCap;
}

double MembersUnder(float cap, std::span<const TrialSet> tried) {
  double members = 1;
  for (const TrialSet& set : tried) members += std::ceil(set.size * cap / std::max(set.bulk, cap));
  return members;
}

}  // namespace

BulkTrial TryBulkCap(const Process& process, const std::function<Node(Rng&)>& draw_root,
                     std::span<const float> masses, double given_up, const TrialPart::Size& size,
                     const Stream& stream, Run& run) {
  BulkTrial trial{{Bulks(process.graph(), run)}};
  BulkCap& cap = trial.cap;
  std::vector<TrialSet> tried;
  std::mutex mutex;
  run.ForEach(TrialPart::kCount, [&](std::size_t index) {
    ReverseWalk walk(process);
    Rng rng = stream.At(index);
    TrialPart part(size);
    while (!part.done() && !run.Stopped()) {
      std::vector<Node> roots(part.width());
      for (Node& root : roots) root = draw_root(rng);
      std::vector<TrialSet> sets(roots.size());
      walk.From(roots, rng, [&](std::uint32_t i, Node node) {
        TrialSet& set = sets[i];
        set = {set.bulk + cap.bulks[node], set.size + 1, std::max(0.0, set.miss - masses[node])};
        return set.miss > 0;
      });
      part.Count(roots.size(), walk.TakeWork());
      const std::scoped_lock lock(mutex);
      tried.insert(tried.end(), sets.begin(), sets.end());
    }
  });
  std::ranges::sort(tried, std::greater(),
                    [](const TrialSet& set) { return std::tuple(set.bulk, set.size, set.miss); });

  trial.walks += static_cast<double>(tried.size());
  for (const TrialSet& set : tried) trial.hits += 1 - set.miss;
  double least_cost = kInfinity;
  for (int halvings = 0; halvings <= kGivenUpHalvings; ++halvings) {
    const double share = std::ldexp(1.0, -halvings);
    const float most = CapThatMisses(share * given_up * trial.hits, tried);
    const double members = MembersUnder(most, tried);
    const double cost = share + std::log(members + trial.walks);
    if (cost > least_cost) continue;
    least_cost = cost;
    cap.most = most;
    trial.members = members;
  }
  return trial;
}

}  // namespace fairseed
