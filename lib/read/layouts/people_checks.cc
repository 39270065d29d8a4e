// Looks for labels that are not people: several answers in one, codes, and clubs.
#include <algorithm>
#include <cstdint>

#include "lib/base/slices.h"
#include "lib/base/status_macros.h"
#include "lib/read/layouts/rows.h"
#include "lib/read/layouts/vocabulary.h"
#include "lib/read/tables/columns.h"
#include "lib/read/text/cells.h"

namespace fairseed {
namespace {

constexpr std::uint8_t kNames = 1;
constexpr std::uint8_t kIsNamed = 2;

// Whether a label that holds the separator is several labels. Names such as "Lee, Ann" and
// "Ann Lee" hold the commoner separators, which therefore need more evidence.
bool IsSeveral(std::string_view label, char separator, bool sources_hold_it,
               const LabelTable& nodes, const Roll& roll) {
  const std::vector<std::string_view> pieces = SplitAnswers(label, separator);
  if (pieces.size() < 2 && !label.starts_with("['")) return false;
  const std::size_t known = std::ranges::count_if(
      pieces, [&](std::string_view piece) { return nodes.Find(piece) || roll.Has(piece); });
  if (roll.Has(label)) return false;
  if (separator == '|') return known > 0 || !sources_hold_it;
  if (separator == ';' || separator == '\n') return known > 0;
  return !sources_hold_it &&
         (known == pieces.size() || (separator == ',' && 2 * known >= pieces.size()));
}

absl::Status CheckForSeveralAnswers(const Clues& clues, const LabelTable& nodes,
                                    const Flags& roles) {
  const std::vector<std::string>& labels = nodes.labels();
  constexpr std::string_view kSeparators = "|;\n,/&+ ";
  std::vector<std::uint8_t> holds_any(labels.size());
  FAIRSEED_RETURN_IF_ERROR(Sweep(clues.text.workers, Slices(labels.size()), [&](std::size_t node) {
    holds_any[node] = labels[node].find_first_of(kSeparators) != std::string::npos ? 1 : 0;
  }));
  for (const char separator : kSeparators) {
    const auto holds = [&](Node node) { return labels[node].find(separator) != std::string::npos; };
    std::vector<Node> suspects;
    bool sources_hold_it = false;
    for (Node node = 0; node < labels.size(); ++node) {
      if (holds_any[node] == 0 || !holds(node)) continue;
      suspects.push_back(node);
      sources_hold_it = sources_hold_it || (roles[node] & kNames) != 0;
    }
    for (const Node node : suspects) {
      std::string_view label = labels[node];
      if (clues.given.site) label.remove_prefix(label.find(':') + 1);
      if (!IsSeveral(label, separator, sources_hold_it, nodes, clues.roll)) continue;
      return clues.Ask(Quoted(label) + " may be several people in one cell",
                       {{"if it is", SplitOption(separator)}, {"if it is one", "--split none"}});
    }
  }
  return absl::OkStatus();
}

// Whether the code is far from every id. Ids from 1 are near 0, which must then be named often.
bool IsApart(std::int64_t code, Node node, Ties& ties, Workers& workers) {
  constexpr std::int64_t kNearbyIds = 5;
  constexpr std::size_t kTiesPerZero = 10;
  for (std::int64_t near = code - kNearbyIds; code >= 0 && near <= code + kNearbyIds; ++near) {
    if (near == code || !ties.nodes().Find(absl::StrCat(near))) continue;
    const auto names_it = [&](std::size_t tie) { return ties.targets()[tie] == node; };
    const std::size_t count = code == 0 ? CountIf(workers, ties.size(), names_it) : 0;
    return count > 2 && kTiesPerZero * count > ties.size();
  }
  return true;
}

// Of a usual code or abbreviation that is only ever named.
void WarnOfCodes(const Clues& clues, Ties& ties, const Flags& roles) {
  for (const char* label :
       {"-999",     "-99", "-98", "-88", "-9",  "-1",    "0",     "77",       "88",
        "98",       "99",  "888", "998", "999", "9999",  "99999", "77777777", "88888888",
        "99999999", "na",  "nil", "dk",  "DK",  "blank", "other", "Other"}) {
    const std::optional<Node> node = ties.nodes().Find(label);
    if (!node || roles[*node] != kIsNamed) continue;
    const auto code = static_cast<std::int64_t>(ParseNumber(label).value_or(-1));
    if (!IsApart(code, *node, ties, clues.text.workers) || clues.roll.Has(label)) continue;
    clues.text.remarks.warnings.push_back(absl::StrCat(
        clues.text.name, ": ", Quoted(label), " counts as a person, though it names no one and ",
        "looks like a code; if it means no one, pass --missing ", label));
  }
}

std::size_t CountRole(const Clues& clues, const Flags& roles, std::uint8_t role) {
  return CountIf(clues.text.workers, roles.size(), [&](std::size_t i) { return roles[i] == role; });
}

// For ties in which no one both names and is named.
absl::Status CheckForTwoModes(const Clues& clues, const Ends& ends, const Flags& roles) {
  constexpr std::size_t kLeastOnEachSide = 3;
  const std::string finding =
      absl::StrCat("no label of column ", ColumnList(clues.names(), {ends.source}), " occurs in ",
                   ColumnList(clues.names(), ends.targets));
  const auto is_affiliation = [&](std::size_t column) {
    return Mentions(clues.Heading(column), kAffiliationWords) ||
           Mentions(clues.Heading(column), kTraitWords);
  };
  const bool is_confirmed = clues.given.source || !clues.given.targets.empty();
  if (!is_confirmed && is_affiliation(ends.source) != is_affiliation(ends.targets[0])) {
    return clues.Ask(finding + ", so this is a two-mode table of people and what they belong to, " +
                         "not a network of people. It may serve as --groups",
                     {{"if both sides pass word on", ends.AsCandidate(clues.table).options}});
  }
  if (std::min(CountRole(clues, roles, kNames), CountRole(clues, roles, kIsNamed)) >=
      kLeastOnEachSide) {
    clues.text.remarks.warnings.push_back(
        absl::StrCat(clues.text.name, ": ", finding, "; check that both hold people, named in one ",
                     "way, and that this is no two-mode table"));
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status CheckPeople(const Clues& clues, const Ends& ends, Ties& ties) {
  FAIRSEED_RETURN_IF_ERROR(ties.Redeem());
  const LabelTable& nodes = ties.nodes();
  Flags roles(nodes.size());
  FAIRSEED_RETURN_IF_ERROR(Sweep(clues.text.workers, Slices(ties.size()), [&](std::size_t tie) {
    roles.Set(ties.sources()[tie], kNames);
    roles.Set(ties.targets()[tie], kIsNamed);
  }));
  if (clues.spec.split.empty() && nodes.has_text()) {
    FAIRSEED_RETURN_IF_ERROR(CheckForSeveralAnswers(clues, nodes, roles));
  }
  WarnOfCodes(clues, ties, roles);
  if (nodes.Find("NA") && !clues.missing.replaces_words() && !clues.roll.Has("NA")) {
    clues.text.remarks.warnings.push_back(absl::StrCat(
        clues.text.name, ": \"NA\" is in quotes, and so counts as a person; if it means no one, ",
        "pass --missing NA"));
  }
  const bool has_two_sides = ties.size() > 0 && CountRole(clues, roles, kNames | kIsNamed) == 0;
  return has_two_sides ? CheckForTwoModes(clues, ends, roles) : absl::OkStatus();
}

}  // namespace fairseed
