#include "lib/read/ties.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lib/base/slices.h"
#include "lib/base/status_macros.h"
#include "lib/network/limits.h"
#include "lib/network/probability_rule.h"
#include "lib/read/tables/columns.h"
#include "lib/read/text/cells.h"

namespace fairseed {
namespace {

// Whole numbers from here on are more likely seconds since 1970 than counts.
constexpr double kLeastTimestamp = 1e8;

const char* WhatItLooksLike(double value) {
  if (value < 0 || value != std::floor(value)) return "";
  return value >= kLeastTimestamp ? "; it looks like a timestamp" : "; it looks like a count";
}

std::optional<LabelTable> AsLabels(const std::vector<std::string_view>& labels) {
  LabelTable table(labels.size());
  for (std::size_t node = 0; node < labels.size(); ++node) {
    const std::string_view label = labels[node];
    if (label.empty() || label.size() > kMaxLabelBytes || table.Intern(label) != node) {
      return std::nullopt;
    }
  }
  return table;
}

}  // namespace

absl::Status CheckLabelCell(const Text& text, std::size_t line, std::string_view label,
                            const char* role) {
  if (label.empty()) return text.Error(line, "the ", role, " is missing");
  if (label.size() <= kMaxLabelBytes) return absl::OkStatus();
  return PastLimit(text.At(line), ": the ", role, " ", Quoted(label),
                   " is longer than the limit of ", kMaxLabelBytes, " bytes");
}

Ties::Ties(const Text& text, const LoadSpec& spec)
    : text_(text), spec_(spec), nodes_(text.content.size()), aliases_(0) {
  input_.diffusion = spec.diffusion;
  input_.largest_component = spec.largest_component;
  input_.threads = spec.threads;
  if (spec.diffusion.probability.starts_with(kColumnPrefix)) {
    wanted_column_ = spec.diffusion.probability.substr(kColumnPrefix.size());
    input_.diffusion.probability.clear();
  }
}

absl::Status Ties::RefuseMissingColumn(const std::vector<std::string>& names) const {
  std::vector<std::string> named = names;
  std::erase(named, "");
  return Invalid(text_.name, " gives no probabilities; choose ", kRuleChoices,
                 named.empty()
                     ? ""
                     : ", or column:NAME for one of its columns " + QuotedList(named, 12) +
                           " (but counts and timestamps are not probabilities)");
}

absl::StatusOr<std::optional<std::size_t>> Ties::ChooseColumn(const std::vector<std::string>& names,
                                                              std::optional<std::size_t> unnamed) {
  std::vector<std::size_t> columns = FindColumns(names, kProbabilityWords);
  if (!input_.diffusion.probability.empty()) {
    if (!columns.empty()) {
      text_.remarks.warnings.push_back(absl::StrCat(
          text_.name, ": --probability replaces the values in ", Quoted(names[columns[0]])));
    }
    return std::nullopt;
  }
  if (!spec_.triggering.empty() && !wanted_column_ && columns.empty()) return std::nullopt;
  trust_ = Trust::kProbability;
  if (wanted_column_) {
    columns.resize(1);
    FAIRSEED_ASSIGN_OR_RETURN(columns[0], FindColumn(names, *wanted_column_, text_.name));
  } else if (unnamed) {
    trust_ = Trust::kUnnamed;
    columns = {*unnamed};
  } else if (columns.empty()) {
    trust_ = Trust::kWeight;
    columns = FindColumns(names, kWeightWords);
  }
  if (columns.empty()) return RefuseMissingColumn(names);
  const std::string& name = names[columns[0]];
  if (columns.size() > 1) {
    return Invalid(text_.name, ": both ", Quoted(name), " and ", Quoted(names[columns[1]]),
                   " could hold the probabilities; pick one with --probability column:NAME");
  }
  column_ = absl::StrCat("column ", Quoted(name));
  column_option_ = absl::StrCat("--probability column:", name);
  in_percent_ = name.find('%') != std::string::npos || Folded(name).ends_with("percent");
  text_.Note("probabilities from ", column_, in_percent_ ? ", in percent" : "");
  return columns[0];
}

absl::Status Ties::ChooseWeight(bool has_weight) {
  return ChooseColumn(std::vector<std::string>(has_weight ? 1 : 0, "weight")).status();
}

double Ties::NumberIn(std::string_view value) const {
  return in_percent_ ? ParsePercent(value).value_or(NAN) : ParseNumber(value).value_or(NAN);
}

absl::Status Ties::AddProbability(std::string_view value, std::size_t line) {
  if (value.empty()) return text_.Error(line, "the probability is missing from ", column_);
  const double number = NumberIn(value);
  if (IsProbability(number)) {
    input_.probabilities.push_back(number);
    return absl::OkStatus();
  }
  return text_.Error(line, Quoted(value), " in ", column_, " is not a probability from 0 to 1",
                     WhatItLooksLike(number), ". Correct it, or leave the column aside with ",
                     kRuleChoices);
}

void Ties::Reserve(std::size_t count) {
  constexpr std::size_t kLeastRowBytes = 4;
  count = std::min(count, text_.content.size() / kLeastRowBytes);
  input_.sources.reserve(count);
  input_.targets.reserve(count);
  if (trust_ != Trust::kNone) input_.probabilities.reserve(count);
  directions_.reserve(count);
}

absl::Status Ties::Add(Node source, Node target, std::string_view value, Direction direction,
                       std::size_t line) {
  input_.sources.push_back(source);
  input_.targets.push_back(target);
  directions_.push_back(direction);
  lines_.Add(line);
  return trust_ == Trust::kNone ? absl::OkStatus() : AddProbability(value, line);
}

absl::Status Ties::DeclareNumberedNodes(std::uint64_t count, std::size_t line) {
  if (const absl::Status fits = CheckNodeCount(count, text_.content.size() / 2); !fits.ok()) {
    return PastLimit(text_.At(line), ": ", fits.message());
  }
  nodes_ = LabelTable(count + 1);
  for (std::size_t node = 0; node < count; ++node) {
    FAIRSEED_RETURN_IF_ERROR(Poll(text_.monitor, node));
    nodes_.Intern(absl::StrCat(node + 1));
  }
  return absl::OkStatus();
}

absl::StatusOr<Node> Ties::NumberedNode(std::string_view number, std::size_t line) const {
  const std::uint64_t value = ParseCount(number).value_or(0);
  if (value >= 1 && value <= nodes_.size()) return static_cast<Node>(value - 1);
  return text_.Error(line, Quoted(number), " is not a node's number from 1 to ", nodes_.size());
}

void Ties::Rename(const std::vector<std::string_view>& labels, const std::string& origin) {
  OfferAliases(labels);
  if (aliases_.size() > 0) {
    SwapAliases();
    text_.Note("nodes are labelled by ", origin);
  } else {
    text_.remarks.warnings.push_back(absl::StrCat(text_.name, ": nodes are labelled by their ids, ",
                                                  "because ", origin, " have gaps or repeats"));
  }
}

void Ties::OfferAliases(const std::vector<std::string_view>& labels) {
  aliases_ = AsLabels(labels).value_or(LabelTable(0));
}

void Ties::SettleDirection() {
  const auto count = [&](Direction direction) {
    return CountIf(text_.workers, size(),
                   [&](std::size_t i) { return directions_[i] == direction; });
  };
  const std::size_t two_way_count = count(Direction::kUndirected);
  const bool is_stated = count(Direction::kUnstated) < size();
  input_.undirected = spec_.undirected.value_or(two_way_count == size());
  const char* reading = input_.undirected ? "undirected" : "directed";
  if (spec_.undirected) {
    const bool agrees = !is_stated || two_way_count == (input_.undirected ? size() : 0);
    text_.Note(reading, ", as asked", agrees ? "" : ", though the file states otherwise");
  } else if (!is_stated) {
    direction_is_assumed_ = true;
    text_.Note("directed, since the file does not say; pass --undirected if ties go both ways");
  } else if (two_way_count == 0 || input_.undirected) {
    text_.Note(reading, ", as the file states");
  } else {
    text_.Note(two_way_count, " of ", size(), " ties are undirected, as the file states");
    for (std::size_t tie = 0; tie < directions_.size(); ++tie) {
      const Node source = input_.sources[tie];
      const Node target = input_.targets[tie];
      if (directions_[tie] != Direction::kUndirected || source == target) continue;
      input_.sources.push_back(target);
      input_.targets.push_back(source);
      lines_.Add(lines_[tie]);
      if (trust_ != Trust::kNone) input_.probabilities.push_back(input_.probabilities[tie]);
    }
  }
}

absl::Status Ties::Finish() {
  FAIRSEED_RETURN_IF_ERROR(Redeem());
  SettleSilence();
  if (size() == 0) {
    if (spec_.triggering.empty()) text_.remarks.warnings.push_back(text_.name + " has no ties");
    return absl::OkStatus();
  }
  const std::vector<double>& values = input_.probabilities;
  const bool are_marks = AllPass(text_.workers, values.size(),
                                 [&](std::size_t i) { return values[i] == 0 || values[i] == 1; });
  if (are_marks && trust_ == Trust::kWeight) {
    return Invalid(text_.name, ": every tie has the weight 1 or 0, which marks ties and is ",
                   "not a probability. Choose ", kRuleChoices, "; or pass ", column_option_,
                   " if every tie is certain");
  }
  if (are_marks && trust_ == Trust::kUnnamed) {
    text_.Warn(lines_[0], "every value in ", column_, " is 1 or 0, so every tie is taken as ",
               "certain or as void; if these are marks or counts, choose ", kRuleChoices);
  }
  SettleDirection();
  return SettleFlow();
}

NetworkInput Ties::TakeInput() && {
  GiveAccount();
  input_.labels = std::move(nodes_).TakeLabels();
  input_.locate_arc = [place = text_.name + (text_.is_grid ? ", row " : ", line "),
                       skipped = text_.unnumbered_rows, lines = std::move(lines_)](
                          std::size_t arc) { return absl::StrCat(place, lines[arc] - skipped); };
  return std::move(input_);
}

}  // namespace fairseed
