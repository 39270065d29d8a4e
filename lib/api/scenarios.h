// A problem's scenarios, from their rules to the probabilities of arcs.
#pragma once

#include <vector>

#include "absl/status/statusor.h"
#include "fairseed/v1/problem.pb.h"
#include "lib/problem/problem.h"

namespace fairseed::api {

absl::StatusOr<std::vector<Scenario>> ReadScenarios(const Network& network,
                                                    const v1::Problem& message, int threads);

}  // namespace fairseed::api
