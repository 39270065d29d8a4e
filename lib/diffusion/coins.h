// Flips many biased coins 512 times each, at a few vector operations a coin.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "lib/base/random.h"
#include "lib/diffusion/lanes.h"

namespace fairseed {

// A flip is the OR of two: one for the leading binary digits of the probability, made from that
// many random words, and a rare one for the remainder, found by skipping.
class Coins {
 public:
  static constexpr int kDigits = 11;

  explicit Coins(std::span<const double> probabilities);

  // Fills `flips` for the coins from `first` on. The result does not depend on the vector width.
  void Flip(std::size_t first, std::span<Lanes> flips, Rng rng) const;

 private:
  std::vector<std::uint16_t> leading_;
  std::vector<float> remainder_hazards_;
};

}  // namespace fairseed
