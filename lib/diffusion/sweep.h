// One pass over the nodes that are due: each passes its marks on over live arcs.
#pragma once

#include <cstdint>

#include "lib/base/rows.h"
#include "lib/diffusion/lanes.h"
#include "lib/network/network.h"

namespace fairseed {

struct ArcSweep {
  // Nodes come in teams of this many, and `due` is padded to whole teams.
  static constexpr std::size_t kTeam = 64;

  const Rows<Node>& ends;  // By node: where its arcs lead.
  Lanes* live;             // In the same order.
  const Lanes* read;
  Lanes* write;
  std::uint8_t* due;
  std::uint8_t* due_next;  // Set for the nodes that gain marks.
  bool descending;
  bool far;  // Whether the marks outgrow the near cache.
  // If given, by node: the worlds in which it has had its turn. In those, the bits of its arcs
  // become whether they were tried.
  Lanes* passed;
};

// Sweeps teams [from, to) of the order, and returns the number of nodes and arcs looked at.
std::size_t SweepTeams(const ArcSweep& sweep, std::size_t from, std::size_t to);

}  // namespace fairseed
