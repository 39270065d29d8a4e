// What the simulations on blocks of worlds share: the draws of seeds, and sums that are the same in
// any order.
#pragma once

#include <optional>
#include <vector>

#include "lib/certificate/simulation.h"

namespace fairseed {

class BlockSimulation : public Simulation {
 public:
  BlockSimulation(const Process& process, const Strategy& strategy, Pool<WorldSpace>& spaces,
                  Run& run);

  std::optional<Round> Sample(std::size_t first, std::span<const double> counts,
                              const Stream& stream) final;

 protected:
  // From the seeds in `space.marks`. Returns false when the run was stopped.
  virtual bool Spread(WorldSpace& space) const = 0;

  // A block's values as whole numbers, of which `Units` stand for 1.
  virtual LaneSums Count(const WorldSpace& space, std::size_t stratum) const = 0;
  virtual double Units(std::size_t stratum) const = 0;

  const Process& process_;
  Run& run_;

 private:
  // Returns its work.
  std::size_t MarkSeeds(std::size_t block, std::size_t blocks, const Stream& draws,
                        std::vector<Lanes>& marks) const;

  const Lottery* lottery_;
  std::vector<double> ends_;  // The running sum of the sets' probabilities.
  std::optional<Coins> coins_;
  Pool<WorldSpace>& spaces_;
};

}  // namespace fairseed
