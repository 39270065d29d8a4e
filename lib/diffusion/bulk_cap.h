// Where word spreads easily, a reverse walk that has grown far enough nearly always goes on to find
// a seed. A trial shows where it may end as if it had.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "lib/diffusion/trial_part.h"

namespace fairseed {

struct BulkCap {
  // By node: the mean number of its live arcs. A set's sum of them foresees its growth by a step.
  std::vector<float> bulks;
  float most = 0;
};

struct BulkTrial {
  BulkCap cap;
  double walks = 1;    // Each of these three has one more, so that none is 0.
  double hits = 1;     // A walk counts with its members' masses, up to 1.
  double members = 1;  // That the walks would have found under the cap.
};

// `masses` are the nodes' chances of being seeds. The walks past the cap miss at most the share
// `given_up` of the hits, and less where that takes few more members.
BulkTrial TryBulkCap(const Process& process, const std::function<Node(Rng&)>& draw_root,
                     std::span<const float> masses, double given_up, const TrialPart::Size& size,
                     const Stream& stream, Run& run);

}  // namespace fairseed
