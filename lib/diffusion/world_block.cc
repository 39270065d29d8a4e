#include "lib/diffusion/world_block.h"

#include <algorithm>
#include <array>
#include <bit>
#include <functional>
#include <numeric>

#include "lib/diffusion/sweep.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lib/diffusion/world_block.cc"
#include "hwy/foreach_target.h"
#include "hwy/highway.h"

HWY_BEFORE_NAMESPACE();
namespace fairseed::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// Adds `credit` for each world that is in both `one` and `other`.
HWY_INLINE void Credit(const Lanes& one, const Lanes& other, float credit, Bundles& sums) {
#if HWY_TARGET == HWY_SCALAR
  // One lane cannot be split into halves.
  for (std::size_t bundle = 0; bundle < Bundles::kCount; ++bundle) {
    const int count = std::popcount(one.Slice(bundle) & other.Slice(bundle));
    sums.sums[bundle] += static_cast<float>(count) * credit;
  }
#else
  const hn::CappedTag<std::uint64_t, Lanes::kWords> d;
  const hn::Repartition<std::uint32_t, decltype(d)> halves;
  const hn::RebindToSigned<decltype(halves)> whole;
  const hn::RebindToFloat<decltype(halves)> floats;
  for (std::size_t word = 0; word < Lanes::kWords; word += hn::Lanes(d)) {
    const auto both = hn::And(hn::Load(d, &one.words[word]), hn::Load(d, &other.words[word]));
    const auto counts = hn::BitCast(whole, hn::PopulationCount(hn::BitCast(halves, both)));
    const auto added = hn::Mul(hn::ConvertTo(floats, counts), hn::Set(floats, credit));
    hn::Store(hn::Add(hn::Load(floats, &sums.sums[2 * word]), added), floats, &sums.sums[2 * word]);
  }
#endif
}

void CreditTries(const Rows<Term>& credits, const Node* targets, const Lanes* tried,
                 const Lanes* passed, Bundles* heard) {
  for (std::size_t source = 0; source < credits.size(); ++source) {
    for (const auto [arc, credit] : credits[source])
      Credit(passed[source], tried[arc], credit, heard[targets[arc]]);
  }
}

void CreditUncredited(std::span<const Lanes> marks, const std::vector<bool>& credited, float credit,
                      std::span<Bundles> heard) {
  for (std::size_t node = 0; node < marks.size(); ++node) {
    if (!credited[node]) Credit(marks[node], marks[node], credit, heard[node]);
  }
}

// Adds two bits to `digit` in each world, and leaves what is carried in `carry`.
HWY_INLINE void AddBits(const Lanes& bit, Lanes& carry, Lanes& digit) {
  const hn::CappedTag<std::uint64_t, Lanes::kWords> d;
  for (std::size_t word = 0; word < Lanes::kWords; word += hn::Lanes(d)) {
    const auto a = hn::Load(d, &bit.words[word]);
    const auto b = hn::Load(d, &carry.words[word]);
    const auto c = hn::Load(d, &digit.words[word]);
    hn::Store(hn::Xor(hn::Xor(a, b), c), d, &digit.words[word]);
    hn::Store(hn::Or(hn::And(a, b), hn::And(hn::Xor(a, b), c)), d, &carry.words[word]);
  }
}

HWY_INLINE void CopyLanes(const Lanes& from, Lanes& to) {
  const hn::CappedTag<std::uint64_t, Lanes::kWords> d;
  for (std::size_t word = 0; word < Lanes::kWords; word += hn::Lanes(d))
    hn::Store(hn::Load(d, &from.words[word]), d, &to.words[word]);
}

