#include "lib/optimize/dense.h"

#include <algorithm>
#include <array>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lib/optimize/dense.cc"
#include "hwy/foreach_target.h"
#include "hwy/highway.h"

HWY_BEFORE_NAMESPACE();
namespace fairseed::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

constexpr std::size_t kHalf = kDenseBlock / 2;

// Position i always goes to partial sum i mod 32.
float DotKernel(const float* a, const float* b, std::size_t length) {
  const hn::CappedTag<float, kHalf> d;
  std::array<float, kHalf> sums{};
  for (std::size_t lane = 0; lane < kHalf; lane += hn::Lanes(d)) {
    auto low = hn::Zero(d);
    auto high = hn::Zero(d);
    for (std::size_t i = lane; i < length; i += kDenseBlock) {
      low = hn::Add(low, hn::Mul(hn::LoadU(d, a + i), hn::LoadU(d, b + i)));
      high = hn::Add(high, hn::Mul(hn::LoadU(d, a + i + kHalf), hn::LoadU(d, b + i + kHalf)));
    }
    hn::StoreU(hn::Add(low, high), d, &sums[lane]);
  }
  return std::accumulate(sums.begin(), sums.end(), 0.0F);
}

void AddScaledKernel(float factor, const float* a, float* sum, std::size_t length) {
  const hn::CappedTag<float, kHalf> d;
  for (std::size_t i = 0; i < length; i += hn::Lanes(d)) {
    hn::StoreU(hn::Add(hn::LoadU(d, sum + i), hn::Mul(hn::Set(d, factor), hn::LoadU(d, a + i))), d,
               sum + i);
  }
}

// Position i always goes to partial sum i mod 8.
Shifted SumShiftedKernel(const double* point, const double* rates, double shift,
                         std::size_t length) {
  const hn::CappedTag<double, kShiftBlock> d;
  std::array<double, kShiftBlock> sums{};
  std::array<double, kShiftBlock> movings{};
  for (std::size_t lane = 0; lane < kShiftBlock; lane += hn::Lanes(d)) {
    auto sum = hn::Zero(d);
    auto moving = hn::Zero(d);
    for (std::size_t i = lane; i < length; i += kShiftBlock) {
      const auto rate = hn::LoadU(d, rates + i);
      const auto moved = hn::Sub(hn::LoadU(d, point + i), hn::Mul(rate, hn::Set(d, shift)));
      const auto kept = hn::Min(hn::Max(moved, hn::Zero(d)), hn::Set(d, 1));
      sum = hn::Add(sum, kept);
      moving = hn::Add(moving, hn::IfThenElseZero(hn::Eq(moved, kept), rate));
    }
    hn::StoreU(sum, d, &sums[lane]);
    hn::StoreU(moving, d, &movings[lane]);
  }
  return {std::accumulate(sums.begin(), sums.end(), 0.0),
          std::accumulate(movings.begin(), movings.end(), 0.0)};
}

void ShiftKernel(double* point, const double* rates, double shift, std::size_t length) {
  const hn::CappedTag<double, kShiftBlock> d;
  for (std::size_t i = 0; i < length; i += hn::Lanes(d)) {
    const auto moved =
        hn::Sub(hn::LoadU(d, point + i), hn::Mul(hn::LoadU(d, rates + i), hn::Set(d, shift)));
    hn::StoreU(hn::Min(hn::IfThenElseZero(hn::Gt(moved, hn::Zero(d)), moved), hn::Set(d, 1)), d,
               point + i);
  }
}

}  // namespace fairseed::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fairseed {

HWY_EXPORT(DotKernel);
HWY_EXPORT(AddScaledKernel);
HWY_EXPORT(SumShiftedKernel);
HWY_EXPORT(ShiftKernel);

float Dot(const float* a, const float* b, std::size_t length) {
  return HWY_DYNAMIC_DISPATCH(DotKernel)(a, b, length);
}

void AddScaled(float factor, const float* a, float* sum, std::size_t length) {
  HWY_DYNAMIC_DISPATCH(AddScaledKernel)(factor, a, sum, length);
}

Shifted SumShifted(std::span<const double> point, std::span<const double> rates, double shift) {
  const std::size_t whole = point.size() - point.size() % kShiftBlock;
  Shifted all = HWY_DYNAMIC_DISPATCH(SumShiftedKernel)(point.data(), rates.data(), shift, whole);
  for (std::size_t i = whole; i < point.size(); ++i) {
    const double moved = point[i] - rates[i] * shift;
    all.sum += std::clamp(moved, 0.0, 1.0);
    if (moved >= 0 && moved <= 1) all.moving += rates[i];
  }
  return all;
}

void Shift(std::span<double> point, std::span<const double> rates, double shift) {
  const std::size_t whole = point.size() - point.size() % kShiftBlock;
  HWY_DYNAMIC_DISPATCH(ShiftKernel)(point.data(), rates.data(), shift, whole);
  for (std::size_t i = whole; i < point.size(); ++i)
    point[i] = std::clamp(point[i] - rates[i] * shift, 0.0, 1.0);
}

}  // namespace fairseed
#endif
