#include "lib/api/draw.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "absl/strings/numbers.h"
#include "lib/api/checksum.h"
#include "lib/api/stored.h"
#include "lib/api/strategy.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"
#include "lib/strategy/draw.h"

namespace fairseed::api {
namespace {

// A few bytes of request can ask for any number of draws, so their memory is bounded beforehand.
constexpr double kMostResultBytes = 1 << 30;
constexpr double kBytesPerItem = 64;

double LabelBytes(const std::string& label) {
  return kBytesPerItem + static_cast<double>(label.size());
}

absl::Status CheckResultSize(std::uint32_t count, double seed_bytes) {
  const auto most = static_cast<std::uint64_t>(kMostResultBytes / (kBytesPerItem + seed_bytes));
  if (count <= std::max<std::uint64_t>(most, 1)) return absl::OkStatus();
  return PastLimit("count is ", count, ", but one call makes at most ", most,
                   " draws from this solution; continue with `first` in another call");
}

absl::Status CheckCancel(Monitor& monitor, std::uint32_t done, std::uint32_t count) {
  if (done % 16 != 15) return absl::OkStatus();
  monitor.SetPhase("drawing", static_cast<double>(done) / count);
  return monitor.Cancelled() ? absl::CancelledError("cancelled while drawing") : absl::OkStatus();
}

absl::Status DrawSets(const v1::DrawRequest& request, std::uint32_t count, Monitor& monitor,
                      v1::Draws& result) {
  const auto& sets = request.solution().strategy().lottery().sets();
  std::vector<double> probabilities;
  double most_bytes = 0;
  for (const v1::SeedSet& set : sets) {
    if (request.exact_size() && set.seeds_size() != sets[0].seeds_size()) {
      return absl::UnimplementedError(
          "exact_size does not apply to a lottery whose sets differ in size");
    }
    probabilities.push_back(set.probability());
    double bytes = 0;
    for (const std::string& label : set.seeds()) bytes += LabelBytes(label);
    most_bytes = std::max(most_bytes, bytes);
  }
  FAIRSEED_RETURN_IF_ERROR(CheckResultSize(count, most_bytes));

  const Wheel wheel(probabilities);
  std::vector<std::size_t> schedule;
  if (request.schedule()) schedule = wheel.Schedule(count, {request.rng_seed(), request.first()});
  for (std::uint32_t i = 0; i < count; ++i) {
    FAIRSEED_RETURN_IF_ERROR(CheckCancel(monitor, i, count));
    const std::size_t set =
        request.schedule() ? schedule[i] : wheel.Draw({request.rng_seed(), request.first() + i});
    *result.add_draws()->mutable_seeds() = sets[static_cast<int>(set)].seeds();
  }
  return absl::OkStatus();
}

absl::Status DrawNodes(const v1::DrawRequest& request, std::uint32_t count, Monitor& monitor,
                       v1::Draws& result) {
  if (request.schedule()) {
    return absl::UnimplementedError(
        "a schedule needs a lottery over sets, and this solution has independent probabilities");
  }
  const auto& nodes = request.solution().strategy().independent().nodes();
  std::vector<double> probabilities;
  double size = 0;
  double bytes = 0;
  for (const v1::NodeProbability& node : nodes) {
    probabilities.push_back(node.probability());
    size += node.probability();
    bytes += node.probability() * LabelBytes(node.node());
  }
  if (request.exact_size() && std::abs(size - std::round(size)) > kSumTolerance) {
    return Invalid("exact_size needs probabilities that sum to a whole number, and these sum to ",
                   NumberText(size));
  }
  FAIRSEED_RETURN_IF_ERROR(CheckResultSize(count, bytes));

  const auto choose = request.exact_size() ? RoundToExactSize : FlipCoins;
  for (std::uint32_t i = 0; i < count; ++i) {
    FAIRSEED_RETURN_IF_ERROR(CheckCancel(monitor, i, count));
    v1::Draw& draw = *result.add_draws();
    for (const std::size_t node :
         choose(probabilities, {request.rng_seed(), request.first() + i})) {
      *draw.add_seeds() = nodes[static_cast<int>(node)].node();
    }
  }
  return absl::OkStatus();
}

v1::DrawMode ModeOf(const v1::DrawRequest& request) {
  if (request.solution().strategy().has_lottery()) {
    return request.schedule() ? v1::DRAW_MODE_SCHEDULE : v1::DRAW_MODE_SETS;
  }
  return request.exact_size() ? v1::DRAW_MODE_EXACT_SIZE : v1::DRAW_MODE_COINS;
}

void AddRecord(const v1::DrawRequest& request, v1::Draws& result) {
  result.set_solution_digest(Digest(request.solution()));
  result.set_rng_seed(request.rng_seed());
  result.set_first(request.first());
  result.set_mode(ModeOf(request));
}

void AddWarnings(const v1::DrawRequest& request, v1::Draws& result) {
  if (ModeOf(request) == v1::DRAW_MODE_EXACT_SIZE && request.solution().has_evaluation()) {
    result.add_warnings(
        "the solution's figures describe a coin for each node: with draws of an exact size no "
        "group expects less before the draw, but the ex-post figures do not apply");
  }
}

}  // namespace

absl::Status Draw(const v1::DrawRequest& request, Monitor& monitor, v1::Draws& result) {
  if (!request.has_solution()) return Invalid("a draw needs a solution");
  FAIRSEED_RETURN_IF_ERROR(CheckSolution(request.solution()));
  if (!request.has_rng_seed()) {
    return Invalid(
        "a draw needs an rng_seed: announce it in public, and anyone can check the draw");
  }
  const std::uint32_t count = std::max(request.count(), 1U);
  if (request.first() > std::numeric_limits<std::uint64_t>::max() - (count - 1)) {
    return Invalid("first and count reach past the last draw, number 2^64 - 1");
  }
  if (request.record()) AddRecord(request, result);
  AddWarnings(request, result);
  return request.solution().strategy().has_lottery() ? DrawSets(request, count, monitor, result)
                                                     : DrawNodes(request, count, monitor, result);
}

absl::StatusOr<std::vector<std::uint32_t>> NodeNumbers(const v1::Draw& draw) {
  std::vector<std::uint32_t> numbers;
  for (const std::string& label : draw.seeds()) {
    std::uint32_t number = 0;
    if (!absl::SimpleAtoi(label, &number) || absl::StrCat(number) != label) {
      return Invalid("the seed ", Quoted(label),
                     " is not a node number; fairseed_draw returns labels of any kind");
    }
    numbers.push_back(number);
  }
  return numbers;
}

}  // namespace fairseed::api
