#include "lib/base/ranks.h"

#include <algorithm>
#include <numeric>

namespace fairseed {

Ranks::Gathered Ranks::Gather(std::string_view own) const {
  Gathered all{{}, std::vector<std::uint64_t>(count() + 1)};
  all.offsets[rank() + 1] = own.size();
  Sum(all.offsets);
  std::partial_sum(all.offsets.begin(), all.offsets.end(), all.offsets.begin());
  all.bytes.resize(all.offsets.back());
  std::copy(own.begin(), own.end(), all.bytes.data() + all.offsets[rank()]);
  if (confer() && !all.bytes.empty() &&
      !collectives_.gather(reinterpret_cast<std::uint8_t*>(all.bytes.data()), all.offsets.data())) {
    throw RanksFailed("the host's gather failed");
  }
  return all;
}

void Ranks::Sum(std::span<std::uint64_t> values) const {
  if (confer() && !values.empty() && !collectives_.sum(values.data(), values.size())) {
    throw RanksFailed("the host's sum failed");
  }
}

bool Ranks::Any(bool own) const {
  std::uint64_t votes = own ? 1 : 0;
  Sum({&votes, 1});
  return votes > 0;
}

}  // namespace fairseed
