// The kernels, on a generated network. The vector ones run once for each instruction set.
#include <benchmark/benchmark.h>

#include <numeric>
#include <string>

#include "hwy/highway.h"
#include "lib/certificate/upper_bound.h"
#include "lib/coverage/oracle.h"
#include "lib/coverage/sampler.h"
#include "lib/diffusion/reverse_walk.h"
#include "lib/diffusion/world_block.h"
#include "lib/hints/guided_bound.h"
#include "lib/methods/campaign.h"
#include "lib/methods/lottery/pricing.h"
#include "lib/optimize/dense.h"
#include "lib/plan/streams.h"
#include "lib/problem/checks.h"
#include "tests/core/support/tiny.h"

namespace fairseed::testing {
namespace {

struct Scene {
  Network network = RandomMedium(1, 5000, 50, 0.2);
  Monitor monitor;
  Run run{{.threads = 1, .work_limit = 100}, monitor};
  Process process{network, std::nullopt};
  Budget budget = *MakeBudget(network, {.k = 50});
  Stream stream = run.stream(Purpose::kSearch);
  std::vector<double> weights = std::vector<double>(51, 0.02);
};

void SampleWorlds(benchmark::State& state) {
  Scene scene;
  WorldBlock worlds(scene.process);
  std::uint64_t block = 0;
  while (state.KeepRunningBatch(Lanes::kCount)) worlds.Sample(scene.stream, block++, scene.run);
}

void SpreadAndCount(benchmark::State& state) {
  Scene scene;
  WorldBlock worlds(scene.process);
  worlds.Sample(scene.stream, 0, scene.run);
  std::vector<Lanes> marks;
  while (state.KeepRunningBatch(Lanes::kCount)) {
    marks.assign(scene.network.node_count(), Lanes{});
    for (Node seed = 0; seed < 50; ++seed) marks[seed] = Lanes::All();
    worlds.Spread(marks, scene.run);
    benchmark::DoNotOptimize(CountMarked(marks, scene.process.members(scene.process.everyone())));
  }
}

void DotProduct(benchmark::State& state) {
  const std::vector<float> column(1024, 0.5F);
  while (state.KeepRunning())
    benchmark::DoNotOptimize(Dot(column.data(), column.data(), column.size()));
}

void ReverseWalks(benchmark::State& state) {
  Scene scene;
  ReverseWalk walk(scene.process);
  Rng rng = scene.stream.At(0);
  std::array<Node, ReverseWalk::kWidth> roots{};
  while (state.KeepRunningBatch(ReverseWalk::kWidth)) {
    for (Node& root : roots) root = static_cast<Node>(rng.Below(scene.network.node_count()));
    benchmark::DoNotOptimize(walk.From(roots, rng));
  }
}

void Greedy(benchmark::State& state) {
  Scene scene;
  const Sampler sampler(scene.process, ChooseHubs(scene.process, true, kMaxHubs, scene.run),
                        scene.run);
  const auto store = sampler.Sample(std::vector<double>(51, 1e4), scene.stream);
  Oracle oracle(*store, scene.budget, scene.run);
  while (state.KeepRunning())
    benchmark::DoNotOptimize(oracle.Best(PricedUtility(scene.weights), 0));
}

void Bound(benchmark::State& state) {
  Scene scene;
  Seeds seeds(scene.budget.size);
  std::iota(seeds.begin(), seeds.end(), 0);
  const GuidedBound hints(scene.process, scene.budget, Lottery{{1, seeds}}, 0.01, 1e10, scene.run);
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(BoundWeightedCoverage(scene.process, scene.budget, scene.weights, 0.01,
                                                   hints, scene.stream, scene.run));
  }
}

BENCHMARK(ReverseWalks);
BENCHMARK(Greedy)->Unit(benchmark::kMillisecond);
BENCHMARK(Bound)->Unit(benchmark::kMillisecond);

void RegisterForEachTarget(const std::string& name, void (*kernel)(benchmark::State&)) {
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    benchmark::RegisterBenchmark((name + "/" + hwy::TargetName(target)).c_str(),
                                 [=](benchmark::State& state) {
                                   hwy::SetSupportedTargetsForTest(target);
                                   kernel(state);
                                   hwy::SetSupportedTargetsForTest(0);
                                 });
  }
}

}  // namespace
}  // namespace fairseed::testing

int main(int argc, char** argv) {
  namespace kernels = fairseed::testing;
  kernels::RegisterForEachTarget("SampleWorlds", kernels::SampleWorlds);
  kernels::RegisterForEachTarget("SpreadAndCount", kernels::SpreadAndCount);
  kernels::RegisterForEachTarget("DotProduct", kernels::DotProduct);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
