#include "lib/coverage/oracle.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace fairseed {
namespace {

// Measured: the steps of taking a candidate off the heap, and of putting it on.
constexpr std::size_t kStepsToPop = 80;
constexpr std::size_t kStepsToHeap = 16;
constexpr std::size_t kStepsInSlicesStep = 8;
constexpr std::size_t kLooksBetweenChecks = 256;
// A first swap trades one seed in this many; each that fails, half as many.
constexpr std::size_t kSeedsOverSwapped = 6;
// Added to every loss, as a share of their mean, so that any seed may be dropped.
constexpr double kLossFloor = 0.3;
// With costs, one trade in this many goes by gain alone.
constexpr std::uint64_t kTradesOverPlain = 3;
// Each costs as much as a swap, and the first gains most.
constexpr std::size_t kQuotasRefilled = 2;
// Welfare is continued along its tangent where it would be this many times as steep as at the unit.
constexpr double kSteepestWelfare = 100;

struct Curve {
  double height;
  double slope;
};

Curve WelfareAt(const Utility& utility, std::size_t stratum, double coverage) {
  if (utility.scales.empty() || utility.scales[stratum] == 0) return {0, 0};
  const double alpha = utility.alpha;
  const double ratio = coverage / utility.units[stratum];
  const double log = std::max(std::log(ratio + kNotZero), std::log(kSteepestWelfare) / (alpha - 1));
  const double slope = std::exp((alpha - 1) * log);
  const double height =
      (alpha == 0 ? log : std::expm1(alpha * log) / alpha) + slope * (ratio - std::exp(log));
  return {utility.scales[stratum] * height,
          utility.scales[stratum] * slope / utility.units[stratum]};
}

}  // namespace

Oracle::Oracle(const SampleStore& store, const Budget& budget, Run& run)
    : budget_(budget), run_(run), cover_(store), taken_(store.node_count()) {
  for (const Node node : budget.choices)
    heaping_steps_ += kStepsToHeap + cover_.BoundSteps(node) + cover_.ComponentSteps(node);
}

Oracle::Lack Oracle::LackOf(std::size_t stratum) const {
  const double level = utility_->levels.empty() ? 0 : utility_->levels[stratum];
  const double coverage = cover_.coverage(stratum);
  if (level == 0 || coverage >= level) return {};
  return {level - coverage, utility_->penalty / (level * level)};
}

double Oracle::Value() const {
  double value = 0;
  for (std::size_t stratum = 0; stratum < utility_->weights.size(); ++stratum) {
    const double coverage = cover_.coverage(stratum);
    value += utility_->weights[stratum] * coverage + WelfareAt(*utility_, stratum, coverage).height;
    const Lack lack = LackOf(stratum);
    value -= lack.price * lack.coverage * lack.coverage;
  }
  return value;
}

void Oracle::SetSlopes() {
  slopes_ = utility_->weights;
  lacks_.resize(utility_->levels.size());
  for (std::size_t stratum = 0; stratum < lacks_.size(); ++stratum) {
    const Lack lack = lacks_[stratum] = LackOf(stratum);
    slopes_[stratum] += 2 * lack.price * lack.coverage +
                        WelfareAt(*utility_, stratum, cover_.coverage(stratum)).slope;
  }
  cover_.SetWeights(slopes_);
}

double Oracle::OwnGain(Node node) {
  if (utility_->levels.empty()) return cover_.OwnGain(node);
  double gain = 0;
  const bool welfare = !utility_->scales.empty();
  cover_.ForEachOwnGain(node, [&](std::size_t stratum, double added) {
    const Lack lack = lacks_[stratum];
    const double made_up = std::min(added, lack.coverage);
    gain +=
        utility_->weights[stratum] * added + lack.price * made_up * (2 * lack.coverage - made_up);
    if (!welfare) return;
    const double now = cover_.coverage(stratum);
    gain += WelfareAt(*utility_, stratum, now + added).height -
            WelfareAt(*utility_, stratum, now).height;
  });
  return gain;
}

double Oracle::Priority(Node node, double own_gain, bool per_cost) const {
  const double gain = own_gain + cover_.ComponentGain(node);
  return per_cost ? gain / (budget_.cost(node) + kRoundingError * budget_.total_cost + kNotZero)
                  : gain;
}

bool Oracle::SinkTop() {
  const Candidate top = heap_.front();
  std::size_t place = 0;
  for (std::size_t child = 1; child < heap_.size(); child = 2 * place + 1) {
    child += heap_[child] < heap_[std::min(child + 1, heap_.size() - 1)] ? 1 : 0;
    if (!(top < heap_[child])) break;
    heap_[std::exchange(place, child)] = heap_[child];
  }
  heap_[place] = top;
  return place != 0;
}

