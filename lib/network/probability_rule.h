// Rules that give arcs their probabilities.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "lib/base/random.h"
#include "lib/base/workers.h"
#include "lib/network/network.h"

namespace fairseed {

// For messages that ask for a rule.
inline constexpr const char* kRuleChoices =
    "--probability 0.1 (any one number), uniform:LOW,HIGH, weighted-cascade or trivalency";

inline bool IsProbability(double value) { return value >= 0 && value <= 1; }

class ProbabilityRule {
 public:
  // `text` is a number, "uniform:LOW,HIGH", "weighted-cascade" or "trivalency".
  static absl::StatusOr<ProbabilityRule> Parse(std::string_view text, std::uint64_t rng_seed);

  // A pure function of the rule, its rng_seed and these canonical indices.
  double Value(Node source, Node target, std::size_t in_degree) const;

  // Gives every arc its value.
  absl::Status Apply(const Rows<Node>& sources, std::span<double> values, Workers& workers) const;

  std::string Description() const;

 private:
  enum class Kind { kConstant, kUniform, kWeightedCascade, kTrivalency };

  ProbabilityRule(Kind kind, std::uint64_t rng_seed, double low = 0, double high = 0)
      : kind_(kind), rng_seed_(rng_seed), low_(low), high_(high) {}

  Rng ArcRng(Node source, Node target) const;

  Kind kind_;
  std::uint64_t rng_seed_;
  double low_;
  double high_;
};

}  // namespace fairseed
