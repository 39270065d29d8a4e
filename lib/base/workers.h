// Threads that help the calling one through loops. They start on first need and end with the
// object.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <functional>
#include <limits>
#include <list>
#include <mutex>
#include <thread>
#include <vector>

#include "lib/base/monitor.h"

namespace fairseed {

class Workers {
 public:
  using Task = std::function<void(std::size_t)>;
  static constexpr std::size_t kAllThreads = std::numeric_limits<std::size_t>::max();

  // `threads` counts the calling one; 0 is one a core.
  Workers(int threads, Monitor& monitor);
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers();

  Monitor& monitor() const { return monitor_; }
  std::size_t thread_count() const { return max_threads_; }

  // Runs task(0) ... task(count - 1) and returns when all have ended, rethrowing a task's
  // exception. A task may have loops of its own, which threads join when they are idle.
  // `max_threads` is for memory's sake, so a loop that it limits within another runs on one.
  void ForEach(std::size_t count, const Task& task, std::size_t max_threads = kAllThreads);

  // The same, but only for the tasks that fall to this rank: task t falls to rank t modulo their
  // count. Within a task, all do.
  void ForOwn(std::size_t count, const Task& task, std::size_t max_threads = kAllThreads);

 private:
  struct Job;
  using Lock = std::unique_lock<std::mutex>;

  struct Member {
    std::thread thread;
    Job* job = nullptr;  // The innermost one that it is in.
  };

  void Loop(std::size_t count, const Task& task, std::size_t max_threads, Ranks::Place place);
  void Serve(Member& self);

  // The rest need the mutex.
  Member& Self();
  void Hire(std::size_t helpers);
  Job* FindJob(const Job* within) const;
  void TakeTasks(Job& job, Member& self, Lock& lock);
  void AwaitChange(Lock& lock);
  void Announce();

  Monitor& monitor_;
  const std::size_t max_threads_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::atomic<std::size_t> changes_ = 0;
  Member caller_;
  std::list<Member> helpers_;
  bool hiring_ = true;
  bool closing_ = false;
  std::vector<Job*> jobs_;  // The oldest first.
};

}  // namespace fairseed
