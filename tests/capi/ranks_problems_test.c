/* Ranks give the bytes of one process, and stay in step when one is cancelled, on a problem for
 * each path through the core. An argument picks problems by a pattern, such as 'hubs*'. With
 * FAIRSEED_CANCEL_POINTS, a cancel strikes at that many places of each. */
#include <stdlib.h>

#include "team.h"

#define GROWN(nodes, diffusion) \
  "{'barabasi_albert': {'node_count': " #nodes "}, 'diffusion': {" diffusion "}"
#define IN_GROUPS(count) ", 'grouping': 'GROUPING_BFS', 'group_count': " #count "}"
#define CASCADE(probability) "'probability': '" #probability "'"
#define THRESHOLD "'model': 'MODEL_LINEAR_THRESHOLD', 'probability': 'weighted-cascade'"

/* Requests to generate a network, but for the last. */
static const char kFew[] = GROWN(60, CASCADE(0.15)) IN_GROUPS(4);
static const char kTiny[] = GROWN(5, CASCADE(0.5)) IN_GROUPS(2);
static const char kSmallEveryone[] = GROWN(40, CASCADE(0.15)) "}";
static const char kEveryone[] = GROWN(500, CASCADE(0.05)) "}";
static const char kHubs[] = GROWN(1500, CASCADE(0.4)) IN_GROUPS(8);
static const char kHubsEveryone[] = GROWN(1200, CASCADE(0.4)) "}";
/* Past the sizes at which a shortlist is made, and a store is filed in buckets. */
static const char kLarge[] = GROWN(20000, CASCADE(0.03)) IN_GROUPS(4);
static const char kThreshold[] = GROWN(300, THRESHOLD) IN_GROUPS(5);
static const char kThresholdEveryone[] = GROWN(300, THRESHOLD) "}";
static const char kVillages[] =
    "{'stochastic_block': {'sizes': [30, 30, 20, 20, 20, 10], 'within': 0.2},"
    " 'diffusion': {'probability': '0.2'}}";
static const char kTriggering[] = "a ring in which each node listens to one of two sets";

typedef struct {
  const char* name;
  const char* network;
  const char* problem;
  const char* more;     /* Other fields of the request. */
  const operation* run; /* Null to solve. Evaluate and verify take the problem's solution. */
  const char* effort;
} problem;

