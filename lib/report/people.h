// Each person's chance of being a seed.
#pragma once

#include <vector>

#include "fairseed/v1/operations.pb.h"
#include "lib/report/report.h"

namespace fairseed::report {

// Those who have a chance, the likeliest first, and then in the order of labels.
std::vector<Person> PeopleByChance(const v1::Strategy& strategy);

}  // namespace fairseed::report
