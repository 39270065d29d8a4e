#include "lib/api/stored.h"

#include <algorithm>

#include "lib/api/binary.h"
#include "lib/api/checksum.h"
#include "lib/api/json/json.h"
#include "lib/api/network_operations.h"
#include "lib/api/problem.h"
#include "lib/api/saved/large_form.h"
#include "lib/api/saved/saved.h"
#include "lib/api/schema.h"
#include "lib/api/strategy.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"

namespace fairseed::api {
namespace {

absl::Status OpenLargeForm(std::string_view stored, Monitor& monitor, v1::Problem& problem) {
  if (!CheckMessageSize(stored.size()).ok()) {
    return PastLimit("a problem of ", stored.size(), " bytes is past protobuf's limit of 2 GiB; ",
                     "load it as a network and its demands, with load_problem");
  }
  FAIRSEED_ASSIGN_OR_RETURN(const CheckedNetwork checked,
                            LoadLargeProblem(stored, monitor, problem));
  NetworkToMessage(checked.network, *problem.mutable_network());
  return absl::OkStatus();
}

absl::Status OpenProblem(std::string_view stored, Monitor& monitor, v1::Problem& problem) {
  if (IsLargeForm(stored)) return OpenLargeForm(stored, monitor, problem);
  FAIRSEED_RETURN_IF_ERROR(ParseEitherForm(stored, problem));
  FAIRSEED_RETURN_IF_ERROR(CheckFormatVersion(problem.format_version(), "problem"));
  if (problem.ByteSizeLong() == 0) return Invalid("the problem is empty");
  if (!problem.has_network()) return absl::OkStatus();
  FAIRSEED_ASSIGN_OR_RETURN(const CheckedNetwork checked,
                            NetworkFromMessage(problem.network(), monitor));
  return ReadProblem(checked.network, problem).status();
}

}  // namespace

bool IsSealed(const v1::Solution& solution) {
  // No solve writes a network into its problem, and the checksum does not cover one.
  return !solution.checksum().empty() && !solution.problem().has_network() &&
         solution.checksum() == Checksum(solution) &&
         solution.second_checksum() == SecondChecksum(solution);
}

bool IsSealed(const v1::Frontier& frontier) {
  return std::ranges::all_of(frontier.points(), [](auto& point) { return IsSealed(point); });
}

bool IsSealed(const v1::Comparison& comparison) {
  return comparison.checksum() == Checksum(comparison);
}

absl::Status CheckSolution(const v1::Solution& solution) {
  FAIRSEED_RETURN_IF_ERROR(CheckFormatVersion(solution.format_version(), "solution"));
  if (solution.checksum().empty()) {
    if (solution.format_version() != 0) {
      return Invalid(
          "the solution is cut short: it has a format_version but no checksum (a hand-written "
          "solution has neither)");
    }
  } else if (!IsSealed(solution)) {
    return Invalid("the solution is damaged or was edited: its checksum does not match");
  }
  return CheckStrategy(solution.strategy());
}

absl::Status OpenSolution(std::string_view stored, v1::Solution& solution) {
  FAIRSEED_RETURN_IF_ERROR(ParseEitherForm(stored, solution));
  return CheckSolution(solution);
}

absl::Status Open(std::string_view stored, Monitor& monitor,
                  google::protobuf::MessageLite& message) {
  if (auto* solution = dynamic_cast<v1::Solution*>(&message))
    return OpenSolution(stored, *solution);
  if (auto* problem = dynamic_cast<v1::Problem*>(&message))
    return OpenProblem(stored, monitor, *problem);
  return Invalid("only a Solution or a Problem can be opened, not a ", TypeOf(message).name);
}

}  // namespace fairseed::api
