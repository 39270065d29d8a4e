#include "bindings/cli/input.h"

#include <string_view>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/strip.h"
#include "bindings/cli/failure.h"
#include "bindings/cli/files.h"
#include "bindings/cli/job.h"
#include "fairseed/v1/operations.pb.h"

namespace fairseed::cli {
namespace {

constexpr char kInputSection[] = "Input";

// `prefix` is "" for EDGES, and names the other kinds of file.
void AddLayoutFlags(Command& command, const std::string& prefix, v1::File& file) {
  const auto help = [&](const std::string& text, const std::string& flag) {
    return prefix.empty() ? text : "As " + flag + ", for that file";
  };
  command.Value("--" + prefix + "encoding", "NAME",
                help("utf-8, windows-1252 or any iconv name (default: detected)", "--encoding"),
                [&file](auto& text) { file.set_encoding(text); });
  command.Value(
      "--" + prefix + "delimiter", "CHAR",
      help("Between fields: a character, tab or space (default: detected)", "--delimiter"),
      [&file](auto& text) {
        file.set_delimiter(text == "tab" || text == "\\t" ? "\t" : text == "space" ? " " : text);
      });
  command.Either("--" + prefix + "header",
                 help("The first row names the columns (default: detected)", "--header"),
                 "--no-" + prefix + "header", help("The first row is data", "--no-header"),
                 [&file](bool header) { file.set_header(header); });
}

void AddSheetFlag(Command& command, const std::string& flag, const std::string& holding,
                  std::function<void(const std::string&)> set) {
  command.Value(flag, "NAME",
                "The workbook's sheet of " + holding + " (default: the one that fits)",
                std::move(set));
}

void AddSurveyFlags(Command& command, v1::LoadRequest& request) {
  command.Value("--source-column", "COLUMN",
                "Those who name, by name or position (default: detected)",
                [&](auto& text) { request.set_source_column(text); });
  command.List("--target-columns", "COLUMN", "Those named: names, positions, 2-6 or 'friend*'",
               [&](auto& text) { request.add_target_columns(text); });
  command.Value("--tie-column", "COLUMN", "Where 0 or no means that a row is no tie; or none",
                [&](auto& text) { request.set_tie_column(text); });
  command.Value("--relation", "NAME", "Which of several relations to read; '*' merges them",
                [&](auto& text) { request.set_relation(text); });
  command.List("--missing", "CODE", "Codes for no answer, beside NA and the like",
               [&](auto& text) { request.add_missing(text); });
  command.Value("--split", "CHAR", "Between several answers in a cell; or space, or none",
                [&](auto& text) { request.set_split(text); });
  command.Value("--ids-within", "COLUMN", "The sites that each number their people afresh; or none",
                [&](auto& text) { request.set_ids_within(text); });
  command.Flag("--reverse", "Word passes against the ties, as from followed to follower",
               [&] { request.set_reverse(true); });
}

// The library opens a file itself when it can; a pipe, or a name that a message cannot hold, goes
// as content.
void SetSource(const std::string& path, v1::File& file) {
  if (IsRegularFile(path) && IsUtf8(path)) return file.set_path(path);
  file.set_path(InputName(path));
  file.set_content(ReadFile(path));
}

// Networks in JSON have one of these keys, and problems none.
bool HasGraphKey(absl::string_view json) {
  for (const absl::string_view key : {"\"links\"", "\"edges\"", "\"adjacency\"", "\"elements\""}) {
    for (auto at = json.find(key); at != json.npos; at = json.find(key, at + 1)) {
      const absl::string_view rest =
          absl::StripLeadingAsciiWhitespace(json.substr(at + key.size()));
      if (absl::StartsWith(rest, ":")) return true;
    }
  }
  return false;
}

// By a tag, or by the mark of the large form: bytes that start no text.
bool IsBinaryProblem(const std::string& content) {
  return content.starts_with('\x08') || content.starts_with('\x12') ||
         content.starts_with("\211FSP");
}

// A JSON one starts with a quoted key; a brace alone could begin a label.
bool IsSavedProblem(const std::string& content) {
  if (IsBinaryProblem(content)) return true;
  absl::string_view text = absl::StripLeadingAsciiWhitespace(absl::StripPrefix(content, "\ufeff"));
  return absl::ConsumePrefix(&text, "{") &&
         absl::StartsWith(absl::StripLeadingAsciiWhitespace(text), "\"") && !HasGraphKey(text);
}

}  // namespace

void AddDiffusionFlags(Command& command, v1::Diffusion& diffusion) {
  const Words models{{{"ic", v1::MODEL_INDEPENDENT_CASCADE},
                      {"lt", v1::MODEL_LINEAR_THRESHOLD},
                      {"independent-cascade", v1::MODEL_INDEPENDENT_CASCADE},
                      {"linear-threshold", v1::MODEL_LINEAR_THRESHOLD}}};
  command.Value("--model", "ic|lt", "Independent cascade (default) or linear threshold",
                [&diffusion, models](auto& text) {
                  diffusion.set_model(static_cast<v1::Model>(models.Parse(text)));
                });
  command.Value("--probability", "RULE",
                "0.1, uniform:0,0.2, weighted-cascade, trivalency or column:NAME",
                [&](auto& text) { diffusion.set_probability(text); });
  command.Value("--probability-rng-seed", "N", "Fixes uniform and trivalency values (default 0)",
                [&](auto& text) { diffusion.set_probability_rng_seed(ParseUint64(text)); });
  command.Flag("--normalize-weights", "Under lt, scale down incoming weights that sum past 1",
               [&] { diffusion.set_normalize_weights(true); });
}

void AddThreadsFlag(Command& command, std::function<void(std::uint32_t)> set) {
  const std::uint32_t usual = ThisJob().default_threads();
  set(usual);
  command.Value("--threads", "N",
                "It has no effect on results (default: " +
                    (usual == 0 ? "one a core" : std::to_string(usual) + " here") + ")",
                [set = std::move(set), usual](auto& text) {
                  const std::uint32_t threads = ParseUint32(text);
                  set(threads == 0 ? usual : threads);
                });
}

void ListReader::AddFlags(Command& command, const std::vector<std::string>& lists) {
  command.Section("Files of labels");
  AddLayoutFlags(command, "list-", layout_);
  AddSheetFlag(command, "--list-sheet", "a list", [this](auto& text) { layout_.set_sheet(text); });
  for (const std::string& list : lists) {
    AddSheetFlag(command, "--" + list + "-sheet", list,
                 [this, list](auto& text) { sheets_[list] = text; });
  }
  command.Value("--decimal-mark", "point|comma", "In amounts such as 1.200 (default: detected)",
                [this](auto& text) { decimal_mark_ = text; });
}

v1::LabelledValues ListReader::Read(const std::string& path, bool with_values,
                                    const std::string& kind) const {
  v1::ReadValuesRequest request;
  *request.mutable_file() = layout_;
  SetSource(path, *request.mutable_file());
  if (sheets_.contains(kind)) request.mutable_file()->set_sheet(sheets_.at(kind));
  request.set_with_values(with_values);
  request.set_as_quotas(kind == "quotas");
  if (with_values) request.set_decimal_mark(decimal_mark_);
  const auto& list = Run(fairseed_read_values, request, "LabelledValues").As<v1::LabelledValues>();
  if (list.values().empty() && list.quotas().empty())
    throw Failure(InputName(path) + " lists nothing");
  return list;
}

NetworkFlags::NetworkFlags(Command& command, const std::string& use) : command_(command) {
  if (use.empty()) {
    command.Input("EDGES", "A file of ties, a saved problem, or - for standard input", edges_path_);
  } else {
    command.OptionalInput("EDGES", "The solution's ties or saved problem, " + use, edges_path_);
  }
  command.Section(kInputSection);
  AddDiffusionFlags(command, *request_.mutable_diffusion());
  command.Either("--undirected", "Every tie works both ways", "--directed",
                 "Ties work one way (default, unless the file says otherwise)",
                 [this](bool undirected) { request_.set_undirected(undirected); });
  const Words rules = EnumWords(v1::RepeatedArcs_MAX, v1::RepeatedArcs_Name<int>);
  command.Value("--repeated-arcs", "RULE", rules.Join(", ") + " (default: copies must agree)",
                [this, rules](auto& text) {
                  request_.mutable_diffusion()->set_repeated_arcs(
                      static_cast<v1::RepeatedArcs>(rules.Parse(text)));
                });
  command.Flag("--largest-component", "Keep only the largest weakly connected component",
               [this] { request_.set_largest_component(true); });
  const Words formats = EnumWords(v1::NetworkFormat_MAX, v1::NetworkFormat_Name<int>);
  command.Value("--format", "NAME", formats.Join(", "), [this, formats](auto& text) {
    request_.set_format(static_cast<v1::NetworkFormat>(formats.Parse(text)));
  });
  AddLayoutFlags(command, "", *request_.mutable_edges());
  AddSheetFlag(command, "--sheet", "ties",
               [this](auto& text) { request_.mutable_edges()->set_sheet(text); });
  AddSurveyFlags(command, request_);
  command.List("--probability-columns", "COLUMN",
               "Other columns to keep, for a problem's scenarios",
               [this](auto& text) { request_.add_probability_columns(text); });

  command.Input("--groups", "Who is in which group (default: everyone is a group)", groups_path_);
  command.List("--group-by", "COLUMN", "Columns or attributes whose values are groups",
               [this](auto& text) { request_.add_group_by(text); });
  command.Flag("--intersect", "Make a group of each combination of those values",
               [this] { request_.set_intersect(true); });
  command.List("--people-columns", "COLUMN", "Other columns to keep, for quotas on COLUMN=VALUE",
               [this](auto& text) { request_.add_people_columns(text); });
  const Words layouts = EnumWords(v1::GroupsFormat_MAX, v1::GroupsFormat_Name<int>);
  command.Value("--groups-format", "NAME", layouts.Join(", ") + " (default: detected)",
                [this, layouts](auto& text) {
                  request_.set_groups_format(static_cast<v1::GroupsFormat>(layouts.Parse(text)));
                });
  AddLayoutFlags(command, "groups-", groups_layout_);
  AddSheetFlag(command, "--groups-sheet", "groups",
               [this](auto& text) { groups_layout_.set_sheet(text); });
}

void NetworkFlags::KeepColumnsFor(const v1::Problem& problem) {
  for (const std::string& column :
       {problem.costs_column(), problem.acceptance_column(), problem.node_weights_column(),
        problem.candidates_column(), problem.quotas_column()}) {
    if (!column.empty()) request_.add_people_columns(column);
  }
  for (absl::string_view rule : problem.scenario()) {
    if (absl::ConsumePrefix(&rule, "column:")) request_.add_probability_columns(std::string(rule));
  }
}

NetworkFlags::Loaded NetworkFlags::LoadSavedProblem(v1::LoadRequest& request) const {
  const std::string name = InputName(edges_path_);
  if (const std::string flag = command_.GivenIn(kInputSection); !flag.empty()) {
    throw Failure(flag + " does not apply to " + name +
                  ": a saved problem has its network and groups already");
  }
  v1::File& file = *request.mutable_edges();
  v1::LoadProblemRequest saved;
  saved.set_path(file.path());
  if (file.has_content()) saved.set_allocated_content(file.release_content());
  saved.set_threads(request.threads());
  try {
    v1::Problem problem;
    Network network = Network::LoadProblem(saved, problem);
    return {std::move(network), std::move(problem)};
  } catch (const Failure& failure) {
    throw Failure(name + ", read as a saved problem: " + failure.what(), failure.exit);
  }
}

NetworkFlags::Loaded NetworkFlags::Load(std::uint32_t threads) {
  v1::LoadRequest request = request_;  // What a pipe gave is then gone before the solve.
  request.set_threads(threads);
  v1::File& edges = *request.mutable_edges();
  SetSource(edges_path_, edges);
  if (!edges.has_content()) {
    const std::string start = ReadFile(edges_path_, 4096);
    if (IsBinaryProblem(start)) return LoadSavedProblem(request);
    // A key that marks a graph may come anywhere.
    if (IsSavedProblem(start)) edges.set_content(ReadFile(edges_path_));
  }
  if (IsSavedProblem(edges.content())) return LoadSavedProblem(request);
  if (groups_path_.empty() && !groups_layout_.sheet().empty()) {
    // The sheet is then in the workbook of the ties.
    *request.mutable_groups() = groups_layout_;
    request.mutable_groups()->set_path(edges.path());
    if (edges.has_content()) request.mutable_groups()->set_content(edges.content());
  } else if (!groups_path_.empty()) {
    *request.mutable_groups() = groups_layout_;
    SetSource(groups_path_, *request.mutable_groups());
  } else if (groups_layout_.ByteSizeLong() > 0 || request.groups_format() != 0) {
    throw Failure("the flags that describe a groups file need --groups FILE");
  }
  return {Network::Load(request), {}};
}

std::optional<Network> NetworkFlags::LoadIfGiven(std::uint32_t threads) {
  if (!edges_path_.empty()) return Load(threads).network;
  if (const std::string flag = command_.GivenIn(kInputSection); !flag.empty()) {
    throw Failure(flag + " says how to read EDGES, which is not given");
  }
  return std::nullopt;
}

const v1::Inspection& InspectAndWarn(const Network& network) {
  const auto& inspection = network.Inspect().As<v1::Inspection>();
  for (const std::string& warning : inspection.warnings()) Warn(warning);
  return inspection;
}

Result OpenSolution(const std::string& path) {
  return Open("Solution", ReadFile(path), InputName(path));
}

Result OpenResult(const std::string& path) {
  const std::string stored = ReadFile(path);
  absl::string_view json = absl::StripLeadingAsciiWhitespace(absl::StripPrefix(stored, "\ufeff"));
  if (absl::ConsumePrefix(&json, "{")) {
    json = absl::StripLeadingAsciiWhitespace(json);
    const auto starts = [&](const char* key) { return absl::StartsWith(json, key); };
    if (starts("\"points\"")) return FromJson("Frontier", stored);
    if (starts("\"rows\"") || starts("\"csv\"")) return FromJson("Comparison", stored);
  } else if (stored.starts_with('\n')) {  // The tag of a list, with which no solution starts.
    v1::Frontier frontier;
    if (frontier.ParseFromString(stored) && frontier.points(0).has_strategy()) {
      return {"Frontier", stored};
    }
    if (v1::Comparison().ParseFromString(stored)) return {"Comparison", stored};
  }
  return Open("Solution", stored, InputName(path));
}

}  // namespace fairseed::cli
