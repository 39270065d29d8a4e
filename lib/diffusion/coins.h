// Flips many biased coins 512 times each, at a few vector operations a coin.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "lib/base/random.h"
#include "lib/diffusion/lanes.h"

namespace fairseed {

// A flip is first made for the probability rounded to kDigits binary digits, from that many random
// words. Rare corrections, found by skipping, then make up for the rounding.
class Coins {
 public:
  static constexpr int kDigits = 11;

  // `twins`, if given, has each coin's twin, or else the coin itself. Twins share their random
  // words, so they are independent of all coins but each other.
  explicit Coins(std::span<const double> probabilities, std::span<const std::uint32_t> twins = {});

  std::size_t part_count() const { return most_hazards_.size(); }

  // Fills one part's coins among `flips`, which has them all. The result does not depend on the
  // vector width.
  void Flip(std::size_t part, std::span<Lanes> flips, Rng rng) const;

  struct Coin {
    std::uint32_t place;
    std::uint32_t changes;  // Where each of the rounded digits differs from the next.
    float hazard;           // Of a correction: to heads if above 0, and to tails if below.
  };

 private:
  std::vector<Coin> coins_;          // Twins side by side. A lone coin stands twice.
  std::vector<float> most_hazards_;  // By part.
};

}  // namespace fairseed
