// Arithmetic on the samples of a store's cells, rounded alike at every vector width.
#pragma once

#include <array>
#include <span>

#include "lib/coverage/sample_store.h"

namespace fairseed {

struct alignas(64) CellFloats {
  std::array<float, kCellSize> lanes;

  static CellFloats All(float value) {
    CellFloats all{};
    all.lanes.fill(value);
    return all;
  }

  float Sum() const;
};

// Products stop here, and weights should, because subnormal numbers are slow.
inline constexpr float kTinyFloat = 1e-18F;

// Multiplies the marked samples of each entry's cell by the same lanes of `factors`.
void MultiplyMarked(std::span<const Bits> entries, const CellFloats& factors, CellFloats* cells);

// By lane: the sum of the marked samples of each entry's cell, times that cell's weight.
CellFloats SumMarked(std::span<const Bits> entries, const CellFloats* cells, const float* weights);

// Rows with an item for every cell are padded to a multiple of this.
inline constexpr std::size_t kCellsInStride = 16;

// The sum over cells of the samples in both `masks` and `open`, times `weights`.
float WeighShared(std::span<const std::uint32_t> masks, const std::uint32_t* open,
                  const float* weights);

}  // namespace fairseed
