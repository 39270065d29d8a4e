#include "lib/base/run.h"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "lib/base/status_macros.h"

namespace fairseed {
namespace {

constexpr std::size_t kFirstTasksInRound = 32;  // For each rank.
constexpr std::size_t kBytesInRound = std::size_t{8} << 20;

// Ranks deal out anew what is left of a shared loop this often. Each waits for the others' last
// tasks, so a thread has at least this many in a deal.
constexpr double kSecondsInDeal = 0.25;
constexpr std::size_t kFewestTasksInDeal = 8;

}  // namespace

Run::Run(const Options& options, Monitor& monitor)
    : options_(options), monitor_(monitor), workers_(options.threads, monitor) {}

double Run::Elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Run::StopAfter(double time_share, double grace) {
  time_share_ = time_share;
  grace_ = grace;
  stopped_on_all_ = false;
}

bool Run::Stopped() {
  const bool here = StoppedHere();
  const Ranks& ranks = monitor_.ranks();
  if (ranks.confer()) return stopped_on_all_ = ranks.Any(here);
  return ranks.in_repeated_loop() ? stopped_on_all_ : here;
}

bool Run::StoppedHere() {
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

Termination Run::termination() {
  std::array<std::uint64_t, static_cast<std::size_t>(Termination::kCancelled) + 1> noted{};
  noted[static_cast<std::size_t>(termination_.load())] = 1;
  Sum(noted);
  std::size_t gravest = noted.size() - 1;
  while (noted[gravest] == 0) --gravest;
  return static_cast<Termination>(gravest);
}

void Run::Publish(std::size_t count, const Carry& carry) {
  const Ranks& ranks = monitor_.ranks();
  if (!ranks.confer()) return;
  std::string packed;
  // A round at a time, so that the copies in transit stay small beside the results.
  for (std::size_t first = 0, size = ranks.count() * kFirstTasksInRound; first < count;) {
    const std::size_t end = std::min(count, first + size);
    packed.clear();
    Parcel own = Parcel::Packing(packed);
    for (std::size_t task = first + ranks.rank(); task < end; task += ranks.count())
      carry(task, own);
    const Ranks::Gathered all = ranks.Gather(packed);
    for (std::size_t rank = 0; rank < ranks.count(); ++rank) {
      if (rank == ranks.rank()) continue;
      Parcel theirs = Parcel::Unpacking(all.of(rank));
      for (std::size_t task = first + rank; task < end; task += ranks.count()) carry(task, theirs);
    }
    first = end;
    size *= std::max<std::size_t>(1, kBytesInRound / (all.bytes.size() + 1));
    size = std::min(size, count * ranks.count());
  }
}

void Run::Share(std::size_t count, const Workers::Task& task, const Carry& carry,
                std::size_t max_threads) {
  const Ranks& ranks = monitor_.ranks();
  if (!ranks.confer()) return ForOwn(count, task, max_threads);
  struct Due {
    std::size_t task = 0;
    bool done = false;
  };
  std::vector<Due> left(count);
  for (std::size_t i = 0; i < count; ++i) left[i].task = i;
  const std::size_t sure = kFewestTasksInDeal * workers_.thread_count() * ranks.count();
  while (!left.empty()) {
    const double end = Elapsed() + kSecondsInDeal;
    const auto run_in_time = [&](std::size_t i) {
      left[i].done = i < sure || Elapsed() < end;
      if (left[i].done) task(left[i].task);
    };
    ForOwn(left.size(), run_in_time, max_threads);
    Publish(left.size(), [&](std::size_t i, Parcel& parcel) {
      parcel(left[i].done);
      if (left[i].done) carry(left[i].task, parcel);
    });
    std::erase_if(left, [](const Due& due) { return due.done; });
  }
}

absl::Status TryEach(Run& run, std::size_t count,
                     absl::FunctionRef<absl::Status(std::size_t)> task) {
  std::vector<absl::Status> outcomes(count);
  run.ForEach(count, [&](std::size_t i) {
    if (!run.Stopped()) outcomes[i] = task(i);
  });
  if (run.Stopped()) return absl::CancelledError("");
  for (const absl::Status& outcome : outcomes) FAIRSEED_RETURN_IF_ERROR(outcome);
  return absl::OkStatus();
}

}  // namespace fairseed
