// Options and methods, between messages and the core.
#pragma once

#include <cstdint>
#include <string>

#include "absl/status/statusor.h"
#include "fairseed/v1/problem.pb.h"
#include "lib/base/options.h"
#include "lib/problem/problem.h"

namespace fairseed::api {

// Checks the ranges and fills in the defaults.
absl::StatusOr<Options> ReadOptions(const v1::Options& message);

// 0 stays 0, which is one a core.
absl::StatusOr<int> ReadThreads(std::uint32_t threads);

// Leaves out the thread count, which has no effect on results.
void WriteOptions(const Options& options, v1::Options& message);

// `method` is a value that this version knows.
Method ReadMethod(v1::Method method);
v1::Method WriteMethod(Method method);

// As the command line spells it: "fixed-maximin" for "METHOD_FIXED_MAXIMIN".
std::string Spelling(const std::string& enum_name);

}  // namespace fairseed::api
