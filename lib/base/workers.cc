#include "lib/base/workers.h"

#include <algorithm>
#include <chrono>
#include <utility>

#include "lib/base/cores.h"
#include "lib/base/thread_state.h"

namespace fairseed {
namespace {

// Waking a thread takes longer than the shortest loops do, so it stays up for a moment. It does not
// yield: on a busy machine that would cost a whole time slice.
template <typename Ready>
void Linger(std::unique_lock<std::mutex>& lock, const Ready& ready) {
  if (ready()) return;
  lock.unlock();
  const auto end = std::chrono::steady_clock::now() + std::chrono::microseconds(100);
  while (!ready() && std::chrono::steady_clock::now() < end) {
  }
  lock.lock();
}

}  // namespace

Workers::Workers(int threads, Monitor& monitor)
    : monitor_(monitor),
      max_threads_(threads > 0 ? static_cast<std::size_t>(threads) : CoreCount()) {}

Workers::~Workers() {
  {
    const std::scoped_lock lock(mutex_);
    closing_ = true;
  }
  offered_.notify_all();
  for (std::thread& thread : threads_) thread.join();
}

void Workers::Guarded(const std::function<void()>& body) {
  try {
    body();
  } catch (...) {
    next_ = count_;
    const std::scoped_lock lock(mutex_);
    if (!failure_) failure_ = std::current_exception();
  }
}

void Workers::TakeTasks() {
  Guarded([this] {
    for (std::size_t i = next_++; i < count_; i = next_++) (*task_)(i);
  });
}

void Workers::Serve() {
  if (!PrepareToThrow()) return;
  std::unique_lock lock(mutex_);
  while (true) {
    Linger(lock, [this] { return seats_ > 0; });
    offered_.wait(lock, [this] { return closing_ || seats_ > 0; });
    if (closing_) return;
    --seats_;
    ++seated_;
    lock.unlock();
    TakeTasks();
    lock.lock();
    if (--seated_ == 0) ended_.notify_one();
  }
}

void Workers::ForEach(std::size_t count, const Task& task, std::size_t max_threads) {
  Loop(count, task, max_threads, Ranks::Place::kRepeatedLoop);
}

void Workers::ForOwn(std::size_t count, const Task& task, std::size_t max_threads) {
  const Ranks& ranks = monitor_.ranks();
  const std::size_t first = ranks.confer() ? ranks.rank() : 0;
  const std::size_t step = ranks.confer() ? ranks.count() : 1;
  Loop((count + step - 1 - first) / step, [&](std::size_t i) { task(first + i * step); },
       max_threads, Ranks::Place::kSharedLoop);
}

void Workers::Loop(std::size_t count, const Task& task, std::size_t max_threads,
                   Ranks::Place place) {
  const Ranks::InLoop in_loop(monitor_.ranks(), place);
  if (Ledger* const ledger = monitor_.ledger()) {
    monitor_.set_ledger(nullptr);
    ledger->BeginLoop(place == Ranks::Place::kSharedLoop);
    for (std::size_t i = 0; i < count; ++i) {
      task(i);
      ledger->EndTask();
    }
    ledger->EndLoop();
    monitor_.set_ledger(ledger);
    return;
  }
  if (task_ != nullptr || std::min({max_threads_, count, max_threads}) <= 1) {
    for (std::size_t i = 0; i < count; ++i) task(i);
    return;
  }
  const std::size_t helpers = std::min({max_threads_, count, max_threads}) - 1;
  try {
    while (threads_.size() < helpers) threads_.emplace_back([this] { Serve(); });
  } catch (const std::exception&) {
    max_threads_ = threads_.size() + 1;  // Fewer threads give the same result.
  }

  std::unique_lock lock(mutex_);
  task_ = &task;
  count_ = count;
  next_ = 0;
  seats_ = helpers;
  lock.unlock();
  offered_.notify_all();
  TakeTasks();
  lock.lock();
  seats_ = 0;
  const auto all_left = [this] { return seated_ == 0; };
  Linger(lock, all_left);
  while (!ended_.wait_for(lock, std::chrono::milliseconds(10), all_left)) {
    lock.unlock();
    // Progress, and a cancel that comes through it, need the calling thread.
    Guarded([this] { monitor_.Cancelled(); });
    lock.lock();
  }
  task_ = nullptr;
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
}

}  // namespace fairseed
