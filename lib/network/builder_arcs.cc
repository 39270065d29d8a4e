// Sorts arcs, drops self-loops, merges repeats and gives each arc its probability.
#include <algorithm>
#include <atomic>
#include <cstdint>
#include <numeric>
#include <optional>
#include <span>
#include <utility>

#include "lib/base/buckets.h"
#include "lib/base/errors.h"
#include "lib/base/pages.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/network/arc_block.h"
#include "lib/network/builder_steps.h"
#include "lib/network/probability_rule.h"

namespace fairseed {
namespace {

// Dealing arcs into more blocks than this outgrows the cache. Into fewer, the block that holds the
// hubs takes too long.
constexpr std::size_t kMostBlocks = 1024;
constexpr int kMostBlockBits = 16;  // Of a target's number within its block.

// Arcs are dealt into blocks of targets, in the lists where they will stay, and each block is then
// sorted by one task. Every list is released as soon as it can be: this is the peak of memory.
class ArcBuilder {
 public:
  ArcBuilder(Draft& draft, std::optional<ProbabilityRule> rule)
      : draft_(draft),
        workers_(draft.workers),
        input_(draft.input),
        graph_(draft.network.graph),
        rule_(rule),
        slices_(input_.sources.size()) {}

  absl::Status Build() {
    GrowTo(graph_.sources.starts, draft_.network.labels.size() + 1, workers_);
    if (!draft_.keeps_order) {
      FAIRSEED_RETURN_IF_ERROR(Sweep(workers_, slices_, [&](std::size_t arc) {
        input_.sources[arc] = draft_.rank[input_.sources[arc]];
        input_.targets[arc] = draft_.rank[input_.targets[arc]];
      }));
    }
    FAIRSEED_RETURN_IF_ERROR(AreInOrder() ? Adopt() : Sort());
    ReportDropped();
    if (graph_.probabilities.size() == graph_.arc_count()) return absl::OkStatus();
    GrowTo(graph_.probabilities, graph_.arc_count(), workers_);
    return rule_ ? rule_->Apply(graph_.sources, graph_.probabilities, workers_) : absl::OkStatus();
  }

 private:
  // As they are in a saved problem.
  bool AreInOrder() const {
    const std::vector<Node>& sources = input_.sources;
    const std::vector<Node>& targets = input_.targets;
    const auto key = [&](std::size_t arc) {
      return std::uint64_t{targets[arc]} << 32 | sources[arc];
    };
    // A dropped arc has two equal ends too.
    return !input_.undirected && AllPass(workers_, sources.size(), [&](std::size_t arc) {
      return sources[arc] != targets[arc] && (arc == 0 || key(arc - 1) < key(arc));
    });
  }

  absl::Status Adopt() {
    const std::vector<Node>& targets = input_.targets;
    std::vector<std::size_t>& starts = graph_.sources.starts;
    FAIRSEED_RETURN_IF_ERROR(Sweep(workers_, Slices(targets.size() + 1), [&](std::size_t arc) {
      const Node last = arc < targets.size() ? targets[arc] : graph_.node_count();
      for (Node node = arc == 0 ? 0 : targets[arc - 1] + 1; node <= last; ++node) {
        starts[node] = arc;
      }
    }));
    Release(input_.targets);
    graph_.sources.items = std::move(input_.sources);
    std::vector<double>& values = graph_.probabilities = std::move(input_.probabilities);
    // Makes -0 into 0.
    return Sweep(workers_, Slices(values.size()), [&](std::size_t arc) { values[arc] += 0.0; });
  }

  // Calls `visit(target, source key)` for the listed arc and for its mirror image.
  void ForCopies(std::size_t arc, const auto& visit) const {
    const Node source = input_.sources[arc];
    const Node target = input_.targets[arc];
    if (source == target) return;
    visit(target, SourceKey(source, false));
    if (input_.undirected) visit(source, SourceKey(target, true));
  }

  absl::Status Sort() {
    FAIRSEED_RETURN_IF_ERROR(CountLoops());
    const std::size_t last_node = graph_.node_count() - 1;
    const std::size_t most_blocks = slices_.size() == 1 ? 1 : kMostBlocks;
    while (block_bits_ < kMostBlockBits && last_node >> block_bits_ >= most_blocks) ++block_bits_;
    Buckets blocks(slices_, (last_node >> block_bits_) + 1);
    FAIRSEED_RETURN_IF_ERROR(blocks.Count(workers_, [&](std::size_t arc, const auto& place) {
      ForCopies(arc, [&](Node target, Node) { place(target >> block_bits_); });
    }));
    FAIRSEED_RETURN_IF_ERROR(DealProbabilities(blocks));
    FAIRSEED_ASSIGN_OR_RETURN(const std::vector<MergedBlock> merged, MergeBlocks(blocks));
    for (const MergedBlock& block : merged) {
      if (block.refused) return RefuseRepeat(*block.refused);
      if (repeat_count_ == 0 && block.repeat_count > 0) {
        first_repeat_ = ArcName(block.first_repeat_source, block.first_repeat_target);
      }
      repeat_count_ += block.repeat_count;
    }
    Release(input_.sources);
    Release(input_.targets);
    return JoinBlocks(blocks, merged);
  }

