#include <optional>

#include "absl/strings/match.h"
#include "bindings/cli/campaign.h"
#include "bindings/cli/commands.h"
#include "bindings/cli/failure.h"
#include "bindings/cli/input.h"
#include "bindings/cli/output.h"
#include "bindings/cli/summary.h"

namespace fairseed::cli {
namespace {

// Describes a network, and saves it as a problem or as tables.
class NetworkOutput {
 public:
  explicit NetworkOutput(Command& command)
      : output_(command, "the problem: as JSON if FILE ends in .json, else binary") {
    command.Output("--edges-csv", "Save the arcs with their probabilities", edges_path_);
    command.Output("--groups-csv", "Save the groups", groups_path_);
    command.Flag("--large-form",
                 "Save the problem in the form for those past 2 GiB, with a checksum",
                 [this] { request_.set_large_form(true); });
    AddThreadsFlag(command, [this](std::uint32_t threads) { request_.set_threads(threads); });
  }

  bool saves_problem() const { return !output_.path().empty(); }
  bool saves_tables() const { return !edges_path_.empty() || !groups_path_.empty(); }
  bool json() const { return output_.json(); }
  std::uint32_t threads() const { return request_.threads(); }

  void CheckFlags() const {
    if (request_.large_form() && !saves_binary_file()) {
      throw Failure("--large-form needs -o with a file whose name does not end in .json");
    }
  }

  void Finish(const Network& network, v1::Problem problem) {
    const Result result = network.Inspect();
    const std::string summary = SummarizeAndWarn(result);
    if (saves_binary_file()) {
      *request_.mutable_problem() = std::move(problem);
      output_.Add({output_.path(), "", [&](const std::string& name) { SaveAs(network, name); }});
    } else if (saves_problem()) {
      problem.set_format_version(1);
      network.ToMessage().ParseInto(*problem.mutable_network());
      output_.Save(Open("Problem", problem.SerializeAsString(), "the problem to save"));
    }
    if (saves_tables()) {
      const auto& tables = network.ToTables().As<v1::NetworkTables>();
      output_.Add(edges_path_, tables.edges_csv());
      output_.Add(groups_path_, tables.groups_csv());
    }
    output_.Finish(result, summary);
  }

 private:
  bool saves_binary_file() const {
    return saves_problem() && !absl::EndsWithIgnoreCase(output_.path(), ".json") &&
           IsWritableByName(output_.path());
  }

  void SaveAs(const Network& network, const std::string& name) {
    request_.set_path(name);
    try {
      network.SaveProblem(request_);
    } catch (const Failure& failure) {
      if (failure.exit == Exit::kFailed) throw;
      throw Failure(std::string("the problem to save: ") + failure.what(), failure.exit);
    }
  }

  Output output_;
  v1::SaveProblemRequest request_;
  std::string edges_path_;
  std::string groups_path_;
};

class Inspect {
 public:
  explicit Inspect(Command& command) : network_(command), output_(command), campaign_(command) {}

  void Run() {
    if (!campaign_.Given().empty() && !output_.saves_problem()) {
      throw Failure(campaign_.Given() + " only goes into a saved problem; add -o FILE");
    }
    output_.CheckFlags();
    campaign_.KeepColumns(network_);
    auto [network, problem] = network_.Load(output_.threads());
    output_.Finish(network, campaign_.ApplyTo(std::move(problem)));
  }

