// Gives each distinct label a node, counting from 0.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "absl/status/status.h"
#include "lib/base/rows.h"
#include "lib/base/slices.h"
#include "lib/network/network.h"

namespace fairseed {

// Labels are text, with one exception: R writes the double 300000 as 3e+05, and when both
// spellings occur they are one label, written in digits.
class LabelTable {
 public:
  // Whole numbers below about `text_size` are looked up in an array, without hashing.
  explicit LabelTable(std::size_t text_size);

  Node Intern(std::string_view label);
  std::optional<Node> Find(std::string_view label) const;

  // Like Intern, but a small number gets a token in place of its node, until Redeem. Lookups in
  // one batch overlap their cache misses, and leave the numbers already in canonical order.
  Node InternLater(std::string_view label);

  // Replaces every token that has been given out by its node.
  absl::Status Redeem(std::initializer_list<std::span<Node>> lists, Workers& workers);

  // What a task that may not change the table has left for Settle.
  struct Pending {
    Rows<char> labels;
    std::size_t token_end = 0;
  };
  static constexpr Node kPending = std::numeric_limits<Node>::max();

  // What Intern and InternLater would give, or kPending where they would change the table.
  Node Peek(std::string_view label, Pending& pending) const;
  Node PeekLater(std::string_view label, Pending& pending) const;

  // Replaces each kPending by its node. The lists are equally long, and were filled in turns.
  void Settle(std::initializer_list<std::span<Node>> lists, const Pending& pending);

  std::size_t size() const { return labels_.size(); }
  bool has_text() const { return text_count_ > 0; }  // Any label that is no plain number.
  const std::vector<std::string>& labels() const { return labels_; }
  std::vector<std::string> TakeLabels() && { return std::move(labels_); }

  // A spelling with an exponent that was joined to its digits, or empty.
  const std::string& joined_spelling() const { return joined_spelling_; }

 private:
  static constexpr Node kNone = kPending;
  static constexpr Node kToken = Node{1} << 31;

  struct TextEntry {
    std::uint32_t hash = 0;
    Node node = kNone;
  };

  // Where `label` is in `texts_`, or else the free entry for it.
  std::size_t TextPosition(std::string_view label, std::uint32_t hash) const;
  void GrowTexts();
  // kNone unless it is a small number, above which it then raises `token_end`.
  Node TokenFor(std::string_view label, std::size_t& token_end) const;
  Node& NumberSlot(std::uint64_t number);
  Node& TextSlot(std::string_view label);
  absl::Status AddNumbers(const Flags& is_used, Workers& workers);
  void JoinSpellings(Node node, std::string_view label);

  std::vector<std::string> labels_;
  std::size_t small_limit_;
  std::vector<Node> small_numbers_;
  std::unordered_map<std::uint64_t, Node> large_numbers_;
  // Open addressing over `labels_`, at most half full.
  std::vector<TextEntry> texts_ = std::vector<TextEntry>(16);
  std::size_t text_count_ = 0;
  std::size_t token_end_ = 0;  // Above every number that has a token.
  bool has_exponents_ = false;
  std::string joined_spelling_;
};

}  // namespace fairseed
