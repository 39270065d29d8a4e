#include "lib/coverage/sampler.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>
#include <numeric>

#include "lib/base/pool.h"
#include "lib/coverage/hub_walk.h"
#include "lib/diffusion/reverse_walk.h"
#include "lib/plan/streams.h"

namespace fairseed {
namespace {

constexpr Work kSamplingTaskWork = 1e6;
// Blocks come in pairs, for two cores. They get at most twice the walks' work, and are worth one
// part in kAffordableOverFree of that even when no stratum needs them.
constexpr double kMostBlockPairs = 16;
constexpr double kAffordableOverFree = 32;

// Picking fewer than one member in this many does not look at them all.
constexpr std::size_t kMembersOverSparse = 8;

void PointAtBatches(SampledCells& cells) {
  cells.nodes.resize(cells.masks.size());
  for (const CellBatch& batch : cells.batches) {
    for (std::size_t i = 0; i < batch.members.size(); ++i)
      cells.nodes[batch.first + i * batch.stride] = batch.members[i];
    cells.work += batch.work;
  }
}

void Clear(Rows<Bits>& members) {
  members.starts.resize(1);
  members.items.clear();
}

void AddCell(std::span<const Node> roots, const std::optional<SureHub>& sure, ReverseWalk& walk,
             Rng& rng, std::vector<Bits>& members) {
  std::uint32_t ended = 0;
  std::array<float, kCellSize> bulks{};
  const auto go_on = [&](std::uint32_t sample, Node node) {
    if (node != sure->node && (bulks[sample] += sure->cap.bulks[node]) <= sure->cap.most)
      return true;
    ended |= std::uint32_t{1} << sample;
    return false;
  };
  for (const ReverseWalk::Member& member :
       sure ? walk.From(roots, rng, go_on) : walk.From(roots, rng)) {
    const std::uint32_t samples = walk.TakeWalksAt(member.node) & ~ended;
    if (samples != 0) members.push_back({member.node, samples});
  }
  if (ended != 0) members.push_back({sure->node, ended});
}

}  // namespace

Sampler::Sampler(const Process& process, HubChoice choice, Run& run)
    : process_(process), run_(run), choice_(std::move(choice)) {}

double Sampler::OneRound(std::size_t stratum) const {
  return static_cast<double>(samples_in_turn() * process_.members(stratum).size());
}

std::size_t Sampler::CellsInTask() const {
  return static_cast<std::size_t>(1 + kSamplingTaskWork / (kCellSize * work_per_sample()));
}

std::size_t Sampler::BlockCount(std::span<const double> wanted) const {
  if (process_.deterministic()) return 1;
  // Enough worlds for the smallest strata, as far as that does not outweigh the walks.
  double worlds = 0;
  double samples = 0;
  for (std::size_t stratum = 0; stratum < wanted.size(); ++stratum) {
    worlds =
        std::max(worlds, wanted[stratum] / static_cast<double>(process_.members(stratum).size()));
    samples += wanted[stratum];
  }
  const double affordable = 2 * samples * choice_.work_per_sample / choice_.work_per_block;
  const double blocks =
      std::min(std::max(worlds / Lanes::kCount, affordable / kAffordableOverFree), affordable);
  return 2 * static_cast<std::size_t>(std::clamp(std::round(blocks / 2), 1.0, kMostBlockPairs));
}

Sampler::Plan Sampler::MakePlan(std::span<const double> wanted, std::size_t max_rounds,
                                const Stream& stream, SampledCells& cells) const {
  const std::size_t per_turn = samples_in_turn();
  Plan plan;
  Rng rng = stream.At(0);
  std::vector<Node> roots;
  for (std::size_t stratum = 0; stratum < wanted.size(); ++stratum) {
    const std::span<const Node> members = process_.members(stratum);
    auto turns =
        static_cast<std::size_t>(std::ceil(wanted[stratum] / static_cast<double>(per_turn)));
    if (turns >= members.size()) {
      // Whole rounds give every member the same weight.
      turns = members.size() * std::min((turns + members.size() / 2) / members.size(), max_rounds);
    }
    roots.clear();
    // Either way keeps the roots in order, which is kind to the cache.
    const double slice = process_.weight_of(stratum) / static_cast<double>(turns);
    if (process_.weighted()) {
      for (double turn = rng.Unit(); roots.size() < turns; ++turn)
        roots.push_back(process_.MemberAt(stratum, turn * slice));
    }
    for (double turn = 0; roots.size() < turns && kMembersOverSparse * turns < members.size();
         ++turn)
      roots.push_back(process_.MemberAt(stratum, (turn + rng.Unit()) * slice));
    for (std::size_t i = 0; i < members.size() && roots.size() < turns; ++i) {
      if (rng.Below(members.size() - i) < turns - roots.size()) roots.push_back(members[i]);
    }
    plan.roots.AddRow(roots);
    plan.turns.push_back(turns);
    plan.first_cells.push_back(cells.masks.size());
    for (std::size_t left = turns * per_turn; left > 0; left -= std::min(left, kCellSize)) {
      cells.strata.push_back(static_cast<std::uint32_t>(stratum));
      cells.masks.push_back(~std::uint32_t{0} >> (kCellSize - std::min(left, kCellSize)));
    }
  }
  return plan;
}

// Consecutive cells go to consecutive slices, so no root sees the same worlds twice. A slice has
// some batches of real cells, and then one of its components.
class Sampler::HubSampling {
 public:
  HubSampling(const Sampler& sampler, const Plan& plan, std::size_t block_count,
              SampledCells& cells)
      : process_(sampler.process_),
        run_(sampler.run_),
        hubs_(sampler.hubs()),
        plan_(plan),
        cells_(cells),
        real_count_(cells.masks.size()),
        slice_count_(block_count * HubWorlds::kSlices),
        in_batch_(sampler.CellsInTask()),
        walked_batches_((real_count_ + slice_count_ * in_batch_ - 1) / (slice_count_ * in_batch_)),
        worlds_([this] { return HubWorlds(process_); }),
        slices_([] { return HubSlice(); }),
        spaces_([this] {
          return Space{HubWalk(process_), {}};
        }) {
    cells.masks.resize(real_count_ + slice_count_ * hubs_.size());
    cells.reached.resize(slice_count_ * hubs_.size());
    cells.batches.resize(slice_count_ * (walked_batches_ + 1));
    cells.hub_count = hubs_.size();
  }

