// What ranks must agree on before they work on one call together, and after it.
#pragma once

#include <string>
#include <string_view>

#include "absl/status/status.h"
#include "google/protobuf/message_lite.h"
#include "lib/base/ranks.h"
#include "lib/network/builder.h"

namespace fairseed::api {

// One rank's side of it.
class Accord {
 public:
  Accord(std::string_view build, std::string_view call);

  // Every field counts, so clear those that may differ.
  void AddRequest(const google::protobuf::MessageLite& request);
  void AddNetwork(const CheckedNetwork& checked);

  // `own` says whether this rank can start. All ranks get the same status, which names the first
  // rank that cannot, or that differs from rank 0.
  absl::Status Reach(const Ranks& ranks, const absl::Status& own) const;

 private:
  void Add(std::string_view subject, std::string_view value);

  std::string terms_;
};

// Fails on all ranks unless they have the same result.
absl::Status CheckSameResult(const Ranks& ranks, const std::string& result);

}  // namespace fairseed::api
