#include "lib/coverage/cell_arithmetic.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lib/coverage/cell_arithmetic.cc"
#include "hwy/foreach_target.h"
#include "hwy/highway.h"

HWY_BEFORE_NAMESPACE();
namespace fairseed::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Floats = hn::CappedTag<float, kCellSize / 2>;
constexpr std::size_t kLookAhead = 8;

alignas(64) constexpr std::array<std::uint32_t, kCellSize> kLaneBits = [] {
  std::array<std::uint32_t, kCellSize> bits{};
  for (std::size_t lane = 0; lane < kCellSize; ++lane) bits[lane] = std::uint32_t{1} << lane;
  return bits;
}();

HWY_INLINE auto Marked(std::uint32_t mask, std::size_t lane) {
  const hn::RebindToUnsigned<Floats> d;
  return hn::RebindMask(Floats(), hn::TestBit(hn::Set(d, mask), hn::Load(d, &kLaneBits[lane])));
}

HWY_INLINE void PrefetchAhead(std::span<const Bits> entries, std::size_t i,
                              const CellFloats* cells) {
  if (i + kLookAhead >= entries.size()) return;
  const CellFloats& cell = cells[entries[i + kLookAhead].index];
  __builtin_prefetch(cell.lanes.data());
  __builtin_prefetch(&cell.lanes[kCellSize / 2]);
}

void MultiplyMarkedKernel(std::span<const Bits> entries, const CellFloats& factors,
                          CellFloats* cells) {
  const Floats d;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    PrefetchAhead(entries, i, cells);
    const Bits bits = entries[i];
    float* cell = cells[bits.index].lanes.data();
    for (std::size_t lane = 0; lane < kCellSize; lane += hn::Lanes(d)) {
      const auto old = hn::Load(d, cell + lane);
      const auto product =
          hn::Max(hn::Mul(old, hn::Load(d, &factors.lanes[lane])), hn::Set(d, kTinyFloat));
      hn::Store(hn::IfThenElse(Marked(bits.mask, lane), product, old), d, cell + lane);
    }
  }
}

void SumMarkedKernel(std::span<const Bits> entries, const CellFloats* cells, const float* weights,
                     CellFloats* HWY_RESTRICT sums) {
  const Floats d;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    PrefetchAhead(entries, i, cells);
    const Bits bits = entries[i];
    const auto weight = hn::Set(d, weights[bits.index]);
    for (std::size_t lane = 0; lane < kCellSize; lane += hn::Lanes(d)) {
      const auto term = hn::IfThenElseZero(
          Marked(bits.mask, lane), hn::Mul(weight, hn::Load(d, &cells[bits.index].lanes[lane])));
      hn::Store(hn::Add(hn::Load(d, &sums->lanes[lane]), term), d, &sums->lanes[lane]);
    }
  }
}

// `sums` has one for each place in a stride.
void WeighSharedKernel(std::span<const std::uint32_t> masks, const std::uint32_t* open,
                       const float* weights, float* sums) {
  const hn::CappedTag<float, kCellsInStride> d;
  const hn::RebindToUnsigned<decltype(d)> bits;
  const hn::RebindToSigned<decltype(d)> whole;
  for (std::size_t lane = 0; lane < kCellsInStride; lane += hn::Lanes(d)) {
    auto sum = hn::Zero(d);
    for (std::size_t cell = lane; cell < masks.size(); cell += kCellsInStride) {
      const auto both = hn::And(hn::LoadU(bits, &masks[cell]), hn::LoadU(bits, open + cell));
      const auto counts = hn::ConvertTo(d, hn::BitCast(whole, hn::PopulationCount(both)));
      sum = hn::Add(sum, hn::Mul(counts, hn::LoadU(d, weights + cell)));
    }
    hn::StoreU(sum, d, sums + lane);
  }
}

}  // namespace fairseed::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fairseed {

HWY_EXPORT(MultiplyMarkedKernel);
HWY_EXPORT(SumMarkedKernel);
HWY_EXPORT(WeighSharedKernel);

float CellFloats::Sum() const {
  std::array<float, kCellSize / 4> parts{};
  for (std::size_t i = 0; i < parts.size(); ++i) {
    parts[i] = (lanes[i] + lanes[i + 8]) + (lanes[i + 16] + lanes[i + 24]);
  }
  return ((parts[0] + parts[4]) + (parts[1] + parts[5])) +
         ((parts[2] + parts[6]) + (parts[3] + parts[7]));
}

void MultiplyMarked(std::span<const Bits> entries, const CellFloats& factors, CellFloats* cells) {
  HWY_DYNAMIC_DISPATCH(MultiplyMarkedKernel)(entries, factors, cells);
}

CellFloats SumMarked(std::span<const Bits> entries, const CellFloats* cells, const float* weights) {
  CellFloats sums{};
  HWY_DYNAMIC_DISPATCH(SumMarkedKernel)(entries, cells, weights, &sums);
  return sums;
}

float WeighShared(std::span<const std::uint32_t> masks, const std::uint32_t* open,
                  const float* weights) {
  CellFloats sums{};
  HWY_DYNAMIC_DISPATCH(WeighSharedKernel)(masks, open, weights, sums.lanes.data());
  return sums.Sum();
}

}  // namespace fairseed
#endif