std::optional<Oracle::Candidate> Oracle::PopBest(std::uint32_t round, const Filling& filling,
                                                 bool per_cost) {
  for (std::size_t looks = 1; !heap_.empty(); ++looks) {
    Candidate& top = heap_.front();
    cover_.CountSteps(kStepsToPop);
    const bool admitted = !taken_[top.node] && filling.Admits(top.node);
    if (admitted && top.round != round && cover_.work() <= most_work_ &&
        (looks % kLooksBetweenChecks != 0 || !run_.Stopped())) {
      cover_.CountSteps(cover_.ComponentSteps(top.node));
      // The components' part is the cheaper to refresh, and the quicker to fall.
      if (cover_.store().component_count() > 0) {
        top.priority = Priority(top.node, top.own_gain, per_cost);
        if (SinkTop()) continue;
      }
      top.own_gain = OwnGain(top.node);
      top.priority = Priority(top.node, top.own_gain, per_cost);
      top.round = round;
      cover_.CountSteps(cover_.ComponentSteps(top.node));
      if (SinkTop()) continue;
    }
    const Candidate best = std::exchange(top, heap_.back());
    heap_.pop_back();
    if (!heap_.empty()) SinkTop();
    if (admitted) return best;
  }
  return std::nullopt;
}

void Oracle::Fill(std::vector<Node>& seeds, std::size_t size, bool per_cost,
                  std::span<const Node> barred) {
  cover_.Reset(seeds);
  SetSlopes();
  heap_.resize(budget_.choices.size());
  bounds_.resize(heap_.size());
  const bool bounded = slopes_ == bounded_slopes_;
  bounded_slopes_ = slopes_;
  run_.ForEachItem(Slices(heap_.size(), heaping_steps_ / kStepsInSlicesStep), [&](std::size_t i) {
    const Node node = budget_.choices[i];
    if (!bounded) bounds_[i] = cover_.OwnGainBound(node);
    heap_[i] = {Priority(node, bounds_[i], per_cost), bounds_[i], node, 0};
  });
  cover_.CountSteps(heaping_steps_);
  taken_.assign(taken_.size(), false);
  for (const Node seed : seeds) taken_[seed] = true;
  for (const Node node : barred) taken_[node] = true;
  std::make_heap(heap_.begin(), heap_.end());

  Filling filling(budget_, seeds, size);
  for (std::uint32_t round = 1; seeds.size() < size; ++round) {
    const std::optional<Candidate> best = PopBest(round, filling, per_cost);
    // Money is not spent on nothing.
    if (!best || (budget_.has_costs() && best->priority <= 0 && !seeds.empty())) break;
    seeds.push_back(best->node);
    filling.Add(best->node);
    cover_.Add(best->node);
    if (seeds.size() == size) break;
    if (!utility_->levels.empty()) {
      cover_.Settle();
      SetSlopes();
    } else if (std::has_single_bit(round)) {
      // Settling is dear, and the first seeds open most components.
      cover_.Settle();
      cover_.WeighComponents();
    }
  }
  // The quotas' leasts are met even by seeds that add nothing, or were barred.
  for (const Node node : filling.reserve()) {
    seeds.push_back(node);
    cover_.Add(node);
  }
  cover_.Settle();
}

bool Oracle::Trade(std::vector<Node>& seeds, double& value, std::span<const double> losses,
                   std::size_t count, bool per_cost, bool bar_dropped,
                   std::optional<std::uint32_t> vacate) {
  // The included seeds stay at the front.
  std::vector<std::size_t> order(seeds.size() - budget_.included.size());
  std::iota(order.begin(), order.end(), budget_.included.size());
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return losses[a] < losses[b]; });
  std::vector<Node> trial = budget_.included;
  std::vector<Node> dropped;
  for (std::size_t i = 0; i < order.size(); ++i) {
    (i < count ? dropped : trial).push_back(seeds[order[i]]);
  }
  // Barring the least useful seed lets the search leave a set that greedy would only rebuild.
  dropped.resize(bar_dropped && budget_.choices.size() > order.size() && !dropped.empty() ? 1 : 0);
  if (vacate) {
    std::vector<Node> rivals = budget_.choices;
    std::erase_if(rivals, [&](Node node) { return budget_.quotas.Of(node) != *vacate; });
    Fill(trial, budget_.size - 1, per_cost, rivals);
  } else {
    Fill(trial, budget_.size, per_cost, dropped);
  }
  // Quotas may keep a place for the barred.
  if (!budget_.quotas.empty() && trial.size() < budget_.size) Fill(trial, budget_.size, per_cost);
  const double trial_value = Value();
  if (trial_value <= value + kLastDigits * std::abs(value)) return false;
  seeds = std::move(trial);
  value = trial_value;
  return true;
}

