// The hash behind fingerprints and checksums. Stored solutions hold its values: never change it.
#pragma once

#include <bit>
#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/strings/str_cat.h"
#include "lib/base/rows.h"

namespace fairseed {

// Chains values through the SplitMix64 finalizer. It never reads memory as words, so byte order
// has no effect, and lists carry their length, so their boundaries count.
class Hasher {
 public:
  void Add(std::unsigned_integral auto word) {
    state_ = (state_ ^ word) + 0x9E3779B97F4A7C15;
    state_ = (state_ ^ (state_ >> 30)) * 0xBF58476D1CE4E5B9;
    state_ = (state_ ^ (state_ >> 27)) * 0x94D049BB133111EB;
    state_ ^= state_ >> 31;
  }

  void Add(double value) { Add(std::bit_cast<std::uint64_t>(value)); }

  void Add(const std::string& text) {
    Add(text.size());
    for (std::size_t start = 0; start < text.size(); start += 8) {
      std::uint64_t word = 0;
      for (const char c : std::string_view(text).substr(start, 8)) {
        word = word << 8 | static_cast<unsigned char>(c);
      }
      Add(word);
    }
  }

  template <typename T>
  void Add(const std::vector<T>& items) {
    Add(items.size());
    for (const T& item : items) Add(item);
  }

  template <typename T>
  void Add(const Rows<T>& rows) {
    Add(rows.starts);
    Add(rows.items);
  }

  std::string Digits() const { return absl::StrCat(absl::Hex(state_, absl::kZeroPad16)); }

 private:
  std::uint64_t state_ = 0;
};

}  // namespace fairseed
