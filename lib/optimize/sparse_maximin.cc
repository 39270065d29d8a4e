#include "lib/optimize/sparse_maximin.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <optional>

#include "lib/base/numbers.h"
#include "lib/base/rows.h"
#include "lib/base/sums.h"
#include "lib/base/transpose.h"
#include "lib/optimize/projection.h"
#include "lib/plan/tasks.h"

namespace fairseed {
namespace {

constexpr int kStepsInRestart = 40;
// Steps see only the rows within this factor of the weighted mean, and the columns within it of the
// last seed's load, beside those in use.
constexpr double kWorkingFactor = 1.3;
// A variable's step is in proportion to its size plus this share of the typical size.
constexpr double kSizeFloor = 0.3;
// A mean below this share of the typical size is a trace of early steps.
constexpr double kTraceShare = 1e-3;
constexpr double kTermsInTask = 15'000;  // Fewer are not worth a thread.
constexpr Work kTermWork = 1;            // Measured.
constexpr Work kVariableWork = 12;

// Runs of `count` lines that have `terms` terms in all.
Slices LineTasks(std::size_t count, std::size_t terms, double terms_in_task = kTermsInTask) {
  return Slices::Into(count, task_count::For(static_cast<double>(terms), terms_in_task));
}

// The chances or the weights of a working set, and their lines of the matrix.
struct Player {
  std::vector<std::uint32_t> places;  // In the whole program.
  Rows<Term> lines;
  std::vector<double> constants;
  std::vector<double> point;
  std::vector<double> rates;
  std::vector<double> mean;
  double total = 0;
  double price = 0;
  Variation::Settle settle = {};

  Slices tasks() const { return LineTasks(point.size(), lines.items.size()); }

  std::vector<double> Sizes() const {
    const auto used =
        static_cast<double>(std::ranges::count_if(point, [](double x) { return x > 0; }));
    std::vector<double> sizes = point;
    for (double& size : sizes) size += kSizeFloor * total / std::max(used, 1.0);
    return sizes;
  }

  // By Schur's test, these steps are stable for any positive sizes.
  void SetRates(std::span<const double> sizes, std::span<const double> other_sizes, Run& run) {
    rates.resize(point.size());
    run.ForEachItem(tasks(), [&](std::size_t i) { rates[i] = Dot(lines[i], other_sizes); });
    const double mean_pull =
        std::accumulate(rates.begin(), rates.end(), 0.0) / static_cast<double>(point.size());
    for (std::size_t i = 0; i < point.size(); ++i) {
      rates[i] = sizes[i] / std::max(rates[i], kSizeFloor * mean_pull + kNotZero);
    }
  }

  void Step(std::span<const double> other, double sign, double mean_share, Run& run) {
    run.ForEachItem(tasks(), [&](std::size_t i) {
      point[i] += sign * rates[i] * (constants[i] + Dot(lines[i], other));
    });
    if (settle) {
      settle(places, point, rates);
    } else {
      price = ProjectChances(point, total, rates, price);
    }
    for (std::size_t i = 0; i < point.size(); ++i) mean[i] += mean_share * (point[i] - mean[i]);
  }
};

class Game {
 public:
  Game(const LinearRows& rows, std::span<const std::uint32_t> choices, Run& run, Saddle at,
       const Variation& variation)
      : rows_(rows),
        choices_(choices),
        run_(run),
        variation_(variation),
        at_(std::move(at)),
        terms_(rows.TermCount()),
        tasks_(rows.Tasks()),
        values_(rows.slopes.size()),
        steepest_(rows.slopes.size()) {
    total_ = std::accumulate(at_.chances.begin(), at_.chances.end(), 0.0);
    run.ForEachItem(tasks_, [&](std::size_t row) {
      for (const Term& term : rows.slopes[row])
        steepest_[row] = std::max(steepest_[row], term.factor);
    });
    double sum = 0;
    for (std::size_t row = 0; row < values_.size(); ++row) {
      if (!Counts(row)) at_.weights[row] = 0;
      sum += at_.weights[row];
    }
    for (std::size_t row = 0; row < values_.size(); ++row) {
      if (!rows.slopes[row].empty() && !variation.value)
        at_.weights[row] =
            sum > 0 ? at_.weights[row] / sum : 1 / static_cast<double>(values_.size());
    }
    Survey();
  }

  const Saddle& at() const { return at_; }
  Work work() const { return work_; }

