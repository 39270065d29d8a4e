#include <cstdio>

#include "bindings/cli/campaign.h"
#include "bindings/cli/commands.h"
#include "bindings/cli/failure.h"
#include "bindings/cli/input.h"
#include "bindings/cli/output.h"
#include "bindings/cli/summary.h"
#include "fairseed/v1/operations.pb.h"

namespace fairseed::cli {
namespace {

constexpr char kSolutionHelp[] = "A file saved by solve -o, or - for standard input";

// A member, so that it is declared before EDGES.
struct SolutionArgument {
  explicit SolutionArgument(Command& command, const std::string& help = kSolutionHelp) {
    command.Input("SOLUTION", help, path);
  }

  std::string path;
};

class Evaluate {
 public:
  explicit Evaluate(Command& command) : network_(command), output_(command, "the evaluation") {
    command.Section("What to evaluate");
    command.Input("--solution", "A file saved by solve -o", solution_path_);
    command.List("--seeds", "A", "Your own seeds",
                 [this](auto& label) { seeds_.add_seeds(label); });
    command.Input("--seeds-file", "Your own seeds, one a line", seeds_path_);
    command.Value("--deadline", "STEPS", "Count only those reached within so many steps",
                  [this](auto& text) { request_.set_deadline(ParseUint32(text)); });
    setting_ = std::make_unique<SettingFlags>(command);
    lists_.AddFlags(command, {"acceptance", "node-weights", "quotas"});
    AddSamplingFlags(command, *request_.mutable_options());
  }

  void Run() {
    SetSubject();
    network_.KeepColumnsFor(setting_->stated());
    if (setting_->stated().scenario().empty())
      network_.KeepColumnsFor(request_.solution().problem());
    const auto [network, problem] = network_.Load(request_.options().threads());
    // A solution brings its own problem.
    if (!request_.has_solution()) *request_.mutable_problem() = SettingOf(problem);
    setting_->ApplyTo(*request_.mutable_problem(), lists_);
    const v1::Inspection& inspection = InspectAndWarn(network);
    if (!request_.has_deadline() && !request_.solution().problem().has_deadline() &&
        problem.has_deadline()) {
      request_.set_deadline(problem.deadline());
    }
    const Result result = network.Run(fairseed_evaluate, request_, "Evaluation");
    output_.Save(result);
    output_.Finish(result, SummarizeAndWarn(result, &inspection));
  }

 private:
  void SetSubject() {
    if (!solution_path_.empty() + !seeds_path_.empty() + !seeds_.seeds().empty() != 1) {
      throw Failure("give exactly one of --solution, --seeds and --seeds-file");
    }
    if (!solution_path_.empty()) {
      return OpenSolution(solution_path_).ParseInto(*request_.mutable_solution());
    }
    if (!seeds_path_.empty()) {
      const v1::LabelledValues list = lists_.Read(seeds_path_, false);
      for (const v1::LabelledValue& row : list.values()) seeds_.add_seeds(row.label());
    }
    seeds_.set_probability(1);
    *request_.mutable_strategy()->mutable_lottery()->add_sets() = seeds_;
  }

  NetworkFlags network_;
  Output output_;
  std::unique_ptr<SettingFlags> setting_;
  ListReader lists_;
  std::string solution_path_;
  std::string seeds_path_;
  v1::SeedSet seeds_;
  v1::EvaluateRequest request_;
};

class Verify {
 public:
  explicit Verify(Command& command)
      : solution_(command), network_(command), output_(command, "the verification") {
    v1::Options& options = *request_.mutable_options();
    command.Section("Effort");
    command.Required("--rng-seed", "N",
                     "Fixes your samples: one that the plan's maker could not know",
                     [&](auto& text) { options.set_rng_seed(ParseUint64(text)); });
    command.Value("--accuracy", "SHARE", "Default: half the solution's, and at most 0.005",
                  [&](auto& text) { options.set_accuracy(ParsePositiveNumber(text)); });
    command.Value("--confidence", "SHARE", "The chance that your own bounds hold (default 0.99)",
                  [&](auto& text) { options.set_confidence(ParsePositiveNumber(text)); });
    AddLimitFlags(command, options);
  }

  void Run() {
    OpenSolution(solution_.path).ParseInto(*request_.mutable_solution());
    const Network network = network_.Load(request_.options().threads()).network;
    InspectAndWarn(network);
    const Result result = network.Run(fairseed_verify, request_, "Verification");
    output_.Save(result);
    output_.Finish(result, SummarizeAndWarn(result));
    if (!result.As<v1::Verification>().stands()) {
      throw Failure(InputName(solution_.path) + " is not verified", Exit::kFailed);
    }
  }

 private:
  SolutionArgument solution_;
  NetworkFlags network_;
  Output output_;
  v1::VerifyRequest request_;
};

class Tickets {
 public:
  explicit Tickets(Command& command)
      : solution_(command),
        network_(command, "to measure the tickets on"),
        output_(command, "the tickets") {
    command.Output("--report", "Save them as a page to print", report_path_);
    command.Section("Tickets");
    command.Value("--count", "C", "The number of tickets (default 1000)",
                  [this](auto& text) { request_.set_count(ParsePositiveUint32(text)); });
    AddSamplingFlags(command, *request_.mutable_options());
  }

