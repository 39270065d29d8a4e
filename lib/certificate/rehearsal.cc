#include "lib/certificate/rehearsal.h"

#include <algorithm>
#include <array>
#include <bit>
#include <mutex>

#include "lib/base/invariant.h"
#include "lib/base/numbers.h"

namespace fairseed {
namespace {

constexpr double kStandingUnits = 1 << 24;
// A group's standing counts as this many slices more.
constexpr double kSlicesInStanding = 2;
// Measured.
constexpr Work kRehearsedGroupWork = 80;
constexpr Work kRehearsedMemberWork = 10;

void MarkSlices(std::span<const WeightedSet> sets, std::size_t slices, std::span<Lanes> marks) {
  const std::size_t words = slices * Bundles::kWorlds / 64;
  for (std::size_t set = 0; set < sets.size(); ++set) {
    for (const Node seed : sets[set].seeds) {
      std::ranges::fill(std::span(marks[seed].words).subspan(set * words, words),
                        ~std::uint64_t{0});
    }
  }
}

using BySlice = std::array<double, Bundles::kCount>;

// The weight of the group's members that are reached, summed over each slice's worlds.
BySlice WeighBySlice(const Process& process, std::span<const Lanes> marks, std::size_t group) {
  BySlice sums{};
  for (const Node member : process.members(group)) {
    const double weight = process.weight(member);
    for (std::size_t i = 0; i < sums.size(); ++i)
      sums[i] += weight * std::popcount(marks[member].Slice(i));
  }
  return sums;
}

}  // namespace

Rehearsal::Rehearsal(const Process& process, double enough, Pool<WorldSpace>& spaces, Run& run)
    : process_(process),
      enough_(enough),
      spaces_(spaces),
      run_(run),
      standings_(process.group_count()) {}

std::optional<RehearsalRound> Rehearsal::Play(const Lottery& sets, std::size_t slices,
                                              const Stream& stream) {
  FAIRSEED_INVARIANT(slices >= 2 && Bundles::kCount % slices == 0);
  const std::size_t in_block = Bundles::kCount / slices;
  const std::size_t blocks = (sets.size() + in_block - 1) / in_block;
  std::vector<Figures> figures(sets.size());
  std::vector<std::uint64_t> standings(standings_.size());
  std::vector<Work> work(blocks);
  std::uint64_t done = 0;
  std::mutex mutex;
  const auto play = [&](std::size_t block) {
    if (run_.Stopped()) return;
    const std::size_t first = block * in_block;
    const std::size_t count = std::min(in_block, sets.size() - first);
    auto space = spaces_.Borrow();
    space->marks.assign(process_.node_count(), Lanes{});
    MarkSlices(std::span(sets).subspan(first, count), slices, space->marks);
    const bool whole =
        space->worlds.Sample(stream, block, run_) && space->worlds.Spread(space->marks, run_);
    work[block] = space->worlds.TakeWork();
    if (!whole) return;
    std::vector<std::uint64_t> own(standings_.size());
    Count(space->marks, slices, std::span(figures).subspan(first, count), own);
    const std::scoped_lock lock(mutex);
    for (std::size_t group = 0; group < own.size(); ++group) standings[group] += own[group];
    ++done;
  };
  const auto carry = [&](std::size_t block, Parcel& parcel) {
    const auto rest = std::span(figures).subspan(block * in_block);
    parcel(work[block], rest.first(std::min(in_block, rest.size())));
  };
  run_.Share(blocks, play, carry, run_.options().memory_limit_bytes / WorldBlock::Bytes(process_));
  run_.Sum({&done, 1});
  if (done < blocks) return std::nullopt;

  run_.Sum(standings);
  std::ranges::transform(standings_, standings, standings_.begin(), std::plus());
  played_ += static_cast<double>(sets.size());
  RehearsalRound round{.slices = slices};
  for (const auto& [low, high] : figures) {
    round.low.Add(low);
    round.high.Add(std::min(high, 1.0));
  }
  const Rows<Node>& members = process_.network().groups.members;
  for (const Work spreading : work) {
    round.work += spreading + kRehearsedGroupWork * static_cast<double>(members.size()) +
                  kRehearsedMemberWork * static_cast<double>(members.items.size());
  }
  return round;
}

void Rehearsal::Count(std::span<const Lanes> marks, std::size_t slices, std::span<Figures> figures,
                      std::span<std::uint64_t> standings) const {
  BySlice worst_elsewhere{};
  worst_elsewhere.fill(kInfinity);
  BySlice picked{};
  const double per_slice = 1 / static_cast<double>(slices);
  const double per_standing = kSlicesInStanding / (kStandingUnits * played_ + 1);
  for (std::size_t group = 0; group < standings.size(); ++group) {
    const BySlice counts = WeighBySlice(process_, marks, group);
    const double unit = 1 / (Bundles::kWorlds * process_.weight_of(group));
    const double standing = static_cast<double>(standings_[group]) * per_standing;
    for (std::size_t set = 0; set < figures.size(); ++set) {
      double total = 0;
      for (std::size_t i = set * slices; i < (set + 1) * slices; ++i) total += counts[i];
      const double share = total * unit * per_slice;
      figures[set].low = std::min(figures[set].low, share);
      standings[group] += static_cast<std::int64_t>(std::min(share, enough_) * kStandingUnits);
      for (std::size_t i = set * slices; i < (set + 1) * slices; ++i) {
        const double elsewhere = (total - counts[i]) * unit + standing;
        if (elsewhere >= worst_elsewhere[i]) continue;
        worst_elsewhere[i] = elsewhere;
        picked[i] = counts[i] * unit;
      }
    }
  }
  for (std::size_t i = 0; i < figures.size() * slices; ++i)
    figures[i / slices].high += picked[i] * per_slice;
}

}  // namespace fairseed
