// Our JSON and our checks of the binary form, against protobuf's own code, on every field of the
// schema.
#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <limits>
#include <memory>
#include <optional>

#include "absl/strings/str_cat.h"
#include "google/protobuf/descriptor.pb.h"
#include "google/protobuf/dynamic_message.h"
#include "google/protobuf/util/json_util.h"
#include "lib/api/binary.h"
#include "lib/api/json/json.h"
#include "lib/api/schema.h"
#include "lib/base/random.h"
#include "lib/plan/streams.h"

namespace fairseed::api {
namespace {

namespace pb = google::protobuf;
using Declared = pb::FieldDescriptor;
using Bytes = std::optional<std::string>;  // Absent when the input is refused.

// The schema as protobuf reads it.
const pb::DescriptorPool& SchemaPool() {
  static const auto* const pool = [] {
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): the literal gives the size.
    static constexpr char kDescriptors[] =
#include "descriptors.inc"
        ;
    pb::FileDescriptorSet files;
    EXPECT_TRUE(files.ParseFromArray(kDescriptors, sizeof kDescriptors - 1));
    auto* built = new pb::DescriptorPool;
    for (const auto& file : files.file()) EXPECT_NE(built->BuildFile(file), nullptr);
    return built;
  }();
  return *pool;
}

std::vector<const pb::Descriptor*> AllTypes() {
  std::vector<const pb::FileDescriptor*> files = {
      SchemaPool().FindFileByName("fairseed/v1/operations.proto")};
  std::vector<const pb::Descriptor*> types;
  for (std::size_t next = 0; next < files.size(); ++next) {
    const pb::FileDescriptor& file = *files[next];
    for (int i = 0; i < file.message_type_count(); ++i) types.push_back(file.message_type(i));
    for (int i = 0; i < file.dependency_count(); ++i) {
      if (std::ranges::count(files, file.dependency(i)) == 0) files.push_back(file.dependency(i));
    }
  }
  return types;
}

std::unique_ptr<pb::Message> NewDynamic(const pb::Descriptor& type) {
  static pb::DynamicMessageFactory factory;
  return std::unique_ptr<pb::Message>(factory.GetPrototype(&type)->New());
}

// Protobuf's two runtimes differ on whether -0 is worth writing, so both sides go through one.
Bytes Normalized(const pb::Descriptor& type, const std::string& bytes) {
  pb::Arena arena;
  pb::MessageLite& message = **NewMessage(type.name(), arena);
  return message.ParseFromString(bytes) ? Bytes(message.SerializeAsString()) : std::nullopt;
}

Bytes TheirsFromJson(const pb::Descriptor& type, const std::string& json) {
  const auto message = NewDynamic(type);
  if (!pb::util::JsonStringToMessage(json, message.get()).ok()) return std::nullopt;
  return Normalized(type, message->SerializeAsString());
}

Bytes Ours(const pb::Descriptor& type, decltype(Parse) parse, const std::string& input) {
  pb::Arena arena;
  pb::MessageLite& message = **NewMessage(type.name(), arena);
  return parse(input, message).ok() ? Bytes(message.SerializeAsString()) : std::nullopt;
}

void Fill(pb::Message& message, Rng& rng);

template <typename Value>
Value OneOf(std::initializer_list<Value> values, Rng& rng) {
  return values.begin()[rng.Below(values.size())];
}

void AddValue(pb::Message& message, const Declared* field, Rng& rng) {
  const pb::Reflection& access = *message.GetReflection();
  const auto put = [&](auto add, auto set, auto value) {
    (access.*(field->is_repeated() ? add : set))(&message, field, value);
  };
  using R = pb::Reflection;
  const std::uint64_t bits = rng.Bits();
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  switch (field->type()) {
    case Declared::TYPE_BOOL:
      return put(&R::AddBool, &R::SetBool, rng.Below(2) == 1);
    case Declared::TYPE_UINT32:
      return put(&R::AddUInt32, &R::SetUInt32, OneOf<std::uint32_t>({0, 1, 128, ~0U}, rng));
    case Declared::TYPE_UINT64:
      return put(&R::AddUInt64, &R::SetUInt64, OneOf<std::uint64_t>({0, bits, ~0ULL}, rng));
    case Declared::TYPE_DOUBLE: {
      const double any = std::isnan(std::bit_cast<double>(bits)) ? 1 : std::bit_cast<double>(bits);
      return put(&R::AddDouble, &R::SetDouble,
                 OneOf({0.0, 0.1, 1e21, 5e-324, any, kInfinity, -kInfinity, std::nan("")}, rng));
    }
    case Declared::TYPE_ENUM:
      return put(&R::AddEnum, &R::SetEnum,
                 field->enum_type()->value(
                     static_cast<int>(rng.Below(field->enum_type()->value_count()))));
    case Declared::TYPE_STRING:
    case Declared::TYPE_BYTES: {
      const auto text =
          field->type() == Declared::TYPE_BYTES
              ? OneOf<std::string>({"", "\xFB", "\xFB\xFF", {"\0\1\xFE", 3}}, rng)
              : OneOf<std::string>({"", "a", "\"\\/<\n\t\x7F", "é\u009B\u2028😀", {"\0", 1}}, rng);
      return field->is_repeated() ? access.AddString(&message, field, text)
                                  : access.SetString(&message, field, text);
    }
    case Declared::TYPE_MESSAGE:
      return Fill(field->is_repeated() ? *access.AddMessage(&message, field)
                                       : *access.MutableMessage(&message, field),
                  rng);
    default:
      ADD_FAILURE() << field->full_name() << " has a type for which lib/api/json has no code";
  }
}

void Fill(pb::Message& message, Rng& rng) {
  const pb::Descriptor& type = *message.GetDescriptor();
  for (int i = 0; i < type.field_count(); ++i) {
    for (auto count = rng.Below(type.field(i)->is_repeated() ? 3 : 2); count > 0; --count) {
      AddValue(message, type.field(i), rng);
    }
  }
}

template <typename Check>
void ForRandomMessages(const Check& check) {
  constexpr int kTrials = 20;
  Rng rng = Stream(0, Purpose::kSearch).At(0);
  for (const pb::Descriptor* type : AllTypes()) {
    SCOPED_TRACE(type->name());
    for (int trial = 0; trial < kTrials; ++trial) {
      const auto message = NewDynamic(*type);
      Fill(*message, rng);
      check(*type, *message, rng);
    }
  }
}

TEST(Json, IsReadByEitherSideAsTheOtherWroteIt) {
  ForRandomMessages([](const pb::Descriptor& type, const pb::Message& message, Rng& rng) {
    const Bytes bytes = Normalized(type, message.SerializeAsString());
    pb::Arena arena;
    pb::MessageLite& ours = **NewMessage(type.name(), arena);
    ASSERT_TRUE(Parse(*bytes, ours).ok());
    EXPECT_EQ(TheirsFromJson(type, *ToJson(ours)), bytes) << *ToJson(ours);

    pb::util::JsonPrintOptions options;
    options.add_whitespace = rng.Below(2) == 1;
    options.always_print_enums_as_ints = rng.Below(2) == 1;
    options.preserve_proto_field_names = rng.Below(2) == 1;
    std::string theirs;
    ASSERT_TRUE(pb::util::MessageToJsonString(message, &theirs, options).ok());
    EXPECT_EQ(Ours(type, ParseJson, theirs), bytes) << theirs;
  });
}

// Values that protobuf's mapping allows for a field, and values that it does not.
struct Spellings {
  std::vector<std::string> good;
  std::vector<std::string> bad;
};

Spellings SpellingsOf(const Declared& field) {
  switch (field.type()) {
    case Declared::TYPE_BOOL:
      return {{"true", "false"}, {"1", "True", "{}"}};
    case Declared::TYPE_UINT32:
      return {{"0", "7", "\"7\"", "7.0", "1e2", "4294967295"},
              {"4294967296", "-1", "1.5", "01", "+1", "0x1", "\"\"", "\" 1\"", "true"}};
    case Declared::TYPE_UINT64:
      return {{"7", "1E+2", "18446744073709551615", "\"9007199254740993\""},
              {"\"18446744073709551616\"", "-1", "\"x\"", "00"}};
    case Declared::TYPE_DOUBLE:
      return {
          {"1", "-0.5", "\"0.1\"", "2.5E-3", "5e-324", "\"NaN\"", "\"Infinity\"", "\"-Infinity\""},
          {"1e999", ".5", "1e", "-", "NaN", "\"1,5\"", "\"\"", "false"}};
    case Declared::TYPE_ENUM:
      return {{"0", "1", "\"1\"", absl::StrCat("\"", field.enum_type()->value(1)->name(), "\"")},
              {"\"NO_SUCH\"", "1.5", "true"}};
    case Declared::TYPE_STRING:
      return {{R"("")", R"("é\u00E9\ud83d\ude00\/\b\f\n\r\t\"\\\u0000")"},
              {"1", "true", R"("\ud83d")", R"("\u12")", "\"\xFF\"", "\"a"}};
    case Declared::TYPE_BYTES:
      return {{R"("")", R"("+/8=")", R"("+/8")", R"("-_8")"}, {R"("a")", R"("*")", "1"}};
    default:
      return {{"{}", " { } "}, {"1", "\"\"", "{\"no_such\": 1}", "{"}};
  }
}

TEST(Json, TakesAndRefusesTheSameSpellingsForEveryField) {
  for (const pb::Descriptor* type : AllTypes()) {
    for (int i = 0; i < type->field_count(); ++i) {
      const Declared& field = *type->field(i);
      const auto object = [&](const std::string& value) {
        return absl::StrCat("{\"", field.json_name(),
                            "\":", field.is_repeated() ? "[" + value + "]" : value, "}");
      };
      const Spellings spellings = SpellingsOf(field);
      for (const std::string& value : spellings.good) {
        const Bytes theirs = TheirsFromJson(*type, object(value));
        EXPECT_TRUE(theirs) << object(value);
        EXPECT_EQ(Ours(*type, ParseJson, object(value)), theirs) << object(value);
      }
      for (const std::string& value : spellings.bad) {
        EXPECT_FALSE(TheirsFromJson(*type, object(value))) << object(value);
        EXPECT_FALSE(Ours(*type, ParseJson, object(value))) << object(value);
      }
      const std::string unset = absl::StrCat("{\"", field.name(), "\":null}");
      EXPECT_EQ(Ours(*type, ParseJson, unset), TheirsFromJson(*type, unset)) << unset;
    }
  }
}

// Some versions of protobuf take these. They are not JSON, not in its mapping, or lose a value.
TEST(Json, IsStricterThanProtobufWhereAValueWouldBeGuessed) {
  const pb::Descriptor& type = *SchemaPool().FindMessageTypeByName("fairseed.v1.CompareRequest");
  for (const char* json :
       {R"({"problem": {"k": 1, "k": 2}})", R"({"methods": [999]})", R"({"budgets": [1, null]})",
        R"({"budgets": 1})", R"({"budgets": [1.]})", R"({"budgets": [01.]})",
        R"({"budgets": [1],})", "{budgets: [1]}", R"({"problem": {"k_in_expectation": "yes"}})"}) {
    EXPECT_FALSE(Ours(type, ParseJson, json)) << json;
  }
}

TEST(Binary, DamagedBytesAreRefusedOrMeanTheSame) {
  constexpr int kDamages = 20;
  std::size_t taken = 0;
  std::size_t refused = 0;
  ForRandomMessages([&](const pb::Descriptor& type, const pb::Message& message, Rng& rng) {
    for (int damage = 0; damage < kDamages && message.ByteSizeLong() > 0; ++damage) {
      std::string bytes = message.SerializeAsString();
      bytes.replace(rng.Below(bytes.size()), rng.Below(2), rng.Below(2),
                    static_cast<char>(rng.Below(256)));
      const Bytes ours = Ours(type, Parse, bytes);
      ++(ours ? taken : refused);
      if (!ours) continue;
      const auto theirs = NewDynamic(type);
      ASSERT_TRUE(theirs->ParseFromString(bytes));
      EXPECT_EQ(Normalized(type, theirs->SerializeAsString()), ours);
      // Only a solution may hold what this version does not know.
      EXPECT_TRUE(IsSolution(TypeNamed(type.name())) ||
                  theirs->GetReflection()->GetUnknownFields(*theirs).empty());
    }
  });
  EXPECT_GT(std::min(taken, refused), 1000U);
}

}  // namespace
}  // namespace fairseed::api
