#include "lib/base/run.h"

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace fairseed {
namespace {

std::size_t CoreCount() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof(allowed), &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

}  // namespace

Run::Run(const Options& options, Monitor& monitor)
    : options_(options),
      monitor_(monitor),
      threads_(options.threads > 0 ? static_cast<std::size_t>(options.threads) : CoreCount()) {}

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

void Run::ForEach(std::size_t count, const std::function<void(std::size_t)>& task,
                  std::size_t max_threads) {
  const std::size_t wanted = in_parallel_ ? 1 : std::min({threads_, count, max_threads});
  if (wanted <= 1) {
    for (std::size_t i = 0; i < count; ++i) task(i);
    return;
  }

  std::atomic<std::size_t> next = 0;
  std::mutex mutex;
  std::condition_variable ended;
  std::size_t ended_count = 0;
  std::exception_ptr failure;
  const auto guarded = [&](const auto& body) {
    try {
      body();
    } catch (...) {
      next = count;
      const std::scoped_lock lock(mutex);
      if (!failure) failure = std::current_exception();
    }
  };
  const auto work = [&] {
    guarded([&] {
      for (std::size_t i = next++; i < count; i = next++) task(i);
    });
    const std::scoped_lock lock(mutex);
    ++ended_count;
    ended.notify_one();
  };

  std::vector<std::thread> workers;
  workers.reserve(wanted - 1);
  in_parallel_ = true;
  try {
    while (workers.size() + 1 < wanted) workers.emplace_back(work);
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch)
    // Fewer threads give the same result.
  }
  work();

  // Progress, and a cancel that comes through it, need this thread even when it has no task.
  for (std::unique_lock lock(mutex); !ended.wait_for(
           lock, std::chrono::milliseconds(10), [&] { return ended_count > workers.size(); });) {
    lock.unlock();
    guarded([&] { monitor_.Cancelled(); });
    lock.lock();
  }
  for (std::thread& worker : workers) worker.join();
  in_parallel_ = false;
  if (failure) std::rethrow_exception(failure);
}

}  // namespace fairseed
