#include "lib/diffusion/sweep.h"

#include <bit>
#include <cstring>
#include <span>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lib/diffusion/sweep.cc"
#include "hwy/foreach_target.h"
#include "hwy/highway.h"

HWY_BEFORE_NAMESPACE();
namespace fairseed::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// Has no branch, so that the loads of many arcs overlap. Returns whether `to` gained marks.
template <bool kNoting>
HWY_INLINE bool Pass(const Lanes& from, Lanes& live, Lanes& to) {
  const hn::CappedTag<std::uint64_t, Lanes::kWords> d;
  auto gained = hn::Zero(d);
  for (std::size_t word = 0; word < Lanes::kWords; word += hn::Lanes(d)) {
    const auto old = hn::Load(d, &to.words[word]);
    const auto marks = hn::Load(d, &from.words[word]);
    const auto flips = hn::Load(d, &live.words[word]);
    const auto tried = hn::AndNot(old, marks);
    const auto passed = hn::And(tried, flips);
    hn::Store(hn::Or(old, passed), d, &to.words[word]);
    if constexpr (kNoting) hn::Store(hn::Or(hn::AndNot(marks, flips), tried), d, &live.words[word]);
    gained = hn::Or(gained, passed);
  }
  return !hn::AllTrue(d, hn::Eq(gained, hn::Zero(d)));
}

// A bit for each of a team's flags.
HWY_INLINE std::uint64_t Gather(const std::uint8_t* flags) {
  constexpr std::uint64_t kGatherLowBits = 0x0102040810204080;
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < ArcSweep::kTeam; i += sizeof(std::uint64_t)) {
    std::uint64_t word = 0;
    std::memcpy(&word, flags + i, sizeof word);
    bits |= (word * kGatherLowBits >> 56) << i;
  }
  return bits;
}

// Asks for what the node's turn will read, and returns its number of arcs.
HWY_INLINE std::ptrdiff_t Fetch(const ArcSweep& sweep, std::size_t node) {
  const Lanes* live = sweep.live + sweep.ends.starts[node];
  __builtin_prefetch(sweep.read + node);
  for (const Node end : sweep.ends[node]) {
    __builtin_prefetch(live++);
    __builtin_prefetch(sweep.write + end);
  }
  if (sweep.passed != nullptr) __builtin_prefetch(sweep.passed + node);
  return std::ssize(sweep.ends[node]);
}

// Returns its number of arcs.
template <bool kNoting>
HWY_INLINE std::ptrdiff_t TakeTurn(const ArcSweep& sweep, std::size_t node) {
  sweep.due[node] = 0;
  Lanes marks = sweep.read[node];
  if constexpr (kNoting) {
    const Lanes before = std::exchange(sweep.passed[node], marks);
    for (std::size_t word = 0; word < Lanes::kWords; ++word)
      marks.words[word] ^= before.words[word];
  }
  Lanes* live = sweep.live + sweep.ends.starts[node];
  const std::span<const Node> ends = sweep.ends[node];
  for (const Node end : ends)
    sweep.due_next[end] |= Pass<kNoting>(marks, *live++, sweep.write[end]) ? 1 : 0;
  return std::ssize(ends);
}

template <bool kNoting>
HWY_INLINE std::size_t SweepInTurns(const ArcSweep& shared, std::size_t from, std::size_t to) {
  constexpr std::ptrdiff_t kArcsAhead = 48;
  constexpr std::size_t kLooksForNode = 6;
  const ArcSweep sweep = shared;  // Byte stores could alias the original's pointers.
  const std::size_t last = (sweep.ends.size() - 1) / ArcSweep::kTeam;
  std::size_t looks = 0;
  for (std::size_t team = from; team < to; ++team) {
    const std::size_t first = (sweep.descending ? last - team : team) * ArcSweep::kTeam;
    std::uint64_t due = Gather(sweep.due + first);
    std::ptrdiff_t fetched = 0;  // Arcs that are on their way from memory.
    for (std::uint64_t ahead = sweep.far ? due : 0; due != 0; due &= due - 1) {
      for (; ahead != 0 && fetched < kArcsAhead; ahead &= ahead - 1)
        fetched += Fetch(sweep, first + std::countr_zero(ahead));
      const std::ptrdiff_t arcs = TakeTurn<kNoting>(sweep, first + std::countr_zero(due));
      fetched -= arcs;
      looks += kLooksForNode + arcs;
    }
  }
  return looks;
}

std::size_t SweepPart(const ArcSweep& sweep, std::size_t from, std::size_t to) {
  return sweep.passed != nullptr ? SweepInTurns<true>(sweep, from, to)
                                 : SweepInTurns<false>(sweep, from, to);
}

}  // namespace fairseed::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fairseed {

HWY_EXPORT(SweepPart);

std::size_t SweepTeams(const ArcSweep& sweep, std::size_t from, std::size_t to) {
  return HWY_DYNAMIC_DISPATCH(SweepPart)(sweep, from, to);
}

}  // namespace fairseed
#endif
