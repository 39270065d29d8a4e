// The caller's view of a running call: progress out, cancelling in, and the other ranks.
#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <thread>

#include "lib/base/ledger.h"
#include "lib/base/ranks.h"

namespace fairseed {

class Monitor {
 public:
  // Returns true to cancel.
  using Progress = std::function<bool(const char* phase, double fraction)>;

  // Never cancelled.
  Monitor() = default;

  // `cancel` may be null. `progress` only ever runs on the thread that makes the monitor.
  Monitor(const std::atomic<bool>* cancel, Progress progress, Ranks ranks = {});

  // Maps the fractions of later phases into [from, to], for one part of a longer call.
  void SetSpan(double from, double to);

  // `phase` is a string literal. For the calling thread.
  void SetPhase(const char* phase, double fraction);

  // Safe in any thread; on the calling thread it also reports progress when that is due. It reads
  // the clock, so call it every 10 microseconds to 10 milliseconds of work.
  bool Cancelled();

  // The same answer on every rank. For use between loops.
  bool CancelledAnywhere() { return ranks_.Any(Cancelled()); }

  Ranks& ranks() { return ranks_; }

  // Null unless a benchmark is counting.
  Ledger* ledger() const { return ledger_; }
  void set_ledger(Ledger* ledger) { ledger_ = ledger; }

 private:
  const std::atomic<bool>* cancel_ = nullptr;
  Progress progress_;
  Ranks ranks_;
  Ledger* ledger_ = nullptr;
  std::atomic<bool> cancelled_ = false;
  std::thread::id caller_ = std::this_thread::get_id();
  std::chrono::steady_clock::time_point next_report_;
  const char* phase_ = "starting";
  double fraction_ = 0;
  double from_ = 0;
  double to_ = 1;
};

}  // namespace fairseed
