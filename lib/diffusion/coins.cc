#include "lib/diffusion/coins.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "lib/diffusion/exponential.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lib/diffusion/coins.cc"
#include "hwy/foreach_target.h"
#include "hwy/highway.h"

HWY_BEFORE_NAMESPACE();
namespace fairseed::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// By four bits: each of them in all lanes.
constexpr auto kSpreadBits = [] {
  std::array<std::array<Lanes, 4>, 16> table{};
  for (std::size_t bits = 0; bits < table.size(); ++bits) {
    for (std::size_t bit = 0; bit < 4; ++bit)
      table[bits][bit] = ((bits >> bit) & 1) != 0 ? Lanes::All() : Lanes{};
  }
  return table;
}();

template <typename D>
HWY_INLINE hn::Vec<D> BitInAllLanes(D d, std::uint32_t bits, int bit) {
  return hn::Load(d, kSpreadBits[(bits >> (bit / 4 * 4)) & 15][bit % 4].words.data());
}

// Before AVX-512, a shuffle of bytes is three times as quick as a rotation.
template <typename D>
HWY_INLINE hn::Vec<D> RotateThreeBytes(D d, hn::Vec<D> words) {
#if HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_SSE4
  alignas(16) constexpr std::array<std::uint64_t, 2> kBytes = {0x0403020100070605,
                                                               0x0C0B0A09080F0E0D};
  return hn::TableLookupBytes(words, hn::LoadDup128(d, kBytes.data()));
#else
  (void)d;
  return hn::RotateRight<40>(words);
#endif
}

// Each word of the flips has an SFC64 generator of its own, which needs few vector operations.
void FlipRounded(std::span<const Coins::Coin> coins, Lanes* flips, std::array<Lanes, 4>& state) {
  const hn::CappedTag<std::uint64_t, Lanes::kWords> d;
  const auto one = hn::Set(d, 1);
  for (std::size_t word = 0; word < Lanes::kWords; word += hn::Lanes(d)) {
    auto a = hn::Load(d, &state[0].words[word]);
    auto b = hn::Load(d, &state[1].words[word]);
    auto c = hn::Load(d, &state[2].words[word]);
    auto counter = hn::Load(d, &state[3].words[word]);
    for (std::size_t i = 0; i < coins.size(); i += 2) {
      const Coins::Coin first = coins[i];
      const Coins::Coin second = coins[i + 1];
      __builtin_prefetch(flips + second.place, 1);
      // From the last digit to the first, half of the lanes take that digit as their answer. These
      // hold where the answer so far differs from the next digit, which in the end is 0.
      auto first_heads = BitInAllLanes(d, first.changes, 0);
      auto second_heads = BitInAllLanes(d, second.changes, 0);
#pragma GCC unroll 16
      for (int digit = 1; digit <= Coins::kDigits; ++digit) {
        const auto random = hn::Add(hn::Add(a, b), counter);
        counter = hn::Add(counter, one);
        a = hn::Xor(b, hn::ShiftRight<11>(b));
        b = hn::Add(c, hn::ShiftLeft<3>(c));
        c = hn::Add(RotateThreeBytes(d, c), random);
        first_heads = hn::Xor(hn::And(first_heads, random), BitInAllLanes(d, first.changes, digit));
        second_heads =
            hn::Xor(hn::And(second_heads, random), BitInAllLanes(d, second.changes, digit));
      }
      hn::Store(first_heads, d, &flips[first.place].words[word]);
      hn::Store(second_heads, d, &flips[second.place].words[word]);
    }
    hn::Store(a, d, &state[0].words[word]);
    hn::Store(b, d, &state[1].words[word]);
    hn::Store(c, d, &state[2].words[word]);
    hn::Store(counter, d, &state[3].words[word]);
  }
}

}  // namespace fairseed::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fairseed {

