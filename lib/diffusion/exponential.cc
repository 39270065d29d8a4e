#include "lib/diffusion/exponential.h"

#include <algorithm>

namespace fairseed {
namespace {

// With the tail starting here, the last of 256 layers ends at the top of the density.
constexpr double kTailStart = 7.69711747013104972;

}  // namespace

Ziggurat::Ziggurat() noexcept {
  edges[0] = kTailStart + 1;
  edges[1] = kTailStart;
  heights[1] = std::exp(-kTailStart);
  const double area = edges[0] * heights[1];
  for (std::size_t layer = 2; layer < kLayers; ++layer) {
    heights[layer] = heights[layer - 1] + area / edges[layer - 1];
    edges[layer] = -std::log(heights[layer]);
  }
  heights[kLayers] = 1;
}

const Ziggurat kZiggurat;

double ExponentialAtEdge(std::size_t layer, double x, Rng& rng) {
  if (layer == 0) return std::min(kTailStart + Exponential(rng), 37.0);
  const double low = kZiggurat.heights[layer];
  const double height = low + rng.Unit() * (kZiggurat.heights[layer + 1] - low);
  return height < std::exp(-x) ? x : Exponential(rng);
}

}  // namespace fairseed
