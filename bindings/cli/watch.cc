#include "bindings/cli/watch.h"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "bindings/cli/job.h"
#include "bindings/cli/system.h"

namespace fairseed::cli {
namespace {

std::atomic<fairseed_context*> watched = nullptr;
std::atomic<std::int64_t> first_interrupt_ms = 0;

// Tools such as timeout send one interrupt twice, which must not cost the result.
void OnInterrupt(int signal) {
  const std::int64_t now_ms =
      1 + std::chrono::steady_clock::now().time_since_epoch() / std::chrono::milliseconds(1);
  fairseed_context* context = watched;
  std::int64_t first_ms = 0;
  if (context != nullptr && first_interrupt_ms.compare_exchange_strong(first_ms, now_ms)) {
    fairseed_context_cancel(context);
  } else if (first_interrupt_ms == 0 || now_ms - first_interrupt_ms >= 1000) {
    std::signal(signal, SIG_DFL);
    std::raise(signal);
  }
}

bool CanRedrawLine() {
  const char* terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

int TerminalWidth() {
  const int columns = TerminalColumns();
  return columns > 0 ? columns : 80;
}

}  // namespace

Watch::Watch(fairseed_context* context) {
  watched = context;
  HandleInterrupts(OnInterrupt);
  if (ThisJob().leads() && CanRedrawLine()) fairseed_context_set_progress(context, DrawBar, this);
}

Watch::~Watch() {
  watched = nullptr;
  if (drawn_) std::fputs("\r\x1b[K", stderr);
}

std::int32_t Watch::DrawBar(void* self, const char* phase, double fraction) {
  Watch& watch = *static_cast<Watch*>(self);
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - watch.start_;
  if (elapsed.count() < 0.25) return 0;  // A quick call should not flicker.
  constexpr int kCells = 24;
  constexpr char kCellsFullThenEmpty[] = "########################------------------------";
  fraction = std::clamp(fraction, 0.0, 1.0);
  char line[160];
  std::snprintf(line, sizeof line, "[%.*s] %3.0f%%  %.0f s  %s  (%s)", kCells,
                kCellsFullThenEmpty + kCells - static_cast<int>(fraction * kCells), 100 * fraction,
                elapsed.count(), phase, first_interrupt_ms ? "stopping" : "Ctrl-C stops early");
  std::fprintf(stderr, "\r%.*s\x1b[K", TerminalWidth() - 1, line);
  watch.drawn_ = true;
  return 0;
}

}  // namespace fairseed::cli
