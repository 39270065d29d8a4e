// The flags that name input files and say how to read them.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "bindings/cli/command.h"
#include "bindings/cli/library.h"
#include "fairseed/v1/problem.pb.h"

namespace fairseed::cli {

// --model, --probability and their kin.
void AddDiffusionFlags(Command& command, v1::Diffusion& diffusion);

void AddThreadsFlag(Command& command, std::function<void(std::uint32_t)> set);

// Short files of labels, alone or each with a number.
class ListReader {
 public:
  // Each of `lists` gets a sheet flag of its own, so that one workbook can hold them all.
  void AddFlags(Command& command, const std::vector<std::string>& lists = {});

  // Refuses an empty list, which in a request would mean no list. `kind` is one of `lists`; the
  // kind "quotas" gives `quotas`.
  v1::LabelledValues Read(const std::string& path, bool with_values,
                          const std::string& kind = "") const;

  const std::string& decimal_mark() const { return decimal_mark_; }

 private:
  v1::File layout_;
  std::map<std::string, std::string> sheets_;
  std::string decimal_mark_;
};

// EDGES [INPUT], where EDGES may also be a saved problem.
class NetworkFlags {
 public:
  struct Loaded {
    Network network;
    v1::Problem problem;  // Without its network, and empty unless it was saved.
  };

  // With `use`, which says in the help what it is for, EDGES may be left out.
  explicit NetworkFlags(Command& command, const std::string& use = "");

  // Has the network keep the columns that this problem names. Call it before Load.
  void KeepColumnsFor(const v1::Problem& problem);

  Loaded Load(std::uint32_t threads);
  std::optional<Network> LoadIfGiven(std::uint32_t threads);

 private:
  Loaded LoadSavedProblem(v1::LoadRequest& request) const;

  const Command& command_;
  std::string edges_path_;
  std::string groups_path_;
  v1::File groups_layout_;
  v1::LoadRequest request_;
};

// Also prints the warnings.
const v1::Inspection& InspectAndWarn(const Network& network);

Result OpenSolution(const std::string& path);

// A saved solution, comparison or frontier.
Result OpenResult(const std::string& path);

}  // namespace fairseed::cli
