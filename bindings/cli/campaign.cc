#include "bindings/cli/campaign.h"

namespace fairseed::cli {
namespace {

constexpr char kCampaignSection[] = "Campaign";

}  // namespace

CampaignFlags::CampaignFlags(Command& command) : command_(command) {
  using v1::Problem;
  const auto edit = [this](auto set, auto parse) {
    return [=, this](const std::string& text) {
      edits_.push_back([set, value = parse(text)](Problem& problem) { (problem.*set)(value); });
    };
  };
  const auto turn_on = [this](auto set) {
    return [=, this] { edits_.push_back([set](Problem& problem) { (problem.*set)(true); }); };
  };
  command.Section(kCampaignSection);
  command.Value("-k", "K", "The number of seeds", edit(&Problem::set_k, ParsePositiveNumber));
  command.Flag("--k-in-expectation", "K is the expected number, and may be fractional",
               turn_on(&Problem::set_k_in_expectation));
  command.Input("--candidates", "The only people who may be seeds, one a line", candidates_path_);
  command.Value("--candidates-column", "COLUMN", "The same from the table of people: yes or no",
                [this](auto& text) { columns_.set_candidates_column(text); });
  command.List("--exclude", "A", "People who are never seeds",
               [this](auto& label) { exclude_.push_back(label); });
  command.List("--include", "A", "People who are in every set",
               [this](auto& label) { include_.push_back(label); });
  command.Input("--costs", "Each candidate's cost: rows of label and number", costs_path_);
  command.Value("--costs-column", "COLUMN", "The same from the table of people",
                [this](auto& text) { columns_.set_costs_column(text); });
  command.Value("--budget", "COST", "The total cost that no set exceeds",
                edit(&Problem::set_budget, ParseNumber));
  command.Value("--deadline", "STEPS", "Count only those reached within so many steps",
                edit(&Problem::set_deadline, ParseUint32));
  command.Input("--targets", "Each group's target coverage: rows of name and share", targets_path_);
  command.Flag("--group-rationality", "Targets are what each group would get alone on its share",
               turn_on(&Problem::set_group_rationality));
  command.Value("--ex-post-floor", "SHARE", "Every set gives every group at least this coverage",
                edit(&Problem::set_ex_post_floor, ParseNumber));
  command.Value("--min-spread", "PEOPLE", "The least expected number reached",
                edit(&Problem::set_min_spread, ParseNumber));
  setting_ = std::make_unique<SettingFlags>(command);
  lists_.AddFlags(command,
                  {"candidates", "costs", "targets", "acceptance", "node-weights", "quotas"});
}

std::string CampaignFlags::Given() const { return command_.GivenIn(kCampaignSection); }

void CampaignFlags::KeepColumns(NetworkFlags& network) const {
  network.KeepColumnsFor(columns_);
  network.KeepColumnsFor(setting_->stated());
}

v1::Problem CampaignFlags::ApplyTo(v1::Problem problem) const {
  for (const Edit& edit : edits_) edit(problem);
  setting_->ApplyTo(problem, lists_);
  if (!candidates_path_.empty()) problem.clear_candidates_column();
  if (!columns_.candidates_column().empty()) problem.clear_candidates();
  if (!costs_path_.empty()) problem.clear_costs_column();
  if (!columns_.costs_column().empty()) problem.clear_costs();
  problem.MergeFrom(columns_);
  if (!include_.empty()) problem.mutable_include()->Assign(include_.begin(), include_.end());
  if (!exclude_.empty()) problem.mutable_exclude()->Assign(exclude_.begin(), exclude_.end());
  if (!candidates_path_.empty()) {
    const v1::LabelledValues candidates = lists_.Read(candidates_path_, false, "candidates");
    problem.clear_candidates();
    for (const v1::LabelledValue& row : candidates.values()) problem.add_candidates(row.label());
  }
  if (!costs_path_.empty())
    *problem.mutable_costs() = lists_.Read(costs_path_, true, "costs").values();
  if (!targets_path_.empty()) {
    *problem.mutable_targets() = lists_.Read(targets_path_, true, "targets").values();
  }
  return problem;
}

void AddSamplingFlags(Command& command, v1::Options& options) {
  command.Section("Effort");
  command.Value("--rng-seed", "N", "Fixes the samples (default 0)",
                [&](auto& text) { options.set_rng_seed(ParseUint64(text)); });
  command.Value("--accuracy", "SHARE", "The relative sampling error to aim for (default 0.01)",
                [&](auto& text) { options.set_accuracy(ParsePositiveNumber(text)); });
  command.Value("--confidence", "SHARE", "The chance that all bounds hold (default 0.95)",
                [&](auto& text) { options.set_confidence(ParsePositiveNumber(text)); });
  AddLimitFlags(command, options);
}

void AddLimitFlags(Command& command, v1::Options& options) {
  AddThreadsFlag(command, [&](std::uint32_t threads) { options.set_threads(threads); });
  command.Value("--time-limit", "SECONDS", "Stop then with the best so far",
                [&](auto& text) { options.set_time_limit(ParsePositiveNumber(text)); });
  command.Value("--work-limit", "UNITS", "A repeatable limit; a unit is 1 to 2 s on one core",
                [&](auto& text) { options.set_work_limit(ParsePositiveNumber(text)); });
  command.Value("--memory-limit", "MIB", "For samples and working space (default 2048)",
                [&](auto& text) { options.set_memory_limit(ParsePositiveUint32(text)); });
}

void AddMethodFlags(Command& command, v1::Options& options) {
  command.Value("--eta", "STEP", "The step of young and young-node (default 0.1)",
                [&](auto& text) { options.set_eta(ParsePositiveNumber(text)); });
  command.Value("--guarantee-epsilon", "ERROR",
                "For those and node-lp: sample as their guarantee needs",
                [&](auto& text) { options.set_guarantee_epsilon(ParsePositiveNumber(text)); });
}

Words MethodWords() { return EnumWords(v1::Method_MAX, v1::Method_Name<int>); }

}  // namespace fairseed::cli
