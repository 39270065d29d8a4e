#include "lib/methods/lottery/smooth_master.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "lib/optimize/dense.h"
#include "lib/optimize/momentum.h"
#include "lib/plan/tasks.h"

namespace fairseed {
namespace {

// The smoothing, as a share of the value, falls through these.
constexpr std::array kTemperatures = {0.008, 0.003, 0.001};
// Stiff enough that RestoreSpread has little to make up.
constexpr double kShortfallPenalty = 300;
// Floats cannot see a group that is this many temperatures above the least.
constexpr double kUnseenDepth = -20;
// Below this share of the value, welfare is continued along its tangent.
constexpr double kLeastCurvedRatio = 1e-3;
// The lowest of this many parts stands for the value: the start may leave a few groups nothing.
constexpr std::size_t kValueQuantile = 10;

// Steps grow slowly, and are halved until they gain what they promise.
constexpr double kFirstMixStep = 1e-3;
constexpr double kShortestMixStep = 1e-14;
constexpr double kMixStepGrowth = 1.1;
constexpr int kMixHalvings = 30;

// A smaller shard is not worth a thread, or its own sums.
constexpr double kEntriesInShard = 5e4;
constexpr double kColumnsInShard = 64;

void ProjectOntoSimplex(std::vector<double>& point) {
  double shift = -kInfinity;
  for (std::size_t last_count = 0;;) {
    double sum = 0;
    std::size_t count = 0;
    for (const double x : point) {
      sum += x > shift ? x : 0;
      count += x > shift ? 1 : 0;
    }
    if (count == last_count || count == 0) break;
    shift = std::max(shift, (sum - 1) / static_cast<double>(count));
    last_count = count;
  }
  for (double& x : point) x = std::max(0.0, x - shift);
}

// Also gives its slope along each of the values.
double SoftLeast(std::span<const double> values, double temperature, std::vector<double>& slopes) {
  const double least = std::ranges::min(values);
  slopes.assign(values.size(), 0);
  double total = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const double depth = (least - values[i]) / temperature;
    if (depth > kUnseenDepth) total += slopes[i] = std::exp(depth);
  }
  for (double& slope : slopes) slope /= total;
  return least - temperature * std::log(total);
}

// The same for the least of the parts' welfare.
double SoftWelfare(const Aim& aim, std::span<const double> ratios, double temperature,
                   std::vector<double>& slopes) {
  std::vector<double> raised(ratios.begin(), ratios.end());
  for (double& ratio : raised) ratio = std::max(ratio, kLeastCurvedRatio);
  std::vector<double> values;
  slopes.resize(ratios.size());
  for (std::size_t part = 0; part < aim.part_count(); ++part) {
    const double mean = aim.PartValue(part, raised);
    values.push_back(mean);
    for (std::size_t group = aim.starts[part]; group < aim.starts[part + 1]; ++group) {
      slopes[group] = aim.shares[group] * std::pow(raised[group] / mean, aim.alpha.value_or(0) - 1);
      values.back() -= slopes[group] * (raised[group] - ratios[group]);
    }
  }
  std::vector<double> part_slopes;
  const double height = SoftLeast(values, temperature, part_slopes);
  for (std::size_t part = 0; part < aim.part_count(); ++part) {
    for (std::size_t group = aim.starts[part]; group < aim.starts[part + 1]; ++group)
      slopes[group] *= part_slopes[part];
  }
  return height;
}

// Rows are the groups' ratios in units of the start's value, then the spread in units of the least
// to keep. They are stored as differences from the start's, which keeps floats precise.
class SmoothProblem {
 public:
  struct Point {
    std::vector<double> probabilities;
    std::vector<double> rows;
  };

  SmoothProblem(const Columns& columns, std::span<const double> start, double ex_post)
      : run_(columns.campaign().run),
        aim_(columns.campaign().aim),
        groups_(columns.campaign().targets.size()),
        stride_((groups_ + kDenseBlock) / kDenseBlock * kDenseBlock),
        centre_(columns.Coverage(start)),
        matrix_(columns.size() * stride_),
        bonuses_(columns.size()) {
    const Campaign& campaign = columns.campaign();
    std::vector<double> ratios;
    for (std::size_t group = 0; group < groups_; ++group)
      ratios.push_back(centre_[group] / campaign.targets[group]);

    std::nth_element(ratios.begin(),
                     ratios.begin() + static_cast<std::ptrdiff_t>(groups_ / kValueQuantile),
                     ratios.end());
    const double unit =
        std::max({columns.Value(start), ratios[groups_ / kValueQuantile] / 2, kRoundingError});
    keeps_spread_ = columns.MinShare() > 0;
    std::vector<double> scales;
    for (const double target : campaign.targets) scales.push_back(1 / (unit * target));
    scales.push_back(keeps_spread_ ? 1 / columns.MinShare() : 0);
    for (std::size_t column = 0; column < columns.size(); ++column) {
      for (std::size_t row = 0; row <= groups_; ++row) {
        matrix_[column * stride_ + row] =
            static_cast<float>((columns.coverage(column, row) - centre_[row]) * scales[row]);
      }
      bonuses_[column] = ex_post * columns.Least(columns[column]) / unit;
    }
    for (std::size_t row = 0; row <= groups_; ++row) centre_[row] *= scales[row];
  }

