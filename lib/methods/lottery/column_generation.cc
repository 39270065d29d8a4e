#include "lib/methods/lottery/column_generation.h"

#include <algorithm>
#include <array>
#include <tuple>

#include "lib/methods/lottery/exact_master.h"
#include "lib/methods/lottery/pricing.h"
#include "lib/plan/tasks.h"

namespace fairseed {
namespace {

// The master's prices jump about. Pricing nearer the best so far takes far fewer rounds.
constexpr std::array<double, task_count::kSearch> kSmoothing = {0.9, 0.8, 0.6, 0.3};

// While the best worth is this far above the value, the prices are too rough to be worth swaps.
constexpr double kFarGap = 0.1;

// What a last, thorough search for one column may take at the default accuracy.
// A trade takes about a third of a greedy set's work, and a few trades are not worth a round.
constexpr Work kThoroughWork = 4e6;
constexpr double kTradesInGreedy = 3;
constexpr int kFewestThoroughTrades = 8;
constexpr double kMostThoroughTrades = 40;
// Under a floor the oracle is a random search, and one round without a find proves little.
constexpr int kPatienceUnderFloor = 8;
constexpr int kMostPricingRounds = 1000;
// Until a set keeps the least spread, every other call prices spread this far above fairness.
constexpr double kSpreadUrgency = 10;

// Ex post is left alone once it is this share of ex ante, or has had this work.
constexpr double kGoodExPost = 0.97;
constexpr Work kExPostWork = 1e8;
// Or once these rounds in a row have each raised it by less than this share.
constexpr int kExPostPatience = 2;
constexpr double kSmallExPostGain = 0.002;
// Each call aims at a level a random part of the way from ex post to ex ante, mostly a small one,
// and clear of any floor. The penalty stands in for the least coverage, so its slope is about that
// term's worth.
constexpr double kLeastAim = 0.05;
constexpr double kAimRange = 0.6;
constexpr double kAimOverFloor = 1.2;
constexpr double kLeastSlope = 0.2;

std::size_t BestColumn(const Columns& columns, std::span<const double> weights) {
  std::size_t best = 0;
  double best_worth = -kInfinity;
  for (std::size_t column = 0; column < columns.size(); ++column) {
    const double worth = columns.Worth(columns[column], weights);
    if (worth > best_worth) std::tie(best, best_worth) = std::pair(column, worth);
  }
  return best;
}

double BestWorth(const Columns& columns, std::span<const double> weights) {
  return columns.Worth(columns[BestColumn(columns, weights)], weights);
}

std::vector<double> Blend(std::span<const double> a, std::span<const double> b, double share_of_a) {
  std::vector<double> blend(a.size());
  for (std::size_t i = 0; i < a.size(); ++i) blend[i] = share_of_a * a[i] + (1 - share_of_a) * b[i];
  return blend;
}

}  // namespace

void GenerateColumns(Training& training, Columns& columns, double tolerance, const Stream& stream,
                     Mix& mix) {
  const Campaign& campaign = columns.campaign();
  ExactMaster master(columns, {});
  std::vector<double> centre = mix.weights;
  Work work = 0;
  Work greedy_work = 0;
  int fruitless = 0;
  for (int round = 0;; ++round) {
    std::optional<Mix> solved = master.Solve();
    if (!solved) break;
    mix = *std::move(solved);
    work += master.TakeWork();
    const double best = BestWorth(columns, centre);
    const bool closed = round > 0 && best <= mix.value * (1 + tolerance) + kLastDigits;
    const int swaps = best > mix.value * (1 + kFarGap) ? 0 : kPricingSwaps;
    fruitless = closed ? fruitless + 1 : 0;
    // When greedy finds nothing, a local search may, where it is cheap.
    const int tries = closed ? static_cast<int>(std::min(kTradesInGreedy * kThoroughWork *
                                                             campaign.effort() / (greedy_work + 1),
                                                         kMostThoroughTrades))
                             : 0;
    const int patience =
        campaign.floor > 0 ? kPatienceUnderFloor : static_cast<int>(tries >= kFewestThoroughTrades);
    if (fruitless > patience || round == kMostPricingRounds || campaign.run.Stopped()) break;
    if (work > campaign.run.Allowance(work_share::kPricing)) {
      campaign.run.Note(Termination::kWorkLimit);
      break;
    }

    std::array<std::vector<double>, task_count::kSearch> weights;
    std::array<ScoredSet, task_count::kSearch> sets;
    std::array<Work, task_count::kSearch> works{};
    const bool short_of_spread = columns.MinShare() < campaign.min_share;
    const auto price = [&](std::size_t i) {
      weights[i] = Blend(centre, mix.weights, round == 0 && i == 0 ? 1 : kSmoothing[i]);
      if (short_of_spread && i % 2 == 1)
        weights[i].back() += kSpreadUrgency * mix.value / campaign.min_share;
      auto oracle = training.oracle();
      Rng rng = stream.At(round, i);
      sets[i] = closed && campaign.floor == 0
                    ? oracle->Improve(PricedUtility(weights[i]),
                                      columns[BestColumn(columns, weights[i])].seeds, tries,
                                      Oracle::kTradeWidth, rng)
                    : PriceSet(columns, *oracle, weights[i], mix.value, swaps, rng);
      works[i] = oracle->TakeWork();
    };
    campaign.run.Share(task_count::kSearch, price, [&](std::size_t i, Parcel& parcel) {
      parcel(weights[i], sets[i], works[i]);
    });
    if (!closed) greedy_work = works[0];
    for (ScoredSet& set : sets) columns.Add(std::move(set));
    double bound = round > 0 ? BestWorth(columns, centre) : kInfinity;
    for (std::size_t i = 0; i < task_count::kSearch; ++i) {
      work += works[i];
      const double worth = BestWorth(columns, weights[i]);
      if (worth >= bound || (short_of_spread && i % 2 == 1)) continue;
      bound = worth;
      centre = weights[i];
    }
  }
  mix.weights = std::move(centre);
}

void ImproveExPost(Training& training, Columns& columns, double tolerance, double worth, int rounds,
                   const Stream& stream, Mix& mix) {
  const Campaign& campaign = columns.campaign();
  ExactMaster master(columns, {.ex_post = worth, .min_value = mix.value * (1 - tolerance)});
  Work work = 0;
  double last_ex_post = 0;
  for (int round = 0, fruitless = 0;; ++round) {
    const std::optional<Mix> solved = master.Solve();
    if (!solved) return;
    mix.probabilities = solved->probabilities;
    mix.value = solved->value;
    double ex_post = 0;
    for (std::size_t column = 0; column < columns.size(); ++column) {
      ex_post += mix.probabilities[column] * columns.Least(columns[column]);
    }
    const double typical =
        mix.value * *std::min_element(campaign.targets.begin(), campaign.targets.end());
    fruitless =
        ex_post > std::exchange(last_ex_post, ex_post) * (1 + kSmallExPostGain) ? 0 : fruitless + 1;
    if (round == rounds || fruitless > kExPostPatience || ex_post >= kGoodExPost * typical ||
        campaign.run.Stopped() ||
        work > std::min(campaign.run.Allowance(work_share::kPricing),
                        kExPostWork * campaign.effort())) {
      return;
    }

    std::array<ScoredSet, task_count::kSearch> sets;
    std::array<Work, task_count::kSearch> works{};
    const auto price = [&](std::size_t i) {
      Rng rng = stream.At(round, i);
      std::vector<double> weights = solved->weights;
      double scale = 0;
      for (std::size_t group = 0; group < campaign.targets.size(); ++group)
        scale += weights[group] * campaign.targets[group];
      for (std::size_t stratum = 0; stratum < weights.size(); ++stratum) {
        weights[stratum] = (weights[stratum] + scale * mix.weights[stratum]) / 2;
      }

      const double level = std::max(
          ex_post + (typical - ex_post) * (kLeastAim + kAimRange * rng.Unit() * rng.Unit()),
          kAimOverFloor * campaign.floor);
      auto oracle = training.oracle();
      sets[i] =
          oracle->Best(BalancedUtility(weights, level, worth * level * (kLeastSlope + rng.Unit())),
                       kPricingSwaps);
      works[i] = oracle->TakeWork();
    };
    campaign.run.Share(task_count::kSearch, price,
                       [&](std::size_t i, Parcel& parcel) { parcel(sets[i], works[i]); });
    for (std::size_t i = 0; i < task_count::kSearch; ++i) {
      columns.Add(std::move(sets[i]));
      work += works[i];
    }
    work += master.TakeWork();
  }
}

}  // namespace fairseed
