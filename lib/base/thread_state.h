// What a thread needs before it can report that memory is short.
#pragma once

#include <cstdlib>
#include <exception>

namespace fairseed {

// In a library that was loaded with dlopen, glibc allocates a thread's exception state at its first
// throw, and ends the process if it cannot. This allocates it early, and returns false when there
// is no room even now: the thread must then do nothing that may throw.
inline bool PrepareToThrow() {
  void* volatile room = std::malloc(std::size_t{16} << 10);
  if (room == nullptr) return false;
  std::free(room);
  [[maybe_unused]] const volatile int in_flight = std::uncaught_exceptions();
  return true;
}

}  // namespace fairseed
