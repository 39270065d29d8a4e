#include "bindings/mpi/cores.h"

#include <sched.h>

#include <algorithm>
#include <string>

#include "bindings/mpi/collectives.h"
#include "lib/base/cores.h"

namespace fairseed::mpi {
namespace {

// A bit for each core. Where the system does not tell, all ranks give the same.
std::string AllowedCoreBits() {
#ifdef __linux__
  if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return {reinterpret_cast<const char*>(&allowed), sizeof allowed};
  }
#endif
  return "all";
}

bool Overlap(const std::string& a, const std::string& b) {
  for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
    if ((a[i] & b[i]) != 0) return true;
  }
  return false;
}

}  // namespace

std::uint32_t ShareOfCores() {
  MPI_Comm machine = MPI_COMM_NULL;
  MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
  const std::string own = AllowedCoreBits();
  std::size_t sharers = 0;
  for (const std::string& theirs : Communicator(machine).Exchange(own)) {
    if (Overlap(own, theirs)) ++sharers;
  }
  MPI_Comm_free(&machine);
  return std::max<std::size_t>(1, CoreCount() / std::max<std::size_t>(1, sharers));
}

}  // namespace fairseed::mpi
