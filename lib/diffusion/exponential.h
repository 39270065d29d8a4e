// Exponential variables, by the ziggurat method of Marsaglia and Tsang: most need no logarithm.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include "lib/base/random.h"

namespace fairseed {

// Layers of equal area cover the density. Layer i reaches out to edges[i], and lies wholly under
// the density up to edges[i + 1]. The lowest layer stands for the tail too.
struct Ziggurat {
  static constexpr std::size_t kLayers = 256;

  Ziggurat() noexcept;

  std::array<double, kLayers + 1> edges = {};
  std::array<double, kLayers + 1> heights = {};  // The density at each edge.
};

extern const Ziggurat kZiggurat;

// Finishes a draw whose point `x` is not surely under the density.
double ExponentialAtEdge(std::size_t layer, double x, Rng& rng);

// A standard exponential variable, at most 37.
inline double Exponential(Rng& rng) {
  const std::uint64_t bits = rng.Bits();
  const std::size_t layer = bits % Ziggurat::kLayers;
  const double x = Rng::UnitOf(bits) * kZiggurat.edges[layer];
  if (x < kZiggurat.edges[layer + 1]) return x;
  // A copy lets the caller keep its generator in registers.
  Rng copy = rng;
  const double finished = ExponentialAtEdge(layer, x, copy);
  rng = copy;
  return finished;
}

// -log(1 - p): an arc is live when an exponential variable falls below it. A sure arc gets a finite
// value that no draw reaches.
inline double Hazard(double probability) {
  return probability >= 1 ? 40 : -std::log1p(-probability);
}

}  // namespace fairseed
