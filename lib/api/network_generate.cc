// The request that generates or regroups a network.
#include <utility>

#include "lib/api/network_diffusion.h"
#include "lib/api/network_operations.h"
#include "lib/api/options.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/network/generators.h"
#include "lib/network/grouping.h"

namespace fairseed {
namespace {

constexpr std::size_t kDefaultAttachments = 2;

absl::Status CheckRequest(const v1::GenerateRequest& request, bool has_base) {
  if (has_base != (request.generator_case() == v1::GenerateRequest::GENERATOR_NOT_SET)) {
    return Invalid("give either a generator or a network to regroup", has_base ? ", not both" : "");
  }
  if (!v1::Grouping_IsValid(request.grouping())) {
    return absl::UnimplementedError("the request names a grouping that this version does not know");
  }
  if (request.group_count() != 0 && request.grouping() != v1::GROUPING_BFS) {
    return Invalid("a group count applies only to the grouping bfs");
  }
  if (!request.group_shares().empty() && request.grouping() != v1::GROUPING_RANDOM) {
    return Invalid("group shares apply only to the grouping random");
  }
  return absl::OkStatus();
}

absl::StatusOr<NetworkInput> RunGenerator(const v1::GenerateRequest& request, Monitor& monitor) {
  if (request.has_barabasi_albert()) {
    const v1::BarabasiAlbert& model = request.barabasi_albert();
    const std::size_t attachments =
        model.attachments() == 0 ? kDefaultAttachments : model.attachments();
    return GenerateBarabasiAlbert(model.node_count(), attachments, request.rng_seed(), monitor);
  }
  if (request.has_core_periphery()) {
    const v1::CorePeriphery& model = request.core_periphery();
    return GenerateBlocks({{"core", model.core_size(), model.within_core()},
                           {"periphery", model.periphery_size(), model.within_periphery()}},
                          model.between(), request.rng_seed(), monitor);
  }
  const v1::StochasticBlock& model = request.stochastic_block();
  std::vector<Block> blocks;
  for (const std::uint32_t size : model.sizes()) blocks.push_back({"", size, model.within()});
  return GenerateBlocks(blocks, model.between(), request.rng_seed(), monitor);
}

// What was said of the network to regroup stays on record, marked as earlier.
Remarks EarlierRemarks(Remarks remarks) {
  for (auto* list : {&remarks.warnings, &remarks.notes}) {
    for (std::string& remark : *list) remark.insert(0, "before regrouping, ");
  }
  return remarks;
}

absl::Status Regroup(const v1::GenerateRequest& request, CheckedNetwork& checked,
                     Workers& workers) {
  Monitor& monitor = workers.monitor();
  Network& network = checked.network;
  const bool breadth_first = request.grouping() == v1::GROUPING_BFS;
  const std::vector<double> shares(request.group_shares().begin(), request.group_shares().end());
  FAIRSEED_ASSIGN_OR_RETURN(
      network.groups,
      breadth_first
          ? BreadthFirstGroups(network.graph, request.group_count(), request.rng_seed(), monitor)
          : RandomGroups(network.node_count(), shares, request.rng_seed()));
  Appraise(checked, workers);
  std::erase(checked.remarks.notes, kSingletonsNote);
  checked.remarks.notes.push_back(
      absl::StrCat("groups: ", network.groups.size(),
                   breadth_first ? " grown breadth first" : " dealt at random", " with rng seed ",
                   request.rng_seed()));
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<CheckedNetwork> GenerateNetwork(const CheckedNetwork* base,
                                               const v1::GenerateRequest& request,
                                               Monitor& monitor) {
  FAIRSEED_RETURN_IF_ERROR(CheckRequest(request, base != nullptr));
  FAIRSEED_ASSIGN_OR_RETURN(DiffusionSettings diffusion, DiffusionFromMessage(request.diffusion()));
  FAIRSEED_ASSIGN_OR_RETURN(const int threads, api::ReadThreads(request.threads()));
  monitor.SetPhase("generating", 0);
  NetworkInput input;
  Remarks remarks;
  if (base == nullptr) {
    FAIRSEED_ASSIGN_OR_RETURN(input, RunGenerator(request, monitor));
  } else {
    input = DescribeNetwork(base->network);
    remarks = EarlierRemarks(base->remarks);
    if (!diffusion.probability.empty()) input.probabilities.clear();
    if (!diffusion.model) diffusion.model = base->network.model;
  }
  input.diffusion = std::move(diffusion);
  input.threads = threads;
  input.largest_component = request.largest_component();
  if (request.grouping() != v1::GROUPING_UNSPECIFIED) input.groups.clear();

  FAIRSEED_ASSIGN_OR_RETURN(CheckedNetwork checked,
                            BuildNetwork(std::move(input), monitor, std::move(remarks)));
  if (request.grouping() == v1::GROUPING_BFS || request.grouping() == v1::GROUPING_RANDOM) {
    Workers workers(threads, monitor);
    FAIRSEED_RETURN_IF_ERROR(Regroup(request, checked, workers));
  }
  return checked;
}

}  // namespace fairseed
