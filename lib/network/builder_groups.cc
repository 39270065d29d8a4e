// Checks groups and puts them in canonical order.
#include <algorithm>
#include <utility>

#include "lib/base/errors.h"
#include "lib/base/pages.h"
#include "lib/base/slices.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/network/builder_steps.h"
#include "lib/network/grouping.h"

namespace fairseed {
namespace {

// Makes the members canonical indices, ascending and distinct.
absl::Status RankMembers(const std::vector<Node>& rank, const std::string& name,
                         std::vector<Node>& members) {
  if (members.empty()) return Invalid("group ", Quoted(name), " has no members");
  for (Node& member : members) {
    if (member >= rank.size()) {
      return Invalid("group ", Quoted(name), " names node index ", member,
                     ", but indices run from 0 to ", rank.size() - 1);
    }
    member = rank[member];
  }
  std::erase(members, kDroppedNode);
  if (!std::ranges::is_sorted(members)) std::ranges::sort(members);
  members.erase(std::unique(members.begin(), members.end()), members.end());
  return absl::OkStatus();
}

}  // namespace

absl::Status BuildGroups(Draft& draft) {
  std::vector<GroupInput>& given = draft.input.groups;
  Groups& groups = draft.network.groups;
  if (given.empty()) {
    FAIRSEED_ASSIGN_OR_RETURN(groups, SingletonGroups(draft.network.labels, draft.workers));
    draft.remarks.notes.emplace_back(kSingletonsNote);
    return absl::OkStatus();
  }
  std::vector<std::string> names;
  MakeRoom(names, given.size(), draft.workers);
  std::size_t member_count = 0;
  for (GroupInput& group : given) {
    member_count += group.members.size();
    names.push_back(group.name.empty() ? absl::StrCat(names.size()) : std::move(group.name));
  }
  FAIRSEED_ASSIGN_OR_RETURN(const std::vector<Node> order,
                            CanonicalOrder(names, "group name", draft.workers));
  const Slices slices(order.size(), member_count);
  FAIRSEED_RETURN_IF_ERROR(TryEach(draft.workers, slices.size(), [&](std::size_t slice) {
    for (std::size_t i = slices.begin(slice), end = slices.end(slice); i < end; ++i) {
      FAIRSEED_RETURN_IF_ERROR(RankMembers(draft.rank, names[order[i]], given[order[i]].members));
    }
    return absl::OkStatus();
  }));
  MakeRoom(groups.names, names.size(), draft.workers);
  MakeRoom(groups.members.items, member_count, draft.workers);
  std::vector<std::string> emptied;
  for (const Node group : order) {
    const std::vector<Node>& members = given[group].members;
    (members.empty() ? emptied : groups.names).push_back(std::move(names[group]));
    if (!members.empty()) groups.members.AddRow(members);
  }
  if (groups.names.empty()) return Invalid("no group has a member in the largest component");
  if (!emptied.empty()) {
    draft.remarks.warnings.push_back(
        absl::StrCat("dropped ", Counted(emptied.size(), "group"),
                     " with no member in the largest component: ", QuotedList(emptied)));
  }
  Release(given);
  return absl::OkStatus();
}

}  // namespace fairseed
