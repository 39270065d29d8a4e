// Loads and solves on one thread, and prints each phase's processor seconds: all of its work, the
// part that ranks would share, and its critical path. That path is the work outside loops, plus the
// longest task of each loop.
// Usage: critical_path LOAD_REQUEST SOLVE_REQUEST, both in JSON.
#include <algorithm>
#include <ctime>
#include <iostream>
#include <string_view>
#include <utility>
#include <vector>

#include "lib/api/json/json.h"
#include "lib/api/network_operations.h"
#include "lib/api/operations.h"
#include "lib/base/ledger.h"
#include "lib/base/status_macros.h"

namespace fairseed {
namespace {

class Clocked final : public Ledger {
 public:
  void BeginPhase(const char* phase) override {
    Count();
    phase_ = std::ranges::find(phases_, phase, &Phase::name) - phases_.begin();
    if (phase_ == phases_.size()) phases_.push_back({phase});
  }

  void BeginLoop(bool shared) override {
    Count();
    if (loops_.empty()) shared_ = shared;
    loops_.emplace_back();
  }

  void EndTask() override {
    Count();
    Loop& loop = loops_.back();
    loop.longest = std::max(loop.longest, std::exchange(loop.task, 0));
  }

  void EndLoop() override {
    const double longest = loops_.back().longest;
    loops_.pop_back();
    Path() += longest;
  }

  void Print() {
    Count();
    for (const Phase& phase : phases_) {
      std::cout << phase.name << ',' << phase.work << ',' << phase.shared << ',' << phase.path
                << '\n';
    }
  }

 private:
  struct Phase {
    std::string_view name;
    double work = 0;
    double shared = 0;
    double path = 0;
  };

  // The paths of its longest task so far, and of the one that is running.
  struct Loop {
    double longest = 0;
    double task = 0;
  };

  double Lap() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    const double seconds =
        static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
    return seconds - std::exchange(last_, seconds);
  }

  double& Path() { return loops_.empty() ? phases_[phase_].path : loops_.back().task; }

  void Count() {
    const double seconds = Lap();
    phases_[phase_].work += seconds;
    if (shared_ && !loops_.empty()) phases_[phase_].shared += seconds;
    Path() += seconds;
  }

  std::vector<Phase> phases_ = {{"starting"}};
  std::size_t phase_ = 0;
  double last_ = 0;
  std::vector<Loop> loops_;  // The outermost first.
  bool shared_ = false;
};

absl::Status LoadAndSolve(std::string_view load_json, std::string_view solve_json) {
  v1::LoadRequest load;
  v1::SolveRequest request;
  FAIRSEED_RETURN_IF_ERROR(api::ParseJson(load_json, load));
  FAIRSEED_RETURN_IF_ERROR(api::ParseJson(solve_json, request));
  Clocked ledger;
  Monitor monitor;
  monitor.set_ledger(&ledger);
  FAIRSEED_ASSIGN_OR_RETURN(const CheckedNetwork network, NetworkFromFiles(load, monitor));
  v1::Solution solution;
  FAIRSEED_RETURN_IF_ERROR(api::Solve(&network, request, monitor, solution));
  ledger.Print();
  return absl::OkStatus();
}

}  // namespace
}  // namespace fairseed

int main(int count, char** arguments) {
  const absl::Status status = count == 3 ? fairseed::LoadAndSolve(arguments[1], arguments[2])
                                         : absl::InvalidArgumentError("give two requests in JSON");
  if (!status.ok()) std::cerr << status.message() << '\n';
  return status.ok() ? 0 : 1;
}