  Point At(std::vector<double> probabilities) const {
    std::vector<std::vector<float>> sums(ShardCount(), std::vector<float>(stride_));
    ForEachColumn([&](std::size_t shard, std::size_t column) {
      if (probabilities[column] <= 0) return;
      AddScaled(static_cast<float>(probabilities[column]), &matrix_[column * stride_],
                sums[shard].data(), stride_);
    });
    Point point{std::move(probabilities), centre_};
    for (const std::vector<float>& sum : sums) {
      for (std::size_t row = 0; row <= groups_; ++row) point.rows[row] += sum[row];
    }
    return point;
  }

  // Also gives the slope along each row, if asked.
  double Height(const Point& point, double temperature,
                std::vector<float>* slopes = nullptr) const {
    const std::span<const double> ratios = std::span(point.rows).first(groups_);
    std::vector<double> shares;
    const double value = aim_.alpha ? SoftWelfare(aim_, ratios, temperature, shares)
                                    : SoftLeast(ratios, temperature, shares);
    const double shortfall = keeps_spread_ ? std::max(0.0, 1 - point.rows.back()) : 0;
    if (slopes != nullptr) {
      slopes->assign(stride_, 0);
      for (std::size_t group = 0; group < groups_; ++group)
        (*slopes)[group] = static_cast<float>(shares[group]);
      (*slopes)[groups_] = static_cast<float>(2 * kShortfallPenalty * shortfall);
    }
    return value - kShortfallPenalty * shortfall * shortfall +
           std::inner_product(bonuses_.begin(), bonuses_.end(), point.probabilities.begin(), 0.0);
  }

  std::vector<double> Gradient(const std::vector<float>& slopes) const {
    std::vector<double> gradient = bonuses_;
    ForEachColumn([&](std::size_t, std::size_t column) {
      gradient[column] += Dot(&matrix_[column * stride_], slopes.data(), stride_);
    });
    return gradient;
  }

 private:
  std::size_t ShardCount() const {
    return task_count::For(
        static_cast<double>(matrix_.size()),
        std::max(kEntriesInShard, kColumnsInShard * static_cast<double>(stride_)));
  }

  template <typename Visit>
  void ForEachColumn(const Visit& visit) const {
    const Slices shards = Slices::Into(bonuses_.size(), ShardCount());
    run_.ForEach(shards.size(), [&](std::size_t shard) {
      shards.Visit(shard, [&](std::size_t column) { visit(shard, column); });
    });
  }

  Run& run_;
  const Aim& aim_;
  std::size_t groups_;
  std::size_t stride_;
  std::vector<double> centre_;
  std::vector<float> matrix_;
  std::vector<double> bonuses_;
  bool keeps_spread_ = false;
};

// a + factor * (a - b)
std::vector<double> Beyond(std::vector<double> a, const std::vector<double>& b, double factor) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] += factor * (a[i] - b[i]);
  return a;
}

// The penalty leaves the spread a little short; the widest set makes that up.
void RestoreSpread(const Columns& columns, std::vector<double>& probabilities) {
  const std::size_t everyone = columns.campaign().process.everyone();
  const double share = columns.Coverage(probabilities)[everyone];
  if (share >= columns.MinShare()) return;
  std::size_t widest = 0;
  for (std::size_t column = 1; column < columns.size(); ++column) {
    if (columns.coverage(column, everyone) > columns.coverage(widest, everyone)) widest = column;
  }
  const double moved =
      std::min(1.0, (columns.MinShare() - share) / (columns.coverage(widest, everyone) - share));
  for (double& probability : probabilities) probability *= 1 - moved;
  probabilities[widest] += moved;
}

}  // namespace

std::vector<double> SmoothMix(const Columns& columns, std::vector<double> start, double ex_post,
                              int steps) {
  start.resize(columns.size());
  const SmoothProblem problem(columns, start, ex_post);
  SmoothProblem::Point point = problem.At(std::move(start));
  double step_size = kFirstMixStep;
  std::vector<float> slopes;
  for (const double temperature : kTemperatures) {
    SmoothProblem::Point ahead = point;
    double height = problem.Height(point, temperature);
    double run_length = 0;
    for (int step = 0; step < steps / static_cast<int>(kTemperatures.size()); ++step) {
      if (columns.campaign().run.Stopped()) break;
      const double ahead_height = problem.Height(ahead, temperature, &slopes);
      const std::vector<double> gradient = problem.Gradient(slopes);
      SmoothProblem::Point next;
      double next_height = 0;
      step_size *= kMixStepGrowth;
      for (int tries = 0; tries < kMixHalvings; ++tries, step_size /= 2) {
        std::vector<double> moved = ahead.probabilities;
        for (std::size_t i = 0; i < moved.size(); ++i) moved[i] += step_size * gradient[i];
        ProjectOntoSimplex(moved);
        double promised = ahead_height - kHeightNoise;
        for (std::size_t i = 0; i < moved.size(); ++i) {
          const double change = moved[i] - ahead.probabilities[i];
          promised += change * (gradient[i] - change / (2 * step_size));
        }
        next = problem.At(std::move(moved));
        next_height = problem.Height(next, temperature);
        if (next_height >= promised) break;
      }
      step_size = std::clamp(step_size, kShortestMixStep, kLongestStep);
      if (!(next_height >= height)) {
        ahead = point;
        run_length = 0;
        continue;
      }
      const double momentum = Momentum(run_length);
      ++run_length;
      ahead = {Beyond(next.probabilities, point.probabilities, momentum),
               Beyond(next.rows, point.rows, momentum)};
      point = std::move(next);
      height = next_height;
    }
  }
  RestoreSpread(columns, point.probabilities);
  return std::move(point.probabilities);
}

}  // namespace fairseed
