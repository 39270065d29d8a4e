#include "lib/read/load.h"

#include <optional>
#include <set>
#include <utility>

#include "lib/base/status_macros.h"
#include "lib/network/probability_rule.h"
#include "lib/read/direction_checks.h"
#include "lib/read/formats/formats.h"
#include "lib/read/groups/groups.h"
#include "lib/read/groups/people_columns.h"
#include "lib/read/label_checks.h"
#include "lib/read/layouts/tie_table.h"
#include "lib/read/memory/checks.h"
#include "lib/read/memory/readers.h"

namespace fairseed {
namespace {

absl::Status CheckSpec(const LoadSpec& spec) {
  if (spec.intersect && spec.group_by.empty()) return Invalid("--intersect needs --group-by");
  if (!spec.groups && spec.groups_format != GroupsFormat::kDetect) {
    return Invalid("--groups-format needs --groups");
  }
  const std::string& rule = spec.diffusion.probability;
  if (rule.empty() || rule.starts_with(kColumnPrefix)) return absl::OkStatus();
  return ProbabilityRule::Parse(rule, 0).status();
}

absl::Status ReadTies(const Text& text, const LoadSpec& spec, const Roll& roll, Ties& ties) {
  if (spec.edges.graph) return ReadMemoryGraph(text, spec, ties);
  if (spec.edges.table) {
    if (spec.edges.table->row_count() == 0) return absl::OkStatus();
    FAIRSEED_RETURN_IF_ERROR(CheckTableOfTies(text, spec, ties));
  }
  NetworkFormat format = spec.format;
  if (format == NetworkFormat::kDetect && !spec.edges.table) {
    FAIRSEED_ASSIGN_OR_RETURN(format, AnnouncedFormat(text));
  }
  if (IsGraphFormat(format)) return ReadGraphFormat(text, format, spec, ties);
  return ReadTieTable(text, spec, roll, ties);
}

struct Loaded {
  NetworkInput input;
  bool direction_is_assumed = false;
  bool may_be_reversed = false;
};

// The text is released before the network is built.
absl::StatusOr<Loaded> ReadFiles(const LoadSpec& spec, Monitor& monitor, Remarks& remarks) {
  Workers workers(spec.threads, monitor);
  FAIRSEED_ASSIGN_OR_RETURN(
      const Text text, ReadText(spec.edges, {"the ties", "", Role::Use::kTies, WantedColumns(spec)},
                                workers, remarks));
  // The people whom the groups file lists are evidence on the layout of the ties.
  std::optional<Text> file;
  if (spec.groups) {
    const Role role = {"the groups", "groups-", Role::Use::kGroups, spec.group_by};
    FAIRSEED_ASSIGN_OR_RETURN(Text read, ReadText(*spec.groups, role, workers, remarks));
    file.emplace(std::move(read));
  }
  Ties ties(text, spec);
  FAIRSEED_RETURN_IF_ERROR(ReadTies(text, spec, Roll(file ? &*file : nullptr, spec), ties));
  FAIRSEED_RETURN_IF_ERROR(ties.Finish());
  FAIRSEED_RETURN_IF_ERROR(RefuseInexactIds(text, ties.nodes()));
  std::vector<TriggeringInput> triggering = ReadStatedNodes(spec, ties);
  std::vector<GroupInput> groups;
  if (spec.groups) {
    FAIRSEED_ASSIGN_OR_RETURN(groups, spec.groups->table ? ReadMemoryGroups(*file, text, spec, ties)
                                                         : ReadGroups(*file, text, spec, ties));
  } else if (!spec.group_by.empty()) {
    FAIRSEED_ASSIGN_OR_RETURN(groups, GroupByAttributes(text, spec, ties));
  } else if (const auto& names = ties.node_attributes().names(); !names.empty()) {
    text.Note("--group-by can form groups from ", QuotedList(names, 12));
  }
  if (ties.people_columns().empty()) {
    FAIRSEED_ASSIGN_OR_RETURN(ties.people_columns(), KeepAttributes(text, spec, ties));
  }
  if (ties.nodes().size() == 0) return Invalid(text.name, " has no nodes and no ties");
  FAIRSEED_RETURN_IF_ERROR(CheckLabels(text, ties.nodes()));
  Loaded loaded;
  loaded.direction_is_assumed = ties.direction_is_assumed();
  loaded.may_be_reversed = !spec.reverse && !ties.direction_is_doubted();
  loaded.input = std::move(ties).TakeInput();
  loaded.input.groups = std::move(groups);
  loaded.input.triggering = std::move(triggering);
  return loaded;
}

absl::StatusOr<CheckedNetwork> LoadOneNetwork(const LoadSpec& spec, Monitor& monitor) {
  FAIRSEED_RETURN_IF_ERROR(CheckSpec(spec));
  monitor.SetPhase("reading", 0);
  Remarks remarks;
  absl::StatusOr<Loaded> loaded = ReadFiles(spec, monitor, remarks);
  // A cancel cuts samples short, so it comes before whatever was concluded from them.
  FAIRSEED_RETURN_IF_ERROR(Poll(monitor));
  FAIRSEED_RETURN_IF_ERROR(loaded.status());
  monitor.SetPhase("building", 0.6);
  FAIRSEED_ASSIGN_OR_RETURN(CheckedNetwork checked,
                            BuildNetwork(std::move(loaded->input), monitor, std::move(remarks)));
  if (loaded->direction_is_assumed) CheckAssumedDirection(checked, loaded->may_be_reversed);
  return checked;
}

}  // namespace

absl::StatusOr<CheckedNetwork> LoadNetwork(const LoadSpec& spec, Monitor& monitor) {
  FAIRSEED_ASSIGN_OR_RETURN(CheckedNetwork checked, LoadOneNetwork(spec, monitor));
  // Reading again gives each column all the rules for repeats, directions and weights.
  for (const std::string& name :
       std::set(spec.probability_columns.begin(), spec.probability_columns.end())) {
    LoadSpec own = spec;
    own.diffusion.probability = std::string(kColumnPrefix) + name;
    FAIRSEED_ASSIGN_OR_RETURN(const CheckedNetwork other, LoadOneNetwork(own, monitor));
    FAIRSEED_RETURN_IF_ERROR(KeepProbabilities(name, other.network, checked.network));
  }
  return checked;
}

}  // namespace fairseed
