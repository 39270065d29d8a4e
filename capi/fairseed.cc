#include "capi/fairseed.h"

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <memory>
#include <new>

#include "capi/barrier.h"
#include "capi/buffers.h"
#include "capi/together.h"
#include "lib/api/binary.h"
#include "lib/api/draw.h"
#include "lib/api/figure.h"
#include "lib/api/json/json.h"
#include "lib/api/network_operations.h"
#include "lib/api/operations.h"
#include "lib/api/report.h"
#include "lib/api/saved/saved.h"
#include "lib/api/schema.h"
#include "lib/api/stored.h"
#include "lib/api/summary.h"
#include "lib/api/tickets.h"
#include "lib/api/verify.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"

struct fairseed_network {
  fairseed::CheckedNetwork checked;
};

namespace {

namespace api = fairseed::api;
namespace v1 = fairseed::v1;
using fairseed::CheckedNetwork;
using fairseed::Monitor;
using fairseed::capi::Answer;
using fairseed::capi::Buffer;
using fairseed::capi::Bytes;
using fairseed::capi::Call;
using fairseed::capi::Clear;
using fairseed::capi::Guard;
using fairseed::capi::Read;
using fairseed::capi::ReadInto;
using fairseed::capi::Require;
using fairseed::capi::RequireArray;
using fairseed::capi::ReturnBuffer;
using fairseed::capi::ReturnBufferIf;
using fairseed::capi::RunTogether;
using fairseed::capi::SharedOperation;
using fairseed::capi::Write;
using google::protobuf::MessageLite;
using NewNetwork = absl::StatusOr<CheckedNetwork>;

const CheckedNetwork* Unwrap(const fairseed_network* network) {
  return network == nullptr ? nullptr : &network->checked;
}

std::unique_ptr<fairseed_network> Wrap(CheckedNetwork checked, const Call& call) {
  auto& said = checked.remarks;
  for (auto* remarks : {&said.notes, &said.warnings, &said.left_out}) {
    for (std::string& remark : *remarks) remark = call.speller.Respell(remark);
  }
  return std::make_unique<fairseed_network>(fairseed_network{std::move(checked)});
}

fairseed_status ReturnNetwork(fairseed_context* context, fairseed_network** network,
                              absl::FunctionRef<NewNetwork(Call&)> make) {
  Clear(network);
  return Guard(context, [&](Call& call) {
    FAIRSEED_RETURN_IF_ERROR(Require(network, "network"));
    FAIRSEED_ASSIGN_OR_RETURN(CheckedNetwork checked, make(call));
    *network = Wrap(std::move(checked), call).release();
    return absl::OkStatus();
  });
}

// As Answer, for an operation that ranks can share.
template <typename Request, typename Result>
fairseed_status AnswerTogether(fairseed_context* context,
                               SharedOperation<Request, Result> operation,
                               const fairseed_network* network, const uint8_t* request,
                               size_t request_size, uint8_t** result, size_t* result_size) {
  return ReturnBufferIf(context, result, result_size, [&](Call& call, const absl::Status& place) {
    auto& parsed = call.New<Request>();
    const absl::Status own =
        place.ok() ? ReadInto(request, request_size, "request", parsed) : place;
    return RunTogether(call, operation, own, Unwrap(network), parsed);
  });
}

constexpr SharedOperation<v1::SolveRequest, v1::Solution> kSolve = {"solve", api::Solve};
constexpr SharedOperation<v1::EvaluateRequest, v1::Evaluation> kEvaluate = {"evaluate",
                                                                            api::Evaluate};
constexpr SharedOperation<v1::CompareRequest, v1::Comparison> kCompare = {"compare", api::Compare};
constexpr SharedOperation<v1::FrontierRequest, v1::Frontier> kFrontier = {"frontier",
                                                                          api::TraceFrontier};
constexpr SharedOperation<v1::VerifyRequest, v1::Verification> kVerify = {"verify", api::Verify};

absl::StatusOr<MessageLite*> NewMessage(Call& call, const char* type) {
  FAIRSEED_RETURN_IF_ERROR(Require(type, "type"));
  return api::NewMessage(type, call.arena);
}

absl::Status OpenSolution(const uint8_t* stored, size_t size, v1::Solution& solution) {
  FAIRSEED_ASSIGN_OR_RETURN(const std::string_view bytes, Bytes(stored, size, "solution"));
  return api::OpenSolution(bytes, solution);
}

}  // namespace

