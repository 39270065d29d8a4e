#include "bindings/cli/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <limits>
#include <list>
#include <set>
#include <string_view>

#include "absl/strings/str_replace.h"
#include "bindings/cli/failure.h"
#include "bindings/cli/job.h"
#include "bindings/cli/system.h"
#include "bindings/cli/text.h"

namespace fairseed::cli {
namespace {

namespace fs = std::filesystem;

// Protobuf's limit on a message, which is how the content of a stream reaches the library.
constexpr std::size_t kMaxStreamBytes = std::numeric_limits<int>::max() - (1 << 20);

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { Close(); }

  void Close() {
    if (number_ >= 0) close(number_);
    number_ = -1;
  }

  int get() const { return number_; }

 private:
  int number_;
};

[[noreturn]] void CannotWrite(const std::string& path, Exit exit = Exit::kFailed) {
  const std::string cause = std::strerror(errno);
  throw Failure("cannot write " + path + ": " + cause, exit);
}

void WriteAll(int descriptor, std::string_view rest, const std::string& name) {
  while (!rest.empty()) {
    const ssize_t written = write(descriptor, rest.data(), rest.size());
    if (written < 0 && errno != EINTR) CannotWrite(name);
    if (written > 0) rest.remove_prefix(written);
  }
}

// A pipe or a device is written in place, as is the file behind a name such as /dev/stdout.
bool IsStream(const std::string& path) {
  std::error_code ignored;
  return path == "-" || path.starts_with("/dev/std") || path.starts_with("/dev/fd/") ||
         fs::is_other(path, ignored);
}

// The file that a path leads to, which need not exist yet. Writing there keeps links intact.
fs::path Destination(const std::string& path) {
  std::error_code error;
  fs::path file = fs::absolute(path, error);
  for (int hops = 0; hops < 40 && fs::is_symlink(file, error); ++hops) {
    file = file.parent_path() / fs::read_symlink(file, error);
  }
  const fs::path canonical = fs::weakly_canonical(file, error);
  return error ? file : canonical;
}

// A temporary file beside its destination, removed unless it takes the destination's place.
class StagedFile {
 public:
  explicit StagedFile(const std::string& path)
      : path_(path),
        destination_(Destination(path)),
        temporary_((destination_.parent_path() / ".fairseed-XXXXXX").string()),
        descriptor_(mkstemp(temporary_.data())) {
    if (descriptor_.get() < 0) CannotWrite(path_);
  }
  ~StagedFile() {
    descriptor_.Close();  // Windows neither removes nor renames an open file.
    if (!temporary_.empty()) unlink(temporary_.c_str());
  }

  void Fill(const OutputFile& file) {
    const mode_t mask = umask(0);
    umask(mask);
    struct stat old {};
    // Some file systems have no permissions to set.
    chmod(temporary_.c_str(),
          stat(destination_.string().c_str(), &old) == 0 ? old.st_mode & 0777 : 0666 & ~mask);
    if (file.fill) return FillByName(file);
    WriteAll(descriptor_.get(), file.content, path_);
    if (!FlushToDisk(descriptor_.get())) CannotWrite(path_);
    descriptor_.Close();
  }

  void Commit() {
    std::error_code error;
    fs::rename(temporary_, destination_, error);
    if (error) throw Failure("cannot write " + path_ + ": " + error.message(), Exit::kFailed);
    temporary_.clear();
  }

 private:
  void FillByName(const OutputFile& file) {
    descriptor_.Close();
    try {
      file.fill(temporary_);
    } catch (const Failure& failure) {
      throw Failure(absl::StrReplaceAll(failure.what(), {{temporary_, path_}}), failure.exit);
    }
  }

  std::string path_;
  fs::path destination_;
  std::string temporary_;
  Descriptor descriptor_;
};

void ReplaceFiles(const std::vector<OutputFile>& files) {
  std::list<StagedFile> staged;
  for (const OutputFile& file : files) {
    if (!IsStream(file.path)) staged.emplace_back(file.path).Fill(file);
  }
  for (StagedFile& file : staged) file.Commit();
}

void CheckWritable(const std::string& path) {
  const fs::path file = Destination(path);
  std::error_code ignored;
  if (path.ends_with('/') || fs::is_directory(file, ignored)) {
    throw Failure("cannot write " + path + ": it is a folder");
  }
  if (!CanCreateFilesIn(file.parent_path().string()) ||
      (access(file.string().c_str(), W_OK) != 0 && errno != ENOENT)) {
    CannotWrite(path, Exit::kBadInput);
  }
}

std::string ReadHere(const std::string& path, std::size_t limit) {
  const auto cannot_read = [&](const std::string& cause) {
    return Failure("cannot read " + InputName(path) + ": " + cause);
  };
  const Descriptor file(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY));
  if (file.get() < 0) throw cannot_read(std::strerror(errno));
  std::string content;
  char block[1 << 16];
  while (content.size() < limit) {
    const ssize_t count = read(file.get(), block, std::min(sizeof block, limit - content.size()));
    if (count == 0) break;
    if (count < 0 && errno != EINTR) throw cannot_read(std::strerror(errno));
    if (count > 0) content.append(block, count);
    if (content.size() > kMaxStreamBytes) {
      throw cannot_read("only a network in a file of its own may be larger than 2 GiB");
    }
  }
  return content;
}

}  // namespace

std::string InputName(const std::string& path) {
  return path == "-" ? "standard input" : Printable(path);
}

bool IsRegularFile(const std::string& path) {
  std::error_code ignored;
  return path != "-" && fs::is_regular_file(path, ignored);
}

std::string ReadFile(const std::string& path, std::size_t limit) {
  const auto read = [&] { return ReadHere(path, limit); };
  return path == "-" ? ThisJob().FromLeader(read) : read();
}

void CheckPaths(const std::vector<std::string>& inputs, const std::vector<std::string>& outputs) {
  if (std::ranges::count(inputs, "-") > 1) throw Failure("only one input can be standard input");
  if (std::ranges::count(outputs, "-") > 1) throw Failure("only one output can be standard output");
  if (!ThisJob().leads()) return;
  std::set<fs::path> taken;
  for (const std::string& input : inputs) {
    if (input != "-") taken.insert(Destination(input));
  }
  for (const std::string& output : outputs) {
    if (IsStream(output)) continue;
    if (!taken.insert(Destination(output)).second) {
      throw Failure("cannot write " + output + ": this command already reads or writes that file");
    }
    CheckWritable(output);
  }
}

bool IsWritableByName(const std::string& path) {
  return !IsStream(path) && IsUtf8(Destination(path).parent_path().string());
}

void WriteFiles(const std::vector<OutputFile>& files) {
  // A signal would leave a temporary file behind.
  WithoutInterruption([&] { ReplaceFiles(files); });
  for (const OutputFile& file : files) {
    if (file.path == "-") {
      Print(file.content);
    } else if (IsStream(file.path)) {
      const Descriptor stream(open(file.path.c_str(), O_WRONLY | O_APPEND));
      if (stream.get() < 0) CannotWrite(file.path);
      WriteAll(stream.get(), file.content, file.path);
    }
  }
}

void Print(const std::string& text) {
  if (ThisJob().leads()) WriteAll(STDOUT_FILENO, text, "standard output");
}

void Warn(const std::string& warning) {
  static std::set<std::string> shown;
  if (ThisJob().leads() && shown.insert(warning).second) {
    std::fprintf(stderr, "warning: %s\n", Printable(warning).c_str());
  }
}

}  // namespace fairseed::cli
