#include "lib/diffusion/attempts.h"

#include "lib/base/numbers.h"

namespace fairseed {

Attempts::Attempts(const Process& process)
    : credited(process.node_count()), most(process.node_count(), 1) {
  if (process.network().model != Model::kIndependentCascade) return;
  const Graph& graph = process.graph();
  for (Node node = 0; node < process.node_count(); ++node) {
    const double sum = graph.MeanLiveArcsInto(node);
    credited[node] = !FallsShort(1, sum);
    if (credited[node]) most[node] = sum;
  }
  const OutArcs& out = process.out_arcs();
  for (Node source = 0; source < process.node_count(); ++source) {
    for (std::size_t i = out.targets.starts[source]; i < out.targets.starts[source + 1]; ++i) {
      if (credited[out.targets.items[i]])
        credits.items.push_back(
            {static_cast<std::uint32_t>(i), static_cast<float>(graph.probabilities[out.arcs[i]])});
    }
    credits.EndRow();
  }
}

}  // namespace fairseed
