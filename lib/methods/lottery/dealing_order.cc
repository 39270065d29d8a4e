#include "lib/methods/lottery/dealing_order.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace fairseed {
namespace {

// A row's overlaps are mostly among the few nodes that serve it most.
constexpr std::size_t kLinkedInRow = 4;
// A row with no weight counts with this share of an even one: it may have some tomorrow.
constexpr double kIdleRowShare = 0.1;

struct Link {
  Node a;
  Node b;
  double strength;
};

// Those of the rows from `first` up to `end`, with repeats.
std::vector<Link> LinksOfRows(const LinearRows& rows, const Saddle& at, std::size_t first,
                              std::size_t end) {
  std::vector<Link> links;
  std::vector<std::pair<double, Node>> served;
  for (std::size_t row = first; row < end; ++row) {
    served.clear();
    for (const auto [node, slope] : rows.slopes[row]) {
      const double chance = at.chances[node];
      if (chance > 0 && chance < 1) served.emplace_back(slope * std::min(chance, 1 - chance), node);
    }
    const std::size_t count = std::min(served.size(), kLinkedInRow);
    std::ranges::partial_sort(served, served.begin() + static_cast<std::ptrdiff_t>(count),
                              std::greater());
    const double weight = at.weights[row] + kIdleRowShare / static_cast<double>(rows.slopes.size());
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const auto [a, b] = std::minmax(served[i].second, served[j].second);
        links.push_back({a, b, weight * served[i].first * served[j].first});
      }
    }
  }
  return links;
}

// The strongest first.
std::vector<Link> FindLinks(const LinearRows& rows, const Saddle& at, Run& run) {
  const Slices tasks = rows.Tasks();
  std::vector<std::vector<Link>> parts(tasks.size());
  run.ForEach(tasks.size(), [&](std::size_t task) {
    parts[task] = LinksOfRows(rows, at, tasks.begin(task), tasks.end(task));
  });
  std::vector<Link> links;
  for (const std::vector<Link>& part : parts) links.insert(links.end(), part.begin(), part.end());
  std::ranges::stable_sort(links, {}, [](const Link& link) { return std::pair(link.a, link.b); });
  std::vector<Link> merged;
  for (const Link& link : links) {
    if (merged.empty() || merged.back().a != link.a || merged.back().b != link.b)
      merged.push_back({link.a, link.b, 0});
    merged.back().strength += link.strength;
  }
  std::ranges::stable_sort(merged, std::greater(), &Link::strength);
  return merged;
}

// Runs of nodes that are joined end to end. A run's first node stands for it.
class Runs {
 public:
  explicit Runs(const std::vector<double>& chances)
      : masses_(chances), firsts_(chances.size()), nexts_(chances.size(), kNone) {
    std::iota(firsts_.begin(), firsts_.end(), 0);
    lasts_ = firsts_;
  }

  void Join(const Link& link, double most_mass) {
    const Node a = First(link.a);
    const Node b = First(link.b);
    if (a == b || masses_[a] + masses_[b] > most_mass) return;
    nexts_[lasts_[a]] = b;
    lasts_[a] = lasts_[b];
    masses_[a] += masses_[b];
    firsts_[b] = a;
  }

  std::vector<Node> Order() const {
    std::vector<Node> order;
    for (Node first = 0; first < firsts_.size(); ++first) {
      if (firsts_[first] != first || masses_[first] == 0) continue;
      for (Node node = first; node != kNone; node = nexts_[node]) order.push_back(node);
    }
    return order;
  }

 private:
  static constexpr Node kNone = ~Node{0};

  Node First(Node node) {
    while (firsts_[node] != node) node = firsts_[node] = firsts_[firsts_[node]];
    return node;
  }

  std::vector<double> masses_;
  std::vector<Node> firsts_;
  std::vector<Node> lasts_;
  std::vector<Node> nexts_;
};

}  // namespace

std::vector<Node> DealingOrder(const LinearRows& rows, const Saddle& at, Run& run) {
  const std::vector<Link> links = FindLinks(rows, at, run);
  const double seeds = std::accumulate(at.chances.begin(), at.chances.end(), 0.0);
  Runs runs(at.chances);
  // Small runs first, or one long run would take in nodes far from their partners.
  for (double most_mass = 1; most_mass < 4 * seeds; most_mass *= 2) {
    for (const Link& link : links) runs.Join(link, most_mass);
  }
  return runs.Order();
}

}  // namespace fairseed
