/* Ranks that differ, fail or are stopped. ranks_problems_test.c has those that finish. */
#include "team.h"

static const char kRequest[] =
    "{'problem': {'k': 3}, 'options': {'accuracy': 0.1, 'work_limit': 0.02, 'threads': THREADS}}";

/* It would take many minutes, so every long loop must heed a stop. */
static const char kLongRequest[] =
    "{'problem': {'k': 9}, 'options': {'accuracy': 0.0001, 'work_limit': 1000, 'threads': "
    "THREADS}}";

static team solvers(void) { return team_of(3, kSolve, random_network(60), kRequest); }

static void assert_all_refuse(team ranks, const char* cause) {
  play(&ranks);
  assert_in_accord(&ranks);
  assert_int_equal(ranks.members[0].status, FAIRSEED_INVALID_INPUT);
  assert_memory_equal(ranks.members[0].message, cause, strlen(cause));
}

static team with_last_request(const char* old, const char* replacement) {
  team ranks = solvers();
  const char* request = replace_first(replace_first(kRequest, old, replacement), "THREADS", "1");
  ranks.members[2].request = message("SolveRequest", request);
  return ranks;
}

TEST(a_request_that_differs_is_named) {
  assert_all_refuse(with_last_request("'k': 3", "'k': 4"),
                    "rank 2 differs from rank 0 in the request's problem.k");
  assert_all_refuse(with_last_request("'k': 3", "'k': 3, 'deadline': 0"),
                    "rank 2 differs from rank 0 in the request's problem.deadline");
  assert_all_refuse(with_last_request("'accuracy'", "'rng_seed': 1, 'accuracy'"),
                    "rank 2 differs from rank 0 in the request's options.rng_seed");
  assert_all_refuse(with_last_request("'options'", "'method': 'METHOD_SPREAD', 'options'"),
                    "rank 2 differs from rank 0 in the request's method");
}

static const char kColumns[] =
    "{'node_count': 2, 'sources': [0], 'targets': [1], 'probabilities': [0.5],"
    " 'people_columns': [{'name': 'cost', 'cells': ['1', '2']}],"
    " 'probability_columns': [{'name': 'low', 'probabilities': [0.25]}]}";

static team with_second_network(const char* old, const char* replacement) {
  team ranks = team_of(2, kSolve, network_of(kColumns), "{'problem': {'k': 1}}");
  ranks.members[1].network = network_of(replace_first(kColumns, old, replacement));
  return ranks;
}

TEST(a_network_that_differs_is_named) {
  assert_all_refuse(with_second_network("0.5", "0.6"),
                    "rank 1 differs from rank 0 in the network's people, ties, probabilities");
  assert_all_refuse(with_second_network("'2'", "'3'"),
                    "rank 1 differs from rank 0 in the network's columns about people");
  assert_all_refuse(with_second_network("0.25", "0.2"),
                    "rank 1 differs from rank 0 in the network's columns of probabilities");
}

TEST(another_version_or_call_is_named) {
  team ranks = solvers();
  ranks.members[1].says = fairseed_version();
  ranks.members[1].instead = format("9%s", fairseed_version() + 1);
  assert_all_refuse(ranks, format("rank 1 differs from rank 0 in its version: %s, not %s",
                                  ranks.members[1].instead, fairseed_version()));
  ranks = solvers();
  ranks.members[1].run = fairseed_verify;
  assert_all_refuse(ranks, "rank 1 differs from rank 0 in its call: verify, not solve");
}

static fairseed_status solve_into_nothing(fairseed_context* own, const fairseed_network* network,
                                          const uint8_t* request, size_t size, uint8_t** result,
                                          size_t* result_size) {
  *result = NULL;
  return fairseed_solve(own, network, request, size, NULL, result_size);
}

TEST(a_rank_that_cannot_start_leaves_none_waiting) {
  team ranks = solvers();
  ranks.members[1].request = BYTES("\xFF");
  assert_all_refuse(ranks, "rank 1: the bytes do not parse as a SolveRequest");
  ranks = solvers();
  ranks.members[0].network = NULL;
  assert_all_refuse(ranks, "rank 0: there is no network");
  ranks = solvers();
  ranks.members[2].run = solve_into_nothing;
  assert_all_refuse(ranks, "rank 2: the argument for the result");
  assert_all_refuse(with_last_request("THREADS", "THREADS0000"), "rank 2: threads must be at most");
}

TEST(an_error_that_all_share_names_no_rank) {
  assert_all_refuse(team_of(3, kSolve, NULL, kRequest), "there is no network");
  const fairseed_network* network = random_network(60);
  assert_refused(try_json(kSolve, network, "{'problem': {'k': 61}}"), "61");
  const char* alone = format("%s", fairseed_context_message(context));
  assert_all_refuse(team_of(3, kSolve, network, "{'problem': {'k': 61}}"), alone);
}

