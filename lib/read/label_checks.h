// Looks for signs that labels do not mean what the user thinks.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/read/label_table.h"
#include "lib/read/text/text.h"

namespace fairseed {

// Pairs of labels that are equal as LooseLabel sees them, the earlier first, as they are met.
using Twins = std::vector<std::pair<Node, Node>>;
absl::StatusOr<Twins> FindTwins(const LabelTable& table, Workers& workers);

// Checks the nodes of a network file, and warns of those that look alike or rounded.
absl::Status CheckLabels(const Text& ties, const LabelTable& nodes);

// Checks a groups file against the network, whose nodes are the first `network_size`. `listed`
// tells by node whether the groups file names it.
absl::Status CheckOverlap(const Text& ties, const Text& groups, const LabelTable& nodes,
                          std::size_t network_size, const std::vector<bool>& listed);

}  // namespace fairseed
