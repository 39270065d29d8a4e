// The C ABI with C++ ownership. A call that fails throws a Failure with the library's message.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "capi/fairseed.h"
#include "google/protobuf/arena.h"
#include "google/protobuf/message_lite.h"

namespace fairseed::cli {

using Message = google::protobuf::MessageLite;

// With a group a person, allocating and freeing each part of a result takes as long as reading it.
google::protobuf::Arena& LastingArena();

// A result as the library serialized it. Files get these very bytes.
struct Result {
  std::string type;
  std::string bytes;

  std::string Json() const;

  // JSON for a path that ends in .json, else the bytes.
  std::string StoredForm(const std::string& path) const;

  void ParseInto(Message& message) const;

  // The message lasts until the program ends.
  template <typename T>
  const T& As() const {
    T& message = *T::default_instance().New(&LastingArena());
    ParseInto(message);
    return message;
  }
};

class Network {
 public:
  using Operation = decltype(fairseed_solve);

  static Network Load(const Message& load_request);
  // `demands` gets all of the problem but its network.
  static Network LoadProblem(const Message& load_problem_request, Message& demands);
  // `base` is null with a generator.
  static Network Generate(const Network* base, const Message& generate_request);

  Result Inspect() const;
  Result ToMessage() const;
  Result ToTables() const;
  void SaveProblem(const Message& save_problem_request) const;

  // Shows progress, and lets Ctrl-C stop it.
  Result Run(Operation* operation, const Message& request, const std::string& result_type) const;

 private:
  explicit Network(fairseed_network* handle) : handle_(handle, fairseed_network_destroy) {}

  std::shared_ptr<const fairseed_network> handle_;
};

// For the operations that need no network.
Result Run(decltype(fairseed_draw)* operation, const Message& request,
           const std::string& result_type);

// For those that can do with or without one.
Result Run(Network::Operation* operation, const std::optional<Network>& network,
           const Message& request, const std::string& result_type);

Result FromJson(const std::string& type, const std::string& json);

// Checks a stored "Solution" or "Problem", binary or JSON. `name` is for the error message.
Result Open(const std::string& type, const std::string& stored, const std::string& name);

}  // namespace fairseed::cli
