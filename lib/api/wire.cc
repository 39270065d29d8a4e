#include "lib/api/wire.h"

#include "google/protobuf/io/coded_stream.h"

namespace fairseed::api {
namespace {

using google::protobuf::FieldDescriptor;
using google::protobuf::io::CodedInputStream;

CodedInputStream StreamOf(std::string_view bytes) {
  return CodedInputStream(reinterpret_cast<const std::uint8_t*>(bytes.data()),
                          static_cast<int>(bytes.size()));
}

bool ReadValue(CodedInputStream& stream, std::string_view bytes, WireField& field) {
  switch (field.type) {
    case WireType::kVarint:
      return stream.ReadVarint64(&field.bits);
    case WireType::kFixed64:
      return stream.ReadLittleEndian64(&field.bits);
    case WireType::kFixed32:
      return stream.Skip(4);  // The schema has none.
    case WireType::kDelimited: {
      int size = 0;
      if (!stream.ReadVarintSizeAsInt(&size)) return false;
      field.bytes = bytes.substr(stream.CurrentPosition(), size);
      return stream.Skip(size);
    }
  }
  return false;
}

}  // namespace

std::optional<WireField> TakeField(std::string_view& bytes) {
  CodedInputStream stream = StreamOf(bytes);
  const std::uint32_t tag = stream.ReadTag();
  WireField field;
  field.number = static_cast<int>(tag >> 3);
  field.type = static_cast<WireType>(tag & 7);
  if (field.number == 0 || !ReadValue(stream, bytes, field)) return std::nullopt;
  bytes.remove_prefix(stream.CurrentPosition());
  return field;
}

std::optional<std::uint64_t> TakeVarint(std::string_view& bytes) {
  CodedInputStream stream = StreamOf(bytes);
  std::uint64_t value = 0;
  if (!stream.ReadVarint64(&value)) return std::nullopt;
  bytes.remove_prefix(stream.CurrentPosition());
  return value;
}

WireType WireTypeOf(const FieldDescriptor& field) {
  switch (field.type()) {
    case FieldDescriptor::TYPE_DOUBLE:
    case FieldDescriptor::TYPE_FIXED64:
    case FieldDescriptor::TYPE_SFIXED64:
      return WireType::kFixed64;
    case FieldDescriptor::TYPE_FLOAT:
    case FieldDescriptor::TYPE_FIXED32:
    case FieldDescriptor::TYPE_SFIXED32:
      return WireType::kFixed32;
    case FieldDescriptor::TYPE_STRING:
    case FieldDescriptor::TYPE_BYTES:
    case FieldDescriptor::TYPE_MESSAGE:
      return WireType::kDelimited;
    default:
      return WireType::kVarint;
  }
}

}  // namespace fairseed::api
