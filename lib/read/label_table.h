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

  // Labels that a task has met. It may not change the table, so it finds them only if Intern would
  // change nothing, and leaves the rest to Settle.
  struct Pending {
    Rows<char> labels;
    std::size_t token_end = 0;
    struct Unknown {
      Node* place;
      std::size_t label;
      std::uint32_t hash;
    };
    std::vector<Unknown> unknown;

    std::string_view operator[](std::size_t i) const {
      return {labels[i].data(), labels[i].size()};
    }
    void Clear();
  };

  // These stand in for Intern and InternLater, and give a mark in place of a node.
  static Node Defer(std::string_view label, Pending& pending);
  Node DeferLater(std::string_view label, Pending& pending) const;

  // Replaces the marks of known labels. The lists are equally long, and were filled in turns.
  void LookUp(std::initializer_list<std::span<Node>> lists, Pending& pending) const;

  // Replaces the other marks, in lists that have not moved since.
  void Settle(const Pending& pending);

  std::size_t size() const { return labels_.size(); }
  bool has_text() const { return has_text_; }  // Any label that is no plain number.
  const std::vector<std::string>& labels() const { return labels_; }
  std::vector<std::string> TakeLabels() && { return std::move(labels_); }

  // A spelling with an exponent that was joined to its digits, or empty.
  const std::string& joined_spelling() const { return joined_spelling_; }

 private:
  static constexpr Node kNone = std::numeric_limits<Node>::max();
  static constexpr Node kToken = Node{1} << 31;

  struct Key;

  struct Entry {
    std::uint32_t hash = 0;
    Node node = kNone;
  };

  Key KeyOf(std::string_view label) const;
  // Where the key is in `entries_`, or else the free entry for it.
  std::size_t Position(const Key& key) const;
  const Entry& FirstEntry(std::uint32_t hash) const {
    return entries_[hash & (entries_.size() - 1)];
  }
  Node NodeOf(const Key& key) const;
  void GrowEntries();
  Node& Slot(const Key& key);
  // kNone unless it is a small number, above which it then raises `token_end`.
  Node TokenFor(std::string_view label, std::size_t& token_end) const;
  absl::Status AddNumbers(const Flags& is_used, std::size_t token_count, Workers& workers);
  void JoinSpellings(Node node, std::string_view label);

  std::vector<std::string> labels_;
  std::size_t small_limit_;
  std::vector<Node> small_numbers_;
  // All other labels, by open addressing over `labels_`. At most half full.
  std::vector<Entry> entries_ = std::vector<Entry>(16);
  std::size_t entry_count_ = 0;
  std::size_t token_end_ = 0;  // Above every number that has a token.
  bool has_text_ = false;
  bool has_exponents_ = false;
  std::string joined_spelling_;
};

}  // namespace fairseed
