/* Stored messages: those of version 1 always open and draw the same, and damaged ones never do.
 * The files in golden/ are frozen. */
#include "support.h"

static fairseed_status try_open(const char* type, buffer stored, buffer* result) {
  const fairseed_status status =
      fairseed_open(context, type, stored.data, stored.size, &result->data, &result->size);
  keep(*result);
  return status;
}

static buffer open_solution(buffer stored) {
  buffer solution;
  assert_ok(try_open("Solution", stored, &solution));
  return solution;
}

static char* golden_json(const char* name) {
  return json_of("Solution", open_solution(golden_file(name)));
}

/* Without their warnings. */
static char* draws_of(const char* solution, const char* settings) {
  const char* json = run_to_json(kDraw, NULL, format("{'solution': %s, %s}", solution, settings));
  return format("%.*s}", (int)(strstr(json, ",'warnings'") - json), json);
}

TEST(golden_solutions_give_the_golden_draws) {
  const char* lottery = golden_json("lottery.json");
  assert_string_equal(
      draws_of(lottery, "'rng_seed': 2026, 'count': 3"),
      "{'draws':[{'seeds':['ana','dé']},{'seeds':['7','ana']},{'seeds':['7','ana']}]}");
  assert_string_equal(draws_of(lottery, "'rng_seed': 2026, 'count': 4, 'schedule': true"),
                      "{'draws':[{'seeds':['7','ana']},{'seeds':['7','ana']},"
                      "{'seeds':['ana','dé']},{'seeds':['ana','dé']}]}");
  const char* coins = golden_json("independent.json");
  assert_string_equal(golden_json("independent.pb"), coins);
  assert_string_equal(draws_of(coins, "'rng_seed': 2026, 'count': 3"),
                      "{'draws':[{'seeds':['a','b','d']},{'seeds':['b','d']},{'seeds':['d']}]}");
  assert_string_equal(draws_of(coins, "'rng_seed': 2026, 'count': 3, 'exact_size': true"),
                      "{'draws':[{'seeds':['a','d']},{'seeds':['a','d']},{'seeds':['b','d']}]}");
}

static buffer solve_golden_problem(const char* name) {
  buffer binary, json;
  assert_ok(try_open("Problem", golden_file(format("%s.pb", name)), &binary));
  assert_ok(try_open("Problem", golden_file(format("%s.json", name)), &json));
  assert_same_bytes(json, binary);
  return run(kSolve, NULL, format("{'problem': %s}", json_of("Problem", binary)));
}

TEST(golden_problems_keep_their_meaning) {
  /* {7, ana} with chance p and {7, cy, eli} otherwise: (1 + p) / 2.7 = (1 - p) / 0.7. */
  const buffer campaign = solve_golden_problem("campaign_problem");
  assert_float_equal(figure(campaign, "certificate.lower_bound"), 10.0 / 17, 1e-6);
  assert_contains(json_of("Solution", campaign), "'fingerprint':'2806813038eee8a7'");
  assert_contains(json_of("Solution", campaign), "'problem_fingerprint':'4b8d1f4475d8825c'");
  const char* triggering = json_of("Solution", solve_golden_problem("triggering_problem"));
  assert_contains(triggering, "'fingerprint':'0f63e0566edf12f4'");
  assert_contains(triggering, "'problem_fingerprint':'818f396e1b56ef45'");
}

TEST(the_files_of_release_1_1_keep_their_meaning_and_draws) {
  /* With chance p for ana and cy otherwise: 0.8 p (1 + 3 / 2) / 4 = 0.8 (1 - p). Without the
   * weights, the acceptance, the quota or the earlier seed, the value would differ. */
  const buffer campaign = solve_golden_problem("1.1/campaign_problem");
  assert_float_equal(figure(campaign, "evaluation.ex_ante.value"), 4.0 / 13, 0.01);
  assert_contains(json_of("Solution", campaign), "'fingerprint':'af8e0ba430227c7d'");
  assert_contains(json_of("Solution", campaign), "'problem_fingerprint':'bbba5c8ffcb217b2'");
  buffer small, large;
  assert_ok(try_open("Problem", golden_file("1.1/campaign_problem.pb"), &small));
  assert_ok(try_open("Problem", golden_file("1.1/campaign_problem.large"), &large));
  assert_same_bytes(large, small);

  const char* const digests[][2] = {
      {"1.1/leximin", "6660ce516168898df78cf56460cc0c97dfa5187b3d6a403b593f24175ce8fb22"},
      {"1.1/scenarios", "26c04679c293fd37bc69648d0574b40949d6b6c08e7daf66370d96d36c4564f8"}};
  for (size_t i = 0; i < COUNT(digests); ++i) {
    const char* solution = golden_json(format("%s.json", digests[i][0]));
    assert_string_equal(golden_json(format("%s.pb", digests[i][0])), solution);
    assert_string_equal(
        draws_of(solution, "'rng_seed': 2026, 'count': 4"),
        "{'draws':[{'seeds':['ana']},{'seeds':['cy']},{'seeds':['cy']},{'seeds':['ana']}]}");
    assert_contains(
        run_to_json(kDraw, NULL,
                    format("{'solution': %s, 'rng_seed': 1, 'record': true}", solution)),
        digests[i][1]);
  }
}

