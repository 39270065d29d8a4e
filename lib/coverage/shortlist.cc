#include "lib/coverage/shortlist.h"

#include <algorithm>

#include "lib/coverage/cover.h"
#include "lib/plan/tasks.h"

namespace fairseed {
namespace {

// Long enough that a seed left out would be no better than the last one in.
constexpr std::size_t kShortestList = 5'000;
constexpr std::size_t kListedForSeed = 50;
constexpr std::size_t kFewestForStratum = 4;
// Few seeds are needed to reach the hubs.
constexpr std::size_t kOwnOverComponent = 10;
// A task looks at this many nodes for each place in its lists.
constexpr double kNodesForPlace = 1.5;

// The nodes with the highest scores among those offered, in any order.
class Leaders {
 public:
  explicit Leaders(std::size_t count = 0) : count_(count) {}

  void Offer(double score, Node node) {
    const Ranked entry = {-score, node};
    if (!(entry < bar_)) return;
    ranked_.push_back(entry);
    if (ranked_.size() == 2 * count_) Trim();
  }

  void Merge(const Leaders& other) {
    for (const auto& [rank, node] : other.ranked_) Offer(-rank, node);
  }

  void Carry(Parcel& parcel) {
    Trim();
    parcel(ranked_);
  }

  void AddTo(std::vector<Node>& nodes) {
    Trim();
    for (const Ranked& entry : ranked_) nodes.push_back(entry.node);
  }

 private:
  struct Ranked {
    double rank = 0;
    Node node = 0;

    bool operator<(const Ranked& other) const {
      return rank != other.rank ? rank < other.rank : node < other.node;
    }
  };

  void Trim() {
    if (ranked_.size() <= count_) return;
    std::nth_element(ranked_.data(), &ranked_[count_], ranked_.data() + ranked_.size());
    bar_ = ranked_[count_];
    ranked_.resize(count_);
  }

  std::size_t count_;
  std::vector<Ranked> ranked_;
  Ranked bar_ = {kInfinity, 0};
};

}  // namespace

Budget Shortlist(const Budget& budget, const SampleStore& store, std::span<const double> weights,
                 Run& run) {
  const std::size_t length = std::max<std::size_t>(kShortestList, kListedForSeed * budget.size);
  if (budget.choices.size() <= 2 * length || budget.has_costs() || !budget.quotas.empty())
    return budget;

  Cover cover(store);
  cover.Reset(budget.included);
  cover.SetWeights(weights);
  // Each stratum's best, then the best by their own samples, and by components.
  const std::size_t strata = store.stratum_count();
  const std::size_t per_stratum = std::max<std::size_t>(kFewestForStratum, length / strata);
  std::vector<Leaders> all(strata, Leaders(per_stratum));
  all.emplace_back(length);
  all.emplace_back(length / kOwnOverComponent);

  const std::size_t count = budget.choices.size();
  const auto places = static_cast<double>(length + strata * per_stratum);
  const Slices slices =
      Slices::Into(count, task_count::For(static_cast<double>(count), kNodesForPlace * places));
  std::vector<std::vector<Leaders>> parts(slices.size());
  const auto look = [&](std::size_t part) {
    std::vector<Leaders>& own = parts[part] = all;
    slices.Visit(part, [&](std::size_t i) {
      const Node node = budget.choices[i];
      own[strata].Offer(cover.OwnGainBound(node), node);
      if (store.component_count() > 0) own.back().Offer(cover.ComponentGain(node), node);
      for (const SampleStore::Total& total : store.totals_of(node))
        own[total.stratum].Offer(total.count, node);
    });
  };
  run.Share(parts.size(), look, [&](std::size_t part, Parcel& parcel) { parcel(parts[part]); });
  run.ForEachItem(Slices(all.size(), count), [&](std::size_t list) {
    for (const std::vector<Leaders>& part : parts) all[list].Merge(part[list]);
  });

  Budget shortlist = budget;
  shortlist.choices = std::vector<Node>();
  for (Leaders& leaders : all) leaders.AddTo(shortlist.choices);
  std::sort(shortlist.choices.begin(), shortlist.choices.end());
  shortlist.choices.erase(std::unique(shortlist.choices.begin(), shortlist.choices.end()),
                          shortlist.choices.end());
  return shortlist;
}

}  // namespace fairseed
