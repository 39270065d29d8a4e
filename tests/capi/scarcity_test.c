/* Memory runs out, a cancel arrives or threads cannot start, at any point of any call. The host
 * stays alive, and the call either fails cleanly or gives its usual answer. A sweep strikes at
 * evenly spaced allocations; FAIRSEED_FAULT_POINTS sets how many. */
#include "scarcity.h"

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support.h"

typedef struct {
  const char* name;
  call run;
  const fairseed_network* network;
  buffer request;
} scenario;

static fairseed_status open_solution(fairseed_context* own, const fairseed_network* network,
                                     const uint8_t* stored, size_t size, uint8_t** result,
                                     size_t* result_size) {
  (void)network;
  return fairseed_open(own, "Solution", stored, size, result, result_size);
}

static fairseed_status to_json(fairseed_context* own, const fairseed_network* network,
                               const uint8_t* solution, size_t size, uint8_t** result,
                               size_t* result_size) {
  (void)network;
  char* json = NULL;
  const fairseed_status status =
      fairseed_to_json(own, "Solution", solution, size, &json, result_size);
  *result = (uint8_t*)json;
  return status;
}

static fairseed_status export_network(fairseed_context* own, const fairseed_network* network,
                                      const uint8_t* request, size_t size, uint8_t** result,
                                      size_t* result_size) {
  (void)request;
  return (size == 0 ? fairseed_network_to_message : fairseed_network_to_tables)(
      own, network, result, result_size);
}

static fairseed_status load_problem(fairseed_context* own, const fairseed_network* unused,
                                    const uint8_t* request, size_t size, uint8_t** result,
                                    size_t* result_size) {
  (void)unused;
  fairseed_network* network = NULL;
  const fairseed_status status =
      fairseed_load_problem(own, request, size, &network, result, result_size);
  if ((network != NULL) != (status == FAIRSEED_OK)) abort();
  fairseed_network_destroy(network);
  return status;
}

static scenario of(operation op, const fairseed_network* network, const char* request) {
  return (scenario){op.request_type, op.run, network, message(op.request_type, request)};
}

static long point_count(void) {
  const char* setting = getenv("FAIRSEED_FAULT_POINTS");
  return setting == NULL ? 25 : strtol(setting, NULL, 10);
}

typedef struct {
  fairseed_status status;
  buffer result;
  long allocations;
  long leaked;
} outcome;

static outcome attempt(scenario test, fault kind, long at) {
  const long before = blocks_in_use();
  fairseed_context* own = fairseed_context_create();
  outcome seen;
  plan_fault(kind, at, own);
  seen.status = test.run(own, test.network, test.request.data, test.request.size, &seen.result.data,
                         &seen.result.size);
  seen.allocations = allocations_made();
  plan_fault(kNoFault, 0, NULL);
  const bool explained = fairseed_context_message(own)[0] != '\0';
  fairseed_context_destroy(own);
  seen.leaked = blocks_in_use() - before - (seen.result.data != NULL);
  keep(seen.result);
  assert_int_equal(explained, seen.status != FAIRSEED_OK);
  assert_int_equal(seen.result.data == NULL, seen.status != FAIRSEED_OK);
  return seen;
}

/* Clp loses the arrays that it is filling when an allocation throws. */
static void sweep_allocations(scenario test, bool uses_clp) {
  attempt(test, kNoFault, 0); /* The first call fills one-time tables. */
  const outcome usual = attempt(test, kNoFault, 0);
  assert_int_equal(usual.status, FAIRSEED_OK);
  assert_int_equal(usual.leaked, 0);
  long failures = 0;
  for (long at = 0; at < usual.allocations; at += 1 + usual.allocations / point_count()) {
    for (fault kind = kFailOnce; kind <= kFailFromThenOn; ++kind) {
      const outcome seen = attempt(test, kind, at);
      const bool unharmed = seen.status == FAIRSEED_OK && same_bytes(seen.result, usual.result);
      if (!unharmed && seen.status != FAIRSEED_OUT_OF_MEMORY) {
        fail_msg("%s: status %d after fault %d at allocation %ld", test.name, seen.status, kind,
                 at);
      }
      failures += !unharmed;
      if (seen.leaked > 0 && !uses_clp) {
        fail_msg("%s: a leak after fault %d at allocation %ld", test.name, kind, at);
      }
    }
  }
  assert_true(failures > 0);
}

