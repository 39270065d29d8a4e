#include "bindings/mpi/collectives.h"

#include <algorithm>
#include <functional>

#include "lib/base/ranks.h"

namespace fairseed::mpi {

Communicator::Communicator(MPI_Comm handle, std::size_t piece_bytes)
    : handle_(handle), piece_bytes_(piece_bytes) {
  MPI_Comm_rank(handle_, &rank_);
  MPI_Comm_size(handle_, &size_);
  counts_.resize(size_);
  starts_.resize(size_);
}

bool Communicator::Gather(std::uint8_t* bytes, const std::uint64_t* offsets) noexcept {
  for (std::uint64_t first = 0; first < offsets[size_]; first += piece_bytes_) {
    const auto within = [&](std::uint64_t offset) {
      return static_cast<int>(std::clamp<std::uint64_t>(offset, first, first + piece_bytes_) -
                              first);
    };
    for (int rank = 0; rank < size_; ++rank) {
      starts_[rank] = within(offsets[rank]);
      counts_[rank] = within(offsets[rank + 1]) - starts_[rank];
    }
    if (MPI_Allgatherv(MPI_IN_PLACE, 0, MPI_DATATYPE_NULL, bytes + first, counts_.data(),
                       starts_.data(), MPI_BYTE, handle_) != MPI_SUCCESS) {
      return false;
    }
  }
  return true;
}

bool Communicator::Sum(std::uint64_t* values, std::size_t count) const noexcept {
  const std::size_t piece = piece_bytes_ / sizeof *values;
  for (std::size_t first = 0; first < count; first += piece) {
    if (MPI_Allreduce(MPI_IN_PLACE, values + first,
                      static_cast<int>(std::min(piece, count - first)), MPI_UINT64_T, MPI_SUM,
                      handle_) != MPI_SUCCESS) {
      return false;
    }
  }
  return true;
}

std::vector<std::string> Communicator::Exchange(std::string_view own) {
  const Ranks ranks({static_cast<std::uint32_t>(rank_), static_cast<std::uint32_t>(size_),
                     std::bind_front(&Communicator::Gather, this),
                     std::bind_front(&Communicator::Sum, this)});
  const Ranks::Gathered all = ranks.Gather(own);
  std::vector<std::string> texts(size_);
  for (int rank = 0; rank < size_; ++rank) texts[rank] = all.of(rank);
  return texts;
}

fairseed_status Communicator::LendTo(fairseed_context* context) {
  const auto gather = [](void* self, std::uint8_t* bytes, const std::uint64_t* offsets) {
    return static_cast<Communicator*>(self)->Gather(bytes, offsets) ? 0 : 1;
  };
  const auto sum = [](void* self, std::uint64_t* values, std::size_t count) {
    return static_cast<Communicator*>(self)->Sum(values, count) ? 0 : 1;
  };
  return fairseed_context_set_ranks(context, rank_, size_, gather, sum, this);
}

}  // namespace fairseed::mpi
