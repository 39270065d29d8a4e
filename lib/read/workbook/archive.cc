#include "lib/read/workbook/archive.h"

#include <unzip.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <new>
#include <utility>

#include "absl/strings/ascii.h"
#include "lib/base/status_macros.h"
#include "lib/read/text/bytes.h"
#include "lib/read/text/text_map.h"

namespace fairseed {

// What minizip reads in place of a file.
struct ZipSource {
  std::string_view bytes;
  std::uint64_t at = 0;
};

namespace {

constexpr unsigned kUnpackBytes = 1 << 16;
constexpr std::size_t kMaxPathBytes = 1024;

// The callbacks' types differ between minizip and minizip-ng, so the compiler fills them in.
zlib_filefunc64_def CallbacksFor(ZipSource& source) {
  zlib_filefunc64_def callbacks{};
  callbacks.opaque = &source;
  callbacks.zopen64_file = [](void* stream, auto, auto) { return stream; };
  callbacks.zclose_file = callbacks.zerror_file = [](void*, void*) { return 0; };
  callbacks.ztell64_file = [](void* stream, void*) -> ZPOS64_T {
    return static_cast<ZipSource*>(stream)->at;
  };
  callbacks.zread_file = [](void* opaque, void*, void* into, auto size) -> decltype(size) {
    auto& stream = *static_cast<ZipSource*>(opaque);
    const std::size_t count = stream.bytes.copy(static_cast<char*>(into), size, stream.at);
    stream.at += count;
    return count;
  };
  callbacks.zseek64_file = [](void* opaque, void*, auto offset, int origin) {
    auto& stream = *static_cast<ZipSource*>(opaque);
    std::uint64_t at = offset;
    if (origin == ZLIB_FILEFUNC_SEEK_CUR) at += stream.at;
    if (origin == ZLIB_FILEFUNC_SEEK_END) at += stream.bytes.size();
    if (at > stream.bytes.size()) return -1L;
    stream.at = at;
    return 0L;
  };
  return callbacks;
}

// minizip-ng would salvage the first parts of an archive that has lost its end.
bool HasEndRecord(std::string_view bytes) {
  constexpr std::size_t kRecordBytes = 22;
  constexpr std::size_t kMostCommentBytes = 0xFFFF;
  const std::string_view tail =
      bytes.substr(bytes.size() - std::min(bytes.size(), kRecordBytes + kMostCommentBytes));
  const std::size_t at = tail.find("PK\5\6");
  return at != std::string_view::npos && at + kRecordBytes <= tail.size();
}

std::string PathKey(std::string_view path) {
  std::string key = absl::AsciiStrToLower(std::string(path));
  std::ranges::replace(key, '\\', '/');
  return key.starts_with('/') ? key.substr(1) : key;
}

}  // namespace

struct Archive::State {
  const Text& file;
  std::size_t expansion_limit;
  std::size_t expansion = 0;
  ZipSource stream{file.content};
  std::unique_ptr<void, int (*)(unzFile)> zip{nullptr, unzClose};
  std::vector<std::string> paths;
  TextMap<std::uint64_t> offsets;

  // minizip reports a failed allocation as it does a fault of the file; errno tells them apart.
  absl::Status Failure() const {
    if (errno == ENOMEM) throw std::bad_alloc();
    return Invalid(file.name, " is a workbook or zip archive that is damaged, cut short or ",
                   "encrypted");
  }
};

Archive::Archive(std::unique_ptr<State> state) : state_(std::move(state)) {}
Archive::Archive(Archive&&) noexcept = default;
Archive::~Archive() = default;

absl::StatusOr<Archive> Archive::Open(const Text& file, std::size_t expansion_limit) {
  std::unique_ptr<State> state(new State{file, expansion_limit});
  zlib_filefunc64_def callbacks = CallbacksFor(state->stream);
  errno = 0;
  if (!HasEndRecord(file.content)) return state->Failure();
  state->zip.reset(unzOpen2_64("", &callbacks));
  void* const zip = state->zip.get();
  if (zip == nullptr) return state->Failure();
  for (int step = unzGoToFirstFile(zip); step != UNZ_END_OF_LIST_OF_FILE;
       step = unzGoToNextFile(zip)) {
    FAIRSEED_RETURN_IF_ERROR(Poll(file.monitor, state->paths.size()));
    std::array<char, kMaxPathBytes + 1> path{};
    unz_file_info64 entry;
    if (step != UNZ_OK || unzGetCurrentFileInfo64(zip, &entry, path.data(), kMaxPathBytes, nullptr,
                                                  0, nullptr, 0) != UNZ_OK) {
      return state->Failure();
    }
    state->offsets[PathKey(state->paths.emplace_back(path.data()))] = unzGetOffset64(zip);
  }
  return Archive(std::move(state));
}

const Text& Archive::file() const { return state_->file; }
const std::vector<std::string>& Archive::paths() const { return state_->paths; }
bool Archive::Has(std::string_view path) const { return state_->offsets.contains(PathKey(path)); }

absl::Status Archive::Expand(std::size_t bytes) {
  state_->expansion += bytes;
  return CheckExpansion(file().name, state_->expansion, state_->expansion_limit);
}

absl::StatusOr<Text> Archive::Unpack(std::string_view path) {
  const auto offset = state_->offsets.find(PathKey(path));
  if (offset == state_->offsets.end()) {
    return Invalid(file().name, " is a damaged workbook: it lacks the part ", Quoted(path));
  }
  void* const zip = state_->zip.get();
  errno = 0;
  if (unzSetOffset64(zip, offset->second) != UNZ_OK || unzOpenCurrentFile(zip) != UNZ_OK) {
    return state_->Failure();
  }
  std::string bytes;
  std::string chunk(kUnpackBytes, '\0');
  while (const int count = unzReadCurrentFile(zip, chunk.data(), kUnpackBytes)) {
    if (count < 0) return state_->Failure();
    FAIRSEED_RETURN_IF_ERROR(Poll(file().monitor));
    FAIRSEED_RETURN_IF_ERROR(Expand(count));
    bytes.append(chunk.data(), count);
  }
  // Closing compares the checksum.
  if (unzCloseCurrentFile(zip) != UNZ_OK) return state_->Failure();
  return file().With(absl::StrCat(file().name, ", part ", Quoted(path)), std::move(bytes));
}

}  // namespace fairseed
