// Raises the least of many sparse linear functions of chances that have a fixed sum.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "lib/base/run.h"
#include "lib/base/sparse.h"

namespace fairseed {

struct LinearRows {
  std::vector<SparseRow> slopes;  // Each above 0.
  std::vector<double> constants;

  double At(std::size_t row, std::span<const double> chances) const {
    return constants[row] + Dot(slopes[row], chances);
  }

  std::size_t TermCount() const;
  // For a pass over all of the terms.
  Slices Tasks() const;
};

struct Saddle {
  std::vector<double> chances;  // By column, in [0, 1].
  std::vector<double> weights;  // By row: its price. They sum to 1.
  // Set by a solve. A row with no slopes cannot be raised: it has no weight and does not count.
  std::vector<double> loads = {};  // By column: its slopes times the weights.
  double least = 0;
  double bound = 0;  // No chances have a higher least.
};

// How a program differs from the plain one. Each of the two is given whole or not at all.
struct Variation {
  // Ends a step. `places` says which columns or rows the point has, and it has moved at `rates`.
  using Settle = std::function<void(std::span<const std::uint32_t> places, std::span<double> point,
                                    std::span<const double> rates)>;
  using Figure = std::function<double(std::span<const double>)>;

  // Further limits on the chances: the projection into them, and the most of the loads they carry.
  Settle settle_chances;
  Figure best_load;
  // A concave function of the rows in place of their least: the proximal step of the weights, its
  // value, and the least weighted sum of rows at which that is 1. The weights then have any sum.
  Settle settle_weights;
  Figure value;
  Figure cost_of_value;
};

// Primal-dual hybrid gradient steps from `at`, restarted from their mean, until the least is within
// the share `gap` of the bound or `restarts` are over. The chances of `choices` keep their sum, and
// all others must be 0. Returns its work.
Work RaiseLeast(const LinearRows& rows, std::span<const std::uint32_t> choices, double gap,
                int restarts, Run& run, Saddle& at, const Variation& variation = {});

}  // namespace fairseed
