#include <bit>
#include <cmath>
#include <optional>

#include "absl/strings/escaping.h"
#include "lib/api/binary.h"
#include "lib/api/json/json.h"
#include "lib/api/schema.h"
#include "lib/api/wire.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"

namespace fairseed::api {
namespace {

namespace pb = google::protobuf;

// Translates what protobuf itself has serialized, so the bytes need no checks.
class JsonWriter {
 public:
  std::string Write(std::string_view bytes, const MessageType& type) && {
    Message(bytes, type);
    json_ += '\n';
    return std::move(json_);
  }

 private:
  void Message(std::string_view bytes, const MessageType& type) {
    Open('{');
    for (const Field& field : type.fields) {
      std::string_view rest = bytes;
      const std::optional<WireField> first = TakeUpTo(field.number, rest);
      if (!first && field.has_presence()) continue;
      StartItem();
      absl::StrAppend(&json_, "\"", field.name, "\": ");
      if (field.repeated) {
        List(bytes, field);
      } else {
        Value(first.value_or(WireField()), field);
      }
    }
    Close('}');
  }

  void List(std::string_view bytes, const Field& field) {
    Open('[');
    while (const auto entry = TakeUpTo(field.number, bytes)) {
      if (!field.packed()) {
        StartItem();
        Value(*entry, field);
        continue;
      }
      std::string_view packed = entry->bytes;
      while (const auto value = TakeValue(field.wire_type(), packed)) {
        StartItem();
        Value(*value, field);
      }
    }
    Close(']');
  }

  void Value(const WireField& value, const Field& field) {
    switch (field.type) {
      case Field::Type::kMessage:
        return Message(value.bytes, *field.message);
      case Field::Type::kString:
        return String(value.bytes);
      case Field::Type::kBytes:
        return String(absl::Base64Escape({value.bytes.data(), value.bytes.size()}));
      case Field::Type::kDouble:
        return Double(std::bit_cast<double>(value.bits));
      case Field::Type::kBool:
        return absl::StrAppend(&json_, value.bits != 0 ? "true" : "false");
      case Field::Type::kUint64:  // Quoted, as many readers keep only 53 bits of a number.
        return String(absl::StrCat(value.bits));
      case Field::Type::kEnum:
        if (const auto* known = field.enumeration->Numbered(value.bits)) {
          return String(known->name);
        }
        [[fallthrough]];
      default:
        return absl::StrAppend(&json_, static_cast<std::uint32_t>(value.bits));
    }
  }

  void Double(double value) {
    if (std::isnan(value)) return String("NaN");
    if (std::isinf(value)) return String(value > 0 ? "Infinity" : "-Infinity");
    json_ += NumberText(value);
  }

  // Escapes more than JSON demands, so that a label is inert on a terminal and inside HTML.
  void String(std::string_view text) {
    json_ += '"';
    for (std::size_t i = 0; i < text.size(); ++i) {
      const auto byte = [&] { return static_cast<unsigned char>(text[i]); };
      const bool c1_control =
          byte() == 0xC2 && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xA0;
      if (c1_control) ++i;
      if (byte() == '"' || byte() == '\\' || byte() == '\n') {
        json_ += '\\';
        json_ += byte() == '\n' ? 'n' : text[i];
      } else if (c1_control || byte() < ' ' || byte() == 0x7F || byte() == '<') {
        absl::StrAppend(&json_, "\\u", absl::Hex(byte(), absl::kZeroPad4));
      } else {
        json_ += text[i];
      }
    }
    json_ += '"';
  }

  void Open(char bracket) {
    json_ += bracket;
    ++depth_;
    empty_ = true;
  }

  void StartItem() {
    if (!empty_) json_ += ',';
    empty_ = false;
    NewLine();
  }

  void Close(char bracket) {
    --depth_;
    if (!empty_) NewLine();
    empty_ = false;
    json_ += bracket;
  }

  void NewLine() { json_.append(1, '\n').append(depth_, ' '); }

  std::string json_;
  std::size_t depth_ = 0;
  bool empty_ = true;  // Of the innermost open object or list.
};

}  // namespace

absl::StatusOr<std::string> ToJson(const pb::MessageLite& message) {
  FAIRSEED_ASSIGN_OR_RETURN(const std::string bytes, Serialize(message));
  return JsonWriter().Write(bytes, TypeOf(message));
}

}  // namespace fairseed::api
