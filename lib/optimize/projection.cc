#include "lib/optimize/projection.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <vector>

#include "lib/base/numbers.h"
#include "lib/optimize/dense.h"

namespace fairseed {

double ProjectChances(std::span<double> point, double total, std::span<const double> rates,
                      double shift) {
  constexpr int kMostTries = 200;  // Enough to bisect any bracket.
  const std::vector<double> even(rates.empty() ? point.size() : 0, 1);
  if (rates.empty()) rates = even;
  // The sum is piecewise linear in the shift: Newton's method, kept inside a bracket.
  double low = -kInfinity;
  double high = kInfinity;
  for (int tries = 0; tries < kMostTries && !point.empty(); ++tries) {
    const auto [sum, moving] = SumShifted(point, rates, shift);
    const double excess = sum - total;
    if (std::abs(excess) <= kLastDigits * total) break;
    (excess > 0 ? low : high) = shift;
    const double guess = moving > 0 ? shift + excess / moving : low;
    if (guess > low && guess < high) {
      shift = guess;
      continue;
    }
    if (std::isinf(high - low)) {
      double least = kInfinity;
      double most = -kInfinity;
      for (std::size_t i = 0; i < point.size(); ++i) {
        least = std::min(least, (point[i] - 1) / rates[i]);
        most = std::max(most, point[i] / rates[i]);
      }
      low = std::max(low, least);
      high = std::min(high, most);
    }
    shift = (low + high) / 2;
  }
  Shift(point, rates, shift);
  return shift;
}

void RepairChances(std::span<double> chances, double total) {
  std::vector<double> kept;
  std::ranges::copy_if(chances, std::back_inserter(kept),
                       [](double x) { return x > kRoundingError; });
  if (static_cast<double>(kept.size()) < total) {
    ProjectChances(chances, total);
    return;
  }
  ProjectChances(kept, total);
  auto next = kept.begin();
  for (double& chance : chances) chance = chance > kRoundingError ? *next++ : 0;
}

}  // namespace fairseed
