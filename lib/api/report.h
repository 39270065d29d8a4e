// A solution as a page for people and as tables for spreadsheets.
#pragma once

#include "absl/status/statusor.h"
#include "fairseed/v1/operations.pb.h"

namespace fairseed::api {

// The caller has checked that `request.solution()` is whole.
absl::StatusOr<v1::Report> Report(const v1::ReportRequest& request);

}  // namespace fairseed::api
