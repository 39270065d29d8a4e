#include "bindings/cli/summary.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <unordered_map>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "bindings/cli/files.h"
#include "bindings/cli/text.h"

namespace fairseed::cli {
namespace {

using absl::StrAppend;
using absl::StrCat;

constexpr int kListedRows = 10;

// The positions of the least keys, least first. Sorting all would be slow with a group a person.
template <typename Key>
std::vector<int> RowsToList(int count, Key key) {
  std::vector<std::pair<double, int>> least;
  double bar = HUGE_VAL;
  for (int i = 0; i < count; ++i) {
    const double value = key(i);
    if (i >= kListedRows && value >= bar) continue;
    least.emplace(std::ranges::upper_bound(least, std::pair(value, i)), value, i);
    if (i >= kListedRows) least.pop_back();
    bar = least.back().first;
  }
  std::vector<int> positions(least.size());
  std::ranges::transform(least, positions.begin(), &std::pair<double, int>::second);
  return positions;
}

std::string ShareRange(const v1::Estimate& estimate) {
  if (estimate.lower() == estimate.upper()) return Percent(estimate.value());
  return StrCat(Percent(estimate.value()), " (", Percent(estimate.lower(), Round::kDown), " to ",
                Percent(estimate.upper(), Round::kUp), ")");
}

std::string People(double count, Round round = Round::kNearest) {
  return Decimal(count, count < 1000 ? 1 : 0, round);
}

std::string PeopleRange(const v1::Estimate& estimate) {
  if (estimate.lower() == estimate.upper()) return People(estimate.value());
  return StrCat(People(estimate.value()), " (", People(estimate.lower(), Round::kDown), " to ",
                People(estimate.upper(), Round::kUp), ")");
}

std::string Confidence(double confidence) {
  std::string digits = Decimal(100 * confidence, 6, Round::kDown);
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.ends_with('.')) digits.pop_back();
  return digits + "% confidence";
}

std::string MethodWord(v1::Method method) {
  if (!v1::Method_IsValid(method)) return StrCat("number ", method);
  return FlagWord(v1::Method_Name(method), sizeof "METHOD_" - 1);
}

std::string ModelWords(v1::Model model) {
  if (model == v1::MODEL_LINEAR_THRESHOLD) return "linear threshold";
  return model == v1::MODEL_TRIGGERING ? "triggering" : "independent cascade";
}

// Empty for a run that reached its end.
std::string CutShortBy(v1::Termination termination) {
  switch (termination) {
    case v1::TERMINATION_TIME_LIMIT:
      return "the time limit";
    case v1::TERMINATION_WORK_LIMIT:
      return "the work limit";
    case v1::TERMINATION_MEMORY_LIMIT:
      return "the memory limit";
    case v1::TERMINATION_CANCELLED:
      return "an interrupt";
    default:
      return "";
  }
}

std::string AndMore(int total, const std::string& where) {
  if (total <= kListedRows) return "";
  return StrCat("  and ", Decimal(total - kListedRows, 0), " more; ", where, "\n");
}

std::string LabelList(const google::protobuf::RepeatedPtrField<std::string>& labels) {
  return absl::StrJoin(labels, ", ",
                       [](std::string* out, const std::string& label) { *out += ListItem(label); });
}

bool IsFixedSet(const v1::Strategy& strategy) { return strategy.lottery().sets_size() == 1; }

std::string PlanInWords(const v1::Strategy& strategy) {
  if (strategy.has_independent()) {
    double expected = 0;
    for (const auto& node : strategy.independent().nodes()) expected += node.probability();
    return StrCat("A coin for each of ",
                  Counted(strategy.independent().nodes_size(), "person", "people"), ", giving ",
                  Decimal(expected, 1), " seeds on average");
  }
  const auto& sets = strategy.lottery().sets();
  const auto [least, most] = std::ranges::minmax_element(sets, {}, &v1::SeedSet::seeds_size);
  const std::string size =
      (least->seeds_size() < most->seeds_size() ? StrCat(least->seeds_size(), " to ") : "") +
      Counted(most->seeds_size(), "seed", "seeds");
  if (IsFixedSet(strategy)) return "One fixed set of " + size;
  return StrCat("A lottery over ", Counted(sets.size(), "set", "sets"), " of ", size);
}

// `baseline` may be null.
std::string Figures(const v1::Evaluation& evaluation, const v1::Evaluation* baseline) {
  std::vector<Row> rows;
  if (baseline) rows.push_back({"", "this plan", "for reach alone"});
  const auto add = [&](const std::string& name, auto figure, auto format) {
    rows.push_back({name, format((evaluation.*figure)())});
    if (baseline) rows.back().push_back(format((baseline->*figure)()));
  };
  if (evaluation.outcomes_size() == 1) {
    add("Worst-off group", &v1::Evaluation::ex_ante, ShareRange);
  } else {
    add("Worst-off group, ex ante", &v1::Evaluation::ex_ante, ShareRange);
    add("Worst-off group, ex post", &v1::Evaluation::ex_post, ShareRange);
  }
  add("People reached", &v1::Evaluation::spread, PeopleRange);
  return Table(rows, "lll");
}

std::string Promise(const v1::Solution& solution) {
  const v1::Certificate& certificate = solution.certificate();
  const double lower = certificate.lower_bound();
  const double upper = certificate.optimum_upper_bound();
  std::string text = StrCat("With ", Confidence(certificate.confidence()), ", ");
  if (certificate.objective() == v1::OBJECTIVE_SPREAD) {
    StrAppend(&text, "this plan reaches at least ", People(lower, Round::kDown),
              " people on average, and no plan reaches more than ", People(upper, Round::kUp));
  } else {
    const bool targets = certificate.objective() == v1::OBJECTIVE_TARGET_RATIO;
    StrAppend(&text, "every group can expect at least ", Percent(lower, Round::kDown),
              targets ? " of its target" : " of its members to be reached",
              ", and no plan can give every group more than ", Percent(upper, Round::kUp));
  }
  StrAppend(&text, ". So this plan achieves at least ", Percent(certificate.ratio(), Round::kDown),
            " of the best possible.");
  if (!IsFixedSet(solution.strategy())) {
    StrAppend(&text, " That holds before the draw (ex ante). The set that is drawn leaves its own",
              " worst-off group with ", Percent(solution.evaluation().ex_post().value()),
              " on average (ex post).");
  }
  return Paragraph(text + " All figures take the ties and their probabilities as given.");
}

std::string WorstOffGroups(const v1::Evaluation& evaluation, const v1::Evaluation* baseline) {
  const auto& groups = evaluation.groups();
  const bool targets = std::ranges::any_of(groups, [](auto& group) { return group.target() > 0; });
  if (baseline && baseline->groups_size() != groups.size()) baseline = nullptr;
  const auto standing = [&](int i) {
    if (!targets) return groups[i].coverage().value();
    return groups[i].target() > 0 ? groups[i].coverage().value() / groups[i].target() : HUGE_VAL;
  };
  std::vector<Row> rows = {{"group", "people", "expected share reached"}};
  if (targets) rows[0].push_back("target");
  if (baseline) rows[0].push_back("for reach alone");
  for (const int i : RowsToList(groups.size(), standing)) {
    rows.push_back({Printable(groups[i].name()), Decimal(groups[i].size(), 0),
                    ShareRange(groups[i].coverage())});
    if (targets) rows.back().push_back(Percent(groups[i].target()));
    if (baseline) rows.back().push_back(Percent(baseline->groups(i).coverage().value()));
  }
  return "Worst-off groups\n" + Table(rows, "lrlrr") + AndMore(groups.size(), "--json has all");
}

std::string LikeliestSeeds(const v1::Strategy& strategy) {
  if (IsFixedSet(strategy)) {
    return "Seeds\n" + Paragraph(LabelList(strategy.lottery().sets(0).seeds()));
  }
  std::unordered_map<std::string_view, double> chances;
  for (const auto& node : strategy.independent().nodes()) chances[node.node()] = node.probability();
  for (const v1::SeedSet& set : strategy.lottery().sets()) {
    for (const std::string& seed : set.seeds()) chances[seed] += set.probability();
  }
  std::vector<std::pair<std::string_view, double>> people(chances.begin(), chances.end());
  std::ranges::sort(people);  // Equal chances are listed by label.
  const int count = static_cast<int>(people.size());
  std::vector<Row> rows = {{"person", "chance"}};
  for (const int i : RowsToList(count, [&](int i) { return -people[i].second; })) {
    rows.push_back({Printable(std::string(people[i].first)), Percent(people[i].second)});
  }
  return "Likeliest seeds\n" + Table(rows, "lr") + AndMore(count, "the report has all");
}

std::string PriceOfFairness(double price) { return price > 0 ? Decimal(price, 2) : "-"; }

constexpr char kColumnsExplained[] =
    "Ex ante and ex post are the worst-off group's expected share reached, before and after the "
    "draw. Price is the spread of the plan for reach alone over this one's. --json has the "
    "intervals.";

}  // namespace

