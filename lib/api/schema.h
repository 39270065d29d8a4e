// The schema as data. Protobuf's own descriptors are not used: building one fills tables that the
// whole process shares, and running out of memory there leaves their lock taken for good.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "google/protobuf/arena.h"
#include "google/protobuf/message_lite.h"
#include "lib/api/wire.h"

namespace fairseed::api {

struct EnumType {
  struct Value {
    std::string name;
    std::uint64_t number = 0;
  };

  // These return null when there is none.
  const Value* Named(std::string_view wanted) const;
  const Value* Numbered(std::uint64_t wanted) const;

  std::string name;
  std::vector<Value> values;
};

struct MessageType;

struct Field {
  // Those that the schema uses, by their numbers in descriptor.proto.
  enum class Type {
    kDouble = 1,
    kUint64 = 4,
    kBool = 8,
    kString = 9,
    kMessage = 11,
    kBytes = 12,
    kUint32 = 13,
    kEnum = 14
  };

  // How one value is written, when it is not packed.
  WireType wire_type() const;
  bool packed() const { return repeated && wire_type() != WireType::kDelimited; }
  // Whether being absent differs from being zero.
  bool has_presence() const { return !repeated && (message != nullptr || oneof); }

  std::string name;
  std::string json_name;
  int number = 0;
  Type type = Type::kDouble;
  bool repeated = false;
  std::optional<std::uint64_t> oneof;  // An optional field is a oneof of its own.
  const MessageType* owner = nullptr;
  const MessageType* message = nullptr;
  const EnumType* enumeration = nullptr;
};

struct MessageType {
  // These return null when there is none.
  const Field* Named(std::string_view wanted) const;
  const Field* Numbered(int wanted) const;

  std::string name;
  std::vector<Field> fields;
};

// A type's name is such as "Solution" or "fairseed.v1.Solution". This one must exist. Types are
// read on first use, and last as long as the process.
const MessageType& TypeNamed(std::string_view type);

const MessageType& TypeOf(const google::protobuf::MessageLite& message);

// An empty message that `arena` owns.
absl::StatusOr<google::protobuf::MessageLite*> NewMessage(std::string_view type,
                                                          google::protobuf::Arena& arena);

}  // namespace fairseed::api
