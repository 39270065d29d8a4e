#include "lib/diffusion/world_block.h"

#include <algorithm>
#include <array>
#include <bit>
#include <functional>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lib/diffusion/world_block.cc"
#include "hwy/foreach_target.h"
#include "hwy/highway.h"

#ifndef FAIRSEED_SWEEP_DEFINED
#define FAIRSEED_SWEEP_DEFINED
namespace fairseed {

constexpr std::ptrdiff_t kArcsAhead = 48;

// One pass over the nodes that are due: each passes its marks on over live arcs.
struct ArcSweep {
  const Rows<Node>& ends;  // By node: where its arcs lead.
  const Lanes* live;       // In the same order.
  const Lanes* read;
  Lanes* write;
  std::uint8_t* due;
  std::uint8_t* due_next;  // Set for the nodes that gain marks.
  bool descending;
  bool far;  // Whether the marks outgrow the near cache.
  // When tries are credited; else null.
  const Rows<Term>* credits;
  Lanes* passed;
  Bundles* heard;
};

}  // namespace fairseed
#endif

HWY_BEFORE_NAMESPACE();
namespace fairseed::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// Has no branch, so that the loads of many arcs overlap. Returns whether `to` gained marks.
HWY_INLINE bool Pass(const Lanes& from, const Lanes& live, Lanes& to) {
  const hn::CappedTag<std::uint64_t, Lanes::kWords> d;
  auto gained = hn::Zero(d);
  for (std::size_t word = 0; word < Lanes::kWords; word += hn::Lanes(d)) {
    const auto old = hn::Load(d, &to.words[word]);
    const auto passed = hn::And(hn::Load(d, &from.words[word]), hn::Load(d, &live.words[word]));
    hn::Store(hn::Or(old, passed), d, &to.words[word]);
    gained = hn::Or(gained, hn::AndNot(old, passed));
  }
  return !hn::AllTrue(d, hn::Eq(gained, hn::Zero(d)));
}

// Adds `credit` for each world of `from` that is not in `except`.
HWY_INLINE void Credit(const Lanes& from, const Lanes& except, float credit, Bundles& sums) {
#if HWY_TARGET == HWY_SCALAR
  // One lane cannot be split into halves.
  for (std::size_t bundle = 0; bundle < Bundles::kCount; ++bundle) {
    const int count = std::popcount(from.Slice(bundle) & ~except.Slice(bundle));
    sums.sums[bundle] += static_cast<float>(count) * credit;
  }
#else
  const hn::CappedTag<std::uint64_t, Lanes::kWords> d;
  const hn::Repartition<std::uint32_t, decltype(d)> halves;
  const hn::RebindToSigned<decltype(halves)> whole;
  const hn::RebindToFloat<decltype(halves)> floats;
  for (std::size_t word = 0; word < Lanes::kWords; word += hn::Lanes(d)) {
    const auto tries = hn::AndNot(hn::Load(d, &except.words[word]), hn::Load(d, &from.words[word]));
    const auto counts = hn::BitCast(whole, hn::PopulationCount(hn::BitCast(halves, tries)));
    const auto added = hn::Mul(hn::ConvertTo(floats, counts), hn::Set(floats, credit));
    hn::Store(hn::Add(hn::Load(floats, &sums.sums[2 * word]), added), floats, &sums.sums[2 * word]);
  }
#endif
}

void CreditUncredited(std::span<const Lanes> marks, const std::vector<bool>& credited, float credit,
                      std::span<Bundles> heard) {
  for (std::size_t node = 0; node < marks.size(); ++node) {
    if (!credited[node]) Credit(marks[node], Lanes{}, credit, heard[node]);
  }
}

// Asks for what the node's turn will read, and returns its number of arcs.
HWY_INLINE std::ptrdiff_t Fetch(const ArcSweep& sweep, Node node) {
  const Lanes* live = sweep.live + sweep.ends.starts[node];
  __builtin_prefetch(sweep.read + node);
  for (const Node end : sweep.ends[node]) {
    __builtin_prefetch(live++);
    __builtin_prefetch(sweep.write + end);
  }
  if (sweep.credits != nullptr) {
    __builtin_prefetch(sweep.passed + node);
    for (const Term& tried : (*sweep.credits)[node]) __builtin_prefetch(sweep.heard + tried.index);
  }
  return std::ssize(sweep.ends[node]);
}

