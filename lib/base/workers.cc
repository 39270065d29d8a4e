#include "lib/base/workers.h"

#include <algorithm>
#include <chrono>
#include <exception>
#include <utility>

#include "lib/base/cores.h"
#include "lib/base/thread_state.h"

namespace fairseed {

struct Workers::Job {
  const Task& task;
  std::size_t count = 0;
  std::size_t seats = 0;
  bool limited = false;  // Whether `max_threads` keeps a thread out of it, or of one around it.
  Job* outer = nullptr;
  std::atomic<std::size_t> next = 0;
  // Its owner waits only for threads that took a seat, not for those that a busy machine has yet to
  // wake.
  std::size_t seated = 0;
  std::exception_ptr failure = nullptr;

  bool Within(const Job* other) const {
    return outer == other || (outer != nullptr && outer->Within(other));
  }
};

Workers::Workers(int threads, Monitor& monitor)
    : monitor_(monitor),
      max_threads_(threads > 0 ? static_cast<std::size_t>(threads) : CoreCount()) {}

Workers::~Workers() {
  {
    const std::scoped_lock lock(mutex_);
    closing_ = true;
    Announce();
  }
  for (Member& helper : helpers_) helper.thread.join();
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
  Ledger* const ledger = monitor_.ledger();
  const std::size_t seats = std::min({max_threads_, count, max_threads});
  if (ledger != nullptr || seats <= 1) {
    if (ledger != nullptr) ledger->BeginLoop(place == Ranks::Place::kSharedLoop);
    for (std::size_t i = 0; i < count; ++i) {
      task(i);
      if (ledger != nullptr) ledger->EndTask();
    }
    if (ledger != nullptr) ledger->EndLoop();
    return;
  }

  Lock lock(mutex_);
  Member& self = Self();
  const bool limited = max_threads < max_threads_;
  const bool in_limited = self.job != nullptr && self.job->limited;
  Job job{task, count, limited && in_limited ? 1 : seats, limited || in_limited, self.job};
  // A task that holds a thread may still need others for its own loops.
  Hire(self.job != nullptr ? max_threads_ - 1 : seats - 1);
  jobs_.push_back(&job);
  Announce();
  TakeTasks(job, self, lock);
  std::erase(jobs_, &job);
  while (job.seated > 0) {
    // Any other job could need a lock that this thread holds.
    if (Job* const inner = FindJob(&job)) {
      TakeTasks(*inner, self, lock);
      continue;
    }
    AwaitChange(lock);
    lock.unlock();
    // Progress, and a cancel that comes through it, need the calling thread.
    [this]() noexcept { monitor_.Cancelled(); }();
    lock.lock();
  }
  if (job.failure) std::rethrow_exception(job.failure);
}

void Workers::Serve(Member& self) {
  if (!PrepareToThrow()) return;
  Lock lock(mutex_);
  while (!closing_) {
    if (Job* const job = FindJob(nullptr)) {
      TakeTasks(*job, self, lock);
    } else {
      AwaitChange(lock);
    }
  }
}

// Not thread_local: a host with tasks may move the calling one to another thread.
Workers::Member& Workers::Self() {
  for (Member& helper : helpers_) {
    if (helper.thread.get_id() == std::this_thread::get_id()) return helper;
  }
  return caller_;
}

void Workers::Hire(std::size_t helpers) {
  try {
    while (hiring_ && helpers_.size() < helpers) {
      std::list<Member> hired(1);
      hired.front().thread = std::thread([this, &self = hired.front()] { Serve(self); });
      helpers_.splice(helpers_.end(), hired);
    }
  } catch (const std::exception&) {
    hiring_ = false;  // Fewer threads give the same result.
  }
}

Workers::Job* Workers::FindJob(const Job* within) const {
  for (Job* const job : jobs_) {
    if (job->next < job->count && job->seated < job->seats && job->Within(within)) return job;
  }
  return nullptr;
}

void Workers::TakeTasks(Job& job, Member& self, Lock& lock) {
  ++job.seated;
  Job* const before = std::exchange(self.job, &job);
  lock.unlock();
  std::exception_ptr failure;
  try {
    for (std::size_t i = job.next++; i < job.count; i = job.next++) job.task(i);
  } catch (...) {
    job.next = job.count;
    failure = std::current_exception();
  }
  lock.lock();
  if (!job.failure) job.failure = std::move(failure);
  self.job = before;
  if (--job.seated == 0) Announce();
}

// Waking a thread takes longer than the shortest loops do, so it stays up for a moment. It does not
// yield: on a busy machine that would cost a whole time slice.
void Workers::AwaitChange(Lock& lock) {
  const auto changed = [this, seen = changes_.load()] { return changes_ != seen; };
  lock.unlock();
  const auto end = std::chrono::steady_clock::now() + std::chrono::microseconds(100);
  while (!changed() && std::chrono::steady_clock::now() < end) {
  }
  lock.lock();
  changed_.wait_for(lock, std::chrono::milliseconds(10), changed);
}

void Workers::Announce() {
  ++changes_;
  changed_.notify_all();
}

}  // namespace fairseed
