/* Builds one network and solves it at several budgets, with requests written as JSON. */
#include <fairseed.h>
#include <stdio.h>
#include <string.h>

static const char kNetwork[] =
    "{\"labels\": [\"ana\", \"bo\", \"cy\", \"di\", \"eve\"], \"undirected\": true,"
    " \"sources\": [0, 0, 3], \"targets\": [1, 2, 4], \"diffusion\": {\"probability\": \"0.5\"}}";

static int print_plan(fairseed_context* context, const fairseed_network* network, int k) {
  char json[100];
  snprintf(json, sizeof json, "{\"problem\": {\"k\": %d, \"exclude\": [\"bo\"]}}", k);
  uint8_t *request = NULL, *solution = NULL;
  size_t request_size = 0, size = 0;
  double ex_ante = 0;
  const int failed =
      fairseed_from_json(context, "SolveRequest", json, strlen(json), &request, &request_size) ||
      fairseed_solve(context, network, request, request_size, &solution, &size) ||
      fairseed_solution_figure(context, solution, size, "evaluation.ex_ante.value", &ex_ante);
  if (!failed) printf("k = %d: everyone is reached with a chance of %.2f or more\n", k, ex_ante);
  fairseed_free(solution);
  fairseed_free(request);
  return failed;
}

int main(void) {
  fairseed_context* context = fairseed_context_create();
  fairseed_network* network = NULL;
  uint8_t* message = NULL;
  size_t size = 0;
  int failed =
      fairseed_from_json(context, "Network", kNetwork, strlen(kNetwork), &message, &size) ||
      fairseed_network_from_message(context, message, size, &network);
  for (int k = 1; k <= 3 && !failed; ++k) failed = print_plan(context, network, k);
  if (failed) fprintf(stderr, "%s\n", fairseed_context_message(context));

  fairseed_free(message);
  fairseed_network_destroy(network);
  fairseed_context_destroy(context);
  return failed;
}
