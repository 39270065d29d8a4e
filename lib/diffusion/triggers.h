// Draws a node's live incoming arcs. All three models are triggering models, and differ only here.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <vector>

#include "lib/base/random.h"
#include "lib/diffusion/exponential.h"
#include "lib/network/network.h"

namespace fairseed {

class Triggers {
 public:
  explicit Triggers(const Network& network);

  // Whether every draw is the same.
  bool deterministic() const { return deterministic_; }

  // Calls live(arc) for each live arc into `node`.
  template <typename Live>
  [[gnu::always_inline]] void Draw(Node node, Rng& rng, const Live& live) const {
    const Incoming& in = incoming_[node];
    if (in.count == 0) return;
    if (in.per_length < 0) return Sift(in, rng, live);
    if (model_ == Model::kIndependentCascade) {
      // Jumps from one live arc to the next, so the cost follows the live arcs alone.
      for (std::uint32_t next = 0; next < in.count; ++next) {
        next = Locate(in, next, Exponential(rng));
        if (next < in.count) live(in.first + next);
      }
      return;
    }
    const std::uint32_t pick = Locate(in, 0, rng.Unit());
    if (pick == in.count) return;
    if (model_ == Model::kLinearThreshold) {
      live(in.first + pick);
    } else {
      for (const std::uint32_t arc : outcome_arcs_[in.first + pick]) live(arc);
    }
  }

  void Prefetch(Node node) const { __builtin_prefetch(&incoming_[node]); }

 private:
  // A node's choices, which are arcs or triggering outcomes, laid end to end on a line.
  struct Incoming {
    std::uint32_t first = 0;
    std::uint32_t count = 0;
    // Choices in a unit of length when all are equally long. Else 0, or below 0 to sift them.
    double per_length = 0;
  };

  // A probability's ceiling is the next multiple of one over this.
  static constexpr int kCeilingSteps = 128;

  // Flips eight arcs at a time at their ceilings, and thins the heads. Where more than a few arcs
  // are live, that is quicker than a search for each.
  template <typename Live>
  [[gnu::always_inline]] void Sift(const Incoming& in, Rng& rng, const Live& live) const {
    constexpr std::uint64_t kTopBits = 0x8080808080808080;
    constexpr std::uint64_t kGatherTopBits = 0x0002040810204081;
    static_assert(std::endian::native == std::endian::little);
    for (std::uint32_t done = 0; done < in.count; done += 64) {
      const std::uint32_t first = in.first + done;
      const std::uint32_t count = std::min(in.count - done, 64U);
      std::uint64_t heads = 0;
      for (std::uint32_t i = 0; i < count; i += 8) {
        std::uint64_t ceilings = 0;
        std::memcpy(&ceilings, &ceilings_[first + i], sizeof ceilings);
        heads |= (((ceilings + (rng.Bits() & ~kTopBits)) & kTopBits) * kGatherTopBits >> 56) << i;
      }
      for (heads &= ~std::uint64_t{0} >> (64 - count); heads != 0; heads &= heads - 1) {
        const std::uint32_t arc = first + std::countr_zero(heads);
        const double point = rng.Unit() * ceilings_[arc];
        if (point < ceilings_[arc] - 1 || point < probabilities_[arc] * kCeilingSteps) live(arc);
      }
    }
  }

  // The choice that lies `distance` past the start of choice `from`, or `in.count` past the end.
  std::uint32_t Locate(const Incoming& in, std::uint32_t from, double distance) const {
    if (in.per_length > 0) {
      return from + static_cast<std::uint32_t>(
                        std::min(distance * in.per_length, static_cast<double>(in.count - from)));
    }
    const double* ends = &ends_[in.first];
    if (from > 0) distance += ends[from - 1];
    if (distance >= ends[in.count - 1]) return in.count;
    std::uint32_t span = in.count - from;
    while (span > 1) {
      const std::uint32_t half = span / 2;
      from += ends[from + half - 1] <= distance ? half : 0;
      span -= half;
    }
    return from;
  }

  Model model_;
  const Rows<std::uint32_t>& outcome_arcs_;
  const double* probabilities_;
  std::vector<Incoming> incoming_;
  std::vector<double> ends_;            // Where each choice ends on its node's line.
  std::vector<std::uint8_t> ceilings_;  // By arc, in steps, and a word to spare.
  bool deterministic_ = true;
};

}  // namespace fairseed
