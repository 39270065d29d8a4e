/* From plain arrays to a drawn set of seeds. */
#include <fairseed.h>
#include <stdio.h>

int main(void) {
  /* Node 0 knows nodes 1 to 3, who form group 0 with it. Nodes 4 and 5 are group 1. */
  const uint32_t sources[] = {0, 0, 0, 4}, targets[] = {1, 2, 3, 5};
  const double probabilities[] = {0.5, 0.5, 0.5, 0.5};
  const uint32_t members[] = {0, 1, 2, 3, 4, 5}, groups[] = {0, 0, 0, 0, 1, 1};
  fairseed_context* context = fairseed_context_create();
  fairseed_network* network = NULL;
  uint8_t* solution = NULL;
  size_t size = 0, seed_count = 0;
  double ex_ante = 0;
  uint32_t seed = 0;

  const int failed =
      fairseed_network_from_arrays(context, 6, 4, sources, targets, probabilities, 6, members,
                                   groups, NULL, 0, &network) ||
      fairseed_solve_lottery(context, network, /*k=*/1, /*rng_seed=*/0, &solution, &size) ||
      fairseed_solution_figure(context, solution, size, "evaluation.ex_ante.value", &ex_ante) ||
      fairseed_solution_draw(context, solution, size, /*rng_seed=*/2026, 0, &seed, 1, &seed_count);
  if (failed) fprintf(stderr, "%s\n", fairseed_context_message(context));
  if (!failed) printf("Each group expects %.2f or more. Drawn: node %u\n", ex_ante, (unsigned)seed);

  fairseed_free(solution);
  fairseed_network_destroy(network);
  fairseed_context_destroy(context);
  return failed;
}
