// Samples reverse-reachable sets: the nodes from which a root is reached in one random world.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/base/run.h"
#include "lib/diffusion/process.h"
#include "lib/diffusion/walk_marks.h"

namespace fairseed {

// One walk is a chain of cache misses, so many go in step and wait for memory together.
class ReverseWalk {
 public:
  static constexpr std::size_t kWidth = 32;

  struct Member {
    Node node;
    std::uint32_t walk;
  };

  explicit ReverseWalk(const Process& process)
      : process_(process), walks_at_(process.node_count()) {}

  // Walks breadth first from up to kWidth roots, each in a world of its own. It calls
  // go_on(walk, node) on each member as it is found, roots included, and false ends that walk.
  // It calls before_step(members) before it draws their arcs. Returns the members found, which stay
  // valid until the next call.
  template <typename GoOn, typename BeforeStep>
  std::span<const Member> From(std::span<const Node> roots, Rng& rng, const GoOn& go_on,
                               const BeforeStep& before_step) {
    walks_at_.Clear(members_);
    members_.clear();
    found_.clear();
    rngs_.clear();
    for (std::uint32_t walk = 0; walk < roots.size(); ++walk) {
      found_.push_back({roots[walk], walk});
      // A world is then the same wherever other walks end, so strategies can share samples.
      rngs_.emplace_back(std::array{rng.Bits(), rng.Bits(), rng.Bits(), rng.Bits()});
    }
    std::uint32_t going = ~std::uint32_t{0};
    for (std::uint32_t step = 0; !found_.empty(); ++step) {
      const std::size_t first = members_.size();
      walks_at_.Reserve(found_.size());
      for (const Member member : found_) {
        const std::uint32_t bit = std::uint32_t{1} << member.walk;
        std::uint32_t& walks = walks_at_[member.node];
        if ((bit & going & ~walks) == 0) continue;
        walks |= bit;
        members_.push_back(member);
        if (!go_on(member.walk, member.node)) going &= ~bit;
      }
      draws_ += found_.size();
      if (step == process_.deadline()) break;
      before_step(std::span<const Member>(members_).subspan(first));
      Expand(first, going);
    }
    return members_;
  }

  std::span<const Member> From(std::span<const Node> roots, Rng& rng, const auto& go_on) {
    return From(roots, rng, go_on, [](std::span<const Member>) {});
  }

  std::span<const Member> From(std::span<const Node> roots, Rng& rng) {
    return From(roots, rng, [](std::uint32_t, Node) { return true; });
  }

  // The last walks that hold a member, as bits; and from then on 0.
  std::uint32_t TakeWalksAt(Node node) { return std::exchange(walks_at_[node], 0); }

  // The work of the walks since the last call.
  Work TakeWork();

 private:
  // Sets `found_` to the live in-neighbours of the members from `first` on.
  void Expand(std::size_t first, std::uint32_t going);

  const Process& process_;
  WalkMarks walks_at_;
  std::vector<Member> members_;
  std::vector<Member> found_;
  std::vector<Rng> rngs_;
  std::size_t draws_ = 0;
};

}  // namespace fairseed
