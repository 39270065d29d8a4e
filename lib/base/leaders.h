// The items with the highest scores among those offered. Of equal scores, the lower number leads.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/base/numbers.h"
#include "lib/base/parcel.h"

namespace fairseed {

class Leaders {
 public:
  struct Entry {
    double score = 0;
    std::uint32_t item = 0;

    // Whether it leads the other.
    bool operator<(const Entry& other) const {
      return score != other.score ? score > other.score : item < other.item;
    }
  };

  explicit Leaders(std::size_t count = 0) : count_(count) {}

  void Offer(Entry entry) {
    if (!(entry < bar_)) return;
    entries_.push_back(entry);
    if (entries_.size() == 2 * count_) Trim();
  }

  void Merge(const Leaders& other) {
    for (const Entry entry : other.entries_) Offer(entry);
  }

  void Carry(Parcel& parcel) {
    Trim();
    parcel(entries_);
  }

  // The highest first.
  std::span<const Entry> InOrder() {
    Trim();
    std::sort(entries_.begin(), entries_.end());
    return entries_;
  }

 private:
  void Trim() {
    if (entries_.size() <= count_) return;
    std::nth_element(entries_.data(), &entries_[count_], entries_.data() + entries_.size());
    bar_ = entries_[count_];
    entries_.resize(count_);
  }

  std::size_t count_;
  std::vector<Entry> entries_;
  Entry bar_ = {-kInfinity, 0};
};

}  // namespace fairseed