 private:
  NetworkFlags network_;
  NetworkOutput output_;
  CampaignFlags campaign_;
};

void AddFlags(Command& command, v1::BarabasiAlbert& generator) {
  command.Required("--node-count", "N", "The number of people",
                   [&](auto& text) { generator.set_node_count(ParsePositiveUint32(text)); });
  command.Value("--attachments", "M", "Ties from each new node to older ones (default 2)",
                [&](auto& text) { generator.set_attachments(ParsePositiveUint32(text)); });
}

void AddFlags(Command& command, v1::StochasticBlock& generator) {
  command.List("--sizes", "N", "The number of people in each block (required)",
               [&](auto& text) { generator.add_sizes(ParsePositiveUint32(text)); });
  command.Required("--within", "P", "The chance of a tie within a block",
                   [&](auto& text) { generator.set_within(ParseNumber(text)); });
  command.Required("--between", "P", "The chance of a tie between blocks",
                   [&](auto& text) { generator.set_between(ParseNumber(text)); });
}

void AddFlags(Command& command, v1::CorePeriphery& generator) {
  command.Required("--core-size", "N", "The number of people in the core",
                   [&](auto& text) { generator.set_core_size(ParsePositiveUint32(text)); });
  command.Required("--periphery-size", "N", "The number of people in the periphery",
                   [&](auto& text) { generator.set_periphery_size(ParsePositiveUint32(text)); });
  command.Required("--within-core", "P", "The chance of a tie within the core",
                   [&](auto& text) { generator.set_within_core(ParseNumber(text)); });
  command.Required("--within-periphery", "P", "The chance of a tie within the periphery",
                   [&](auto& text) { generator.set_within_periphery(ParseNumber(text)); });
  command.Required("--between", "P", "The chance of a tie between the two",
                   [&](auto& text) { generator.set_between(ParseNumber(text)); });
}

class Generate {
 public:
  // Regroups the user's own network.
  explicit Generate(Command& command) : base_(command), output_(command) {
    AddGroupingFlags(command);
  }

  template <typename Generator>
  Generate(Command& command, Generator* (v1::GenerateRequest::*choose)()) : output_(command) {
    command.Section("Network");
    AddFlags(command, *(request_.*choose)());
    AddDiffusionFlags(command, *request_.mutable_diffusion());
    command.Flag("--largest-component", "Keep only the largest weakly connected component",
                 [this] { request_.set_largest_component(true); });
    AddGroupingFlags(command);
  }

  void Run() {
    if (!output_.saves_problem() && !output_.saves_tables() && !output_.json()) {
      throw Failure("say where to save the network: -o FILE, or --edges-csv and --groups-csv");
    }
    output_.CheckFlags();
    request_.set_threads(output_.threads());
    if (!base_) return output_.Finish(Network::Generate(nullptr, request_), {});
    auto [network, problem] = base_->Load(output_.threads());
    InspectAndWarn(network);
    output_.Finish(Network::Generate(&network, request_), std::move(problem));
  }

 private:
  void AddGroupingFlags(Command& command) {
    command.Section("Grouping");
    const Words words = EnumWords(v1::Grouping_MAX, v1::Grouping_Name<int>);
    command.Value("--grouping", "NAME", words.Join(", ") + " (default: keep the groups)",
                  [this, words](auto& text) {
                    request_.set_grouping(static_cast<v1::Grouping>(words.Parse(text)));
                  });
    command.Value("--group-count", "N", "For bfs: groups of equal size",
                  [this](auto& text) { request_.set_group_count(ParsePositiveUint32(text)); });
    command.List("--group-shares", "X", "For random: the groups' proportions",
                 [this](auto& text) { request_.add_group_shares(ParseNumber(text)); });
    command.Value("--rng-seed", "N", "Fixes the ties and groups (default 0)",
                  [this](auto& text) { request_.set_rng_seed(ParseUint64(text)); });
  }

  std::optional<NetworkFlags> base_;
  NetworkOutput output_;
  v1::GenerateRequest request_;
};

}  // namespace

void AddNetworkCommands(Command& program) {
  using Request = v1::GenerateRequest;
  program.Subcommand("inspect", "Show how the input is understood, and save it as a problem")
      .Runs<Inspect>();
  Command& generate = program.Subcommand("generate", "Make a random network, or new groups");
  generate.Subcommand("barabasi-albert", "Preferential attachment")
      .Runs<Generate>(&Request::mutable_barabasi_albert);
  generate.Subcommand("stochastic-block", "Blocks, which are the groups")
      .Runs<Generate>(&Request::mutable_stochastic_block);
  generate.Subcommand("core-periphery", "A dense core and a sparse periphery, which are the groups")
      .Runs<Generate>(&Request::mutable_core_periphery);
  generate.Subcommand("groups", "New groups for your own network").Runs<Generate>();
}

}  // namespace fairseed::cli
