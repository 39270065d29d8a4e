#include "lib/base/sums.h"

#include <cmath>

#include "lib/base/numbers.h"
#include "lib/base/pool.h"

namespace fairseed {

std::vector<double> Sums::Of(std::size_t size, double most, std::size_t task_count,
                             const Task& task, Run& run) {
  const double unit = std::ldexp(1.0, std::ilogb(most + kNotZero) - 60);
  Pool<std::vector<std::uint64_t>> pool([size] { return std::vector<std::uint64_t>(size); });
  run.ForOwn(
      task_count,
      [&](std::size_t number) {
        auto own = pool.Borrow();
        task(number, Sums(own->data(), 1 / unit));
      },
      run.options().memory_limit_bytes / (sizeof(std::uint64_t) * size + 1));

  std::list<std::vector<std::uint64_t>> parts = pool.TakeAll();
  if (parts.empty()) parts.emplace_back(size);
  std::vector<std::uint64_t> total = std::move(parts.front());
  parts.pop_front();
  const Slices slices(size, size * parts.size());
  run.ForEach(slices.size(), [&](std::size_t slice) {
    for (const std::vector<std::uint64_t>& part : parts) {
      slices.Visit(slice, [&](std::size_t i) { total[i] += part[i]; });
    }
  });
  parts.clear();
  run.Sum(total);
  std::vector<double> sums(size);
  for (std::size_t i = 0; i < size; ++i)
    sums[i] = static_cast<double>(static_cast<std::int64_t>(total[i])) * unit;
  return sums;
}

}  // namespace fairseed