namespace {

// Coins to a random generator, and to a run whose flips stay in the nearest cache.
constexpr std::size_t kCoinsInPart = 4096;
constexpr std::size_t kCoinsInRun = 128;

template <typename T>
std::span<T> Piece(std::span<T> all, std::size_t first, std::size_t most) {
  return all.subspan(first, std::min(most, all.size() - first));
}

// Rounds down or up, whichever needs the fewer corrections.
Coins::Coin RoundCoin(std::uint32_t place, double probability) {
  constexpr std::uint32_t kWhole = 1U << Coins::kDigits;
  const std::uint32_t down = std::min(static_cast<std::uint32_t>(probability * kWhole), kWhole - 1);
  const double rest = probability * kWhole - down;
  const double to_heads = rest / (kWhole - down);
  const double to_tails = (1 - rest) / (down + 1);
  const std::uint32_t rounded = to_tails < to_heads ? down + 1 : down;
  // Bit 0 stands for all further digits, so that 1 is 0.111...
  const std::uint32_t digits = std::min(2 * rounded, 2 * kWhole - 1);
  // Hazard(chance), to the last digit of a float, since the chance is so small.
  const double chance = std::min(to_heads, to_tails);
  const double hazard = chance * (1 + chance * (1.0 / 2 + chance / 3));
  return {place, digits ^ (digits >> 1), static_cast<float>(rounded > down ? -hazard : hazard)};
}

}  // namespace

HWY_EXPORT(FlipRounded);

Coins::Coins(std::span<const double> probabilities, std::span<const std::uint32_t> twins) {
  std::vector<Coin> in_order(probabilities.size());
  for (std::uint32_t coin = 0; coin < in_order.size(); ++coin)
    in_order[coin] = RoundCoin(coin, probabilities[coin]);
  coins_.reserve(in_order.size());
  for (const Coin& own : in_order) {
    const std::uint32_t twin = twins.empty() ? own.place : twins[own.place];
    if (twin < own.place) continue;
    coins_.push_back(own);
    coins_.push_back(twin > own.place ? in_order[twin] : Coin{own.place, own.changes, 0});
  }
  most_hazards_.resize((coins_.size() + kCoinsInPart - 1) / kCoinsInPart);
  for (std::size_t i = 0; i < coins_.size(); ++i) {
    float& most = most_hazards_[i / kCoinsInPart];
    most = std::max(most, std::abs(coins_[i].hazard));
  }
}

void Coins::Flip(std::size_t part, std::span<Lanes> flips, Rng rng) const {
  // Mixing keeps the words' generators from being shifted copies of `rng`.
  std::array<Lanes, 4> state{};
  for (std::size_t word = 0; word < Lanes::kWords; ++word) {
    const auto mixed = Philox({rng.Bits(), rng.Bits(), 0, 0}, {0, 0});
    for (std::size_t i = 0; i < state.size(); ++i) state[i].words[word] = mixed[i];
  }
  const std::span<const Coin> coins = Piece(std::span(coins_), part * kCoinsInPart, kCoinsInPart);
  for (std::size_t first = 0; first < coins.size(); first += kCoinsInRun)
    HWY_DYNAMIC_DISPATCH(FlipRounded)(Piece(coins, first, kCoinsInRun), flips.data(), state);

  // Points fall on the flips at the greatest hazard, and each coin keeps its share of them.
  const double most = most_hazards_[part];
  if (most == 0) return;
  const double mean_gap = 1 / most;
  Rng own = rng;  // Unlike the argument, it stays in registers.
  const auto end = static_cast<double>(coins.size() * Lanes::kCount);
  for (double point = Exponential(own) * mean_gap; point < end;
       point += Exponential(own) * mean_gap) {
    const auto flip = static_cast<std::uint32_t>(point);
    const Coin& coin = coins[flip / Lanes::kCount];
    const std::uint64_t kept = own.Unit() * most < std::abs(coin.hazard) ? 1 : 0;
    const std::uint64_t heads = coin.hazard > 0 ? 1 : 0;
    std::uint64_t& word = flips[coin.place].words[flip % Lanes::kCount / 64];
    word = (word & ~(kept << (flip % 64))) | ((kept & heads) << (flip % 64));
  }
}

}  // namespace fairseed
#endif
