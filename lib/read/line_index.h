// The line of each item of a file. Lines mostly rise by even steps, so few need be kept.
#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <vector>

namespace fairseed {

class LineIndex {
 public:
  void Add(std::size_t line) {
    const std::size_t item = size_++;
    if (!runs_.empty()) {
      Run& run = runs_.back();
      if (item == run.first_item + 1) run.step = line - run.first_line;
      if (line == run.Line(item)) return;
    }
    runs_.push_back({item, line, 0});
  }

  // Adds the items of `other`, whose lines count from `first_line` as 0.
  void Append(const LineIndex& other, std::size_t first_line) {
    for (const Run& run : other.runs_) {
      runs_.push_back({size_ + run.first_item, first_line + run.first_line, run.step});
    }
    size_ += other.size_;
  }

  std::size_t operator[](std::size_t item) const {
    return std::prev(std::ranges::upper_bound(runs_, item, {}, &Run::first_item))->Line(item);
  }

 private:
  struct Run {
    std::size_t first_item;
    std::size_t first_line;
    std::size_t step;  // A step back wraps round, and so does the sum.

    std::size_t Line(std::size_t item) const { return first_line + step * (item - first_item); }
  };

  std::vector<Run> runs_;
  std::size_t size_ = 0;
};

}  // namespace fairseed
