// Hashes that stored solutions carry. They are frozen: they read the fields of version 1 by name,
// so that fields added later, and the form a solution is stored in, have no effect on them.
#pragma once

#include <string>

#include "fairseed/v1/solution.pb.h"

namespace fairseed::api {

// Over every field but the checksum itself.
std::string Checksum(const v1::Solution& solution);

// `problem` is in canonical order.
std::string ProblemFingerprint(const std::string& network_fingerprint, const v1::Problem& problem);

}  // namespace fairseed::api