std::string WhatWasRead(const v1::Inspection& inspection) {
  std::string text =
      "Network\n" + Paragraph(StrCat(Counted(inspection.node_count(), "person", "people"), ", ",
                                     Counted(inspection.arc_count(), "one-way tie", "one-way ties"),
                                     " and ", Counted(inspection.group_count(), "group", "groups"),
                                     ", under the ", ModelWords(inspection.model()), " model."));
  for (const std::string& note : inspection.notes()) text += Paragraph(Printable(note));
  return text;
}

std::string Summary(const v1::Inspection& inspection) {
  std::vector<Row> facts = {{"People without ties", Decimal(inspection.isolated_node_count(), 0)},
                            {"People in no group", Decimal(inspection.ungrouped_node_count(), 0)},
                            {"Fingerprint", Printable(inspection.fingerprint())}};
  if (inspection.arc_count() > 0) {
    facts.insert(facts.begin(), {"Probabilities", StrCat(inspection.min_probability(), " to ",
                                                         inspection.max_probability(), ", mean ",
                                                         inspection.mean_probability())});
  }
  const auto& groups = inspection.groups();
  std::vector<Row> rows = {{"group", "people"}};
  for (const int i : RowsToList(groups.size(), [&](int i) { return groups[i].size(); })) {
    rows.push_back({Printable(groups[i].name()), Decimal(groups[i].size(), 0)});
  }
  return StrCat(WhatWasRead(inspection), "\n", Table(facts, "ll"), "\nGroups, smallest first\n",
                Table(rows, "lr"), AndMore(inspection.groups_size(), "--json has all"));
}

