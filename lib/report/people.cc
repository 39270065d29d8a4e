#include "lib/report/people.h"

#include <algorithm>
#include <string_view>
#include <unordered_map>

#include "lib/network/network.h"

namespace fairseed::report {

std::vector<Person> PeopleByChance(const v1::Strategy& strategy) {
  std::unordered_map<std::string_view, double> chances;
  for (const v1::SeedSet& set : strategy.lottery().sets()) {
    for (const std::string& seed : set.seeds()) chances[seed] += set.probability();
  }
  for (const auto& coin : strategy.independent().nodes()) chances[coin.node()] = coin.probability();
  std::vector<Person> people;
  for (const auto& [label, chance] : chances) {
    if (chance > 0) people.push_back({std::string(label), std::min(chance, 1.0)});
  }
  std::ranges::sort(people, [](const Person& a, const Person& b) {
    return a.chance != b.chance ? a.chance > b.chance : LabelBefore(a.label, b.label);
  });
  return people;
}

}  // namespace fairseed::report
