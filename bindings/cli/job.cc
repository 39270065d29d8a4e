#include "bindings/cli/job.h"

#include <cstdio>

#include "bindings/cli/text.h"

namespace fairseed::cli {
namespace {

Job* this_job = nullptr;

}  // namespace

Job::Job() { this_job = this; }

int Job::End(const std::optional<Failure>& failure) {
  if (!failure) return 0;
  Complain(failure->what());
  return static_cast<int>(failure->exit);
}

Job& ThisJob() { return *this_job; }

void Complain(const std::string& cause) {
  std::fprintf(stderr, "fairseed: %s\n", Printable(cause).c_str());
}

}  // namespace fairseed::cli
