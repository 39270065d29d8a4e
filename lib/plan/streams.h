// The tree of random streams. Different paths give independent streams, and that is what keeps a
// figure honest: no search can reach the samples of kCertification, kBound or kEvaluation.
#pragma once

#include <cstdint>

#include "lib/base/random.h"

namespace fairseed {

// The roots. Generated networks depend on these values: never renumber them.
enum class Purpose : std::uint32_t {
  kProbabilities = 1,
  kGenerator = 2,
  kGrouping = 3,
  kTraining = 4,       // A campaign: SearchPart.
  kValidation = 5,     // A side job that checks the search.
  kCertification = 6,  // By solution: EvaluationPart.
  kBound = 7,          // By solution: BoundPart.
  kEvaluation = 8,     // `evaluate` and `compare`: EvaluationPart.
  kSearch = 9,         // The trial of hubs, and a side job that guides the bound.
  kBaseline = 10,      // A side job.
  kTargets = 11,       // By group, a campaign: SearchPart.
  kOptima = 20,        // By scenario, a campaign: SearchPart.
  kLevels = 21,        // By solution and then by level of leximin: BoundPart.
  kAlternatives = 22,  // A side job.
};

// The parts of a campaign's stream.
enum class SearchPart : std::uint64_t {
  kStores = 0,        // By store: StorePart.
  kSteps = 1,         // What a method draws or measures beside its stores.
  kChanceStores = 2,  // These two again, for the search over chances.
  kChanceSteps = 3,
  kFixedSteps = 4,  // The steps of the search for one set.
  kVerdict = 20,    // The measuring of what a side job found.
};

// The stream of a side job, which has the parts of a campaign's.
inline Stream SideStream(const Stream& campaign, Purpose purpose) {
  return campaign.Nth(static_cast<std::uint64_t>(purpose) << 32);
}

enum class StorePart { kRoots, kWorlds };
// A trial walks on its own stream, and may sample one block of worlds.
enum class TrialStream { kWorlds, kSureHub };

// The first two have the parts LookPart. kOutcomes has MeasurePart by set, and itself draws them.
// kRehearsal has ForwardPart by round, and kSpotCheck has MeasurePart.
enum class EvaluationPart { kGroups, kSpread, kOutcomes, kRehearsal, kSpotCheck };
enum class LookPart { kFull, kQuick };
// Hints never see the samples that they plan.
enum class MeasurePart { kHints, kRounds };
enum class ForwardPart { kWorlds, kDraws };
enum class BoundPart { kHints, kLooks };

}  // namespace fairseed
