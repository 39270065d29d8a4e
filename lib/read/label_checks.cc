#include "lib/read/label_checks.h"

#include <algorithm>
#include <string>

#include "lib/base/buckets.h"
#include "lib/base/status_macros.h"
#include "lib/read/text/cells.h"
#include "lib/read/text/loose_label.h"
#include "lib/read/text/text_map.h"

namespace fairseed {
namespace {

// A spreadsheet shows a long number as 1.23457E+11, and saves it so.
bool IsRoundedNumber(const std::string& label) {
  return label.find("E+") != std::string::npos && IsNumber(label);
}

}  // namespace

absl::StatusOr<Twins> FindTwins(const LabelTable& table, Workers& workers) {
  const std::vector<std::string>& labels = table.labels();
  // Labels that are not in their loose form are dealt by it, so that twins share a bucket.
  constexpr std::uint8_t kIsLoose = 255;
  const Slices slices(labels.size());
  Buckets buckets(slices, std::min<std::size_t>(slices.size(), kIsLoose));
  std::vector<std::uint8_t> bucket_of(labels.size(), kIsLoose);
  FAIRSEED_RETURN_IF_ERROR(buckets.Count(workers, [&](std::size_t node, const auto& place) {
    const std::string& label = labels[node];
    if (!label.starts_with('0') && std::ranges::all_of(label, IsDigit)) return;
    const std::string loose = LooseLabel(label);
    if (loose == label) return;
    place(bucket_of[node] = static_cast<std::uint8_t>(TextHash()(loose) % buckets.size()));
  }));
  std::vector<Node> dealt(buckets.entry_count());
  FAIRSEED_RETURN_IF_ERROR(buckets.Deal(workers, [&](std::size_t node, const auto& place) {
    if (bucket_of[node] != kIsLoose) dealt[place(bucket_of[node])] = static_cast<Node>(node);
  }));
  std::vector<Twins> found(buckets.size());
  FAIRSEED_RETURN_IF_ERROR(TryEach(workers, buckets.size(), [&](std::size_t bucket) {
    TextMap<Node> seen;
    for (std::size_t i = buckets.begin(bucket); i < buckets.end(bucket); ++i) {
      const Node node = dealt[i];
      std::string loose = LooseLabel(labels[node]);
      const std::optional<Node> plain = table.Find(loose);
      const Node twin = plain ? *plain : seen.try_emplace(std::move(loose), node).first->second;
      if (twin != node) found[bucket].emplace_back(node, twin);
    }
    return absl::OkStatus();
  }));
  Twins twins;
  for (const Twins& some : found) twins.insert(twins.end(), some.begin(), some.end());
  std::ranges::sort(twins);
  for (auto& [one, other] : twins) {
    if (other < one) std::swap(one, other);
  }
  return twins;
}

absl::Status CheckLabels(const Text& ties, const LabelTable& nodes) {
  const std::vector<std::string>& labels = nodes.labels();
  std::vector<std::string>& warnings = ties.remarks.warnings;
  FAIRSEED_ASSIGN_OR_RETURN(const Twins twins, FindTwins(nodes, ties.workers));
  if (!twins.empty()) {
    warnings.push_back(absl::StrCat(Quoted(labels[twins[0].first]), " and ",
                                    Quoted(labels[twins[0].second]), " count as two nodes (",
                                    Counted(twins.size(), "such pair"),
                                    "); spell them alike if they are one"));
  }
  const std::size_t rounded = FindFirst(ties.workers, labels.size(),
                                        [&](std::size_t i) { return IsRoundedNumber(labels[i]); });
  if (rounded < labels.size()) {
    warnings.push_back(absl::StrCat("the label ", Quoted(labels[rounded]),
                                    " looks like a number that a ",
                                    "spreadsheet rounded, which can merge people; format the ",
                                    "column as text and save it again"));
  }
  if (!nodes.joined_spelling().empty()) {
    warnings.push_back(absl::StrCat(Quoted(nodes.joined_spelling()), " and ",
                                    Quoted(labels[*nodes.Find(nodes.joined_spelling())]),
                                    " count as one node, as R means them"));
  }
  return absl::OkStatus();
}

absl::Status CheckOverlap(const Text& ties, const Text& groups, const LabelTable& nodes,
                          std::size_t network_size, const std::vector<bool>& listed) {
  const std::vector<std::string>& labels = nodes.labels();
  const auto network_end = static_cast<std::ptrdiff_t>(network_size);
  const std::vector<std::string> absent(labels.begin() + network_end, labels.end());
  if (absent.empty()) return absl::OkStatus();
  const auto shared =
      static_cast<std::size_t>(std::count(listed.begin(), listed.begin() + network_end, true));
  FAIRSEED_ASSIGN_OR_RETURN(const Twins twins, FindTwins(nodes, ties.workers));
  for (const auto& [node, member] : twins) {
    if (node >= network_size || member < network_size || listed[node]) continue;
    if (shared > 0 && !IsNumber(labels[member])) continue;
    return Invalid(ties.name, " has ", Quoted(labels[node]), " where ", groups.name, " has ",
                   Quoted(labels[member]), "; labels are text, so spell them alike in both files");
  }
  if (network_size > 0 && 2 * shared < std::min(network_size, shared + absent.size())) {
    const auto unlisted = std::find(listed.begin(), listed.end(), false) - listed.begin();
    const std::string message = absl::StrCat(
        "the labels of ", groups.name, " and ", ties.name,
        shared == 0 ? " do not overlap" : absl::StrCat(" hardly overlap, sharing only ", shared),
        ": the groups have ", QuotedList(absent), ", but the ties have labels such as ",
        Quoted(labels[static_cast<std::size_t>(unlisted)]),
        "; check that both name people in the same way, and check --groups-format");
    if (shared == 0) return Invalid(message);
    groups.remarks.warnings.push_back(message);
  }
  groups.remarks.warnings.push_back(absl::StrCat(
      groups.name, ": added ", Counted(absent.size(), "member"), " absent from the network as ",
      "people without ties, who are reached only as seeds", groups.file.table ? ", such as " : ": ",
      QuotedList(absent)));
  return absl::OkStatus();
}

}  // namespace fairseed
