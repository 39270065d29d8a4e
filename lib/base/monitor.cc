#include "lib/base/monitor.h"

#include <algorithm>
#include <utility>

namespace fairseed {
namespace {

// A compiler may assume that a function stays on one thread, and reuse an earlier answer.
std::thread::id ThisThreadNow() {
  std::thread::id (*const volatile ask)() = [] { return std::this_thread::get_id(); };
  return ask();
}

// Workers read the caller's id while it changes. Not every C++ library has std::atomic_ref.
std::thread::id Load(std::thread::id& shared) {
  std::thread::id id;
  __atomic_load(&shared, &id, __ATOMIC_RELAXED);
  return id;
}

void Store(std::thread::id& shared, std::thread::id id) {
  __atomic_store(&shared, &id, __ATOMIC_RELAXED);
}

}  // namespace

Monitor::Monitor(const std::atomic<bool>* cancel, Progress progress, Ranks ranks)
    : cancel_(cancel), progress_(std::move(progress)), ranks_(std::move(ranks)) {}

void Monitor::SetSpan(double from, double to) {
  from_ = from;
  to_ = to;
}

void Monitor::SetPhase(const char* phase, double fraction) {
  phase_ = phase;
  if (ledger_ != nullptr) ledger_->BeginPhase(phase);
  fraction_ = std::max(fraction_, from_ + (to_ - from_) * std::clamp(fraction, 0.0, 1.0));
  Cancelled();
}

bool Monitor::Cancelled() {
  if (cancelled_.load(std::memory_order_relaxed)) return true;
  if (cancel_ != nullptr && cancel_->load(std::memory_order_relaxed)) {
    cancelled_ = true;
  } else if (progress_ && ThisThreadNow() == Load(caller_)) {
    const auto now = std::chrono::steady_clock::now();
    if (now >= next_report_) {
      next_report_ = now + std::chrono::milliseconds(50);
      if (progress_(phase_, fraction_)) cancelled_ = true;
      // A host with tasks, such as Julia, may return from the callback on another thread.
      Store(caller_, ThisThreadNow());
    }
  }
  return cancelled_.load(std::memory_order_relaxed);
}

}  // namespace fairseed
