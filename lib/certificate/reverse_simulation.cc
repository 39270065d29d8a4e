#include <algorithm>
#include <cmath>
#include <numeric>

#include "lib/certificate/reach_chance.h"
#include "lib/certificate/simulation.h"
#include "lib/plan/tasks.h"

namespace fairseed {
namespace {

constexpr double kFewestBatchesInTask = 8;
constexpr double kMostBatchesInTask = 128;
constexpr double kCreditedScale = 1 + ReachChance::kMostCredit;

class Reverse final : public Simulation {
 public:
  Reverse(const Process& process, const Strategy& strategy, bool credited, Run& run)
      : process_(process),
        chance_(process, strategy),
        spaces_([this] { return chance_.MakeSpace(); }),
        run_(run),
        credited_(credited) {
    if (credited) chance_.PrepareCredits(run);
  }

  std::size_t samples_in_block() const override { return 0; }
  Frame frame(std::size_t /*stratum*/) const override {
    return {0, credited_ ? kCreditedScale : 1};
  }

  std::optional<Round> Sample(std::size_t first_stratum, std::span<const double> counts,
                              const Stream& stream) override {
    // A piece is part of one stratum's samples; a task is pieces with about `size` samples.
    const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
    const std::size_t size =
        ReverseWalk::kWidth *
        static_cast<std::size_t>(std::clamp(total / (task_count::kMost * ReverseWalk::kWidth),
                                            kFewestBatchesInTask, kMostBatchesInTask));
    Rows<Piece> tasks;
    std::size_t in_task = 0;
    for (std::size_t stratum = 0; stratum < counts.size(); ++stratum) {
      const auto count = static_cast<std::size_t>(std::ceil(counts[stratum]));
      for (std::size_t first = 0; first < count; first += size) {
        tasks.items.push_back(
            {first_stratum + stratum, first, std::min(first + size, count), count});
        in_task += tasks.items.back().end - first;
        if (in_task < size) continue;
        tasks.EndRow();
        in_task = 0;
      }
    }
    tasks.EndRow();

    const auto pieces_of = [&](std::size_t task) {
      return std::span(tasks.items).subspan(tasks.starts[task], tasks[task].size());
    };
    const auto simulate = [&](std::size_t task) {
      auto space = spaces_.Borrow();
      std::size_t batches = 0;
      for (Piece& piece : pieces_of(task)) {
        if (!Simulate(piece, stream, *space, batches)) return;
      }
    };
    run_.Share(tasks.size(), simulate,
               [&](std::size_t task, Parcel& parcel) { parcel(pieces_of(task)); });

    Round round{std::vector<Moments>(counts.size()), std::vector<Work>(counts.size())};
    for (const Piece& piece : tasks.items) {
      if (piece.moments.count == 0) return std::nullopt;
      round.moments[piece.stratum - first_stratum] += piece.moments;
      round.work[piece.stratum - first_stratum] += piece.work;
    }
    return round;
  }

 private:
  struct Piece {
    std::size_t stratum = 0;
    std::size_t first = 0;
    std::size_t end = 0;
    std::size_t count = 0;  // In the whole round.
    Moments moments = {};
    Work work = 0;
  };

  bool Simulate(Piece& piece, const Stream& stream, ReachChance::Space& space,
                std::size_t& batches) const {
    const double slice = process_.weight_of(piece.stratum) / static_cast<double>(piece.count);

    Rng rng = stream.At(piece.stratum, piece.first);
    Moments moments;
    std::array<Node, ReverseWalk::kWidth> roots{};
    for (std::size_t i = piece.first; i < piece.end;) {
      if (++batches % 16 == 1 && run_.Stopped()) {
        space.TakeWork();
        return false;
      }
      const std::span<Node> used = std::span(roots).first(std::min(roots.size(), piece.end - i));
      for (Node& root : used)
        root = process_.MemberAt(piece.stratum, (static_cast<double>(i++) + rng.Unit()) * slice);
      const auto chances = chance_.Of(used, rng, space);
      for (std::size_t walk = 0; walk < used.size(); ++walk)
        moments.Add(credited_ ? chances.credited[walk] / kCreditedScale : chances.plain[walk]);
    }
    piece.moments = moments;
    piece.work = space.TakeWork() + 10 * moments.count + 100;
    return true;
  }

  const Process& process_;
  ReachChance chance_;
  Pool<ReachChance::Space> spaces_;
  Run& run_;
  bool credited_;
};

}  // namespace

std::unique_ptr<Simulation> ReverseSimulation(const Process& process, const Strategy& strategy,
                                              bool credited, Run& run) {
  return std::make_unique<Reverse>(process, strategy, credited, run);
}

}  // namespace fairseed
