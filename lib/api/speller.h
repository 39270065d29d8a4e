// Names options in messages as the caller spells them. The rest of the library writes a flag, with
// or without a value, or the bare name of a field; and it puts whatever the user wrote in quotes.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"

namespace fairseed::v1 {
class File;
}

namespace fairseed::api {

enum class Caller : std::uint8_t { kC, kCommandLine, kPython, kR, kJulia };

// By the names of fairseed_context_set_spelling.
absl::StatusOr<Caller> CallerWhoSpells(std::string_view spelling);

class Speller {
 public:
  explicit Speller(Caller caller) : caller_(caller) {}

  Caller caller() const { return caller_; }

  // Messages name a file without quotes, and its path must not be taken for an option.
  void Knows(const v1::File& file);
  void Knows(const std::string& path);

  // "pass --no-header" becomes "pass header=False" for Python, and "min_spread is 9" becomes
  // "--min-spread is 9" for the command line.
  std::string Respell(std::string_view message) const;

 private:
  Caller caller_;
  bool reads_memory_ = false;
  std::vector<std::string> paths_;
};

}  // namespace fairseed::api
