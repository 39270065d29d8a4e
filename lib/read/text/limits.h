// Stated bounds on files, far above real use. Past one, a call fails with ResourceExhausted.
#pragma once

#include <cstddef>

namespace fairseed {

// Room for a billion arcs with their probabilities.
inline constexpr std::size_t kMaxFileBytes = 64'000'000'000;

// Of text whose length is not known beforehand: a pipe's, or a gzip file's or a workbook's, before
// and after decompression.
inline constexpr std::size_t kMaxStreamedBytes = 4'000'000'000;

// A gzip file or a workbook may expand to the greater of these.
inline constexpr std::size_t kFreeExpansionBytes = 256'000'000;
inline constexpr std::size_t kMaxExpansionRatio = 200;

// Also of one XML tag.
inline constexpr std::size_t kMaxLineBytes = 16'000'000;

// Of XML elements, GML lists and JSON values.
inline constexpr std::size_t kMaxNesting = 100;

}  // namespace fairseed
