// Drawing seeds from a stored solution, in its own order of sets and labels.
#pragma once

#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "fairseed/v1/operations.pb.h"
#include "lib/base/monitor.h"

namespace fairseed::api {

absl::Status Draw(const v1::DrawRequest& request, Monitor& monitor, v1::Draws& result);

// The seeds of a draw whose labels are node numbers.
absl::StatusOr<std::vector<std::uint32_t>> NodeNumbers(const v1::Draw& draw);

}  // namespace fairseed::api
