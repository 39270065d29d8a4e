// Problems in files of any size. The network goes between the file and a handle, and is never one
// message in memory.
#pragma once

#include <string_view>

#include "absl/status/statusor.h"
#include "fairseed/v1/problem.pb.h"
#include "lib/base/monitor.h"
#include "lib/network/builder.h"

namespace fairseed::api {

// Any stored form. `demands` gets all of the problem but its network.
absl::StatusOr<CheckedNetwork> LoadProblem(const v1::LoadProblemRequest& request, Monitor& monitor,
                                           v1::Problem& demands);

// The same for the large form in memory.
absl::StatusOr<CheckedNetwork> LoadLargeProblem(std::string_view stored, Monitor& monitor,
                                                v1::Problem& demands);

absl::Status SaveProblem(const Network& network, const v1::SaveProblemRequest& request,
                         Monitor& monitor, v1::SavedProblem& result);

}  // namespace fairseed::api
