/* Stores a solution in one run, and draws from it in another, without the network.
 *
 *   draw_later FILE            solves and stores
 *   draw_later FILE RNG_SEED   draws
 */
#include <fairseed.h>
#include <stdio.h>
#include <stdlib.h>

enum { kSeedCount = 2, kMostBytes = 1 << 16 };

static int store(fairseed_context* context, FILE* file) {
  const uint32_t sources[] = {0, 1, 2, 3, 4}, targets[] = {1, 2, 3, 4, 0};
  const double probabilities[] = {0.5, 0.5, 0.5, 0.5, 0.5};
  fairseed_network* network = NULL;
  uint8_t* solution = NULL;
  size_t size = 0;
  const int failed = fairseed_network_from_arrays(context, 5, 5, sources, targets, probabilities, 0,
                                                  NULL, NULL, NULL, 0, &network) ||
                     fairseed_solve_lottery(context, network, kSeedCount, 0, &solution, &size) ||
                     fwrite(solution, 1, size, file) != size;
  fairseed_free(solution);
  fairseed_network_destroy(network);
  return failed;
}

/* A file that is cut short or damaged is refused; it never gives another draw. */
static int draw(fairseed_context* context, FILE* file, uint64_t rng_seed) {
  static uint8_t solution[kMostBytes];
  const size_t size = fread(solution, 1, sizeof solution, file);
  uint32_t seeds[kSeedCount];
  size_t count = 0;
  const fairseed_status status =
      fairseed_solution_draw(context, solution, size, rng_seed, 0, seeds, kSeedCount, &count);
  for (size_t i = 0; i < count; ++i) printf("Drawn: node %u\n", (unsigned)seeds[i]);
  return status != FAIRSEED_OK;
}

int main(int argc, char** argv) {
  if (argc != 2 && argc != 3) {
    fputs("usage: draw_later FILE [RNG_SEED]\n", stderr);
    return 2;
  }
  FILE* file = fopen(argv[1], argc == 2 ? "wb" : "rb");
  if (file == NULL) {
    perror(argv[1]);
    return 1;
  }
  fairseed_context* context = fairseed_context_create();
  int failed = argc == 2 ? store(context, file) : draw(context, file, strtoull(argv[2], NULL, 10));
  failed |= fclose(file) != 0;
  if (failed) fprintf(stderr, "%s: failed. %s\n", argv[1], fairseed_context_message(context));
  fairseed_context_destroy(context);
  return failed;
}
