// Which nodes are kept, and in what order.
#include <algorithm>
#include <utility>

#include "lib/base/errors.h"
#include "lib/base/pages.h"
#include "lib/base/slices.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/network/builder_steps.h"
#include "lib/network/components.h"

namespace fairseed {
namespace {

// Keeps the nodes of the largest weakly connected component; of equals, the one that comes first.
absl::Status KeepLargestComponent(Draft& draft, std::vector<Node>& order) {
  const std::size_t node_count = order.size();
  Components components(node_count);
  for (std::size_t arc = 0; arc < draft.input.sources.size(); ++arc) {
    FAIRSEED_RETURN_IF_ERROR(Poll(draft.workers.monitor(), arc));
    components.Join(draft.input.sources[arc], draft.input.targets[arc]);
  }
  const Node largest = components.Root(
      *std::ranges::max_element(order, {}, [&](Node node) { return components.SizeAt(node); }));
  std::erase_if(order, [&](Node node) { return components.Root(node) != largest; });
  draft.remarks.notes.push_back(absl::StrCat("kept the largest weakly connected component: ",
                                             order.size(), " of ", Counted(node_count, "node")));
  if (order.size() < node_count) {
    draft.remarks.left_out.push_back(Counted(node_count - order.size(), "node") +
                                     " outside the largest component");
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status BuildNodes(Draft& draft) {
  Workers& workers = draft.workers;
  std::vector<std::string> labels = std::move(draft.input.labels);
  if (labels.empty()) {
    GrowTo(labels, draft.input.node_count, workers);
    FAIRSEED_RETURN_IF_ERROR(
        Sweep(workers, Slices(labels.size()), [&](std::size_t i) { labels[i] = absl::StrCat(i); }));
  }
  FAIRSEED_ASSIGN_OR_RETURN(std::vector<Node> order, CanonicalOrder(labels, "node label", workers));
  if (draft.input.largest_component) FAIRSEED_RETURN_IF_ERROR(KeepLargestComponent(draft, order));
  draft.keeps_order = order.size() == labels.size() &&
                      AllPass(workers, order.size(), [&](std::size_t i) { return order[i] == i; });
  if (draft.keeps_order) {
    draft.rank = std::move(order);
    draft.network.labels = std::move(labels);
    return absl::OkStatus();
  }
  MakeRoom(draft.rank, labels.size(), workers);
  draft.rank.assign(labels.size(), kDroppedNode);
  GrowTo(draft.network.labels, order.size(), workers);
  return Sweep(workers, Slices(order.size()), [&](std::size_t node) {
    draft.rank[order[node]] = static_cast<Node>(node);
    draft.network.labels[node] = std::move(labels[order[node]]);
  });
}

}  // namespace fairseed
