#include "lib/coverage/cover.h"

#include <algorithm>
#include <cmath>

#include "lib/base/numbers.h"
#include "lib/coverage/cell_arithmetic.h"

namespace fairseed {

Cover::Cover(const SampleStore& store)
    : store_(store),
      settled_(store.component_count()),
      covered_(store.stratum_count()),
      sums_(store.stratum_count()),
      per_sample_(store.stratum_count()),
      weights_(store.stratum_count()),
      whole_weights_(store.stratum_count()),
      hubs_(store.hub_count()) {
  for (std::size_t stratum = 0; stratum < per_sample_.size(); ++stratum) {
    const std::size_t count = store.sample_count(stratum);
    per_sample_[stratum] = count > 0 ? 1 / static_cast<double>(count) : 0;
  }
}

void Cover::Reset(std::span<const Node> seeds) {
  cells_.assign(store_.cells().begin(), store_.cells().end());
  std::fill(covered_.begin(), covered_.end(), 0);
  for (std::size_t component = 0; component < settled_.size(); ++component) {
    settled_[component] = cells_[store_.real_cell_count() + component].mask;
  }
  steps_ += cells_.size() / 2 + covered_.size();
  for (const Node seed : seeds) Add(seed);
  Settle();
}

inline void Cover::Close(std::uint32_t cell, std::uint32_t mask) {
  SampleStore::Cell& open = cells_[cell];
  covered_[open.stratum] += std::popcount(open.mask & mask);
  open.mask &= ~mask;
}

void Cover::Add(Node seed) {
  dense_open_.clear();
  for (const Bits& bits : store_.samples_of(seed)) Close(bits.index, bits.mask);
  for (const Bits& bits : store_.components_of(seed)) cells_[bits.index].mask &= ~bits.mask;
  for (const SampleStore::Sketch& sketch : store_.sketches_of(seed)) {
    for (std::size_t word = 0; word < sketch.worlds.size(); ++word)
      hubs_[sketch.hub].open[word] &= ~sketch.worlds[word];
  }
  steps_ += 2 * store_.samples_of(seed).size() + store_.components_of(seed).size();
}

void Cover::Settle() {
  dense_open_.clear();
  for (std::size_t component = 0; component < settled_.size(); ++component) {
    const std::uint32_t open = cells_[store_.real_cell_count() + component].mask;
    const std::uint32_t hit = std::exchange(settled_[component], open) & ~open;
    if (hit == 0) continue;
    for (const Bits& bits : store_.reached_by(component)) Close(bits.index, bits.mask & hit);
    steps_ += 2 * store_.reached_by(component).size();
  }
}

void Cover::SetWeights(std::span<const double> weights) {
  dense_weights_.clear();
  double total = kNotZero;
  for (const double weight : weights) total += std::abs(weight);
  weight_unit_ = total * 0x1p-62;
  const double per_unit = 1 / weight_unit_;
  for (std::size_t stratum = 0; stratum < per_sample_.size(); ++stratum) {
    weights_[stratum] = weights[stratum] * per_sample_[stratum];
    whole_weights_[stratum] = static_cast<std::int64_t>(weights_[stratum] * per_unit);
  }
  steps_ += per_sample_.size();
  WeighComponents();
}

void Cover::WeighComponents() {
  std::fill(hubs_.begin(), hubs_.end(), Hub{});
  for (std::size_t component = 0; component < settled_.size(); ++component) {
    if (settled_[component] == 0) continue;
    Hub& hub = hubs_[component % hubs_.size()];
    hub.weight += Gain(store_.reached_by(component));
    store_.AddToSketch(component, settled_[component], hub.open);
  }
  for (Hub& hub : hubs_) {
    int worlds = 0;
    for (const std::uint64_t word : hub.open) worlds += std::popcount(word);
    hub.weight /= std::max(worlds, 1);
  }
}

double Cover::ComponentGain(Node node) const {
  double gain = 0;
  for (const SampleStore::Sketch& sketch : store_.sketches_of(node)) {
    const Hub& hub = hubs_[sketch.hub];
    int worlds = 0;
    for (std::size_t word = 0; word < hub.open.size(); ++word)
      worlds += std::popcount(sketch.worlds[word] & hub.open[word]);
    gain += hub.weight * worlds;
  }
  return gain;
}

double Cover::Gain(std::span<const Bits> entries) {
  std::int64_t gain = 0;
#pragma GCC unroll 4
  for (const Bits& bits : entries) {
    const SampleStore::Cell& open = cells_[bits.index];
    gain += whole_weights_[open.stratum] * std::popcount(std::uint64_t{open.mask & bits.mask});
  }
  steps_ += entries.size() + 8;
  return static_cast<double>(gain) * weight_unit_;
}

double Cover::OwnGain(Node node) {
  const std::size_t width = store_.dense_width();
  if (width == 0) return Gain(store_.samples_of(node));
  const auto real = std::span(cells_).first(store_.real_cell_count());
  if (dense_open_.empty()) {
    dense_open_.resize(width);
    std::ranges::transform(real, dense_open_.begin(), &SampleStore::Cell::mask);
  }
  if (dense_weights_.empty()) {
    dense_weights_.resize(width);
    std::ranges::transform(real, dense_weights_.begin(), [&](const SampleStore::Cell& cell) {
      return static_cast<float>(whole_weights_[cell.stratum]);
    });
  }
  steps_ += store_.samples_of(node).size() + 8;
  return weight_unit_ *
         WeighShared(store_.dense_samples_of(node), dense_open_.data(), dense_weights_.data());
}

double Cover::OwnGainBound(Node node) const {
  double bound = 0;
  for (const SampleStore::Total& total : store_.totals_of(node)) {
    bound += weights_[total.stratum] * total.count;
  }
  return bound;
}

std::vector<double> Cover::Losses(std::span<const Node> seeds) {
  struct Counts {
    std::uint32_t once = 0;
    std::uint32_t twice = 0;
  };
  std::vector<Counts> counts(cells_.size());
  const auto count = [&](std::span<const Bits> entries) {
    for (const Bits& bits : entries) {
      counts[bits.index].twice |= counts[bits.index].once & bits.mask;
      counts[bits.index].once |= bits.mask;
    }
    steps_ += 3 * entries.size();
  };
  for (const Node seed : seeds) {
    count(store_.samples_of(seed));
    count(store_.components_of(seed));
  }

  // A world that one seed alone opens is worth the samples behind it that are nobody's own.
  std::vector<double> weights = weights_;
  weights.resize(weights.size() + settled_.size());
  for (std::size_t component = 0; component < settled_.size(); ++component) {
    const Counts worlds = counts[store_.real_cell_count() + component];
    const std::uint32_t alone = worlds.once & ~worlds.twice;
    double worth = 0;
    for (const Bits& bits : store_.reached_by(component)) {
      Counts& samples = counts[bits.index];
      worth +=
          weights[cells_[bits.index].stratum] * std::popcount(bits.mask & alone & ~samples.once);
      samples.twice |= bits.mask & worlds.once;
    }
    weights[per_sample_.size() + component] = alone != 0 ? worth / std::popcount(alone) : 0;
    steps_ += 2 * store_.reached_by(component).size();
  }

  std::vector<double> losses;
  for (const Node seed : seeds) {
    double loss = 0;
    for (const auto entries : {store_.samples_of(seed), store_.components_of(seed)}) {
      for (const Bits& bits : entries) {
        loss += weights[cells_[bits.index].stratum] *
                std::popcount(bits.mask & ~counts[bits.index].twice);
      }
    }
    losses.push_back(loss);
  }
  steps_ += cells_.size();
  return losses;
}

}  // namespace fairseed