// Keeps each world's count in binary, with one Lanes a digit. A carry waits for the next one to its
// digit, so that a member takes one addition on average.
LaneSums CountInDigits(std::span<const Lanes> marks, std::span<const Node> members) {
  static constexpr Lanes kNone{};
  const auto digit_count = static_cast<std::size_t>(std::bit_width(members.size()));
  std::array<Lanes, 33> digits;   // NOLINT(*-member-init): only `digit_count` are used.
  std::array<Lanes, 33> waiting;  // NOLINT(*-member-init): where the count so far has a 1.
  for (std::size_t i = 0; i < digit_count; ++i) CopyLanes(kNone, digits[i]);
  for (std::size_t count = 0; count < members.size(); ++count) {
    const int carries = std::countr_one(count);
    CopyLanes(marks[members[count]], waiting[carries]);
    for (int i = 0; i < carries; ++i) AddBits(waiting[i], waiting[carries], digits[i]);
  }
  Lanes carry{};
  for (std::size_t i = 0; i < digit_count; ++i)
    AddBits(((members.size() >> i) & 1) != 0 ? waiting[i] : kNone, carry, digits[i]);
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

// Teams of nodes between looks at the clock.
constexpr std::size_t kTeamsInPart = 128;
// Ascending is the quicker way. Word that goes on past these sweeps may be running against it.
constexpr std::uint32_t kAscendingSweeps = 16;

// Measured. A look waits longer as the marks outgrow each cache.
constexpr Node kNodesInNearCache = 10'000;
constexpr Node kNodesInCache = 100'000;
constexpr Work kNearLookWork = 1.5;
constexpr Work kMiddleLookWork = 5;
constexpr Work kFarLookWork = 13;
constexpr Work kNotingFactor = 1.8;  // An estimate.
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

HWY_EXPORT(CreditTries);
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
  run.ForEach(coins.part_count(), [&](std::size_t part) {
    if (!run.Stopped()) coins.Flip(part, live_out_, stream.At(block, part));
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
  const Rows<Node>& targets = process_.out_arcs().targets;
  if (!Propagate(targets, live_out_, process_.deadline(), marks, work_, run, any)) return false;
  HWY_DYNAMIC_DISPATCH(CreditTries)
  (attempts.credits, targets.items.data(), live_out_.data(), passed_.data(), heard.data());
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

bool WorldBlock::Propagate(const Rows<Node>& ends, std::span<Lanes> live, std::uint32_t steps,
                           std::span<Lanes> marks, Work& work, Run& run, bool noting) {
  const Node count = process_.node_count();
  const std::size_t teams = (count + ArcSweep::kTeam - 1) / ArcSweep::kTeam;
  std::vector<std::uint8_t> due(teams * ArcSweep::kTeam);
  for (Node node = 0; node < count; ++node) {
    const auto& words = marks[node].words;
    due[node] =
        std::reduce(words.begin(), words.end(), std::uint64_t{0}, std::bit_or()) != 0 ? 1 : 0;
  }

  // Without a deadline, marks may travel many arcs in one sweep, and settle much sooner.
  const bool in_steps = steps != Process::kNoDeadline;
  std::vector<std::uint8_t> due_next(in_steps ? due.size() : 0);
  for (std::uint32_t step = 0; step < steps; ++step) {
    if (in_steps) before_.assign(marks.begin(), marks.end());
    const ArcSweep sweep{.ends = ends,
                         .live = live.data(),
                         .read = in_steps ? before_.data() : marks.data(),
                         .write = marks.data(),
                         .due = due.data(),
                         .due_next = in_steps ? due_next.data() : due.data(),
                         .descending = step >= kAscendingSweeps && step % 2 == 1,
                         .far = count > kNodesInNearCache,
                         .passed = noting ? passed_.data() : nullptr};
    std::size_t looks = 0;
    for (std::size_t from = 0; from < teams; from += kTeamsInPart) {
      if ((from > 0 || step % 16 == 0) && run.Stopped()) return false;
      looks += SweepTeams(sweep, from, std::min(from + kTeamsInPart, teams));
    }
    work +=
        static_cast<double>(looks) * WorkPerLook(process_) * (noting ? kNotingFactor : 1) + count;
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
