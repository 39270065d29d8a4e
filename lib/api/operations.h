// The operations that work on a network: a parsed request in, a message out. `handle` is null when
// the request holds its own network.
#pragma once

#include "absl/status/status.h"
#include "fairseed/v1/operations.pb.h"
#include "lib/base/monitor.h"
#include "lib/network/builder.h"

namespace fairseed::api {

absl::Status Solve(const CheckedNetwork* handle, const v1::SolveRequest& request, Monitor& monitor,
                   v1::Solution& result);

absl::Status Evaluate(const CheckedNetwork* handle, const v1::EvaluateRequest& request,
                      Monitor& monitor, v1::Evaluation& result);

absl::Status Compare(const CheckedNetwork* handle, const v1::CompareRequest& request,
                     Monitor& monitor, v1::Comparison& result);

absl::Status TraceFrontier(const CheckedNetwork* handle, const v1::FrontierRequest& request,
                           Monitor& monitor, v1::Frontier& result);

}  // namespace fairseed::api
