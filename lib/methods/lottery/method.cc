#include "lib/methods/lottery/method.h"

#include "lib/base/status_macros.h"
#include "lib/methods/by_degree.h"
#include "lib/methods/fixed_maximin.h"
#include "lib/methods/lottery/chance_search.h"
#include "lib/methods/lottery/ladder.h"
#include "lib/methods/lottery/rotation.h"
#include "lib/methods/lottery/search.h"

namespace fairseed {

namespace {

Proposal OrRotation(const Campaign& campaign, Proposal proposal, double value) {
  if (campaign.run.Stopped()) return proposal;
  if (std::optional<Lottery> rotation = RotationIfBetter(campaign, value))
    proposal.strategy = *std::move(rotation);
  return proposal;
}

// `search` works on `campaign`, whose targets change. Its lottery is then the leximin one.
std::vector<Rung> RaiseLaterLevels(Campaign& campaign, LotterySearch& search) {
  const auto footing = [&] { return Footing{search.coverage(), search.mix().weights}; };
  const auto solver = [&](bool new_sets) {
    return [&, new_sets](std::span<const double> targets) {
      campaign.targets.assign(targets.begin(), targets.end());
      search.Retarget(new_sets);
      return footing();
    };
  };
  LadderSolver solvers{.solve = solver(false), .exact_samples = search.training().exact()};
  if (search.mixes_exactly()) solvers.widen = solver(true);
  Ladder ladder = ClimbLadder(campaign, campaign.targets, footing(), solvers);
  solver(true)(ladder.targets);
  search.Polish();
  return std::move(ladder.rungs);
}

}  // namespace

std::optional<Proposal> RoughLottery(const Campaign& campaign) {
  if (std::optional<Dealt> dealt = SearchChances(campaign, Finish::kRough))
    return std::move(dealt->proposal);
  LotterySearch search(campaign, {});
  search.Train();
  return search.proposal();
}

absl::StatusOr<Proposal> ProposeLottery(const Campaign& campaign) {
  if (std::optional<Dealt> dealt = SearchChances(campaign, Finish::kFine)) {
    return OrRotation(campaign, std::move(dealt->proposal), dealt->value);
  }
  std::vector<Seeds> known;
  if (campaign.floor > 0) {
    // The fairest single set shows whether any clears the floor. If a lottery of such sets keeps
    // the least spread, so does one of them.
    Campaign single = campaign.Aside(Purpose::kValidation, 1);
    single.AimAtLeastCoverage();

    FAIRSEED_ASSIGN_OR_RETURN(Seeds seeds, BestFixedSet(single));
    known.push_back(std::move(seeds));
  }
  Campaign own = campaign;
  LotterySearch search(own, known);
  search.Train();
  search.Polish();
  std::optional<Proposal> found = search.proposal();
  if (campaign.leximin && found && !campaign.run.Stopped()) {
    std::vector<Rung> rungs = RaiseLaterLevels(own, search);
    // Halfway up, a lottery may have given away much of the first level.
    if (!campaign.run.Stopped() && search.proposal()) {
      found->strategy = search.proposal()->strategy;
      found->rungs = std::move(rungs);
    }
  }

  const bool stopped = campaign.run.Stopped();
  if (campaign.min_share > 0) {
    if (!search.proposal())
      return absl::CancelledError("stopped before any lottery was known to keep min_spread");
    const double slack = search.training().exact() ? kRoundingError : campaign.accuracy / 2;
    if (search.share() < campaign.min_share * (1 - slack)) {
      return stopped
                 ? absl::CancelledError("stopped before any lottery was known to keep min_spread")
                 : SpreadOutOfReach(campaign, search.share());
    }
  }
  if (!found) found = Proposal{Lottery{{1, known.empty() ? FallbackSet(campaign) : known.front()}}};
  return OrRotation(campaign, *std::move(found), search.mix().value);
}

}  // namespace fairseed
