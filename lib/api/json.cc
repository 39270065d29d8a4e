#include "lib/api/json.h"

#include <memory>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "google/protobuf/stubs/logging.h"
#include "google/protobuf/type.pb.h"
#include "google/protobuf/util/json_util.h"
#include "google/protobuf/util/type_resolver.h"
#include "google/protobuf/util/type_resolver_util.h"
#include "lib/api/binary.h"
#include "lib/api/schema.h"
#include "lib/base/status_macros.h"
#include "lib/network/wording.h"

namespace fairseed::api {
namespace {

namespace pb = google::protobuf;

// Protobuf knows its own types, such as Struct, only under this prefix. Nothing is fetched from it.
constexpr const char* kUrlPrefix = "type.googleapis.com";

std::string TypeUrl(const std::string& full_name) {
  return absl::StrCat(kUrlPrefix, "/", full_name);
}

std::unique_ptr<pb::util::TypeResolver> ResolverOf(const pb::DescriptorPool& pool) {
  return std::unique_ptr<pb::util::TypeResolver>(
      pb::util::NewTypeResolverForDescriptorPool(kUrlPrefix, &pool));
}

// The schema with any JSON object in place of each Solution. Protobuf ignores unknown names either
// everywhere or nowhere; this finds the ones that lie outside solutions.
class AnySolutionResolver : public pb::util::TypeResolver {
 public:
  pb::util::Status ResolveMessageType(const std::string& url, pb::Type* type) override {
    if (!schema_->ResolveMessageType(url, type).ok()) {
      return built_in_->ResolveMessageType(url, type);
    }
    for (pb::Field& field : *type->mutable_fields()) {
      if (field.type_url() == TypeUrl("fairseed.v1.Solution")) {
        field.set_type_url(TypeUrl("google.protobuf.Struct"));
      }
    }
    return {};
  }

  pb::util::Status ResolveEnumType(const std::string& url, pb::Enum* type) override {
    if (schema_->ResolveEnumType(url, type).ok()) return {};
    return built_in_->ResolveEnumType(url, type);
  }

 private:
  std::unique_ptr<pb::util::TypeResolver> schema_ = ResolverOf(SchemaPool());
  std::unique_ptr<pb::util::TypeResolver> built_in_ =
      ResolverOf(*pb::DescriptorPool::generated_pool());
};

absl::StatusOr<std::string> JsonToBytes(std::string_view json, const pb::Descriptor& type,
                                        pb::util::TypeResolver& resolver, bool ignore_unknown) {
  pb::util::JsonParseOptions options;
  options.ignore_unknown_fields = ignore_unknown;
  std::string bytes;
  const pb::LogSilencer silencer;
  const auto status = pb::util::JsonToBinaryString(&resolver, TypeUrl(type.full_name()),
                                                   {json.data(), json.size()}, &bytes, options);
  if (status.ok()) return bytes;
  // A syntax error quotes the text on a second line, and points into it from a third.
  const std::string cause = status.message().ToString();
  return Invalid(
      "the JSON is not a valid ", type.name(), " message: ",
      absl::StrReplaceAll(cause.substr(0, cause.rfind('\n')),
                          {{".\n", " near: "}, {"\n", " "}, {TypeUrl("fairseed.v1."), ""}}));
}

absl::StatusOr<std::string> JsonToBytes(std::string_view json, const pb::MessageLite& message) {
  const pb::Descriptor& type = TypeOf(message);
  const auto resolver = ResolverOf(SchemaPool());
  auto strict = JsonToBytes(json, type, *resolver, /*ignore_unknown=*/false);
  if (strict.ok()) return strict;

  if (type.name() != "Solution") {
    AnySolutionResolver any_solution;
    FAIRSEED_RETURN_IF_ERROR(
        JsonToBytes(json, type, any_solution, /*ignore_unknown=*/false).status());
  }
  auto lenient = JsonToBytes(json, type, *resolver, /*ignore_unknown=*/true);
  if (lenient.ok() && HoldsUnsealedSolution(*lenient, message)) return strict;
  return lenient;
}

// Windows editors put a byte-order mark first.
std::string_view WithoutByteOrderMark(std::string_view text) {
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  return text.starts_with(kMark) ? text.substr(kMark.size()) : text;
}

bool StartsAnObject(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  return first != std::string_view::npos && text[first] == '{';
}

}  // namespace

absl::StatusOr<std::string> ToJson(const pb::MessageLite& message) {
  FAIRSEED_ASSIGN_OR_RETURN(const std::string bytes, Serialize(message));
  pb::util::JsonPrintOptions options;
  options.add_whitespace = true;
  options.always_print_primitive_fields = true;
  options.preserve_proto_field_names = true;
  std::string json;
  const pb::LogSilencer silencer;  // The writer logs when an exception leaves it half way.
  const auto status = pb::util::BinaryToJsonString(
      ResolverOf(SchemaPool()).get(), TypeUrl(message.GetTypeName()), bytes, &json, options);
  if (!status.ok()) return absl::InternalError(status.ToString());
  return json;
}

absl::Status ParseJson(std::string_view json, pb::MessageLite& message) {
  FAIRSEED_RETURN_IF_ERROR(CheckMessageSize(json.size()));
  json = WithoutByteOrderMark(json);
  if (ValidUtf8Length(json) != json.size()) return Invalid("the JSON is not valid UTF-8");
  if (!StartsAnObject(json)) {
    return Invalid("the JSON of a message must be an object, in braces");
  }
  FAIRSEED_ASSIGN_OR_RETURN(const std::string bytes, JsonToBytes(json, message));
  return Parse(bytes, message);
}

absl::Status ParseEitherForm(std::string_view stored, pb::MessageLite& message) {
  // A binary Solution or Problem cannot start so: as tags, these bytes have the wrong wire types.
  if (StartsAnObject(WithoutByteOrderMark(stored))) return ParseJson(stored, message);
  return Parse(stored, message);
}

}  // namespace fairseed::api
