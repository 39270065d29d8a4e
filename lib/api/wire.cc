#include "lib/api/wire.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <limits>

#include "google/protobuf/io/coded_stream.h"

namespace fairseed::api {
namespace {

using google::protobuf::io::CodedInputStream;
using google::protobuf::io::CodedOutputStream;

constexpr std::uint64_t kHighBits = 0x8080808080808080;

CodedInputStream StreamOf(std::string_view bytes) {
  const std::size_t size = std::min<std::size_t>(bytes.size(), std::numeric_limits<int>::max());
  return CodedInputStream(reinterpret_cast<const std::uint8_t*>(bytes.data()),
                          static_cast<int>(size));
}

// Removes from `bytes` what the stream has read of them, and then the value.
bool ReadValue(CodedInputStream& stream, std::string_view& bytes, WireField& field) {
  std::uint64_t length = 0;
  const bool is_read =
      (field.type == WireType::kVarint && stream.ReadVarint64(&field.bits)) ||
      (field.type == WireType::kDelimited && stream.ReadVarint64(&length)) ||
      (field.type == WireType::kFixed64 && stream.ReadLittleEndian64(&field.bits)) ||
      (field.type == WireType::kFixed32 && stream.Skip(4));  // The schema has none.
  const std::string_view rest = bytes.substr(stream.CurrentPosition());
  if (!is_read || length > rest.size()) return false;
  field.bytes = rest.substr(0, length);
  bytes = rest.substr(length);
  return true;
}

// Those of the eight bytes from `at` on.
std::uint64_t HighBitsAt(const char* at) {
  std::uint64_t word = 0;
  std::memcpy(&word, at, sizeof word);
  return word & kHighBits;
}

}  // namespace

std::optional<WireField> TakeField(std::string_view& bytes) {
  CodedInputStream stream = StreamOf(bytes);
  const std::uint32_t tag = stream.ReadTag();
  WireField field;
  field.number = static_cast<int>(tag >> 3);
  field.type = static_cast<WireType>(tag & 7);
  if (field.number == 0 || !ReadValue(stream, bytes, field)) return std::nullopt;
  return field;
}

std::optional<WireField> TakeValue(WireType type, std::string_view& bytes) {
  CodedInputStream stream = StreamOf(bytes);
  WireField field;
  field.type = type;
  if (!ReadValue(stream, bytes, field)) return std::nullopt;
  return field;
}

std::size_t CountVarints(std::string_view packed) {
  std::size_t continuing = 0;
  std::size_t at = 0;
  for (; at + 8 <= packed.size(); at += 8) continuing += std::popcount(HighBitsAt(&packed[at]));
  return packed.size() - continuing - std::ranges::count_if(packed.substr(at), ContinuesVarint);
}

bool AreShortVarints(std::string_view packed) {
  if (packed.size() < 8 || ContinuesVarint(packed.back())) return false;
  const auto four_continue = [&](std::size_t at) {
    const std::uint64_t bits = HighBitsAt(&packed[at]);
    const std::uint64_t pairs = bits & bits >> 8;
    return pairs & pairs >> 16;
  };
  std::uint64_t found = four_continue(packed.size() - 8);
  // Words that overlap by three bytes show every run of four.
  for (std::size_t at = 0; at + 8 < packed.size(); at += 5) found |= four_continue(at);
  return found == 0;
}

std::string FieldHead(int number, std::size_t length) {
  std::string head;
  AppendField({number, WireType::kVarint, length}, head);
  head[0] |= static_cast<char>(WireType::kDelimited);  // A length is written as a varint is.
  return head;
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
