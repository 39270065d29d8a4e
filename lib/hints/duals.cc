#include "lib/hints/duals.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include "lib/base/numbers.h"
#include "lib/base/sums.h"
#include "lib/hints/narrowing.h"

namespace fairseed {
namespace {

// How far a set's dual moves in a step, against the marginals.
constexpr double kDualStep = 1.5;
// A first dual is 1 up to half a seed, and falls to 0 at this mass.
constexpr double kMassOfNoDual = 1.5;
// A load with no dual to keep step with hardly limits its node's step.
constexpr double kFixedLoadDrag = 0.1;
// The running mean of the duals weighs step t as t to the power of this less 1.
constexpr double kMeanRecency = 3;
// How far a tilt moves in a step, over the most that is surely stable.
constexpr double kTiltStep = 1;
// Past these, a tilt would bring in nodes that were thought not to matter.
constexpr double kLeastTilt = 0.25;
constexpr double kMostTilt = 2;
constexpr int kPriceHalvings = 30;
constexpr int kStepsBetweenLooks = 10;
constexpr int kMostDualSteps = 200;

float FirstDual(double mass) {
  return static_cast<float>(std::clamp(kMassOfNoDual - mass, 0.0, 1.0));
}

void AddTo(std::vector<double>& sum, std::span<const double> more) {
  std::ranges::transform(sum, more, sum.begin(), std::plus());
}

void MoveToward(std::vector<double>& mean, std::span<const double> values, double share) {
  for (std::size_t i = 0; i < mean.size(); ++i) mean[i] += share * (values[i] - mean[i]);
}

struct DualPoint {
  std::vector<double> loads;  // By node.
  double conceded = 0;
  std::vector<double> tilts = {};

  // The bound, up to a constant factor.
  double Bound(std::span<const TiltRule> rules, const Budget& budget) const {
    double hits = conceded + BestLoad(loads, budget);
    double demand = 0;
    for (std::size_t i = 0; i < rules.size(); ++i) {
      hits += rules[i].stiffness * (tilts[i] - 1) * (tilts[i] - 1) / 2;
      demand += rules[i].demand * tilts[i];
    }
    return hits / demand;
  }
};

// `load(shard, sums)` adds to the nodes' loads, and returns the weight that it concedes.
template <typename Load>
DualPoint Weigh(const SetSample& sample, std::size_t node_count, std::vector<double> tilts,
                const Load& load, Run& run) {
  DualPoint point{Sums::Of(
      node_count + 1, kMostTilt * sample.weight, sample.shards.size(),
      [&](std::size_t shard, const Sums& sums) { sums.Add(node_count, load(shard, sums)); }, run)};
  point.conceded =
      std::inner_product(tilts.begin(), tilts.end(), sample.conceded.begin(), point.loads.back());
  point.loads.pop_back();
  point.tilts = std::move(tilts);
  return point;
}

// Moves the marginals up their loads and back into the budget, each at its own `rate`.
void StepMarginals(const std::vector<double>& loads, const std::vector<double>& rates,
                   const Budget& budget, std::vector<double>& marginals) {
  const auto size = [&](Node node) { return budget.has_costs() ? budget.cost(node) : 1; };
  const double room = budget.has_costs() ? FreeMoney(budget) : budget.FreeSeeds();
  std::vector<double> moved(marginals.size());
  std::vector<double> drags(marginals.size());
  for (Node node = 0; node < moved.size(); ++node) {
    moved[node] = marginals[node] + rates[node] * loads[node];
    drags[node] = rates[node] > 0 ? rates[node] : 1;
  }
  const ChanceBounds bounds(budget.quotas.limits, budget.quotas.innermost, moved, drags);
  const auto at = [&](Node node, double price) {
    return std::clamp(moved[node] - rates[node] * price * size(node), bounds.lower[node],
                      bounds.upper[node]);
  };
  double low = 0;
  double high = 0;
  std::vector<Node> active;
  for (const Node node : budget.choices) {
    if (rates[node] == 0) continue;
    active.push_back(node);
    if (size(node) > 0)
      high = std::max(high, (loads[node] + marginals[node] / rates[node]) / size(node));
  }
  for (int step = 0; step < kPriceHalvings; ++step) {
    const double price = (low + high) / 2;
    double used = 0;
    for (const Node node : active) used += size(node) * at(node, price);
    (used > room ? low : high) = price;
    if (used > room) std::erase_if(active, [&](Node node) { return at(node, price) == 0; });
  }
  for (const Node node : budget.choices) marginals[node] = rates[node] > 0 ? at(node, high) : 0;
}

// Primal-dual hybrid gradient steps. The running mean of the dual points is one too.
class Descent {
 public:
  Descent(const Narrowed& program, std::span<const TiltRule> rules, Run& run)
      : program_(program),
        rules_(rules),
        run_(run),
        marginals_(program.start),
        ahead_(program.start),
        point_{.tilts = std::vector<double>(rules.size(), 1)},
        mean_{std::vector<double>(program.start.size()), 0, point_.tilts} {
    for (const SetShard& shard : program.sample.shards) duals_.emplace_back(shard.sets.size());
    mean_duals_ = duals_;
    SetRates();
  }