  void Restart() {
    std::optional<std::pair<Player, Player>> players = WorkingSet();
    if (!players) return;
    auto& [chances, weights] = *players;
    const std::vector<double> chance_sizes = chances.Sizes();
    const std::vector<double> weight_sizes = weights.Sizes();
    chances.SetRates(chance_sizes, weight_sizes, run_);
    weights.SetRates(weight_sizes, chance_sizes, run_);
    std::vector<double> ahead;
    for (int step = 0; step < kStepsInRestart && (step == 0 || !run_.Stopped()); ++step) {
      // Later steps count for more in the mean.
      const double share = 2.0 / (step + 2);
      ahead = chances.point;
      chances.Step(weights.point, 1, share, run_);
      for (std::size_t i = 0; i < ahead.size(); ++i) ahead[i] = 2 * chances.point[i] - ahead[i];
      weights.Step(ahead, -1, share, run_);
    }
    work_ += kStepsInRestart *
             (2 * kTermWork * static_cast<double>(weights.lines.items.size()) +
              kVariableWork * static_cast<double>(ahead.size() + weights.point.size()));
    // A variable that has ended at 0 is taken at its word, or none would ever leave the working
    // set.
    for (Player* player : {&chances, &weights}) {
      for (std::size_t i = 0; i < player->point.size(); ++i) {
        if (!player->settle && player->point[i] == 0 &&
            player->mean[i] <
                kTraceShare * player->total / static_cast<double>(player->point.size()))
          player->mean[i] = 0;
      }
      if (!player->settle) RepairChances(player->mean, player->total);
      std::vector<double>& whole = player == &chances ? at_.chances : at_.weights;
      for (std::size_t i = 0; i < player->point.size(); ++i)
        whole[player->places[i]] = player->mean[i];
    }
    Survey();
  }

 private:
  bool Counts(std::size_t row) const { return variation_.value || !rows_.slopes[row].empty(); }

  // Works out all rows and loads.
  void Survey() {
    run_.ForEachItem(tasks_, [&](std::size_t row) { values_[row] = rows_.At(row, at_.chances); });
    const auto load = [&](std::size_t task, const Sums& loads) {
      tasks_.Visit(task, [&](std::size_t row) {
        const double weight = at_.weights[row];
        if (weight == 0) return;
        for (const Term& term : rows_.slopes[row]) loads.Add(term.index, weight * term.factor);
      });
    };
    at_.loads =
        Sums::Of(at_.chances.size(),
                 std::inner_product(steepest_.begin(), steepest_.end(), at_.weights.begin(), 0.0),
                 tasks_.size(), load, run_);
    at_.least = kInfinity;
    at_.bound = mean_value_ = 0;
    for (std::size_t row = 0; row < values_.size(); ++row) {
      if (!rows_.slopes[row].empty()) at_.least = std::min(at_.least, values_[row]);
      const double weight = at_.weights[row];
      if (weight == 0) continue;
      at_.bound += weight * rows_.constants[row];
      mean_value_ += weight * values_[row];
    }
    std::vector<double> ranked;
    for (const std::uint32_t choice : choices_) ranked.push_back(at_.loads[choice]);
    const std::size_t whole = std::min(static_cast<std::size_t>(total_), ranked.size() - 1);
    const auto last = ranked.begin() + static_cast<std::ptrdiff_t>(whole);
    std::nth_element(ranked.begin(), last, ranked.end(), std::greater());
    at_.bound +=
        variation_.best_load
            ? variation_.best_load(at_.loads)
            : std::accumulate(ranked.begin(), last, (total_ - static_cast<double>(whole)) * *last);
    if (variation_.value) {
      at_.least = variation_.value(values_);
      at_.bound /= variation_.cost_of_value(at_.weights);
    }
    // The top loads may be far above the price of a seed, while the weights are still poor.
    price_ = *last;
    double used = 0;
    double carried = 0;
    for (const std::uint32_t choice : choices_) {
      const double free = at_.chances[choice] * (1 - at_.chances[choice]);
      used += free;
      carried += free * at_.loads[choice];
    }
    if (used > 0) price_ = std::min(price_, carried / used);
    // Under further limits no one price tells which columns are idle.
    if (variation_.settle_chances) price_ = 0;
    work_ += 2 * kTermWork * static_cast<double>(terms_);
  }

  static constexpr std::uint32_t kIdle = ~std::uint32_t{0};

