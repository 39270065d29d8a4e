// Presents a solved campaign: one self-contained HTML page, and tables for spreadsheets.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace fairseed::report {

struct Interval {
  double value = 0;
  double lower = 0;
  double upper = 0;
};

struct Headline {
  Interval ex_ante;
  Interval ex_post;
  Interval spread;
};

struct Group {
  std::string name;
  std::uint32_t size = 0;
  Interval coverage;
  std::optional<Interval> baseline;  // Under plain influence maximization.
  double target = 0;                 // 0: none.
  double weight = 0;                 // In the proof of the upper bound.
};

struct Person {
  std::string label;
  double chance = 0;
};

struct Outcome {
  double probability = 0;
  Interval least_coverage;
};

// A field of the request, as the schema names it, with its value as text.
struct Setting {
  std::string name;
  std::string value;
};

struct Plan {
  enum class Kind { kFixedSet, kLottery, kIndependent };
  enum class Aim { kExAnte, kTargetRatio, kSpread };

  std::string title;
  Kind kind = Kind::kLottery;
  std::size_t set_count = 0;
  std::uint32_t node_count = 0;
  std::uint32_t arc_count = 0;
  std::string model;  // In words.

  Headline headline;
  std::optional<Headline> baseline;
  std::vector<Group> groups;   // At least one.
  std::vector<Person> people;  // Those who can be drawn.
  std::vector<Outcome> outcomes;

  Aim aim = Aim::kExAnte;
  double confidence = 0;
  double lower_bound = 0;
  double optimum_upper_bound = 0;
  double ratio = 0;

  std::vector<std::string> conditions;  // The campaign's constraints, as sentences.
  std::vector<std::string> warnings;
  std::vector<std::string> solve_arguments;  // The command line's flags that repeat the solve.
  std::vector<Setting> record;               // Versions and fingerprints.
};

// No script, and nothing loaded from elsewhere.
std::string Html(const Plan& plan);

// Worst-off group first.
std::string GroupsCsv(const Plan& plan);

// Likeliest seed first.
std::string SeedsCsv(const Plan& plan);

}  // namespace fairseed::report
