#include "lib/api/option_names.h"

#include <algorithm>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"

namespace fairseed::api {
namespace {

// What a request works on, as opposed to how.
bool IsData(const Field& field) {
  constexpr std::string_view kNames[] = {"network",    "solution", "strategy", "format_version",
                                         "path",       "content",  "table",    "graph",
                                         "comparison", "frontier", "tickets"};
  return std::ranges::count(kNames, field.name) > 0;
}

struct Prefixes {
  std::string flag, keyword, path;
};

// The options of a request's several files differ by a prefix.
Prefixes Within(const Field& part) {
  const std::string_view name = part.name;
  if (name == "groups") return {"groups-", "groups_", "groups."};
  return {name == "file" ? "list-" : "", "", std::string(name) + "."};
}

void AddOptions(const MessageType& message, const Prefixes& prefixes,
                std::vector<OptionName>& options) {
  for (const Field& field : message.fields) {
    if (IsData(field)) continue;
    const std::string& name = field.name;
    options.push_back({absl::StrCat(name.size() == 1 ? "-" : "--", prefixes.flag,
                                    absl::StrReplaceAll(name, {{"_", "-"}})),
                       prefixes.keyword + name, prefixes.path + name, &field});
    if (field.message != nullptr && !field.repeated) {
      AddOptions(*field.message, Within(field), options);
    }
  }
}

const OptionName* Find(std::string OptionName::*key, std::string_view wanted) {
  // Never destroyed, like the types that it points into.
  static const auto* const options = [] {
    std::vector<OptionName> all;
    for (const char* request : {"Load", "ReadValues", "Solve", "Compare", "Frontier", "Draw",
                                "Generate", "Report", "Tickets"}) {
      AddOptions(TypeNamed(absl::StrCat(request, "Request")), {}, all);
    }
    return new std::vector(std::move(all));
  }();
  const auto found = std::ranges::find(*options, wanted, key);
  return found == options->end() ? nullptr : &*found;
}

}  // namespace

const OptionName* OptionWithFlag(std::string_view flag) { return Find(&OptionName::flag, flag); }

const OptionName* OptionWithKeyword(std::string_view keyword) {
  return Find(&OptionName::keyword, keyword);
}

}  // namespace fairseed::api
