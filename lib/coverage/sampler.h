// Fills sample stores.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "lib/base/run.h"
#include "lib/coverage/hub_choice.h"
#include "lib/coverage/sample_store.h"
#include "lib/diffusion/process.h"

namespace fairseed {

class Sampler {
 public:
  // Without hubs of either kind, samples are independent and list all their members.
  Sampler(const Process& process, HubChoice choice, Run& run);

  std::span<const Node> hubs() const { return choice_.hubs; }
  bool has_sure_hub() const { return choice_.sure.has_value(); }
  bool has_hubs() const { return !choice_.hubs.empty(); }

  // A new store with about `wanted[s]` samples of stratum s, a pure function of these arguments.
  // Members take turns as roots. Returns null when the run was stopped.
  std::unique_ptr<SampleStore> Sample(std::span<const double> wanted, const Stream& stream) const;

  // The same samples, not yet kept by node.
  std::optional<SampledCells> SampleCells(std::span<const double> wanted,
                                          const Stream& stream) const;

  // Rough costs, for sizing a first store.
  Work work_per_sample() const { return choice_.work_per_sample; }
  double bytes_per_sample() const { return choice_.bytes_per_sample + 3; }

  std::size_t samples_in_turn() const { return has_hubs() ? kCellSize : 1; }

  // The samples that give each member of a stratum one turn as the root.
  double OneRound(std::size_t stratum) const;

  // Whether those are exact.
  bool exact_in_one_round() const {
    return process_.deterministic() && !process_.weighted() && !has_sure_hub();
  }

 private:
  // A stratum's cells are consecutive. Its members take turns in the order of `roots`.
  struct Plan {
    std::vector<std::size_t> turns;        // By stratum: samples, or with hubs cells.
    std::vector<std::size_t> first_cells;  // By stratum.
    Rows<Node> roots;
  };

  class HubSampling;

  Plan MakePlan(std::span<const double> wanted, std::size_t max_rounds, const Stream& stream,
                SampledCells& cells) const;
  std::size_t CellsInTask() const;
  std::size_t BlockCount(std::span<const double> wanted) const;
  void SampleAlone(const Plan& plan, const Stream& stream, SampledCells& cells) const;

  const Process& process_;
  Run& run_;
  HubChoice choice_;
};

}  // namespace fairseed
