// Gathers who is in which group.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/network/builder.h"
#include "lib/read/label_table.h"
#include "lib/read/text/text.h"

namespace fairseed {

class Memberships {
 public:
  explicit Memberships(const Text& text) : text_(text), names_(0) {}

  // An empty name is no group.
  void Add(Node node, std::string_view name);

  // One group "column=answer" for each answer; or with `intersect` one for each way to take an
  // answer from every column.
  absl::Status AddByColumns(Node node, std::span<const std::string> columns,
                            std::span<const std::vector<std::string_view>> answers, bool intersect);

  // The members of `other` are positions in `nodes`.
  void AddAll(const Memberships& other, std::span<const Node> nodes);

  // Warns of empty cells and of names that look like slips.
  absl::StatusOr<std::vector<GroupInput>> TakeGroups() &&;

 private:
  std::vector<Node>& MembersOf(std::string_view name);

  const Text& text_;
  LabelTable names_;
  std::vector<GroupInput> groups_;
  std::size_t empty_count_ = 0;
};

}  // namespace fairseed
