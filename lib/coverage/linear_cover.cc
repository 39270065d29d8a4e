#include "lib/coverage/linear_cover.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <tuple>

#include "lib/base/pool.h"
#include "lib/plan/tasks.h"

namespace fairseed {
namespace {

// A less likely node hardly stands in another's way, least of all when the two are dealt apart.
constexpr double kLikelyChance = 0.04;
// A sample that is missed with less than this chance gives no more credit.
constexpr float kAsGoodAsHit = 0.004F;
// Components enough to tell a hub's ancestors apart.
constexpr std::size_t kWeighedSlices = 32;
constexpr Work kFoldingWork = 6;  // For each member; measured.

// The chance that each sample of a cell is still missed.
class Misses {
 public:
  explicit Misses(std::uint32_t samples) : whole_(samples) {}

  float Sum(std::uint32_t samples) const {
    auto sum = static_cast<float>(std::popcount(samples & whole_));
    for (std::uint32_t rest = samples & partial_; rest != 0; rest &= rest - 1) {
      sum += chances_[std::countr_zero(rest)];
    }
    return sum;
  }

  // The samples among these that may have been hit, but not surely.
  std::uint32_t Partial(std::uint32_t samples) const { return samples & partial_; }

  void Multiply(std::uint32_t samples, float factor) {
    for (std::uint32_t rest = factor < kAsGoodAsHit ? 0 : samples & (whole_ | partial_); rest != 0;
         rest &= rest - 1) {
      const int sample = std::countr_zero(rest);
      const std::uint32_t bit = std::uint32_t{1} << sample;
      chances_[sample] = (whole_ & bit) != 0 ? factor : factor * chances_[sample];
      partial_ = chances_[sample] < kAsGoodAsHit ? partial_ & ~bit : partial_ | bit;
    }
    if (factor < kAsGoodAsHit) partial_ &= ~samples;
    whole_ &= ~samples;
  }

 private:
  std::uint32_t whole_;
  std::uint32_t partial_ = 0;
  std::array<float, kCellSize> chances_;  // NOLINT(*-member-init): read only where partial.
};

}  // namespace

// What happens, on average, among the ancestors of a hub that reaches a sample. The unlikely ones
// go first and get no credit: they are thousands, and would fill every row.
struct LinearCover::Hub {
  SparseRow credits;
  float miss = 1;
};

// One thread's sums for a row.
class LinearCover::Fold {
 public:
  explicit Fold(const LinearCover& cover) : cover_(cover), sums_(cover.chances_.size()) {}

  void Credit(Node node, float amount) {
    if (amount == 0) return;
    if (sums_[node] == 0) credited_.push_back(node);
    sums_[node] += amount;
  }

  void TakeTurns(std::span<const Bits> members, Misses& misses) {
    likely_.clear();
    for (const Bits& member : members) {
      if (cover_.roles_[member.index] == Role::kLikely) likely_.push_back(member);
    }
    if (likely_.size() > 1) {
      std::ranges::sort(likely_, {}, [&](const Bits& one) { return cover_.turns_[one.index]; });
    }
    for (const Bits& member : likely_) {
      if (!cover_.included_[member.index]) TakeTurn(member, misses);
      misses.Multiply(member.mask, 1 - cover_.chances_[member.index]);
    }
  }

  void AddCell(std::span<const Bits> members, Misses& misses) {
    TakeTurns(members, misses);
    for (const Bits& member : members) {
      if (cover_.roles_[member.index] == Role::kUnlikely) TakeTurn(member, misses);
    }
  }

  double TakeOverlap() { return std::exchange(overlap_, 0); }

  SparseRow Take() {
    SparseRow row;
    row.reserve(credited_.size());
    for (const Node node : credited_) {
      row.push_back({node, static_cast<float>(std::exchange(sums_[node], 0))});
    }
    credited_.clear();
    return row;
  }

 private:
  void TakeTurn(const Bits& member, const Misses& misses) {
    const std::uint32_t met = misses.Partial(member.mask);
    const float behind_others = misses.Sum(met);
    Credit(member.index, misses.Sum(member.mask & ~met) + behind_others);
    if (met != 0)
      overlap_ +=
          cover_.chances_[member.index] * (static_cast<float>(std::popcount(met)) - behind_others);
  }

