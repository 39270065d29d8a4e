#include "lib/base/pages.h"

#include <bit>
#include <cstdint>
#include <span>

#ifdef __linux__
#include <sys/mman.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace fairseed {
namespace {

constexpr std::size_t kPageBytes = 1 << 12;
constexpr std::size_t kHugePageBytes = 1 << 21;

// A list that grows by steps doubles its claim, and then adds this much, so that few calls find
// work and those have many tasks.
constexpr std::size_t kClaimStep = 32 * kHugePageBytes;

std::span<char> WholeHugePages(const void* start, std::size_t size) {
  const std::size_t skipped = -reinterpret_cast<std::uintptr_t>(start) % kHugePageBytes;
  if (size <= skipped) return {};
  return {const_cast<char*>(static_cast<const char*>(start)) + skipped,
          (size - skipped) / kHugePageBytes * kHugePageBytes};
}

}  // namespace

void ClaimPages(void* list, std::size_t used, std::size_t wanted, std::size_t capacity,
                Workers& workers) {
  if (capacity < 2 * kHugePageBytes) return;
  char* const room = static_cast<char*>(list) + used;
#ifdef MADV_HUGEPAGE
  if (const std::span<char> all = WholeHugePages(room, capacity - used); !all.empty()) {
    madvise(all.data(), all.size(), MADV_HUGEPAGE);
  }
#endif
  const std::size_t claimed =
      wanted < kClaimStep ? std::bit_ceil(wanted) : wanted + -wanted % kClaimStep;
  const std::span<char> pages = WholeHugePages(room, std::min(claimed, capacity) - used);
  workers.ForEach(pages.size() / kHugePageBytes, [&](std::size_t page) {
    volatile char* const bytes = pages.data() + page * kHugePageBytes;
    for (std::size_t at = 0; at < kHugePageBytes; at += kPageBytes) bytes[at] = 0;
  });
}

void ReturnPages([[maybe_unused]] const void* start, [[maybe_unused]] std::size_t size) {
#ifdef __linux__
  const std::span<char> pages = WholeHugePages(start, size);
  if (!pages.empty()) madvise(pages.data(), pages.size(), MADV_DONTNEED);
#endif
}

void ReturnFreePages() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace fairseed