std::string Summary(const v1::Solution& solution) {
  const v1::Evaluation* baseline =
      solution.has_baseline() ? &solution.baseline().evaluation() : nullptr;
  return StrCat(
      "Plan\n",
      Paragraph(StrCat(
          PlanInWords(solution.strategy()), " (method ", MethodWord(solution.method()), ").",
          baseline ? " Beside it is plain influence maximization, which plans for reach alone."
                   : "")),
      "\n", Figures(solution.evaluation(), baseline), "\nWhat is promised\n", Promise(solution),
      "\n", WorstOffGroups(solution.evaluation(), baseline), "\n",
      LikeliestSeeds(solution.strategy()));
}

std::string Summary(const v1::Evaluation& evaluation) {
  return StrCat("Expected results, with ranges that hold together at ",
                Confidence(evaluation.confidence()), "\n", Figures(evaluation, nullptr), "\n",
                WorstOffGroups(evaluation, nullptr));
}

std::string Summary(const v1::Comparison& comparison) {
  std::vector<Row> rows = {{"budget", "method", "ex ante", "ex post", "spread", "price"}};
  std::string refusals;
  for (const v1::ComparisonRow& row : comparison.rows()) {
    const std::string method = MethodWord(row.method());
    if (!row.refusal().empty()) {
      rows.push_back({StrCat(row.budget()), method, "-", "-", "-", "-", "no result"});
      refusals += Paragraph(StrCat(method, " at ", row.budget(), ": ", Printable(row.refusal())));
      continue;
    }
    const std::string limit = CutShortBy(row.termination());
    rows.push_back({StrCat(row.budget()), method, Percent(row.ex_ante().value()),
                    Percent(row.ex_post().value()), People(row.spread().value()),
                    PriceOfFairness(row.price_of_fairness()),
                    limit.empty() ? "" : "cut short by " + limit});
  }
  return StrCat("Comparison\n", Table(rows, "rlrrrrl"), "\n", Paragraph(kColumnsExplained),
                refusals.empty() ? "" : "\n", refusals);
}

std::string Summary(const v1::Frontier& frontier) {
  std::vector<Row> rows = {{"point", "--min-spread", "ex ante", "ex post", "spread", "price"}};
  for (const v1::Solution& point : frontier.points()) {
    const v1::Evaluation& figures = point.evaluation();
    rows.push_back({StrCat(rows.size()), StrCat(point.problem().min_spread()),
                    Percent(figures.ex_ante().value()), Percent(figures.ex_post().value()),
                    People(figures.spread().value()), PriceOfFairness(point.price_of_fairness())});
  }
  return StrCat("From the widest reach to the fairest lottery\n", Table(rows, "rrrrrr"), "\n",
                Paragraph(kColumnsExplained));
}

std::string Summary(const v1::Draws& draws, const v1::DrawRequest& request) {
  std::string text;
  for (int i = 0; i < draws.draws_size(); ++i) {
    const v1::Draw& draw = draws.draws(i);
    StrAppend(&text,
              request.schedule() ? StrCat("Round ", i + 1, " of ", draws.draws_size())
                                 : StrCat("Draw ", request.first() + i),
              " with rng seed ", request.rng_seed(), ": ",
              draw.seeds().empty() ? "(nobody)" : LabelList(draw.seeds()), "\n");
  }
  return text;
}

void WarnAbout(const v1::Solution& solution) {
  for (const std::string& warning : solution.warnings()) Warn(warning);
  for (const std::string& warning : solution.evaluation().warnings()) Warn(warning);
  if (const std::string limit = CutShortBy(solution.termination()); !limit.empty()) {
    Warn("cut short by " + limit + ": this is the best plan found by then, and its bounds hold");
  }
}

void WarnAbout(const v1::Evaluation& evaluation) {
  for (const std::string& warning : evaluation.warnings()) Warn(warning);
  if (const std::string limit = CutShortBy(evaluation.termination()); !limit.empty()) {
    Warn("cut short by " + limit + ": the ranges hold, but are wider than was asked for");
  }
}

}  // namespace fairseed::cli
