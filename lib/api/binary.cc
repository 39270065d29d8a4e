#include "lib/api/binary.h"

#include <cstdint>
#include <limits>
#include <tuple>

#include "absl/strings/str_cat.h"
#include "fairseed/v1/solution.pb.h"
#include "lib/api/schema.h"
#include "lib/api/wire.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"

namespace fairseed::api {
namespace {

namespace pb = google::protobuf;

absl::Status Malformed(const MessageType& type) {
  return Invalid("the bytes do not parse as a ", type.name,
                 " message: they are cut short, damaged, or of "
                 "another kind");
}

absl::Status BadField(const Field& field, const std::string& fault) {
  return Invalid(field.owner->name, ".", field.name, " ", fault);
}

// Finds what protobuf would log, drop or wrap round. No message of the schema contains itself, so
// the recursion is shallow whatever the bytes.
class WireCheck {
 public:
  explicit WireCheck(const MessageType& root) : root_(root) {}

  absl::Status Message(std::string_view bytes, const MessageType& type, bool allow_unknown) {
    if (IsSolution(type)) allow_unknown = HasChecksum(bytes);
    int unknown_number = 0;  // Reported last: in bytes that are no message, it would mislead.
    while (!bytes.empty()) {
      const auto value = TakeField(bytes);
      if (!value) return Malformed(root_);
      if (const Field* field = type.Numbered(value->number)) {
        FAIRSEED_RETURN_IF_ERROR(Member(*value, *field, allow_unknown));
      } else {
        unknown_number = value->number;
      }
    }
    if (unknown_number == 0 || allow_unknown) return absl::OkStatus();
    return Invalid(type.name, " has field number ", unknown_number,
                   ", which is unknown to this version");
  }

 private:
  absl::Status Member(const WireField& value, const Field& field, bool allow_unknown) {
    if (value.type == WireType::kDelimited && field.packed()) {
      return Packed(value.bytes, field, allow_unknown);
    }
    if (value.type != field.wire_type()) return Malformed(root_);
    if (value.type == WireType::kVarint) return Varint(value.bits, field, allow_unknown);
    if (field.message != nullptr) {
      return Message(value.bytes, *field.message, allow_unknown);
    }
    if (field.type == Field::Type::kString && ValidUtf8Length(value.bytes) != value.bytes.size()) {
      return BadField(field, "is not valid UTF-8");
    }
    return absl::OkStatus();
  }

  absl::Status Packed(std::string_view bytes, const Field& field, bool allow_unknown) const {
    if (field.wire_type() != WireType::kVarint) return absl::OkStatus();
    if (field.enumeration == nullptr && AreShortVarints(bytes)) return absl::OkStatus();
    while (!bytes.empty()) {
      const auto value = TakeValue(WireType::kVarint, bytes);
      if (!value) return Malformed(root_);
      FAIRSEED_RETURN_IF_ERROR(Varint(value->bits, field, allow_unknown));
    }
    return absl::OkStatus();
  }

  static absl::Status Varint(std::uint64_t value, const Field& field, bool allow_unknown) {
    const auto as_signed = static_cast<std::int64_t>(value);
    if (field.type == Field::Type::kUint32 && value > std::numeric_limits<std::uint32_t>::max()) {
      return BadField(field, absl::StrCat("is ", as_signed, ", outside 0 to 4294967295"));
    }
    if (field.enumeration != nullptr && !allow_unknown &&
        field.enumeration->Numbered(value) == nullptr) {
      return BadField(field, absl::StrCat("is ", as_signed, ", which is unknown to this version"));
    }
    return absl::OkStatus();
  }

  const MessageType& root_;
};

}  // namespace

absl::Status NotA(const pb::MessageLite& message) { return Malformed(TypeOf(message)); }

bool IsSolution(const MessageType& type) { return type.name == "Solution"; }

bool HasChecksum(std::string_view solution) {
  bool found = false;
  while (const auto field = TakeUpTo(v1::Solution::kChecksumFieldNumber, solution)) {
    found = !field->bytes.empty();
  }
  return found;
}

absl::Status CheckMessageSize(std::size_t size) {
  if (size < std::numeric_limits<int>::max()) return absl::OkStatus();
  return absl::ResourceExhaustedError(
      absl::StrCat("a message of ", size,
                   " bytes is past protobuf's limit of 2 GiB; give a large network as arrays or "
                   "as a file, and save it as a binary problem straight from the network"));
}

absl::Status Parse(std::string_view bytes, pb::MessageLite& message) {
  FAIRSEED_RETURN_IF_ERROR(CheckMessageSize(bytes.size()));
  const MessageType& type = TypeOf(message);
  FAIRSEED_RETURN_IF_ERROR(WireCheck(type).Message(bytes, type, /*allow_unknown=*/false));
  if (!message.ParseFromArray(bytes.data(), static_cast<int>(bytes.size()))) return Malformed(type);
  return absl::OkStatus();
}

absl::StatusOr<std::string> Serialize(const pb::MessageLite& message) {
  const std::size_t size = message.ByteSizeLong();
  FAIRSEED_RETURN_IF_ERROR(CheckMessageSize(size));
  std::string bytes(size, '\0');
  std::ignore =
      message.SerializeWithCachedSizesToArray(reinterpret_cast<std::uint8_t*>(bytes.data()));
  return bytes;
}

}  // namespace fairseed::api
