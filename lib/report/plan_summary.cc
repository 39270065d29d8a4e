// The summary of a solution or an evaluation.
#include <algorithm>

#include "absl/strings/str_cat.h"
#include "lib/base/format.h"
#include "lib/report/alternatives.h"
#include "lib/report/objective_words.h"
#include "lib/report/people.h"
#include "lib/report/summary.h"
#include "lib/report/summary_parts.h"

namespace fairseed::report {
namespace {

using absl::StrAppend;
using absl::StrCat;

constexpr int kOutlinedRows = 5;

std::string InDigits(const v1::Estimate& estimate) {
  return Format("%.4g [%.4g, %.4g]", estimate.value(), estimate.lower(), estimate.upper());
}

bool IsFixedSet(const v1::Strategy& strategy) { return strategy.lottery().sets_size() == 1; }

std::string PlanInWords(const v1::Strategy& strategy) {
  const auto& sets = strategy.lottery().sets();
  if (sets.empty()) {
    double expected = 0;
    for (const auto& node : strategy.independent().nodes()) expected += node.probability();
    return StrCat("A coin for each of ",
                  Quantity(strategy.independent().nodes_size(), "person", "people"), ", giving ",
                  Nearest(expected, Unit::kPeople), " seeds on average");
  }
  const auto [least, most] = std::ranges::minmax_element(sets, {}, &v1::SeedSet::seeds_size);
  const std::string size =
      (least->seeds_size() < most->seeds_size() ? StrCat(least->seeds_size(), " to ") : "") +
      Quantity(most->seeds_size(), "seed", "seeds");
  if (IsFixedSet(strategy)) return "One fixed set of " + size;
  return StrCat("A lottery over ", Quantity(sets.size(), "set", "sets"), " of ", size);
}

// `baseline` may be null.
void AddFigures(const v1::Evaluation& evaluation, const v1::Evaluation* baseline,
                Document& document) {
  std::vector<Row> rows;
  const auto add = [&](const char* name, auto figure, Unit unit) {
    rows.push_back({name, WithRange((evaluation.*figure)(), unit)});
    if (baseline) rows.back().push_back(WithRange((baseline->*figure)(), unit));
  };
  if (evaluation.outcomes_size() == 1) {
    add("Worst-off group", &v1::Evaluation::ex_ante, Unit::kShare);
  } else {
    add("Worst-off group, ex ante", &v1::Evaluation::ex_ante, Unit::kShare);
    add("Worst-off group, ex post", &v1::Evaluation::ex_post, Unit::kShare);
  }
  if (evaluation.has_equivalent_coverage())
    add("Equivalent coverage", &v1::Evaluation::equivalent_coverage, Unit::kShare);
  add("People reached", &v1::Evaluation::spread, Unit::kPeople);
  document.Table(baseline ? Row{"", "this plan", "for reach alone"} : Row{}, rows, "lll");
}

std::string Promise(const v1::Solution& solution) {
  const v1::Certificate& certificate = solution.certificate();
  const double lower = certificate.lower_bound();
  const double upper = certificate.optimum_upper_bound();
  std::string text = StrCat("With ", Confidence(certificate.confidence()), ", ");
  if (const std::optional<Pledge> pledge = PledgeOf(solution)) {
    StrAppend(&text, pledge->achieved, ", and ", pledge->limit);
  } else if (certificate.objective() == v1::OBJECTIVE_SPREAD) {
    StrAppend(&text, "this plan reaches at least ", AtLeast(lower, Unit::kPeople),
              " people on average, and no plan reaches more than ", AtMost(upper, Unit::kPeople));
  } else {
    const bool targets = certificate.objective() == v1::OBJECTIVE_TARGET_RATIO;
    StrAppend(&text, "every group can expect at least ", AtLeast(lower),
              targets ? " of its target" : " of its members to be reached",
              ", and no plan can give every group more than ", AtMost(upper));
  }
  StrAppend(&text, ". So this plan achieves at least ", AtLeast(certificate.ratio()),
            " of the best possible.");
  if (!IsFixedSet(solution.strategy())) {
    StrAppend(&text, " That holds before the draw (ex ante). The set that is drawn leaves its own",
              " worst-off group with ", Nearest(solution.evaluation().ex_post().value()),
              " on average (ex post)",
              solution.strategy().has_independent() ? ", when each person flips a coin." : ".");
  }
  for (const std::string& sentence : SettingSentences(solution.problem())) text += " " + sentence;
  return text + " All figures take the ties and their probabilities as given.";
}

void AddListings(const std::vector<Listing>& listings, Document& document) {
  for (const Listing& listing : listings) {
    document.Heading(listing.heading);
    document.Table(listing.header, listing.rows, "lrrrr");
    document.Footnote(listing.note);
  }
}

std::string UncheckedClaim(const v1::Certificate& certificate) {
  const Unit unit = certificate.objective() == v1::OBJECTIVE_SPREAD ? Unit::kPeople : Unit::kShare;
  return StrCat("It has no valid checksum, so nothing here is promised. It only claims ",
                Confidence(certificate.confidence()), " in a value of at least ",
                AtLeast(certificate.lower_bound(), unit), ", in no plan with more than ",
                AtMost(certificate.optimum_upper_bound(), unit), ", and so in a ratio of at least ",
                AtLeast(certificate.ratio()), ".");
}

void AddWorstOffGroups(const v1::Evaluation& evaluation, const v1::Evaluation* baseline,
                       const Voice& voice, Document& document) {
  const auto& groups = evaluation.groups();
  const bool targets = std::ranges::any_of(groups, [](auto& group) { return group.target() > 0; });
  if (baseline && baseline->groups_size() != groups.size()) baseline = nullptr;
  const auto standing = [&](int i) {
    if (!targets) return groups[i].coverage().value();
    return groups[i].target() > 0 ? groups[i].coverage().value() / groups[i].target() : HUGE_VAL;
  };
  Row header = {"group", "people", "expected share reached"};
  if (targets) header.emplace_back("target");
  if (baseline) header.emplace_back("for reach alone");
  std::vector<Row> rows;
  for (const int i : LeastRows(groups.size(), standing)) {
    rows.push_back({groups[i].name(), Whole(groups[i].size()), WithRange(groups[i].coverage())});
    if (targets) rows.back().push_back(Nearest(groups[i].target()));
    if (baseline) rows.back().push_back(Nearest(baseline->groups(i).coverage().value()));
  }
  document.Heading(voice.sealed ? "Worst-off groups" : "Worst-off groups, as claimed");
  document.Table(header, rows, "lrlrr");
  NoteUnlistedRows(groups.size(), voice.whole_result, document);
}

void AddAlternatives(const v1::Solution& solution, const Voice& voice, Document& document) {
  const Alternatives alternatives = WeighAlternatives(solution);
  if (alternatives.ways.empty()) return;
  std::vector<Row> rows;
  for (const Way& way : alternatives.ways) {
    rows.push_back({way.name, WithRange(way.ex_ante),
                    way.ex_post ? Nearest(way.ex_post->value()) : "-",
                    Nearest(way.spread.value(), Unit::kPeople)});
  }
  document.Heading("Is a draw worth it?");
  document.Table({"", "worst-off, ex ante", "ex post", "reached"}, rows, "llrr");
  if (alternatives.judgement.empty()) return;
  document.Paragraph(StrCat(
      alternatives.judgement,
      alternatives.favours_fixed ? StrCat(" For one, solve with ", voice.fixed_method, ".") : ""));
}

struct LikeliestSeeds {
  std::vector<Row> rows;  // Label and chance; equal chances go by label.
  int total = 0;

