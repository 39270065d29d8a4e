#include "lib/methods/lottery/floor_check.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace fairseed {
namespace {

constexpr int kFloorRounds = 6;

}  // namespace

void CheckFloor(Columns& columns, Mix& mix, const std::function<void()>& reweight,
                const Stream& stream) {
  const Campaign& campaign = columns.campaign();
  columns.ApplyCalibration();
  std::set<Seeds> measured;
  for (int round = 0; round < kFloorRounds && !campaign.run.Stopped(); ++round) {
    std::vector<double> chances = mix.probabilities;
    chances.resize(columns.size());
    std::vector<ScoredSet> sets = columns.TakeAll(chances);
    std::sort(chances.rbegin(), chances.rend());
    std::vector<std::size_t> due;
    for (std::size_t i = 0; i < sets.size() && chances[i] > 0; ++i) {
      if (measured.insert(sets[i].seeds).second) due.push_back(i);
    }

    const auto measure = [&](std::size_t turn) {
      Precision precision = campaign.FiguresFor(
          campaign.accuracy, work_share::kFloorCheck / static_cast<double>(due.size()));

      precision.targets = {};
      precision.easy_work /= static_cast<double>(due.size());
      ScoredSet& set = sets[due[turn]];
      const Reading reading =
          campaign.meter.Measure(Lottery{{1, set.seeds}}, precision, stream.Nth(round).Nth(turn));
      for (std::size_t stratum = 0; stratum < set.coverage.size() && reading.sampled; ++stratum) {
        set.coverage[stratum] = reading.coverage[stratum].value;
      }
    };
    campaign.run.Share(
        due.size(), measure, [&](std::size_t turn, Parcel& parcel) { parcel(sets[due[turn]]); },
        campaign.meter.max_side_by_side());

    const bool last = due.empty() || round + 1 == kFloorRounds;
    mix.probabilities.clear();
    for (std::size_t i = 0; i < sets.size(); ++i) {
      if (last && !measured.contains(sets[i].seeds) && !columns.Trusts(sets[i].seeds)) continue;
      if (columns.Add(std::move(sets[i]))) mix.probabilities.push_back(chances[i] + kLastDigits);
    }
    const double total = std::accumulate(mix.probabilities.begin(), mix.probabilities.end(), 0.0);
    for (double& probability : mix.probabilities) probability /= total;
    reweight();
    if (last) return;
  }
}

}  // namespace fairseed