const char* fairseed_version(void) { return FAIRSEED_VERSION; }

void fairseed_free(void* buffer) { std::free(buffer); }

fairseed_context* fairseed_context_create(void) { return new (std::nothrow) fairseed_context; }

void fairseed_context_destroy(fairseed_context* context) { delete context; }

void fairseed_context_set_progress(fairseed_context* context, fairseed_progress progress,
                                   void* user_data) {
  if (context == nullptr) return;
  context->progress = progress;
  context->user_data = user_data;
}

fairseed_status fairseed_context_set_spelling(fairseed_context* context, const char* spelling) {
  return Guard(context, [&](Call&) {
    FAIRSEED_RETURN_IF_ERROR(Require(spelling, "spelling"));
    FAIRSEED_ASSIGN_OR_RETURN(const api::Caller caller, api::CallerWhoSpells(spelling));
    if (context != nullptr) context->caller = caller;
    return absl::OkStatus();
  });
}

fairseed_status fairseed_context_set_ranks(fairseed_context* context, uint32_t rank, uint32_t count,
                                           fairseed_gather gather, fairseed_sum sum,
                                           void* user_data) {
  return Guard(context, [&](Call&) {
    FAIRSEED_RETURN_IF_ERROR(Require(context, "context"));
    if (rank >= count) return fairseed::Invalid("rank ", rank, " is not below the count, ", count);
    if (count > 1 && (gather == nullptr || sum == nullptr)) {
      return fairseed::Invalid("the argument `gather` or `sum` is NULL");
    }
    context->ranks = fairseed::Ranks(
        {rank, count,
         [=](uint8_t* bytes, const uint64_t* offsets) {
           return gather(user_data, bytes, offsets) == 0;
         },
         [=](uint64_t* values, size_t size) { return sum(user_data, values, size) == 0; }});
    return absl::OkStatus();
  });
}

void fairseed_context_cancel(fairseed_context* context) {
  if (context != nullptr) context->cancelled = true;
}

const char* fairseed_context_message(const fairseed_context* context) {
  return context == nullptr ? "" : context->message;
}

fairseed_status fairseed_network_from_arrays(fairseed_context* context, uint32_t node_count,
                                             size_t arc_count, const uint32_t* sources,
                                             const uint32_t* targets, const double* probabilities,
                                             size_t membership_count, const uint32_t* members,
                                             const uint32_t* groups, const uint8_t* settings,
                                             size_t settings_size, fairseed_network** network) {
  return ReturnNetwork(context, network, [&](Call& call) -> NewNetwork {
    FAIRSEED_RETURN_IF_ERROR(RequireArray(sources, arc_count, "sources"));
    FAIRSEED_RETURN_IF_ERROR(RequireArray(targets, arc_count, "targets"));
    FAIRSEED_RETURN_IF_ERROR(RequireArray(members, membership_count, "members"));
    FAIRSEED_RETURN_IF_ERROR(RequireArray(groups, membership_count, "groups"));
    FAIRSEED_ASSIGN_OR_RETURN(const auto* parsed,
                              Read<v1::Network>(call, settings, settings_size, "settings"));
    const fairseed::NetworkArrays arrays = {
        .node_count = node_count,
        .sources = {sources, arc_count},
        .targets = {targets, arc_count},
        .probabilities = {probabilities, probabilities == nullptr ? 0 : arc_count},
        .members = {members, membership_count},
        .groups = {groups, membership_count}};
    return fairseed::NetworkFromArrays(arrays, *parsed, call.monitor);
  });
}

fairseed_status fairseed_network_from_message(fairseed_context* context, const uint8_t* message,
                                              size_t message_size, fairseed_network** network) {
  return ReturnNetwork(context, network, [&](Call& call) -> NewNetwork {
    FAIRSEED_ASSIGN_OR_RETURN(const auto* parsed,
                              Read<v1::Network>(call, message, message_size, "message"));
    return fairseed::NetworkFromMessage(*parsed, call.monitor);
  });
}