void Oracle::RefillQuotas(std::vector<Node>& seeds, double& value, std::size_t count) {
  std::vector<std::uint32_t> tried;
  while (tried.size() < kQuotasRefilled && !run_.Stopped()) {
    cover_.Reset(seeds);
    SetSlopes();
    std::vector<double> losses = cover_.Losses(seeds);
    const QuotaCount full(budget_.quotas, seeds);
    std::optional<std::size_t> dearest;
    for (std::size_t i = budget_.included.size(); i < seeds.size(); ++i) {
      const std::uint32_t quota = budget_.quotas.Of(seeds[i]);
      if (full.PlaceFor(seeds[i]) == QuotaCount::Place::kNone &&
          std::ranges::count(tried, quota) == 0 && (!dearest || losses[i] > losses[*dearest]))
        dearest = i;
    }
    if (!dearest) return;
    tried.push_back(budget_.quotas.Of(seeds[*dearest]));
    losses[*dearest] = -kInfinity;
    Trade(seeds, value, losses, count + 1, budget_.has_costs(), false, tried.back());
  }
}

ScoredSet Oracle::Best(const Utility& utility, int swaps) {
  utility_ = &utility;
  std::vector<Node> seeds = budget_.included;
  Fill(seeds, budget_.size, budget_.has_costs());
  double value = Value();
  if (budget_.has_costs()) {
    // Gain for cost alone can be arbitrarily bad; the better of the two orders is not.
    const std::vector<double> equal(seeds.size());
    if (!Trade(seeds, value, equal, seeds.size(), false, false)) cover_.Reset(seeds);
  }

  std::size_t count = std::max<std::size_t>(seeds.size() / kSeedsOverSwapped,
                                            std::min<std::size_t>(seeds.size() / 2, 2));
  if (swaps > 0 && !budget_.quotas.empty()) {
    RefillQuotas(seeds, value, count);
    cover_.Reset(seeds);
  }
  std::vector<double> losses;
  for (; swaps > 0 && count > 0 && !run_.Stopped(); --swaps) {
    if (losses.empty()) {
      SetSlopes();
      losses = cover_.Losses(seeds);
      for (std::size_t i = 0; i < seeds.size() && budget_.has_costs(); ++i) {
        losses[i] /= budget_.cost(seeds[i]) + kNotZero;
      }
    }
    if (Trade(seeds, value, losses, count, budget_.has_costs(), false)) {
      losses.clear();
    } else {
      count /= 2;
    }
  }
  return Finish(std::move(seeds));
}

ScoredSet Oracle::Improve(const Utility& utility, std::span<const Node> start, int tries,
                          std::size_t width, Rng& rng) {
  utility_ = &utility;
  std::vector<Node> seeds = budget_.included;
  for (const Node seed : start) {
    if (!std::binary_search(budget_.included.begin(), budget_.included.end(), seed)) {
      seeds.push_back(seed);
    }
  }
  cover_.Reset(seeds);
  double value = Value();
  std::vector<double> losses;
  for (; tries > 0 && !run_.Stopped(); --tries) {
    if (losses.empty()) {
      SetSlopes();
      losses = cover_.Losses(seeds);
    }
    const double mean =
        std::accumulate(losses.begin(), losses.end(), 0.0) / static_cast<double>(losses.size());
    std::vector<double> shaken = losses;
    for (double& loss : shaken) loss = (loss + kLossFloor * mean + kNotZero) * rng.Unit();
    const bool per_cost = budget_.has_costs() && rng.Below(kTradesOverPlain) > 0;
    const std::size_t count = 1 + rng.Below(width);
    if (Trade(seeds, value, shaken, count, per_cost, count > 1 && rng.Below(2) == 0))
      losses.clear();
  }
  return Finish(std::move(seeds));
}

ScoredSet Oracle::Finish(std::vector<Node> seeds) {
  std::optional<Node> extra;
  if (budget_.extra > 0) {
    Fill(seeds, budget_.size + 1, false);
    extra = seeds.back();
    seeds.pop_back();
  }
  return Score(std::move(seeds), extra);
}

ScoredSet Oracle::Score(std::vector<Node> seeds, std::optional<Node> extra) {
  std::sort(seeds.begin(), seeds.end());
  cover_.Reset(seeds);
  ScoredSet set{std::move(seeds), extra, std::vector<double>(cover_.store().stratum_count())};
  for (std::size_t stratum = 0; stratum < set.coverage.size(); ++stratum) {
    set.coverage[stratum] = cover_.coverage(stratum);
  }
  if (extra) {
    cover_.Add(*extra);
    cover_.Settle();
    for (std::size_t stratum = 0; stratum < set.coverage.size(); ++stratum) {
      set.coverage[stratum] += budget_.extra * (cover_.coverage(stratum) - set.coverage[stratum]);
    }
  }
  return set;
}

}  // namespace fairseed
