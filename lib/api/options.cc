#include "lib/api/options.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/base/text.h"

namespace fairseed::api {
namespace {

constexpr int kMostThreads = 1024;
constexpr int kMebibyteShift = 20;

using MethodPair = std::pair<v1::Method, Method>;
constexpr std::array kMethods = {
    MethodPair{v1::METHOD_LOTTERY, Method::kLottery},
    MethodPair{v1::METHOD_INDEPENDENT, Method::kIndependent},
    MethodPair{v1::METHOD_FIXED_MAXIMIN, Method::kFixedMaximin},
    MethodPair{v1::METHOD_YOUNG, Method::kYoung},
    MethodPair{v1::METHOD_YOUNG_NODE, Method::kYoungNode},
    MethodPair{v1::METHOD_NODE_LP, Method::kNodeLp},
    MethodPair{v1::METHOD_SPREAD, Method::kSpread},
    MethodPair{v1::METHOD_GREEDY_MAXIMIN, Method::kGreedyMaximin},
    MethodPair{v1::METHOD_MYOPIC, Method::kMyopic},
    MethodPair{v1::METHOD_NAIVE_MYOPIC, Method::kNaiveMyopic},
    MethodPair{v1::METHOD_TSANG, Method::kTsang},
    MethodPair{v1::METHOD_UNIFORM, Method::kUniform},
    MethodPair{v1::METHOD_TSANG_ROUNDED, Method::kTsangRounded},
    MethodPair{v1::METHOD_DEGREE, Method::kDegree},
    MethodPair{v1::METHOD_RANDOM_FRIEND, Method::kRandomFriend},
};
static_assert(kMethods.size() == v1::Method_MAX, "every method of the schema needs a row");

}  // namespace

absl::StatusOr<int> ReadThreads(std::uint32_t threads) {
  if (threads <= kMostThreads) return static_cast<int>(threads);
  return Invalid("threads must be at most ", kMostThreads, ", not ", threads);
}

absl::StatusOr<Options> ReadOptions(const v1::Options& message) {
  struct Rule {
    const char* name;
    double (v1::Options::*given)() const;
    double Options::*option;
    bool (*allows)(double);
    const char* range;
  };
  // Sample counts grow as the inverse square of these errors, and must stay far from overflow.
  static constexpr double kFinest = 1e-4;
  constexpr auto kFraction = [](double x) { return x >= kFinest && x < 1; };
  const std::array<Rule, 6> rules = {{
      {"accuracy", &v1::Options::accuracy, &Options::accuracy,
       [](double x) { return x >= kFinest && x <= 0.5; }, "from 0.0001 to 0.5"},
      {"confidence", &v1::Options::confidence, &Options::confidence,
       [](double x) { return x >= 0.5 && x < 1; }, "at least 0.5 and below 1"},
      {"time_limit", &v1::Options::time_limit, &Options::time_limit,
       [](double x) { return x > 0 && std::isfinite(x); }, "a positive number of seconds"},
      {"work_limit", &v1::Options::work_limit, &Options::work_limit,
       [](double x) { return x >= 1e-6 && x <= 1e9; }, "from 1e-6 to 1e9"},
      {"eta", &v1::Options::eta, &Options::eta, kFraction, "at least 0.0001 and below 1"},
      {"guarantee_epsilon", &v1::Options::guarantee_epsilon, &Options::guarantee_epsilon, kFraction,
       "at least 0.0001 and below 1"},
  }};
  Options options;
  for (const Rule& rule : rules) {
    const double value = (message.*rule.given)();
    if (value == 0) continue;
    if (!rule.allows(value)) {
      return Invalid(rule.name, " must be ", rule.range, ", not ", NumberText(value));
    }
    options.*rule.option = value;
  }
  FAIRSEED_ASSIGN_OR_RETURN(options.threads, ReadThreads(message.threads()));
  options.rng_seed = message.rng_seed();
  if (message.memory_limit() != 0) {
    options.memory_limit_bytes = std::size_t{message.memory_limit()} << kMebibyteShift;
  }
  return options;
}

void WriteOptions(const Options& options, v1::Options& message) {
  message.set_rng_seed(options.rng_seed);
  message.set_accuracy(options.accuracy);
  message.set_confidence(options.confidence);
  message.set_time_limit(options.time_limit);
  message.set_work_limit(options.work_limit);
  message.set_memory_limit(options.memory_limit_bytes >> kMebibyteShift);
  message.set_eta(options.eta);
  message.set_guarantee_epsilon(options.guarantee_epsilon);
}

Method ReadMethod(v1::Method method) {
  if (method == v1::METHOD_UNSPECIFIED) return Method::kLottery;
  return std::ranges::find(kMethods, method, &MethodPair::first)->second;
}

v1::Method WriteMethod(Method method) {
  return std::ranges::find(kMethods, method, &MethodPair::second)->first;
}

std::string Spelling(const std::string& enum_name) {
  return absl::AsciiStrToLower(
      absl::StrReplaceAll(enum_name.substr(enum_name.find('_') + 1), {{"_", "-"}}));
}

}  // namespace fairseed::api
