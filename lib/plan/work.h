// How the work limit is shared out. A step may take its share each time that it runs, so the limit
// scales a call's time and does not cap it. One pass of any method's steps is within the whole, and
// what follows it within half as much again.
#pragma once

#include <cstddef>

#include "lib/base/options.h"

namespace fairseed {

// Samples and rounds grow with this: 1 at the default accuracy.
inline double Effort(double accuracy) { return Options().accuracy / accuracy; }

double DefaultWorkLimit(std::size_t arc_count, std::size_t group_count, double accuracy);

// After a long search, a measurement with this share of its work adds little to the wait.
inline constexpr double kEasyShareOfSearch = 0.5;

namespace work_share {

// Any method's samples.
inline constexpr double kStore = 0.15;

// `lottery`, with either pricing or chains.
inline constexpr double kPricing = 0.1;
inline constexpr double kChains = 0.2;
inline constexpr double kCalibration = 0.06;
inline constexpr double kFloorCheck = 0.06;
// The search over chances, for its finest measurement.
inline constexpr double kAmendment = 0.08;

// `independent`, after the search for a lottery.
inline constexpr double kCoinClimb = 0.4;
inline constexpr double kCoinCalibration = 0.1;

// `fixed-maximin`.
inline constexpr double kFixedSearch = 0.04;
inline constexpr double kFixedCalibration = 0.03;

// The rounds of any published method, and the samples that its authors' guarantee asks for.
inline constexpr double kPublishedRounds = 0.6;
inline constexpr double kGuarantee = 0.4;
inline constexpr double kNodeLpSampling = 0.1;
inline constexpr double kNodeLpSimplex = 0.8;

// Group rationality: all groups' campaigns together, and of each one's own limit, its measuring.
inline constexpr double kTargets = 0.5;
inline constexpr double kOneTarget = 0.5;

// Measuring a scenario's own optimum, after a search for it.
inline constexpr double kOptimum = 0.02;

// What follows a method.
inline constexpr double kEvaluation = 0.1;
// In its place on a large network with few groups, where walks stand in for whole worlds. The same
// interval takes more of them, but they are shared out evenly and need no memory.
inline constexpr double kLongEvaluation = 0.25;
inline constexpr double kBound = 0.15;
inline constexpr double kBaselineEvaluation = 0.04;

// `evaluate`, and a row of `compare`, which have no bound.
inline constexpr double kEvaluationAlone = 0.3;

}  // namespace work_share

// Shares of the memory limit. The hubs' worlds are freed before a store is indexed.
namespace memory_share {

inline constexpr double kStore = 0.7;
inline constexpr double kColumns = 0.25;
inline constexpr double kYoungSets = 0.1;
inline constexpr double kHubWorlds = 0.5;
// The search over chances keeps no store.
inline constexpr double kRows = 0.75;
inline constexpr double kBatch = 0.25;

}  // namespace memory_share
}  // namespace fairseed
