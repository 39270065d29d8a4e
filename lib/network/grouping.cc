#include "lib/network/grouping.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>

#include "lib/base/errors.h"
#include "lib/base/pages.h"
#include "lib/base/slices.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/plan/streams.h"

namespace fairseed {
namespace {

constexpr std::size_t kFree = std::numeric_limits<std::size_t>::max();

std::vector<Node> ShuffledNodes(Node node_count, std::uint64_t rng_seed) {
  std::vector<Node> nodes(node_count);
  std::iota(nodes.begin(), nodes.end(), 0);
  Stream(rng_seed, Purpose::kGrouping).At(0).Shuffle(nodes);
  return nodes;
}

Groups NumberedGroups(const std::vector<std::size_t>& group_of, std::size_t group_count) {
  Groups groups;
  for (std::size_t group = 0; group < group_count; ++group) {
    groups.names.push_back(absl::StrCat(group));
  }
  groups.members = GatherRows<Node>(group_count, [&](const auto& emit) {
    for (Node node = 0; node < group_of.size(); ++node) emit(group_of[node], node);
  });
  return groups;
}

// Rounds each group's quota down, and gives the spare nodes to the largest remainders.
std::vector<std::size_t> Apportion(Node node_count, std::span<const double> shares, double total) {
  std::vector<std::size_t> sizes;
  std::vector<double> remainders;
  for (const double share : shares) {
    const double quota = share / total * node_count;
    sizes.push_back(static_cast<std::size_t>(quota));
    remainders.push_back(quota - std::floor(quota));
  }
  std::vector<std::size_t> order(shares.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return remainders[i]; });
  const std::size_t dealt = std::accumulate(sizes.begin(), sizes.end(), std::size_t{0});
  for (std::size_t i = 0; dealt + i < node_count; ++i) ++sizes[order[i % order.size()]];
  return sizes;
}

}  // namespace

absl::StatusOr<Groups> SingletonGroups(const std::vector<std::string>& labels, Workers& workers) {
  Groups groups;
  GrowTo(groups.names, labels.size(), workers);
  GrowTo(groups.members.starts, labels.size() + 1, workers);
  GrowTo(groups.members.items, labels.size(), workers);
  FAIRSEED_RETURN_IF_ERROR(Sweep(workers, Slices(labels.size()), [&](std::size_t node) {
    groups.names[node] = labels[node];
    groups.members.starts[node + 1] = node + 1;
    groups.members.items[node] = static_cast<Node>(node);
  }));
  return groups;
}

absl::StatusOr<Groups> BreadthFirstGroups(const Graph& graph, std::size_t group_count,
                                          std::uint64_t rng_seed, Monitor& monitor) {
  const Node node_count = graph.node_count();
  if (group_count == 0 || group_count > node_count) {
    return Invalid("breadth-first grouping needs a group count from 1 to the ",
                   Counted(node_count, "node"), ", not ", group_count);
  }
  const Rows<Node> targets = GatherRows<Node>(node_count, [&](const auto& emit) {
    for (Node target = 0; target < node_count && Poll(monitor, target).ok(); ++target) {
      for (const Node source : graph.sources[target]) emit(source, target);
    }
  });
  const std::vector<Node> starts = ShuffledNodes(node_count, rng_seed);
  auto next_start = starts.begin();
  std::vector<std::size_t> group_of(node_count, kFree);
  std::vector<Node> queue;
  std::size_t step = 0;
  for (std::size_t group = 0; group < group_count; ++group) {
    const std::size_t size = (node_count + group_count - 1 - group) / group_count;
    const auto join = [&](Node node) {
      if (group_of[node] != kFree || queue.size() == size) return;
      group_of[node] = group;
      queue.push_back(node);
    };
    queue.clear();
    for (std::size_t head = 0; queue.size() < size; ++head) {
      FAIRSEED_RETURN_IF_ERROR(Poll(monitor, step++));
      while (head == queue.size()) join(*next_start++);
      const Node node = queue[head];
      std::ranges::for_each(targets[node], join);
      std::ranges::for_each(graph.sources[node], join);
    }
  }
  return NumberedGroups(group_of, group_count);
}

absl::StatusOr<Groups> RandomGroups(Node node_count, std::span<const double> shares,
                                    std::uint64_t rng_seed) {
  const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
  if (shares.empty() || !std::isfinite(total) || std::ranges::min(shares) <= 0) {
    return Invalid("random grouping needs group shares that are positive numbers, as in 4,3,2,1");
  }
  const std::vector<std::size_t> sizes = Apportion(node_count, shares, total);
  const std::vector<Node> nodes = ShuffledNodes(node_count, rng_seed);
  auto next = nodes.begin();
  std::vector<std::size_t> group_of(node_count);
  for (std::size_t group = 0; group < sizes.size(); ++group) {
    if (sizes[group] == 0) {
      return Invalid("the group share ", NumberText(shares[group]), " out of ", NumberText(total),
                     " gets none of the ", Counted(node_count, "node"));
    }
    for (std::size_t i = 0; i < sizes[group]; ++i) group_of[*next++] = group;
  }
  return NumberedGroups(group_of, sizes.size());
}

}  // namespace fairseed
