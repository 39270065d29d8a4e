// What every network reader fills: nodes, ties, their direction and their probabilities.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/read/attributes.h"
#include "lib/read/label_table.h"
#include "lib/read/line_index.h"
#include "lib/read/load.h"
#include "lib/read/text/text.h"

namespace fairseed {

// Of the rule that takes probabilities from a column.
inline constexpr std::string_view kColumnPrefix = "column:";

enum class Direction : std::uint8_t { kUnstated, kDirected, kUndirected };

// Refuses a label that is empty or past the limit. `role` names it in the message.
absl::Status CheckLabelCell(const Text& text, std::size_t line, std::string_view label,
                            const char* role);

// Ties that are read ahead of their turn.
struct TieBatch {
  std::vector<Node> sources;
  std::vector<Node> targets;
  std::vector<double> probabilities;
  std::vector<Direction> directions;
  LineIndex lines;
  LabelTable::Pending labels;
  std::string last_value;

  void Reset();
};

class Ties {
 public:
  Ties(const Text& text, const LoadSpec& spec);

  // The NAME of "--probability column:NAME".
  const std::optional<std::string>& wanted_column() const { return wanted_column_; }

  // Picks the column of `names` that holds the probabilities, or none when a rule gives them.
  // `unnamed` is the column to take in a table without a header.
  absl::StatusOr<std::optional<std::size_t>> ChooseColumn(
      const std::vector<std::string>& names, std::optional<std::size_t> unnamed = std::nullopt);

  // The refusal of ties that have no probabilities, and these columns.
  absl::Status RefuseMissingColumn(const std::vector<std::string>& names) const;

  // ChooseColumn for a format with at most one value a tie, called "weight".
  absl::Status ChooseWeight(bool has_weight);

  // Makes room for at most this many ties.
  void Reserve(std::size_t count);

  // The ends may be tokens of nodes(). `value` is ignored unless a column was chosen.
  absl::Status Add(Node source, Node target, std::string_view value, Direction direction,
                   std::size_t line);

  // Like Add with InternLater, but safe in any task. It returns false where Add would fail.
  bool Gather(std::string_view source, std::string_view target, std::string_view value,
              Direction direction, std::size_t line, TieBatch& batch) const;

  // For a batch that is complete. Safe in any task.
  void LookUp(TieBatch& batch) const;

  // Readies the memory for batches of this many ties.
  void Expect(std::size_t count);

  // Adds a batch, whose lines count from `first_line` as 0.
  void Take(TieBatch& batch, std::size_t first_line);

  // Adds the nodes "1" to `count`, which a file declares on `line`.
  absl::Status DeclareNumberedNodes(std::uint64_t count, std::size_t line);

  // The node with this number, among those that DeclareNumberedNodes added.
  absl::StatusOr<Node> NumberedNode(std::string_view number, std::size_t line) const;

  // Gives the nodes these labels if they are fit to be labels, and keeps the present ones as
  // aliases. `origin` says where they come from.
  void Rename(const std::vector<std::string_view>& labels, const std::string& origin);

  // Keeps these as aliases if they are fit to be labels.
  void OfferAliases(const std::vector<std::string_view>& labels);

  // Makes the aliases the labels, for a groups file that uses them.
  void SwapAliases() { std::swap(nodes_, aliases_); }

  // Reports the node as having given no answer, unless a tie leads from it.
  void MarkSilent(Node node) { silent_.push_back(node); }

  // A column with this name suggests that word passes against the ties.
  void DoubtDirection(std::string_view name) { doubted_by_ = name; }
  bool direction_is_doubted() const { return !doubted_by_.empty(); }

  // The names of the table's columns that hold sites, or of the one that --ids-within gives.
  std::vector<std::string>& site_columns() { return site_columns_; }

  // The ends of the ties, which hold no tokens after Redeem.
  absl::Status Redeem() { return nodes_.Redeem({input_.sources, input_.targets}, text_.workers); }
  const std::vector<Node>& sources() const { return input_.sources; }
  const std::vector<Node>& targets() const { return input_.targets; }

  LabelTable& nodes() { return nodes_; }
  const LabelTable& aliases() const { return aliases_; }
  Attributes& node_attributes() { return node_attributes_; }
  std::vector<PeopleColumn>& people_columns() { return input_.people_columns; }
  std::size_t size() const { return input_.sources.size(); }

  // Whether the direction is neither stated nor chosen, once Finish has run.
  bool direction_is_assumed() const { return direction_is_assumed_; }

  // Redeems tokens, judges the probabilities as a whole, and settles the direction.
  absl::Status Finish();

  NetworkInput TakeInput() &&;

 private:
  enum class Trust { kNone, kUnnamed, kWeight, kProbability };

  double NumberIn(std::string_view value) const;  // NaN if there is none.
  absl::Status AddProbability(std::string_view value, std::size_t line);
  void SettleDirection();
  absl::Status SettleFlow();
  void SettleSilence();
  void GiveAccount() const;

  const Text& text_;
  const LoadSpec& spec_;
  std::optional<std::string> wanted_column_;
  std::string column_;  // As messages name it.
  std::string column_option_;
  Trust trust_ = Trust::kNone;
  bool in_percent_ = false;
  bool direction_is_assumed_ = false;
  LabelTable nodes_;
  LabelTable aliases_;
  Attributes node_attributes_;
  NetworkInput input_;
  std::vector<Direction> directions_;
  LineIndex lines_;
  std::vector<Node> silent_;
  std::string doubted_by_;
  std::vector<std::string> site_columns_;
};

}  // namespace fairseed
