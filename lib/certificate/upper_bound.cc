#include "lib/certificate/upper_bound.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "lib/base/invariant.h"
#include "lib/base/pool.h"
#include "lib/base/sums.h"
#include "lib/diffusion/reverse_walk.h"
#include "lib/plan/risk.h"
#include "lib/plan/streams.h"
#include "lib/plan/time.h"

namespace fairseed {
namespace {

// From the tilted hits of a sample to the true coverages. Each stratum's stake has a normal prior,
// and moving its mean after seeing the sample costs the divergence between the two.
WeightedBound Generalize(const RootWeights& roots, const Look& look, std::span<const double> tilts,
                         double hits, double log_odds) {
  FAIRSEED_INVARIANT(look.stake > 0 && look.leeways.size() == tilts.size());
  WeightedBound result{roots.by_stratum};
  double divergence = 0;
  for (std::size_t stratum = 0; stratum < tilts.size(); ++stratum) {
    const double tilt = tilts[stratum];
    const double leeway = look.leeways[stratum];
    const double exponent = look.stake * (tilt - look.stake * leeway / 2);
    FAIRSEED_INVARIANT(exponent >= 0 && (leeway > 0 || (leeway == 0 && tilt == 1)));
    if (leeway > 0) divergence += (tilt - 1) * (tilt - 1) / (2 * leeway);
    result.weights[stratum] *= -std::expm1(-exponent) / look.stake;
  }
  result.bound =
      roots.total() * (hits + (log_odds + divergence) / look.stake) / std::floor(look.count);
  return result;
}

class BoundSampler {
 public:
  BoundSampler(const Process& process, const Budget& budget, const RootWeights& roots,
               const BoundPlan& plan, const BoundHints& hints, Run& run)
      : process_(process),
        budget_(budget),
        roots_(roots),
        plan_(plan),
        hints_(hints),
        run_(run),
        masses_(process.node_count(), kBarred) {
    FAIRSEED_INVARIANT(plan.masses.size() == process.node_count() &&
                       plan.cap.bulks.size() == process.node_count());
    for (const Node node : budget.choices) masses_[node] = std::max(0.0F, plan.masses[node]);
    // Every strategy hits a set with an included node.
    for (const Node node : budget.included) masses_[node] = kInfinity;
  }

  // Nothing when the run was stopped.
  std::optional<WeightedBound> Take(const Look& look, double log_odds, const Stream& stream) {
    FAIRSEED_INVARIANT(look.count >= 1 && look.shard_count >= 1);
    const std::size_t count = process_.deterministic() ? 0 : static_cast<std::size_t>(look.count);
    SetSample sample{.shards = std::vector<SetShard>(look.shard_count),
                     .conceded = {},
                     .weight = count > 0 ? look.count : roots_.total()};
    Pool<ReverseWalk> walks([this] { return ReverseWalk(process_); });
    std::vector<std::uint64_t> whole(look.shard_count);
    const auto sample_shard = [&](std::size_t shard, const Sums& conceded) {
      auto walk = walks.Borrow();
      ShardBuilder builder{*walk, conceded};
      whole[shard] = SampleShard(shard, look.shard_count, count, stream.At(shard), builder) ? 1 : 0;
      sample.shards[shard] = std::move(builder.shard);
    };
    sample.conceded =
        Sums::Of(process_.stratum_count(), sample.weight, look.shard_count, sample_shard, run_);
    walks.Clear();
    run_.Sum(whole);
    if (std::ranges::min(whole) == 0) return std::nullopt;
    const Duals duals = hints_.ChooseDuals(sample, roots_, look);
    const double hits = BoundHitWeight(sample, duals, process_.node_count(), budget_, run_);
    if (count > 0) return Generalize(roots_, look, duals.tilts, hits, log_odds);
    WeightedBound exact{roots_.by_stratum, hits};
    std::ranges::transform(exact.weights, duals.tilts, exact.weights.begin(), std::multiplies());
    return exact;
  }

 private:
  static constexpr float kBarred = -1;

  struct ShardBuilder {
    ReverseWalk& walk;
    const Sums& conceded;
    std::vector<Node> sets = {};  // Of one batch of walks, end to end.
    SetShard shard = {};
    // Most sets are their root alone, and those of one place are kept as one.
    std::size_t lone_place = 0;
    double lone_weight = 0;

    void KeepLone(const RootWeights& roots) {
      if (lone_weight > 0)
        shard.Add({&roots.nodes[lone_place], 1}, std::exchange(lone_weight, 0),
                  roots.strata[lone_place]);
    }
  };