// Sweeps positions [from, to) of the order, and returns the number of nodes and arcs looked at.
std::size_t SweepPart(const ArcSweep& shared, Node from, Node to) {
  const ArcSweep sweep = shared;  // Byte stores could alias the original's pointers.
  const auto last = static_cast<Node>(sweep.ends.size() - 1);
  std::size_t looks = 0;
  const auto node_at = [&](Node position) { return sweep.descending ? last - position : position; };
  Node ahead = from;
  std::ptrdiff_t fetched = 0;  // Arcs that are on their way from memory.
  for (Node position = from; position < to; ++position) {
    const Node node = node_at(position);
    if (sweep.due[node] == 0) continue;
    if (sweep.far) {
      if (ahead <= position) fetched = 0;
      for (ahead = std::max(ahead, position); ahead < to && fetched < kArcsAhead; ++ahead) {
        if (sweep.due[node_at(ahead)] != 0) fetched += Fetch(sweep, node_at(ahead));
      }
      fetched -= std::ssize(sweep.ends[node]);
    }
    sweep.due[node] = 0;
    const Lanes marks = sweep.read[node];
    const Lanes* live = sweep.live + sweep.ends.starts[node];
    const std::span<const Node> ends = sweep.ends[node];
    if (sweep.credits != nullptr) {
      Lanes fresh = std::exchange(sweep.passed[node], marks);
      for (std::size_t word = 0; word < Lanes::kWords; ++word)
        fresh.words[word] ^= marks.words[word];
      const std::span<const Term> tried = (*sweep.credits)[node];
      for (const auto [end, credit] : tried)
        Credit(fresh, sweep.write[end], credit, sweep.heard[end]);
      looks += 6 + 3 * tried.size();
    }
    for (const Node end : ends)
      sweep.due_next[end] |= Pass(marks, *live++, sweep.write[end]) ? 1 : 0;
    looks += 6 + ends.size();
  }
  return looks;
}

// Keeps each world's count in binary, with one Lanes a digit.
LaneSums CountInDigits(std::span<const Lanes> marks, std::span<const Node> members) {
  const hn::CappedTag<std::uint64_t, Lanes::kWords> d;
  const auto digit_count = static_cast<std::size_t>(std::bit_width(members.size()));
  std::array<Lanes, 33> digits;  // NOLINT(*-member-init): only `digit_count` are used.
  std::fill_n(digits.begin(), digit_count, Lanes{});
  for (const Node member : members) {
    for (std::size_t word = 0; word < Lanes::kWords; word += hn::Lanes(d)) {
      auto carry = hn::Load(d, &marks[member].words[word]);
      for (std::size_t i = 0; i < digit_count; ++i) {
        const auto digit = hn::Load(d, &digits[i].words[word]);
        hn::Store(hn::Xor(digit, carry), d, &digits[i].words[word]);
        carry = hn::And(digit, carry);
      }
    }
  }
  LaneSums sums;
  for (std::size_t i = 0; i < digit_count; ++i) {
    for (std::size_t j = i; j < digit_count; ++j) {
      std::uint64_t both = 0;
      for (std::size_t word = 0; word < Lanes::kWords; ++word) {
        both += hwy::PopCount(digits[i].words[word] & digits[j].words[word]);
      }
      if (i == j) sums.sum += both << i;
      sums.squares += both << (i + j + (i == j ? 0 : 1));
    }
  }
  return sums;
}