static void run_out_of_memory(scenario test) { sweep_allocations(test, false); }

static const char kOptions[] = "'options': {'accuracy': 0.5, 'work_limit': 0.002, 'threads': 3}";

static scenario solve(void) {
  return of(kSolve, random_network(20), format("{'problem': {'k': 3}, %s}", kOptions));
}

static const char* golden_solution(void) { return json_of("Solution", golden_file("lottery.pb")); }

enum { kSecondsOfAHang = 60 };

/* In a process that has not yet called the library, which then builds its schema. */
static bool survives_a_first_call(fault kind, long at, bool* struck) {
  const pid_t child = fork();
  if (child == 0) {
    alarm(kSecondsOfAHang);
    buffer made;
    plan_fault(kind, at, NULL);
    const fairseed_status first = fairseed_from_json(NULL, "Draw", "{}", 2, &made.data, &made.size);
    plan_fault(kNoFault, 0, NULL);
    if (fairseed_from_json(NULL, "Draw", "{}", 2, &made.data, &made.size) != FAIRSEED_OK) abort();
    _exit(first);
  }
  int status = -1;
  waitpid(child, &status, 0);
  *struck = WEXITSTATUS(status) == FAIRSEED_OUT_OF_MEMORY;
  return status == 0 || *struck;
}

/* At every allocation, since any one may be made under a lock that is taken only once. */
TEST(memory_runs_out_in_the_first_call) {
  bool struck = true;
  long at = 0;
  for (; struck; ++at) {
    for (fault kind = kFailOnce; kind <= kFailFromThenOn; ++kind) {
      if (!survives_a_first_call(kind, at, &struck))
        fail_msg("fault %d at allocation %ld", kind, at);
    }
  }
  assert_true(at > 100);
}

TEST(memory_runs_out_while_making_a_network) {
  run_out_of_memory(
      of(kFromMessage, NULL,
         "{'labels': ['a name too long to store in place', 'b'], 'sources': [0, 0],"
         " 'targets': [1, 1], 'probabilities': [1, 1], 'groups': [{'members': [1]}]}"));
  run_out_of_memory(of(kLoad, NULL, "{'edges': {'content': 'YSBiIDAuMjUKYiBjIDEK'}}"));
  run_out_of_memory(
      of(kGenerate, NULL,
         "{'barabasi_albert': {'node_count': 9}, 'diffusion': {'probability': '1'}}"));
  run_out_of_memory(of(kReadValues, NULL, "{'file': {'content': 'YQpiCg=='}}"));
  run_out_of_memory((scenario){"to_message", export_network, random_network(9), {NULL, 0}});
  run_out_of_memory((scenario){"to_tables", export_network, random_network(9), {NULL, 1}});
}

TEST(memory_runs_out_while_saving_and_loading_a_problem) {
  char folder[] = "saved-XXXXXX";
  assert_non_null(mkdtemp(folder));
  const char* path = format("%s/problem.bin", folder);
  const operation save = {fairseed_save_problem, "SaveProblemRequest", "SavedProblem"};
  const operation load = {load_problem, "LoadProblemRequest", "Problem"};
  run_out_of_memory(of(save, random_network(9),
                       format("{'path': '%s', 'problem': {'k': 2}, 'large_form': true}", path)));
  run_out_of_memory(of(load, NULL, format("{'path': '%s'}", path)));
  assert_int_equal(unlink(path), 0);
  assert_int_equal(rmdir(folder), 0); /* No partial file is left in it. */
}

/* zlib and Expat allocate for themselves. */
TEST(memory_runs_out_while_reading_gzipped_graphml) {
  run_out_of_memory(
      of(kLoad, NULL,
         format("{'edges': {'path': '%s/pair.graphml.gz'}, 'diffusion': {'probability': '1'}}",
                GOLDEN_DIR)));
}

