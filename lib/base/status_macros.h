// Early returns for absl::Status and absl::StatusOr, which Abseil does not ship.
#pragma once

#include <utility>

#include "absl/status/status.h"
#include "absl/status/statusor.h"

#define FAIRSEED_RETURN_IF_ERROR(expression)                                \
  do {                                                                      \
    if (absl::Status status_ = (expression); !status_.ok()) return status_; \
  } while (false)

#define FAIRSEED_CONCAT_INNER(a, b) a##b
#define FAIRSEED_CONCAT(a, b) FAIRSEED_CONCAT_INNER(a, b)

// NOLINTBEGIN(bugprone-macro-parentheses): `target` may be a declaration.
#define FAIRSEED_ASSIGN_OR_RETURN(target, expression)     \
  auto FAIRSEED_CONCAT(result_, __LINE__) = (expression); \
  if (!FAIRSEED_CONCAT(result_, __LINE__).ok())           \
    return FAIRSEED_CONCAT(result_, __LINE__).status();   \
  target = *std::move(FAIRSEED_CONCAT(result_, __LINE__))
// NOLINTEND(bugprone-macro-parentheses)
