#include "lib/api/schema.h"

#include <array>
#include <stdexcept>

#include "fairseed/v1/operations.pb.h"
#include "lib/base/errors.h"
#include "lib/base/text.h"

namespace fairseed::api {
namespace {

namespace pb = google::protobuf;

// NOLINTNEXTLINE(modernize-avoid-c-arrays): the literal gives the size.
constexpr char kDescriptors[] =
#include "descriptors.inc"
    ;

struct MessageEntry {
  std::string_view name;
  pb::MessageLite* (*create)(pb::Arena& arena);
};

template <typename Message>
constexpr MessageEntry Entry(std::string_view name) {
  return {name, [](pb::Arena& arena) -> pb::MessageLite* {
            return Message::default_instance().New(&arena);
          }};
}

constexpr std::array kMessages = {
#include "messages.inc"
};

// The fields of descriptor.proto that are read.
constexpr int kFilesOfSet = 1;
constexpr int kMessagesOfFile = 4;
constexpr int kEnumsOfFile = 5;
constexpr int kNameOfAny = 1;
constexpr int kMembersOfType = 2;
constexpr int kNumberOfValue = 2;
constexpr int kNumberOfField = 3;
constexpr int kLabelOfField = 4;
constexpr int kTypeOfField = 5;
constexpr int kTypeNameOfField = 6;
constexpr int kOneofOfField = 9;
constexpr int kJsonNameOfField = 10;
constexpr std::uint64_t kRepeatedLabel = 3;

WireField PartOf(std::string_view descriptor, int number) {
  return TakeUpTo(number, descriptor).value_or(WireField());
}

std::vector<std::string_view> PartsOf(std::string_view descriptor, int number) {
  std::vector<std::string_view> parts;
  while (const auto part = TakeUpTo(number, descriptor)) parts.push_back(part->bytes);
  return parts;
}

std::vector<std::string_view> PartsOfFiles(int number) {
  std::vector<std::string_view> parts;
  for (const auto file : PartsOf({kDescriptors, sizeof kDescriptors - 1}, kFilesOfSet)) {
    for (const auto part : PartsOf(file, number)) parts.push_back(part);
  }
  return parts;
}

std::string NameIn(std::string_view descriptor) {
  return std::string(PartOf(descriptor, kNameOfAny).bytes);
}

template <typename Item, typename Key>
const Item* ItemWith(const std::vector<Item>& items, Key Item::*key, const auto& wanted) {
  for (const Item& item : items) {
    if (item.*key == wanted) return &item;
  }
  return nullptr;
}

std::string_view WithoutPackage(std::string_view type) {
  constexpr std::string_view kPackage = "fairseed.v1.";
  return type.starts_with(kPackage) ? type.substr(kPackage.size()) : type;
}

template <typename Type>
const Type& TypeAmong(const std::vector<Type>& types, std::string_view name) {
  const Type* type = ItemWith(types, &Type::name, WithoutPackage(name));
  if (type == nullptr) throw std::logic_error("the embedded schema has no type " + Quoted(name));
  return *type;
}

struct SchemaTypes {
  SchemaTypes() {
    for (const auto descriptor : PartsOfFiles(kEnumsOfFile)) {
      enums.push_back({NameIn(descriptor), {}});
      for (const auto value : PartsOf(descriptor, kMembersOfType)) {
        enums.back().values.push_back({NameIn(value), PartOf(value, kNumberOfValue).bits});
      }
    }
    const std::vector<std::string_view> descriptors = PartsOfFiles(kMessagesOfFile);
    for (const auto descriptor : descriptors) messages.push_back({NameIn(descriptor), {}});
    for (std::size_t i = 0; i < messages.size(); ++i) {
      for (const auto field : PartsOf(descriptors[i], kMembersOfType)) {
        messages[i].fields.push_back(ReadField(field, messages[i]));
      }
    }
  }

  Field ReadField(std::string_view descriptor, const MessageType& owner) const {
    Field field = {.name = NameIn(descriptor),
                   .json_name = std::string(PartOf(descriptor, kJsonNameOfField).bytes),
                   .number = static_cast<int>(PartOf(descriptor, kNumberOfField).bits),
                   .type = static_cast<Field::Type>(PartOf(descriptor, kTypeOfField).bits),
                   .repeated = PartOf(descriptor, kLabelOfField).bits == kRepeatedLabel,
                   .owner = &owner};
    // It starts with a dot.
    const std::string_view type_name = PartOf(descriptor, kTypeNameOfField).bytes;
    if (field.type == Field::Type::kMessage)
      field.message = &TypeAmong(messages, type_name.substr(1));
    if (field.type == Field::Type::kEnum)
      field.enumeration = &TypeAmong(enums, type_name.substr(1));
    if (const auto oneof = TakeUpTo(kOneofOfField, descriptor)) field.oneof = oneof->bits;
    return field;
  }

  std::vector<EnumType> enums;
  std::vector<MessageType> messages;
};

}  // namespace

const EnumType::Value* EnumType::Named(std::string_view wanted) const {
  return ItemWith(values, &Value::name, wanted);
}

const EnumType::Value* EnumType::Numbered(std::uint64_t wanted) const {
  return ItemWith(values, &Value::number, wanted);
}

WireType Field::wire_type() const {
  if (type == Type::kDouble) return WireType::kFixed64;
  const bool delimited = type == Type::kString || type == Type::kBytes || type == Type::kMessage;
  return delimited ? WireType::kDelimited : WireType::kVarint;
}

const Field* MessageType::Named(std::string_view wanted) const {
  return ItemWith(fields, &Field::name, wanted);
}

const Field* MessageType::Numbered(int wanted) const {
  return ItemWith(fields, &Field::number, wanted);
}

const MessageType& TypeNamed(std::string_view type) {
  // Never destroyed: a host's threads may still be calling while it exits.
  static const auto* const types = new SchemaTypes;
  return TypeAmong(types->messages, type);
}

const MessageType& TypeOf(const pb::MessageLite& message) {
  return TypeNamed(message.GetTypeName());
}

absl::StatusOr<pb::MessageLite*> NewMessage(std::string_view type, pb::Arena& arena) {
  type = WithoutPackage(type);
  for (const MessageEntry& entry : kMessages) {
    if (entry.name == type) return entry.create(arena);
  }
  return Invalid("the schema has no message ", Quoted(type));
}

}  // namespace fairseed::api
