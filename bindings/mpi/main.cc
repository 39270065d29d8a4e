#include "bindings/cli/commands.h"
#include "bindings/mpi/mpi_job.h"

int main(int argc, char** argv) {
  namespace cli = fairseed::cli;
  fairseed::mpi::StopEarlyOnUserSignals();
  int granted = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &granted);
  fairseed::mpi::MpiJob job;
  if (granted < MPI_THREAD_FUNNELED) {
    return job.End(cli::Failure("this MPI allows no threads in its processes", cli::Exit::kFailed));
  }
  return cli::RunProgram("fairseed-mpi", {cli::AddSolvingCommands, cli::AddMeasuringCommands}, argc,
                         argv);
}
