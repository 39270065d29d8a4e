// Sums that tasks add to, on any thread or rank. They are kept in whole units, so that any order
// gives the same figures.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "lib/base/run.h"

namespace fairseed {

class Sums {
 public:
  using Task = std::function<void(std::size_t task, const Sums& sums)>;

  // Runs the tasks as Run::ForOwn does, and gives all ranks the `size` sums. None may pass `most`
  // in size. Each amount is rounded up, by less than 2^-60 of that.
  static std::vector<double> Of(std::size_t size, double most, std::size_t task_count,
                                const Task& task, Run& run);

  void Add(std::size_t index, double amount) const { units_[index] += Units(amount); }

  void AddToEach(std::span<const std::uint32_t> indexes, double amount) const {
    const std::uint64_t units = Units(amount);
    std::uint64_t* const sums = units_;
    for (const std::uint32_t index : indexes) sums[index] += units;
  }

 private:
  Sums(std::uint64_t* units, double per_unit) : units_(units), per_unit_(per_unit) {}

  std::uint64_t Units(double amount) const {
    const double exact = amount * per_unit_;
    const auto whole = static_cast<std::int64_t>(exact);
    return static_cast<std::uint64_t>(whole) + (static_cast<double>(whole) < exact ? 1 : 0);
  }

  std::uint64_t* units_;
  double per_unit_;
};

}  // namespace fairseed
