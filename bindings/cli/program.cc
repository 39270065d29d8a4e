#include <new>

#include "bindings/cli/commands.h"
#include "bindings/cli/job.h"
#include "bindings/cli/system.h"

namespace fairseed::cli {

int RunProgram(const std::string& name, std::initializer_list<void (*)(Command&)> commands,
               int argc, char** argv) {
  PrepareProcess();
  std::optional<Failure> failure;
  try {
    Command program(name, "Chooses who should start a campaign, so that word reaches every group.",
                    fairseed_version());
    for (const auto add : commands) add(program);
    program.Main(argc, argv);
  } catch (const Failure& thrown) {
    failure = thrown;
  } catch (const std::bad_alloc&) {
    failure.emplace("out of memory");
  }
  return ThisJob().End(failure);
}

}  // namespace fairseed::cli
