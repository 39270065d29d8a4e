// Stated bounds on a network, far above real use. Past one, a call fails with ResourceExhausted.
#pragma once

#include <cstddef>

namespace fairseed {

inline constexpr std::size_t kMaxNodes = 200'000'000;
inline constexpr std::size_t kMaxArcs = 2'000'000'000;  // An undirected tie counts twice.
inline constexpr std::size_t kMaxLabelBytes = 4096;

// How far a declared node count may exceed the nodes that the input can mention, so that a few
// bytes cannot claim all memory.
inline constexpr std::size_t kMaxUnmentionedNodes = 10'000'000;

inline constexpr std::size_t kMaxGeneratedNodes = kMaxUnmentionedNodes;
inline constexpr std::size_t kMaxGeneratedTies = 100'000'000;

}  // namespace fairseed
