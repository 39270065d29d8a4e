#include "lib/methods/campaign.h"

#include <algorithm>

namespace fairseed {
namespace {

constexpr double kCoarsestAccuracy = 0.5;
// What nobody waits for: under a tenth of a second, at the default accuracy.
constexpr Work kEasyMeasuringWork = 6e7;
constexpr std::size_t kMostFewGroups = 150;
// The least of many figures leans low by several of their errors, so they are worth more work.
constexpr double kEasierForManyGroups = 5;

}  // namespace

bool Campaign::many_groups() const { return targets.size() > kMostFewGroups; }

void Campaign::AimAtLeastCoverage() {
  targets.assign(targets.size(), 1);
  aim = {};
  leximin = false;
}

std::vector<double> Campaign::EvenWeights() const {
  std::vector<double> weights;
  for (std::size_t group = 0; group < targets.size(); ++group) {
    const double parts = aim.alpha ? static_cast<double>(aim.part_count()) / aim.shares[group]
                                   : static_cast<double>(targets.size());
    weights.push_back(1 / (targets[group] * parts));
  }
  weights.push_back(0);
  return weights;
}

HubChoice Campaign::Hubs(bool from_groups, std::size_t max_hubs,
                         std::span<const Node> seedable) const {
  if (!hubs->hubs.empty() && hubs->hubs.size() <= max_hubs) return *hubs;
  HubChoice choice = ChooseHubs(process, from_groups, max_hubs, run, seedable);
  if (hubs->hubs.empty() && !choice.hubs.empty()) *hubs = choice;
  return choice;
}

Campaign Campaign::Aside(Purpose purpose, double coarser) const {
  Campaign aside = *this;
  aside.accuracy = std::min(accuracy * coarser, kCoarsestAccuracy);
  aside.stream = SideStream(stream, purpose);
  return aside;
}

Precision Campaign::PrecisionFor(double relative_error, double share) const {
  const double scale = Effort(relative_error);
  return {
      .groups = relative_error,
      .everyone = relative_error,
      .easy_work = (many_groups() ? kEasierForManyGroups : 1) * kEasyMeasuringWork * scale * scale,
      .max_work = run.Allowance(share),
      .targets = targets};
}

Precision Campaign::FiguresFor(double relative_error, double share) const {
  Precision precision = PrecisionFor(relative_error, share);
  precision.risk = 1;
  return precision;
}

}  // namespace fairseed
