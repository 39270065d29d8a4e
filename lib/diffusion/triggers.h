// Draws a node's live incoming arcs. All three models are triggering models, and differ only here.
#pragma once

#include <algorithm>
#include <cstdint>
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
  void Draw(Node node, Rng& rng, const Live& live) const {
    const Incoming& in = incoming_[node];
    if (in.count == 0) return;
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
    double per_length = 0;  // Choices in a unit of length when all are equally long, else 0.
  };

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
  std::vector<Incoming> incoming_;
  std::vector<double> ends_;  // Where each choice ends on its node's line.
  bool deterministic_ = true;
};

}  // namespace fairseed
