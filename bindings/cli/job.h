// The processes that run one command. Here it is one alone; bindings/mpi has the job of several.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "bindings/cli/failure.h"
#include "capi/fairseed.h"

namespace fairseed::cli {

class Job {
 public:
  // There is one at a time, which ThisJob gives.
  Job();
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  virtual ~Job() = default;

  // Only the process that leads prints and writes.
  virtual bool leads() const { return true; }

  // 0 leaves it to the library.
  virtual std::uint32_t default_threads() const { return 0; }

  // The flags are in order, and `command` is about to read its input.
  virtual void Begin(const std::string& /*command*/, bool /*reads_standard_input*/) {}

  // What `read` gives in the process that leads.
  virtual std::string FromLeader(const std::function<std::string()>& read) { return read(); }

  // Runs the command's long call, which uses `context`. Only the process that leads returns.
  virtual void Together(fairseed_context* /*context*/, const std::function<void()>& call) {
    call();
  }

  // Reports how the command ended, and returns the exit status.
  virtual int End(const std::optional<Failure>& failure);
};

Job& ThisJob();

// One line on standard error.
void Complain(const std::string& cause);

}  // namespace fairseed::cli
