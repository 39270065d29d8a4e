// The choices that make the upper bound tight and cheap. It holds whatever is answered here.
#pragma once

#include <cstddef>
#include <vector>

#include "lib/certificate/relaxation.h"
#include "lib/certificate/root_weights.h"
#include "lib/diffusion/bulk_cap.h"

namespace fairseed {

// What is fixed before a sample is taken. See docs/certificate.md.
struct Look {
  double count = 1;
  double stake = 1;  // Above 0.
  // By stratum: the variance of its tilt's prior. With 0 the tilt must be 1.
  std::vector<double> leeways = {};
  std::size_t shard_count = 1;
};

struct BoundPlan {
  // They are taken from the last to the first, until a stop. Where nothing is random, the first has
  // every root once.
  std::vector<Look> looks = {};
  Look quick_look = {};  // For when a stop leaves none of them done.

  // Counting a set as hit is always safe. A walk ends so once its members' masses reach
  // `sure_mass`, or their bulks pass the cap.
  std::vector<float> masses = {};  // By node.
  BulkCap cap = {};
  float sure_mass = 1;
};

class BoundHints {
 public:
  virtual ~BoundHints() = default;

  // It may take trial samples from `stream`.
  virtual BoundPlan Plan(const RootWeights& roots, double risk, const Stream& stream) const = 0;

  // These may depend on the samples in any way. A tilt is at least its leeway times half the stake.
  virtual Duals ChooseDuals(const SetSample& sample, const RootWeights& roots,
                            const Look& look) const = 0;
};

}  // namespace fairseed
