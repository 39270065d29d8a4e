// The Diffusion message, which every way to make a network shares.
#pragma once

#include "absl/status/statusor.h"
#include "fairseed/v1/network.pb.h"
#include "lib/network/builder.h"

namespace fairseed {

absl::StatusOr<DiffusionSettings> DiffusionFromMessage(const v1::Diffusion& message);

v1::Model ModelToMessage(Model model);

}  // namespace fairseed
