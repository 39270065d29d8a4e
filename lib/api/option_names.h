// The options of all requests, with the names that callers know them by. They follow from the
// schema: the flag --groups-header is the keyword groups_header and the field groups.header.
#pragma once

#include <string>
#include <string_view>

#include "lib/api/schema.h"

namespace fairseed::api {

struct OptionName {
  std::string flag;
  std::string keyword;
  std::string path;  // From the request to the field.
  const Field* field;
};

// Each returns null for a name that no option has.
const OptionName* OptionWithFlag(std::string_view flag);
const OptionName* OptionWithKeyword(std::string_view keyword);

}  // namespace fairseed::api
