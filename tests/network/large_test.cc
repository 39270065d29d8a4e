// Inputs that are long enough to be cut into tasks, against plain sorting.
#include <gmock/gmock.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

#include "lib/base/random.h"
#include "lib/base/slices.h"
#include "lib/network/builder.h"
#include "tests/network/views.h"

namespace fairseed {
namespace {

constexpr std::size_t kLongCount = Slices::kLeastSharedSteps + 1000;

Outcome BuildOn(int threads, NetworkInput input) {
  input.threads = threads;
  Monitor monitor;
  return BuildNetwork(std::move(input), monitor);
}

// With a hub, repeats, self-loops and nodes without arcs.
NetworkInput LongInput(Node node_count) {
  Rng rng = Stream(node_count, Purpose{}).At(0);
  NetworkInput input;
  input.node_count = node_count;
  for (std::size_t arc = 0; arc < kLongCount; ++arc) {
    input.sources.push_back(static_cast<Node>(rng.Below(node_count - 1)));
    input.targets.push_back(arc % 3 == 0 ? 7 : static_cast<Node>(rng.Below(node_count - 1)));
    input.probabilities.push_back(rng.Unit());
  }
  return input;
}

Graph LargestOfEachArc(const NetworkInput& input) {
  std::vector<std::tuple<Node, Node, double>> arcs;
  for (std::size_t i = 0; i < input.sources.size(); ++i) {
    if (input.sources[i] == input.targets[i]) continue;
    arcs.emplace_back(input.targets[i], input.sources[i], -input.probabilities[i]);
    if (input.undirected)
      arcs.emplace_back(input.sources[i], input.targets[i], -input.probabilities[i]);
  }
  std::sort(arcs.begin(), arcs.end());
  Graph graph;
  for (const auto& [target, source, negated] : arcs) {
    while (graph.node_count() < target) graph.sources.EndRow();
    const bool row_has_arcs = graph.arc_count() > graph.sources.starts.back();
    if (row_has_arcs && graph.sources.items.back() == source) continue;
    graph.sources.items.push_back(source);
    graph.probabilities.push_back(-negated);
  }
  while (graph.node_count() < input.node_count) graph.sources.EndRow();
  return graph;
}

TEST(LongInput, ArcsAreThoseThatSortingGives) {
  for (const auto& [node_count, undirected] : {std::pair(500U, true), std::pair(70'000U, false)}) {
    NetworkInput input = LongInput(node_count);
    input.undirected = undirected;
    input.diffusion.repeated_arcs = RepeatedArcs::kMax;
    const Graph expected = LargestOfEachArc(input);
    const Outcome alone = BuildOn(1, input);
    const Outcome shared = BuildOn(3, input);
    EXPECT_TRUE(shared->network.graph.sources == expected.sources);
    EXPECT_TRUE(shared->network.graph.probabilities == expected.probabilities);
    EXPECT_EQ(shared->fingerprint, alone->fingerprint);
    EXPECT_EQ(shared->remarks.warnings, alone->remarks.warnings);
    EXPECT_EQ(BuildOn(3, DescribeNetwork(shared->network))->fingerprint, alone->fingerprint);
  }
}

TEST(LongInput, ARuleCountsEachArcOnceUnlessCopiesCombine) {
  NetworkInput input;
  input.node_count = kLongCount / 2 + 2;
  for (Node node = 0; node < kLongCount / 2; ++node) {
    input.sources.insert(input.sources.end(), {node + 1, node + 1, node + 2});
    input.targets.resize(input.sources.size(), node);
  }
  input.diffusion.probability = "weighted-cascade";
  EXPECT_TRUE(BuildOn(3, input)->network.graph.probabilities == std::vector(kLongCount, 0.5));
  input.diffusion.repeated_arcs = RepeatedArcs::kCombine;
  std::vector<double> expected;
  while (expected.size() < kLongCount) expected.insert(expected.end(), {0.75, 0.5});
  EXPECT_TRUE(BuildOn(3, input)->network.graph.probabilities == expected);
}

TEST(LongInput, TheFirstFaultIsNamed) {
  NetworkInput input = LongInput(70'000);
  input.probabilities.assign(kLongCount, 0.5);
  const auto put = [&](std::size_t arc, Node source, Node target, double probability) {
    input.sources[arc] = source;
    input.targets[arc] = target;
    input.probabilities[arc] = probability;
  };
  put(100, 69'999, 60'000, 0.1);
  put(200, 69'999, 60'000, 0.2);
  put(40'000, 69'999, 900, 0.3);
  put(80'000, 69'999, 900, 0.3);
  put(120'000, 69'999, 900, 0.4);
  EXPECT_THAT(Refusal(BuildOn(3, input)),
              testing::StartsWith("the arc at index 120000: the arc from \"69999\" to \"900\" was "
                                  "already given (the arc at index 40000) with probability 0.3, "
                                  "not 0.4;"));
  put(130'000, 70'000, 0, 0.5);
  put(50'000, 1, 2, 1.5);
  EXPECT_THAT(Refusal(BuildOn(3, input)), testing::StartsWith("the arc at index 50000:"));
}

TEST(LongInput, LabelsAreSortedAndTheLeastRepeatIsNamed) {
  NetworkInput input;
  for (std::size_t i = 0; i < kLongCount; ++i) {
    input.labels.push_back((i % 2 == 0 ? "" : "person ") + std::to_string(i * 7919 % 1'000'003));
  }
  input.groups = {{"one", {1}}};
  std::vector<std::string> expected = input.labels;
  std::sort(expected.begin(), expected.end(), LabelBefore);
  const Outcome outcome = BuildOn(3, input);
  EXPECT_TRUE(outcome->network.labels == expected);
  EXPECT_EQ(expected[outcome->network.groups.members[0][0]], "person 7919");
  input.labels.insert(input.labels.end(), {"person 7919", "15838"});
  EXPECT_EQ(Refusal(BuildOn(3, input)), "the node label \"15838\" is given twice");
}

}  // namespace
}  // namespace fairseed
