#include "lib/coverage/hub_choice.h"

#include <algorithm>
#include <array>
#include <bit>
#include <mutex>

#include "lib/coverage/hub_walk.h"
#include "lib/diffusion/trial_part.h"
#include "lib/plan/streams.h"

namespace fairseed {
namespace {

constexpr double kBytesPerMember = 2 * sizeof(Bits);
constexpr double kWorkPerMember = 12;

// The trial of plain sets, and of cells after each hub.
constexpr TrialPart::Size kSetTrial = {.least = 32, .most = 4096, .work = 4e6};
constexpr TrialPart::Size kCellTrial = {.least = 32, .most = 1024, .work = 4e6};

// Hubs pay when sets are this large on average, and as a member sees them.
constexpr double kLargeMeanSet = 6;
constexpr double kLargeMembersSet = 40;
// The first hub must be in this share of those sets, and its own must have this share of their
// size.
constexpr double kHubShare = 0.2;
constexpr std::size_t kWalksFromHub = 8;
// A further hub must save one member in so many, and this many in each cell.
constexpr std::size_t kMembersOverSaved = 10;
constexpr std::size_t kSavedInCell = 8;

// A sure hub is tried where a block of worlds takes this much work. The sets that are wrongly taken
// to hold it may be this share of those that do, and what is left of a set must be small.
constexpr Work kDearBlock = 1e8;
constexpr TrialPart::Size kSureTrial = {.least = 32, .most = 20'000, .work = 1.5e8};
constexpr double kSureGivenUp = 0.002;
constexpr double kMostMembersBesideSure = 20;

class HubTrial {
 public:
  HubTrial(const Process& process, bool from_groups, Run& run)
      : process_(process),
        from_groups_(from_groups),
        run_(run),
        rng_(run.stream(Purpose::kSearch).At(0)),
        scores_(process.node_count()) {}

  // Walks plain sets, and returns whether large ones are common and look like some node's own.
  bool TryPlainSets(HubChoice& choice) {
    double count = 0;
    double members = 0;
    double squares = 0;
    Work work = 0;
    std::mutex mutex;
    run_.ForEach(TrialPart::kCount, [&](std::size_t index) {
      ReverseWalk walk(process_);
      Rng rng = run_.stream(Purpose::kSearch).At(1, index);
      TrialPart part(kSetTrial);
      while (!part.done() && !run_.Stopped()) {
        std::vector<Node> roots(part.width());
        for (Node& root : roots) root = RandomRoot(rng);
        const auto found = walk.From(roots, rng);
        part.Count(roots.size(), walk.TakeWork());
        std::array<double, ReverseWalk::kWidth> sizes{};
        for (const ReverseWalk::Member& member : found) ++sizes[member.walk];
        // Whole numbers add up to the same in any order.
        const std::scoped_lock lock(mutex);
        for (const ReverseWalk::Member& member : found) scores_[member.node] += sizes[member.walk];
        for (const double size : sizes) squares += size * size;
        members += static_cast<double>(found.size());
      }
      const std::scoped_lock lock(mutex);
      count += part.walks();
      work += part.work();
    });
    if (count == 0) return false;
    work_per_member_ = work / members + kWorkPerMember;
    choice.work_per_sample = work_per_member_ * members / count;
    choice.bytes_per_sample = kBytesPerMember * members / count;
    if (members < kLargeMeanSet * count || squares < kLargeMembersSet * members) return false;

    const Node hub = TakeBestHub();
    if (best_score_ < kHubShare * members) return false;
    const std::vector<Node> tries(kWalksFromHub, hub);
    ReverseWalk walk(process_);
    const auto hub_members = static_cast<double>(walk.From(tries, rng_).size());
    return hub_members / static_cast<double>(tries.size()) >= kHubShare * squares / members;
  }

  bool TrySureHub(std::span<const Node> seedable, HubChoice& choice) const {
    if (WorldBlock::TypicalWork(process_) < kDearBlock ||
        !std::ranges::binary_search(seedable, best_hub_))
      return false;
    std::vector<float> masses(process_.node_count());
    masses[best_hub_] = 1;
    const std::size_t everyone = process_.everyone();
    BulkTrial trial = TryBulkCap(
        process_,
        [&](Rng& rng) {
          return process_.MemberAt(everyone, rng.Unit() * process_.weight_of(everyone));
        },
        masses, kSureGivenUp, kSureTrial,
        run_.stream(Purpose::kSearch).Child(TrialStream::kSureHub), run_);
    const double members = trial.members / trial.walks;
    if (trial.hits * kSureGivenUp < 1 || members > kMostMembersBesideSure) return false;
    choice.sure = {best_hub_, std::move(trial.cap)};
    choice.work_per_sample = members * work_per_member_;
    choice.bytes_per_sample = members * kBytesPerMember;
    return true;
  }

  // Adds hubs while each makes the sets markedly smaller.
  void AddHubs(std::size_t max_hubs, HubChoice& choice) {
    HubWorlds worlds(process_);
    const Stream stream = run_.stream(Purpose::kSearch);
    if (!worlds.Start(stream.Child(TrialStream::kWorlds), 0, run_)) return;
    choice.work_per_block = worlds.TakeWork();
    for (Node hub = best_hub_; choice.hubs.size() < max_hubs; hub = TakeBestHub()) {
      // Its ancestors are dear to find, so first as if they were everyone.
      if (!choice.hubs.empty() && !SavesMuch(hub, {})) return;
      if (!worlds.AddHubs({&hub, 1}, run_)) return;
      if (!choice.hubs.empty() && !SavesMuch(hub, worlds.hubs().back().ancestors)) return;
      choice.hubs.push_back(hub);
      choice.work_per_block +=
          worlds.TakeWork() + kWorkPerMember * HubWorlds::kSlices * process_.node_count();
      run_.ForEach(parts_.size(), [&](std::size_t slice) {
        TryCells(worlds, slice, stream.At(1 + choice.hubs.size(), slice));
      });
      if (run_.Stopped()) return;

      double samples = 0;
      double members = 0;
      Work work = 0;
      for (const Part& part : parts_) {
        samples += static_cast<double>(kCellSize * part.cells.size());
        members += static_cast<double>(part.cells.items.size());
        work += part.work;
        for (std::size_t cell = 0; cell < part.cells.size(); ++cell) {
          const auto size = static_cast<double>(part.cells[cell].size());
          for (const Bits& member : part.cells[cell])
            scores_[member.index] += std::popcount(member.mask) * size;
        }
      }
      choice.work_per_sample = (work + kWorkPerMember * members) / samples;
      choice.bytes_per_sample = kBytesPerMember * members / samples;
    }
  }

 private:
  // The trial's cells in one slice of the worlds.
  struct Part {
    HubSlice slice;
    Rows<Bits> cells;
    Work work = 0;
  };

  void TryCells(const HubWorlds& worlds, std::size_t slice, Rng rng) {
    Part& part = parts_[slice];
    if (worlds.hubs().size() == 1) {
      part.slice.Load(worlds, slice);
    } else {
      part.slice.ReloadHubs();
    }
    part.cells = {};
    HubWalk walk(process_);
    TrialPart trial(kCellTrial);
    while (!trial.done() && !run_.Stopped()) {
      walk.From(RandomRoot(rng), part.slice, part.cells.items);
      part.cells.EndRow();
      trial.Count(1, walk.TakeWork());
    }
    part.work = trial.work();
  }

  Node RandomRoot(Rng& rng) const {
    const std::span<const Node> members =
        process_.members(from_groups_ ? rng.Below(process_.group_count()) : process_.everyone());
    return members[rng.Below(members.size())];
  }

  // A hub should be in many large sets, and be easy to reach itself. Clears the scores.
  Node TakeBestHub() {
    double best = -1;
    for (Node node = 0; node < process_.node_count(); ++node) {
      const double score = std::exchange(scores_[node], 0);
      if (score <= best) continue;
      const double live_arcs = process_.graph().MeanLiveArcsInto(node);
      const double merit = score * live_arcs / (live_arcs + 2);
      if (merit > best) {
        best = merit;
        best_hub_ = node;
        best_score_ = score;
      }
    }
    return best_hub_;
  }

  // Whether a further hub would remove much from the cells that were walked without it.
  bool SavesMuch(Node hub, std::span<const Lanes> ancestors) const {
    std::size_t saved = 0;
    std::size_t cell_count = 0;
    std::size_t member_count = 0;
    for (std::size_t slice = 0; slice < parts_.size(); ++slice) {
      const Rows<Bits>& cells = parts_[slice].cells;
      cell_count += cells.size();
      member_count += cells.items.size();
      for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        const std::span<const Bits> members = cells[cell];
        const auto own = std::ranges::find(members, hub, &Bits::index);
        if (own == members.end()) continue;
        for (const Bits& member : members) {
          const std::uint32_t shared =
              ancestors.empty() ? own->mask : own->mask & ancestors[member.index].Slice(slice);
          saved += (member.mask & ~shared) == 0 ? 1 : 0;
        }
      }
    }
    return saved >= member_count / kMembersOverSaved && saved >= kSavedInCell * cell_count;
  }

  const Process& process_;
  bool from_groups_;
  Run& run_;
  Rng rng_;
  std::vector<double> scores_;  // By node: the total size of the sets that it is in.
  Node best_hub_ = 0;
  double best_score_ = 0;
  Work work_per_member_ = 0;  // Of a plain set.
  std::array<Part, TrialPart::kCount> parts_;
};

}  // namespace

HubChoice ChooseHubs(const Process& process, bool from_groups, std::size_t max_hubs, Run& run,
                     std::span<const Node> seedable) {
  // Under a deadline a hub's ancestors may be too far; under linear threshold sets are paths.
  if (process.deadline() != Process::kNoDeadline ||
      process.network().model == Model::kLinearThreshold) {
    max_hubs = 0;
  }
  while (max_hubs > 0 && HubWorlds::MostSideBySide(process, max_hubs, run) == 0) {
    --max_hubs;
  }
  HubChoice choice;
  HubTrial trial(process, from_groups, run);
  if (trial.TryPlainSets(choice) && !trial.TrySureHub(seedable, choice) && max_hubs > 0)
    trial.AddHubs(max_hubs, choice);
  return choice;
}

}  // namespace fairseed
