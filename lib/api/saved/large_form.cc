#include "lib/api/saved/large_form.h"

#include <zlib.h>

#include <vector>

#include "lib/base/errors.h"
#include "lib/base/slices.h"
#include "lib/base/status_macros.h"
#include "lib/read/text/binary_files.h"

namespace fairseed::api {
namespace {

constexpr std::uint64_t kLargeFormVersion = 1;
constexpr std::size_t kVersionBytes = 4;
constexpr std::size_t kLengthBytes = 8;
constexpr std::size_t kChecksumBytes = 4;
constexpr std::size_t kHeaderBytes = kLargeProblemMagic.size() + kVersionBytes + kLengthBytes;

std::string LittleEndian(std::uint64_t number, std::size_t size) {
  std::string bytes;
  for (; bytes.size() < size; number >>= 8) bytes += static_cast<char>(number & 0xFF);
  return bytes;
}

std::uint64_t FromLittleEndian(std::string_view bytes) {
  std::uint64_t number = 0;
  for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte) {
    number = number << 8 | static_cast<unsigned char>(*byte);
  }
  return number;
}

}  // namespace

RunChecksum::RunChecksum(std::string_view run)
    : value_(static_cast<std::uint32_t>(
          crc32_z(0, reinterpret_cast<const Bytef*>(run.data()), run.size()))),
      size_(run.size()) {}

void RunChecksum::Append(const RunChecksum& next) {
  value_ = static_cast<std::uint32_t>(
      crc32_combine(value_, next.value_, static_cast<z_off_t>(next.size_)));
  size_ += next.size_;
}

std::string RunChecksum::Bytes() const { return LittleEndian(value_, kChecksumBytes); }

bool IsLargeForm(std::string_view stored) {
  constexpr std::size_t kBytesBeforeLineEnds = 4;
  return stored.starts_with(kLargeProblemMagic.substr(0, kBytesBeforeLineEnds));
}

std::string LargeFormHeader(std::size_t message_size) {
  return std::string(kLargeProblemMagic) + LittleEndian(kLargeFormVersion, kVersionBytes) +
         LittleEndian(message_size, kLengthBytes);
}

absl::StatusOr<std::string_view> LargeFormMessage(std::string_view stored, Workers& workers) {
  if (stored.size() < kHeaderBytes + kChecksumBytes) {
    return Invalid("the problem is cut short: it has only ", stored.size(), " bytes");
  }
  if (!stored.starts_with(kLargeProblemMagic)) {
    return Invalid("the problem's line ends were changed in transfer; copy it as a binary file");
  }
  const std::string_view numbers = stored.substr(kLargeProblemMagic.size());
  const std::uint64_t version = FromLittleEndian(numbers.substr(0, kVersionBytes));
  if (version != kLargeFormVersion) {
    return absl::UnimplementedError(absl::StrCat("the problem is in version ", version,
                                                 " of the large form, and this library reads ",
                                                 kLargeFormVersion));
  }
  const std::string_view summed = stored.substr(0, stored.size() - kChecksumBytes);
  const std::string_view message = summed.substr(kHeaderBytes);
  const std::uint64_t stated = FromLittleEndian(numbers.substr(kVersionBytes, kLengthBytes));
  if (stated != message.size()) {
    return Invalid("the problem ", stated > message.size() ? "is cut short" : "has too many bytes",
                   ": its header announces a message of ", stated, " bytes, and there are ",
                   message.size());
  }
  const Slices slices = Slices::OfBytes(summed.size());
  std::vector<RunChecksum> runs(slices.size());
  FAIRSEED_RETURN_IF_ERROR(TryEach(workers, slices.size(), [&](std::size_t slice) {
    const std::size_t begin = slices.begin(slice);
    runs[slice] = RunChecksum(summed.substr(begin, slices.end(slice) - begin));
    return absl::OkStatus();
  }));
  RunChecksum checksum;
  for (const RunChecksum& run : runs) checksum.Append(run);
  if (!stored.ends_with(checksum.Bytes())) {
    return Invalid("the problem is damaged or was edited: its checksum does not match");
  }
  return message;
}

}  // namespace fairseed::api
