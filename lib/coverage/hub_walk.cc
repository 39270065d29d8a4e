#include "lib/coverage/hub_walk.h"

#include <algorithm>

#include "lib/plan/work.h"

namespace fairseed {
namespace {

constexpr Work kHubStepWork = 2.5;  // Measured.

}  // namespace

std::size_t HubWorlds::MostSideBySide(const Process& process, std::size_t hub_count,
                                      const Run& run) {
  const std::size_t bytes = WorldBlock::Bytes(process, WorldBlock::Ways::kBoth) +
                            2 * hub_count * sizeof(Lanes) * process.node_count();
  return static_cast<std::size_t>(memory_share::kHubWorlds *
                                  static_cast<double>(run.options().memory_limit_bytes)) /
         bytes;
}

bool HubWorlds::Start(const Stream& stream, std::uint64_t block, Run& run) {
  hub_count_ = 0;
  return block_.Sample(stream, block, run);
}

bool HubWorlds::AddHubs(std::span<const Node> nodes, Run& run) {
  hubs_.resize(std::max(hubs_.size(), hub_count_ + nodes.size()));
  const auto added = std::span(hubs_).subspan(hub_count_, nodes.size());
  for (const Node node : nodes) hubs_[hub_count_++].node = node;
  return block_.FindKin(added, run);
}

void HubSlice::Load(const HubWorlds& worlds, std::size_t slice) {
  worlds_ = &worlds;
  slice_ = slice;
  live_.resize(worlds.live().size());
  std::ranges::transform(worlds.live(), live_.begin(),
                         [slice](const Lanes& live) { return live.Slice(slice); });
  ReloadHubs();
}

void HubSlice::ReloadHubs() {
  hub_count_ = hubs().size();
  for (std::size_t hub = 0; hub < hub_count_; ++hub) {
    const std::span<const Lanes> all = hubs()[hub].ancestors;
    ancestors_.resize(hub_count_ * all.size());
    for (std::size_t node = 0; node < all.size(); ++node)
      ancestors_[node * hub_count_ + hub] = all[node].Slice(slice_);
  }
}

void HubWalk::FindReachingHubs(Node root, const HubSlice& slice) {
  const std::span<const WorldBlock::Kin> hubs = slice.hubs();
  reaching_.assign(hubs.size(), 0);
  reaching_hubs_.clear();
  for (std::size_t hub = 0; hub < hubs.size(); ++hub) {
    std::uint32_t worlds = slice.Descent(hub, root);
    // Of two hubs on one path, the later has all the ancestors of the earlier.
    for (const std::size_t other : reaching_hubs_) {
      if (worlds == 0) break;
      worlds &= ~(reaching_[other] & slice.Ancestry(other, hubs[hub].node));
    }
    if (worlds == 0) continue;
    for (const std::size_t other : reaching_hubs_) {
      reaching_[other] &= ~(worlds & slice.Ancestry(hub, hubs[other].node));
    }
    reaching_[hub] = worlds;
    reaching_hubs_.push_back(hub);
  }
}

std::span<const std::uint32_t> HubWalk::From(Node root, const HubSlice& slice,
                                             std::vector<Bits>& members) {
  FindReachingHubs(root, slice);
  const std::size_t first = members.size();
  queue_.clear();
  const auto find = [&](Node node, std::uint32_t worlds) {
    for (const std::size_t hub : reaching_hubs_) {
      worlds &= ~(reaching_[hub] & slice.Ancestry(hub, node));
    }
    steps_ += 4 + reaching_hubs_.size();
    if (worlds == 0) return;
    Visit& visit = visits_[node];
    if (visit.seen == 0) members.push_back({node, 0});
    if (visit.waiting == 0) queue_.push_back(node);
    visit.seen |= worlds;
    visit.waiting |= worlds;
  };

  find(root, ~std::uint32_t{0});
  const Rows<Node>& sources = process_.graph().sources;
  const std::uint32_t* const live = slice.live();
  for (std::size_t head = 0; head < queue_.size();) {
    // A whole generation's arcs are sifted with no branch, since most are not live.
    std::size_t count = 0;
    for (const std::size_t end = queue_.size(); head < end; ++head) {
      const Node node = queue_[head];
      const std::uint32_t waiting = std::exchange(visits_[node].waiting, 0);
      const std::size_t from = sources.starts[node];
      const std::size_t to = sources.starts[node + 1];
      if (offers_.size() < count + to - from) offers_.resize(2 * (count + to - from));
      Bits* const offers = offers_.data();
      for (std::size_t arc = from; arc < to; ++arc) {
        const std::uint32_t worlds = waiting & live[arc];
        offers[count] = {sources.items[arc], worlds};
        count += worlds != 0 ? 1 : 0;
      }
      steps_ += 6 + to - from;
    }
    std::size_t kept = 0;
    for (Bits offer : std::span(offers_).first(count)) {
      offer.mask &= ~visits_[offer.index].seen;
      offers_[kept] = offer;
      kept += offer.mask != 0 ? 1 : 0;
    }
    for (const Bits offer : std::span(offers_).first(kept)) find(offer.index, offer.mask);
  }
  for (Bits& member : std::span(members).subspan(first)) {
    member.mask = std::exchange(visits_[member.index].seen, 0);
  }
  steps_ += 8 + 2 * reaching_.size();
  return reaching_;
}

Work HubWalk::TakeWork() { return kHubStepWork * static_cast<double>(std::exchange(steps_, 0)); }

}  // namespace fairseed
