#include "lib/read/label_table.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <functional>
#include <stdexcept>
#include <utility>

#include "absl/strings/str_cat.h"
#include "lib/base/buckets.h"
#include "lib/base/pages.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/read/text/cells.h"

namespace fairseed {
namespace {

constexpr std::uint64_t kNoNumber = std::numeric_limits<std::uint64_t>::max();

// Lookups ask for memory this many labels ahead, so that their cache misses overlap.
constexpr std::size_t kLookAhead = 8;

// Digits with no leading zero.
std::uint64_t PlainNumber(std::string_view label) {
  if (label.empty() || label.size() > 18 || (label[0] == '0' && label.size() > 1)) return kNoNumber;
  std::uint64_t number = 0;
  for (const char c : label) {
    if (!IsDigit(c)) return kNoNumber;
    number = number * 10 + static_cast<std::uint64_t>(c - '0');
  }
  return number;
}

// A whole number in the shortest form with an exponent, as R writes it.
std::uint64_t ExponentNumber(std::string_view label) {
  if (label.size() < 5 || label[label.size() - 3] != '+') return kNoNumber;
  const double value = ParseNumber(label).value_or(0);
  if (value < 1e5 || value > 1e15 || value != std::floor(value)) return kNoNumber;
  std::array<char, 32> text{};
  const char* end =
      std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific)
          .ptr;
  return label == std::string_view(text.data(), end) ? static_cast<std::uint64_t>(value)
                                                     : kNoNumber;
}

// The array takes at most 256 MB, or a sixteenth of a huge text.
std::size_t SmallLimit(std::size_t text_size) {
  return std::max(std::clamp<std::size_t>(text_size, 1 << 16, 1 << 26), text_size / 64);
}

}  // namespace

LabelTable::LabelTable(std::size_t text_size) : small_limit_(SmallLimit(text_size)) {}

struct LabelTable::Key {
  std::string_view label;
  std::uint64_t number = kNoNumber;
  bool has_exponent = false;
  std::uint32_t hash = 0;  // Unless it is a small number.
};

LabelTable::Key LabelTable::KeyOf(std::string_view label) const {
  Key key{label, PlainNumber(label)};
  if (key.number == kNoNumber) {
    key.number = ExponentNumber(label);
    key.has_exponent = key.number != kNoNumber;
  }
  if (key.number < small_limit_) return key;
  const std::string_view hashed =
      key.number == kNoNumber
          ? label
          : std::string_view(reinterpret_cast<const char*>(&key.number), sizeof key.number);
  key.hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(hashed));
  return key;
}

std::size_t LabelTable::Position(const Key& key) const {
  for (std::size_t at = key.hash;; ++at) {
    at &= entries_.size() - 1;
    const Entry& entry = entries_[at];
    if (entry.node == kNone) return at;
    if (entry.hash != key.hash) continue;
    const std::string& label = labels_[entry.node];
    if (label == key.label || (key.number != kNoNumber && KeyOf(label).number == key.number))
      return at;
  }
}

Node LabelTable::NodeOf(const Key& key) const {
  if (key.number >= small_limit_) return entries_[Position(key)].node;
  return key.number < small_numbers_.size() ? small_numbers_[key.number] : kNone;
}

void LabelTable::GrowEntries() {
  for (const Entry& entry : std::exchange(entries_, std::vector<Entry>(2 * entries_.size()))) {
    if (entry.node == kNone) continue;
    std::size_t at = entry.hash;
    while (entries_[at &= entries_.size() - 1].node != kNone) ++at;
    entries_[at] = entry;
  }
}

Node& LabelTable::Slot(const Key& key) {
  if (key.number < small_limit_) {
    if (key.number >= small_numbers_.size()) {
      small_numbers_.resize(std::min<std::size_t>(2 * key.number + 1, small_limit_), kNone);
    }
    return small_numbers_[key.number];
  }
  if (2 * entry_count_ >= entries_.size()) GrowEntries();
  Entry& entry = entries_[Position(key)];
  if (entry.node == kNone) ++entry_count_;
  entry.hash = key.hash;
  return entry.node;
}

Node LabelTable::Intern(std::string_view label) {
  const Key key = KeyOf(label);
  has_text_ = has_text_ || key.number == kNoNumber;
  has_exponents_ = has_exponents_ || key.has_exponent;
  Node& slot = Slot(key);
  if (slot == kNone) {
    if (labels_.size() >= kToken) throw std::length_error("labels");
    slot = static_cast<Node>(labels_.size());
    labels_.emplace_back(label);
  } else if (has_exponents_ && labels_[slot] != label) {
    JoinSpellings(slot, label);
  }
  return slot;
}

Node LabelTable::TokenFor(std::string_view label, std::size_t& token_end) const {
  const std::uint64_t number = PlainNumber(label);
  if (number >= small_limit_) return kNone;
  token_end = std::max<std::size_t>(token_end, number + 1);
  return kToken | static_cast<Node>(number);
}