#define METHOD(name) \
  { #name, kFew, "'k': 3", "'method': 'METHOD_" #name "'," }
#define COSTS                                                                                   \
  "'candidates': ['0', '1', '20', '40'], 'budget': 3, 'costs': [{'label': '0', 'value': 2.5}, " \
  "{'label': '1', 'value': 2}, {'label': '20', 'value': 1}, {'label': '40', 'value': 0.5}]"

static const char kUsualEffort[] = "'accuracy': 0.1, 'work_limit': 0.02, 'eta': 0.4";
static const char kMoreEffort[] = "'accuracy': 0.05, 'work_limit': 0.15";

static const problem kProblems[] = {
    METHOD(LOTTERY),
    METHOD(INDEPENDENT),
    METHOD(FIXED_MAXIMIN),
    METHOD(YOUNG),
    METHOD(YOUNG_NODE),
    METHOD(NODE_LP),
    METHOD(SPREAD),
    METHOD(GREEDY_MAXIMIN),
    METHOD(MYOPIC),
    METHOD(NAIVE_MYOPIC),
    METHOD(TSANG),
    METHOD(UNIFORM),
    METHOD(TSANG_ROUNDED),
    METHOD(DEGREE),
    METHOD(RANDOM_FRIEND),
    {"exact", kTiny, "'k': 1"},
    {"villages", kVillages, "'k': 8"},
    {"everyone_small", kSmallEveryone, "'k': 3"},
    {"everyone", kEveryone, "'k': 20", .effort = kMoreEffort},
    {"everyone_independent", kEveryone, "'k': 20", "'method': 'METHOD_INDEPENDENT',"},
    {"hubs", kHubs, "'k': 10", .effort = kMoreEffort},
    {"hubs_everyone", kHubsEveryone, "'k': 20", .effort = kMoreEffort},
    {"hubs_fixed", kHubs, "'k': 5", "'method': 'METHOD_FIXED_MAXIMIN',"},
    {"hubs_short_of_memory", kHubs, "'k': 10", .effort = "'work_limit': 0.05, 'memory_limit': 1"},
    {"large", kLarge, "'k': 10", .effort = "'accuracy': 0.2, 'work_limit': 0.4"},
    {"threshold", kThreshold, "'k': 5"},
    {"threshold_everyone", kThresholdEveryone, "'k': 10"},
    {"triggering", kTriggering, "'k': 3"},
    {"deadline", kHubs, "'k': 5, 'deadline': 2"},
    {"expected_size", kFew, "'k': 2.5, 'k_in_expectation': true"},
    {"include_exclude", kFew, "'k': 3, 'include': ['7'], 'exclude': ['0'], 'already': ['9']"},
    {"costs", kFew, COSTS},
    {"quotas", kFew, "'k': 3, 'quotas': [{'group': 'old', 'members': ['0', '1', '2'], 'most': 1}]"},
    {"acceptance", kFew, "'k': 3, 'acceptance': 0.6"},
    {"scenarios", kFew, "'k': 3, 'scenario': ['0.1', '0.3']"},
    {"leximin", kFew, "'k': 3, 'objective': 'leximin'"},
    {"welfare", kFew, "'k': 3, 'objective': 'welfare:-2'"},
    {"group_rationality", kFew, "'k': 4, 'group_rationality': true"},
    {"floor", kFew, "'k': 4, 'ex_post_floor': 0.03"},
    {"min_spread", kFew, "'k': 3, 'min_spread': 7"},
    {"compare", kFew, "", "'budgets': [1, 3],", &kCompare},
    {"frontier", kFew, "'k': 3", "'point_count': 3,", &kFrontier},
    {"evaluate", kFew, "'k': 3, 'scenario': ['0.1', '0.3']", "", &kEvaluate},
    {"evaluate_hubs", kHubsEveryone, "'k': 10", "", &kEvaluate},
    {"verify", kFew, "'k': 3", "", &kVerify},
    {"verify_hubs", kHubs, "'k': 5", "", &kVerify},
};

static fairseed_network* triggering_ring(void) {
  enum { kNodes = 30 };
  const char* rows = "";
  for (int node = 0; node < kNodes; ++node) {
    rows = format(
        "%s%s{'node': %d, 'sets': [{'probability': 0.3, 'sources': [%d, %d]},"
        " {'probability': 0.2, 'sources': [%d]}]}",
        rows, node == 0 ? "" : ",", node, (node + 1) % kNodes, (node + 7) % kNodes,
        (node + 2) % kNodes);
  }
  return network_of(
      format("{'node_count': %d, 'diffusion': {'model': 'MODEL_TRIGGERING'}, 'triggering': [%s]}",
             kNodes, rows));
}

static fairseed_network* network_for(const char* description) {
  if (description == kTriggering) return triggering_ring();
  const buffer request = message("GenerateRequest", description);
  fairseed_network* network = NULL;
  assert_ok(fairseed_network_generate(context, NULL, request.data, request.size, &network));
  return keep_network(network);
}

static const char* request_for(const problem* test, const fairseed_network* network) {
  const char* options =
      format("'options': {%s, 'threads': THREADS}", test->effort ? test->effort : kUsualEffort);
  const char* stated =
      format("{'problem': {%s}, %s %s}", test->problem, test->more ? test->more : "", options);
  if (test->run != &kEvaluate && test->run != &kVerify) return stated;
  const char* solution = run_to_json(kSolve, network, replace_first(stated, "THREADS", "1"));
  return format("{'solution': %s, %s}", solution, options);
}

static long cancel_point_count(void) {
  const char* setting = getenv("FAIRSEED_CANCEL_POINTS");
  return setting == NULL ? 2 : strtol(setting, NULL, 10);
}

static void check_problem(void** state) {
  const problem* test = *state;
  const operation op = test->run ? *test->run : kSolve;
  const fairseed_network* network = network_for(test->network);
  const char* request = request_for(test, network);
  const buffer expected = run(op, network, replace_first(request, "THREADS", "2"));
  const int counts[] = {1, 2, 3, 5};
  long collectives = 0;
  for (size_t i = 0; i < COUNT(counts); ++i) {
    team ranks = team_of(counts[i], op, network, request);
    play(&ranks);
    assert_in_accord(&ranks);
    assert_string_equal(ranks.members[0].message, "");
    assert_same_bytes(ranks.members[0].result, expected);
    if (counts[i] != 2) continue;
    collectives = ranks.collectives;
    print_message("two ranks: %ld collectives, %.0f bytes\n", collectives, (double)ranks.bytes);
  }
  for (long point = 1; point <= cancel_point_count(); ++point) {
    team ranks = team_of(2, op, network, request);
    ranks.members[point % 2].cancel_at = point * collectives / (cancel_point_count() + 1);
    play(&ranks);
    assert_in_accord(&ranks);
    if (ranks.members[0].status != FAIRSEED_CANCELLED) {
      assert_string_equal(ranks.members[0].message, "");
    }
  }
}

int main(int argc, char** argv) {
  if (argc > 1) cmocka_set_test_filter(argv[1]);
  struct CMUnitTest tests[COUNT(kProblems)];
  for (size_t i = 0; i < COUNT(kProblems); ++i) {
    tests[i] = (struct CMUnitTest){kProblems[i].name, check_problem, set_up, tear_down,
                                   (void*)&kProblems[i]};
  }
  return cmocka_run_group_tests(tests, NULL, NULL);
}
