// The user's hold on a long call: a progress bar on a terminal, and Ctrl-C.
#pragma once

#include <chrono>
#include <cstdint>

#include "capi/fairseed.h"

namespace fairseed::cli {

// While it lives, Ctrl-C cancels the context. Another, a second or more later, ends the program.
class Watch {
 public:
  explicit Watch(fairseed_context* context);
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch();

 private:
  static std::int32_t DrawBar(void* self, const char* phase, double fraction);

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  bool drawn_ = false;
};

}  // namespace fairseed::cli
