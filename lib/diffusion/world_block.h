// 512 worlds side by side, one bit each, so that one vector operation follows an arc in them all.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/base/run.h"
#include "lib/diffusion/attempts.h"
#include "lib/diffusion/lanes.h"
#include "lib/diffusion/process.h"

namespace fairseed {

// Methods that return bool return false, leaving nothing of use, when the run was stopped.
class WorldBlock {
 public:
  // Following arcs backwards too takes a second copy of the worlds.
  enum class Ways { kForward, kBoth };

  explicit WorldBlock(const Process& process, Ways ways = Ways::kForward);

  static std::size_t Bytes(const Process& process, Ways ways = Ways::kForward);

  // The likely work of Sample and one Spread.
  static Work TypicalWork(const Process& process);

  // The worlds are a pure function of the stream and the block's number.
  bool Sample(const Stream& stream, std::uint64_t block, Run& run);

  // By arc: the worlds in which it is live. Needs Ways::kBoth.
  std::span<const Lanes> live() const { return live_in_; }

  // `marks` has an item a node. This adds all that the marked nodes reach by the deadline.
  bool Spread(std::span<Lanes> marks, Run& run);

  // The same, and sets `heard`, by node, to sums whose mean is the count of worlds in which it is
  // reached and not marked at the start. It uses the worlds up.
  bool Spread(std::span<Lanes> marks, const Attempts& attempts, std::span<Bundles> heard, Run& run);

  // By node: the worlds in which it is reached from `node`, and in which it reaches `node`.
  struct Kin {
    Node node = 0;
    std::vector<Lanes> descendants = {};
    std::vector<Lanes> ancestors = {};
  };

  // Fills them in, for any number of steps. Needs Ways::kBoth.
  bool FindKin(std::span<Kin> kin, Run& run);

  // The work since the last call.
  Work TakeWork() { return std::exchange(work_, 0); }

 private:
  bool FlipArcs(const Stream& stream, std::uint64_t block, Run& run);
  bool DrawTriggers(const Stream& stream, std::uint64_t block, Run& run);
  void KeepFirstLiveArcs();
  // Without a deadline or notes, calls may run side by side. With `noting`, an arc's bit becomes
  // whether it was tried, in each world in which its source has had its turn.
  bool Propagate(const Rows<Node>& ends, std::span<Lanes> live, std::uint32_t steps,
                 std::span<Lanes> marks, Work& work, Run& run, bool noting = false);

  const Process& process_;
  std::vector<Lanes> live_out_;  // In the order of the out-arcs.
  std::vector<Lanes> live_in_;   // In the graph's order, or empty.
  std::vector<Lanes> before_;
  std::vector<Lanes> passed_;  // By node: the worlds in which it has had its turn.
  Work work_ = 0;
};

// Over the 512 worlds: the sum of the number of members marked, and of its square.
struct LaneSums {
  std::uint64_t sum = 0;
  std::uint64_t squares = 0;
};
LaneSums CountMarked(std::span<const Lanes> marks, std::span<const Node> members);

// By world: the weight of the members marked. `weights` is by node.
using LaneWeights = std::array<double, Lanes::kCount>;
LaneWeights WeighMarked(std::span<const Lanes> marks, std::span<const Node> members,
                        std::span<const double> weights);

}  // namespace fairseed
