#include <bit>
#include <cmath>
#include <limits>
#include <vector>

#include "absl/strings/escaping.h"
#include "absl/strings/str_join.h"
#include "lib/api/binary.h"
#include "lib/api/json/json.h"
#include "lib/api/schema.h"
#include "lib/api/wire.h"
#include "lib/base/errors.h"
#include "lib/base/from_text.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/read/text/json_cursor.h"

namespace fairseed::api {
namespace {

namespace pb = google::protobuf;

absl::StatusOr<double> ToDouble(const std::string& text) {
  double value = 0;
  const bool named = text == "NaN" || text == "Infinity" || text == "-Infinity";
  if (FromText(text, value) && (named || std::isfinite(value))) return value;
  return Invalid(Quoted(text), " is not a number");
}

absl::StatusOr<std::uint64_t> ToWhole(const std::string& text, std::uint64_t most) {
  std::uint64_t whole = 0;
  if (FromText(text, whole) && whole <= most) return whole;
  // Such as 3.0 or 1e6, as long as a double holds it exactly.
  double value = 0;
  if (FromText(text, value) && value >= 0 && value < 0x1p53 && value == std::floor(value) &&
      static_cast<std::uint64_t>(value) <= most) {
    return static_cast<std::uint64_t>(value);
  }
  return Invalid(Quoted(text), " is not a whole number from 0 to ", most);
}

const Field* FindField(const MessageType& type, const std::string& name) {
  for (const Field& field : type.fields) {
    if (name == field.name || name == field.json_name) return &field;
  }
  return nullptr;
}

absl::Status CheckNotGiven(const Field& field, const std::vector<const Field*>& given) {
  for (const Field* other : given) {
    if (other == &field) return Invalid("it is given twice");
    if (field.oneof && field.oneof == other->oneof) {
      return Invalid("it cannot be given together with ", other->name);
    }
  }
  return absl::OkStatus();
}

// Translates JSON to the binary form, as the schema directs.
class JsonReader {
 public:
  explicit JsonReader(std::string_view json) : cursor_(json) {}

  absl::StatusOr<std::string> Read(const MessageType& type) {
    std::string bytes;
    absl::Status status = Message(type, bytes);
    if (status.ok() && !cursor_.AtEnd()) status = cursor_.Expected("the end");
    if (status.ok()) return bytes;
    return Invalid("the JSON is not a valid ", type.name,
                   " message: ", fault_.empty() ? Located(status) : fault_);
  }

 private:
  std::string Located(const absl::Status& status) const {
    return absl::StrCat("line ", cursor_.line(), path_.empty() ? "" : ", in ",
                        absl::StrJoin(path_, "."), ": ", status.message());
  }

  // Inside a solution the verdict waits until it is known whether there is a checksum.
  absl::Status Unknown(const absl::Status& status) {
    if (!in_solution_) return status;
    if (first_unknown_.empty()) first_unknown_ = Located(status);
    return absl::OkStatus();
  }

  absl::Status Message(const MessageType& type, std::string& bytes) {
    if (!IsSolution(type)) return Members(type, bytes);
    in_solution_ = true;
    first_unknown_.clear();
    FAIRSEED_RETURN_IF_ERROR(Members(type, bytes));
    in_solution_ = false;
    if (first_unknown_.empty() || HasChecksum(bytes)) return absl::OkStatus();
    fault_ = first_unknown_;
    return Invalid(fault_);
  }

  absl::Status Members(const MessageType& type, std::string& bytes) {
    std::vector<const Field*> given;
    return cursor_.Object([&](const std::string& name) {
      const Field* field = FindField(type, name);
      if (field == nullptr) {
        FAIRSEED_RETURN_IF_ERROR(Unknown(Invalid(type.name, " has no field ", Quoted(name))));
        return cursor_.SkipValue();
      }
      if (cursor_.Take("null")) return absl::OkStatus();
      path_.emplace_back(field->name);
      FAIRSEED_RETURN_IF_ERROR(CheckNotGiven(*field, given));
      given.push_back(field);
      const auto value = [&] { return Value(*field, bytes); };
      FAIRSEED_RETURN_IF_ERROR(field->repeated ? cursor_.Array(value) : value());
      path_.pop_back();
      return absl::OkStatus();
    });
  }

