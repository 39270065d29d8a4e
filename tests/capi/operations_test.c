/* Each operation's message carries what the core found, in the user's labels. */
#include <math.h>
#include <stdlib.h>

#include "support.h"

#define assert_near(value, expected, error) assert_true(fabs((value) - (expected)) <= (error))

/* Word passes surely from "a" to "b" to "c"; "é" has no ties. */
static fairseed_network* chain_network(void) {
  return network_of(
      "{'labels': ['é', 'c', 'b', 'a'], 'sources': [3, 2], 'targets': [2, 1],"
      " 'probabilities': [1, 1], 'groups': [{'name': 'lone', 'members': [0]},"
      " {'name': 'chain', 'members': [1, 2, 3]}]}");
}

static double number_after(const char* text, const char* key) {
  assert_contains(text, key);
  return strtod(strstr(text, key) + strlen(key), NULL);
}

TEST(two_friends_get_three_quarters_each) {
  buffer solution;
  assert_ok(fairseed_solve_lottery(context, pair_network(), 1, 5, &solution.data, &solution.size));
  keep(solution);
  assert_near(figure(solution, "evaluation.ex_ante.value"), 0.75, 0.02);
  assert_near(figure(solution, "evaluation.ex_post.value"), 0.5, 0.02);
  assert_near(figure(solution, "evaluation.spread.value"), 1.5, 0.03);
  assert_near(figure(solution, "strategy.lottery.sets[1].probability"), 0.5, 0.04);
  assert_true(figure(solution, "certificate.optimum_upper_bound") >= 0.75);
  assert_true(figure(solution, "certificate.lower_bound") <= 0.75);
  assert_same_bytes(
      solution, run(kSolve, pair_network(), "{'problem': {'k': 1}, 'options': {'rng_seed': 5}}"));
}

TEST(a_solution_records_how_to_repeat_it) {
  const buffer solution = run(kSolve, chain_network(),
                              "{'problem': {'k': 1, 'exclude': ['c', 'b', 'c']},"
                              " 'options': {'threads': 2, 'confidence': 0.9}}");
  const char* json = json_of("Solution", solution);
  assert_contains(json, "'exclude':['b','c']");
  assert_contains(json, "'seeds':['é']");
  assert_contains(json, "'groups':[{'name':'chain','size':3,");
  assert_contains(json, "'accuracy':0.01,'confidence':0.9,'threads':0");
  assert_contains(json, "'method':'METHOD_LOTTERY'");
  assert_contains(json, "'baseline':{'seeds':['a']");
  assert_contains(json, format("'library_version':'%s'", fairseed_version()));
  assert_near(figure(solution, "price_of_fairness"), 1.5, 0.02);

  const char* options = strstr(json, "'options':");
  const int length = (int)(strstr(options, ",'network':") - options);
  assert_same_bytes(run(kSolve, chain_network(), format("{%.*s}", length, options)), solution);
}

TEST(figures_are_found_by_path) {
  const buffer solution =
      run(kSolve, chain_network(), "{'problem': {'k': 2}, 'method': 'METHOD_SPREAD'}");
  assert_true(figure(solution, "evaluation.groups[1].size") == 1);
  assert_true(figure(solution, "network.node_count") == 4);
  assert_true(figure(solution, "problem.budget") == 0);
  static const char* const kCases[][2] = {
      {"evaluation.exante.value", "Evaluation has no field \"exante\""},
      {"evaluation.ex_ante", "not a number"},
      {"evaluation.groups.size", "needs an index"},
      {"evaluation.groups[2].size", "has no groups[2]"},
      {"evaluation[0].confidence", "not a list"},
      {"baseline.evaluation.spread.value", "has no baseline"},
      {"problem.deadline", "has no deadline"},
      {"problem.k.value", "k has no fields"},
      {"", "no field \"\""},
  };
  for (size_t i = 0; i < COUNT(kCases); ++i) {
    double value = 1;
    assert_refused(
        fairseed_solution_figure(context, solution.data, solution.size, kCases[i][0], &value),
        kCases[i][1]);
    assert_true(value == 0);
  }
}

TEST(evaluate_applies_a_solutions_deadline_and_targets) {
  const fairseed_network* network = chain_network();
  const char* solution =
      run_to_json(kSolve, network,
                  "{'problem': {'k': 2, 'include': ['a', 'é'], 'deadline': 1, 'targets':"
                  " [{'label': 'lone', 'value': 0.25}, {'label': 'chain', 'value': 0.5}]}}");
  const char* same = run_to_json(kEvaluate, network, format("{'solution': %s}", solution));
  assert_contains(same, "'spread':{'value':3,");
  assert_contains(same, "'target':0.5},{'name':'lone'");
  assert_contains(same, "'warnings':[]");
  assert_contains(
      run_to_json(kEvaluate, network, format("{'solution': %s, 'deadline': 0}", solution)),
      "'spread':{'value':2,");

  const char* other = run_to_json(
      kEvaluate, NULL, format("{'solution': %s, 'network': {'labels': ['a', 'é']}}", solution));
  assert_contains(other, "made for a different network");
  assert_refused(try_json(kEvaluate, pair_network(), format("{'solution': %s}", solution)),
                 "no node \"a\"");
}

TEST(a_comparison_comes_as_csv_too) {
  const char* json = run_to_json(kCompare, chain_network(),
                                 "{'methods': ['METHOD_SPREAD', 'METHOD_LOTTERY'],"
                                 " 'budgets': [1, 2]}");
  assert_contains(json, "'csv':'method,budget,ex_ante,ex_ante_lower,");
  assert_contains(json, "refusal\\nspread,1,0,0,0,0,0,0,3,3,3,1,completed,\\nlottery,1,");
  assert_contains(json, "\\nlottery,2,1,1,1,1,1,1,4,4,4,1,completed,\\n'");

  const char* defaults =
      run_to_json(kCompare, chain_network(), "{'problem': {'k': 1, 'min_spread': 1}}");
  assert_contains(defaults, "refusal\\nlottery,1,");
  assert_contains(defaults, "\\nfixed-maximin,1,");
  assert_contains(defaults, "\\nuniform,1,,,,,,,,,,,,\\'");
}

TEST(each_point_of_a_frontier_is_a_solution_with_its_least_spread) {
  const char* json =
      run_to_json(kFrontier, chain_network(), "{'problem': {'k': 1}, 'point_count': 3}");
  const char* middle = strstr(strstr(json, "'checksum'"), "{'format_version'");
  const int length = (int)(strchr(strstr(middle, "'checksum'"), '}') + 1 - middle);
  const buffer point = message("Solution", format("%.*s", length, middle));
  assert_near(number_after(json, "'spread':{'value':"), 3, 0.05);
  assert_near(figure(point, "problem.min_spread"), 2.5, 0.05);
  assert_near(figure(point, "evaluation.ex_ante.value"), 0.25, 0.03);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(two_friends_get_three_quarters_each),
      CASE(a_solution_records_how_to_repeat_it),
      CASE(figures_are_found_by_path),
      CASE(evaluate_applies_a_solutions_deadline_and_targets),
      CASE(a_comparison_comes_as_csv_too),
      CASE(each_point_of_a_frontier_is_a_solution_with_its_least_spread),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
