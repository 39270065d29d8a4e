#include "lib/read/groups/memberships.h"

#include <algorithm>
#include <utility>

#include "lib/base/status_macros.h"
#include "lib/read/label_checks.h"
#include "lib/read/tables/answers.h"

namespace fairseed {
namespace {

constexpr std::size_t kMaxCombinations = 1000;

bool EndsInMissingValue(std::string_view name) {
  return IsMissingWord(name.substr(name.rfind('=') + 1));
}

}  // namespace

void Memberships::Add(Node node, std::string_view name) {
  if (name.empty()) {
    ++empty_count_;
    return;
  }
  MembersOf(name).push_back(node);
}

std::vector<Node>& Memberships::MembersOf(std::string_view name) {
  const std::size_t group = names_.Intern(name);
  groups_.resize(names_.size());
  return groups_[group].members;
}

void Memberships::AddAll(const Memberships& other, std::span<const Node> nodes) {
  empty_count_ += other.empty_count_;
  for (std::size_t group = 0; group < other.groups_.size(); ++group) {
    std::vector<Node>& members = MembersOf(other.names_.labels()[group]);
    for (const Node member : other.groups_[group].members) members.push_back(nodes[member]);
  }
}

absl::Status Memberships::AddByColumns(Node node, std::span<const std::string> columns,
                                       std::span<const std::vector<std::string_view>> answers,
                                       bool intersect) {
  std::vector<std::string> joints = {""};
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (answers[i].empty()) Add(node, "");
    if (intersect && answers[i].empty()) return absl::OkStatus();
    if (intersect && joints.size() * answers[i].size() > kMaxCombinations) {
      return PastLimit(text_.name, ": --intersect puts one person in more than ", kMaxCombinations,
                       " groups");
    }
    std::vector<std::string> longer;
    for (const std::string_view answer : answers[i]) {
      const std::string name = absl::StrCat(columns[i], "=", std::string(answer));
      if (!intersect) Add(node, name);
      for (std::size_t j = 0; intersect && j < joints.size(); ++j) {
        longer.push_back(absl::StrCat(joints[j], i == 0 ? "" : " & ", name));
      }
    }
    joints = std::move(longer);
  }
  for (const std::string& joint : joints) Add(node, joint);
  return absl::OkStatus();
}

absl::StatusOr<std::vector<GroupInput>> Memberships::TakeGroups() && {
  if (groups_.empty()) return Invalid(text_.name, " puts no node in any group");
  const auto warn = [&](const auto&... pieces) {
    text_.remarks.warnings.push_back(absl::StrCat(text_.name, ": ", pieces...));
  };
  const std::vector<std::string>& names = names_.labels();
  if (empty_count_ > 0) text_.Note("an empty cell means no group, and there are ", empty_count_);
  if (const auto missing = std::ranges::find_if(names, EndsInMissingValue);
      missing != names.end()) {
    warn(Quoted(*missing),
         " counts as a group; if it means unknown, leave those cells empty or list it with "
         "--missing");
  }
  FAIRSEED_ASSIGN_OR_RETURN(const Twins twins, FindTwins(names_, text_.workers));
  if (!twins.empty()) {
    warn(Quoted(names[twins[0].first]), " and ", Quoted(names[twins[0].second]),
         " count as two groups; spell them alike if they are one");
  }
  for (std::size_t group = 0; group < groups_.size(); ++group) groups_[group].name = names[group];
  return std::move(groups_);
}

}  // namespace fairseed
