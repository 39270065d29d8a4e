/* Shows the progress of a long solve, and stops it from another thread after a third of a second.
 */
#include <fairseed.h>
#include <poll.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

static const char kGenerate[] =
    "{\"barabasi_albert\": {\"node_count\": 20000}, \"diffusion\": {\"probability\": \"0.2\"}}";

static int32_t show_progress(void* stream, const char* phase, double fraction) {
  fprintf(stream, "%3.0f%% %s\n", 100 * fraction, phase);
  return 0; /* Nonzero would cancel too. */
}

static void* cancel_soon(void* context) {
  poll(NULL, 0, 333);
  fairseed_context_cancel(context);
  return NULL;
}

static int solve_until_cancelled(fairseed_context* context, const fairseed_network* network) {
  pthread_t canceller;
  if (pthread_create(&canceller, NULL, cancel_soon, context) != 0) return 1;
  fairseed_context_set_progress(context, show_progress, stdout);
  uint8_t* solution = NULL;
  size_t size = 0;
  fairseed_status status = fairseed_solve_lottery(context, network, 50, 0, &solution, &size);
  pthread_join(canceller, NULL);
  if (status == FAIRSEED_CANCELLED) return puts("Stopped before there was a strategy") < 0;

  double ratio = 0;
  if (status == FAIRSEED_OK) {
    status = fairseed_solution_figure(context, solution, size, "certificate.ratio", &ratio);
  }
  if (status == FAIRSEED_OK) printf("Stopped at %.2f of the optimum or more\n", ratio);
  fairseed_free(solution);
  return status != FAIRSEED_OK;
}

int main(void) {
  fairseed_context* context = fairseed_context_create();
  fairseed_network* network = NULL;
  uint8_t* request = NULL;
  size_t size = 0;
  const int failed = fairseed_from_json(context, "GenerateRequest", kGenerate, strlen(kGenerate),
                                        &request, &size) ||
                     fairseed_network_generate(context, NULL, request, size, &network) ||
                     solve_until_cancelled(context, network);
  if (failed) fprintf(stderr, "%s\n", fairseed_context_message(context));

  fairseed_free(request);
  fairseed_network_destroy(network);
  fairseed_context_destroy(context);
  return failed;
}
