#include "lib/certificate/reach_chance.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "lib/base/numbers.h"

namespace fairseed {
namespace {

// A likely seed has this share of the marginal that a drawn seed has on average.
constexpr double kLikelyShare = 0.25;

}  // namespace

ReachChance::ReachChance(const Process& process, const Strategy& strategy)
    : process_(process), possible_(process.node_count()), near_(process.node_count()) {
  const auto* lottery = std::get_if<Lottery>(&strategy);
  const auto for_each_chance = [&](const auto& visit) {
    if (lottery == nullptr) {
      const std::vector<double>& own = std::get<Independent>(strategy).probabilities;
      for (Node node = 0; node < own.size(); ++node) {
        if (own[node] > 0) visit(node, own[node], 0);
      }
      return;
    }
    for (std::uint32_t set = 0; set < lottery->size(); ++set) {
      for (const Node seed : (*lottery)[set].seeds) visit(seed, (*lottery)[set].probability, set);
    }
  };
  for_each_chance([&](Node node, double, std::uint32_t) { possible_.Add(node); });
  const std::uint32_t count = possible_.Number();
  marginals_.resize(count);
  for_each_chance(
      [&](Node node, double chance, std::uint32_t) { marginals_[possible_.Of(node)] += chance; });
  if (lottery == nullptr) return;
  for (const WeightedSet& set : *lottery) chances_.push_back(set.probability);
  sets_of_ = GatherRows<std::uint32_t>(count, [&](const auto& emit) {
    for_each_chance([&](Node node, double, std::uint32_t set) { emit(possible_.Of(node), set); });
  });
}

ReachChance::Prospect ReachChance::ProspectOf(Node node) const {
  const Graph& graph = process_.graph();
  const bool one_arc = process_.network().model == Model::kLinearThreshold;
  double credit = 0;
  double miss = 1;
  for (std::size_t arc = graph.sources.starts[node]; arc < graph.sources.starts[node + 1]; ++arc) {
    const Node source = graph.sources.items[arc];
    if (!possible_.Has(source)) continue;
    const double marginal = marginals_[possible_.Of(source)];
    if (marginal < least_likely_) continue;
    const double first = (one_arc ? 1 : miss) * graph.probabilities[arc];
    credit += first * marginal;
    miss -= first;
  }
  return {static_cast<float>(credit), static_cast<float>(std::max(miss, 0.0))};
}

void ReachChance::PrepareCredits(Run& run) {
  if (process_.network().model == Model::kTriggering) return;
  least_likely_ =
      kLikelyShare *
      std::inner_product(marginals_.begin(), marginals_.end(), marginals_.begin(), 0.0) /
      std::accumulate(marginals_.begin(), marginals_.end(), kNotZero);
  struct Near {
    Node node = 0;
    Prospect prospect;
  };
  const Slices slices(process_.node_count(), process_.graph().arc_count());
  std::vector<std::vector<Near>> parts(slices.size());
  const auto look = [&](std::size_t part) {
    for (auto node = static_cast<Node>(slices.begin(part)),
              end = static_cast<Node>(slices.end(part));
         node < end; ++node) {
      const Prospect prospect = ProspectOf(node);
      if (prospect.credit > 0 || prospect.miss < 1) parts[part].push_back({node, prospect});
    }
  };
  run.Share(parts.size(), look, [&](std::size_t part, Parcel& parcel) { parcel(parts[part]); });
  for (const std::vector<Near>& part : parts) {
    for (const auto& [node, prospect] : part) {
      near_.Add(node);
      prospects_.push_back(prospect);
    }
  }
  near_.Number();
}

// Each walk's credits less its debit. Whether a step counts is settled before it is taken.
class ReachChance::Accounts {
 public:
  explicit Accounts(const ReachChance& chance)
      : chance_(chance), open_(chance.prospects_.empty() ? 0 : ~std::uint32_t{0}) {}

