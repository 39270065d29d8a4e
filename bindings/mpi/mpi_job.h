// A command run by the ranks of MPI_COMM_WORLD, which must be initialized.
//
// The ranks meet after the flags, after the input and after the long call. One that fails goes
// straight to the next meeting, where rank 0 reports it and all end. If the others do not come
// soon, as when they wait for it within the call, it reports for itself and aborts the job.
// After the last meeting rank 0 is alone, so no other rank's fate can cut its writing short.
#pragma once

#include "bindings/cli/job.h"
#include "bindings/mpi/collectives.h"

namespace fairseed::mpi {

// From now on SIGUSR1 and SIGUSR2, which mpirun forwards, stop the long call and never end the
// program.
void StopEarlyOnUserSignals();

class MpiJob final : public cli::Job {
 public:
  MpiJob();

  bool leads() const override { return work_.rank() == 0; }
  std::uint32_t default_threads() const override { return threads_; }
  void Begin(const std::string& command, bool reads_standard_input) override;
  std::string FromLeader(const std::function<std::string()>& read) override;
  void Together(fairseed_context* context, const std::function<void()>& call) override;
  int End(const std::optional<cli::Failure>& failure) override;

 private:
  // Returns only if every rank is about to do `next`.
  void Meet(const std::string& next);
  [[noreturn]] void Fail(const cli::Failure& failure);
  [[noreturn]] void Conclude(const std::vector<std::string>& notes);
  void Disband();

  Communicator work_;
  Communicator meetings_;  // Apart, so that a meeting is never taken for a step of the work.
  std::uint32_t threads_;
  bool disbanded_ = false;
};

}  // namespace fairseed::mpi
