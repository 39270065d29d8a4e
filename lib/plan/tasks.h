// How many tasks a step is cut into where the data does not say. Results depend on these numbers,
// which therefore never follow the thread count.
#pragma once

#include <algorithm>
#include <cstddef>

namespace fairseed::task_count {

// The parts of a trial, which is too short to be worth more.
inline constexpr std::size_t kTrial = 4;

// Oracle calls or chains that run side by side. More would each learn less from the others.
inline constexpr std::size_t kSearch = 4;

// A long step has several tasks for each core of a large server, since they take unequal times.
inline constexpr std::size_t kMost = 256;

// As many as have `least_in_task` of the `whole` each.
inline std::size_t For(double whole, double least_in_task) {
  return static_cast<std::size_t>(std::clamp<double>(whole / least_in_task, 1, kMost));
}

}  // namespace fairseed::task_count
