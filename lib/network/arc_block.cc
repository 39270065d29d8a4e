#include "lib/network/arc_block.h"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <vector>

namespace fairseed {
namespace {

// One listing of an arc into a known target, packed so that integer order is by source key, and
// then by position in the block.
class Copy {
 public:
  Copy() = default;
  Copy(Node source_key, std::size_t position) : bits_(std::uint64_t{source_key} << 32 | position) {}

  Node source() const { return static_cast<Node>(bits_ >> 33); }
  bool mirrored() const { return (bits_ >> 32 & 1) != 0; }
  std::size_t position() const { return static_cast<std::uint32_t>(bits_); }
  bool operator<(const Copy& other) const { return bits_ < other.bits_; }

 private:
  std::uint64_t bits_ = 0;
};

class BlockMerger {
 public:
  BlockMerger(const ArcBlock& block, bool undirected, RepeatedArcs repeated_arcs,
              const std::optional<ProbabilityRule>& rule)
      : block_(block), undirected_(undirected), repeated_arcs_(repeated_arcs), rule_(rule) {
    if (!rule) given_.assign(block.probabilities.begin(), block.probabilities.end());
  }

  MergedBlock Merge() {
    Rows<Copy> copies = GatherRows<Copy>(block_.row_ends.size(), [&](const auto& emit) {
      for (std::size_t i = 0; i < block_.sources.size(); ++i) {
        emit(block_.targets[i], Copy(block_.sources[i], i));
      }
    });
    for (Node row = 0; row < copies.size() && !merged_.refused; ++row) {
      AddRow(block_.first_target + row,
             std::span(copies.items).subspan(copies.starts[row], copies[row].size()));
      block_.row_ends[row] = merged_.arc_count;
    }
    return merged_;
  }

 private:
  void AddRow(Node target, std::span<Copy> row) {
    if (!std::is_sorted(row.begin(), row.end())) std::sort(row.begin(), row.end());
    const bool has_values = !block_.probabilities.empty();
    const bool applies_rule = rule_ && has_values;
    std::size_t in_degree = 0;
    for (std::size_t i = 0; applies_rule && i < row.size(); ++i) {
      if (i == 0 || row[i].source() != row[i - 1].source()) ++in_degree;
    }
    while (!row.empty() && !merged_.refused) {
      const Node source = row[0].source();
      std::size_t count = 1;
      while (count < row.size() && row[count].source() == source) ++count;
      double value = applies_rule ? rule_->Value(source, target, in_degree) : Given(row[0], 0);
      if (count > 1) value = MergeCopies(target, row.first(count), value);
      if (has_values) block_.probabilities[merged_.arc_count] = value + 0.0;  // Makes -0 into 0.
      block_.sources[merged_.arc_count++] = source;
      row = row.subspan(count);
    }
  }

  double Given(Copy copy, double otherwise) const {
    return given_.empty() ? otherwise : given_[copy.position()];
  }

  double MergeCopies(Node target, std::span<const Copy> copies, double rule_value) {
    listed_.clear();
    mirrored_.clear();
    for (const Copy copy : copies) {
      (copy.mirrored() ? mirrored_ : listed_).push_back(Given(copy, rule_value));
    }
    std::ranges::sort(listed_);
    std::ranges::sort(mirrored_);
    // A tie listed once in each direction is one tie, not a repeat.
    values_.clear();
    std::ranges::set_union(listed_, mirrored_, std::back_inserter(values_));
    if (values_.size() == 1) return values_[0];

    const Node source = copies[0].source();
    if (!undirected_ || source < target) {
      if (merged_.repeat_count == 0) {
        merged_.first_repeat_source = source;
        merged_.first_repeat_target = target;
      }
      merged_.repeat_count += values_.size() - 1;
    }
    const bool agree = values_.front() == values_.back();
    switch (repeated_arcs_) {
      case RepeatedArcs::kMax:
        return values_.back();
      case RepeatedArcs::kMean:
        if (agree) return values_[0];
        return std::accumulate(values_.begin(), values_.end(), 0.0) /
               static_cast<double>(values_.size());
      case RepeatedArcs::kCombine:
        return std::accumulate(values_.begin(), values_.end(), 0.0,
                               [](double sum, double p) { return sum + (1 - sum) * p; });
      case RepeatedArcs::kMustAgree:
        if (agree) return values_[0];
        break;
      case RepeatedArcs::kRefuse:
        break;
    }
    std::size_t other = 1;
    while (!agree && Given(copies[other], 0) == Given(copies[0], 0)) ++other;
    merged_.refused = {source, target, other, Given(copies[0], 0), Given(copies[other], 0)};
    return 0;
  }

  const ArcBlock& block_;
  const bool undirected_;
  const RepeatedArcs repeated_arcs_;
  const std::optional<ProbabilityRule>& rule_;
  std::vector<double> given_;
  std::vector<double> listed_;
  std::vector<double> mirrored_;
  std::vector<double> values_;
  MergedBlock merged_;
};

}  // namespace

MergedBlock MergeBlock(const ArcBlock& block, bool undirected, RepeatedArcs repeated_arcs,
                       const std::optional<ProbabilityRule>& rule) {
  return BlockMerger(block, undirected, repeated_arcs, rule).Merge();
}

}  // namespace fairseed
