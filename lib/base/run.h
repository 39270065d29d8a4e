// What the steps of one call share: options, threads, limits and the reason for ending.
#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>

#include "lib/base/monitor.h"
#include "lib/base/options.h"
#include "lib/base/parcel.h"
#include "lib/base/random.h"
#include "lib/base/slices.h"
#include "lib/base/workers.h"

namespace fairseed {

// Work is counted from the data, never from a clock. One step takes about a nanosecond.
using Work = double;
inline constexpr Work kWorkPerUnit = 1e9;

class Run {
 public:
  // `options.work_limit` must be positive.
  Run(const Options& options, Monitor& monitor);

  const Options& options() const { return options_; }
  Monitor& monitor() const { return monitor_; }
  Stream stream(Purpose purpose) const { return {options_.rng_seed, purpose}; }

  // A share of the work limit.
  Work Allowance(double share) const { return share * options_.work_limit * kWorkPerUnit; }

  // From now on, Stopped() holds once `time_share` of the time limit has passed, or `grace` seconds
  // after a cancel. Later steps get larger values, so that a stopped search is still evaluated.
  void StopAfter(double time_share, double grace);

  // While one lives, the run is not stopped until `seconds` have passed. For the calling thread.
  class Reprieve {
   public:
    Reprieve(Run& run, double seconds) : run_(run) {
      run.reprieved_until_ = run.Elapsed() + seconds;
      run.stopped_on_all_ = false;
    }
    Reprieve(const Reprieve&) = delete;
    Reprieve& operator=(const Reprieve&) = delete;
    ~Reprieve() { run_.reprieved_until_ = 0; }

   private:
    Run& run_;
  };

  // Safe in any thread. Like Monitor::Cancelled, it reads the clock. Ranks stay in step: between
  // loops they confer, and within a repeated loop they keep to their last answer.
  bool Stopped();

  // Records that a limit changed the result. Safe in any thread.
  void Note(Termination reason);
  // What any rank has noted. For use between loops.
  Termination termination();

  // See Workers::ForEach. Every rank runs every task.
  void ForEach(std::size_t count, const Workers::Task& task,
               std::size_t max_threads = Workers::kAllThreads) {
    workers_.ForEach(count, task, max_threads);
  }

  // Calls `visit(item)` for each item, on every rank.
  template <typename Visit>
  void ForEachItem(const Slices& slices, const Visit& visit) {
    ForEach(slices.size(), [&](std::size_t slice) { slices.Visit(slice, visit); });
  }

  // Each task runs on one rank, always the same for its number. What it makes stays there.
  void ForOwn(std::size_t count, const Workers::Task& task,
              std::size_t max_threads = Workers::kAllThreads) {
    workers_.ForOwn(count, task, max_threads);
  }

  // Gives every rank what `carry(task, parcel)` names, from the rank that ran that task.
  using Carry = std::function<void(std::size_t, Parcel&)>;
  void Publish(std::size_t count, const Carry& carry);

  // Each task runs on one rank, and a quicker rank gets more of a long loop, so any rank must be
  // able to run any task. `carry` must name all that a task changes, apart from counts for Sum.
  void Share(std::size_t count, const Workers::Task& task, const Carry& carry,
             std::size_t max_threads = Workers::kAllThreads);

  // Adds up what the ranks counted in ForOwn.
  void Sum(std::span<std::uint64_t> counts) { monitor_.ranks().Sum(counts); }

 private:
  double Elapsed() const;
  bool StoppedHere();

  Options options_;
  Monitor& monitor_;

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double time_share_ = 1;
  double grace_ = 0;
  double reprieved_until_ = 0;
  std::atomic<double> cancelled_at_ = -1;
  std::atomic<Termination> termination_ = Termination::kCompleted;
  bool stopped_on_all_ = false;
  Workers workers_;
};

// As for Workers, but it is the run's stop that cancels it, on all ranks alike.
absl::Status TryEach(Run& run, std::size_t count,
                     absl::FunctionRef<absl::Status(std::size_t)> task);

}  // namespace fairseed