fairseed_status fairseed_network_load(fairseed_context* context, const uint8_t* request,
                                      size_t request_size, fairseed_network** network) {
  return ReturnNetwork(context, network, [&](Call& call) -> NewNetwork {
    FAIRSEED_ASSIGN_OR_RETURN(const auto* parsed,
                              Read<v1::LoadRequest>(call, request, request_size, "request"));
    call.speller.Knows(parsed->edges());
    call.speller.Knows(parsed->groups());
    return fairseed::NetworkFromFiles(*parsed, call.monitor);
  });
}

fairseed_status fairseed_network_generate(fairseed_context* context, const fairseed_network* base,
                                          const uint8_t* request, size_t request_size,
                                          fairseed_network** network) {
  return ReturnNetwork(context, network, [&](Call& call) -> NewNetwork {
    FAIRSEED_ASSIGN_OR_RETURN(const auto* parsed,
                              Read<v1::GenerateRequest>(call, request, request_size, "request"));
    return fairseed::GenerateNetwork(Unwrap(base), *parsed, call.monitor);
  });
}

void fairseed_network_destroy(fairseed_network* network) { delete network; }

fairseed_status fairseed_network_inspect(fairseed_context* context, const fairseed_network* network,
                                         uint8_t** result, size_t* result_size) {
  return ReturnBuffer(context, result, result_size, [&](Call& call) -> Buffer {
    FAIRSEED_RETURN_IF_ERROR(Require(network, "network"));
    auto& inspection = call.New<v1::Inspection>();
    fairseed::InspectNetwork(network->checked, inspection);
    return api::Serialize(inspection);
  });
}

fairseed_status fairseed_network_to_message(fairseed_context* context,
                                            const fairseed_network* network, uint8_t** result,
                                            size_t* result_size) {
  return ReturnBuffer(context, result, result_size, [&](Call& call) -> Buffer {
    FAIRSEED_RETURN_IF_ERROR(Require(network, "network"));
    auto& message = call.New<v1::Network>();
    fairseed::NetworkToMessage(network->checked.network, message);
    return api::Serialize(message);
  });
}

fairseed_status fairseed_network_to_tables(fairseed_context* context,
                                           const fairseed_network* network, uint8_t** result,
                                           size_t* result_size) {
  return ReturnBuffer(context, result, result_size, [&](Call& call) -> Buffer {
    FAIRSEED_RETURN_IF_ERROR(Require(network, "network"));
    return Write(fairseed::NetworkToTables(network->checked.network, call.monitor));
  });
}

fairseed_status fairseed_solve(fairseed_context* context, const fairseed_network* network,
                               const uint8_t* request, size_t request_size, uint8_t** result,
                               size_t* result_size) {
  return AnswerTogether(context, kSolve, network, request, request_size, result, result_size);
}

fairseed_status fairseed_evaluate(fairseed_context* context, const fairseed_network* network,
                                  const uint8_t* request, size_t request_size, uint8_t** result,
                                  size_t* result_size) {
  return AnswerTogether(context, kEvaluate, network, request, request_size, result, result_size);
}

fairseed_status fairseed_compare(fairseed_context* context, const fairseed_network* network,
                                 const uint8_t* request, size_t request_size, uint8_t** result,
                                 size_t* result_size) {
  return AnswerTogether(context, kCompare, network, request, request_size, result, result_size);
}

fairseed_status fairseed_frontier(fairseed_context* context, const fairseed_network* network,
                                  const uint8_t* request, size_t request_size, uint8_t** result,
                                  size_t* result_size) {
  return AnswerTogether(context, kFrontier, network, request, request_size, result, result_size);
}

fairseed_status fairseed_verify(fairseed_context* context, const fairseed_network* network,
                                const uint8_t* request, size_t request_size, uint8_t** result,
                                size_t* result_size) {
  return AnswerTogether(context, kVerify, network, request, request_size, result, result_size);
}

fairseed_status fairseed_tickets(fairseed_context* context, const fairseed_network* network,
                                 const uint8_t* request, size_t request_size, uint8_t** result,
                                 size_t* result_size) {
  return Answer<v1::TicketsRequest, v1::Tickets>(
      context, request, request_size, result, result_size,
      std::bind_front(api::MakeTickets, Unwrap(network)));
}

