// The shares add up, and the streams differ.
#include <gtest/gtest.h>

#include <set>

#include "lib/plan/risk.h"
#include "lib/plan/streams.h"
#include "lib/plan/time.h"
#include "lib/plan/work.h"

namespace fairseed::testing {
namespace {

TEST(Plan, SpendsNoMoreRiskThanItHas) {
  const SolutionRisk solution(0.05);
  for (const bool one_set : {false, true}) {
    for (const int readings : {1, 2}) {
      const EvaluationRisk evaluation(solution.evaluation, one_set, readings);
      const ReadingRisk reading(evaluation.reading);
      double spent = 2 * std::exp(-LogOddsOfEnd(evaluation.draws, 1)) + evaluation.outcomes;
      for (const double risk : {reading.full, reading.quick}) {
        const GroupsRisk groups(risk, 6);
        spent += readings * (groups.worst + 2 * 7 * std::exp(-LogOddsOfEnd(groups.ends, 7)));
      }
      for (std::size_t look = 0; look < 60; ++look) {
        spent += std::exp(-LogOddsOfLook(solution.bound, look));
      }
      EXPECT_NEAR(spent, 0.05, 1e-14);
    }
  }
}

TEST(Plan, KeepsOnePassOfEachMethodWithinTheWorkLimit) {
  namespace share = work_share;
  const double search = share::kStore + std::max(share::kPricing, share::kChains);
  const double fixed = share::kStore + share::kFixedSearch + share::kFixedCalibration;
  for (const double method : {2 * share::kAmendment + 2 * share::kStore,
                              fixed + search + share::kCalibration + share::kFloorCheck,
                              search + share::kCoinClimb + share::kCoinCalibration,
                              std::max(share::kStore, share::kGuarantee) + share::kPublishedRounds,
                              share::kNodeLpSampling + share::kNodeLpSimplex}) {
    EXPECT_LE(method, 1);
  }
  EXPECT_LE(share::kEvaluation + share::kBound + share::kBaselineEvaluation, 0.5);
  EXPECT_LE(memory_share::kRows + memory_share::kBatch, 1);
  EXPECT_LE(memory_share::kStore + std::max(memory_share::kColumns, memory_share::kYoungSets), 1);
}

TEST(Plan, LeavesTimeForEachLaterStage) {
  Stage last = stage::kSearch;
  for (const Stage& next : {stage::kEvaluation, stage::kBound, stage::kBaseline}) {
    EXPECT_GT(next.stop_share, last.stop_share) << next.name;
    EXPECT_GT(next.progress, last.progress) << next.name;
    last = next;
  }
  EXPECT_EQ(last.stop_share, 1);
}

TEST(Plan, GivesEveryPathItsOwnStream) {
  std::set<std::uint64_t> seen;
  const auto visit = [&](const Stream& stream) {
    EXPECT_TRUE(seen.insert(stream.At(0).Bits()).second);
    return stream;
  };
  const auto measure = [&](const Stream& stream) {
    visit(visit(stream.Child(MeasurePart::kHints)).Child(TrialStream::kWorlds));
    for (std::uint64_t round = 0; round < 5; ++round) {
      const Stream own = visit(stream.Child(MeasurePart::kRounds, round));
      for (const auto part : {ForwardPart::kWorlds, ForwardPart::kDraws}) visit(own.Child(part));
    }
  };
  const auto evaluate = [&](const Stream& stream) {
    for (const auto part : {EvaluationPart::kGroups, EvaluationPart::kSpread}) {
      for (const auto look : {LookPart::kFull, LookPart::kQuick})
        measure(stream.Child(part).Child(look));
    }
    measure(visit(stream.Child(EvaluationPart::kOutcomes)).Nth(0));
  };
  const auto search = [&](const Stream& stream) {
    for (std::uint64_t number = 0; number < 5; ++number) {
      for (const auto stores : {SearchPart::kStores, SearchPart::kChanceStores}) {
        const Stream store = stream.Child(stores).Nth(number);
        for (const auto part : {StorePart::kRoots, StorePart::kWorlds}) visit(store.Child(part));
      }
      for (const auto part :
           {SearchPart::kSteps, SearchPart::kChanceSteps, SearchPart::kFixedSteps})
        measure(stream.Child(part).Nth(number));
    }
  };
  for (const std::uint64_t rng_seed : {0, 1}) {
    const Stream training(rng_seed, Purpose::kTraining);
    search(training);
    for (const Purpose side : {Purpose::kValidation, Purpose::kSearch, Purpose::kBaseline}) {
      search(SideStream(training, side));
    }
    evaluate(Stream(rng_seed, Purpose::kEvaluation));
    for (std::uint64_t number = 0; number < 3; ++number) {
      search(Stream(rng_seed, Purpose::kTargets).Nth(number));
      evaluate(Stream(rng_seed, Purpose::kCertification).Nth(number));
      const Stream bound = Stream(rng_seed, Purpose::kBound).Nth(number);
      visit(bound.Child(BoundPart::kHints));
      for (std::uint64_t look = 0; look < 5; ++look) visit(bound.Child(BoundPart::kLooks, look));
    }
  }
}

}  // namespace
}  // namespace fairseed::testing
