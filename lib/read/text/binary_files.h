// Files that are neither text nor workbooks, told by their first bytes.
#pragma once

#include <string>
#include <string_view>

#include "absl/status/status.h"

namespace fairseed {

// It starts a saved problem of the large form. A transfer that takes it for text will change it.
inline constexpr std::string_view kLargeProblemMagic = "\211FSP\r\n\032\n";

// Says what kind of file it is, and what to pass instead. `name` stands for the file.
absl::Status RefuseBinary(std::string_view bytes, const std::string& name);

}  // namespace fairseed
