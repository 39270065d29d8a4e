// Lets a benchmark count a call's work and its critical path. With a ledger, a loop's tasks run one
// after another.
#pragma once

namespace fairseed {

class Ledger {
 public:
  Ledger() = default;
  Ledger(const Ledger&) = delete;
  Ledger& operator=(const Ledger&) = delete;
  virtual ~Ledger() = default;

  virtual void BeginPhase(const char* phase) = 0;
  // Ranks divide the tasks of a shared loop, and all repeat those of another. A loop
  // within a task stays on that task's rank.
  virtual void BeginLoop(bool shared) = 0;
  virtual void EndTask() = 0;
  virtual void EndLoop() = 0;
};

}  // namespace fairseed