Node LabelTable::InternLater(std::string_view label) {
  const Node token = TokenFor(label, token_end_);
  return token != kNone ? token : Intern(label);
}

void LabelTable::Pending::Clear() {
  labels.starts.resize(1);
  labels.items.clear();
  token_end = 0;
  unknown.clear();
}

Node LabelTable::Defer(std::string_view label, Pending& pending) {
  pending.labels.AddRow(label);
  return kNone;
}

Node LabelTable::DeferLater(std::string_view label, Pending& pending) const {
  const Node token = TokenFor(label, pending.token_end);
  return token != kNone ? token : Defer(label, pending);
}

void LabelTable::LookUp(std::initializer_list<std::span<Node>> lists, Pending& pending) const {
  std::vector<Key> keys(pending.labels.size());
  for (std::size_t i = 0; i < keys.size(); ++i) keys[i] = KeyOf(pending[i]);
  const auto look_up = [&](std::size_t i, Node& place) {
    if (i + 2 * kLookAhead < keys.size()) {
      const Key& later = keys[i + 2 * kLookAhead];
      __builtin_prefetch(&FirstEntry(later.hash));
      if (later.number < small_numbers_.size()) __builtin_prefetch(&small_numbers_[later.number]);
      const Node sooner = FirstEntry(keys[i + kLookAhead].hash).node;
      if (sooner != kNone) __builtin_prefetch(&labels_[sooner]);
    }
    const Key& key = keys[i];
    place = NodeOf(key);
    if (place == kNone || key.has_exponent || (has_exponents_ && labels_[place] != key.label)) {
      pending.unknown.push_back({&place, i, key.hash});
    }
  };
  for (std::size_t row = 0, next = 0; next < keys.size(); ++row) {
    for (const std::span<Node> list : lists) {
      if (list[row] == kNone) look_up(next++, list[row]);
    }
  }
}

void LabelTable::Settle(const Pending& pending) {
  token_end_ = std::max(token_end_, pending.token_end);
  const std::vector<Pending::Unknown>& unknown = pending.unknown;
  for (std::size_t i = 0; i < unknown.size(); ++i) {
    if (i + kLookAhead < unknown.size())
      __builtin_prefetch(&FirstEntry(unknown[i + kLookAhead].hash));
    *unknown[i].place = Intern(pending[unknown[i].label]);
  }
}

absl::Status LabelTable::Redeem(std::initializer_list<std::span<Node>> lists, Workers& workers) {
  if (token_end_ == 0) return absl::OkStatus();
  Flags is_used(token_end_);
  std::size_t token_count = 0;
  for (const std::span<Node> list : lists) {
    token_count += list.size();
    FAIRSEED_RETURN_IF_ERROR(Sweep(workers, Slices(list.size()), [&](std::size_t i) {
      if (list[i] >= kToken) is_used.Set(list[i] - kToken);
    }));
  }
  FAIRSEED_RETURN_IF_ERROR(AddNumbers(is_used, token_count, workers));
  for (const std::span<Node> list : lists) {
    FAIRSEED_RETURN_IF_ERROR(Sweep(workers, Slices(list.size()), [&](std::size_t i) {
      if (list[i] >= kToken) list[i] = small_numbers_[list[i] - kToken];
    }));
  }
  token_end_ = 0;
  return absl::OkStatus();
}

// As if each were interned, in ascending order.
absl::Status LabelTable::AddNumbers(const Flags& is_used, std::size_t token_count,
                                    Workers& workers) {
  if (small_numbers_.size() < is_used.size()) {
    MakeRoom(small_numbers_, is_used.size() - small_numbers_.size(), workers);
    small_numbers_.resize(is_used.size(), kNone);
  }
  for (std::size_t number = 0; has_exponents_ && number < is_used.size(); ++number) {
    if (is_used[number] != 0 && small_numbers_[number] != kNone) Intern(absl::StrCat(number));
  }
  const auto is_new = [&](std::size_t number) {
    return is_used[number] != 0 && small_numbers_[number] == kNone;
  };
  Buckets added(Slices(is_used.size(), std::min(is_used.size(), token_count)), 1);
  FAIRSEED_RETURN_IF_ERROR(added.Count(workers, [&](std::size_t number, const auto& place) {
    if (is_new(number)) place(0);
  }));
  const std::size_t first = labels_.size();
  GrowTo(labels_, first + added.entry_count(), workers);
  return added.Deal(workers, [&](std::size_t number, const auto& place) {
    if (!is_new(number)) return;
    small_numbers_[number] = static_cast<Node>(first + place(0));
    labels_[small_numbers_[number]] = absl::StrCat(number);
  });
}

void LabelTable::JoinSpellings(Node node, std::string_view label) {
  joined_spelling_ = label;
  if (PlainNumber(label) != kNoNumber) joined_spelling_.swap(labels_[node]);
}

std::optional<Node> LabelTable::Find(std::string_view label) const {
  const Node node = NodeOf(KeyOf(label));
  return node == kNone ? std::nullopt : std::optional(node);
}

}  // namespace fairseed
