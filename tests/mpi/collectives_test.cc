// Run under mpirun: gathers and sums BYTES in pieces of PIECE bytes, or of the usual size, and
// checks every value against its formula. Usage: mpi_collectives_test BYTES [PIECE]
#include "bindings/mpi/collectives.h"

#include <cstdio>

namespace {

using fairseed::mpi::Communicator;

// The period is a prime, so that a piece in the wrong place shows.
std::uint8_t ByteAt(std::uint64_t place) { return 1 + place % 251; }

// Rank 1 has no part, unless it is the last, and the others' parts grow.
bool GatherIsRight(Communicator& world, std::uint64_t size) {
  const std::uint64_t count = world.size();
  std::vector<std::uint64_t> offsets(count + 1);
  for (std::uint64_t rank = 1; rank <= count; ++rank)
    offsets[rank] = size * rank * rank / count / count;
  if (count > 2) offsets[2] = offsets[1];
  std::vector<std::uint8_t> bytes(size);
  for (auto at = offsets[world.rank()]; at < offsets[world.rank() + 1]; ++at)
    bytes[at] = ByteAt(at);
  bool right = world.Gather(bytes.data(), offsets.data());
  for (std::uint64_t at = 0; at < size; ++at) right = right && bytes[at] == ByteAt(at);
  return right;
}

// The values are large, so that their sums wrap round.
bool SumIsRight(const Communicator& world, std::uint64_t count) {
  const std::uint64_t ranks = world.size();
  std::vector<std::uint64_t> values(count);
  for (std::uint64_t i = 0; i < count; ++i) values[i] = ~i * (world.rank() + 1);
  bool right = world.Sum(values.data(), count);
  for (std::uint64_t i = 0; i < count; ++i)
    right = right && values[i] == ~i * (ranks * (ranks + 1) / 2);
  return right;
}

}  // namespace

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  const std::uint64_t size = std::stoull(argv[1]);
  Communicator world(MPI_COMM_WORLD, argc > 2 ? std::stoull(argv[2]) : Communicator::kPieceBytes);
  const bool gathered = GatherIsRight(world, size);
  const bool summed = SumIsRight(world, size / sizeof(std::uint64_t));
  std::printf("gather %s, sum %s\n", gathered ? "right" : "wrong", summed ? "right" : "wrong");
  MPI_Finalize();
  return gathered && summed ? 0 : 1;
}
