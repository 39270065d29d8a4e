#include "bindings/cli/commands.h"
#include "bindings/cli/job.h"

int main(int argc, char** argv) {
  namespace cli = fairseed::cli;
  cli::Job alone;
  return cli::RunProgram("fairseed",
                         {cli::AddSolvingCommands, cli::AddMeasuringCommands,
                          cli::AddSolutionCommands, cli::AddNetworkCommands},
                         argc, argv);
}
