/* Usage: parity CASE RNG_SEED. Saves the solution and prints the draws; see ../test_parity.py. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fairseed.h"

static fairseed_context* context;

typedef struct {
  uint8_t* data;
  size_t size;
} Bytes;

static void Check(fairseed_status status) {
  if (status == FAIRSEED_OK) return;
  fprintf(stderr, "%s\n", fairseed_context_message(context));
  exit(1);
}

static Bytes FromJson(const char* type, const char* json) {
  Bytes message;
  Check(fairseed_from_json(context, type, json, strlen(json), &message.data, &message.size));
  return message;
}

static char* ToJson(const char* type, Bytes message) {
  char* json;
  size_t size;
  Check(fairseed_to_json(context, type, message.data, message.size, &json, &size));
  return json;
}

int main(int argc, char** argv) {
  static char text[1 << 20];
  if (argc != 3) return 2;
  const char* folder = argv[1];
  const char* seed = argv[2];
  context = fairseed_context_create();

  snprintf(text, sizeof text,
           "{\"edges\": {\"path\": \"%s/edges.csv\"}, \"groups\": {\"path\": \"%s/nodes.csv\"},"
           " \"group_by\": [\"town\", \"age\"], \"intersect\": true}",
           folder, folder);
  Bytes request = FromJson("LoadRequest", text);
  fairseed_network* network;
  Check(fairseed_network_load(context, request.data, request.size, &network));

  snprintf(text, sizeof text,
           "{\"problem\": {\"k\": 3}, \"options\": {\"accuracy\": 0.05, \"rng_seed\": \"%s\"}}",
           seed);
  request = FromJson("SolveRequest", text);
  Bytes solution;
  Check(
      fairseed_solve(context, network, request.data, request.size, &solution.data, &solution.size));

  snprintf(text, sizeof text, "%s/c-%s.fairseed", folder, seed);
  FILE* file = fopen(text, "wb");
  if (!file || fwrite(solution.data, solution.size, 1, file) != 1 || fclose(file)) return 1;

  snprintf(text, sizeof text,
           "{\"solution\": %s, \"rng_seed\": \"%s\", \"count\": 8, \"record\": true}",
           ToJson("Solution", solution), seed);
  request = FromJson("DrawRequest", text);
  Bytes draws;
  Check(fairseed_draw(context, request.data, request.size, &draws.data, &draws.size));
  return puts(ToJson("Draws", draws)) == EOF;
}
