#include "targets.h"

#include <zlib.h>

#include <algorithm>
#include <array>
#include <sstream>
#include <string>
#include <vector>

#include "calls.h"
#include "tame.h"
#include "tests/read/zip.h"

namespace fairseed::fuzz {
namespace {

// Bytes that do not parse go to the library as they are, for it to refuse.
template <typename Message>
Result Tamed(std::string_view input) {
  Message message;
  Result bytes = AsBinary(std::string(message.GetTypeName()).c_str(), input);
  if (!bytes || !message.ParseFromString(*bytes)) return bytes;
  Tame(message);
  return message.SerializeAsString();
}

Network NetworkOf(std::string_view message) {
  return MakeNetwork(fairseed_network_from_message, Data(message), message.size());
}

// For the requests that hold no network.
const fairseed_network* Village() {
  static const Network village = NetworkOf(*FromJson("Network", R"({
      "labels": ["a", "b", "c", "d", "e", "f"], "sources": [0, 0, 1, 2, 3], "undirected": true,
      "targets": [1, 2, 2, 3, 4], "probabilities": [0.5, 0.25, 1, 0.1, 0.9],
      "groups": [{"name": "x", "members": [0, 1, 2]}, {"name": "y", "members": [2, 3, 4, 5]}]})"));
  return village.get();
}

bool CheckResult(const char* type, const Result& result) {
  if (result) Expect(ToJson(type, *result).has_value(), "a result is a valid message");
  return result.has_value();
}

bool CheckNetwork(const Network& network) {
  if (!network) return false;
  CheckResult("Inspection", Call(fairseed_network_inspect, network.get()));
  CheckResult("NetworkTables", Call(fairseed_network_to_tables, network.get()));
  const Result message = Call(fairseed_network_to_message, network.get());
  Expect(message.has_value(), "a network can be written");
  const Network copy = NetworkOf(*message);
  Expect(copy != nullptr, "a written network can be read");
  Expect(Call(fairseed_network_to_message, copy.get()) == message, "a network reads back the same");
  return true;
}

// ---- Files. An input's length chooses among the settings, so that it can be a plain file.

Network Load(const v1::LoadRequest& request) {
  const std::string bytes = request.SerializeAsString();
  return MakeNetwork(fairseed_network_load, Data(bytes), bytes.size());
}

template <v1::NetworkFormat kFormat>
bool NetworkFile(std::string_view input) {
  if (MayDeclareManyNodes(input)) return false;
  v1::LoadRequest request;
  request.set_format(kFormat);
  request.mutable_edges()->set_content(std::string(input));
  const bool as_it_is = CheckNetwork(Load(request));
  request.mutable_diffusion()->set_probability("0.5");
  request.mutable_diffusion()->set_repeated_arcs(v1::REPEATED_ARCS_MAX);
  if (input.find("team") != std::string_view::npos) request.add_group_by("team");
  if (input.find("likes") != std::string_view::npos) request.set_relation("likes");
  if ((input.size() & 2) != 0) request.set_undirected(true);
  request.set_largest_component((input.size() & 4) != 0);
  return CheckNetwork(Load(request)) || as_it_is;
}

// A table of any layout, with one of the options for surveys, and as its own groups file.
bool Survey(std::string_view input) {
  if (MayDeclareManyNodes(input)) return false;
  v1::LoadRequest request;
  request.mutable_edges()->set_content(std::string(input));
  request.mutable_diffusion()->set_probability("0.5");
  const bool as_it_is = CheckNetwork(Load(request));
  const std::size_t choice = input.size() % 8;
  if (choice == 0) request.set_format(v1::NETWORK_FORMAT_ADJACENCY_LIST);
  if (choice == 1) request.add_target_columns("f*");
  if (choice == 2) request.add_target_columns("2-3");
  if (choice == 3) request.set_tie_column("3");
  if (choice == 4) request.set_relation("likes");
  if (choice == 5) request.set_split("|");
  if (choice == 6) request.set_ids_within("1");
  if (choice == 7) request.add_missing("9");
  if ((input.size() & 8) != 0) request.set_source_column("1");
  if ((input.size() & 16) != 0) request.mutable_groups()->set_content(std::string(input));
  if (input.find("team") != std::string_view::npos) request.add_group_by("team");
  request.set_reverse((input.size() & 32) != 0);
  return CheckNetwork(Load(request)) || as_it_is;
}

bool GroupsFile(std::string_view input) {
  v1::LoadRequest request;
  request.mutable_edges()->set_content("source,target,p\na,b,0.5\nb,c,1\nc,1,0.2\n1,2,0.1\n");
  request.mutable_groups()->set_content(std::string(input));
  bool accepted = false;
  for (int format = 0; format <= v1::GroupsFormat_MAX; ++format) {
    request.set_groups_format(static_cast<v1::GroupsFormat>(format));
    accepted |= CheckNetwork(Load(request));
  }
  request.clear_groups_format();
  request.add_group_by("team");
  if ((input.size() & 1) != 0) request.add_group_by("age");
  request.set_intersect((input.size() & 2) != 0);
  return CheckNetwork(Load(request)) || accepted;
}

bool ListFile(std::string_view input) {
  v1::ReadValuesRequest request;
  request.mutable_file()->set_content(std::string(input));
  bool accepted = false;
  for (const bool with_values : {false, true}) {
    request.set_with_values(with_values);
    const std::string bytes = request.SerializeAsString();
    accepted |=
        CheckResult("LabelledValues", Call(fairseed_read_values, Data(bytes), bytes.size()));
  }
  return accepted;
}

// Checksums stop most changes to an archive, so an input may also be its parts: each has its path
// on one line, and its content on the next.
bool Workbook(std::string_view input) {
  std::string archive(input);
  if (!input.starts_with("PK")) {
    ZipParts parts;
    std::istringstream lines(archive);
    for (std::string path, content; std::getline(lines, path) && std::getline(lines, content);) {
      parts[path] = content;
    }
    archive = Zipped(parts);
  }
  v1::LoadRequest request;
  request.mutable_edges()->set_content(archive);
  request.mutable_diffusion()->set_probability("0.5");
  const bool has_ties = CheckNetwork(Load(request));
  request.mutable_edges()->set_sheet("1");
  request.mutable_groups()->set_content(archive);
  const bool has_groups = CheckNetwork(Load(request));
  return ListFile(archive) || has_ties || has_groups;
}

// ---- Messages.

bool FromMessage(std::string_view input) {
  const Result message = Tamed<v1::Network>(input);
  return message && CheckNetwork(NetworkOf(*message));
}

// The arcs and memberships of a Network message travel as arrays, and the rest as settings.
bool FromArrays(std::string_view input) {
  const Result bytes = Tamed<v1::Network>(input);
  v1::Network message;
  if (!bytes || !message.ParseFromString(*bytes)) return false;
  v1::Network settings = message;
  settings.clear_sources();
  settings.clear_targets();
  settings.clear_probabilities();
  std::vector<std::uint32_t> members;
  std::vector<std::uint32_t> groups;
  for (int group = 0; group < message.groups_size(); ++group) {
    for (const std::uint32_t member : message.groups(group).members()) members.push_back(member);
    groups.resize(members.size(), group);
    settings.mutable_groups(group)->clear_members();
  }
  const int arcs = std::min(message.sources_size(), message.targets_size());
  const std::string rest = settings.SerializeAsString();
  return CheckNetwork(
      MakeNetwork(fairseed_network_from_arrays, message.node_count(), arcs,
                  message.sources().data(), message.targets().data(),
                  message.probabilities_size() < arcs ? nullptr : message.probabilities().data(),
                  members.size(), members.data(), groups.data(), Data(rest), rest.size()));
}

bool LoadRequest(std::string_view input) {
  const Result request = Tamed<v1::LoadRequest>(input);
  return request &&
         CheckNetwork(MakeNetwork(fairseed_network_load, Data(*request), request->size()));
}

bool Generate(std::string_view input) {
  const Result request = Tamed<v1::GenerateRequest>(input);
  const auto from = [&](const fairseed_network* base) {
    return CheckNetwork(
        MakeNetwork(fairseed_network_generate, base, Data(*request), request->size()));
  };
  return request && (from(nullptr) || from(Village()));
}

template <typename Request, typename Entry>
Result Operate(Entry entry, std::string_view input) {
  const Result request = Tamed<Request>(input);
  if (!request) return std::nullopt;
  const Result result = Call(entry, Village(), Data(*request), request->size());
  return result ? result : Call(entry, nullptr, Data(*request), request->size());
}

template <typename Request, typename Answer, auto kEntry>
bool Operation(std::string_view input) {
  return CheckResult(std::string(Answer().GetTypeName()).c_str(), Operate<Request>(kEntry, input));
}

template <typename Request, typename Answer, auto kEntry>
bool WithoutNetwork(std::string_view input) {
  const Result request = Tamed<Request>(input);
  return request && CheckResult(std::string(Answer().GetTypeName()).c_str(),
                                Call(kEntry, Data(*request), request->size()));
}

Result Open(const char* type, std::string_view stored) {
  return Call(fairseed_open, type, Data(stored), stored.size());
}

bool Solve(std::string_view input) {
  const Result solution = Operate<v1::SolveRequest>(fairseed_solve, input);
  if (!CheckResult("Solution", solution)) return false;
  Expect(Open("Solution", *ToJson("Solution", *solution)) == solution,
         "a solution reads back the same from JSON");
  v1::ReportRequest request;
  request.mutable_solution()->ParseFromString(*solution);
  const std::string bytes = request.SerializeAsString();
  Expect(CheckResult("Report", Call(fairseed_report, Data(bytes), bytes.size())),
         "a solution can be reported");
  return true;
}

bool OpenProblem(std::string_view input) {
  const Result problem = Tamed<v1::Problem>(input);
  if (!problem) return false;
  const Result json = input.starts_with('{') ? ToJson("Problem", *problem) : std::nullopt;
  return CheckResult("Problem", Open("Problem", json.value_or(*problem)));
}

Network LoadStored(std::string_view stored) {
  v1::LoadProblemRequest request;
  request.set_content(std::string(stored));
  const std::string bytes = request.SerializeAsString();
  fairseed_network* network = nullptr;
  const Result demands = Call(fairseed_load_problem, Data(bytes), bytes.size(), &network);
  Expect(CheckResult("Problem", demands) == (network != nullptr),
         "only a success returns a network");
  return {network, fairseed_network_destroy};
}

// With a header and a checksum that are right, so that the message is what gets tried.
std::string InLargeForm(std::string_view message) {
  std::string stored = "\211FSP\r\n\032\n";
  const auto append = [&](std::uint64_t number, int size) {
    for (int i = 0; i < size; ++i) stored += static_cast<char>(number >> 8 * i);
  };
  append(1, 4);
  append(message.size(), 8);
  stored += message;
  append(crc32_z(0, Data(stored), stored.size()), 4);
  return stored;
}

bool LoadProblem(std::string_view input) {
  if (input.starts_with('\211')) return CheckNetwork(LoadStored(input));
  const Result bytes = AsBinary("Problem", input);
  if (!bytes) return false;
  // Taming would also tidy the bytes, and odd orders of fields are what this target is for.
  v1::Problem problem;
  const bool parses = problem.ParseFromString(*bytes);
  if (MayDeclareManyNodes(std::to_string(problem.network().node_count()))) return false;
  const Network large = LoadStored(InLargeForm(*bytes));
  if (large && parses) {
    const Network whole = NetworkOf(problem.network().SerializeAsString());
    Expect(whole && Call(fairseed_network_to_message, whole.get()) ==
                        Call(fairseed_network_to_message, large.get()),
           "the pieces make the network that protobuf reads");
  }
  const Network plain = LoadStored(*bytes);
  Expect(plain || !large, "what loads in the large form loads as a message");
  Expect(plain || !problem.has_network() || !Open("Problem", *bytes), "what opens, loads");
  return CheckNetwork(large);
}

bool OpenSolution(std::string_view input) {
  return CheckResult("Solution", Open("Solution", input));
}

bool SolutionDraw(std::string_view input) {
  std::vector<std::uint32_t> seeds(2);
  std::size_t count = 0;
  return Accepted(fairseed_solution_draw(Context(), Data(input), input.size(), input.size(), 0,
                                         seeds.data(), seeds.size(), &count));
}

// The first line is the path, and the rest the solution.
bool SolutionFigure(std::string_view input) {
  const std::string path(input.substr(0, input.find('\n')));
  input.remove_prefix(std::min(path.size() + 1, input.size()));
  double figure = 0;
  return Accepted(
      fairseed_solution_figure(Context(), Data(input), input.size(), path.c_str(), &figure));
}

// Between them, these hold every kind of field.
constexpr std::array kConvertedTypes = {"Solution", "CompareRequest", "EvaluateRequest",
                                        "LoadRequest", "GenerateRequest"};

bool Convert(std::string_view input) {
  bool accepted = false;
  for (const char* type : kConvertedTypes) {
    const Result message = AsBinary(type, input);
    const Result json = message ? ToJson(type, *message) : std::nullopt;
    if (!json) continue;
    const Result again = FromJson(type, *json);
    Expect(again.has_value(), "written JSON can be read");
    Expect(ToJson(type, *again) == json, "JSON reads back the same");
    accepted = true;
  }
  return accepted;
}

constexpr std::array kTargets = {
    Target{"any_network_file", nullptr, NetworkFile<v1::NETWORK_FORMAT_UNSPECIFIED>},
    Target{"edge_list", nullptr, NetworkFile<v1::NETWORK_FORMAT_EDGE_LIST>},
    Target{"adjacency_matrix", nullptr, NetworkFile<v1::NETWORK_FORMAT_ADJACENCY_MATRIX>},
    Target{"survey", nullptr, Survey},
    Target{"graphml", nullptr, NetworkFile<v1::NETWORK_FORMAT_GRAPHML>},
    Target{"gml", nullptr, NetworkFile<v1::NETWORK_FORMAT_GML>},
    Target{"pajek", nullptr, NetworkFile<v1::NETWORK_FORMAT_PAJEK>},
    Target{"matrix_market", nullptr, NetworkFile<v1::NETWORK_FORMAT_MATRIX_MARKET>},
    Target{"dl", nullptr, NetworkFile<v1::NETWORK_FORMAT_DL>},
    Target{"gexf", nullptr, NetworkFile<v1::NETWORK_FORMAT_GEXF>},
    Target{"node_link", nullptr, NetworkFile<v1::NETWORK_FORMAT_NODE_LINK>},
    Target{"workbook", nullptr, Workbook},
    Target{"groups_file", nullptr, GroupsFile},
    Target{"list_file", nullptr, ListFile},
    Target{"network_from_message", "Network", FromMessage},
    Target{"network_from_arrays", "Network", FromArrays},
    Target{"network_load", "LoadRequest", LoadRequest},
    Target{"network_generate", "GenerateRequest", Generate},
    Target{"read_values", "ReadValuesRequest",
           WithoutNetwork<v1::ReadValuesRequest, v1::LabelledValues, fairseed_read_values>},
    Target{"solve", "SolveRequest", Solve},
    Target{"evaluate", "EvaluateRequest",
           Operation<v1::EvaluateRequest, v1::Evaluation, fairseed_evaluate>},
    Target{"compare", "CompareRequest",
           Operation<v1::CompareRequest, v1::Comparison, fairseed_compare>},
    Target{"frontier", "FrontierRequest",
           Operation<v1::FrontierRequest, v1::Frontier, fairseed_frontier>},
    Target{"verify", "VerifyRequest",
           Operation<v1::VerifyRequest, v1::Verification, fairseed_verify>},
    Target{"tickets", "TicketsRequest",
           Operation<v1::TicketsRequest, v1::Tickets, fairseed_tickets>},
    Target{"draw", "DrawRequest", WithoutNetwork<v1::DrawRequest, v1::Draws, fairseed_draw>},
    Target{"report", "ReportRequest",
           Operation<v1::ReportRequest, v1::Report, fairseed_report_with_network>},
    Target{"summarize", "SummaryRequest",
           WithoutNetwork<v1::SummaryRequest, v1::Summary, fairseed_summarize>},
    Target{"open_problem", "Problem", OpenProblem},
    Target{"load_problem", "Problem", LoadProblem},
    Target{"open_solution", "Solution", OpenSolution},
    Target{"solution_draw", "Solution", SolutionDraw},
    Target{"solution_figure", nullptr, SolutionFigure},
    Target{"json", "Solution", Convert},
};

}  // namespace

std::span<const Target> Targets() { return kTargets; }

}  // namespace fairseed::fuzz
