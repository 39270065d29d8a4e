#include "lib/base/pages.h"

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

// A list that grows by steps claims this far ahead, so that each claim has many tasks.
constexpr std::size_t kLeastClaimedBytes = 32 * kHugePageBytes;

std::span<char> WholeHugePages(const void* start, std::size_t size) {
  const std::size_t skipped = -reinterpret_cast<std::uintptr_t>(start) % kHugePageBytes;
  if (size <= skipped) return {};
  return {const_cast<char*>(static_cast<const char*>(start)) + skipped,
          (size - skipped) / kHugePageBytes * kHugePageBytes};
}

}  // namespace

void ClaimPages(void* room, std::size_t room_size, std::size_t wanted, Workers& workers) {
  const std::span<char> pages = WholeHugePages(room, room_size);
  if (pages.size() <= kHugePageBytes) return;
#ifdef MADV_HUGEPAGE
  madvise(pages.data(), pages.size(), MADV_HUGEPAGE);
#endif
  // The end moves by whole steps, so that most calls for a growing list find all in place.
  const auto start = reinterpret_cast<std::uintptr_t>(pages.data());
  const std::size_t claimed = wanted + -(start + wanted) % kLeastClaimedBytes;
  workers.ForEach(std::min(claimed, pages.size()) / kHugePageBytes, [&](std::size_t page) {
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