TEST(the_large_form_keeps_its_meaning_and_shows_any_damage) {
  const buffer stored = golden_file("1.1/campaign_problem.large");
  buffer opened;
  assert_ok(try_open("Problem", stored, &opened));
  const buffer solved = run(kSolve, NULL, format("{'problem': %s}", json_of("Problem", opened)));
  assert_same_bytes(solved, solve_golden_problem("1.1/campaign_problem"));
  for (size_t at = 0; at < stored.size; ++at) {
    assert_refused(try_open("Problem", (buffer){stored.data, at}, &opened), "");
    stored.data[at] ^= 1U << at % 8;
    assert_int_not_equal(try_open("Problem", stored, &opened), FAIRSEED_OK);
    stored.data[at] ^= 1U << at % 8;
  }
}

/* They belong to no function's type, so abidiff does not see them. */
TEST(statuses_keep_their_numbers) {
  const fairseed_status statuses[] = {
      FAIRSEED_OK,       FAIRSEED_INVALID_INPUT, FAIRSEED_INFEASIBLE, FAIRSEED_UNSUPPORTED,
      FAIRSEED_IO_ERROR, FAIRSEED_OUT_OF_MEMORY, FAIRSEED_CANCELLED,  FAIRSEED_INTERNAL};
  for (size_t number = 0; number < COUNT(statuses); ++number)
    assert_int_equal(statuses[number], number);
}

TEST(binary_and_json_convert_without_loss) {
  const buffer solution = run(kSolve, random_network(30),
                              "{'problem': {'k': 2, 'deadline': 0},"
                              " 'options': {'rng_seed': '18446744073709551615', 'accuracy': 0.1}}");
  assert_same_bytes(message("Solution", json_of("Solution", solution)), solution);
  assert_same_bytes(open_solution(solution), solution);
  assert_same_bytes(open_solution(golden_file("lottery.json")), golden_file("lottery.pb"));
  assert_same_bytes(
      open_solution(joined(copy_of("\xEF\xBB\xBF\r\n", 5), golden_file("lottery.json"))),
      golden_file("lottery.pb"));
}

TEST(every_truncation_is_refused) {
  const buffer binary = golden_file("lottery.pb");
  buffer json = golden_file("lottery.json");
  buffer opened;
  for (size_t size = 0; size < binary.size; ++size) {
    assert_refused(try_open("Solution", (buffer){binary.data, size}, &opened), "");
  }
  while (json.data[--json.size] != '}') continue;
  for (size_t size = json.size; size > 7; size -= 7) {
    assert_refused(try_open("Solution", (buffer){json.data, size}, &opened), "");
  }
}

/* A flip that the checksum lets pass must leave the whole content as it was. */
static void flip_bits(const char* name, size_t step) {
  const buffer stored = golden_file(name);
  const char* original = json_of("Solution", open_solution(stored));
  size_t refused = 0, tried = 0;
  for (size_t bit = 0; bit < 8 * stored.size; bit += step, ++tried) {
    stored.data[bit / 8] ^= 1U << bit % 8;
    buffer opened;
    if (try_open("Solution", stored, &opened) == FAIRSEED_OK) {
      assert_string_equal(json_of("Solution", opened), original);
    } else {
      ++refused;
    }
    stored.data[bit / 8] ^= 1U << bit % 8;
  }
  assert_true(refused > tried * 3 / 4);
}

TEST(no_flipped_bit_changes_a_solution) {
  flip_bits("lottery.pb", 1);
  flip_bits("lottery.json", 37);
}

