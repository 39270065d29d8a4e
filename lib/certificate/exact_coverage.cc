#include "lib/certificate/exact_coverage.h"

#include <algorithm>

#include "lib/certificate/reach_chance.h"
#include "lib/plan/streams.h"

namespace fairseed {
namespace {

// Follows each set forward, which is much cheaper than a walk from every node.
bool AddReach(const Process& process, const Lottery& lottery, Run& run,
              std::vector<double>& reach) {
  const OutArcs& out = process.out_arcs();
  std::vector<bool> reached(process.node_count());
  for (const WeightedSet& set : lottery) {
    if (run.Stopped()) return false;
    std::vector<Node> queue = set.seeds;
    for (const Node seed : queue) reached[seed] = true;
    std::size_t head = 0;
    for (std::uint32_t step = 0; step < process.deadline() && head < queue.size(); ++step) {
      for (const std::size_t end = queue.size(); head < end; ++head) {
        const Node node = queue[head];
        for (std::size_t i = out.targets.starts[node]; i < out.targets.starts[node + 1]; ++i) {
          const Node target = out.targets.items[i];
          if (reached[target] || process.graph().probabilities[out.arcs[i]] == 0) continue;
          reached[target] = true;
          queue.push_back(target);
        }
      }
    }
    for (const Node node : queue) {
      reach[node] += set.probability;
      reached[node] = false;
    }
  }
  return true;
}

}  // namespace

std::optional<std::vector<double>> ExactCoverage(const Process& process, const Strategy& strategy,
                                                 Run& run) {
  std::vector<double> reach(process.node_count());
  if (const auto* lottery = std::get_if<Lottery>(&strategy)) {
    if (!AddReach(process, *lottery, run, reach)) return std::nullopt;
  } else {
    const ReachChance chance(process, strategy);
    ReachChance::Space space = chance.MakeSpace();
    Rng rng = run.stream(Purpose::kEvaluation).At(0);
    for (Node node = 0; node < process.node_count(); ++node) {
      if (run.Stopped()) return std::nullopt;
      reach[node] = chance.Of({&node, 1}, rng, space).plain[0];
    }
  }
  std::vector<double> coverage;
  for (std::size_t stratum = 0; stratum < process.stratum_count(); ++stratum) {
    double sum = 0;
    for (const Node member : process.members(stratum))
      sum += process.weight(member) * reach[member];
    coverage.push_back(std::min(1.0, sum / process.weight_of(stratum)));
  }
  return coverage;
}

}  // namespace fairseed
