// The library's two collective operations, over an MPI communicator.
#pragma once

#include <mpi.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "capi/fairseed.h"

namespace fairseed::mpi {

class Communicator {
 public:
  // MPI counts in an int, so a larger transfer goes in pieces.
  static constexpr std::size_t kPieceBytes = std::size_t{1} << 30;

  explicit Communicator(MPI_Comm handle, std::size_t piece_bytes = kPieceBytes);

  MPI_Comm handle() const { return handle_; }
  int rank() const { return rank_; }
  int size() const { return size_; }

  // As fairseed_gather and fairseed_sum, but they return whether they succeeded.
  bool Gather(std::uint8_t* bytes, const std::uint64_t* offsets) noexcept;
  bool Sum(std::uint64_t* values, std::size_t count) const noexcept;

  // Every rank's text.
  std::vector<std::string> Exchange(std::string_view own);

  // This object must outlast the context's calls.
  fairseed_status LendTo(fairseed_context* context);

 private:
  MPI_Comm handle_;
  std::size_t piece_bytes_;
  int rank_ = 0;
  int size_ = 1;
  std::vector<int> counts_;
  std::vector<int> starts_;
};

}  // namespace fairseed::mpi
