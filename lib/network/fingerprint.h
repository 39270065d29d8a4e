// A short name for a network's content, to tell whether a stored solution belongs to it.
#pragma once

#include <string>

#include "lib/network/network.h"

namespace fairseed {

// 16 hexadecimal digits over labels, arcs, model and groups: the same on every platform and in
// every release. It detects accidents, not forgery, and takes time linear in the network.
std::string Fingerprint(const Network& network);

}  // namespace fairseed
