#include "lib/read/text/bytes.h"

#define ZLIB_CONST
#include <zlib.h>
#ifndef _WIN32
#include <unistd.h>
#endif

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <new>
#include <system_error>

#include "lib/base/errors.h"
#include "lib/base/pages.h"
#include "lib/base/slices.h"
#include "lib/base/status_macros.h"
#include "lib/read/text/binary_files.h"
#include "lib/read/text/limits.h"

namespace fairseed {
namespace {

constexpr std::size_t kChunkBytes = 1 << 18;
constexpr std::string_view kGzipMagic = "\x1F\x8B";

absl::Status TooLarge(const std::string& name, std::size_t limit) {
  return PastLimit(name, " is larger than the limit of ", limit, " bytes");
}

absl::Status CannotRead(const std::string& name) {
  if (errno == ENOMEM) throw std::bad_alloc();
  return absl::NotFoundError(
      absl::StrCat("cannot read ", name, ": ", std::generic_category().message(errno)));
}

std::FILE* OpenToRead(const std::string& path) {
#ifdef _WIN32
  // fopen would read the path in the host's code page, not as UTF-8.
  return _wfopen(std::filesystem::path(path).c_str(), L"rb");
#else
  return std::fopen(path.c_str(), "rb");
#endif
}

// Lengthens `bytes` to the first `size` of the file, and moves on to the rest.
absl::Status ReadInSlices([[maybe_unused]] std::FILE* file, std::size_t size,
                          [[maybe_unused]] const std::string& name, std::string& bytes,
                          Workers& workers) {
  const std::size_t start = bytes.size();
  MakeRoom(bytes, size - start, workers);
#ifndef _WIN32  // Where there is no pread, the caller reads on.
  bytes.resize(size);
  const Slices slices = Slices::OfBytes(size - start);
  FAIRSEED_RETURN_IF_ERROR(TryEach(workers, slices.size(), [&](std::size_t slice) {
    for (std::size_t at = start + slices.begin(slice), end = start + slices.end(slice); at < end;) {
      const ssize_t count = pread(fileno(file), &bytes[at], end - at, static_cast<off_t>(at));
      if (count == 0) return absl::NotFoundError(name + " got shorter while it was read");
      if (count < 0 && errno != EINTR) return CannotRead(name);
      if (count > 0) at += static_cast<std::size_t>(count);
    }
    return absl::OkStatus();
  }));
  if (fseeko(file, static_cast<off_t>(size), SEEK_SET) != 0) return CannotRead(name);
#endif
  return absl::OkStatus();
}

// The size that a gzip file's last four bytes claim.
std::size_t ClaimedSize(std::string_view packed) {
  std::size_t size = 0;
  for (std::size_t i = 1; i <= std::min<std::size_t>(4, packed.size()); ++i) {
    size = size << 8 | static_cast<unsigned char>(packed[packed.size() - i]);
  }
  return size;
}

absl::StatusOr<std::string> Gunzip(std::string_view packed, std::size_t limit,
                                   const std::string& name, Monitor& monitor) {
  z_stream stream{};
  if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
  stream.avail_in = static_cast<uInt>(packed.size());

  std::string bytes;
  bytes.reserve(std::min({ClaimedSize(packed), packed.size() * kMaxExpansionRatio, limit}));
  std::string chunk(kChunkBytes, '\0');
  while (true) {
    FAIRSEED_RETURN_IF_ERROR(Poll(monitor));
    stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
    stream.avail_out = kChunkBytes;
    const int outcome = inflate(&stream, Z_NO_FLUSH);
    if (outcome == Z_MEM_ERROR) throw std::bad_alloc();
    if (outcome != Z_OK && outcome != Z_STREAM_END) {
      return Invalid(name, " is a gzip file that is damaged or cut short");
    }
    const std::size_t count = kChunkBytes - stream.avail_out;
    FAIRSEED_RETURN_IF_ERROR(CheckExpansion(name, bytes.size() + count, limit));
    bytes.append(chunk.data(), count);
    if (outcome != Z_STREAM_END) continue;
    // Files joined with `cat` hold several streams, and some tools pad the end with zeros.
    const std::string_view rest = packed.substr(packed.size() - stream.avail_in);
    if (rest.find_first_not_of('\0') == std::string_view::npos) return bytes;
    inflateReset(&stream);
  }
}

}  // namespace

absl::Status CheckExpansion(const std::string& name, std::size_t size, std::size_t limit) {
  if (size <= limit) return absl::OkStatus();
  return PastLimit(name, " decompresses to more than the limit of ", limit,
                   " bytes for a file of its size");
}

absl::StatusOr<std::string> ReadPath(const std::string& path, const std::string& name,
                                     absl::FunctionRef<absl::Status(std::string_view)> check,
                                     Workers& workers) {
  if (path.empty() || path.find('\0') != std::string::npos) {
    return Invalid("a file needs a path or content");
  }
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(OpenToRead(path), std::fclose);
  if (!file) return CannotRead(name);
  std::error_code no_size;  // A pipe has none.
  std::size_t size = std::filesystem::file_size(path, no_size);
  if (no_size) size = 0;
  if (size > kMaxFileBytes) return TooLarge(name, kMaxFileBytes);
  const std::size_t limit = std::max(size, kMaxStreamedBytes);
  std::string bytes;
  std::string chunk(kChunkBytes, '\0');
  while (std::feof(file.get()) == 0) {
    FAIRSEED_RETURN_IF_ERROR(Poll(workers.monitor()));
    bytes.append(chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file.get()));
    if (std::ferror(file.get()) != 0 && errno != EINTR) return CannotRead(name);
    FAIRSEED_RETURN_IF_ERROR(check(bytes));
    if (bytes.size() > limit) return TooLarge(name, limit);
    if (bytes.size() == kChunkBytes && size > kChunkBytes) {
      FAIRSEED_RETURN_IF_ERROR(ReadInSlices(file.get(), size, name, bytes, workers));
    }
  }
  return bytes;
}

absl::StatusOr<Bytes> ReadBytes(const FileSpec& file, const std::string& name, Workers& workers) {
  Monitor& monitor = workers.monitor();
  std::string bytes;
  if (file.content) {
    Append(bytes, *file.content, workers);
  } else {
    const auto check = [&](std::string_view start) { return RefuseBinary(start, name); };
    FAIRSEED_ASSIGN_OR_RETURN(bytes, ReadPath(file.path, name, check, workers));
  }
  const bool is_packed = bytes.starts_with(kGzipMagic) || bytes.starts_with(kZipMagic);
  if (is_packed && bytes.size() > kMaxStreamedBytes) return TooLarge(name, kMaxStreamedBytes);
  const std::size_t limit =
      std::clamp(bytes.size() * kMaxExpansionRatio, kFreeExpansionBytes, kMaxStreamedBytes);
  if (bytes.starts_with(kGzipMagic)) {
    FAIRSEED_ASSIGN_OR_RETURN(bytes, Gunzip(bytes, limit, name, monitor));
  }
  FAIRSEED_RETURN_IF_ERROR(RefuseBinary(bytes, name));
  return Bytes{std::move(bytes), limit};
}

}  // namespace fairseed