  absl::Status CountLoops() {
    std::vector<Node> firsts(slices_.size(), kDroppedNode);
    std::atomic<std::size_t> total = 0;
    FAIRSEED_RETURN_IF_ERROR(TryEach(workers_, slices_.size(), [&](std::size_t slice) {
      std::size_t count = 0;
      for (std::size_t arc = slices_.begin(slice), end = slices_.end(slice); arc < end; ++arc) {
        const Node source = input_.sources[arc];
        if (source != input_.targets[arc] || source == kDroppedNode) continue;
        ++count;
        firsts[slice] = std::min(firsts[slice], source);
      }
      total += count;
      return absl::OkStatus();
    }));
    loop_count_ = total;
    first_loop_ = std::ranges::min(firsts);
    return absl::OkStatus();
  }

  // A rule is applied after merging, unless every copy counts.
  absl::Status DealProbabilities(const Buckets& blocks) {
    const bool are_given = !input_.probabilities.empty();
    if (are_given || input_.diffusion.repeated_arcs == RepeatedArcs::kCombine) {
      GrowTo(graph_.probabilities, blocks.entry_count(), workers_);
    }
    if (!are_given) return absl::OkStatus();
    FAIRSEED_RETURN_IF_ERROR(blocks.Deal(workers_, [&](std::size_t arc, const auto& place) {
      ForCopies(arc, [&](Node target, Node) {
        graph_.probabilities[place(target >> block_bits_)] = input_.probabilities[arc];
      });
    }));
    Release(input_.probabilities);
    return absl::OkStatus();
  }

  std::span<std::size_t> RowEnds(std::size_t block) {
    const auto rest = std::span(graph_.sources.starts).subspan((block << block_bits_) + 1);
    return rest.first(std::min(rest.size(), std::size_t{1} << block_bits_));
  }

  absl::StatusOr<std::vector<MergedBlock>> MergeBlocks(const Buckets& blocks) {
    std::vector<Node>& sources = graph_.sources.items;
    std::vector<std::uint16_t> targets;
    GrowTo(sources, blocks.entry_count(), workers_);
    GrowTo(targets, blocks.entry_count(), workers_);
    const Node within_block = (Node{1} << block_bits_) - 1;
    FAIRSEED_RETURN_IF_ERROR(blocks.Deal(workers_, [&](std::size_t arc, const auto& place) {
      ForCopies(arc, [&](Node target, Node source_key) {
        const std::size_t position = place(target >> block_bits_);
        sources[position] = source_key;
        targets[position] = static_cast<std::uint16_t>(target & within_block);
      });
    }));
    std::vector<MergedBlock> merged(blocks.size());
    const auto merge = [&](std::size_t block) {
      const auto part = [&](auto& list) {
        const std::span all(list);
        const std::size_t begin = blocks.begin(block);
        return all.empty() ? all : all.subspan(begin, blocks.end(block) - begin);
      };
      merged[block] = MergeBlock({static_cast<Node>(block << block_bits_), part(targets),
                                  part(sources), part(graph_.probabilities), RowEnds(block)},
                                 input_.undirected, input_.diffusion.repeated_arcs, rule_);
    };
    FAIRSEED_RETURN_IF_ERROR(Sweep(workers_, BlockSlices(blocks), merge));
    return merged;
  }

  // Closes the gaps that merging left between the blocks.
  absl::Status JoinBlocks(const Buckets& blocks, const std::vector<MergedBlock>& merged) {
    std::vector<std::size_t> starts = {0};
    for (const MergedBlock& block : merged) starts.push_back(starts.back() + block.arc_count);
    const auto close_gaps = [&]<typename T>(std::vector<T>& list) {
      if (list.size() <= starts.back()) return absl::OkStatus();
      const std::vector<T> spaced = std::exchange(list, {});
      GrowTo(list, starts.back(), workers_);
      return Sweep(workers_, BlockSlices(blocks), [&](std::size_t block) {
        std::copy_n(spaced.data() + blocks.begin(block), merged[block].arc_count,
                    list.data() + starts[block]);
      });
    };
    FAIRSEED_RETURN_IF_ERROR(close_gaps(graph_.sources.items));
    FAIRSEED_RETURN_IF_ERROR(close_gaps(graph_.probabilities));
    return Sweep(workers_, BlockSlices(blocks), [&](std::size_t block) {
      for (std::size_t& end : RowEnds(block)) end += starts[block];
    });
  }

  static Slices BlockSlices(const Buckets& blocks) { return {blocks.size(), blocks.entry_count()}; }

