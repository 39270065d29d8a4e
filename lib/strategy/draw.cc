#include "lib/strategy/draw.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace fairseed {

std::uint64_t SplitMix(std::uint64_t state, std::uint64_t index) {
  std::uint64_t z = state + (index + 1) * 0x9E3779B97F4A7C15;
  z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
  z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
  return z ^ (z >> 31);
}

Wheel::Wheel(std::span<const double> probabilities) : running_sums_(probabilities.size()) {
  std::partial_sum(probabilities.begin(), probabilities.end(), running_sums_.begin());
}

std::size_t Wheel::SetAt(double position) const {
  // A schedule's last position can round up to 1. Below 1 the product stays below the total.
  const double point = std::min(position, 1 - 0x1p-53) * running_sums_.back();
  return std::upper_bound(running_sums_.begin(), running_sums_.end(), point) -
         running_sums_.begin();
}

std::size_t Wheel::Draw(const DrawRandomness& random) const { return SetAt(random.Uniform(0)); }

std::vector<std::size_t> Wheel::Schedule(std::size_t rounds, const DrawRandomness& random) const {
  const double offset = random.Uniform(0);
  std::vector<std::size_t> sets(rounds);
  for (std::size_t round = 0; round < rounds; ++round) {
    sets[round] = SetAt((static_cast<double>(round) + offset) / static_cast<double>(rounds));
  }
  for (std::size_t round = 1; round < rounds; ++round) {
    const double other = random.Uniform(round) * static_cast<double>(round + 1);
    std::swap(sets[round], sets[static_cast<std::size_t>(other)]);
  }
  return sets;
}

std::vector<std::size_t> FlipCoins(std::span<const double> probabilities,
                                   const DrawRandomness& random) {
  std::vector<std::size_t> chosen;
  for (std::size_t i = 0; i < probabilities.size(); ++i) {
    if (random.Uniform(i) < probabilities[i]) chosen.push_back(i);
  }
  return chosen;
}

std::vector<std::size_t> RoundToExactSize(std::span<const double> probabilities,
                                          const DrawRandomness& random) {
  // One undecided position holds the chance left over so far, and duels each newcomer.
  std::vector<std::size_t> chosen;
  std::size_t holder = 0;
  double held = 0;
  for (std::size_t i = 0; i < probabilities.size(); ++i) {
    const double probability = probabilities[i];
    const double uniform = random.Uniform(i);
    held += probability;
    if (held < 1) {
      if (uniform * held < probability) holder = i;
    } else {
      const bool holder_wins = uniform * (2 - held) < 1 - probability;
      chosen.push_back(holder_wins ? std::exchange(holder, i) : i);
      held -= 1;
    }
  }
  if (held > 0.5) chosen.push_back(holder);  // The sum fell just short of a whole number.
  std::sort(chosen.begin(), chosen.end());
  return chosen;
}

}  // namespace fairseed
