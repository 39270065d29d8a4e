// The flags that name input files and say how to read them.
#pragma once

#include <string>

#include "bindings/cli/command.h"
#include "bindings/cli/library.h"
#include "fairseed/v1/problem.pb.h"

namespace fairseed::cli {

// --model, --probability and their kin.
void AddDiffusionFlags(Command& command, v1::Diffusion& diffusion);

// Short files of labels, alone or each with a number.
class ListReader {
 public:
  void AddFlags(Command& command);

  // Refuses an empty list, which in a request would mean no list.
  v1::LabelledValues Read(const std::string& path, bool with_values) const;

 private:
  v1::File layout_;
};

// EDGES [INPUT], where EDGES may also be a saved problem.
class NetworkFlags {
 public:
  struct Loaded {
    Network network;
    v1::Problem problem;  // Without its network, and empty unless it was saved.
  };

  explicit NetworkFlags(Command& command);

  Loaded Load();

 private:
  const Command& command_;
  std::string edges_path_;
  std::string groups_path_;
  v1::File groups_layout_;
  v1::LoadRequest request_;
};

// Also prints the warnings.
const v1::Inspection& InspectAndWarn(const Network& network);

Result OpenSolution(const std::string& path);

}  // namespace fairseed::cli