  absl::Status RefuseRepeat(const RefusedRepeat& repeat) const {
    std::vector<std::pair<Node, std::size_t>> copies;  // Source keys and positions.
    for (std::size_t arc = 0; arc < input_.sources.size(); ++arc) {
      ForCopies(arc, [&](Node target, Node key) {
        const bool is_copy =
            key == SourceKey(repeat.source, false) || key == SourceKey(repeat.source, true);
        if (is_copy && target == repeat.target) copies.emplace_back(key, arc);
      });
    }
    std::ranges::sort(copies);
    std::pair first(copies[0].second, repeat.first_value);
    std::pair second(copies[repeat.other_copy].second, repeat.other_value);
    if (second < first) std::swap(first, second);
    const std::string start =
        absl::StrCat(LocateArc(input_, second.first), ": ", ArcName(repeat.source, repeat.target),
                     " was already given (", LocateArc(input_, first.first), ")");
    if (first.second == second.second) {
      return Invalid(start, ", and --repeated-arcs refuse allows no repeats");
    }
    return Invalid(start, " with probability ", NumberText(first.second), ", not ",
                   NumberText(second.second), "; choose --repeated-arcs max, mean or combine",
                   copies[0].first != copies[repeat.other_copy].first
                       ? ", or --directed to give each direction its own value"
                       : "");
  }

  std::string ArcName(Node source, Node target) const {
    const std::string from = Quoted(draft_.network.labels[source]);
    const std::string to = Quoted(draft_.network.labels[target]);
    return input_.undirected ? absl::StrCat("the tie between ", from, " and ", to)
                             : absl::StrCat("the arc from ", from, " to ", to);
  }

  const char* RepeatTreatment() const {
    switch (input_.diffusion.repeated_arcs) {
      case RepeatedArcs::kMax:
        return "each keeps its largest probability";
      case RepeatedArcs::kMean:
        return "each keeps its mean probability";
      case RepeatedArcs::kCombine:
        return "every copy is an attempt of its own";
      default:
        return "each counts once (--repeated-arcs combine makes every copy an attempt of its own)";
    }
  }

  void ReportDropped() {
    if (loop_count_ > 0) {
      draft_.remarks.left_out.push_back(Counted(loop_count_, "tie") + " of a person to themselves");
      draft_.remarks.warnings.push_back(
          absl::StrCat("dropped ", Counted(loop_count_, "self-loop"), ", such as at ",
                       Quoted(draft_.network.labels[first_loop_]), "; the nodes are kept"));
    }
    if (repeat_count_ > 0) {
      draft_.remarks.left_out.push_back(Counted(repeat_count_, "repeat") +
                                        " of a tie, merged with its first listing");
      draft_.remarks.warnings.push_back(
          absl::StrCat("merged ", Counted(repeat_count_, "repeated arc"), ", such as ",
                       first_repeat_, "; ", RepeatTreatment()));
    }
  }

  Draft& draft_;
  Workers& workers_;
  NetworkInput& input_;
  Graph& graph_;
  std::optional<ProbabilityRule> rule_;
  Slices slices_;
  int block_bits_ = 0;
  std::size_t loop_count_ = 0;
  Node first_loop_ = kDroppedNode;
  std::size_t repeat_count_ = 0;
  std::string first_repeat_;
};

// Weights written with six digits can sum to this much more than 1.
constexpr double kRoundingSlack = 1e-5;

absl::Status LimitThresholdWeights(Draft& draft) {
  Graph& graph = draft.network.graph;
  std::atomic<std::size_t> scaled_count = 0;
  const Slices slices(graph.node_count(), graph.arc_count());
  FAIRSEED_RETURN_IF_ERROR(TryEach(draft.workers, slices.size(), [&](std::size_t slice) {
    std::size_t count = 0;
    for (std::size_t node = slices.begin(slice), end = slices.end(slice); node < end; ++node) {
      const auto weights = std::span(graph.probabilities)
                               .subspan(graph.sources.starts[node], graph.sources[node].size());
      const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
      if (sum <= 1 + kSumSlack) continue;
      if (sum > 1 + kRoundingSlack && !draft.input.diffusion.normalize_weights) {
        return Invalid("the weights into ", Quoted(draft.network.labels[node]), " sum to ", sum,
                       ", but linear threshold allows at most 1; scale them down with "
                       "--normalize-weights, or use --probability weighted-cascade");
      }
      for (double& weight : weights) weight /= sum;
      ++count;
    }
    scaled_count += count;
    return absl::OkStatus();
  }));
  if (scaled_count > 0) {
    draft.remarks.notes.push_back(absl::StrCat("scaled down the weights into ",
                                               Counted(scaled_count, "node"), " to sum to 1"));
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status BuildArcs(Draft& draft) {
  const NetworkInput& input = draft.input;
  std::optional<ProbabilityRule> rule;
  if (!input.diffusion.probability.empty()) {
    FAIRSEED_ASSIGN_OR_RETURN(rule, ProbabilityRule::Parse(input.diffusion.probability,
                                                           input.diffusion.probability_rng_seed));
    draft.remarks.notes.push_back("probabilities: " + rule->Description());
  }
  FAIRSEED_RETURN_IF_ERROR(ArcBuilder(draft, rule).Build());
  if (draft.network.model != Model::kLinearThreshold) return absl::OkStatus();
  return LimitThresholdWeights(draft);
}

}  // namespace fairseed
