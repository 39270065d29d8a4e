#include "lib/api/strategy.h"

#include <algorithm>
#include <cmath>
#include <string_view>
#include <unordered_map>

#include "absl/strings/str_cat.h"
#include "lib/api/labels.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"

namespace fairseed::api {
namespace {

bool IsProbability(double value) { return value >= 0 && value <= 1; }

absl::Status BadProbability(const std::string& owner, double value) {
  return Invalid("the probability of ", owner, " is ", NumberText(value), ", outside [0, 1]");
}

absl::Status CheckDistinct(std::vector<std::string_view> labels, const char* owner) {
  // The library writes them in this order.
  if (!std::ranges::is_sorted(labels, LabelBefore)) std::ranges::sort(labels, LabelBefore);
  if (!labels.empty() && labels.front().empty()) {
    return Invalid(owner, " has an empty label");
  }
  const auto repeat = std::adjacent_find(labels.begin(), labels.end());
  if (repeat == labels.end()) return absl::OkStatus();
  return Invalid(owner, " has ", Quoted(*repeat), " twice");
}

absl::Status CheckLottery(const v1::Lottery& lottery) {
  double sum = 0;
  for (int i = 0; i < lottery.sets_size(); ++i) {
    const v1::SeedSet& set = lottery.sets(i);
    if (!IsProbability(set.probability())) {
      return BadProbability(absl::StrCat("sets[", i, "]"), set.probability());
    }
    FAIRSEED_RETURN_IF_ERROR(CheckDistinct({set.seeds().begin(), set.seeds().end()}, "a seed set"));
    sum += set.probability();
  }
  if (std::abs(sum - 1) <= kSumTolerance) return absl::OkStatus();
  return Invalid("the lottery's probabilities sum to ", NumberText(sum), ", not to 1");
}

absl::Status CheckIndependent(const v1::Independent& independent) {
  if (independent.nodes().empty()) return Invalid("the strategy has no nodes");
  std::vector<std::string_view> labels;
  for (const v1::NodeProbability& node : independent.nodes()) {
    if (!IsProbability(node.probability())) {
      return BadProbability(absl::StrCat("node ", Quoted(node.node())), node.probability());
    }
    labels.emplace_back(node.node());
  }
  return CheckDistinct(std::move(labels), "the strategy");
}

absl::StatusOr<Strategy> ReadLottery(const Network& network, const v1::Lottery& message) {
  Lottery lottery;
  double sum = 0;
  // A large lottery names each of its seeds hundreds of times.
  std::unordered_map<std::string_view, Node> found;
  for (const v1::SeedSet& set : message.sets()) {
    Seeds seeds;
    for (const std::string& label : set.seeds()) {
      const auto [known, is_new] = found.try_emplace(label);
      if (is_new) {
        FAIRSEED_ASSIGN_OR_RETURN(known->second, FindNode(network, label, "seeds"));
      }
      seeds.push_back(known->second);
    }
    std::ranges::sort(seeds);
    if (set.probability() > 0) lottery.push_back({set.probability(), std::move(seeds)});
    sum += set.probability();
  }
  for (WeightedSet& set : lottery) set.probability /= sum;  // As a draw does.
  return lottery;
}

absl::StatusOr<Strategy> ReadIndependent(const Network& network, const v1::Independent& message) {
  Independent independent{std::vector<double>(network.node_count())};
  for (const v1::NodeProbability& entry : message.nodes()) {
    FAIRSEED_ASSIGN_OR_RETURN(const Node node, FindNode(network, entry.node(), "strategy"));
    independent.probabilities[node] = entry.probability();
  }
  return independent;
}

}  // namespace

absl::Status CheckStrategy(const v1::Strategy& message) {
  if (message.has_lottery()) return CheckLottery(message.lottery());
  if (message.has_independent()) return CheckIndependent(message.independent());
  return Invalid("there is no strategy: neither a lottery nor independent probabilities");
}

absl::StatusOr<Strategy> ReadStrategy(const Network& network, const v1::Strategy& message) {
  FAIRSEED_RETURN_IF_ERROR(CheckStrategy(message));
  return message.has_lottery() ? ReadLottery(network, message.lottery())
                               : ReadIndependent(network, message.independent());
}

void WriteLottery(const Network& network, const Lottery& lottery, v1::Lottery& message) {
  for (const WeightedSet& set : lottery) {
    v1::SeedSet& written = *message.add_sets();
    written.set_probability(std::min(set.probability, 1.0));
    WriteLabels(network, set.seeds, *written.mutable_seeds());
  }
}

void WriteStrategy(const Network& network, const Strategy& strategy, v1::Strategy& message) {
  if (const auto* lottery = std::get_if<Lottery>(&strategy)) {
    return WriteLottery(network, *lottery, *message.mutable_lottery());
  }
  const std::vector<double>& probabilities = std::get<Independent>(strategy).probabilities;
  for (Node node = 0; node < probabilities.size(); ++node) {
    if (probabilities[node] == 0) continue;
    v1::NodeProbability& written = *message.mutable_independent()->add_nodes();
    written.set_node(network.labels[node]);
    written.set_probability(std::min(probabilities[node], 1.0));
  }
}

}  // namespace fairseed::api