  void Run() {
    OpenSolution(solution_.path).ParseInto(*request_.mutable_solution());
    const Result result = cli::Run(
        fairseed_tickets, network_.LoadIfGiven(request_.options().threads()), request_, "Tickets");
    output_.Save(result);
    if (!report_path_.empty()) {
      output_.Add(report_path_, PageOf(result, std::nullopt).As<v1::Report>().html());
    }
    output_.Finish(result, SummarizeAndWarn(result));
  }

 private:
  SolutionArgument solution_;
  NetworkFlags network_;
  Output output_;
  std::string report_path_;
  v1::TicketsRequest request_;
};

class Draw {
 public:
  explicit Draw(Command& command) : output_(command, "the draws") {
    command.Input("SOLUTION", kSolutionHelp, path_);
    command.Section("Draw");
    command.Required("--rng-seed", "N", "Announce it, and anyone can check the draw",
                     [this](auto& text) { request_.set_rng_seed(ParseUint64(text)); });
    command.Value("--count", "C", "The number of draws (default 1)",
                  [this](auto& text) { request_.set_count(ParsePositiveUint32(text)); });
    command.Value("--first", "I", "The number of the first draw (default 0)",
                  [this](auto& text) { request_.set_first(ParseUint64(text)); });
    command.Flag("--schedule", "Each set appears as near its share as C rounds allow",
                 [this] { request_.set_schedule(true); });
    command.Flag("--exact-size", "From independent probabilities, draw exactly k seeds",
                 [this] { request_.set_exact_size(true); });
  }

  void Run() {
    OpenSolution(path_).ParseInto(*request_.mutable_solution());
    request_.set_record(true);
    const Result result = cli::Run(fairseed_draw, request_, "Draws");
    output_.Save(result);
    const auto& draws = result.As<v1::Draws>();
    for (const std::string& warning : draws.warnings()) Warn(warning);
    output_.Finish(result, output_.json() ? "" : ListDraws(draws, request_));
    // Beside the draws, so that each line of standard output stays one draw.
    if (!output_.json()) std::fprintf(stderr, "%s\n", DrawRecord(draws).c_str());
  }

 private:
  Output output_;
  std::string path_;
  v1::DrawRequest request_;
};

class Show {
 public:
  explicit Show(Command& command) : output_(command, "a copy, as JSON or binary") {
    command.Input("SOLUTION", kSolutionHelp, path_);
  }

  void Run() {
    const Result result = OpenSolution(path_);
    const auto& solution = result.As<v1::Solution>();
    if (!solution.has_evaluation()) {
      throw Failure(InputName(path_) + " has no figures to show; measure it with evaluate");
    }
    output_.Save(result);
    output_.Finish(result, SummarizeAndWarn(result));
  }

 private:
  Output output_;
  std::string path_;
};

class Report {
 public:
  explicit Report(Command& command)
      : result_(command, "A file saved by solve, compare or frontier -o, or - for standard input"),
        network_(command, "to draw"),
        output_(command, "the page (default: standard output)") {
    command.Output("--groups-csv", "Save each group's coverage", groups_path_);
    command.Output("--seeds-csv", "Save each person's chance of being chosen", seeds_path_);
    command.Value("--title", "TEXT", "The page's title (default: Seeding plan)",
                  [this](auto& text) { title_ = text; });
    AddThreadsFlag(command, [this](std::uint32_t threads) { threads_ = threads; });
  }

  void Run() {
    const Result subject = OpenResult(result_.path);
    if (subject.type != "Solution" && !(groups_path_ + seeds_path_).empty()) {
      throw Failure("--groups-csv and --seeds-csv need a solution");
    }
    const Result result = PageOf(subject, network_.LoadIfGiven(threads_), title_);
    const auto& report = result.As<v1::Report>();
    for (const std::string& warning : report.warnings()) Warn(warning);
    output_.Add(output_.path(), report.html());
    output_.Add(groups_path_, report.groups_csv());
    output_.Add(seeds_path_, report.seeds_csv());
    const bool saves = !(output_.path() + groups_path_ + seeds_path_).empty();
    output_.Finish(result, saves ? "" : report.html());
  }

 private:
  SolutionArgument result_;
  NetworkFlags network_;
  Output output_;
  std::string groups_path_;
  std::string seeds_path_;
  std::string title_;
  std::uint32_t threads_ = 0;
};

}  // namespace

void AddMeasuringCommands(Command& program) {
  program.Subcommand("evaluate", "Measure a solution, or your own seeds, on new samples")
      .Runs<Evaluate>();
  program.Subcommand("verify", "Check a solution's claims on samples of your own").Runs<Verify>();
}

void AddSolutionCommands(Command& program) {
  program.Subcommand("draw", "Draw seeds from a saved solution").Runs<Draw>();
  program.Subcommand("tickets", "List numbered tickets for a draw from a drum").Runs<Tickets>();
  program.Subcommand("show", "Summarize a saved solution").Runs<Show>();
  program.Subcommand("report", "Write a saved result as a page to hand over").Runs<Report>();
}

}  // namespace fairseed::cli