// Each world adds its members in order, so the sums are the same at any vector width.
void AddMarkedWeights(std::span<const Lanes> marks, std::span<const Node> members,
                      std::span<const double> weights, double* HWY_RESTRICT sums) {
  const hn::CappedTag<double, Lanes::kWords> d;
  const hn::RebindToUnsigned<decltype(d)> bits;
  constexpr std::size_t kInWord = Lanes::kCount / Lanes::kWords;
  std::array<std::uint64_t, kInWord> lane_bits{};
  for (std::size_t lane = 0; lane < kInWord; ++lane) lane_bits[lane] = std::uint64_t{1} << lane;
  for (const Node member : members) {
    const auto weight = hn::Set(d, weights[member]);
    for (std::size_t word = 0; word < Lanes::kWords; ++word) {
      const auto marked = hn::Set(bits, marks[member].words[word]);
      for (std::size_t lane = 0; lane < kInWord; lane += hn::Lanes(d)) {
        const auto mask = hn::RebindMask(d, hn::TestBit(marked, hn::LoadU(bits, &lane_bits[lane])));
        double* sum = sums + word * kInWord + lane;
        hn::StoreU(hn::Add(hn::LoadU(d, sum), hn::IfThenElseZero(mask, weight)), d, sum);
      }
    }
  }
}

}  // namespace fairseed::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fairseed {
namespace {

// Arcs or nodes between looks at the clock, and to a random generator.
constexpr std::size_t kPart = 8192;

// Measured. A look waits longer as the marks outgrow each cache.
constexpr Node kNodesInNearCache = 10'000;
constexpr Node kNodesInCache = 100'000;
constexpr Work kNearLookWork = 1.5;
constexpr Work kMiddleLookWork = 5;
constexpr Work kFarLookWork = 13;
constexpr Work kCoinWork = 22;
constexpr Work kCopyWork = 4;
constexpr Work kTriggerWork = 20;

Work WorkPerLook(const Process& process) {
  if (process.node_count() > kNodesInCache) return kFarLookWork;
  return process.node_count() > kNodesInNearCache ? kMiddleLookWork : kNearLookWork;
}

std::size_t InArcCount(const Process& process, WorldBlock::Ways ways) {
  const bool needed =
      ways == WorldBlock::Ways::kBoth || process.network().model == Model::kTriggering;
  return needed ? process.graph().arc_count() : 0;
}

Work SampleWork(const Process& process) {
  const auto arcs = static_cast<double>(process.graph().arc_count());
  if (process.network().model != Model::kTriggering) return kCoinWork * arcs;
  return kCopyWork * arcs + kTriggerWork * Lanes::kCount * process.node_count();
}

}  // namespace

HWY_EXPORT(SweepPart);
HWY_EXPORT(CreditUncredited);
HWY_EXPORT(CountInDigits);
HWY_EXPORT(AddMarkedWeights);

WorldBlock::WorldBlock(const Process& process, Ways ways)
    : process_(process),
      live_out_(process.graph().arc_count()),
      live_in_(InArcCount(process, ways)) {}

std::size_t WorldBlock::Bytes(const Process& process, Ways ways) {
  return sizeof(Lanes) * (process.graph().arc_count() + InArcCount(process, ways) +
                          4 * std::size_t{process.node_count()});
}

Work WorldBlock::TypicalWork(const Process& process) {
  constexpr double kSweeps = 12;
  const auto looks = static_cast<double>(process.graph().arc_count()) + 4.0 * process.node_count();
  return SampleWork(process) + kSweeps * looks * WorkPerLook(process);
}

bool WorldBlock::Sample(const Stream& stream, std::uint64_t block, Run& run) {
  work_ += SampleWork(process_);
  const std::vector<std::uint32_t>& arcs = process_.out_arcs().arcs;
  if (process_.network().model == Model::kTriggering) {
    if (!DrawTriggers(stream, block, run)) return false;
    run.ForEachItem(Slices(arcs.size()), [&](std::size_t i) { live_out_[i] = live_in_[arcs[i]]; });
    return true;
  }
  if (!FlipArcs(stream, block, run)) return false;
  if (process_.network().model == Model::kLinearThreshold) KeepFirstLiveArcs();
  run.ForEachItem(Slices(live_in_.size()),
                  [&](std::size_t i) { live_in_[arcs[i]] = live_out_[i]; });
  return true;
}

bool WorldBlock::FlipArcs(const Stream& stream, std::uint64_t block, Run& run) {
  const Coins& coins = process_.arc_coins();
  run.ForEach((live_out_.size() + kPart - 1) / kPart, [&](std::size_t part) {
    if (run.Stopped()) return;
    const std::size_t first = part * kPart;
    coins.Flip(first,
               std::span(live_out_).subspan(first, std::min(kPart, live_out_.size() - first)),
               stream.At(block, first));
  });
  return !run.Stopped();
}

void WorldBlock::KeepFirstLiveArcs() {
  const std::vector<Node>& targets = process_.out_arcs().targets.items;
  before_.assign(process_.node_count(), Lanes::All());
  for (std::size_t i = 0; i < targets.size(); ++i) {
    Lanes& undecided = before_[targets[i]];
    for (std::size_t word = 0; word < Lanes::kWords; ++word) {
      live_out_[i].words[word] &= undecided.words[word];
      undecided.words[word] &= ~live_out_[i].words[word];
    }
  }
}

bool WorldBlock::DrawTriggers(const Stream& stream, std::uint64_t block, Run& run) {
  constexpr Node kNodesInPart = 256;
  const Node count = process_.node_count();
  std::fill(live_in_.begin(), live_in_.end(), Lanes{});
  run.ForEach((count + kNodesInPart - 1) / kNodesInPart, [&](std::size_t part) {
    if (run.Stopped()) return;
    Rng rng = stream.At(block, part);
    const auto first = static_cast<Node>(part * kNodesInPart);
    for (Node node = first; node < std::min(first + kNodesInPart, count); ++node) {
      for (std::size_t lane = 0; lane < Lanes::kCount; ++lane)
        process_.triggers().Draw(node, rng, [&](std::uint32_t arc) { live_in_[arc].Set(lane); });
    }
  });
  return !run.Stopped();
}

