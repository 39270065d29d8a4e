#include "lib/network/fingerprint.h"

#include <cstdint>

#include "lib/network/hasher.h"

namespace fairseed {

std::string Fingerprint(const Network& network) {
  Hasher hasher;
  hasher.Add(network.labels);
  hasher.Add(network.graph.sources);
  hasher.Add(network.graph.probabilities);
  hasher.Add(static_cast<std::uint64_t>(network.model));
  hasher.Add(network.triggering.probabilities);
  hasher.Add(network.triggering.arcs);
  hasher.Add(network.groups.names);
  hasher.Add(network.groups.members);
  return hasher.Digits();
}

}  // namespace fairseed