  void Step(int step) {
    const double share = kMeanRecency / (step + kMeanRecency);
    std::vector<double> hits = SumByStratum(
        [&](std::size_t index, const Sums& sums) { StepDuals(index, step == 0, sums); });
    AddTo(hits, program_.sample.conceded);
    if (step > 0) StepTilts(hits);
    point_ = Weigh(
        program_.sample, marginals_.size(), point_.tilts,
        [&](std::size_t index, const Sums& loads) { return Load(index, share, loads); }, run_);
    AddTo(point_.loads, program_.fixed_loads);
    mean_.conceded += share * (point_.conceded - mean_.conceded);
    MoveToward(mean_.loads, point_.loads, share);
    MoveToward(mean_.tilts, point_.tilts, share);
    ahead_ = marginals_;
    StepMarginals(point_.loads, rates_, program_.budget, marginals_);
    for (Node node = 0; node < marginals_.size(); ++node) {
      ahead_[node] = 2 * marginals_[node] - ahead_[node];
    }
  }

  double Bound() const {
    return std::min(point_.Bound(rules_, program_.budget), mean_.Bound(rules_, program_.budget));
  }

  // Sets `duals` to the better of the last ones and their mean, if that beats `bound`.
  void Improve(double bound, Duals& duals) const {
    const double last = point_.Bound(rules_, program_.budget);
    const double mean = mean_.Bound(rules_, program_.budget);
    if (std::min(last, mean) >= bound) return;
    duals.tilts = (last < mean ? point_ : mean_).tilts;
    run_.ForOwn(duals_.size(), [&](std::size_t index) {
      std::ranges::fill(duals.sets[index], 1);
      for (std::size_t set = 0; set < duals_[index].size(); ++set) {
        const auto tilt =
            static_cast<float>(duals.tilts[program_.sample.shards[index].strata[set]]);
        duals.sets[index][program_.origins[index][set]] =
            last < mean ? duals_[index][set] : std::min(1.0F, mean_duals_[index][set] / tilt);
      }
    });
  }

 private:
  // No member adds more than 1 / kFixedLoadDrag to its set's amount, for each unit of weight.
  std::vector<double> SumByStratum(const Sums::Task& task) const {
    const auto nodes = static_cast<double>(marginals_.size() + 1);
    return Sums::Of(rules_.size(), program_.sample.weight * nodes / kFixedLoadDrag, duals_.size(),
                    task, run_);
  }

  // The tilts' rates pass Schur's test.
  void SetRates() {
    const std::vector<double> shared = TotalLoads(program_.sample, marginals_.size(), run_);
    const auto weigh_lone = [&](std::size_t index, const Sums& loads) {
      for (const LoneSets& sets : program_.lone[index]) loads.Add(sets.node, sets.weight);
    };
    std::vector<double> pulls =
        Sums::Of(shared.size(), program_.sample.weight, duals_.size(), weigh_lone, run_);
    AddTo(pulls, program_.fixed_loads);
    for (Node node = 0; node < shared.size(); ++node) {
      const double drag = shared[node] + kFixedLoadDrag * pulls[node];
      rates_.push_back(drag > 0 ? 1 / (kDualStep * drag) : 0);
      pulls[node] = rates_.back() * (shared[node] + pulls[node]);
    }
    tilt_drags_ = SumByStratum([&](std::size_t index, const Sums& drags) {
      const SetShard& shard = program_.sample.shards[index];
      for (std::size_t set = 0; set < shard.sets.size(); ++set) {
        double pull = 0;
        for (const Node node : shard.sets[set]) pull += pulls[node];
        drags.Add(shard.strata[set], shard.weights[set] * pull);
      }
      for (const LoneSets& sets : program_.lone[index])
        drags.Add(sets.stratum, sets.weight * pulls[sets.node]);
    });
    for (double& drag : tilt_drags_) drag = drag / kTiltStep + kNotZero;
  }