static fairseed_status solve_lottery(fairseed_context* own, const fairseed_network* network,
                                     const uint8_t* request, size_t size, uint8_t** result,
                                     size_t* result_size) {
  (void)request;
  (void)size;
  return fairseed_solve_lottery(own, network, 1, 0, result, result_size);
}

TEST(ranks_may_state_one_problem_in_different_ways) {
  const fairseed_network* network = network_of(kColumns);
  team ranks = team_of(3, kSolve, network, "{'problem': {'k': 1}}");
  ranks.members[1].run = solve_lottery;
  ranks.members[2].network = NULL;
  ranks.members[2].request =
      message("SolveRequest", format("{'problem': {'k': 1, 'network': %s}}", kColumns));
  play(&ranks);
  assert_in_accord(&ranks);
  assert_same_bytes(ranks.members[0].result, run(kSolve, network, "{'problem': {'k': 1}}"));
}

TEST(calls_that_are_not_shared_use_no_collective) {
  const char* solution = json_of("Solution", golden_file("lottery.pb"));
  team ranks = team_of(2, kTickets, NULL, format("{'solution': %s}", solution));
  ranks.members[1] =
      team_of(1, kLoad, NULL, "{'edges': {'content': 'YSBiIDAuMjUKYiBjIDEK'}}").members[0];
  play(&ranks);
  assert_string_equal(ranks.discord, "");
  assert_int_equal(ranks.collectives, 0);
  assert_string_equal(ranks.members[0].message, "");
  assert_string_equal(ranks.members[1].message, "");
}

TEST(a_cancel_on_one_rank_stops_all) {
  team ranks = team_of(3, kSolve, random_network(300), kLongRequest);
  ranks.members[1].cancel_at = 20;
  play(&ranks);
  assert_in_accord(&ranks);
  assert_contains(json_of("Solution", ranks.members[0].result), "TERMINATION_CANCELLED");

  ranks = solvers();
  ranks.members[2].cancelled_before = true;
  play(&ranks);
  assert_in_accord(&ranks);
  if (ranks.members[0].status != FAIRSEED_CANCELLED) {
    assert_contains(json_of("Solution", ranks.members[0].result), "TERMINATION_CANCELLED");
  }
}

TEST(a_time_limit_gives_all_the_same_strategy) {
  const char* const limits[] = {"0.001", "0.01", "0.04"};
  for (size_t i = 0; i < COUNT(limits); ++i) {
    const char* limit = format("'time_limit': %s, 'threads'", limits[i]);
    team ranks =
        team_of(3, kSolve, random_network(300), replace_first(kLongRequest, "'threads'", limit));
    play(&ranks);
    assert_in_accord(&ranks);
    assert_contains(json_of("Solution", ranks.members[0].result), "TERMINATION_TIME_LIMIT");
  }
}

TEST(a_collective_that_fails_is_an_error_on_every_rank) {
  enum { kPoints = 8 };
  team whole = solvers();
  play(&whole);
  for (long point = 0; point <= kPoints; ++point) {
    team ranks = solvers();
    ranks.members[point % 3].fail_at = 1 + point * (whole.collectives - 1) / kPoints;
    play(&ranks);
    for (int rank = 0; rank < ranks.count; ++rank) {
      assert_int_equal(ranks.members[rank].status, FAIRSEED_IO_ERROR);
      assert_contains(ranks.members[rank].message, "the other ranks cannot be reached");
      assert_null(ranks.members[rank].result.data);
    }
  }
}

TEST(bad_arguments_leave_a_context_alone) {
  assert_refused(fairseed_context_set_ranks(context, 2, 2, NULL, NULL, NULL), "rank 2");
  assert_refused(fairseed_context_set_ranks(context, 0, 0, NULL, NULL, NULL), "count");
  assert_refused(fairseed_context_set_ranks(context, 0, 2, NULL, NULL, NULL), "`gather`");
  assert_int_equal(fairseed_context_set_ranks(NULL, 0, 1, NULL, NULL, NULL),
                   FAIRSEED_INVALID_INPUT);
  assert_ok(try_json(kSolve, pair_network(), "{'problem': {'k': 1}}"));
  assert_ok(fairseed_context_set_ranks(context, 0, 1, NULL, NULL, NULL));
}

int main(int argc, char** argv) {
  if (argc > 1) cmocka_set_test_filter(argv[1]);
  const struct CMUnitTest tests[] = {
      CASE(a_request_that_differs_is_named),
      CASE(a_network_that_differs_is_named),
      CASE(another_version_or_call_is_named),
      CASE(a_rank_that_cannot_start_leaves_none_waiting),
      CASE(an_error_that_all_share_names_no_rank),
      CASE(ranks_may_state_one_problem_in_different_ways),
      CASE(calls_that_are_not_shared_use_no_collective),
      CASE(a_cancel_on_one_rank_stops_all),
      CASE(a_time_limit_gives_all_the_same_strategy),
      CASE(a_collective_that_fails_is_an_error_on_every_rank),
      CASE(bad_arguments_leave_a_context_alone),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
