// What ends a command early: a cause for standard error, and an exit status.
#pragma once

#include <stdexcept>
#include <string>

namespace fairseed::cli {

enum class Exit { kFailed = 1, kBadInput = 2, kInterrupted = 130 };

struct Failure : std::runtime_error {
  explicit Failure(const std::string& cause, Exit exit = Exit::kBadInput)
      : std::runtime_error(cause), exit(exit) {}

  Exit exit;
};

}  // namespace fairseed::cli