  // Before a step from these members, whose arcs are drawn in this order.
  void Credit(std::span<const ReverseWalk::Member> members) {
    if (open_ == 0) return;
    std::uint32_t near = 0;
    for (const auto [node, walk] : members) {
      const std::uint32_t bit = std::uint32_t{1} << walk;
      if (!chance_.near_.Has(node) || (open_ & bit) == 0) continue;
      if ((std::exchange(near, near | bit) & bit) == 0) steps_[walk] = {};
      const Prospect& prospect = chance_.prospects_[chance_.near_.Of(node)];
      steps_[walk].credit += steps_[walk].miss * prospect.credit;
      steps_[walk].miss *= prospect.miss;
    }
    for (; near != 0; near &= near - 1) {
      const int walk = std::countr_zero(near);
      const double sum = balances_[walk] + steps_[walk].credit;
      if (sum <= kMostCredit) {
        balances_[walk] = sum;
      } else {
        open_ &= ~(std::uint32_t{1} << walk);
      }
    }
    stepped_ = true;
  }

  // On finding a possible seed.
  void Debit(std::uint32_t walk, double marginal) {
    if (marginal < chance_.least_likely_) return;
    if (stepped_ && open(walk)) balances_[walk] -= marginal;
    open_ &= ~(std::uint32_t{1} << walk);
  }

  bool open(std::uint32_t walk) const { return ((open_ >> walk) & 1) != 0; }
  double balance(std::size_t walk) const { return balances_[walk]; }

 private:
  const ReachChance& chance_;
  std::uint32_t open_;
  bool stepped_ = false;
  std::array<double, ReverseWalk::kWidth> balances_{};
  std::array<Prospect, ReverseWalk::kWidth> steps_{};
};

ReachChance::Chances ReachChance::Of(std::span<const Node> roots, Rng& rng, Space& space) const {
  constexpr double kSure = 1 - 1e-13;
  std::array<double, ReverseWalk::kWidth> chances{};
  std::array<std::uint32_t, ReverseWalk::kWidth> first{};
  std::uint32_t first_marked = 0;
  const auto mark = [&](std::uint32_t seed, std::uint32_t bit) {
    double added = 0;
    for (const std::uint32_t set : sets_of_[seed]) {
      added += (space.hit_by[set] & bit) == 0 ? chances_[set] : 0;
      space.hit_by[set] |= bit;
    }
    space.marked.push_back(seed);
    space.steps += sets_of_[seed].size();
    return added;
  };
  Accounts accounts(*this);
  const auto go_on = [&](std::uint32_t walk, Node node) {
    if (!possible_.Has(node)) return true;
    const std::uint32_t seed = possible_.Of(node);
    accounts.Debit(walk, marginals_[seed]);
    double& chance = chances[walk];
    if (chances_.empty()) {
      chance += (1 - chance) * marginals_[seed];
    } else if (chance == 0) {
      // Most walks meet at most one possible seed, and need no marks.
      chance = marginals_[seed];
      first[walk] = seed;
    } else {
      const std::uint32_t bit = std::uint32_t{1} << walk;
      if ((std::exchange(first_marked, first_marked | bit) & bit) == 0) mark(first[walk], bit);
      chance += mark(seed, bit);
    }
    if (chance >= kSure) chance = 1;
    // A step that was credited may yet owe its debit.
    return chance < 1 || accounts.open(walk);
  };
  space.walk.From(roots, rng, go_on, [&](auto members) { accounts.Credit(members); });
  for (const std::uint32_t seed : space.marked) {
    for (const std::uint32_t set : sets_of_[seed]) space.hit_by[set] = 0;
  }
  space.marked.clear();
  Chances both{chances, chances};
  for (std::size_t walk = 0; walk < roots.size(); ++walk)
    both.credited[walk] = std::clamp(chances[walk] + accounts.balance(walk), 0.0, 1 + kMostCredit);
  return both;
}

}  // namespace fairseed
