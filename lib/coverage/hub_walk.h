// Reverse-reachable sets that end at hubs.
//
// When word spreads easily, most sets hold the same large cluster: all ancestors of some hub. Those
// are kept once a world, and a sample keeps only which hubs reach it and its other members.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "lib/coverage/sample_store.h"
#include "lib/diffusion/world_block.h"

namespace fairseed {

// A block of worlds, and each hub's kin in them.
class HubWorlds {
 public:
  static constexpr std::size_t kSlices = Lanes::kCount / kCellSize;

  explicit HubWorlds(const Process& process) : block_(process, WorldBlock::Ways::kBoth) {}

  // How many the memory limit allows at once.
  static std::size_t MostSideBySide(const Process& process, std::size_t hub_count, const Run& run);

  // Samples a block of worlds, with no hubs yet. These two return false when the run was stopped.
  bool Start(const Stream& stream, std::uint64_t block, Run& run);
  bool AddHubs(std::span<const Node> nodes, Run& run);

  std::span<const WorldBlock::Kin> hubs() const { return std::span(hubs_).first(hub_count_); }
  std::span<const Lanes> live() const { return block_.live(); }

  // The work since the last call.
  Work TakeWork() { return block_.TakeWork(); }

 private:
  WorldBlock block_;
  std::vector<WorldBlock::Kin> hubs_;
  std::size_t hub_count_ = 0;  // Later items of `hubs_` only keep their memory.
};

// A copy of 32 of those worlds. Walks wait less for memory, since it is a sixteenth of the size.
class HubSlice {
 public:
  void Load(const HubWorlds& worlds, std::size_t slice);
  // After the worlds have gained hubs.
  void ReloadHubs();

  std::span<const WorldBlock::Kin> hubs() const { return worlds_->hubs(); }
  const std::uint32_t* live() const { return live_.data(); }

  // The worlds in which a hub reaches `node`, and in which `node` reaches a hub.
  std::uint32_t Descent(std::size_t hub, Node node) const {
    return hubs()[hub].descendants[node].Slice(slice_);
  }
  std::uint32_t Ancestry(std::size_t hub, Node node) const {
    return ancestors_[node * hub_count_ + hub];
  }

 private:
  const HubWorlds* worlds_ = nullptr;
  std::size_t slice_ = 0;
  std::size_t hub_count_ = 0;
  std::vector<std::uint32_t> live_;
  std::vector<std::uint32_t> ancestors_;
};

class HubWalk {
 public:
  explicit HubWalk(const Process& process) : process_(process), visits_(process.node_count()) {}

  // Appends the members of the root's sets in the slice's worlds, without the ancestors of hubs
  // that reach it. Returns, by hub, the worlds in which those must be added.
  std::span<const std::uint32_t> From(Node root, const HubSlice& slice, std::vector<Bits>& members);

  // The work since the last call.
  Work TakeWork();

 private:
  struct Visit {
    std::uint32_t seen = 0;
    std::uint32_t waiting = 0;
  };

  void FindReachingHubs(Node root, const HubSlice& slice);

  const Process& process_;
  std::vector<std::uint32_t> reaching_;
  std::vector<std::size_t> reaching_hubs_;
  std::vector<Visit> visits_;
  std::vector<Node> queue_;
  std::vector<Bits> offers_;
  std::size_t steps_ = 0;
};

}  // namespace fairseed