  LikeliestSeeds(const v1::Strategy& strategy, int wanted) {
    const std::vector<Person> people = PeopleByChance(strategy);
    total = static_cast<int>(people.size());
    for (int i = 0; i < std::min(total, wanted); ++i)
      rows.push_back({people[i].label, Nearest(people[i].chance)});
  }
};

void AddSeeds(const v1::Strategy& strategy, Document& document) {
  if (IsFixedSet(strategy)) {
    const auto& seeds = strategy.lottery().sets(0).seeds();
    document.Heading("Seeds");
    document.Paragraph(LabelList({seeds.begin(), seeds.end()}));
    return;
  }
  const LikeliestSeeds seeds(strategy, kListedRows);
  document.Heading("Likeliest seeds");
  document.Table({"person", "chance"}, seeds.rows, "lr");
  NoteUnlistedRows(seeds.total, "the report", document);
}

void OutlineFigures(const v1::Evaluation& evaluation, Document& document) {
  document.Table({},
                 {{"ex ante", InDigits(evaluation.ex_ante())},
                  {"ex post", InDigits(evaluation.ex_post())},
                  {"spread", InDigits(evaluation.spread())}},
                 "ll");
  document.Paragraph("intervals hold together with " + Confidence(evaluation.confidence()));
  const auto& groups = evaluation.groups();
  const auto coverage = [&](int i) { return groups[i].coverage().value(); };
  std::vector<Row> rows;
  for (const int i : LeastRows(groups.size(), coverage, kOutlinedRows)) {
    rows.push_back({"", groups[i].name(), InDigits(groups[i].coverage())});
  }
  document.Paragraph(StrCat("least covered of ", Quantity(groups.size(), "group", "groups"), ":"));
  document.Table({}, rows, "lll");
}

}  // namespace

void Describe(const v1::Solution& solution, const Voice& voice, Document& document) {
  const v1::Evaluation* baseline =
      solution.has_baseline() ? &solution.baseline().evaluation() : nullptr;
  const bool is_measured = solution.certificate().confidence() > 0;  // Not if written by hand.
  document.Heading("Plan");
  document.Paragraph(StrCat(
      PlanInWords(solution.strategy()),
      is_measured ? StrCat(" (method ", Word(v1::Method_Name(solution.method())), ").") : ".",
      baseline ? " Beside it is plain influence maximization, which plans for reach alone." : ""));
  if (is_measured && !voice.sealed) {
    document.Heading("What the file claims, unchecked");
    document.Paragraph(UncheckedClaim(solution.certificate()));
    AddFigures(solution.evaluation(), baseline, document);
    AddWorstOffGroups(solution.evaluation(), baseline, voice, document);
  } else if (is_measured) {
    AddFigures(solution.evaluation(), baseline, document);
    document.Heading("What is promised");
    document.Paragraph(Promise(solution));
    AddListings(ObjectiveListings(solution), document);
    AddAlternatives(solution, voice, document);
    AddWorstOffGroups(solution.evaluation(), baseline, voice, document);
  }
  AddSeeds(solution.strategy(), document);
}

void Describe(const v1::Evaluation& evaluation, const Voice& voice, Document& document) {
  document.Heading("Expected results, with ranges that hold together at " +
                   Confidence(evaluation.confidence()));
  AddFigures(evaluation, nullptr, document);
  AddListings(ObjectiveListings(evaluation), document);
  AddWorstOffGroups(evaluation, nullptr, voice, document);
}

void Outline(const v1::Solution& solution, const Voice& voice, Document& document) {
  document.Heading(StrCat("Solution (", Word(v1::Method_Name(solution.method())), ", ",
                          Word(v1::Termination_Name(solution.termination())),
                          "): ", PlanInWords(solution.strategy())));
  if (!solution.evaluation().groups().empty()) {
    const v1::Certificate& certificate = solution.certificate();
    if (!voice.sealed) document.Paragraph("unchecked claims, without a valid checksum:");
    OutlineFigures(solution.evaluation(), document);
    document.Paragraph(StrCat(voice.sealed ? "certified: " : "claimed: ",
                              Word(v1::Objective_Name(certificate.objective())), " is at least ",
                              AtLeast(certificate.ratio()), " of the optimum"));
  }
  std::string seeds;
  for (const Row& row : LikeliestSeeds(solution.strategy(), kOutlinedRows).rows) {
    StrAppend(&seeds, seeds.empty() ? "" : ", ", row[0], " (", row[1], ")");
  }
  document.Paragraph("likeliest seeds: " + seeds);
}

void Outline(const v1::Evaluation& evaluation, const Voice& /*voice*/, Document& document) {
  document.Heading(
      StrCat("Evaluation (", Word(v1::Termination_Name(evaluation.termination())), ")"));
  OutlineFigures(evaluation, document);
}

std::vector<std::string> Caveats(const v1::Solution& solution) {
  std::vector<std::string> caveats;
  for (const auto* list : {&solution.warnings(), &solution.evaluation().warnings()}) {
    caveats.insert(caveats.end(), list->begin(), list->end());
  }
  if (const std::string cut = CutShort(solution.termination()); !cut.empty()) {
    caveats.push_back(cut + ": this is the best plan found by then, and its bounds hold");
  }
  return caveats;
}

std::vector<std::string> Caveats(const v1::Evaluation& evaluation) {
  std::vector<std::string> caveats(evaluation.warnings().begin(), evaluation.warnings().end());
  if (const std::string cut = CutShort(evaluation.termination()); !cut.empty()) {
    caveats.push_back(cut + ": the ranges hold, but are wider than was asked for");
  }
  return caveats;
}

}  // namespace fairseed::report