fairseed_status fairseed_draw(fairseed_context* context, const uint8_t* request,
                              size_t request_size, uint8_t** result, size_t* result_size) {
  return Answer<v1::DrawRequest, v1::Draws>(context, request, request_size, result, result_size,
                                            api::Draw);
}

fairseed_status fairseed_report(fairseed_context* context, const uint8_t* request,
                                size_t request_size, uint8_t** result, size_t* result_size) {
  return fairseed_report_with_network(context, nullptr, request, request_size, result, result_size);
}

fairseed_status fairseed_report_with_network(fairseed_context* context,
                                             const fairseed_network* network,
                                             const uint8_t* request, size_t request_size,
                                             uint8_t** result, size_t* result_size) {
  return Answer<v1::ReportRequest, v1::Report>(context, request, request_size, result, result_size,
                                               std::bind_front(api::Report, Unwrap(network)));
}

fairseed_status fairseed_summarize(fairseed_context* context, const uint8_t* request,
                                   size_t request_size, uint8_t** result, size_t* result_size) {
  return ReturnBuffer(context, result, result_size, [&](Call& call) -> Buffer {
    FAIRSEED_ASSIGN_OR_RETURN(const auto* parsed,
                              Read<v1::SummaryRequest>(call, request, request_size, "request"));
    auto& summary = call.New<v1::Summary>();
    FAIRSEED_RETURN_IF_ERROR(api::Summarize(*parsed, call.speller, summary));
    return api::Serialize(summary);
  });
}

fairseed_status fairseed_read_values(fairseed_context* context, const uint8_t* request,
                                     size_t request_size, uint8_t** result, size_t* result_size) {
  return ReturnBuffer(context, result, result_size, [&](Call& call) -> Buffer {
    FAIRSEED_ASSIGN_OR_RETURN(const auto* parsed,
                              Read<v1::ReadValuesRequest>(call, request, request_size, "request"));
    call.speller.Knows(parsed->file());
    auto& values = call.New<v1::LabelledValues>();
    FAIRSEED_RETURN_IF_ERROR(fairseed::ReadValues(*parsed, call.monitor, values));
    return api::Serialize(values);
  });
}

fairseed_status fairseed_open(fairseed_context* context, const char* type, const uint8_t* stored,
                              size_t stored_size, uint8_t** result, size_t* result_size) {
  return ReturnBuffer(context, result, result_size, [&](Call& call) -> Buffer {
    FAIRSEED_ASSIGN_OR_RETURN(MessageLite* const message, NewMessage(call, type));
    FAIRSEED_ASSIGN_OR_RETURN(const std::string_view bytes, Bytes(stored, stored_size, "stored"));
    FAIRSEED_RETURN_IF_ERROR(api::Open(bytes, call.monitor, *message));
    return api::Serialize(*message);
  });
}

fairseed_status fairseed_load_problem(fairseed_context* context, const uint8_t* request,
                                      size_t request_size, fairseed_network** network,
                                      uint8_t** problem, size_t* problem_size) {
  Clear(network);
  std::unique_ptr<fairseed_network> loaded;
  const fairseed_status status =
      ReturnBuffer(context, problem, problem_size, [&](Call& call) -> Buffer {
        FAIRSEED_RETURN_IF_ERROR(Require(network, "network"));
        FAIRSEED_ASSIGN_OR_RETURN(const auto* parsed, Read<v1::LoadProblemRequest>(
                                                          call, request, request_size, "request"));
        call.speller.Knows(parsed->path());
        auto& demands = call.New<v1::Problem>();
        FAIRSEED_ASSIGN_OR_RETURN(CheckedNetwork checked,
                                  api::LoadProblem(*parsed, call.monitor, demands));
        loaded = Wrap(std::move(checked), call);
        return api::Serialize(demands);
      });
  if (status == FAIRSEED_OK) *network = loaded.release();
  return status;
}

fairseed_status fairseed_save_problem(fairseed_context* context, const fairseed_network* network,
                                      const uint8_t* request, size_t request_size, uint8_t** result,
                                      size_t* result_size) {
  return ReturnBuffer(context, result, result_size, [&](Call& call) -> Buffer {
    FAIRSEED_RETURN_IF_ERROR(Require(network, "network"));
    FAIRSEED_ASSIGN_OR_RETURN(const auto* parsed,
                              Read<v1::SaveProblemRequest>(call, request, request_size, "request"));
    call.speller.Knows(parsed->path());
    auto& saved = call.New<v1::SavedProblem>();
    FAIRSEED_RETURN_IF_ERROR(
        api::SaveProblem(network->checked.network, *parsed, call.monitor, saved));
    return api::Serialize(saved);
  });
}