TEST(memory_runs_out_while_using_a_solution) {
  run_out_of_memory((scenario){"open", open_solution, NULL, golden_file("lottery.pb")});
  run_out_of_memory(
      of(kDraw, NULL, format("{'solution': %s, 'rng_seed': 1, 'count': 99}", golden_solution())));
  run_out_of_memory(of(kSummarize, NULL, format("{'solution': %s}", golden_solution())));
  run_out_of_memory(of(kReport, NULL, format("{'solution': %s}", golden_solution())));
}

TEST(memory_runs_out_while_converting_json) {
  run_out_of_memory((scenario){"from_json", open_solution, NULL, golden_file("lottery.json")});
  run_out_of_memory((scenario){"to_json", to_json, NULL, golden_file("lottery.pb")});
}

TEST(memory_runs_out_while_solving) {
  const fairseed_network* network = random_network(20);
  sweep_allocations(solve(), true);
  run_out_of_memory(of(kSolve, network,
                       format("{'problem': {'k': 2}, 'method': 'METHOD_SPREAD', %s}", kOptions)));
  run_out_of_memory(of(kEvaluate, network,
                       format("{'strategy': {'independent': {'nodes': [{'node': '1', 'probability':"
                              " 0.5}]}}, %s}",
                              kOptions)));
  sweep_allocations(of(kCompare, network, format("{'problem': {'k': 2}, %s}", kOptions)), true);
  sweep_allocations(
      of(kFrontier, network, format("{'problem': {'k': 2}, 'point_count': 2, %s}", kOptions)),
      true);
}

TEST(a_cancel_at_any_point_leaves_a_whole_solution_or_none) {
  const scenario test = solve();
  attempt(test, kNoFault, 0);
  const outcome usual = attempt(test, kNoFault, 0);
  long stopped_early = 0;
  for (long at = 0; at < usual.allocations; at += 1 + usual.allocations / (3 * point_count())) {
    const outcome seen = attempt(test, kCancel, at);
    assert_int_equal(seen.leaked, 0);
    if (seen.status == FAIRSEED_CANCELLED) continue;
    assert_int_equal(seen.status, FAIRSEED_OK);
    if (same_bytes(seen.result, usual.result)) continue;
    ++stopped_early;
    assert_contains(json_of("Solution", seen.result), "'termination':'TERMINATION_CANCELLED'");
    assert_true(figure(seen.result, "certificate.optimum_upper_bound") >=
                figure(usual.result, "certificate.lower_bound"));
    assert_true(figure(seen.result, "certificate.lower_bound") <=
                figure(usual.result, "certificate.optimum_upper_bound"));
  }
  assert_true(stopped_early > 0);
}

TEST(a_solve_makes_do_with_the_threads_that_start) {
  const scenario test = solve();
  const outcome usual = attempt(test, kNoFault, 0);
  for (long allowed = 0; allowed < 2; ++allowed) {
    const long refused_before = threads_refused();
    limit_threads(allowed);
    const outcome seen = attempt(test, kNoFault, 0);
    limit_threads(-1);
    assert_true(threads_refused() > refused_before);
    assert_int_equal(seen.status, FAIRSEED_OK);
    assert_same_bytes(seen.result, usual.result);
  }
}

int main(int argc, char** argv) {
  if (argc > 1) cmocka_set_test_filter(argv[1]);
  const struct CMUnitTest tests[] = {
      CASE(memory_runs_out_in_the_first_call),
      CASE(memory_runs_out_while_making_a_network),
      CASE(memory_runs_out_while_saving_and_loading_a_problem),
      CASE(memory_runs_out_while_reading_gzipped_graphml),
      CASE(memory_runs_out_while_using_a_solution),
      CASE(memory_runs_out_while_converting_json),
      CASE(memory_runs_out_while_solving),
      CASE(a_cancel_at_any_point_leaves_a_whole_solution_or_none),
      CASE(a_solve_makes_do_with_the_threads_that_start),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
