// The bytes of a file, decompressed.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "lib/base/workers.h"
#include "lib/read/load.h"

namespace fairseed {

inline constexpr std::string_view kZipMagic = "PK\x03\x04";

struct Bytes {
  std::string content;
  std::size_t expansion_limit;  // Set by the file's size as it was stored.
};

// Refuses binary files by name, zip archives aside. `name` stands for the file in messages.
absl::StatusOr<Bytes> ReadBytes(const FileSpec& file, const std::string& name, Workers& workers);

// As they are stored. `check` sees the first of them before the rest are read.
absl::StatusOr<std::string> ReadPath(const std::string& path, const std::string& name,
                                     absl::FunctionRef<absl::Status(std::string_view)> check,
                                     Workers& workers);

absl::Status CheckExpansion(const std::string& name, std::size_t size, std::size_t limit);

}  // namespace fairseed
