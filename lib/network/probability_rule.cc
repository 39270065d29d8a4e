#include "lib/network/probability_rule.h"

#include <array>
#include <optional>

#include "lib/base/errors.h"
#include "lib/base/from_text.h"
#include "lib/base/slices.h"
#include "lib/base/text.h"
#include "lib/plan/streams.h"

namespace fairseed {
namespace {

constexpr std::array<double, 3> kTrivalencyValues = {0.1, 0.01, 0.001};

std::optional<double> ParseProbability(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  double value = 0;
  if (!FromText(text, value) || !IsProbability(value)) return std::nullopt;
  return value;
}

}  // namespace

absl::StatusOr<ProbabilityRule> ProbabilityRule::Parse(std::string_view text,
                                                       std::uint64_t rng_seed) {
  if (text == "weighted-cascade") return ProbabilityRule(Kind::kWeightedCascade, rng_seed);
  if (text == "trivalency") return ProbabilityRule(Kind::kTrivalency, rng_seed);
  if (const auto value = ParseProbability(text)) {
    return ProbabilityRule(Kind::kConstant, rng_seed, *value);
  }
  if (constexpr std::string_view kUniform = "uniform:"; text.starts_with(kUniform)) {
    const std::string_view range = text.substr(kUniform.size());
    const std::size_t comma = range.find(',');
    const auto low = ParseProbability(range.substr(0, comma));
    const auto high = ParseProbability(range.substr(comma + 1));
    if (comma == std::string_view::npos || !low || !high || *low > *high) {
      return Invalid("--probability ", Quoted(text),
                     " needs 0 <= LOW <= HIGH <= 1, as in uniform:0,0.2");
    }
    return ProbabilityRule(Kind::kUniform, rng_seed, *low, *high);
  }
  if (text.starts_with("column:")) {
    return Invalid("--probability ", Quoted(text), " applies only when a file is read");
  }
  return Invalid("--probability ", Quoted(text),
                 " is neither a number from 0 to 1 nor a rule; use ", kRuleChoices,
                 ", or column:NAME for a file");
}

Rng ProbabilityRule::ArcRng(Node source, Node target) const {
  return Stream(rng_seed_, Purpose::kProbabilities).At(source, target);
}

double ProbabilityRule::Value(Node source, Node target, std::size_t in_degree) const {
  switch (kind_) {
    case Kind::kUniform:
      return low_ + (high_ - low_) * ArcRng(source, target).Unit();
    case Kind::kWeightedCascade:
      return 1.0 / static_cast<double>(in_degree);
    case Kind::kTrivalency:
      return kTrivalencyValues[ArcRng(source, target).Below(kTrivalencyValues.size())];
    case Kind::kConstant:
      break;
  }
  return low_;
}

absl::Status ProbabilityRule::Apply(const Rows<Node>& sources, std::span<double> values,
                                    Workers& workers) const {
  return Sweep(workers, Slices(sources.size(), values.size()), [&](std::size_t target) {
    const std::span<const Node> row = sources[target];
    double* value = values.data() + sources.starts[target];
    // Adding 0 makes -0 into 0.
    for (const Node source : row)
      *value++ = Value(source, static_cast<Node>(target), row.size()) + 0.0;
  });
}

std::string ProbabilityRule::Description() const {
  const std::string drawn = absl::StrCat(", drawn for each arc with rng seed ", rng_seed_);
  switch (kind_) {
    case Kind::kUniform:
      return absl::StrCat("uniform from ", NumberText(low_), " to ", NumberText(high_), drawn);
    case Kind::kWeightedCascade:
      return "1 over the number of arcs into the target (weighted cascade)";
    case Kind::kTrivalency:
      return "0.1, 0.01 or 0.001 (trivalency)" + drawn;
    case Kind::kConstant:
      break;
  }
  return NumberText(low_) + " on every arc";
}

}  // namespace fairseed
