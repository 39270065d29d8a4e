// What is fuzzed: every reader of files, and every entry of the C ABI that takes bytes.
#pragma once

#include <span>
#include <string_view>

namespace fairseed::fuzz {

struct Target {
  const char* name;  // Also of its folder in corpus/.
  // The message that it takes, binary or JSON; null for the text of a file.
  const char* type;
  // Whether the library accepted the input. Aborts when the library breaks a promise.
  bool (*run)(std::string_view input);
};

std::span<const Target> Targets();

}  // namespace fairseed::fuzz