  void Sample(const Stream& stream) {
    const std::size_t blocks = slice_count_ / HubWorlds::kSlices;
    const auto part = [blocks](auto all, std::size_t block) {
      return all.subspan(block * all.size() / blocks, all.size() / blocks);
    };
    const auto sample = [&](std::size_t block) {
      if (run_.Stopped()) return;
      auto worlds = worlds_.Borrow();
      if (!worlds->Start(stream, block, run_) || !worlds->AddHubs(hubs_, run_)) return;
      run_.ForEach(HubWorlds::kSlices, [&](std::size_t slice) {
        WalkSlice(*worlds, block * HubWorlds::kSlices + slice);
      });
      part(std::span(cells_.batches), block).back().work = worlds->TakeWork();
    };
    const auto carry = [&](std::size_t block, Parcel& parcel) {
      parcel(part(std::span(cells_.batches), block), part(std::span(cells_.reached), block),
             part(std::span(cells_.masks).subspan(real_count_), block));
    };
    run_.Share(blocks, sample, carry, HubWorlds::MostSideBySide(process_, hubs_.size(), run_));
  }

 private:
  struct Space {
    HubWalk walk;
    Rows<Bits> members;
  };

  // Returns, by cell and then by hub, the worlds in which that hub reaches it.
  std::vector<std::uint32_t> WalkBatch(const HubSlice& slice, CellBatch& batch) {
    auto space = spaces_.Borrow();
    Rows<Bits>& members = space->members;
    Clear(members);
    std::vector<std::uint32_t> reaching;
    for (std::size_t cell = batch.first; cell < real_count_ && members.size() < in_batch_;
         cell += batch.stride) {
      const std::uint32_t stratum = cells_.strata[cell];
      const std::span<const Node> roots = plan_.roots[stratum];
      const Node root =
          roots[(cell - plan_.first_cells[stratum]) / (plan_.turns[stratum] / roots.size())];
      const auto by_hub = space->walk.From(root, slice, members.items);
      members.EndRow();
      reaching.insert(reaching.end(), by_hub.begin(), by_hub.end());
    }
    batch.members = members;
    batch.work = space->walk.TakeWork();
    return reaching;
  }

