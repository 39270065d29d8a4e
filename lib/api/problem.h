// Problems, between messages and the core.
#pragma once

#include "absl/status/statusor.h"
#include "fairseed/v1/problem.pb.h"
#include "lib/network/network.h"
#include "lib/problem/problem.h"

namespace fairseed::api {

// Of stored problems and solutions.
inline constexpr std::uint32_t kFormatVersion = 1;

// `kind` is "problem" or "solution".
absl::Status CheckFormatVersion(std::uint32_t version, const char* kind);

// Resolves the labels. The numbers are the core's to check.
absl::StatusOr<Problem> ReadProblem(const Network& network, const v1::Problem& message,
                                    int threads = 1);

// Only the fields that `evaluate` takes: those of `stated`, or else of `stored`.
absl::StatusOr<Problem> ReadMeasuredProblem(const Network& network, const v1::Problem& stored,
                                            const v1::Problem& stated, int threads);

// In canonical order, without the network.
void WriteProblem(const Network& network, const Problem& problem, v1::Problem& message);

}  // namespace fairseed::api