  absl::Status Value(const Field& field, std::string& bytes) {
    WireField value = {field.number, field.wire_type(), 0, {}};
    std::string content;
    if (value.type == WireType::kDelimited) {
      FAIRSEED_RETURN_IF_ERROR(Content(field, content));
      value.bytes = content;
    } else {
      FAIRSEED_ASSIGN_OR_RETURN(value.bits, Bits(field));
    }
    AppendField(value, bytes);
    return absl::OkStatus();
  }

  absl::Status Content(const Field& field, std::string& content) {
    if (field.message != nullptr) return Message(*field.message, content);
    FAIRSEED_ASSIGN_OR_RETURN(std::string text, cursor_.String());
    if (field.type == Field::Type::kString) {
      content = std::move(text);
    } else if (!absl::Base64Unescape(text, &content) &&
               !absl::WebSafeBase64Unescape(text, &content)) {
      return Invalid(Quoted(text), " is not base64");
    }
    return absl::OkStatus();
  }

  absl::StatusOr<std::uint64_t> Bits(const Field& field) {
    if (field.type == Field::Type::kBool) {
      if (cursor_.Take("true")) return 1;
      if (cursor_.Take("false")) return 0;
      return cursor_.Expected("true or false");
    }
    if (field.enumeration != nullptr && cursor_.NextIs('"')) return EnumValue(*field.enumeration);
    FAIRSEED_ASSIGN_OR_RETURN(const std::string text, cursor_.NumberOrString());
    switch (field.type) {
      case Field::Type::kDouble: {
        FAIRSEED_ASSIGN_OR_RETURN(const double value, ToDouble(text));
        return std::bit_cast<std::uint64_t>(value);
      }
      case Field::Type::kEnum:
      case Field::Type::kUint32:
        return ToWhole(text, std::numeric_limits<std::uint32_t>::max());
      case Field::Type::kUint64:
        return ToWhole(text, std::numeric_limits<std::uint64_t>::max());
      default:
        return absl::InternalError("no JSON form is implemented for this type");
    }
  }

  absl::StatusOr<std::uint64_t> EnumValue(const EnumType& type) {
    FAIRSEED_ASSIGN_OR_RETURN(const std::string name, cursor_.String());
    if (const auto* value = type.Named(name)) return value->number;
    if (std::uint32_t number = 0; FromText(name, number)) return number;
    FAIRSEED_RETURN_IF_ERROR(Unknown(Invalid(type.name, " has no value ", Quoted(name))));
    return 0;
  }

  JsonCursor cursor_;
  std::vector<absl::string_view> path_;
  bool in_solution_ = false;
  std::string first_unknown_;
  std::string fault_;  // Set when the fault lies before the cursor.
};

// Windows editors put a byte-order mark first.
std::string_view WithoutByteOrderMark(std::string_view text) {
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  return text.starts_with(kMark) ? text.substr(kMark.size()) : text;
}

}  // namespace

absl::Status ParseJson(std::string_view json, pb::MessageLite& message) {
  FAIRSEED_RETURN_IF_ERROR(CheckMessageSize(json.size()));
  if (ValidUtf8Length(json) != json.size()) return Invalid("the JSON is not valid UTF-8");
  FAIRSEED_ASSIGN_OR_RETURN(const std::string bytes,
                            JsonReader(WithoutByteOrderMark(json)).Read(TypeOf(message)));
  return Parse(bytes, message);
}

bool IsJson(std::string_view stored) {
  // No binary Solution or Problem starts with white space and a brace.
  return JsonCursor(WithoutByteOrderMark(stored)).NextIs('{');
}

absl::Status ParseEitherForm(std::string_view stored, pb::MessageLite& message) {
  return IsJson(stored) ? ParseJson(stored, message) : Parse(stored, message);
}

}  // namespace fairseed::api
