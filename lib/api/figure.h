// One number out of a solution, for hosts that parse no messages.
#pragma once

#include <string_view>

#include "absl/status/statusor.h"
#include "fairseed/v1/solution.pb.h"

namespace fairseed::api {

// `path` is such as "certificate.ratio" or "evaluation.groups[2].coverage.value".
absl::StatusOr<double> Figure(const v1::Solution& solution, std::string_view path);

}  // namespace fairseed::api