bool WorldBlock::Spread(std::span<Lanes> marks, Run& run) {
  return Propagate(process_.out_arcs().targets, live_out_, process_.deadline(), marks, work_, run);
}

bool WorldBlock::Spread(std::span<Lanes> marks, const Attempts& attempts, std::span<Bundles> heard,
                        Run& run) {
  std::ranges::fill(heard, Bundles{});
  const bool any = !attempts.credits.items.empty();
  if (any) passed_.assign(marks.size(), Lanes{});
  HWY_DYNAMIC_DISPATCH(CreditUncredited)(marks, attempts.credited, -1, heard);
  if (!Propagate(process_.out_arcs().targets, live_out_, process_.deadline(), marks, work_, run,
                 any ? &attempts.credits : nullptr, heard)) {
    return false;
  }
  HWY_DYNAMIC_DISPATCH(CreditUncredited)(marks, attempts.credited, 1, heard);
  return true;
}

bool WorldBlock::FindKin(std::span<Kin> kin, Run& run) {
  std::vector<Work> work(2 * kin.size());
  run.ForEach(work.size(), [&](std::size_t task) {
    Kin& own = kin[task / 2];
    const bool back = task % 2 == 1;
    std::vector<Lanes>& marks = back ? own.ancestors : own.descendants;
    marks.assign(process_.node_count(), Lanes{});
    marks[own.node] = Lanes::All();
    Propagate(back ? process_.graph().sources : process_.out_arcs().targets,
              back ? live_in_ : live_out_, Process::kNoDeadline, marks, work[task], run);
  });
  work_ = std::accumulate(work.begin(), work.end(), work_);
  return !run.Stopped();
}

bool WorldBlock::Propagate(const Rows<Node>& ends, std::span<const Lanes> live, std::uint32_t steps,
                           std::span<Lanes> marks, Work& work, Run& run, const Rows<Term>* credits,
                           std::span<Bundles> heard) {
  const Node count = process_.node_count();
  std::vector<std::uint8_t> due(count);
  for (Node node = 0; node < count; ++node) {
    const auto& words = marks[node].words;
    due[node] =
        std::reduce(words.begin(), words.end(), std::uint64_t{0}, std::bit_or()) != 0 ? 1 : 0;
  }

  // Without a deadline, marks may travel many arcs in one sweep, and settle much sooner.
  const bool in_steps = steps != Process::kNoDeadline;
  std::vector<std::uint8_t> due_next(in_steps ? count : 0);
  for (std::uint32_t step = 0; step < steps; ++step) {
    if (in_steps) before_.assign(marks.begin(), marks.end());
    const ArcSweep sweep{.ends = ends,
                         .live = live.data(),
                         .read = in_steps ? before_.data() : marks.data(),
                         .write = marks.data(),
                         .due = due.data(),
                         .due_next = in_steps ? due_next.data() : due.data(),
                         .descending = step % 2 == 1,
                         .far = count > kNodesInNearCache,
                         .credits = credits,
                         .passed = passed_.data(),
                         .heard = heard.data()};
    std::size_t looks = 0;
    for (std::size_t from = 0; from < count; from += kPart) {
      if ((from > 0 || step % 16 == 0) && run.Stopped()) return false;
      const auto to = static_cast<Node>(std::min<std::size_t>(from + kPart, count));
      looks += HWY_DYNAMIC_DISPATCH(SweepPart)(sweep, static_cast<Node>(from), to);
    }
    work += static_cast<double>(looks) * WorkPerLook(process_) + count;
    if (looks == 0) break;
    if (in_steps) due.swap(due_next);
  }
  return true;
}

LaneSums CountMarked(std::span<const Lanes> marks, std::span<const Node> members) {
  return HWY_DYNAMIC_DISPATCH(CountInDigits)(marks, members);
}

LaneWeights WeighMarked(std::span<const Lanes> marks, std::span<const Node> members,
                        std::span<const double> weights) {
  alignas(Lanes) LaneWeights sums{};
  HWY_DYNAMIC_DISPATCH(AddMarkedWeights)(marks, members, weights, sums.data());
  return sums;
}

}  // namespace fairseed
#endif
