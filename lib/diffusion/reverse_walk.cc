#include "lib/diffusion/reverse_walk.h"

namespace fairseed {

void ReverseWalk::Expand(std::size_t first, std::uint32_t going) {
  const Triggers& triggers = process_.triggers();
  const Node* sources = process_.graph().sources.items.data();
  found_.clear();
  for (const Member member : std::span(members_).subspan(first)) {
    if (((going >> member.walk) & 1) == 0) continue;
    Rng rng = rngs_[member.walk];
    triggers.Draw(member.node, rng, [&](std::uint32_t arc) {
      __builtin_prefetch(sources + arc);
      found_.push_back({arc, member.walk});
    });
    rngs_[member.walk] = rng;
    ++draws_;
  }
  for (Member& member : found_) {
    member.node = sources[member.node];
    triggers.Prefetch(member.node);
    walks_at_.Prefetch(member.node);
  }
}

Work ReverseWalk::TakeWork() {
  // Draws still wait for memory once the network outgrows the cache.
  const double per_draw = process_.graph().arc_count() > 1'000'000 ? 30 : 20;
  return per_draw * static_cast<double>(std::exchange(draws_, 0));
}

}  // namespace fairseed