fairseed_status fairseed_to_json(fairseed_context* context, const char* type,
                                 const uint8_t* message, size_t message_size, char** json,
                                 size_t* json_size) {
  return ReturnBuffer(context, json, json_size, [&](Call& call) -> Buffer {
    FAIRSEED_ASSIGN_OR_RETURN(MessageLite* const parsed, NewMessage(call, type));
    FAIRSEED_ASSIGN_OR_RETURN(const std::string_view bytes,
                              Bytes(message, message_size, "message"));
    FAIRSEED_RETURN_IF_ERROR(api::Parse(bytes, *parsed));
    return api::ToJson(*parsed);
  });
}

fairseed_status fairseed_from_json(fairseed_context* context, const char* type, const char* json,
                                   size_t json_size, uint8_t** message, size_t* message_size) {
  return ReturnBuffer(context, message, message_size, [&](Call& call) -> Buffer {
    FAIRSEED_ASSIGN_OR_RETURN(MessageLite* const parsed, NewMessage(call, type));
    FAIRSEED_ASSIGN_OR_RETURN(const std::string_view text, Bytes(json, json_size, "json"));
    FAIRSEED_RETURN_IF_ERROR(api::ParseJson(text, *parsed));
    return api::Serialize(*parsed);
  });
}

fairseed_status fairseed_solve_lottery(fairseed_context* context, const fairseed_network* network,
                                       uint32_t k, uint64_t rng_seed, uint8_t** solution,
                                       size_t* solution_size) {
  return ReturnBufferIf(
      context, solution, solution_size, [&](Call& call, const absl::Status& place) {
        auto& request = call.New<v1::SolveRequest>();
        request.mutable_problem()->set_k(k);
        request.mutable_options()->set_rng_seed(rng_seed);
        return RunTogether(call, kSolve, place.ok() ? Require(network, "network") : place,
                           Unwrap(network), request);
      });
}

fairseed_status fairseed_solution_figure(fairseed_context* context, const uint8_t* solution,
                                         size_t solution_size, const char* path, double* figure) {
  Clear(figure);
  return Guard(context, [&](Call& call) {
    FAIRSEED_RETURN_IF_ERROR(Require(path, "path"));
    FAIRSEED_RETURN_IF_ERROR(Require(figure, "figure"));
    auto& opened = call.New<v1::Solution>();
    FAIRSEED_RETURN_IF_ERROR(OpenSolution(solution, solution_size, opened));
    FAIRSEED_ASSIGN_OR_RETURN(*figure, api::Figure(opened, path));
    return absl::OkStatus();
  });
}

fairseed_status fairseed_solution_draw(fairseed_context* context, const uint8_t* solution,
                                       size_t solution_size, uint64_t rng_seed, uint64_t number,
                                       uint32_t* seeds, size_t capacity, size_t* seed_count) {
  Clear(seed_count);
  return Guard(context, [&](Call& call) {
    FAIRSEED_RETURN_IF_ERROR(RequireArray(seeds, capacity, "seeds"));
    FAIRSEED_RETURN_IF_ERROR(Require(seed_count, "seed_count"));
    auto& request = call.New<v1::DrawRequest>();
    FAIRSEED_RETURN_IF_ERROR(OpenSolution(solution, solution_size, *request.mutable_solution()));
    request.set_rng_seed(rng_seed);
    request.set_first(number);
    auto& draws = call.New<v1::Draws>();
    FAIRSEED_RETURN_IF_ERROR(api::Draw(request, call.monitor, draws));
    FAIRSEED_ASSIGN_OR_RETURN(const auto numbers, api::NodeNumbers(draws.draws(0)));
    if (numbers.size() > capacity) {
      return fairseed::Invalid("the draw has ", numbers.size(), " seeds, and capacity is ",
                               capacity);
    }
    std::copy(numbers.begin(), numbers.end(), seeds);
    *seed_count = numbers.size();
    return absl::OkStatus();
  });
}
