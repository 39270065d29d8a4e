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

std::uint32_t HashOf(std::string_view label) {
  return static_cast<std::uint32_t>(std::hash<std::string_view>()(label));
}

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

Node& LabelTable::NumberSlot(std::uint64_t number) {
  if (number < small_numbers_.size()) return small_numbers_[number];
  if (number >= small_limit_) return large_numbers_.try_emplace(number, kNone).first->second;
  small_numbers_.resize(std::min<std::size_t>(2 * number + 1, small_limit_), kNone);
  return small_numbers_[number];
}

std::size_t LabelTable::TextPosition(std::string_view label, std::uint32_t hash) const {
  for (std::size_t at = hash;; ++at) {
    at &= texts_.size() - 1;
    const TextEntry& entry = texts_[at];
    if (entry.node == kNone || (entry.hash == hash && labels_[entry.node] == label)) return at;
  }
}

void LabelTable::GrowTexts() {
  for (const TextEntry& entry : std::exchange(texts_, std::vector<TextEntry>(2 * texts_.size()))) {
    if (entry.node != kNone) texts_[TextPosition(labels_[entry.node], entry.hash)] = entry;
  }
}

Node& LabelTable::TextSlot(std::string_view label) {
  if (2 * text_count_ >= texts_.size()) GrowTexts();
  const std::uint32_t hash = HashOf(label);
  TextEntry& entry = texts_[TextPosition(label, hash)];
  if (entry.node == kNone) ++text_count_;
  entry.hash = hash;
  return entry.node;
}

Node LabelTable::Intern(std::string_view label) {
  std::uint64_t number = PlainNumber(label);
  if (number == kNoNumber) {
    number = ExponentNumber(label);
    has_exponents_ = has_exponents_ || number != kNoNumber;
  }
  Node& slot = number == kNoNumber ? TextSlot(label) : NumberSlot(number);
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

Node LabelTable::Peek(std::string_view label, Pending& pending) const {
  const std::optional<Node> node = ExponentNumber(label) == kNoNumber ? Find(label) : std::nullopt;
  if (node && (!has_exponents_ || labels_[*node] == label)) return *node;
  pending.labels.AddRow(label);
  return kPending;
}

Node LabelTable::PeekLater(std::string_view label, Pending& pending) const {
  const Node token = TokenFor(label, pending.token_end);
  return token != kNone ? token : Peek(label, pending);
}

void LabelTable::Settle(std::initializer_list<std::span<Node>> lists, const Pending& pending) {
  token_end_ = std::max(token_end_, pending.token_end);
  for (std::size_t i = 0, next = 0; next < pending.labels.size(); ++i) {
    for (const std::span<Node> list : lists) {
      if (list[i] != kPending) continue;
      const std::span<const char> label = pending.labels[next++];
      list[i] = Intern({label.data(), label.size()});
    }
  }
}

absl::Status LabelTable::Redeem(std::initializer_list<std::span<Node>> lists, Workers& workers) {
  if (token_end_ == 0) return absl::OkStatus();
  Flags is_used(token_end_);
  for (const std::span<Node> list : lists) {
    FAIRSEED_RETURN_IF_ERROR(Sweep(workers, Slices(list.size()), [&](std::size_t i) {
      if (list[i] >= kToken) is_used.Set(list[i] - kToken);
    }));
  }
  FAIRSEED_RETURN_IF_ERROR(AddNumbers(is_used, workers));
  for (const std::span<Node> list : lists) {
    FAIRSEED_RETURN_IF_ERROR(Sweep(workers, Slices(list.size()), [&](std::size_t i) {
      if (list[i] >= kToken) list[i] = small_numbers_[list[i] - kToken];
    }));
  }
  token_end_ = 0;
  return absl::OkStatus();
}

// As if each were interned, in ascending order.
absl::Status LabelTable::AddNumbers(const Flags& is_used, Workers& workers) {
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
  // Sparse numbers make a long array of a short file, and skipping a gap is quick.
  constexpr std::size_t kGapsInStep = 8;
  Buckets added(Slices(is_used.size(), is_used.size() / kGapsInStep), 1);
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
  const std::uint64_t number = std::min(PlainNumber(label), ExponentNumber(label));
  Node node = kNone;
  if (number < small_numbers_.size()) {
    node = small_numbers_[number];
  } else if (const auto large = large_numbers_.find(number); large != large_numbers_.end()) {
    node = large->second;
  } else {
    node = texts_[TextPosition(label, HashOf(label))].node;
  }
  return node == kNone ? std::nullopt : std::optional(node);
}

}  // namespace fairseed
