#include "lib/certificate/intervals.h"

#include <algorithm>
#include <cmath>

#include "lib/base/invariant.h"
#include "lib/base/numbers.h"

namespace fairseed {
namespace {

constexpr int kBitsInDouble = 60;  // And a few to spare.

double RelativeEntropy(double mean, double other) {
  const auto term = [](double a, double b) { return a > 0 ? a * std::log(a / b) : 0; };
  return term(mean, other) + term(1 - mean, 1 - other);
}

}  // namespace

void MeanInterval::Add(const Moments& round, const Bet& bet) {
  const double centre = bet.centre;
  FAIRSEED_INVARIANT(centre > 0 && centre < 1);
  FAIRSEED_INVARIANT(round.sum >= 0 && !FallsShort(round.count, round.sum));
  const double deviations =
      std::max(0.0, round.squares - 2 * centre * round.sum + round.count * centre * centre);
  // `reach` is how far a sample can fall on the wrong side of the centre.
  const auto add = [&](Side& side, double reach, double stake) {
    FAIRSEED_INVARIANT(stake >= 0 && stake < 1);
    side.weight += stake / reach * round.count;
    side.weighted_sum += stake / reach * round.sum;
    side.penalty += (-std::log1p(-stake) - stake) * deviations / (reach * reach);
  };
  add(lower_, centre, bet.lower_stake);
  add(upper_, 1 - centre, bet.upper_stake);
  moments_ += round;
}

double MeanInterval::LowerAt(double log_odds) const {
  if (lower_.weight <= 0) return 0;
  return std::clamp((lower_.weighted_sum - lower_.penalty - log_odds) / lower_.weight, 0.0, mean());
}

double MeanInterval::upper() const {
  if (upper_.weight <= 0) return 1;
  return std::clamp((upper_.weighted_sum + upper_.penalty + log_odds_) / upper_.weight,
                    std::min(mean(), 1.0), 1.0);
}

double QuickChernoffUpper(double mean, double count, double log_odds) {
  // The relative entropy is at least d^2 / (2 max(mean, other)), also for the complements.
  const double room = log_odds / count;
  return std::min({1.0, mean + room + std::sqrt(room * room + 2 * room * mean),
                   mean + std::sqrt(2 * room * std::max(0.0, 1 - mean))});
}

double QuickChernoffLower(double mean, double count, double log_odds) {
  return std::min(mean, 1 - QuickChernoffUpper(1 - mean, count, log_odds));
}

double ChernoffUpper(double mean, double count, double log_odds) {
  double low = mean;
  double high = 1;
  for (int step = 0; step < kBitsInDouble && count > 0; ++step) {
    const double middle = (low + high) / 2;
    (count * RelativeEntropy(mean, middle) < log_odds ? low : high) = middle;
  }
  return high;
}

double ChernoffLower(double mean, double count, double log_odds) {
  return 1 - ChernoffUpper(1 - mean, count, log_odds);
}

}  // namespace fairseed