  void WalkSlice(const HubWorlds& worlds, std::size_t number) {
    if (run_.Stopped()) return;
    auto slice = slices_.Borrow();
    slice->Load(worlds, number % HubWorlds::kSlices);
    const auto batches =
        std::span(cells_.batches).subspan(number * (walked_batches_ + 1), walked_batches_ + 1);
    std::vector<std::vector<std::uint32_t>> reaching(walked_batches_);
    run_.ForEach(walked_batches_, [&](std::size_t i) {
      batches[i] = {number + i * in_batch_ * slice_count_, slice_count_};
      if (!run_.Stopped()) reaching[i] = WalkBatch(*slice, batches[i]);
    });

    const std::size_t first_component = number * hubs_.size();
    auto space = spaces_.Borrow();
    Rows<Bits>& members = space->members;
    Clear(members);
    for (std::size_t hub = 0; hub < hubs_.size(); ++hub) {
      std::uint32_t used = 0;
      auto cell = static_cast<std::uint32_t>(number);
      for (const std::vector<std::uint32_t>& own : reaching) {
        for (std::size_t i = hub; i < own.size(); i += hubs_.size(), cell += slice_count_) {
          if (own[i] != 0) cells_.reached[first_component + hub].push_back({cell, own[i]});
          used |= own[i];
        }
      }
      for (Node node = 0; node < process_.node_count() && used != 0; ++node) {
        const std::uint32_t ancestry = used & slice->Ancestry(hub, node);
        if (ancestry != 0) members.items.push_back({node, ancestry});
      }
      members.EndRow();
      cells_.masks[real_count_ + first_component + hub] = used;
    }
    batches.back() = {real_count_ + first_component, 1, members};
  }

  const Process& process_;
  Run& run_;
  std::span<const Node> hubs_;
  const Plan& plan_;
  SampledCells& cells_;
  std::size_t real_count_;
  std::size_t slice_count_;
  std::size_t in_batch_;
  std::size_t walked_batches_;
  Pool<HubWorlds> worlds_;
  Pool<HubSlice> slices_;
  Pool<Space> spaces_;
};

std::unique_ptr<SampleStore> Sampler::Sample(std::span<const double> wanted,
                                             const Stream& stream) const {
  std::optional<SampledCells> cells = SampleCells(wanted, stream);
  if (!cells) return nullptr;
  return SampleStore::Index(*std::move(cells), process_.node_count(), process_.stratum_count(),
                            run_);
}

std::optional<SampledCells> Sampler::SampleCells(std::span<const double> wanted,
                                                 const Stream& stream) const {
  const std::size_t blocks = choice_.hubs.empty() ? 0 : BlockCount(wanted);
  std::size_t max_rounds =
      blocks > 0 ? blocks * HubWorlds::kSlices : std::numeric_limits<std::size_t>::max();
  if (exact_in_one_round()) max_rounds = 1;

  SampledCells cells;
  const Plan plan = MakePlan(wanted, max_rounds, stream.Child(StorePart::kRoots), cells);
  if (blocks == 0) {
    SampleAlone(plan, stream.Child(StorePart::kWorlds), cells);
  } else {
    HubSampling(*this, plan, blocks, cells).Sample(stream.Child(StorePart::kWorlds));
  }
  if (run_.Stopped()) return std::nullopt;
  PointAtBatches(cells);
  return cells;
}

void Sampler::SampleAlone(const Plan& plan, const Stream& stream, SampledCells& cells) const {
  static_assert(ReverseWalk::kWidth == kCellSize);
  struct Space {
    ReverseWalk walk;
    Rows<Bits> members;
  };
  Pool<Space> spaces([&] { return Space{ReverseWalk(process_), {}}; });
  const std::size_t count = cells.masks.size();
  const std::size_t per_task = CellsInTask();
  cells.batches.resize((count + per_task - 1) / per_task);

  const auto sample = [&](std::size_t task) {
    if (run_.Stopped()) return;
    auto space = spaces.Borrow();
    Rows<Bits>& members = space->members;
    Clear(members);
    Rng rng = stream.At(task);
    const std::size_t first = task * per_task;
    for (std::size_t cell = first; cell < std::min(first + per_task, count); ++cell) {
      const std::uint32_t stratum = cells.strata[cell];
      const std::span<const Node> roots = plan.roots[stratum];
      // A root takes its turns in a row, so that a cell's samples have members in common.
      const std::size_t rounds = plan.turns[stratum] / roots.size();
      const std::size_t first_turn = (cell - plan.first_cells[stratum]) * kCellSize;
      std::size_t root = first_turn / rounds;
      std::size_t round = first_turn % rounds;
      std::array<Node, kCellSize> cell_roots{};
      const std::span<Node> used = std::span(cell_roots).first(std::popcount(cells.masks[cell]));
      for (Node& node : used) {
        node = roots[root];
        if (++round < rounds) continue;
        round = 0;
        ++root;
      }
      AddCell(used, choice_.sure, space->walk, rng, members.items);
      members.EndRow();
    }
    // A copy has no spare capacity.
    cells.batches[task] = {first, 1, members, space->walk.TakeWork()};
  };
  run_.Share(cells.batches.size(), sample,
             [&](std::size_t task, Parcel& parcel) { parcel(cells.batches[task]); });
}

}  // namespace fairseed