  void StepDuals(std::size_t index, bool first, const Sums& hits) {
    const SetShard& shard = program_.sample.shards[index];
    const double* const ahead = ahead_.data();
    for (std::size_t set = 0; set < shard.sets.size();) {
      // Sets of one size and stratum mostly come in a row.
      const std::size_t size = shard.sets[set].size();
      const std::uint32_t stratum = shard.strata[set];
      const double rate = kDualStep / std::sqrt(static_cast<double>(size));
      double hit = 0;
      for (; set < shard.sets.size() && shard.sets[set].size() == size &&
             shard.strata[set] == stratum;
           ++set) {
        double mass = 0;
        for (const Node node : shard.sets[set]) mass += ahead[node];
        float& dual = duals_[index][set];
        dual = first ? FirstDual(mass)
                     : std::min(1.0F, std::max(0.0F, static_cast<float>(dual + rate * (1 - mass))));
        hit += shard.weights[set] * (1 - dual * (1 - mass));
      }
      hits.Add(stratum, hit);
    }
    for (const LoneSets& sets : program_.lone[index])
      hits.Add(sets.stratum, sets.weight * ahead_[sets.node]);
  }

  // Weight leaves the strata that get more than their demand.
  void StepTilts(std::span<const double> hits) {
    std::vector<double>& tilts = point_.tilts;
    double all_hits = 0;
    double all_demand = 0;
    for (std::size_t i = 0; i < tilts.size(); ++i) {
      all_hits += tilts[i] * hits[i];
      all_demand += tilts[i] * rules_[i].demand;
    }
    for (std::size_t i = 0; i < tilts.size(); ++i) {
      if (!rules_[i].free) continue;
      const double excess = hits[i] - rules_[i].demand * all_hits / all_demand;
      const double moved =
          1 + (tilt_drags_[i] * (tilts[i] - 1) - excess) / (tilt_drags_[i] + rules_[i].stiffness);
      tilts[i] = std::clamp(moved, kLeastTilt, kMostTilt);
    }
  }

  double Load(std::size_t index, double share, const Sums& loads) {
    const SetShard& shard = program_.sample.shards[index];
    const std::vector<double>& tilts = point_.tilts;
    double conceded = 0;
    for (std::size_t set = 0; set < shard.sets.size(); ++set) {
      const double tilt = tilts[shard.strata[set]];
      const double tilted = tilt * duals_[index][set];
      float& mean = mean_duals_[index][set];
      mean = static_cast<float>(mean + share * (tilted - mean));
      conceded += shard.weights[set] * (tilt - tilted);
      loads.AddToEach(shard.sets[set], shard.weights[set] * tilted);
    }
    for (const LoneSets& sets : program_.lone[index])
      loads.Add(sets.node, sets.weight * tilts[sets.stratum]);
    return conceded;
  }

  const Narrowed& program_;
  std::span<const TiltRule> rules_;
  Run& run_;
  std::vector<double> marginals_;
  std::vector<double> ahead_;
  std::vector<double> rates_;
  std::vector<double> tilt_drags_;
  std::vector<std::vector<float>> duals_;
  std::vector<std::vector<float>> mean_duals_;  // Each times its tilt.
  DualPoint point_;
  DualPoint mean_;
};

}  // namespace

Duals DescendDuals(const SetSample& sample, std::span<const TiltRule> rules, const Budget& budget,
                   std::span<const float> start, int steps, double worthwhile, Run& run) {
  Duals duals{.tilts = std::vector<double>(rules.size(), 1)};
  duals.sets.resize(sample.shards.size());
  const auto load_first = [&](std::size_t index, const Sums& loads) {
    const SetShard& shard = sample.shards[index];
    duals.sets[index].resize(shard.sets.size());
    double conceded = 0;
    for (std::size_t set = 0; set < shard.sets.size(); ++set) {
      double mass = 0;
      for (const Node node : shard.sets[set]) mass += start[node];
      const double load = shard.weights[set] * (duals.sets[index][set] = FirstDual(mass));
      conceded += shard.weights[set] - load;
      loads.AddToEach(shard.sets[set], load);
    }
    return conceded;
  };
  DualPoint point = Weigh(sample, start.size(), duals.tilts, load_first, run);
  if (run.Stopped()) return duals;
  const double first_bound = point.Bound(rules, budget);

  const Narrowed narrow = Narrow(sample, budget, start, std::move(point.loads), run);
  Descent descent(narrow, rules, run);
  double last_bound = kInfinity;
  for (int step = 0; step < kMostDualSteps && (step == 0 || !run.Stopped());) {
    descent.Step(step++);
    if (step % kStepsBetweenLooks != 0) continue;
    const double bound = descent.Bound();
    if (step >= steps && bound > (1 - worthwhile) * last_bound) break;
    last_bound = bound;
  }
  descent.Improve(first_bound, duals);
  return duals;
}

}  // namespace fairseed
