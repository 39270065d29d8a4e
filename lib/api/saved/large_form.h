// The stored form of a problem that protobuf cannot hold: a header, the Problem message with no
// limit on its lengths, and a checksum. docs/reproducibility.md states it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "lib/base/workers.h"

namespace fairseed::api {

bool IsLargeForm(std::string_view stored);

// The message within, once the version, the length and the checksum are found right.
absl::StatusOr<std::string_view> LargeFormMessage(std::string_view stored, Workers& workers);

std::string LargeFormHeader(std::size_t message_size);

// CRC-32, of runs that may be summed apart.
class RunChecksum {
 public:
  RunChecksum() = default;
  explicit RunChecksum(std::string_view run);

  void Append(const RunChecksum& next);

  // As they end a file.
  std::string Bytes() const;

 private:
  std::uint32_t value_ = 0;
  std::size_t size_ = 0;
};

}  // namespace fairseed::api
