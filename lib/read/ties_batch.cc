// Ties that one task reads ahead of their turn.
#include "lib/base/pages.h"
#include "lib/network/probability_rule.h"
#include "lib/read/ties.h"

namespace fairseed {

void TieBatch::Reset() {
  sources.clear();
  targets.clear();
  probabilities.clear();
  directions.clear();
  lines = {};
  labels.Clear();
}

bool Ties::Gather(std::string_view source, std::string_view target, std::string_view value,
                  Direction direction, std::size_t line, TieBatch& batch) const {
  if (trust_ != Trust::kNone) {
    // Rows often repeat the value above, and comparing costs less than parsing.
    const bool repeats = !batch.probabilities.empty() && value == batch.last_value;
    const double number = repeats ? batch.probabilities.back() : NumberIn(value);
    if (!IsProbability(number)) return false;
    if (!repeats) batch.last_value = value;
    batch.probabilities.push_back(number);
  }
  batch.sources.push_back(nodes_.DeferLater(source, batch.labels));
  batch.targets.push_back(nodes_.DeferLater(target, batch.labels));
  batch.directions.push_back(direction);
  batch.lines.Add(line);
  return true;
}

void Ties::LookUp(TieBatch& batch) const {
  nodes_.LookUp({batch.sources, batch.targets}, batch.labels);
}

void Ties::Expect(std::size_t count) {
  MakeRoom(input_.sources, count, text_.workers);
  MakeRoom(input_.targets, count, text_.workers);
  MakeRoom(directions_, count, text_.workers);
  if (trust_ != Trust::kNone) MakeRoom(input_.probabilities, count, text_.workers);
}

void Ties::Take(TieBatch& batch, std::size_t first_line) {
  nodes_.Settle(batch.labels);
  const auto append = [](auto& all, const auto& more) {
    all.insert(all.end(), more.begin(), more.end());
  };
  append(input_.sources, batch.sources);
  append(input_.targets, batch.targets);
  append(input_.probabilities, batch.probabilities);
  append(directions_, batch.directions);
  lines_.Append(batch.lines, first_line);
}

}  // namespace fairseed
