#include "lib/methods/published/greedy_maximin.h"

#include <algorithm>
#include <numeric>

#include "lib/methods/by_degree.h"
#include "lib/methods/published/even_samples.h"

namespace fairseed {
namespace {

// Measured.
constexpr std::size_t kStepsToRankGroup = 50;
constexpr std::size_t kStepsToSkipChoice = 20;

// The position among `choices` of the first node that raises the least coverage most.
std::size_t BestAddition(Cover& cover, std::span<const Node> choices, Run& run) {
  const SampleStore& store = cover.store();
  std::vector<std::uint32_t> worst_first(store.stratum_count() - 1);
  std::iota(worst_first.begin(), worst_first.end(), 0);
  std::ranges::stable_sort(worst_first, {},
                           [&](std::size_t group) { return cover.coverage(group); });
  const std::uint32_t worst = worst_first.front();
  cover.CountSteps(kStepsToRankGroup * worst_first.size() + kStepsToSkipChoice * choices.size());

  std::size_t best = 0;
  double best_least = cover.coverage(worst);
  std::vector<double> gains(store.stratum_count());
  for (std::size_t i = 0; i < choices.size() && (i % 64 != 0 || !run.Stopped()); ++i) {
    // Most nodes are in too few of the worst group's samples to matter.
    const auto totals = store.totals_of(choices[i]);
    const auto total = std::ranges::lower_bound(totals, worst, {}, &SampleStore::Total::stratum);
    if (total == totals.end() || total->stratum != worst ||
        cover.coverage(worst) + total->count / static_cast<double>(store.sample_count(worst)) <=
            best_least) {
      continue;
    }
    cover.ForEachOwnGain(choices[i], [&](std::size_t group, double gain) { gains[group] = gain; });
    double least = 1;
    for (const std::uint32_t group : worst_first) {
      if (cover.coverage(group) >= least) break;
      least = std::min(least, cover.coverage(group) + gains[group]);
    }
    for (const SampleStore::Total& touched : totals) gains[touched.stratum] = 0;
    if (least > best_least + kLastDigits) {
      best = i;
      best_least = least;
    }
  }
  return best;
}

}  // namespace

Seeds SolveGreedyMaximin(const Campaign& campaign) {
  Run& run = campaign.run;
  Seeds seeds = campaign.budget.included;
  std::vector<Node> choices = ChoicesByDegree(campaign);
  Training training(campaign, campaign.Hubs(true, 0));
  if (SampleEvenly(campaign, training)) {
    Cover cover(training.store());
    cover.Reset(seeds);
    Work allowance = run.Allowance(work_share::kPublishedRounds);
    while (seeds.size() < campaign.budget.size && !run.Stopped()) {
      if ((allowance -= cover.TakeWork()) <= 0) {
        run.Note(Termination::kWorkLimit);
        break;
      }
      const auto best =
          choices.begin() + static_cast<std::ptrdiff_t>(BestAddition(cover, choices, run));
      seeds.push_back(*best);
      cover.Add(*best);
      choices.erase(best);
    }
  }
  return FillInOrder(std::move(seeds), choices, campaign.budget);
}

}  // namespace fairseed
