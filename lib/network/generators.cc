#include "lib/network/generators.h"

#include <cmath>

#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/network/limits.h"
#include "lib/network/probability_rule.h"
#include "lib/plan/streams.h"

namespace fairseed {
namespace {

absl::StatusOr<NetworkInput> EmptyNetwork(std::size_t node_count, double expected_ties) {
  if (node_count > kMaxGeneratedNodes) {
    return PastLimit(node_count, " nodes are more than a generator's limit of ",
                     kMaxGeneratedNodes);
  }
  if (expected_ties > static_cast<double>(kMaxGeneratedTies)) {
    return PastLimit("about ", std::llround(expected_ties),
                     " ties are more than a generator's limit of ", kMaxGeneratedTies);
  }
  NetworkInput input;
  input.node_count = node_count;
  input.undirected = true;
  return input;
}

void AddTie(NetworkInput& input, Node source, Node target) {
  input.sources.push_back(source);
  input.targets.push_back(target);
}

// Ties `node` to each of [first, last) with the given chance, by jumping over geometric gaps.
void AddRandomTies(NetworkInput& input, Node node, Node first, Node last, double chance, Rng& rng) {
  if (chance == 0) return;
  const double log_miss = std::log1p(-chance);
  for (Node other = first; other < last; ++other) {
    const double gap = chance == 1 ? 0 : std::floor(std::log1p(-rng.Unit()) / log_miss);
    if (gap >= last - other) return;
    other += static_cast<Node>(gap);
    AddTie(input, node, other);
  }
}

absl::Status CheckChance(double chance) {
  if (IsProbability(chance)) return absl::OkStatus();
  return Invalid("the chance of a tie must be from 0 to 1, not ", NumberText(chance));
}

}  // namespace

absl::StatusOr<NetworkInput> GenerateBarabasiAlbert(std::size_t node_count, std::size_t attachments,
                                                    std::uint64_t rng_seed, Monitor& monitor) {
  if (attachments == 0 || node_count <= attachments) {
    return Invalid("a Barabasi-Albert network needs more nodes (", node_count,
                   ") than attachments (", attachments, "), and at least one attachment");
  }
  const double tie_count =
      static_cast<double>(node_count - attachments) * static_cast<double>(attachments);
  FAIRSEED_ASSIGN_OR_RETURN(NetworkInput input, EmptyNetwork(node_count, tie_count));
  input.sources.reserve((node_count - attachments) * attachments);
  input.targets.reserve(input.sources.capacity());
  const auto founder = static_cast<Node>(attachments);
  for (Node older = 0; older < founder; ++older) AddTie(input, founder, older);

  Rng rng = Stream(rng_seed, Purpose::kGenerator).At(0);
  std::vector<Node> last_chooser(node_count, 0);
  for (Node node = founder + 1; node < node_count; ++node) {
    const std::size_t older_ties = input.sources.size();
    while (input.sources.size() < older_ties + attachments) {
      FAIRSEED_RETURN_IF_ERROR(Poll(monitor, input.sources.size()));
      // A random end of a random tie is a node chosen in proportion to its degree.
      const std::uint64_t end = rng.Below(2 * older_ties);
      const Node older = (end % 2 == 0 ? input.sources : input.targets)[end / 2];
      if (last_chooser[older] == node) continue;
      last_chooser[older] = node;
      AddTie(input, node, older);
    }
  }
  return input;
}

absl::StatusOr<NetworkInput> GenerateBlocks(const std::vector<Block>& blocks, double between,
                                            std::uint64_t rng_seed, Monitor& monitor) {
  if (blocks.empty()) return Invalid("a block network needs the size of at least one block");
  FAIRSEED_RETURN_IF_ERROR(CheckChance(between));
  std::size_t node_count = 0;
  double expected_ties = 0;
  for (const Block& block : blocks) {
    if (block.size == 0) return Invalid("every block needs a size of at least 1");
    FAIRSEED_RETURN_IF_ERROR(CheckChance(block.within));
    const auto size = static_cast<double>(block.size);
    expected_ties +=
        size * ((size - 1) / 2 * block.within + static_cast<double>(node_count) * between);
    node_count += block.size;
  }
  FAIRSEED_ASSIGN_OR_RETURN(NetworkInput input, EmptyNetwork(node_count, expected_ties));

  Rng rng = Stream(rng_seed, Purpose::kGenerator).At(1);
  Node node = 0;
  for (const Block& block : blocks) {
    GroupInput& group = input.groups.emplace_back();
    group.name = block.name;
    for (const Node first = node; node < first + block.size; ++node) {
      FAIRSEED_RETURN_IF_ERROR(Poll(monitor));
      group.members.push_back(node);
      AddRandomTies(input, node, 0, first, between, rng);
      AddRandomTies(input, node, first, node, block.within, rng);
    }
  }
  return input;
}

}  // namespace fairseed
