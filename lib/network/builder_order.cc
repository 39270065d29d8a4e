// Checks labels and finds their canonical order.
#include <algorithm>
#include <cstdint>
#include <string_view>
#include <utility>

#include "lib/base/buckets.h"
#include "lib/base/errors.h"
#include "lib/base/pages.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/network/builder_steps.h"
#include "lib/network/limits.h"

namespace fairseed {
namespace {

// With this many, buckets seldom differ in size by more than half.
constexpr std::size_t kSamplesInBucket = 16;

bool IsText(std::string_view label) {
  return std::ranges::all_of(label, IsVisibleAscii) ||
         (ValidUtf8Length(label) == label.size() && label.find('\0') == std::string_view::npos);
}

absl::Status CheckEachLabel(const std::vector<std::string>& labels, const char* kind,
                            Workers& workers) {
  const std::size_t first = FindFirst(workers, labels.size(), [&](std::size_t i) {
    return labels[i].empty() || labels[i].size() > kMaxLabelBytes || !IsText(labels[i]);
  });
  if (first == labels.size()) return absl::OkStatus();
  const std::string& label = labels[first];
  if (label.empty()) return Invalid("the ", kind, " at index ", first, " is empty");
  if (label.size() > kMaxLabelBytes) {
    return PastLimit("the ", kind, " ", Quoted(label), " is longer than the limit of ",
                     kMaxLabelBytes, " bytes");
  }
  return Invalid("the ", kind, " ", Quoted(label), " is not UTF-8 text");
}

// Agrees with LabelBefore wherever two keys differ, and is far cheaper to compare.
std::uint64_t SortKey(std::string_view label) {
  if (std::ranges::all_of(label, IsDigit)) {
    if (label.size() > 18) return std::uint64_t{1} << 62;
    std::uint64_t key = 1;  // A leading 1 puts shorter labels first.
    for (const char digit : label) key = key * 10 + static_cast<std::uint64_t>(digit - '0');
    return key;
  }
  std::uint64_t key = 0x80;
  for (std::size_t i = 0; i < 7; ++i) {
    key = key << 8 | (i < label.size() ? static_cast<unsigned char>(label[i]) : 0U);
  }
  return key;
}

// A sample sort: some labels divide the rest into buckets, and each bucket is sorted by one task.
class LabelSorter {
 public:
  LabelSorter(const std::vector<std::string>& labels, const char* kind, Workers& workers)
      : labels_(labels), kind_(kind), workers_(workers), slices_(labels.size()) {}

  absl::Status Sort(std::vector<Node>& order) {
    ChooseDividers();
    std::vector<std::uint16_t> bucket_of(labels_.size());
    Buckets buckets(slices_, dividers_.size() + 1);
    FAIRSEED_RETURN_IF_ERROR(buckets.Count(workers_, [&](std::size_t i, const auto& place) {
      const auto above = std::ranges::upper_bound(dividers_, WithKey(i), Order{labels_});
      place(bucket_of[i] = static_cast<std::uint16_t>(above - dividers_.begin()));
    }));
    FAIRSEED_RETURN_IF_ERROR(buckets.Deal(workers_, [&](std::size_t i, const auto& place) {
      order[place(bucket_of[i])] = static_cast<Node>(i);
    }));
    return TryEach(workers_, buckets.size(), [&](std::size_t bucket) {
      return SortBucket({order.data() + buckets.begin(bucket), order.data() + buckets.end(bucket)});
    });
  }

 private:
  using Keyed = std::pair<std::uint64_t, Node>;

  struct Order {
    const std::vector<std::string>& labels;

    bool operator()(const Keyed& a, const Keyed& b) const {
      if (a.first != b.first) return a.first < b.first;
      return LabelBefore(labels[a.second], labels[b.second]);
    }
  };

  Keyed WithKey(std::size_t i) const { return {SortKey(labels_[i]), static_cast<Node>(i)}; }

  void ChooseDividers() {
    if (slices_.size() == 1) return;
    std::vector<Keyed> sample(slices_.size() * kSamplesInBucket);
    for (std::size_t i = 0; i < sample.size(); ++i) {
      sample[i] = WithKey(i * labels_.size() / sample.size());
    }
    std::ranges::sort(sample, Order{labels_});
    for (std::size_t i = kSamplesInBucket; i < sample.size(); i += kSamplesInBucket) {
      dividers_.push_back(sample[i]);
    }
  }

  absl::Status SortBucket(std::span<Node> nodes) const {
    std::vector<Keyed> keyed(nodes.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) keyed[i] = WithKey(nodes[i]);
    const Order before{labels_};
    std::ranges::sort(keyed, before);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      nodes[i] = keyed[i].second;
      if (i > 0 && !before(keyed[i - 1], keyed[i])) {
        return Invalid("the ", kind_, " ", Quoted(labels_[nodes[i]]), " is given twice");
      }
    }
    return absl::OkStatus();
  }

  const std::vector<std::string>& labels_;
  const char* kind_;
  Workers& workers_;
  Slices slices_;
  std::vector<Keyed> dividers_;
};

}  // namespace

absl::StatusOr<std::vector<Node>> CanonicalOrder(const std::vector<std::string>& labels,
                                                 const char* kind, Workers& workers) {
  FAIRSEED_RETURN_IF_ERROR(CheckEachLabel(labels, kind, workers));
  std::vector<Node> order;
  GrowTo(order, labels.size(), workers);
  const bool ascend = AllPass(workers, labels.size(), [&](std::size_t i) {
    order[i] = static_cast<Node>(i);
    return i == 0 || LabelBefore(labels[i - 1], labels[i]);
  });
  if (!ascend) FAIRSEED_RETURN_IF_ERROR(LabelSorter(labels, kind, workers).Sort(order));
  return order;
}

}  // namespace fairseed
