// Reverse-reachable sets, kept by node so that any weighting of the strata can be scored on them.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "lib/base/rows.h"
#include "lib/base/run.h"
#include "lib/network/network.h"

namespace fairseed {

// Samples come in cells of up to 32 from one stratum, with a bit for each.
inline constexpr std::size_t kCellSize = 32;

// Some of the bits of one cell; `index` is that cell, or the node that they belong to.
struct Bits {
  std::uint32_t index;
  std::uint32_t mask;
};

// The members of the cells `first`, `first + stride` and so on.
struct CellBatch {
  std::size_t first = 0;
  std::size_t stride = 1;
  Rows<Bits> members = {};
  Work work = 0;

  void Carry(Parcel& parcel) { parcel(first, stride, members, work); }
};

// What a sampler produces. A sample is covered when a seed is among its own members, or among the
// ancestors of a component that reaches it. A component stands for one hub in 32 worlds; its bits
// are worlds, it counts as a cell after the real ones, and its members are the hub's ancestors.
struct SampledCells {
  std::vector<std::uint32_t> strata;         // By real cell, ascending.
  std::vector<std::uint32_t> masks;          // By cell: the bits in use.
  std::vector<std::span<const Bits>> nodes;  // By cell: its members, within `batches`.
  std::vector<CellBatch> batches;
  std::vector<std::vector<Bits>> reached;  // By component: the real cells that it reaches.
  std::size_t hub_count = 0;               // Component c is of hub c mod hub_count.
  Work work = 0;
};

class SampleStore {
 public:
  // A node is a member of `count` samples of a stratum.
  struct Total {
    std::uint32_t stratum;
    std::uint32_t count;
  };

  struct Cell {
    std::uint32_t mask;
    std::uint32_t stratum;  // For a component, the stratum count plus its own number.
  };

  // Whether a node is an ancestor of a hub, in the worlds of that hub's first components. They are
  // enough to estimate gains, and much quicker than all.
  static constexpr std::size_t kSketchWords = 16;
  using SketchBits = std::array<std::uint64_t, kSketchWords>;
  struct Sketch {
    std::size_t hub;
    SketchBits worlds;
  };

  // Returns null when the run was stopped.
  static std::unique_ptr<SampleStore> Index(SampledCells sampled, Node node_count,
                                            std::size_t stratum_count, Run& run);

  Node node_count() const { return static_cast<Node>(component_starts_.size()); }
  std::size_t stratum_count() const { return sample_counts_.size(); }
  std::size_t sample_count(std::size_t stratum) const { return sample_counts_[stratum]; }

  // The real cells, then the components.
  std::span<const Cell> cells() const { return cells_; }
  std::size_t real_cell_count() const { return cells_.size() - reached_.size(); }
  std::size_t component_count() const { return reached_.size(); }

  // The samples that a node is itself a member of, by ascending cell.
  std::span<const Bits> samples_of(Node node) const {
    return {bits_.get() + starts_[node], bits_.get() + component_starts_[node]};
  }
  // Where nodes are members of many of the cells: the same as a mask for each real cell, and some
  // zeros. Else `dense_width` is 0.
  std::size_t dense_width() const { return dense_width_; }
  std::span<const std::uint32_t> dense_samples_of(Node node) const {
    return std::span(dense_).subspan(node * dense_width_, dense_width_);
  }
  // The components that a node is an ancestor of.
  std::span<const Bits> components_of(Node node) const {
    return {bits_.get() + component_starts_[node], bits_.get() + starts_[node + 1]};
  }
  std::span<const Bits> reached_by(std::size_t component) const { return reached_[component]; }

  std::size_t hub_count() const { return hub_count_; }
  // For the hubs that the node is ever an ancestor of there.
  std::span<const Sketch> sketches_of(Node node) const {
    if (hub_count_ == 0) return {};
    return parts_[node / kNodesInPart].sketches[node % kNodesInPart];
  }
  // Adds a component's worlds to its hub's bits, if a sketch has room for them.
  void AddToSketch(std::size_t component, std::uint32_t worlds, SketchBits& bits) const {
    const std::size_t slice = component / hub_count_;
    if (slice < 2 * kSketchWords)
      bits[slice / 2] |= std::uint64_t{worlds} << (slice % 2 * kCellSize);
  }

  // samples_of(node), counted by stratum.
  std::span<const Total> totals_of(Node node) const {
    return parts_[node / kNodesInPart].totals[node % kNodesInPart];
  }

  // What it took to make, at its peak.
  Work work() const { return work_; }
  std::size_t peak_bytes() const { return peak_bytes_; }

 private:
  static constexpr std::size_t kNodesInPart = 256;

  struct Part {
    Rows<Total> totals;
    Rows<Sketch> sketches;
  };

  bool File(const SampledCells& sampled, Run& run);
  bool Summarize(Run& run);
  void AddTotals(Node node, Rows<Total>& totals) const;
  void AddSketches(Node node, Rows<Sketch>& sketches) const;

  std::vector<Cell> cells_;
  std::vector<std::size_t> sample_counts_;
  std::unique_ptr<Bits[]> bits_;  // NOLINT(*-avoid-c-arrays): first written by parallel tasks.
  std::vector<std::size_t> starts_;
  std::vector<std::size_t> component_starts_;
  std::vector<std::vector<Bits>> reached_;
  std::size_t hub_count_ = 0;
  std::vector<Part> parts_;
  std::size_t dense_width_ = 0;
  std::vector<std::uint32_t> dense_;
  Work work_ = 0;
  std::size_t peak_bytes_ = 0;
};

}  // namespace fairseed
