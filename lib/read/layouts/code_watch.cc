#include "lib/read/layouts/code_watch.h"

#include <string>
#include <vector>

#include "absl/strings/str_join.h"
#include "lib/read/tables/answers.h"
#include "lib/read/text/cells.h"

namespace fairseed {
namespace {

constexpr double kStructuralZero = 10;
constexpr double kStructuralOne = 11;
// More distinct values than this are counts or weights, among which no code stands out.
constexpr std::size_t kMostScalePoints = 14;
constexpr double kWidestStep = 2;
// Beside zeros and ones, so few other values stand out whatever they are.
constexpr std::size_t kMostCodes = 2;

}  // namespace

bool MayBeCode(double value) {
  return IsUsualCode(value) || value == kStructuralZero || value == kStructuralOne;
}

void CodeWatch::Add(std::string_view cell) {
  if (counts_.size() <= kMostScalePoints) ++counts_[ParseNumber(cell).value_or(1)];
}

void CodeWatch::AddAll(const CodeWatch& other) {
  if (counts_.size() > kMostScalePoints) return;
  for (const auto& [value, count] : other.counts_) counts_[value] += count;
}

void CodeWatch::Warn(const Text& text) const {
  if (counts_.empty() || counts_.size() > kMostScalePoints) return;
  const bool has_few = counts_.begin()->first == 1 && counts_.size() <= 1 + kMostCodes;
  std::vector<std::string> codes;
  std::size_t count = 0;
  double below = 0;
  for (const auto& [value, cell_count] : counts_) {
    const bool is_code = MayBeCode(value) || (has_few && (below == 1 || !codes.empty()));
    const bool follows_gap = below > 0 && value > below + kWidestStep;
    below = value;
    if (!is_code && !codes.empty()) return;
    if (codes.empty() && !(follows_gap && is_code)) continue;
    codes.push_back(NumberText(value));
    count += cell_count;
  }
  if (codes.empty()) return;
  text.remarks.warnings.push_back(absl::StrCat(
      text.name, ": read as ties ", Counted(count, "cell"), " unlike the rest, with ",
      QuotedList(codes), "; if those are codes for no answer or no possible tie, pass --missing ",
      absl::StrJoin(codes, ",")));
}

}  // namespace fairseed
