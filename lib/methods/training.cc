#include "lib/methods/training.h"

#include <algorithm>
#include <numeric>

#include "lib/coverage/shortlist.h"

namespace fairseed {
namespace {

// Cells have 32-bit numbers.
constexpr double kMostSamples = 1e10;
// A store less than this many times the last is not worth its making.
constexpr double kMarkedGrowth = 1.7;

}  // namespace

Training::Training(const Campaign& campaign, HubChoice hubs)
    : campaign_(campaign),
      sampler_(campaign.process, std::move(hubs), campaign.run),
      oracles_([this] { return Oracle(*store_, budget_, campaign_.run); }),
      work_per_sample_(sampler_.work_per_sample()),
      bytes_per_sample_(sampler_.bytes_per_sample()) {}

double Training::MostByWork() const {
  return campaign_.run.Allowance(work_share::kStore) / work_per_sample_;
}

double Training::MostByMemory() const {
  return std::min(kMostSamples,
                  memory_share::kStore *
                      static_cast<double>(campaign_.run.options().memory_limit_bytes) /
                      bytes_per_sample_);
}

bool Training::CanGrow() {
  if (std::min(MostByWork(), MostByMemory()) >= kMarkedGrowth * sample_count_) return true;
  campaign_.run.Note(MostByWork() < MostByMemory() ? Termination::kWorkLimit
                                                   : Termination::kMemoryLimit);
  return false;
}

bool Training::Resample(std::vector<double> wanted, std::span<const double> weights) {
  oracles_.Clear();
  store_.reset();
  campaign_.meter.Release();
  exact_ = sampler_.exact_in_one_round();
  for (std::size_t stratum = 0; stratum < wanted.size() && exact_; ++stratum) {
    if (wanted[stratum] > 0) wanted[stratum] = sampler_.OneRound(stratum);
  }
  const double total = std::accumulate(wanted.begin(), wanted.end(), 0.0);
  const double factor = std::min(MostByWork(), MostByMemory()) / total;
  if (factor < 1) {
    for (double& count : wanted) count *= factor;
    exact_ = false;
  }

  store_ = sampler_.Sample(wanted, campaign_.stream.Child(SearchPart::kStores).Nth(stores_made_++));
  if (store_ == nullptr) return false;
  sample_count_ = 0;
  for (std::size_t stratum = 0; stratum < wanted.size(); ++stratum) {
    sample_count_ += static_cast<double>(store_->sample_count(stratum));
  }
  work_per_sample_ = store_->work() / sample_count_;
  bytes_per_sample_ = static_cast<double>(store_->peak_bytes()) / sample_count_;
  budget_ = Shortlist(campaign_.budget, *store_, weights, campaign_.run);
  return true;
}

}  // namespace fairseed