  // These rows, with the columns that have `numbers`.
  Rows<Term> WorkingRows(std::span<const std::uint32_t> places,
                         std::span<const std::uint32_t> numbers) const {
    const Slices tasks = LineTasks(places.size(), terms_);
    const auto works = [&](const Term& term) { return numbers[term.index] != kIdle; };
    Rows<Term> lines{std::vector<std::size_t>(places.size() + 1), {}};
    run_.ForEachItem(tasks, [&](std::size_t i) {
      lines.starts[i + 1] = std::ranges::count_if(rows_.slopes[places[i]], works);
    });
    std::partial_sum(lines.starts.begin(), lines.starts.end(), lines.starts.begin());
    lines.items.resize(lines.starts.back());
    run_.ForEachItem(tasks, [&](std::size_t i) {
      // Without a branch: an idle term is written over, and the last to work ends the line.
      const Term* term = rows_.slopes[places[i]].data();
      for (std::size_t at = lines.starts[i]; at < lines.starts[i + 1]; at += works(*term++) ? 1 : 0)
        lines.items[at] = {numbers[term->index], term->factor};
    });
    return lines;
  }

  // Nothing when the run was stopped.
  std::optional<std::pair<Player, Player>> WorkingSet() {
    Player chances{.total = total_, .settle = variation_.settle_chances};
    std::vector<std::uint32_t> numbers(at_.chances.size(), kIdle);
    for (const std::uint32_t choice : choices_) {
      if (at_.chances[choice] == 0 && kWorkingFactor * at_.loads[choice] < price_) continue;
      numbers[choice] = static_cast<std::uint32_t>(chances.places.size());
      chances.places.push_back(choice);
      chances.point.push_back(at_.chances[choice]);
    }
    Player weights{.total = 1, .settle = variation_.settle_weights};
    for (std::uint32_t row = 0; row < values_.size(); ++row) {
      const bool idle = at_.weights[row] == 0 && values_[row] > kWorkingFactor * mean_value_;
      if (idle || !Counts(row)) continue;
      weights.places.push_back(row);
      weights.point.push_back(at_.weights[row]);
      weights.constants.push_back(rows_.constants[row]);
    }
    weights.lines = WorkingRows(weights.places, numbers);
    const Slices tasks =
        LineTasks(weights.point.size(), weights.lines.items.size(),
                  std::max(kTermsInTask, static_cast<double>(chances.point.size())));
    const auto for_each_term = [&](std::size_t task, const auto& emit) {
      tasks.Visit(task, [&](std::size_t row) {
        for (const Term& term : weights.lines[row])
          emit(term.index, Term{static_cast<std::uint32_t>(row), term.factor});
      });
    };
    const auto allocate = [&](std::size_t count) {
      chances.lines.items.resize(count);
      return chances.lines.items.data();
    };
    auto starts =
        Transpose<Term>(chances.point.size(), tasks.size(), for_each_term, allocate, run_);
    if (!starts) return std::nullopt;
    chances.lines.starts = *std::move(starts);
    chances.constants.resize(chances.point.size());
    chances.mean = chances.point;
    weights.mean = weights.point;
    work_ += 4 * kTermWork * static_cast<double>(terms_);
    return std::pair(std::move(chances), std::move(weights));
  }

  const LinearRows& rows_;
  std::span<const std::uint32_t> choices_;
  Run& run_;
  const Variation& variation_;
  Saddle at_;
  double total_ = 0;
  std::size_t terms_;
  Slices tasks_;
  std::vector<double> values_;   // By row.
  std::vector<float> steepest_;  // By row.
  double mean_value_ = 0;        // By the weights.
  double price_ = 0;             // About the load of the last seed.
  Work work_ = 0;
};

}  // namespace

std::size_t LinearRows::TermCount() const {
  std::size_t count = 0;
  for (const SparseRow& row : slopes) count += row.size();
  return count;
}

Slices LinearRows::Tasks() const { return LineTasks(slopes.size(), TermCount()); }

Work RaiseLeast(const LinearRows& rows, std::span<const std::uint32_t> choices, double gap,
                int restarts, Run& run, Saddle& at, const Variation& variation) {
  Game game(rows, choices, run, at, variation);
  at = game.at();
  for (; restarts > 0 && at.least < (1 - gap) * at.bound && !run.Stopped(); --restarts) {
    game.Restart();
    // The best chances and the best weights need not come together.
    const Saddle& now = game.at();
    if (now.least > at.least) {
      at.least = now.least;
      at.chances = now.chances;
    }
    if (now.bound < at.bound) {
      at.bound = now.bound;
      at.weights = now.weights;
      at.loads = now.loads;
    }
  }
  return game.work();
}

}  // namespace fairseed
