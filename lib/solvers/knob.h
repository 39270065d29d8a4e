#pragma once
#include <cstdio>
#include <cstdlib>
#include <ctime>
namespace fairseed {
inline double Knob(const char* name, double fallback) {
  const char* v = getenv(name);
  return v ? atof(v) : fallback;
}
template <typename... A>
void Debug(const char* f, A... a) {
  if (getenv("FS_DEBUG")) {
    fprintf(stderr, "%6.3f ", clock() / 1e6);
    fprintf(stderr, f, a..., 0);
  }
}
}  // namespace fairseed
