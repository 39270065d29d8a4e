// The processes that work on one call together. Each runs all of its code, and they share out the
// tasks of long loops. The host supplies the two collective operations.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace fairseed {

// Both work in place, and return false on failure.
struct Collectives {
  std::uint32_t rank = 0;
  std::uint32_t count = 1;
  // Rank r supplies the bytes from offsets[r] to offsets[r + 1], and all ranks get all.
  std::function<bool(std::uint8_t* bytes, const std::uint64_t* offsets)> gather;
  // Adds the ranks' values, modulo 2^64.
  std::function<bool(std::uint64_t* values, std::size_t count)> sum;
};

class RanksFailed : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Every rank must make the same calls in the same order, on the calling thread.
class Ranks {
 public:
  // Where the code that is now running stands.
  enum class Place {
    kBetweenLoops,  // All ranks are here, and can confer.
    kRepeatedLoop,  // All ranks run every task, in no fixed order.
    kSharedLoop,    // Each task runs on one rank.
  };

  // Marks a loop for its lifetime, unless it lies within another.
  class InLoop {
   public:
    InLoop(Ranks& ranks, Place place) : outermost_(ranks.confer() ? &ranks : nullptr) {
      if (outermost_ != nullptr) outermost_->place_ = place;
    }
    InLoop(const InLoop&) = delete;
    InLoop& operator=(const InLoop&) = delete;
    ~InLoop() {
      if (outermost_ != nullptr) outermost_->place_ = Place::kBetweenLoops;
    }

   private:
    Ranks* outermost_;
  };

  struct Gathered {
    std::string bytes;
    std::vector<std::uint64_t> offsets;

    std::string_view of(std::size_t rank) const {
      return std::string_view(bytes).substr(offsets[rank], offsets[rank + 1] - offsets[rank]);
    }
  };

  Ranks() = default;
  explicit Ranks(Collectives collectives) : collectives_(std::move(collectives)) {}

  std::size_t rank() const { return collectives_.rank; }
  std::size_t count() const { return collectives_.count; }

  // Whether there are other ranks, and they are at this point too.
  bool confer() const { return count() > 1 && place_ == Place::kBetweenLoops; }
  bool in_repeated_loop() const { return place_ == Place::kRepeatedLoop; }

  // Every rank's bytes, of any length. For use between loops.
  Gathered Gather(std::string_view own) const;

  // These two change nothing unless the ranks confer.
  void Sum(std::span<std::uint64_t> values) const;
  bool Any(bool own) const;

 private:
  Collectives collectives_;
  Place place_ = Place::kBetweenLoops;
};

}  // namespace fairseed