TEST(every_operation_refuses_an_edited_solution) {
  const char* edited = replace_first(golden_json("lottery.json"), "'seeds':['", "'seeds':['x");
  const char* request = format("{'solution': %s}", edited);
  assert_refused(try_json(kDraw, NULL, request), "checksum");
  assert_refused(try_json(kReport, NULL, request), "checksum");
  assert_refused(try_json(kEvaluate, pair_network(), request), "checksum");
  const buffer bytes = message("Solution", edited);
  double value = 0;
  assert_refused(fairseed_solution_figure(context, bytes.data, bytes.size, "method", &value),
                 "checksum");
}

TEST(later_result_fields_are_passed_over) {
  const char* json = golden_json("lottery.json");
  const char* later =
      replace_first(replace_first(json, "{", "{'novel': {'a': [1, null, 'b'], 'c': []},"),
                    "'ex_ante':{", "'ex_ante':{'median': 0.5,");
  assert_same_bytes(message("Solution", later), golden_file("lottery.pb"));
  assert_string_equal(draws_of(later, "'rng_seed': 1"), draws_of(json, "'rng_seed': 1"));
  assert_ok(try_message("Frontier", format("{'points': [%s, %s]}", later, json), NULL));
  assert_refused(try_message("DrawRequest", format("{'solution': %s, 'cuont': 2}", later), NULL),
                 "cuont");

  /* Field 99, in the solution and in its evaluation. */
  const buffer binary =
      joined(golden_file("lottery.pb"), copy_of("\x98\x06\x01\x1A\x03\x98\x06\x01", 8));
  assert_string_equal(json_of("Solution", open_solution(binary)), json);
  const uint8_t header[] = {0x10, 1, 0x0A, (binary.size & 0x7F) | 0x80, binary.size >> 7};
  buffer draws;
  assert_ok(try_bytes(kDraw, NULL, joined(copy_of(header, sizeof header), binary), &draws));
  assert_string_equal(json_of("Draws", draws),
                      run_to_json(kDraw, NULL, format("{'solution': %s, 'rng_seed': 1}", json)));
}

TEST(a_later_format_is_unsupported) {
  buffer opened;
  const char* later =
      replace_first(golden_json("lottery.json"), "'format_version':1", "'format_version':2");
  assert_status(try_open("Solution", message("Solution", later), &opened), FAIRSEED_UNSUPPORTED,
                "format_version 2");
}

TEST(hand_written_solutions_are_read_strictly) {
  const char* strategy =
      "'strategy': {'lottery': {'sets': [{'probability': 1, 'seeds': ['b', 'a']}]}}";
  assert_string_equal(draws_of(format("{%s}", strategy), "'rng_seed': 0"),
                      "{'draws':[{'seeds':['b','a']}]}");
  const char* misspelt = format("{%s, 'problem': {'dedline': 2}}", strategy);
  assert_refused(try_message("Solution", misspelt, NULL), "dedline");
  assert_refused(try_message("EvaluateRequest", format("{'solution': %s}", misspelt), NULL),
                 "dedline");
}

TEST(stored_problems_are_checked) {
  const char* problem = "{'k': 1, 'network': {'labels': ['a', 'b']}, 'include': ['%s']}";
  const buffer good = message("Problem", replace_first(problem, "%s", "a"));
  buffer opened;
  assert_ok(try_open("Problem", good, &opened));
  assert_same_bytes(opened, good);
  assert_refused(
      try_open("Problem", message("Problem", replace_first(problem, "%s", "c")), &opened),
      "no node \"c\"");
  assert_refused(try_open("Problem", golden_file("lottery.json"), &opened), "not a valid Problem");
  assert_refused(try_open("Solution", good, &opened), "");
  assert_refused(try_open("Draws", good, &opened), "only a Solution or a Problem");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(golden_solutions_give_the_golden_draws),
      CASE(golden_problems_keep_their_meaning),
      CASE(the_files_of_release_1_1_keep_their_meaning_and_draws),
      CASE(the_large_form_keeps_its_meaning_and_shows_any_damage),
      CASE(statuses_keep_their_numbers),
      CASE(binary_and_json_convert_without_loss),
      CASE(every_truncation_is_refused),
      CASE(no_flipped_bit_changes_a_solution),
      CASE(every_operation_refuses_an_edited_solution),
      CASE(later_result_fields_are_passed_over),
      CASE(a_later_format_is_unsupported),
      CASE(hand_written_solutions_are_read_strictly),
      CASE(stored_problems_are_checked),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
