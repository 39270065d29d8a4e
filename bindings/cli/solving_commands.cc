#include "bindings/cli/campaign.h"
#include "bindings/cli/commands.h"
#include "bindings/cli/failure.h"
#include "bindings/cli/input.h"
#include "bindings/cli/output.h"
#include "bindings/cli/summary.h"
#include "fairseed/v1/operations.pb.h"

namespace fairseed::cli {
namespace {

// What solve, compare and frontier share: a problem and options in, a saved result out.
template <typename Request>
class SolvingCommand {
 protected:
  SolvingCommand(Command& command, const std::string& saved)
      : campaign_(command), network_(command), output_(command, saved) {
    command.Output("--report", "Save a page about it, to hand over", report_path_);
  }

  Result Compute(Network::Operation* operation, const std::string& type, bool needs_k = true) {
    campaign_.KeepColumns(network_);
    auto [network, saved_problem] = network_.Load(request_.options().threads());
    const v1::Inspection& inspection = InspectAndWarn(network);
    const v1::Problem& problem = *request_.mutable_problem() =
        campaign_.ApplyTo(std::move(saved_problem));
    if (needs_k && problem.k() == 0 && problem.costs().empty() && problem.costs_column().empty()) {
      throw Failure("give the number of seeds with -k, or --costs and --budget");
    }
    Result result = network.Run(operation, request_, type);
    summary_ = SummarizeAndWarn(result, &inspection);
    output_.Save(result);
    if (!report_path_.empty()) AddPage(result, network);
    return result;
  }

  // An interrupt that ended the solve would end the drawing too, and lose the result.
  void AddPage(const Result& result, const Network& network) {
    const bool draws = result.type == "Solution" &&
                       result.As<v1::Solution>().termination() != v1::TERMINATION_CANCELLED;
    const Result page = PageOf(result, draws ? std::optional(network) : std::nullopt);
    output_.Add(report_path_, page.As<v1::Report>().html());
  }

  std::string report_path_;
  CampaignFlags campaign_;
  NetworkFlags network_;
  Output output_;
  Request request_;
  std::string summary_;
};

class Solve : SolvingCommand<v1::SolveRequest> {
 public:
  explicit Solve(Command& command)
      : SolvingCommand(command, "the solution: as JSON if FILE ends in .json, else binary") {
    AddSamplingFlags(command, *request_.mutable_options());
    command.Section("Method");
    command.Value("--method", "NAME", MethodWords().Join(", ") + " (default: lottery)",
                  [this](auto& text) {
                    request_.set_method(static_cast<v1::Method>(MethodWords().Parse(text)));
                  });
    AddMethodFlags(command, *request_.mutable_options());
  }

  void Run() {
    const Result result = Compute(fairseed_solve, "Solution");
    if (output_.path().empty()) summary_ += "\nTo draw from this plan, save it with -o FILE.\n";
    output_.Finish(result, summary_);
  }
};

class Compare : SolvingCommand<v1::CompareRequest> {
 public:
  explicit Compare(Command& command) : SolvingCommand(command, "the comparison") {
    command.Output("--csv", "Save the table as CSV", csv_path_);
    AddSamplingFlags(command, *request_.mutable_options());
    command.Section("Comparison");
    command.List("--methods", "NAME", "Default: lottery, fixed-maximin, spread, myopic, uniform",
                 [this](auto& text) {
                   request_.add_methods(static_cast<v1::Method>(MethodWords().Parse(text)));
                 });
    command.List("--budgets", "K", "Values of -k, or with --costs of --budget",
                 [this](auto& text) { request_.add_budgets(ParseNumber(text)); });
    AddMethodFlags(command, *request_.mutable_options());
  }

  void Run() {
    const Result result = Compute(fairseed_compare, "Comparison", request_.budgets().empty());
    const auto& comparison = result.As<v1::Comparison>();
    output_.Add(csv_path_, comparison.csv());
    output_.Finish(result, summary_);
  }

 private:
  std::string csv_path_;
};

class Frontier : SolvingCommand<v1::FrontierRequest> {
 public:
  explicit Frontier(Command& command) : SolvingCommand(command, "the whole frontier") {
    command.Value("--save-points", "PREFIX", "Save each point's solution as PREFIX1.json, ...",
                  [this](auto& text) {
                    prefix_ = text;
                    CheckPaths({}, {PointPath(0)});
                  });
    AddSamplingFlags(command, *request_.mutable_options());
    command.Section("Frontier");
    command.Value("--point-count", "N", "From 2 to 100 (default 6)",
                  [this](auto& text) { request_.set_point_count(ParsePositiveUint32(text)); });
  }

  void Run() {
    const Result result = Compute(fairseed_frontier, "Frontier");
    const auto& frontier = result.As<v1::Frontier>();
    for (int i = 0; i < frontier.points_size() && !prefix_.empty(); ++i) {
      output_.Add(PointPath(i), Result{"Solution", frontier.points(i).SerializeAsString()}.Json());
    }
    output_.Finish(result, summary_);
  }

 private:
  std::string PointPath(int index) const { return prefix_ + std::to_string(index + 1) + ".json"; }

  std::string prefix_;
};

}  // namespace

void AddSolvingCommands(Command& program) {
  program.Subcommand("solve", "Find a fair way to choose seeds, and prove how good it is")
      .Runs<Solve>();
  program.Subcommand("compare", "Run several methods at several budgets").Runs<Compare>();
  program.Subcommand("frontier", "Trace the trade-off between fairness and reach").Runs<Frontier>();
}

}  // namespace fairseed::cli
