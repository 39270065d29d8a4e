// How the risk, which is 1 less the confidence, is shared out. No split sums to more than its
// whole, so by a union bound all figures of a solution hold together.
#pragma once

#include <cmath>
#include <cstddef>

namespace fairseed {

struct SolutionRisk {
  static constexpr double kBoundShare = 0.25;

  explicit SolutionRisk(double whole)
      : evaluation((1 - kBoundShare) * whole), bound(kBoundShare * whole) {}

  double evaluation;
  double bound;
};

struct EvaluationRisk {
  static constexpr double kOutcomesShare = 0.15;
  static constexpr double kDrawsShare = 0.1;

  // One set is its own outcome. The groups and the spread are one reading or two.
  EvaluationRisk(double whole, bool one_set, int readings)
      : reading(whole * ((1 - (one_set ? 0 : kOutcomesShare + kDrawsShare)) / readings)),
        outcomes(one_set ? 0 : kOutcomesShare * whole),
        draws(one_set ? 0 : kDrawsShare * whole) {}

  double reading;   // Each.
  double outcomes;  // The least coverage of all the sets that are measured.
  double draws;     // That those sets stand for the strategy.
};

// A reading that is stopped at once is taken again, quickly.
struct ReadingRisk {
  static constexpr double kQuickShare = 0.05;

  explicit ReadingRisk(double whole)
      : full((1 - kQuickShare) * whole), quick(kQuickShare * whole) {}

  double full;
  double quick;
};

// Of a reading of several groups: all ends of the intervals, and a lower end for the worst group.
struct GroupsRisk {
  static constexpr double kWorstShare = 0.25;

  GroupsRisk(double whole, std::size_t group_count)
      : worst(group_count > 2 ? kWorstShare * whole : 0), ends(whole - worst) {}

  double worst;
  double ends;
};

// A bound with log odds L fails with probability at most exp(-L).

// For either end of each of `count` intervals.
inline double LogOddsOfEnd(double risk, std::size_t count) {
  return std::log(2 * static_cast<double>(count) / risk);
}

// Each look leaves this share of the risk to those after it.
inline constexpr double kLaterLooksShare = 0.2;

inline double LogOddsOfLook(double risk, std::size_t look) {
  return -std::log((1 - kLaterLooksShare) * risk) -
         std::log(kLaterLooksShare) * static_cast<double>(look);
}

}  // namespace fairseed
