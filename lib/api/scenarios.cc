#include "lib/api/scenarios.h"

#include <algorithm>

#include "absl/strings/str_replace.h"
#include "lib/base/errors.h"
#include "lib/base/pages.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/network/probability_rule.h"
#include "lib/read/ties.h"

namespace fairseed::api {
namespace {

// Each has a copy of the network, and a search of its own.
constexpr int kMostScenarios = 32;

absl::StatusOr<std::vector<double>> ScenarioProbabilities(const Network& network,
                                                          const std::string& text,
                                                          Workers& workers) {
  if (text.starts_with(kColumnPrefix)) {
    const std::string name = text.substr(kColumnPrefix.size());
    const auto column =
        std::ranges::find(network.probability_columns, name, &ProbabilityColumn::name);
    if (column != network.probability_columns.end()) return column->probabilities;
    return Invalid("scenario: the network has no column ", Quoted(name),
                   "; name it in --probability-columns when the network is read");
  }
  const absl::StatusOr<ProbabilityRule> rule = ProbabilityRule::Parse(text, 0);
  if (!rule.ok())
    return Invalid(absl::StrReplaceAll(rule.status().message(), {{"--probability", "--scenario"}}));
  std::vector<double> probabilities;
  GrowTo(probabilities, network.graph.arc_count(), workers);
  FAIRSEED_RETURN_IF_ERROR(rule->Apply(network.graph.sources, probabilities, workers));
  return probabilities;
}

}  // namespace

absl::StatusOr<std::vector<Scenario>> ReadScenarios(const Network& network,
                                                    const v1::Problem& message, int threads) {
  if (message.scenario_size() > kMostScenarios) {
    return PastLimit(message.scenario_size(), " scenarios are more than the limit of ",
                     kMostScenarios);
  }
  Monitor never_cancelled;  // A rank that stopped here alone would leave the others waiting.
  Workers workers(threads, never_cancelled);
  std::vector<Scenario> scenarios;
  for (const std::string& text : message.scenario()) {
    if (std::ranges::count(scenarios, text, &Scenario::name) > 0)
      return Invalid("scenario: ", Quoted(text), " is given twice");
    FAIRSEED_ASSIGN_OR_RETURN(std::vector<double> probabilities,
                              ScenarioProbabilities(network, text, workers));
    scenarios.push_back({text, std::move(probabilities)});
  }
  return scenarios;
}

}  // namespace fairseed::api
