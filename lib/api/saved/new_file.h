// Writes a file so that it is either as it was, or complete.
#pragma once

#include <cstdio>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>

#include "absl/status/status.h"

namespace fairseed::api {

// It is written beside its destination, and removed unless Commit succeeds. A pipe or a device is
// written in place. A failure is NotFound, as for a file that cannot be read.
class NewFile {
 public:
  explicit NewFile(std::string path) : path_(std::move(path)) {}
  NewFile(const NewFile&) = delete;
  NewFile& operator=(const NewFile&) = delete;
  ~NewFile();

  absl::Status Open();
  absl::Status Write(std::string_view bytes);
  absl::Status Commit();

 private:
  absl::Status Failure(int error) const;

  std::string path_;
  std::filesystem::path destination_;
  std::filesystem::path temporary_;  // Empty unless there is one to remove.
  std::FILE* file_ = nullptr;
};

}  // namespace fairseed::api
