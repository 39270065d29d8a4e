#include "lib/estimate/upper_bound.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <numeric>
#include <optional>

#include "lib/diffusion/reverse_walk.h"
#include "lib/estimate/intervals.h"
#include "lib/estimate/relaxation.h"

namespace fairseed {
namespace {

constexpr std::size_t kShards = 8;
constexpr int kSteps = 24;
constexpr double kBytesPerSet = 40;
constexpr double kBytesPerMember = 8;

// Counting a set as hit is always safe. It costs little when a good strategy hits it anyway, and
// spares the walk through the largest sets.
constexpr double kSureMass = 2;

class BoundSampler {
 public:
  BoundSampler(const Process& process, const Budget& budget, const BoundRequest& request, Run& run)
      : process_(process),
        budget_(budget),
        request_(request),
        run_(run),
        masses_(process.node_count(), kBarred) {
    for (const Node node : budget.choices)
      masses_[node] = static_cast<float>(request.marginals[node]);
    for (const Node node : budget.included) masses_[node] = kSureMass;
    std::vector<double> weights(process.node_count());
    for (std::size_t stratum = 0; stratum < process.stratum_count(); ++stratum) {
      if (request.weights[stratum] <= 0) continue;
      const std::span<const Node> members = process.members(stratum);
      for (const Node node : members)
        weights[node] += request.weights[stratum] / static_cast<double>(members.size());
    }
    for (Node node = 0; node < process.node_count(); ++node) {
      if (weights[node] <= 0) continue;
      roots_.push_back(node);
      ends_.push_back(total_weight() + weights[node]);
    }
  }

  double total_weight() const { return ends_.empty() ? 0 : ends_.back(); }

  // Finds the size past which sets are nearly always hit, and returns the sample count to take.
  double Plan(const Stream& stream) {
    ReverseWalk walk(process_);
    Rng rng = stream.At(0);
    std::vector<std::pair<std::size_t, double>> missed;  // A set's size and its share not hit.
    double hit = 1;
    Work work = 0;
    while (missed.size() < 20'000 && (missed.size() < 64 || work < 1e7 + request_.max_work / 500) &&
           !run_.Stopped()) {
      double mass = 0;
      const Node root = roots_[RootAt(rng.Unit())];
      const auto set = walk.From(root, rng, [&](Node node, std::size_t) {
        return (mass += std::max(masses_[node], 0.0F)) < 1;
      });
      missed.emplace_back(set.size(), std::max(0.0, 1 - mass));
      hit += std::min(mass, 1.0);
      work += walk.TakeWork();
    }
    std::sort(missed.begin(), missed.end(), std::greater());
    double given_up = 0;
    size_cap_ = 16;
    for (const auto& [size, share] : missed) {
      given_up += share;
      if (given_up > request_.accuracy * hit / 2) {
        size_cap_ = std::max(size_cap_, size + size / 4);
        break;
      }
    }
    double members = 1;
    for (const auto& [size, share] : missed)
      members += static_cast<double>(std::min(size, size_cap_));
    const double count = static_cast<double>(missed.size()) + 1;
    members /= count;

    // The largest of many noisy loads is too large, so each seed needs many hits of its own.
    const double seeds = std::accumulate(request_.marginals.begin(), request_.marginals.end(), 0.0);
    const double scale = 0.01 / request_.accuracy;
    const double wanted = (60'000 + 1'000 * seeds) * scale * scale / (hit / count);
    const Work per_sample = (members + 1) * (40 + 2 * kSteps);
    const double by_work = std::min(request_.max_work / per_sample,
                                    std::max(wanted / 2.5, 2e8 * scale * scale / per_sample));
    const double by_memory = static_cast<double>(run_.options().memory_limit_bytes) /
                             (kBytesPerSet + kBytesPerMember * members);
    if (by_memory < std::min(wanted, by_work)) run_.Note(Termination::kMemoryLimit);
    if (by_work < wanted / 16) run_.Note(Termination::kWorkLimit);
    if (getenv("FS_DEBUG"))
      fprintf(stderr, "  bound plan: cap %zu members %.1f wanted %.0f by_work %.0f\n", size_cap_,
              members, wanted, by_work);
    return std::ceil(std::max(256.0, std::min({wanted, by_work, by_memory})));
  }

