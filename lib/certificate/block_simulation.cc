#include "lib/certificate/block_simulation.h"

#include <algorithm>
#include <cmath>
#include <mutex>

#include "lib/plan/streams.h"

namespace fairseed {
namespace {

// Measured.
constexpr std::size_t kWorkForStratum = 30;
constexpr std::size_t kWorkForCounted = 10;
constexpr std::size_t kWorkForMark = 2;

}  // namespace

BlockSimulation::BlockSimulation(const Process& process, const Strategy& strategy,
                                 Pool<WorldSpace>& spaces, Run& run)
    : process_(process), run_(run), lottery_(std::get_if<Lottery>(&strategy)), spaces_(spaces) {
  if (lottery_ == nullptr) {
    coins_.emplace(std::get<Independent>(strategy).probabilities);
    return;
  }
  double end = 0;
  for (const WeightedSet& set : *lottery_) ends_.push_back(end += set.probability);
}

std::optional<Round> BlockSimulation::Sample(std::size_t first, std::span<const double> counts,
                                             const Stream& stream) {
  const auto blocks = static_cast<std::size_t>(
      std::ceil(std::ranges::max(counts) / static_cast<double>(samples_in_block())));
  const Stream worlds = stream.Child(ForwardPart::kWorlds);
  const Stream draws = stream.Child(ForwardPart::kDraws);
  // By stratum: the sum, and the sums of the squares' low and high halves. Then blocks and work.
  std::vector<std::uint64_t> totals(3 * counts.size() + 2);
  std::uint64_t& done = totals[totals.size() - 2];
  std::uint64_t& work = totals.back();
  const std::size_t counting_work =
      kWorkForStratum * counts.size() +
      kWorkForCounted * (process_.node_count() + process_.network().groups.members.items.size());
  std::mutex mutex;
  const auto simulate = [&](std::size_t block) {
    if (run_.Stopped()) return;
    auto space = spaces_.Borrow();
    const std::size_t marking_work = MarkSeeds(block, blocks, draws, space->marks);
    const bool whole = space->worlds.Sample(worlds, block, run_) && Spread(*space);
    const Work block_work = space->worlds.TakeWork();
    if (!whole) return;
    std::vector<LaneSums> sums(counts.size());
    run_.ForEachItem(Slices(sums.size(), counting_work / kWorkForCounted),
                     [&](std::size_t i) { sums[i] = Count(*space, first + i); });
    const std::scoped_lock lock(mutex);
    for (std::size_t i = 0; i < sums.size(); ++i) {
      totals[3 * i] += sums[i].sum;
      totals[3 * i + 1] += static_cast<std::uint32_t>(sums[i].squares);
      totals[3 * i + 2] += sums[i].squares >> 32;
    }
    work += static_cast<std::uint64_t>(block_work) + marking_work + counting_work;
    ++done;
  };
  const auto carry_nothing = [](std::size_t, Parcel&) {};
  run_.Share(blocks, simulate, carry_nothing,
             run_.options().memory_limit_bytes / WorldBlock::Bytes(process_));
  run_.Sum(totals);
  if (done < blocks) return std::nullopt;

  Round round;
  for (std::size_t i = 0; i < counts.size(); ++i) {
    const double units = Units(first + i);
    const __uint128_t squares = totals[3 * i + 1] + (__uint128_t{totals[3 * i + 2]} << 32);
    round.moments.push_back({static_cast<double>(blocks * samples_in_block()),
                             static_cast<double>(totals[3 * i]) / units,
                             static_cast<double>(squares) / (units * units)});
  }
  round.work.assign(counts.size(), static_cast<double>(work) / static_cast<double>(counts.size()));
  return round;
}

std::size_t BlockSimulation::MarkSeeds(std::size_t block, std::size_t blocks, const Stream& draws,
                                       std::vector<Lanes>& marks) const {
  marks.assign(process_.node_count(), Lanes{});
  if (coins_) {
    for (std::size_t part = 0; part < coins_->part_count(); ++part)
      coins_->Flip(part, marks, draws.At(block, part));
    return 0;
  }
  Rng rng = draws.At(block);
  std::size_t work = 0;
  Lanes lanes{};
  std::size_t current = 0;
  const auto mark = [&] {
    for (const Node seed : (*lottery_)[current].seeds) {
      for (std::size_t word = 0; word < Lanes::kWords; ++word)
        marks[seed].words[word] |= lanes.words[word];
    }
    work += kWorkForMark * (*lottery_)[current].seeds.size();
    lanes = {};
  };
  // Each world draws from its own slice of the lottery, so that a round has every set's share. The
  // worlds of one sample take slices far apart.
  const std::size_t samples = samples_in_block();
  const std::size_t worlds = Lanes::kCount / samples;
  const double slice = ends_.back() / static_cast<double>(blocks * Lanes::kCount);
  for (std::size_t world = 0; world < worlds; ++world) {
    for (std::size_t sample = 0; sample < samples; ++sample) {
      const std::size_t place = (world * blocks + block) * samples + sample;
      const double point = (static_cast<double>(place) + rng.Unit()) * slice;
      if (point >= ends_[current]) {
        mark();
        current = std::upper_bound(ends_.begin(), ends_.end() - 1, point) - ends_.begin();
      }
      lanes.Set(sample * worlds + world);
    }
  }
  mark();
  return work;
}

}  // namespace fairseed
