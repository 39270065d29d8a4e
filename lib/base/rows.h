// Lists of varying length, stored end to end.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace fairseed {

template <typename T>
struct Rows {
  std::vector<std::size_t> starts = {0};  // One more than there are rows.
  std::vector<T> items;

  std::size_t size() const { return starts.size() - 1; }

  std::span<const T> operator[](std::size_t row) const {
    return {items.data() + starts[row], items.data() + starts[row + 1]};
  }

  // Ends a row made of the items pushed since the last one ended.
  void EndRow() { starts.push_back(items.size()); }

  void AddRow(std::span<const T> row) {
    items.insert(items.end(), row.begin(), row.end());
    EndRow();
  }

  bool operator==(const Rows&) const = default;
};

// Gathers (row, item) pairs into rows, keeping their order. `for_each(emit)` is run twice and
// must call `emit(row, item)` for the same pairs both times.
template <typename T, typename ForEach>
Rows<T> GatherRows(std::size_t row_count, const ForEach& for_each) {
  Rows<T> rows;
  rows.starts.assign(row_count + 2, 0);
  for_each([&](std::size_t row, const T&) { ++rows.starts[row + 2]; });
  for (std::size_t row = 2; row < rows.starts.size(); ++row) {
    rows.starts[row] += rows.starts[row - 1];
  }
  rows.items.resize(rows.starts.back());
  for_each([&](std::size_t row, const T& item) { rows.items[rows.starts[row + 1]++] = item; });
  rows.starts.pop_back();
  return rows;
}

}  // namespace fairseed