  // The share of `count` samples, or with count 0 of every root once, that a strategy can hit.
  std::optional<double> BoundShare(std::size_t count, const Stream& stream) {
    std::vector<SetShard> shards(kShards);
    std::vector<double> sure(kShards);
    std::atomic<bool> stopped = false;
    run_.ForEach(kShards, [&](std::size_t shard) {
      if (!SampleShard(shard, count, stream.At(shard), shards[shard], sure[shard])) stopped = true;
    });
    if (stopped) return std::nullopt;
    std::vector<double> start(process_.node_count());
    for (const Node node : budget_.choices) start[node] = masses_[node];
    const int steps = count == 0 ? 8 * kSteps : kSteps;
    const double hit = std::accumulate(sure.begin(), sure.end(), 0.0) +
                       BoundHitWeight(shards, budget_, std::move(start), steps, run_);
    return std::min(1.0, hit / (count == 0 ? total_weight() : static_cast<double>(count)));
  }

 private:
  static constexpr float kBarred = -1;

  std::size_t RootAt(double share) const {
    return std::upper_bound(ends_.begin(), ends_.end() - 1, share * total_weight()) - ends_.begin();
  }

  bool SampleShard(std::size_t shard, std::size_t count, Rng rng, SetShard& result,
                   double& sure_weight) const {
    ReverseWalk walk(process_);
    SetShard out;
    double sure = 0;
    double alone = 0;  // Sets in which the current root is the only choice are kept as one.
    std::size_t root = 0;
    const auto keep_alone = [&] {
      if (alone == 0) return;
      out.sets.AddRow({&roots_[root], 1});
      out.weights.push_back(std::exchange(alone, 0));
    };
    // Sample i takes its root from slice i of the weights. Shards take runs of slices in turn.
    constexpr std::size_t kRun = 1024;
    const std::size_t end = count == 0 ? roots_.size() : count;
    const double slice = total_weight() / static_cast<double>(end);
    for (std::size_t i = shard * kRun; i < end;
         i += (i + 1) % kRun == 0 ? (kShards - 1) * kRun + 1 : 1) {
      if (i % 128 == 0 && run_.Stopped()) return false;
      const double point = (static_cast<double>(i) + rng.Unit()) * slice;
      while (count == 0 ? root < i : (point >= ends_[root] && root + 1 < roots_.size())) {
        keep_alone();
        ++root;
      }
      const double weight = count > 0 ? 1 : ends_[root] - (root > 0 ? ends_[root - 1] : 0);

      double mass = 0;
      bool hit = false;
      walk.From(roots_[root], rng, [&](Node node, std::size_t size) {
        if (masses_[node] != kBarred) {
          mass += masses_[node];
          out.sets.items.push_back(node);
        }
        hit = mass >= kSureMass || size > size_cap_;
        return !hit;
      });
      const std::size_t size = out.sets.items.size() - out.sets.starts.back();
      if (!hit && size > 0 && (size > 1 || out.sets.items.back() != roots_[root])) {
        out.sets.EndRow();
        out.weights.push_back(weight);
        continue;
      }
      out.sets.items.resize(out.sets.starts.back());
      if (hit || size > 0) (hit ? sure : alone) += weight;
    }
    keep_alone();
    result = std::move(out);
    sure_weight = sure;
    return true;
  }

  const Process& process_;
  const Budget& budget_;
  const BoundRequest& request_;
  Run& run_;
  std::vector<float> masses_;  // By node: its marginal, or kBarred.
  std::vector<Node> roots_;
  std::vector<double> ends_;  // The running sum of the roots' weights.
  std::size_t size_cap_ = 0;
};

}  // namespace

double BoundWeightedCoverage(const Process& process, const Budget& budget,
                             const BoundRequest& request, const Stream& stream, Run& run) {
  BoundSampler sampler(process, budget, request, run);
  if (sampler.total_weight() == 0) return 0;
  const double count = sampler.Plan(stream.Child(0));
  if (process.deterministic()) {
    return sampler.total_weight() * sampler.BoundShare(0, stream.Child(1)).value_or(1);
  }

  // Under a time limit or a cancel the full sample may never be done, so smaller ones go first.
  std::vector<double> counts = {count};
  const bool may_stop =
      run.options().time_limit > 0 || run.termination() == Termination::kCancelled;
  while (may_stop && counts.back() > 40'000) counts.push_back(std::ceil(counts.back() / 8));
  double best = 1;
  for (std::size_t look = counts.size(); look-- > 0;) {
    const auto share =
        sampler.BoundShare(static_cast<std::size_t>(counts[look]), stream.Child(1 + look));
    if (!share) break;
    // The full sample gets half of the risk, the next smaller a quarter, and so on.
    const double log_odds = std::log(2) * static_cast<double>(look + 1) - std::log(request.risk);
    const double bound = ChernoffUpper(*share, counts[look], log_odds);
    // A limit that is not reached leaves no trace in the result.
    best = look == 0 && !run.Stopped() ? bound : std::min(best, bound);
  }
  return sampler.total_weight() * best;
}

}  // namespace fairseed
