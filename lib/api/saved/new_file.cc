#include "lib/api/saved/new_file.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "lib/base/errors.h"

#ifdef _WIN32
#include <io.h>
#endif

namespace fairseed::api {
namespace {

namespace fs = std::filesystem;

// Of temporary names that other writers have taken, or have left behind when they were killed.
constexpr int kMostTakenNames = 1000;
constexpr int kMostLinks = 40;

std::FILE* OpenToWrite(const fs::path& path, int flags) {
  constexpr int kPermissions = 0666;
#ifdef _WIN32
  const int descriptor = _wopen(path.c_str(), flags | O_WRONLY | O_BINARY, kPermissions);
#else
  const int descriptor = open(path.c_str(), flags | O_WRONLY | O_CLOEXEC, kPermissions);
#endif
  if (descriptor < 0) return nullptr;
  std::FILE* const file = fdopen(descriptor, "wb");
  if (file != nullptr) return file;
  close(descriptor);
  if ((flags & O_CREAT) != 0) {
    std::error_code ignored;
    fs::remove(path, ignored);
  }
  throw std::bad_alloc();
}

// Some file systems cannot be asked.
bool ReachesDisk(std::FILE* file) {
#ifdef _WIN32
  return _commit(fileno(file)) == 0;
#else
  return fsync(fileno(file)) == 0 || errno == EINVAL || errno == ENOTSUP;
#endif
}

}  // namespace

NewFile::~NewFile() {
  if (file_ != nullptr) std::fclose(file_);
  std::error_code ignored;
  if (!temporary_.empty()) fs::remove(temporary_, ignored);
}

absl::Status NewFile::Failure(int error) const {
  return absl::NotFoundError(
      absl::StrCat("cannot write ", path_, ": ", std::generic_category().message(error)));
}

absl::Status NewFile::Open() {
  if (path_.empty() || path_.find('\0') != std::string::npos) return Invalid("a file needs a path");
  std::error_code ignored;
  destination_ = path_;
  const fs::file_status old = fs::status(destination_, ignored);
  if (fs::exists(old) && !fs::is_regular_file(old)) {
    file_ = OpenToWrite(destination_, 0);
    return file_ != nullptr ? absl::OkStatus() : Failure(errno);
  }
  // Writing where a link leads keeps it intact.
  for (int links = 0; fs::is_symlink(destination_, ignored); ++links) {
    if (links == kMostLinks) return Failure(ELOOP);
    destination_ = destination_.parent_path() / fs::read_symlink(destination_, ignored);
  }
  for (int taken = 0; file_ == nullptr; ++taken) {
    fs::path name = destination_.parent_path() / absl::StrCat(".fairseed-", getpid(), "-", taken);
    file_ = OpenToWrite(name, O_CREAT | O_EXCL);
    if (file_ != nullptr) {
      temporary_ = std::move(name);
    } else if (errno != EEXIST || taken == kMostTakenNames) {
      return Failure(errno);
    }
  }
  if (fs::exists(old)) fs::permissions(temporary_, old.permissions(), ignored);
  return absl::OkStatus();
}

absl::Status NewFile::Write(std::string_view bytes) {
  const bool is_written = std::fwrite(bytes.data(), 1, bytes.size(), file_) == bytes.size();
  return is_written ? absl::OkStatus() : Failure(errno);
}

absl::Status NewFile::Commit() {
  if (std::fflush(file_) != 0 || (!temporary_.empty() && !ReachesDisk(file_)))
    return Failure(errno);
  if (std::fclose(std::exchange(file_, nullptr)) != 0) return Failure(errno);
  std::error_code error;
  if (!temporary_.empty()) fs::rename(temporary_, destination_, error);
  if (error) return Failure(error.default_error_condition().value());
  temporary_.clear();
  return absl::OkStatus();
}

}  // namespace fairseed::api
