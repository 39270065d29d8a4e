#include "lib/api/tickets.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "lib/api/checksum.h"
#include "lib/api/chosen_network.h"
#include "lib/api/operations.h"
#include "lib/api/options.h"
#include "lib/api/stored.h"
#include "lib/base/numbers.h"
#include "lib/report/text.h"
#include "lib/strategy/tickets.h"

namespace fairseed::api {
namespace {

constexpr std::uint32_t kDefaultTickets = 1000;
constexpr std::uint32_t kMostTickets = 1000000;
// Rounding is worth a warning when it may cost the worst-off group more than this share.
constexpr double kNotableRoundingLoss = 0.05;

// Numbers the labels as they come, and scales the probabilities as a draw does.
std::pair<Lottery, Node> NumberedLottery(const v1::Lottery& message) {
  std::map<std::string_view, Node> numbers;
  Lottery lottery;
  double sum = 0;
  for (const v1::SeedSet& set : message.sets()) {
    sum += set.probability();
    lottery.push_back({set.probability(), {}});
    for (const std::string& seed : set.seeds()) {
      lottery.back().seeds.push_back(numbers.emplace(seed, numbers.size()).first->second);
    }
  }
  for (WeightedSet& set : lottery) set.probability /= sum;
  return {std::move(lottery), static_cast<Node>(numbers.size())};
}

// What rounding does to the chances of the sets, and so at most to any mean over them.
struct Rounding {
  double moved = 0;
  double least_factor = 1;
  double greatest_factor = 1;

  void Add(double before, double after) {
    if (std::abs(after - before) <= kLastDigits) return;
    moved += std::max(0.0, after - before);
    least_factor = std::min(least_factor, after / before);
    greatest_factor = std::max(greatest_factor, after / before);
  }

  // For a figure that is between 0 and `top` for every set.
  void Widen(double top, v1::Estimate& figure) const {
    figure.set_lower(std::max(figure.lower() - moved * top, figure.lower() * least_factor));
    figure.set_upper(
        std::min({top, figure.upper() + moved * top, figure.upper() * greatest_factor}));
  }
};

void WidenFigures(const v1::Solution& solution, const Rounding& rounding, v1::Evaluation& figures) {
  const v1::Evaluation& stored = solution.evaluation();
  rounding.Widen(1, *figures.mutable_ex_ante() = stored.ex_ante());
  rounding.Widen(1, *figures.mutable_ex_post() = stored.ex_post());
  rounding.Widen(solution.network().node_count(), *figures.mutable_spread() = stored.spread());
  for (const v1::GroupCoverage& group : stored.groups()) {
    rounding.Widen(1, *(*figures.add_groups() = group).mutable_coverage());
  }
  figures.set_confidence(stored.confidence());
}

absl::Status MeasureTickets(const CheckedNetwork& network, const v1::TicketsRequest& request,
                            Monitor& monitor, v1::Tickets& result) {
  auto& measuring = *v1::EvaluateRequest::default_instance().New(result.GetArena());
  *measuring.mutable_options() = request.options();
  v1::Solution& rounded = *measuring.mutable_solution() = request.solution();
  rounded.clear_format_version();
  rounded.clear_checksum();
  v1::Lottery& lottery = *rounded.mutable_strategy()->mutable_lottery();
  lottery.clear_sets();
  for (const v1::TicketRange& range : result.ranges()) {
    v1::SeedSet& set = *lottery.add_sets();
    set.set_probability(static_cast<double>(range.last() - range.first() + 1) / result.count());
    *set.mutable_seeds() = range.seeds();
  }
  result.set_measured(true);
  return Evaluate(&network, measuring, monitor, *result.mutable_evaluation());
}

void WarnOfRounding(const v1::Estimate& before, v1::Tickets& result) {
  const v1::Estimate& after = result.evaluation().ex_ante();
  const double kept = 1 - kNotableRoundingLoss;
  if (result.measured() && after.value() < kept * before.value()) {
    result.add_warnings(absl::StrCat("rounding lowers the worst-off group from ",
                                     report::Nearest(before.value()), " to ",
                                     report::Nearest(after.value()), "; more tickets lose less"));
  } else if (!result.measured() && after.lower() < kept * before.lower()) {
    result.add_warnings(
        "the rounding is too coarse for close figures without the network: give the network to "
        "have them measured, or use more tickets");
  }
}

}  // namespace

absl::Status MakeTickets(const CheckedNetwork* handle, const v1::TicketsRequest& request,
                         Monitor& monitor, v1::Tickets& result) {
  const v1::Solution& solution = request.solution();
  if (!request.has_solution()) return Invalid("tickets need a solution");
  FAIRSEED_RETURN_IF_ERROR(CheckSolution(solution));
  FAIRSEED_RETURN_IF_ERROR(ReadOptions(request.options()).status());
  if (!solution.strategy().has_lottery()) {
    return absl::UnimplementedError(
        "tickets need a lottery over sets, and this solution has independent probabilities");
  }
  const std::uint32_t count = request.count() == 0 ? kDefaultTickets : request.count();
  if (count > kMostTickets) return Invalid("count must be at most ", kMostTickets, ", not ", count);
  const auto threads = static_cast<int>(request.options().threads());
  CheckedNetwork storage;
  FAIRSEED_ASSIGN_OR_RETURN(const CheckedNetwork* const network,
                            NetworkOfSolution(handle, request, threads, monitor, storage));

  const v1::Lottery& stored = solution.strategy().lottery();
  const auto [lottery, label_count] = NumberedLottery(stored);
  const std::vector<std::uint32_t> shares = ShareOutTickets(lottery, label_count, count);
  Rounding rounding;
  std::uint32_t given = 0;
  for (int set = 0; set < stored.sets_size(); ++set) {
    rounding.Add(lottery[set].probability, static_cast<double>(shares[set]) / count);
    if (shares[set] == 0) continue;
    v1::TicketRange& range = *result.add_ranges();
    range.set_first(given + 1);
    range.set_last(given += shares[set]);
    *range.mutable_seeds() = stored.sets(set).seeds();
  }
  result.set_count(count);
  result.set_solution_digest(Digest(solution));
  result.set_moved_chance(rounding.moved);

  const bool sealed = !solution.checksum().empty();
  if (network != nullptr) {
    FAIRSEED_RETURN_IF_ERROR(MeasureTickets(*network, request, monitor, result));
  } else if (sealed) {
    WidenFigures(solution, rounding, *result.mutable_evaluation());
  }
  if (sealed) WarnOfRounding(solution.evaluation().ex_ante(), result);
  return absl::OkStatus();
}

}  // namespace fairseed::api
