#include <string>
#include <utility>

#include "lib/api/binary.h"
#include "lib/api/json/json.h"
#include "lib/api/network_input.h"
#include "lib/api/options.h"
#include "lib/api/problem.h"
#include "lib/api/saved/large_form.h"
#include "lib/api/saved/network_pieces.h"
#include "lib/api/saved/saved.h"
#include "lib/api/wire.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/read/text/bytes.h"

namespace fairseed::api {
namespace {

absl::Status CheckStoredDemands(const v1::Problem& demands, bool has_network) {
  FAIRSEED_RETURN_IF_ERROR(CheckFormatVersion(demands.format_version(), "problem"));
  if (has_network) return absl::OkStatus();
  return Invalid(demands.ByteSizeLong() == 0 ? "the problem is empty"
                                             : "it is a saved problem without a network");
}

absl::StatusOr<MessageInput> ReadJsonProblem(std::string_view stored, Monitor& monitor,
                                             v1::Problem& demands) {
  FAIRSEED_RETURN_IF_ERROR(ParseJson(stored, demands));
  FAIRSEED_RETURN_IF_ERROR(CheckStoredDemands(demands, demands.has_network()));
  absl::StatusOr<MessageInput> input = InputFromMessage(demands.network(), monitor, 1);
  demands.clear_network();
  return input;
}

// With `consume`, the memory of `stored` is given back as it is read.
absl::StatusOr<MessageInput> ReadStoredProblem(std::string_view stored, bool consume,
                                               Workers& workers, v1::Problem& demands) {
  if (IsJson(stored)) return ReadJsonProblem(stored, workers.monitor(), demands);
  if (IsLargeForm(stored)) {
    FAIRSEED_ASSIGN_OR_RETURN(stored, LargeFormMessage(stored, workers));
  } else {
    FAIRSEED_RETURN_IF_ERROR(CheckMessageSize(stored.size()));
  }
  std::vector<std::string_view> networks;  // Protobuf merges a field that is given again.
  std::string others;
  while (!stored.empty()) {
    const char* const start = stored.data();
    const std::optional<WireField> field = TakeField(stored);
    if (!field) return NotA(demands);
    if (field->number == v1::Problem::kNetworkFieldNumber && field->type == WireType::kDelimited) {
      networks.push_back(field->bytes);
    } else {
      others.append(start, stored.data());
    }
  }
  FAIRSEED_RETURN_IF_ERROR(Parse(others, demands));
  FAIRSEED_RETURN_IF_ERROR(CheckStoredDemands(demands, !networks.empty()));
  return ReadNetworkInPieces(networks, consume, workers);
}

absl::StatusOr<CheckedNetwork> BuildProblem(MessageInput input, int threads, Monitor& monitor,
                                            const v1::Problem& demands) {
  monitor.SetPhase("building", 0.6);
  input.network.threads = threads;
  FAIRSEED_ASSIGN_OR_RETURN(CheckedNetwork checked, BuildWithColumns(std::move(input), monitor));
  FAIRSEED_RETURN_IF_ERROR(ReadProblem(checked.network, demands, threads).status());
  return checked;
}

absl::StatusOr<MessageInput> ReadProblemFile(const v1::LoadProblemRequest& request, int threads,
                                             Monitor& monitor, v1::Problem& demands) {
  Workers workers(threads, monitor);
  if (request.has_content()) return ReadStoredProblem(request.content(), false, workers, demands);
  const auto any_bytes = [](std::string_view) { return absl::OkStatus(); };
  FAIRSEED_ASSIGN_OR_RETURN(const std::string stored,
                            ReadPath(request.path(), request.path(), any_bytes, workers));
  return ReadStoredProblem(stored, true, workers, demands);
}

}  // namespace

absl::StatusOr<CheckedNetwork> LoadProblem(const v1::LoadProblemRequest& request, Monitor& monitor,
                                           v1::Problem& demands) {
  FAIRSEED_ASSIGN_OR_RETURN(const int threads, ReadThreads(request.threads()));
  monitor.SetPhase("reading", 0);
  FAIRSEED_ASSIGN_OR_RETURN(MessageInput input,
                            ReadProblemFile(request, threads, monitor, demands));
  return BuildProblem(std::move(input), threads, monitor, demands);
}

absl::StatusOr<CheckedNetwork> LoadLargeProblem(std::string_view stored, Monitor& monitor,
                                                v1::Problem& demands) {
  Workers workers(0, monitor);
  FAIRSEED_ASSIGN_OR_RETURN(MessageInput input, ReadStoredProblem(stored, false, workers, demands));
  return BuildProblem(std::move(input), 0, monitor, demands);
}

}  // namespace fairseed::api
