// Draws: pure functions of (probabilities, rng_seed, number). docs/reproducibility.md states each
// one step by step, and stored solutions rely on that, so no operation here may ever change.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace fairseed {

// Output number `index`, counted from 0, of the SplitMix64 generator that starts at `state`.
std::uint64_t SplitMix(std::uint64_t state, std::uint64_t index);

// The random numbers of one draw.
class DrawRandomness {
 public:
  DrawRandomness(std::uint64_t rng_seed, std::uint64_t number)
      : state_(SplitMix(rng_seed, number)) {}

  // Uniform in [0, 1).
  double Uniform(std::uint64_t index) const {
    return static_cast<double>(SplitMix(state_, index) >> 11) * 0x1p-53;
  }

 private:
  std::uint64_t state_;
};

// Picks among a lottery's sets, by their position.
class Wheel {
 public:
  // None is negative, and their sum is near 1.
  explicit Wheel(std::span<const double> probabilities);

  std::size_t Draw(const DrawRandomness& random) const;

  // A set for each round. Each appears rounds * probability times, rounded up or down, and each
  // round alone follows the lottery.
  std::vector<std::size_t> Schedule(std::size_t rounds, const DrawRandomness& random) const;

 private:
  std::size_t SetAt(double position) const;

  std::vector<double> running_sums_;
};

// The positions whose coins come up, ascending.
std::vector<std::size_t> FlipCoins(std::span<const double> probabilities,
                                   const DrawRandomness& random);

// As many positions as the probabilities sum to, ascending, each with its probability. This is
// pivotal sampling, whose choices are negatively associated: no group is covered less than by
// coins.
std::vector<std::size_t> RoundToExactSize(std::span<const double> probabilities,
                                          const DrawRandomness& random);

}  // namespace fairseed
