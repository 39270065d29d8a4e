// Finds a seed set with a high utility on a sample store: lazy greedy, then swaps.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "lib/coverage/cover.h"
#include "lib/problem/budget.h"
#include "lib/problem/filling.h"

namespace fairseed {

// The weighted sum of the strata's coverage, less a penalty for each stratum below its level:
// `penalty` times the square of the share of the level that it lacks. It is submodular.
struct Utility {
  std::vector<double> weights;      // By stratum.
  std::vector<double> levels = {};  // By stratum, 0 for none; or empty.
  double penalty = 0;
  // Welfare on top: for each stratum, its scale times (coverage / its unit)^alpha / alpha.
  std::vector<double> scales = {};  // As many as `levels`, or none.
  std::vector<double> units = {};
  double alpha = 0;
};

struct ScoredSet {
  std::vector<Node> seeds;       // Ascending.
  std::optional<Node> extra;     // The further seed of a fractional budget.
  std::vector<double> coverage;  // By stratum, on the store; `extra` counts with its chance.

  void Carry(Parcel& parcel) { parcel(seeds, extra, coverage); }
};

class Oracle {
 public:
  // Dropping more seeds at once than this is seldom better than starting again.
  static constexpr std::size_t kTradeWidth = 3;

  // When the run is stopped, it hurries to a set that the budget still allows.
  Oracle(const SampleStore& store, const Budget& budget, Run& run);

  // Greedy, then up to `swaps` tries to trade the least useful seeds for better ones.
  ScoredSet Best(const Utility& utility, int swaps);

  // It also hurries while the work that was not yet taken is past this.
  void set_most_work(Work work) { most_work_ = work; }

  // Trades seeds of `start` for better ones. Each try drops up to `width` seeds at random, with a
  // lean to the least useful.
  ScoredSet Improve(const Utility& utility, std::span<const Node> start, int tries,
                    std::size_t width, Rng& rng);

  ScoredSet Score(std::vector<Node> seeds, std::optional<Node> extra);

  // The work since the last call.
  Work TakeWork() { return cover_.TakeWork(); }

 private:
  struct Candidate {
    double priority;
    double own_gain;  // An upper bound, exact when `round` is the current one.
    Node node;
    std::uint32_t round;

    bool operator<(const Candidate& other) const {
      // Without a branch, which the heap could not foresee.
      return (int{priority < other.priority} |
              (int{priority == other.priority} & int{node > other.node})) != 0;
    }
  };

  // Adds seeds to `seeds` until it has `size`, or nothing more is affordable. The cover is left at
  // the result.
  void Fill(std::vector<Node>& seeds, std::size_t size, bool per_cost,
            std::span<const Node> barred = {});
  std::optional<Candidate> PopBest(std::uint32_t round, const Filling& filling, bool per_cost);
  // Moves the top of the heap down to its place. Returns whether it moved.
  bool SinkTop();
  double OwnGain(Node node);
  double Priority(Node node, double own_gain, bool per_cost) const;
  void SetSlopes();
  // The coverage that a stratum lacks to its level, and the penalty for the square of that.
  struct Lack {
    double coverage = 0;
    double price = 0;
  };

  Lack LackOf(std::size_t stratum) const;
  double Value() const;
  // Replaces the `count` seeds with the least `losses` if that raises `value`. The quota `vacate`
  // gets no new seed before the last.
  bool Trade(std::vector<Node>& seeds, double& value, std::span<const double> losses,
             std::size_t count, bool per_cost, bool bar_dropped,
             std::optional<std::uint32_t> vacate = {});
  // Greedy may spend a quota's last place on what seeds outside it could have done. This takes back
  // the most useful such seed, with the `count` least useful, and fills its place last.
  void RefillQuotas(std::vector<Node>& seeds, double& value, std::size_t count);
  ScoredSet Finish(std::vector<Node> seeds);

  const Budget& budget_;
  Run& run_;
  Cover cover_;
  const Utility* utility_ = nullptr;
  std::vector<double> slopes_;
  std::vector<Lack> lacks_;  // By stratum, with levels.
  // By choice: the bound on its own gain at `bounded_slopes_`.
  std::vector<double> bounds_;
  std::vector<double> bounded_slopes_;
  std::vector<Candidate> heap_;
  std::vector<bool> taken_;
  std::size_t heaping_steps_ = 0;  // For all of the choices.
  Work most_work_ = kInfinity;
};

}  // namespace fairseed
