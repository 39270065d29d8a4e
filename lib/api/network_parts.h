// A network's message in parts, so that a large one need never be whole in memory.
#pragma once

#include <cstddef>
#include <vector>

#include "fairseed/v1/network.pb.h"
#include "lib/network/network.h"

namespace fairseed {

// Some items of one field of the message.
struct NetworkPart {
  int field = 0;
  std::size_t begin = 0;
  std::size_t end = 0;
};

// In the order in which protobuf writes them.
std::vector<NetworkPart> PartsOf(const Network& network);

void AddPart(const Network& network, const NetworkPart& part, v1::Network& message);

}  // namespace fairseed
