// The operations that ranks can share. A rank first does alone all that could fail on it alone, and
// then the ranks agree to start, so that none is left waiting for one that has refused.
#pragma once

#include <string>

#include "capi/barrier.h"
#include "lib/api/accord.h"
#include "lib/api/binary.h"
#include "lib/api/chosen_network.h"
#include "lib/api/options.h"
#include "lib/base/status_macros.h"

namespace fairseed::capi {

// A hash of the library's sources, compiler and processor, which the build writes.
const char* BuildId();

template <typename Request, typename Result>
struct SharedOperation {
  const char* name;
  absl::Status (*run)(const CheckedNetwork*, const Request&, Monitor&, Result&);
};

// The part of a request that may hold its network.
template <typename Request>
auto& NetworkHolder(Request& request) {
  if constexpr (requires { request.network(); }) {
    return request;
  } else {
    return *request.mutable_problem();
  }
}

// `own` says whether this rank's arguments were in order, and its request was read.
template <typename Request, typename Result>
absl::StatusOr<std::string> RunTogether(Call& call, SharedOperation<Request, Result> operation,
                                        const absl::Status& own, const CheckedNetwork* network,
                                        Request& request) {
  CheckedNetwork storage;
  if (call.ranks.count() == 1) {
    FAIRSEED_RETURN_IF_ERROR(own);
  } else {
    api::Accord accord(BuildId(), operation.name);
    const auto prepare = [&] {
      FAIRSEED_RETURN_IF_ERROR(own);
      FAIRSEED_ASSIGN_OR_RETURN(const Options options, api::ReadOptions(request.options()));
      auto& holder = NetworkHolder(request);
      FAIRSEED_ASSIGN_OR_RETURN(
          network, api::ChooseNetwork(network, holder, options.threads, call.monitor, storage));
      accord.AddNetwork(*network);
      holder.clear_network();
      const std::uint32_t threads = request.options().threads();
      request.mutable_options()->clear_threads();
      accord.AddRequest(request);
      request.mutable_options()->set_threads(threads);
      return absl::OkStatus();
    };
    const absl::Status prepared = prepare();
    FAIRSEED_RETURN_IF_ERROR(accord.Reach(call.ranks, prepared));
    call.monitor.ranks() = call.ranks;
  }
  auto& result = call.New<Result>();
  FAIRSEED_RETURN_IF_ERROR(operation.run(network, request, call.monitor, result));
  FAIRSEED_ASSIGN_OR_RETURN(std::string bytes, api::Serialize(result));
  if (call.ranks.count() > 1) FAIRSEED_RETURN_IF_ERROR(api::CheckSameResult(call.ranks, bytes));
  return bytes;
}

}  // namespace fairseed::capi
