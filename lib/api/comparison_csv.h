// A comparison as a table for spreadsheets and plotting tools.
#pragma once

#include <string>

#include "fairseed/v1/operations.pb.h"

namespace fairseed::api {

// One line a row. A refused row has empty figures and says why.
std::string ComparisonCsv(const v1::Comparison& comparison);

}  // namespace fairseed::api
