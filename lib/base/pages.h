// The memory behind long lists. A page's first use costs many times what filling it does, so all
// threads share that cost.
#pragma once

#include <algorithm>
#include <cstddef>

#include "lib/base/workers.h"

namespace fairseed {

// Has the system supply the pages of a list of `capacity` bytes, from the end of the `used` ones to
// the `wanted` ones and somewhat further.
void ClaimPages(void* list, std::size_t used, std::size_t wanted, std::size_t capacity,
                Workers& workers);

// Gives bytes that are no longer needed back to the system, where it allows. They then read as 0.
void ReturnPages(const void* start, std::size_t size);

// Gives back what the allocator holds free.
void ReturnFreePages();

// Readies a vector or a string for `count` more items.
template <typename List>
void MakeRoom(List& list, std::size_t count, Workers& workers) {
  constexpr std::size_t kItemSize = sizeof(typename List::value_type);
  const std::size_t size = list.size();
  if (size + count > list.capacity()) list.reserve(std::max(size + count, 2 * size));
  ClaimPages(list.data(), size * kItemSize, (size + count) * kItemSize, list.capacity() * kItemSize,
             workers);
}

// Lengthens it to `size` items.
template <typename List>
void GrowTo(List& list, std::size_t size, Workers& workers) {
  MakeRoom(list, size - list.size(), workers);
  list.resize(size);
}

template <typename List>
void Append(List& list, const auto& items, Workers& workers) {
  MakeRoom(list, static_cast<std::size_t>(items.size()), workers);
  list.insert(list.end(), items.begin(), items.end());
}

// Unlike clear(), it frees the memory.
template <typename List>
void Release(List& list) {
  List().swap(list);
}

}  // namespace fairseed
