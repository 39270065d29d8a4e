// Protobuf's binary form, one field at a time. The lite runtime cannot say why bytes do not parse
// or what in them is unknown, and the full one logs to standard error and wraps round numbers that
// are too large. Messages are still parsed and serialized by protobuf.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace fairseed::api {

enum class WireType { kVarint = 0, kFixed64 = 1, kDelimited = 2, kFixed32 = 5 };

struct WireField {
  int number = 0;
  WireType type = WireType::kVarint;
  std::uint64_t bits = 0;  // The value, unless it is delimited.
  std::string_view bytes;  // The value, if it is delimited.
};

// These remove a value from the front of `bytes`, and return nothing when it is malformed.
// Unlike protobuf, they take lengths past 2 GiB.
std::optional<WireField> TakeField(std::string_view& bytes);
std::optional<WireField> TakeValue(WireType type, std::string_view& bytes);

// Removes fields up to and including the next one with this number, which it returns.
std::optional<WireField> TakeUpTo(int number, std::string_view& bytes);

// For any type but kFixed32, which the schema does not use.
void AppendField(const WireField& field, std::string& bytes);

// The tag and length that come before a delimited value.
std::string FieldHead(int number, std::size_t length);

inline bool ContinuesVarint(char byte) { return (byte & 0x80) != 0; }

std::size_t CountVarints(std::string_view packed);

// Whether it is plain, without decoding them, that all are whole and below 2^28.
bool AreShortVarints(std::string_view packed);

}  // namespace fairseed::api
