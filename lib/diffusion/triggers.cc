#include "lib/diffusion/triggers.h"

#include <cmath>
#include <functional>
#include <numeric>
#include <span>

#include "lib/base/numbers.h"

namespace fairseed {
namespace {

// An estimate: sifting this many arcs takes as long as one search for a live one.
constexpr double kSiftedForSearch = 40;

}  // namespace

Triggers::Triggers(const Network& network)
    : model_(network.model),
      outcome_arcs_(network.triggering.arcs),
      probabilities_(network.graph.probabilities.data()),
      incoming_(network.node_count()) {
  const bool by_outcome = model_ == Model::kTriggering;
  const auto& starts =
      by_outcome ? network.triggering.probabilities.starts : network.graph.sources.starts;
  const auto& chances =
      by_outcome ? network.triggering.probabilities.items : network.graph.probabilities;
  const auto length = [&](double chance) {
    return model_ == Model::kIndependentCascade ? Hazard(chance) : chance;
  };

  deterministic_ =
      std::all_of(chances.begin(), chances.end(), [](double p) { return p == 0 || p == 1; });
  for (Node node = 0; node + 1 < starts.size(); ++node) {
    const std::span own(chances.data() + starts[node], chances.data() + starts[node + 1]);
    Incoming& in = incoming_[node];
    in.first = static_cast<std::uint32_t>(starts[node]);
    in.count = static_cast<std::uint32_t>(own.size());
    if (own.empty()) continue;
    if (own[0] > kNotZero &&
        std::adjacent_find(own.begin(), own.end(), std::not_equal_to()) == own.end()) {
      in.per_length = 1 / length(own[0]);
      continue;
    }
    if (model_ == Model::kIndependentCascade &&
        in.count < kSiftedForSearch * std::accumulate(own.begin(), own.end(), 1.0)) {
      in.per_length = -1;
      ceilings_.resize(chances.size() + sizeof(std::uint64_t));
      for (std::size_t i = 0; i < own.size(); ++i)
        ceilings_[in.first + i] = static_cast<std::uint8_t>(std::ceil(own[i] * kCeilingSteps));
      continue;
    }
    ends_.resize(chances.size());
    double end = 0;
    for (std::size_t i = 0; i < own.size(); ++i) ends_[in.first + i] = end += length(own[i]);
  }
}

}  // namespace fairseed