  const LinearCover& cover_;
  double overlap_ = 0;
  std::vector<double> sums_;  // By node.
  std::vector<Node> credited_;
  std::vector<Bits> likely_;
};

LinearCover::LinearCover(std::size_t group_count, const Budget& budget,
                         std::span<const double> chances, std::span<const double> merits,
                         std::span<const Node> hubs, Run& run)
    : run_(run),
      chances_(chances.begin(), chances.end()),
      roles_(chances.size(), Role::kBarred),
      included_(chances.size()),
      turns_(chances.size()),
      shards_(Slices::Into(group_count, task_count::kMost)),
      rows_(group_count),
      overlaps_(group_count),
      sample_counts_(group_count) {
  std::vector<Node> likely;
  for (const Node node : budget.choices) {
    roles_[node] = Role::kUnlikely;
    if (chances[node] >= kLikelyChance || std::ranges::find(hubs, node) != hubs.end()) {
      likely.push_back(node);
    }
  }
  std::ranges::sort(likely, {},
                    [&](Node node) { return std::tuple(-chances_[node], -merits[node], node); });
  for (const Node node : budget.included) {
    included_[node] = true;
    chances_[node] = 1;
  }
  likely.insert(likely.begin(), budget.included.begin(), budget.included.end());
  for (std::uint32_t turn = 0; turn < likely.size(); ++turn) {
    roles_[likely[turn]] = Role::kLikely;
    turns_[likely[turn]] = turn;
  }
}

std::vector<LinearCover::Hub> LinearCover::WeighHubs(const SampledCells& cells) const {
  std::vector<Hub> hubs(cells.hub_count);
  run_.ForEach(hubs.size(), [&](std::size_t hub) {
    Fold fold(*this);
    float worlds = 0;
    float missed = 0;
    const std::size_t end = std::min(cells.reached.size(), kWeighedSlices * hubs.size());
    for (std::size_t component = hub; component < end; component += hubs.size()) {
      const std::size_t cell = cells.strata.size() + component;
      Misses misses(cells.masks[cell]);
      for (const Bits& member : cells.nodes[cell]) {
        if (roles_[member.index] == Role::kUnlikely && chances_[member.index] > 0) {
          misses.Multiply(member.mask, 1 - chances_[member.index]);
        }
      }
      fold.TakeTurns(cells.nodes[cell], misses);
      worlds += static_cast<float>(std::popcount(cells.masks[cell]));
      missed += misses.Sum(cells.masks[cell]);
    }
    if (worlds == 0) return;
    hubs[hub] = {fold.Take(), missed / worlds};
    for (Term& credit : hubs[hub].credits) credit.factor /= worlds;
    std::erase_if(hubs[hub].credits, [](const Term& term) { return term.factor < kAsGoodAsHit; });
  });
  return hubs;
}

Work LinearCover::Add(const SampledCells& cells) {
  const std::vector<Hub> hubs = WeighHubs(cells);
  std::vector<std::uint32_t> reached(cells.strata.size() * hubs.size());
  run_.ForEachItem(Slices(cells.reached.size(), reached.size()), [&](std::size_t component) {
    for (const Bits& bits : cells.reached[component]) {
      reached[bits.index * hubs.size() + component % hubs.size()] = bits.mask;
    }
  });

  Pool<Fold> folds([this] { return Fold(*this); });
  std::vector<std::uint64_t> members(shards_.size());
  run_.ForOwn(shards_.size(), [&](std::size_t shard) {
    auto fold = folds.Borrow();
    const auto first = static_cast<std::uint32_t>(shards_.begin(shard));
    const std::size_t end = shards_.end(shard);
    std::size_t cell = std::ranges::lower_bound(cells.strata, first) - cells.strata.begin();
    std::vector<float> behind(hubs.size());
    std::size_t seen = 0;
    for (std::size_t group = first; group < end && (group % 64 != 0 || !run_.Stopped()); ++group) {
      for (const Term& term : rows_[group]) fold->Credit(term.index, term.factor);
      for (; cell < cells.strata.size() && cells.strata[cell] == group; ++cell) {
        Misses misses(cells.masks[cell]);
        for (std::size_t hub = 0; hub < hubs.size(); ++hub) {
          const std::uint32_t samples = reached[cell * hubs.size() + hub];
          behind[hub] += misses.Sum(samples);
          misses.Multiply(samples, hubs[hub].miss);
        }
        fold->AddCell(cells.nodes[cell], misses);
        sample_counts_[group] += std::popcount(cells.masks[cell]);
        seen += cells.nodes[cell].size() + hubs.size();
      }
      for (std::size_t hub = 0; hub < hubs.size(); ++hub) {
        for (const Term& term : hubs[hub].credits)
          fold->Credit(term.index, term.factor * behind[hub]);
        behind[hub] = 0;
      }
      rows_[group] = fold->Take();
      overlaps_[group] += fold->TakeOverlap();
      seen += 2 * rows_[group].size();
    }
    members[shard] = seen;
  });
  run_.Sum(members);
  return kFoldingWork * std::accumulate(members.begin(), members.end(), 0.0);
}

std::vector<SparseRow> LinearCover::TakeRows() {
  const auto finish = [&](std::size_t shard) {
    for (std::size_t group = shards_.begin(shard); group < shards_.end(shard); ++group) {
      for (Term& term : rows_[group]) term.factor /= static_cast<float>(sample_counts_[group]);
      overlaps_[group] /= sample_counts_[group];
    }
  };
  run_.ForOwn(shards_.size(), finish);
  run_.Publish(shards_.size(), [&](std::size_t shard, Parcel& parcel) {
    for (std::size_t group = shards_.begin(shard); group < shards_.end(shard); ++group)
      parcel(rows_[group], overlaps_[group]);
  });
  return std::move(rows_);
}

}  // namespace fairseed
