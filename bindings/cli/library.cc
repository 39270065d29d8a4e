#include "bindings/cli/library.h"

#include <limits>
#include <new>

#include "absl/strings/match.h"
#include "bindings/cli/failure.h"
#include "bindings/cli/job.h"
#include "bindings/cli/watch.h"

namespace fairseed::cli {
namespace {

Exit ExitFor(fairseed_status status) {
  if (status == FAIRSEED_CANCELLED) return Exit::kInterrupted;
  // FAIRSEED_OUT_OF_MEMORY is mostly input past a stated limit, such as an endless line.
  return status == FAIRSEED_INTERNAL ? Exit::kFailed : Exit::kBadInput;
}

// One call's context and outputs. A cancelled context stays so, hence a new one for each call.
struct Call {
  Call() {
    if (context == nullptr) throw std::bad_alloc();
    fairseed_context_set_spelling(context, "flags");
  }
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;
  ~Call() {
    fairseed_free(bytes);
    fairseed_free(text);
    fairseed_context_destroy(context);
  }

  void Check(fairseed_status status) const {
    if (status != FAIRSEED_OK) throw Failure(fairseed_context_message(context), ExitFor(status));
  }

  Result Finish(fairseed_status status, const std::string& type) const {
    Check(status);
    return {type, std::string(reinterpret_cast<const char*>(bytes), size)};
  }

  fairseed_context* context = fairseed_context_create();
  std::uint8_t* bytes = nullptr;
  char* text = nullptr;
  std::size_t size = 0;
  fairseed_network* network = nullptr;
};

const std::uint8_t* Data(const std::string& bytes) {
  return reinterpret_cast<const std::uint8_t*>(bytes.data());
}

std::string Serialize(const Message& message) {
  if (message.ByteSizeLong() > std::numeric_limits<int>::max()) {
    throw Failure("the request is larger than 2 GiB; give the inputs as files, not pipes");
  }
  return message.SerializeAsString();
}

Result Describe(decltype(fairseed_network_inspect)* operation, const fairseed_network* network,
                const std::string& type) {
  Call call;
  return call.Finish(operation(call.context, network, &call.bytes, &call.size), type);
}

}  // namespace

std::string Result::Json() const {
  Call call;
  call.Check(fairseed_to_json(call.context, type.c_str(), Data(bytes), bytes.size(), &call.text,
                              &call.size));
  std::string json(call.text, call.size);
  if (!json.ends_with('\n')) json += '\n';
  return json;
}

std::string Result::StoredForm(const std::string& path) const {
  return absl::EndsWithIgnoreCase(path, ".json") ? Json() : bytes;
}

google::protobuf::Arena& LastingArena() {
  static auto* const arena = new google::protobuf::Arena;
  return *arena;
}

void Result::ParseInto(Message& message) const {
  if (!message.ParseFromString(bytes)) {
    throw Failure("the library returned a " + type + " that does not parse", Exit::kFailed);
  }
}

Network Network::Load(const Message& load_request) {
  const std::string bytes = Serialize(load_request);
  Call call;
  call.Check(fairseed_network_load(call.context, Data(bytes), bytes.size(), &call.network));
  return Network(call.network);
}

Network Network::LoadProblem(const Message& load_problem_request, Message& demands) {
  const std::string bytes = Serialize(load_problem_request);
  Call call;
  const fairseed_status status = fairseed_load_problem(call.context, Data(bytes), bytes.size(),
                                                       &call.network, &call.bytes, &call.size);
  Network network(call.network);
  call.Finish(status, "Problem").ParseInto(demands);
  return network;
}

void Network::SaveProblem(const Message& save_problem_request) const {
  const std::string bytes = Serialize(save_problem_request);
  Call call;
  const fairseed_status status = fairseed_save_problem(call.context, handle_.get(), Data(bytes),
                                                       bytes.size(), &call.bytes, &call.size);
  if (status == FAIRSEED_IO_ERROR) {
    throw Failure(fairseed_context_message(call.context), Exit::kFailed);
  }
  call.Check(status);
}

Network Network::Generate(const Network* base, const Message& generate_request) {
  const std::string bytes = Serialize(generate_request);
  Call call;
  call.Check(fairseed_network_generate(call.context, base ? base->handle_.get() : nullptr,
                                       Data(bytes), bytes.size(), &call.network));
  return Network(call.network);
}

Result Network::Inspect() const {
  return Describe(fairseed_network_inspect, handle_.get(), "Inspection");
}

Result Network::ToMessage() const {
  return Describe(fairseed_network_to_message, handle_.get(), "Network");
}

Result Network::ToTables() const {
  return Describe(fairseed_network_to_tables, handle_.get(), "NetworkTables");
}

Result Network::Run(Operation* operation, const Message& request,
                    const std::string& result_type) const {
  const std::string bytes = Serialize(request);
  Call call;
  Result result;
  ThisJob().Together(call.context, [&] {
    const Watch watch(call.context);
    result = call.Finish(
        operation(call.context, handle_.get(), Data(bytes), bytes.size(), &call.bytes, &call.size),
        result_type);
  });
  return result;
}

Result Run(decltype(fairseed_draw)* operation, const Message& request,
           const std::string& result_type) {
  const std::string bytes = Serialize(request);
  Call call;
  return call.Finish(operation(call.context, Data(bytes), bytes.size(), &call.bytes, &call.size),
                     result_type);
}

Result Run(Network::Operation* operation, const std::optional<Network>& network,
           const Message& request, const std::string& result_type) {
  if (network) return network->Run(operation, request, result_type);
  const std::string bytes = Serialize(request);
  Call call;
  return call.Finish(
      operation(call.context, nullptr, Data(bytes), bytes.size(), &call.bytes, &call.size),
      result_type);
}

Result FromJson(const std::string& type, const std::string& json) {
  Call call;
  return call.Finish(fairseed_from_json(call.context, type.c_str(), json.data(), json.size(),
                                        &call.bytes, &call.size),
                     type);
}

Result Open(const std::string& type, const std::string& stored, const std::string& name) {
  Call call;
  try {
    return call.Finish(fairseed_open(call.context, type.c_str(), Data(stored), stored.size(),
                                     &call.bytes, &call.size),
                       type);
  } catch (const Failure& failure) {
    throw Failure(name + ": " + failure.what(), failure.exit);
  }
}

}  // namespace fairseed::cli
