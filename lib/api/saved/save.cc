// Writes the very bytes that protobuf would, a part at a time. Lengths come before what they
// measure, so every part is serialized twice.
#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "google/protobuf/arena.h"
#include "lib/api/binary.h"
#include "lib/api/network_parts.h"
#include "lib/api/options.h"
#include "lib/api/problem.h"
#include "lib/api/saved/large_form.h"
#include "lib/api/saved/new_file.h"
#include "lib/api/saved/saved.h"
#include "lib/api/wire.h"
#include "lib/base/errors.h"
#include "lib/base/slices.h"
#include "lib/base/status_macros.h"

namespace fairseed::api {
namespace {

constexpr std::size_t kWrittenPartsInWave = 256;

// Its parts share one tag and length.
bool IsPacked(const NetworkPart& part) {
  return part.field == v1::Network::kSourcesFieldNumber ||
         part.field == v1::Network::kTargetsFieldNumber ||
         part.field == v1::Network::kProbabilitiesFieldNumber;
}

class NetworkWriter {
 public:
  NetworkWriter(const Network& network, Workers& workers)
      : network_(network), workers_(workers), parts_(PartsOf(network)) {}

  // Returns the length of the message.
  absl::StatusOr<std::size_t> Measure() {
    std::size_t size = 0;
    FAIRSEED_RETURN_IF_ERROR(ForParts([&](const NetworkPart& part, const std::string& bytes) {
      (IsPacked(part) ? packed_sizes_[part.field] : size) += bytes.size();
      return absl::OkStatus();
    }));
    for (const auto& [field, length] : packed_sizes_)
      size += FieldHead(field, length).size() + length;
    return size;
  }

  absl::Status Write(absl::FunctionRef<absl::Status(std::string_view)> write) {
    return ForParts([&](const NetworkPart& part, const std::string& bytes) {
      if (IsPacked(part) && part.begin == 0) {
        FAIRSEED_RETURN_IF_ERROR(write(FieldHead(part.field, packed_sizes_[part.field])));
      }
      return write(bytes);
    });
  }

 private:
  absl::Status ForParts(
      absl::FunctionRef<absl::Status(const NetworkPart&, const std::string&)> visit) const {
    std::vector<std::string> wave(std::min(parts_.size(), kWrittenPartsInWave));
    for (std::size_t first = 0; first < parts_.size(); first += wave.size()) {
      const std::size_t count = std::min(wave.size(), parts_.size() - first);
      FAIRSEED_RETURN_IF_ERROR(TryEach(
          workers_, count, [&](std::size_t i) { return WritePart(parts_[first + i], wave[i]); }));
      for (std::size_t i = 0; i < count; ++i) {
        FAIRSEED_RETURN_IF_ERROR(visit(parts_[first + i], wave[i]));
      }
    }
    return absl::OkStatus();
  }

  absl::Status WritePart(const NetworkPart& part, std::string& bytes) const {
    google::protobuf::Arena arena;
    v1::Network& message = *v1::Network::default_instance().New(&arena);
    AddPart(network_, part, message);
    const absl::StatusOr<std::string> whole = Serialize(message);
    if (!whole.ok()) return PastLimit("a column of more than 2 GiB cannot be saved");
    std::string_view rest = *whole;
    bytes = IsPacked(part) ? TakeField(rest).value_or(WireField()).bytes : rest;
    return absl::OkStatus();
  }

  const Network& network_;
  Workers& workers_;
  std::vector<NetworkPart> parts_;
  std::map<int, std::size_t> packed_sizes_;  // By field.
};

// The bytes of all that follows the network.
absl::StatusOr<std::string> WriteDemands(const Network& network, const v1::Problem& demands,
                                         int threads) {
  if (demands.has_network()) {
    return Invalid("there are two networks: one in the request and a handle beside it");
  }
  FAIRSEED_RETURN_IF_ERROR(ReadProblem(network, demands, threads).status());
  FAIRSEED_ASSIGN_OR_RETURN(const std::string bytes, Serialize(demands));
  std::string_view rest = bytes;
  if (demands.format_version() != 0) TakeField(rest);
  return std::string(rest);
}

}  // namespace

absl::Status SaveProblem(const Network& network, const v1::SaveProblemRequest& request,
                         Monitor& monitor, v1::SavedProblem& result) {
  FAIRSEED_ASSIGN_OR_RETURN(const int threads, ReadThreads(request.threads()));
  FAIRSEED_ASSIGN_OR_RETURN(const std::string tail,
                            WriteDemands(network, request.problem(), threads));
  monitor.SetPhase("saving", 0);
  NewFile file(request.path());
  FAIRSEED_RETURN_IF_ERROR(file.Open());
  Workers workers(IsLarge(network) ? threads : 1, monitor);
  NetworkWriter writer(network, workers);
  FAIRSEED_ASSIGN_OR_RETURN(const std::size_t network_size, writer.Measure());
  std::string head;
  AppendField({v1::Problem::kFormatVersionFieldNumber, WireType::kVarint, kFormatVersion}, head);
  head += FieldHead(v1::Problem::kNetworkFieldNumber, network_size);
  const std::size_t message_size = head.size() + network_size + tail.size();
  const bool is_large = request.large_form() || !CheckMessageSize(message_size).ok();
  if (is_large) head.insert(0, LargeFormHeader(message_size));

  monitor.SetPhase("saving", 0.4);
  RunChecksum checksum;
  const auto write = [&](std::string_view bytes) {
    if (is_large) checksum.Append(RunChecksum(bytes));
    result.set_size(result.size() + bytes.size());
    return file.Write(bytes);
  };
  FAIRSEED_RETURN_IF_ERROR(write(head));
  FAIRSEED_RETURN_IF_ERROR(writer.Write(write));
  FAIRSEED_RETURN_IF_ERROR(write(tail));
  if (is_large) FAIRSEED_RETURN_IF_ERROR(write(checksum.Bytes()));
  result.set_large_form(is_large);
  return file.Commit();
}

}  // namespace fairseed::api
