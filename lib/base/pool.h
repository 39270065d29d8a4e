// Working space that parallel tasks borrow, so that there is one a thread and not one a task.
#pragma once

#include <functional>
#include <list>
#include <mutex>
#include <utility>

namespace fairseed {

template <typename T>
class Pool {
 public:
  class Loan {
   public:
    explicit Loan(Pool& pool) : pool_(pool) {
      {
        const std::scoped_lock lock(pool.mutex_);
        if (!pool.idle_.empty()) held_.splice(held_.end(), pool.idle_, pool.idle_.begin());
      }
      if (held_.empty()) held_.push_back(pool.make_());
    }
    Loan(Loan&&) noexcept = default;
    Loan(const Loan&) = delete;
    Loan& operator=(const Loan&) = delete;
    ~Loan() {
      const std::scoped_lock lock(pool_.mutex_);
      pool_.idle_.splice(pool_.idle_.begin(), held_);
    }

    T& operator*() { return held_.front(); }
    T* operator->() { return &held_.front(); }

   private:
    Pool& pool_;
    std::list<T> held_;  // Splicing gives the item back without allocating.
  };

  explicit Pool(std::function<T()> make) : make_(std::move(make)) {}

  Loan Borrow() { return Loan(*this); }

  // Takes what is not on loan.
  std::list<T> TakeAll() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(idle_, {});
  }

  void Clear() { TakeAll(); }

 private:
  std::function<T()> make_;
  std::mutex mutex_;
  std::list<T> idle_;
};

}  // namespace fairseed
