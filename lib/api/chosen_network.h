// The network that a call works on: a handle, or one in its request.
#pragma once

#include "absl/status/statusor.h"
#include "lib/api/network_operations.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"

namespace fairseed::api {

// The handle, or else the network in `holder`, which is then built in `storage`.
absl::StatusOr<const CheckedNetwork*> ChooseNetwork(const CheckedNetwork* handle,
                                                    const auto& holder, int threads,
                                                    Monitor& monitor, CheckedNetwork& storage) {
  if (handle != nullptr) {
    if (!holder.has_network()) return handle;
    return Invalid("there are two networks: one in the request and a handle beside it");
  }
  if (!holder.has_network()) {
    return Invalid("there is no network: put one in the request or pass a handle beside it");
  }
  FAIRSEED_ASSIGN_OR_RETURN(storage, NetworkFromMessage(holder.network(), monitor, threads));
  return &storage;
}

// The same where a request needs none, which gives null. It must be the solution's.
absl::StatusOr<const CheckedNetwork*> NetworkOfSolution(const CheckedNetwork* handle,
                                                        const auto& request, int threads,
                                                        Monitor& monitor, CheckedNetwork& storage) {
  if (handle == nullptr && !request.has_network()) return nullptr;
  FAIRSEED_ASSIGN_OR_RETURN(const CheckedNetwork* const checked,
                            ChooseNetwork(handle, request, threads, monitor, storage));
  const std::string& stored = request.solution().network().fingerprint();
  if (stored.empty() || stored == checked->fingerprint) return checked;
  return Invalid("the solution was made for a different network (fingerprint ", Quoted(stored),
                 ", not ", Quoted(checked->fingerprint),
                 "): its ties, probabilities, model or groups differ");
}

}  // namespace fairseed::api
