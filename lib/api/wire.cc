#include "lib/api/wire.h"

#include <array>

#include "google/protobuf/io/coded_stream.h"

namespace fairseed::api {
namespace {

using google::protobuf::io::CodedInputStream;
using google::protobuf::io::CodedOutputStream;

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

std::optional<WireField> TakeValue(WireType type, std::string_view& bytes) {
  CodedInputStream stream = StreamOf(bytes);
  WireField field;
  field.type = type;
  if (!ReadValue(stream, bytes, field)) return std::nullopt;
  bytes.remove_prefix(stream.CurrentPosition());
  return field;
}

std::optional<WireField> TakeUpTo(int number, std::string_view& bytes) {
  while (const auto field = TakeField(bytes)) {
    if (field->number == number) return field;
  }
  return std::nullopt;
}

void AppendField(const WireField& field, std::string& bytes) {
  std::array<std::uint8_t, 16> head{};  // A tag takes at most 5 bytes, and a number 10.
  const auto tag = static_cast<std::uint32_t>(field.number << 3 | static_cast<int>(field.type));
  std::uint8_t* end = CodedOutputStream::WriteTagToArray(tag, head.data());
  if (field.type == WireType::kFixed64) {
    end = CodedOutputStream::WriteLittleEndian64ToArray(field.bits, end);
  } else {
    const bool delimited = field.type == WireType::kDelimited;
    end = CodedOutputStream::WriteVarint64ToArray(delimited ? field.bytes.size() : field.bits, end);
  }
  bytes.append(reinterpret_cast<const char*>(head.data()), end - head.data()).append(field.bytes);
}

}  // namespace fairseed::api
