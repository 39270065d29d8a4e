#include "lib/coverage/sample_store.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "lib/base/transpose.h"
#include "lib/coverage/cell_arithmetic.h"
#include "lib/plan/tasks.h"

namespace fairseed {
namespace {

// Measured. Filing an entry waits for memory once the nodes' lists outgrow the cache.
constexpr Node kListsInCache = 100'000;
constexpr Work kNearFilingWork = 10;
constexpr Work kFarFilingWork = 25;
constexpr double kEntriesInShard = 1e5;
// A vector takes this many cells in the time of one entry.
constexpr std::size_t kCellsOverDense = 4;
constexpr std::size_t kPeakBytesForCell = 80;

}  // namespace

std::unique_ptr<SampleStore> SampleStore::Index(SampledCells sampled, Node node_count,
                                                std::size_t stratum_count, Run& run) {
  auto store = std::make_unique<SampleStore>();
  store->sample_counts_.resize(stratum_count);
  store->cells_.reserve(sampled.masks.size());
  for (std::size_t cell = 0; cell < sampled.masks.size(); ++cell) {
    const bool real = cell < sampled.strata.size();
    const std::size_t stratum =
        real ? sampled.strata[cell] : stratum_count + cell - sampled.strata.size();
    store->cells_.push_back({sampled.masks[cell], static_cast<std::uint32_t>(stratum)});
    if (real) store->sample_counts_[stratum] += std::popcount(sampled.masks[cell]);
  }
  store->reached_ = std::move(sampled.reached);
  store->hub_count_ = sampled.hub_count;
  store->component_starts_.resize(node_count);
  if (!store->File(sampled, run)) return nullptr;

  const std::size_t entries = store->starts_.back();
  store->work_ = sampled.work + (node_count > kListsInCache ? kFarFilingWork : kNearFilingWork) *
                                    static_cast<double>(entries);
  store->peak_bytes_ = (2 * sizeof(Bits) + sizeof(std::uint16_t)) * entries +
                       kPeakBytesForCell * store->cells_.size();
  sampled = {};
  return store->Summarize(run) ? std::move(store) : nullptr;
}

bool SampleStore::File(const SampledCells& sampled, Run& run) {
  // Shards of consecutive cells with about equally many members.
  std::size_t total = 0;
  for (const CellBatch& batch : sampled.batches) total += batch.members.items.size();
  const std::size_t shards = task_count::For(static_cast<double>(total), kEntriesInShard);
  std::vector<std::uint32_t> edges = {0};
  for (std::size_t cell = 0, passed = 0; cell < cells_.size(); ++cell) {
    if (passed * shards > total * edges.size()) edges.push_back(static_cast<std::uint32_t>(cell));
    passed += sampled.nodes[cell].size();
  }
  edges.push_back(static_cast<std::uint32_t>(cells_.size()));

  const auto for_each_member = [&](std::size_t shard, const auto& emit) {
    for (std::uint32_t cell = edges[shard]; cell < edges[shard + 1]; ++cell) {
      for (const Bits& member : sampled.nodes[cell]) emit(member.index, Bits{cell, member.mask});
    }
  };
  const auto allocate = [this](std::size_t count) {
    bits_ = std::make_unique_for_overwrite<Bits[]>(count);  // NOLINT(*-avoid-c-arrays)
    return bits_.get();
  };
  auto starts = Transpose<Bits>(node_count(), edges.size() - 1, for_each_member, allocate, run);
  if (!starts) return false;
  starts_ = *std::move(starts);
  return true;
}

void SampleStore::AddTotals(Node node, Rows<Total>& totals) const {
  for (const Bits& bits : samples_of(node)) {
    const std::uint32_t stratum = cells_[bits.index].stratum;
    if (totals.items.size() == totals.starts.back() || totals.items.back().stratum != stratum) {
      totals.items.push_back({stratum, 0});
    }
    totals.items.back().count += std::popcount(bits.mask);
  }
  totals.EndRow();
}

void SampleStore::AddSketches(Node node, Rows<Sketch>& sketches) const {
  const std::size_t first = sketches.items.size();
  for (std::size_t hub = 0; hub < hub_count_; ++hub) sketches.items.push_back({hub, {}});
  for (const Bits& bits : components_of(node)) {
    const std::size_t component = bits.index - real_cell_count();
    AddToSketch(component, bits.mask, sketches.items[first + component % hub_count_].worlds);
  }
  const auto empty = [](const Sketch& sketch) { return sketch.worlds == SketchBits{}; };
  sketches.items.erase(std::remove_if(sketches.items.begin() + static_cast<std::ptrdiff_t>(first),
                                      sketches.items.end(), empty),
                       sketches.items.end());
  sketches.EndRow();
}

bool SampleStore::Summarize(Run& run) {
  const std::size_t width =
      (real_cell_count() + kCellsInStride - 1) / kCellsInStride * kCellsInStride;
  if (width * node_count() < kCellsOverDense * starts_.back()) dense_width_ = width;
  dense_.resize(dense_width_ * node_count());
  peak_bytes_ += sizeof(std::uint32_t) * dense_.size();
  parts_.resize((node_count() + kNodesInPart - 1) / kNodesInPart);
  run.ForEach(parts_.size(), [&](std::size_t index) {
    if (run.Stopped()) return;
    Part part;
    const std::size_t end = std::min<std::size_t>((index + 1) * kNodesInPart, node_count());
    for (auto node = static_cast<Node>(index * kNodesInPart); node < end; ++node) {
      std::size_t own_end = starts_[node + 1];
      while (own_end > starts_[node] && bits_[own_end - 1].index >= real_cell_count()) --own_end;
      component_starts_[node] = own_end;
      AddTotals(node, part.totals);
      if (dense_width_ > 0) {
        for (const Bits& bits : samples_of(node))
          dense_[node * dense_width_ + bits.index] = bits.mask;
      }
      if (hub_count_ > 0) AddSketches(node, part.sketches);
    }
    parts_[index] = part;  // A copy has no spare capacity.
  });
  return !run.Stopped();
}

}  // namespace fairseed
