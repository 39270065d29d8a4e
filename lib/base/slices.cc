#include "lib/base/slices.h"

#include "lib/base/errors.h"
#include "lib/base/status_macros.h"

namespace fairseed {
namespace {

// One for each core of a large server, and on long lists several, since slices take unequal times.
constexpr std::size_t kLeastSlices = 64;
constexpr std::size_t kMostSlices = 256;

// A pass over text takes this many bytes in one step.
constexpr std::size_t kBytesInStep = 16;

}  // namespace

Slices::Slices(std::size_t item_count, std::size_t step_count) : item_count_(item_count), size_(1) {
  if (step_count < kLeastSharedSteps || item_count == 0) return;
  size_ = std::min({item_count, kMostSlices, step_count / (kLeastSharedSteps / kLeastSlices)});
}

Slices Slices::OfBytes(std::size_t byte_count) { return {byte_count, byte_count / kBytesInStep}; }

Slices Slices::Into(std::size_t item_count, std::size_t size) {
  Slices slices(item_count, 0);
  slices.size_ = std::max<std::size_t>(1, std::min(item_count, size));
  return slices;
}

absl::Status TryEach(Workers& workers, std::size_t count,
                     absl::FunctionRef<absl::Status(std::size_t)> task) {
  std::vector<absl::Status> outcomes(count);
  workers.ForEach(count, [&](std::size_t i) {
    outcomes[i] = Poll(workers.monitor());
    if (outcomes[i].ok()) outcomes[i] = task(i);
  });
  for (const absl::Status& outcome : outcomes) FAIRSEED_RETURN_IF_ERROR(outcome);
  return absl::OkStatus();
}

}  // namespace fairseed
