// Threads that help the calling one through loops. They start on first need and end with the
// object.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <functional>
#include <limits>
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

  // Runs task(0) ... task(count - 1) and returns when all have ended, rethrowing a task's
  // exception. A call from within a task runs on that task's thread.
  void ForEach(std::size_t count, const Task& task, std::size_t max_threads = kAllThreads);

  // The same, but only for the tasks that fall to this rank: task t falls to rank t modulo their
  // count. Within a task, all do.
  void ForOwn(std::size_t count, const Task& task, std::size_t max_threads = kAllThreads);

 private:
  void Loop(std::size_t count, const Task& task, std::size_t max_threads, Ranks::Place place);
  void Serve();
  void TakeTasks();
  void Guarded(const std::function<void()>& body);

  Monitor& monitor_;
  std::size_t max_threads_;
  std::vector<std::thread> threads_;
  std::mutex mutex_;
  std::condition_variable offered_;
  std::condition_variable ended_;
  // The caller waits only for threads that took a seat, not for those that a busy machine has yet
  // to wake. Both counts change only under the mutex.
  std::atomic<std::size_t> seats_ = 0;
  std::atomic<std::size_t> seated_ = 0;
  bool closing_ = false;
  const Task* task_ = nullptr;
  std::size_t count_ = 0;
  std::atomic<std::size_t> next_ = 0;
  std::exception_ptr failure_;
};

}  // namespace fairseed
