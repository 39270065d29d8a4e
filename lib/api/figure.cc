#include "lib/api/figure.h"

#include <bit>
#include <optional>
#include <string>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "lib/api/binary.h"
#include "lib/api/schema.h"
#include "lib/api/wire.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"

namespace fairseed::api {
namespace {

// One part of a path: "name" or "name[index]".
struct Step {
  std::string name;
  std::optional<std::uint32_t> index;
};

Step ReadStep(absl::string_view text) {
  const std::size_t bracket = text.find('[');
  std::uint32_t index = 0;
  if (bracket != absl::string_view::npos && text.back() == ']' &&
      absl::SimpleAtoi(text.substr(bracket + 1, text.size() - bracket - 2), &index)) {
    return {std::string(text.substr(0, bracket)), index};
  }
  return {std::string(text), std::nullopt};
}

std::optional<WireField> FindValue(std::string_view bytes, int number, std::uint32_t index) {
  while (const auto value = TakeUpTo(number, bytes)) {
    if (index-- == 0) return value;
  }
  return std::nullopt;
}

}  // namespace

absl::StatusOr<double> Figure(const v1::Solution& solution, std::string_view path) {
  const std::string text(path);
  const auto refuse = [&](const auto&... reason) {
    return Invalid("no figure at ", Quoted(path), ": ", reason...);
  };
  FAIRSEED_ASSIGN_OR_RETURN(const std::string bytes, Serialize(solution));
  WireField value;
  value.bytes = bytes;
  const MessageType* type = &TypeOf(solution);
  const Field* field = nullptr;
  for (const absl::string_view part : absl::StrSplit(text, '.')) {
    if (type == nullptr) return refuse(field->name, " has no fields");
    const Step step = ReadStep(part);
    field = type->Named(step.name);
    if (field == nullptr) return refuse(type->name, " has no field ", Quoted(step.name));
    if (field->repeated != step.index.has_value()) {
      return refuse(step.name, step.index ? " is not a list" : " needs an index, such as [0]");
    }
    const auto found = FindValue(value.bytes, field->number, step.index.value_or(0));
    if (!found && (field->repeated || field->has_presence())) {
      return refuse("this solution has no ", part);
    }
    value = found.value_or(WireField());  // A zero is not written.
    type = field->message;
  }
  if (field->wire_type() == WireType::kDelimited) return refuse(field->name, " is not a number");
  if (field->type == Field::Type::kDouble) return std::bit_cast<double>(value.bits);
  if (value.bits > std::uint64_t{1} << 53) return refuse(value.bits, " does not fit a double");
  return static_cast<double>(value.bits);
}

}  // namespace fairseed::api
