#include "lib/coverage/product_cover.h"

#include <algorithm>
#include <cmath>

#include "lib/plan/tasks.h"

namespace fairseed {
namespace {

// A sure seed keeps this chance of not being one, so that slopes can divide it out again.
constexpr float kLeastMiss = 1e-7F;
constexpr Work kWorkPerEntry = 3;
constexpr std::size_t kCellsInShard = 4096;
constexpr Work kWorkInBatch = 3e5;       // Less is not worth a thread.
constexpr std::size_t kCellsInSum = 64;  // Floats add up no more than this many precisely.

std::span<const Bits> Within(std::span<const Bits> entries, std::uint32_t begin,
                             std::uint32_t end) {
  return {std::ranges::lower_bound(entries, begin, {}, &Bits::index),
          std::ranges::lower_bound(entries, end, {}, &Bits::index)};
}

Work WorkOf(const SampleStore& store, Node node) {
  return kWorkPerEntry *
         static_cast<double>(store.samples_of(node).size() + store.components_of(node).size() + 16);
}

}  // namespace

ProductCover::ProductCover(const SampleStore& store, const Budget& budget, Run& run)
    : store_(store),
      budget_(budget),
      run_(run),
      misses_(budget.choices.size()),
      samples_(store.cells().size()),
      cell_weights_(store.cells().size(), 1) {
  cells_of_ = GatherRows<Bits>(store.stratum_count(), [&](const auto& emit) {
    for (std::uint32_t cell = 0; cell < store.real_cell_count(); ++cell) {
      emit(store.cells()[cell].stratum, {cell, store.cells()[cell].mask});
    }
  });
  for (std::size_t component = 0; component < store.component_count(); ++component) {
    component_work_ += kWorkPerEntry * static_cast<double>(store.reached_by(component).size());
  }
}

void ProductCover::Share(std::size_t count, Work work,
                         const std::function<void(std::size_t)>& task) {
  work_ += work;
  const Slices batches = Slices::Into(count, static_cast<std::size_t>(1 + work / kWorkInBatch));
  run_.ForEach(batches.size(), [&](std::size_t batch) {
    if (!run_.Stopped()) batches.Visit(batch, task);
  });
}

void ProductCover::MissShard(std::uint32_t begin, std::uint32_t end,
                             std::span<const std::size_t> support) {
  std::fill(samples_.begin() + begin, samples_.begin() + end, CellFloats::All(1));
  const bool real = begin < store_.real_cell_count();
  const auto multiply = [&](Node node, float miss) {
    MultiplyMarked(real ? Within(store_.samples_of(node), begin, end) : store_.components_of(node),
                   CellFloats::All(miss), samples_.data());
  };
  for (const Node node : budget_.included) multiply(node, 0);
  for (const std::size_t choice : support) multiply(budget_.choices[choice], misses_[choice]);
  for (std::size_t component = 0; real && component < store_.component_count(); ++component) {
    MultiplyMarked(Within(store_.reached_by(component), begin, end),
                   samples_[store_.real_cell_count() + component], samples_.data());
  }
}

std::vector<double> ProductCover::MoveTo(std::span<const double> chances) {
  std::vector<std::size_t> support;
  Work work = component_work_;
  for (std::size_t choice = 0; choice < chances.size(); ++choice) {
    misses_[choice] = std::max(static_cast<float>(1 - chances[choice]), kLeastMiss);
    if (chances[choice] == 0) continue;
    support.push_back(choice);
    work += WorkOf(store_, budget_.choices[choice]);
  }
  const std::size_t cells = store_.real_cell_count();
  if (store_.component_count() > 0) MissShard(cells, samples_.size(), support);
  const std::size_t shards =
      std::min((cells + kCellsInShard - 1) / kCellsInShard, task_count::kMost);
  Share(shards, work, [&](std::size_t shard) {
    MissShard(shard * cells / shards, (shard + 1) * cells / shards, support);
  });

  std::fill(cell_weights_.begin(), cell_weights_.end(), 1);
  std::vector<double> coverage(store_.stratum_count());
  Share(coverage.size(), 3 * kWorkPerEntry * static_cast<double>(cells), [&](std::size_t stratum) {
    const std::span<const Bits> own = cells_of_[stratum];
    double missed = 0;
    for (std::size_t first = 0; first < own.size(); first += kCellsInSum) {
      missed += SumMarked(own.subspan(first, std::min(kCellsInSum, own.size() - first)),
                          samples_.data(), cell_weights_.data())
                    .Sum();
    }
    if (!own.empty()) {
      coverage[stratum] = 1 - missed / static_cast<double>(store_.sample_count(stratum));
    }
  });
  return coverage;
}

void ProductCover::Weigh(std::span<const double> weights) {
  for (std::size_t stratum = 0; stratum < weights.size(); ++stratum) {
    if (cells_of_[stratum].empty()) continue;
    const auto weight =
        static_cast<float>(weights[stratum] / static_cast<double>(store_.sample_count(stratum)));
    for (const Bits& cell : cells_of_[stratum]) {
      cell_weights_[cell.index] = weight < kTinyFloat ? 0 : weight;
    }
  }
}

std::vector<double> ProductCover::Slopes(std::span<const double> weights,
                                         std::span<const std::size_t> choices) {
  Weigh(weights);
  // A component's cell now holds, by world, the weight that is missed behind it.
  Share(store_.component_count(), component_work_, [&](std::size_t component) {
    samples_[store_.real_cell_count() + component] =
        SumMarked(store_.reached_by(component), samples_.data(), cell_weights_.data());
  });
  Work work = 0;
  for (const std::size_t choice : choices) work += WorkOf(store_, budget_.choices[choice]);
  std::vector<double> slopes(choices.size());
  Share(choices.size(), work, [&](std::size_t i) {
    const Node node = budget_.choices[choices[i]];
    for (const auto entries : {store_.samples_of(node), store_.components_of(node)}) {
      slopes[i] += SumMarked(entries, samples_.data(), cell_weights_.data()).Sum();
    }
    slopes[i] /= misses_[choices[i]];
  });
  return slopes;
}

std::vector<std::vector<ProductCover::Slope>> ProductCover::SlopesByStratum() {
  Weigh(std::vector<double>(store_.stratum_count(), 1));
  Work work = 0;
  for (const Node node : budget_.choices) {
    work += WorkOf(store_, node) + 15 * static_cast<double>(store_.totals_of(node).size());
  }
  std::vector<std::vector<Slope>> slopes(budget_.choices.size());
  Share(slopes.size(), work, [&](std::size_t choice) {
    const std::span<const Bits> entries = store_.samples_of(budget_.choices[choice]);
    slopes[choice].reserve(store_.totals_of(budget_.choices[choice]).size());
    for (auto first = entries.begin(); first != entries.end();) {
      const std::uint32_t stratum = store_.cells()[first->index].stratum;
      const std::uint32_t last_cell = cells_of_[stratum].back().index;
      const auto end = std::find_if(first, entries.end(),
                                    [&](const Bits& bits) { return bits.index > last_cell; });
      const float missed = SumMarked({first, end}, samples_.data(), cell_weights_.data()).Sum();
      slopes[choice].push_back({stratum, missed / misses_[choice]});
      first = end;
    }
  });
  return slopes;
}

}  // namespace fairseed
