#include "lib/base/run.h"

namespace fairseed {

Run::Run(const Options& options, Monitor& monitor)
    : options_(options), monitor_(monitor), workers_(options.threads) {}

double Run::Elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Run::StopAfter(double time_share, double grace) {
  time_share_ = time_share;
  grace_ = grace;
}

bool Run::Stopped() {
  if (reprieved_until_ > 0 && Elapsed() < reprieved_until_) return false;
  if (monitor_.Cancelled()) {
    double unset = -1;
    cancelled_at_.compare_exchange_strong(unset, Elapsed());
    Note(Termination::kCancelled);
    if (Elapsed() >= cancelled_at_ + grace_) return true;
  }
  if (options_.time_limit > 0 && Elapsed() >= time_share_ * options_.time_limit) {
    Note(Termination::kTimeLimit);
    return true;
  }
  return false;
}

void Run::Note(Termination reason) {
  Termination known = termination_;
  while (known < reason && !termination_.compare_exchange_weak(known, reason)) {
  }
}

void Run::ForEach(std::size_t count, const Workers::Task& task, std::size_t max_threads) {
  // Progress, and a cancel that comes through it, need the calling thread even when it has no task.
  workers_.ForEach(count, task, max_threads, [this] { monitor_.Cancelled(); });
}

}  // namespace fairseed
