/* Draw requests reach the right recipe, with the right numbers. */
#include "support.h"

static const char kLottery[] =
    "{'strategy': {'lottery': {'sets': [{'probability': 0.2, 'seeds': ['0']},"
    " {'probability': 0.3, 'seeds': ['1']}, {'probability': 0.5, 'seeds': ['2']}]}}}";

static const char kCoins[] =
    "{'strategy': {'independent': {'nodes': [{'node': 'd', 'probability': 0.5},"
    " {'node': 'c', 'probability': 0.25}, {'node': 'b', 'probability': 0.75},"
    " {'node': 'a', 'probability': 0.5}]}}}";

static char* request(const char* solution, const char* settings) {
  return format("{'solution': %s, %s}", solution, settings);
}

/* The one-character labels of each draw, with a space after it. */
static char* drawn(const char* solution, const char* settings) {
  char* json = run_to_json(kDraw, NULL, request(solution, settings));
  char* text = format("%s", json);
  char* end = text;
  const char* warnings = strstr(json, ",'warnings'");
  for (const char* c = json; c < warnings; ++c) {
    if ((c[0] == '[' || c[0] == ',') && c[1] == '\'') *end++ = c[2];
    if (c[0] == '}') *end++ = ' ';
  }
  *end = '\0';
  return text;
}

/* The expected values come from the code in docs/reproducibility.md. */
TEST(draws_follow_the_documented_recipe) {
  assert_string_equal(drawn(kLottery, "'rng_seed': 2026, 'count': 8"), "1 2 2 1 0 1 0 2 ");
  assert_string_equal(drawn(kLottery, "'rng_seed': 2026, 'first': 5, 'count': 3"), "1 0 2 ");
  assert_string_equal(drawn(kLottery, "'rng_seed': 0"), "2 ");
  assert_string_equal(drawn(kLottery, "'rng_seed': '9007199254740993', 'count': 8"),
                      "1 2 2 0 2 1 2 1 ");
  assert_string_equal(drawn(kLottery, "'rng_seed': 1, 'first': 2, 'count': 10, 'schedule': true"),
                      "1 2 2 2 2 1 1 0 0 2 ");
  assert_string_equal(drawn(kCoins, "'rng_seed': 1, 'first': 2, 'count': 5"), "ba db d c b ");
  assert_string_equal(drawn(kCoins, "'rng_seed': 1, 'first': 2, 'count': 5, 'exact_size': true"),
                      "db da ba ba da ");
}

TEST(requests_that_cannot_be_met_are_refused) {
  assert_refused(try_json(kDraw, NULL, request(kLottery, "'count': 1")), "rng_seed");
  assert_refused(try_json(kDraw, NULL, "{'rng_seed': 1}"), "needs a solution");
  assert_refused(
      try_json(kDraw, NULL,
               request(kLottery, "'rng_seed': 1, 'first': '18446744073709551615', 'count': 2")),
      "past the last draw");
  assert_status(try_json(kDraw, NULL, request(kCoins, "'rng_seed': 1, 'schedule': true")),
                FAIRSEED_UNSUPPORTED, "schedule");
  const char* exact = "'rng_seed': 1, 'exact_size': true";
  assert_refused(try_json(kDraw, NULL, request(replace_first(kCoins, "0.75", "1"), exact)),
                 "sum to 2.25");
  assert_status(try_json(kDraw, NULL, request(replace_first(kLottery, "'0'", "'0', '1'"), exact)),
                FAIRSEED_UNSUPPORTED, "differ in size");
}

static fairseed_status draw_numbers(const char* json, uint64_t number, uint32_t* seed,
                                    size_t capacity) {
  const buffer solution = message("Solution", json);
  size_t count = 9;
  const fairseed_status status = fairseed_solution_draw(context, solution.data, solution.size, 2026,
                                                        number, seed, capacity, &count);
  assert_int_equal(count, status == FAIRSEED_OK ? 1 : 0);
  return status;
}

TEST(node_numbers_are_the_same_draws) {
  const char* expected = drawn(kLottery, "'rng_seed': 2026, 'count': 20");
  uint32_t seed = 0;
  for (uint64_t number = 0; number < 20; ++number) {
    assert_ok(draw_numbers(kLottery, number, &seed, 1));
    assert_int_equal(seed, expected[2 * number] - '0');
  }
  assert_refused(draw_numbers(kLottery, 0, &seed, 0), "capacity is 0");
  const char* fixed = "{'strategy': {'lottery': {'sets': [{'probability': 1, 'seeds': ['@']}]}}}";
  const char* const labels[] = {"ana", "007", "+7", "4294967296"};
  for (size_t i = 0; i < COUNT(labels); ++i) {
    assert_refused(draw_numbers(replace_first(fixed, "@", labels[i]), 0, &seed, 1), labels[i]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(draws_follow_the_documented_recipe),
      CASE(requests_that_cannot_be_met_are_refused),
      CASE(node_numbers_are_the_same_draws),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
