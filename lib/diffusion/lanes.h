// One bit for each of the 512 worlds of a block.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace fairseed {

struct alignas(64) Lanes {
  static constexpr std::size_t kCount = 512;
  static constexpr std::size_t kWords = 8;

  std::array<std::uint64_t, kWords> words;

  static constexpr Lanes All() {
    Lanes all{};
    all.words.fill(~std::uint64_t{0});
    return all;
  }

  void Set(std::size_t lane) { words[lane / 64] |= std::uint64_t{1} << (lane % 64); }
  bool Has(std::size_t lane) const { return ((words[lane / 64] >> (lane % 64)) & 1) != 0; }

  // Lanes 32 * index to 32 * index + 31.
  std::uint32_t Slice(std::size_t index) const {
    return static_cast<std::uint32_t>(words[index / 2] >> (index % 2 * 32));
  }

  bool operator==(const Lanes&) const = default;
};

}  // namespace fairseed
