// Vector arithmetic whose rounding is the same at every vector width.
#pragma once

#include <cstddef>
#include <span>

namespace fairseed {

// The lengths of the next two must be multiples of this.
inline constexpr std::size_t kDenseBlock = 32;

float Dot(const float* a, const float* b, std::size_t length);

// sum += factor * a
void AddScaled(float factor, const float* a, float* sum, std::size_t length);

inline constexpr std::size_t kShiftBlock = 8;  // The partial sums of the next.

// Over point[i] - rates[i] * shift: its sum when kept within [0, 1], and the sum of the rates at
// which it is within.
struct Shifted {
  double sum = 0;
  double moving = 0;
};
Shifted SumShifted(std::span<const double> point, std::span<const double> rates, double shift);

// Moves the point there.
void Shift(std::span<double> point, std::span<const double> rates, double shift);

}  // namespace fairseed