  // Walks from some of the roots, and adds the sets that do not count as hit.
  void AddSets(std::span<const std::size_t> places, bool weighted, Rng& rng,
               ShardBuilder& builder) const {
    std::array<Node, ReverseWalk::kWidth> roots{};
    std::array<float, ReverseWalk::kWidth> masses{};
    std::array<float, ReverseWalk::kWidth> bulks{};
    std::array<std::uint32_t, ReverseWalk::kWidth> sizes{};
    for (std::size_t walk = 0; walk < places.size(); ++walk)
      roots[walk] = roots_.nodes[places[walk]];
    const auto open = [&](std::size_t walk) {
      return masses[walk] < plan_.sure_mass && bulks[walk] <= plan_.cap.most;
    };
    const auto go_on = [&](std::uint32_t walk, Node node) {
      bulks[walk] += plan_.cap.bulks[node];
      if (masses_[node] != kBarred) {
        masses[walk] += masses_[node];
        ++sizes[walk];
      }
      return open(walk);
    };
    const auto members = builder.walk.From(std::span(roots).first(places.size()), rng, go_on);
    std::array<std::uint32_t, ReverseWalk::kWidth> ends{};
    std::exclusive_scan(sizes.begin(), sizes.end(), ends.begin(), 0U);
    builder.sets.resize(std::max(builder.sets.size(), members.size()));
    for (const auto [node, walk] : members) {
      if (masses_[node] != kBarred) builder.sets[ends[walk]++] = node;
    }
    for (std::size_t walk = 0; walk < places.size(); ++walk) {
      const std::size_t place = places[walk];
      const double weight = weighted ? roots_.weight(place) : 1;
      const auto set = std::span(builder.sets).subspan(ends[walk] - sizes[walk], sizes[walk]);
      if (place != builder.lone_place) builder.KeepLone(roots_);
      builder.lone_place = place;
      if (!open(walk)) {
        builder.conceded.Add(roots_.strata[place], weight);
      } else if (set.size() == 1 && set[0] == roots[walk]) {
        builder.lone_weight += weight;
      } else if (!set.empty()) {
        builder.shard.Add(set, weight, roots_.strata[place]);
      }
    }
  }

  // With a count of 0, every place once.
  bool SampleShard(std::size_t shard, std::size_t shard_count, std::size_t count, Rng rng,
                   ShardBuilder& builder) const {
    // Sample i takes its root from slice i of the weights. Shards take runs of slices in turn.
    constexpr std::size_t kRun = 16 * ReverseWalk::kWidth;
    const std::size_t end = count == 0 ? roots_.nodes.size() : count;
    const double slice = roots_.total() / static_cast<double>(end);
    std::vector<std::size_t> places;
    for (std::size_t run = shard * kRun; run < end; run += shard_count * kRun) {
      if (run_.Stopped()) return false;
      std::size_t place = roots_.PlaceAt(static_cast<double>(run) * slice);
      for (std::size_t i = run; i < std::min(run + kRun, end); ++i) {
        const double point = (static_cast<double>(i) + rng.Unit()) * slice;
        while (count > 0 && point >= roots_.ends[place] && place + 1 < roots_.ends.size()) ++place;
        places.push_back(count > 0 ? place : i);
        if (places.size() < ReverseWalk::kWidth && i + 1 < end) continue;
        AddSets(places, count == 0, rng, builder);
        places.clear();
      }
    }
    builder.KeepLone(roots_);
    return true;
  }

  const Process& process_;
  const Budget& budget_;
  const RootWeights& roots_;
  const BoundPlan& plan_;
  const BoundHints& hints_;
  Run& run_;
  std::vector<float> masses_;  // By node; kBarred for those that no set may hold.
};

}  // namespace

WeightedBound BoundWeightedCoverage(const Process& process, const Budget& budget,
                                    std::span<const double> weights, double risk,
                                    const BoundHints& hints, const Stream& stream, Run& run) {
  const RootWeights roots(process, weights);
  const WeightedBound whole{roots.by_stratum, roots.total()};
  if (roots.total() == 0) return whole;
  const BoundPlan plan = hints.Plan(roots, risk, stream.Child(BoundPart::kHints));
  BoundSampler sampler(process, budget, roots, plan, hints, run);
  const auto take = [&](const Look& look, std::size_t number) {
    return sampler.Take(look, LogOddsOfLook(risk, number), stream.Child(BoundPart::kLooks, number));
  };
  if (process.deterministic()) return take(plan.looks.at(0), 0).value_or(whole);

  std::optional<WeightedBound> best;
  for (std::size_t number = plan.looks.size(); number-- > 0;) {
    std::optional<WeightedBound> next = take(plan.looks[number], number);
    if (!next) break;
    // A limit that is not reached leaves no trace in the result. One that is may spoil the duals.
    if (!best || !run.Stopped() || next->bound < best->bound) best = std::move(next);
  }
  if (!best) {
    const Run::Reprieve reprieve(run, kQuickLookSeconds);
    best = take(plan.quick_look, plan.looks.size());
  }
  return best.value_or(whole);
}

}  // namespace fairseed
