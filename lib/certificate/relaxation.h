// Bounds how much of a list of sets any strategy can hit.
//
// A strategy with marginals x hits set R with probability at most min(1, x(R)), and so at most
// (1 - u) + u x(R) for any u in [0, 1], the set's dual. Summed over the sets, that is the weight
// conceded plus each node's load times its marginal.
#pragma once

#include <span>
#include <vector>

#include "lib/base/rows.h"
#include "lib/base/run.h"
#include "lib/problem/budget.h"

namespace fairseed {

// Some of the sets, in the order of their roots' strata, with only the members that the budget can
// choose.
struct SetShard {
  Rows<Node> sets;
  std::vector<double> weights;        // By set.
  std::vector<std::uint32_t> strata;  // By set.

  void Add(std::span<const Node> set, double weight, std::uint32_t stratum) {
    sets.AddRow(set);
    weights.push_back(weight);
    strata.push_back(stratum);
  }
};

struct SetSample {
  std::vector<SetShard> shards;  // Each is empty but on the rank that its number falls to.
  std::vector<double> conceded;  // By stratum: the weight of the sets that count as hit.
  double weight = 0;             // At least that of all sets, these included.
};

struct Duals {
  std::vector<std::vector<float>> sets;  // By shard, then by set. Each is in [0, 1].
  std::vector<double> tilts;             // By stratum: a factor for its sets' weights, at least 0.
};

// The money that the included leave.
double FreeMoney(const Budget& budget);

// The greatest load that marginals within the budget can carry.
double BestLoad(std::span<const double> loads, const Budget& budget);

// An upper bound on the tilted weight that is hit.
double BoundHitWeight(const SetSample& sample, const Duals& duals, Node node_count,
                      const Budget& budget, Run& run);

}  // namespace fairseed
