// The threads of a rank that shares its machine.
#pragma once

#include <cstdint>

namespace fairseed::mpi {

// The cores that this rank may use, over the number of ranks that may use any of them; at least 1.
// All ranks call it together.
std::uint32_t ShareOfCores();

}  // namespace fairseed::mpi
