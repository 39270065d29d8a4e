#include "support.h"

#include <stdio.h>
#include <stdlib.h>

fairseed_context* context;

typedef struct kept {
  void* pointer;
  void (*release)(void*);
  struct kept* next;
} kept;

static kept* all_kept;

static void* release_later(void* pointer, void (*release)(void*)) {
  kept* entry = malloc(sizeof *entry);
  *entry = (kept){pointer, release, all_kept};
  all_kept = entry;
  return pointer;
}

static void* zeroed(size_t size) { return release_later(calloc(size + 1, 1), free); }

static void destroy_network(void* network) { fairseed_network_destroy(network); }

buffer keep(buffer returned) {
  release_later(returned.data, fairseed_free);
  return returned;
}

fairseed_network* keep_network(fairseed_network* network) {
  return release_later(network, destroy_network);
}

int set_up(void** state) {
  (void)state;
  context = fairseed_context_create();
  return context == NULL;
}

int tear_down(void** state) {
  (void)state;
  while (all_kept != NULL) {
    kept* entry = all_kept;
    all_kept = entry->next;
    entry->release(entry->pointer);
    free(entry);
  }
  fairseed_context_destroy(context);
  return 0;
}

bool contains(const char* text, const char* part) {
  if (strstr(text, part) != NULL) return true;
  print_error("expected <%s> in <%.800s>\n", part, text);
  return false;
}

bool has_status(fairseed_status status, fairseed_status expected, const char* cause) {
  if (status == expected) return contains(fairseed_context_message(context), cause);
  print_error("expected status %d <%s>, got %d <%s>\n", expected, cause, status,
              fairseed_context_message(context));
  return false;
}

bool same_bytes(buffer a, buffer b) {
  return a.size == b.size && memcmp(a.data, b.data, a.size) == 0;
}

char* format(const char* pattern, ...) {
  va_list arguments;
  va_start(arguments, pattern);
  char* text = NULL;
  const int size = vasprintf(&text, pattern, arguments);
  va_end(arguments);
  assert_true(size >= 0);
  return release_later(text, free);
}

char* replace_first(const char* text, const char* old, const char* replacement) {
  assert_contains(text, old);
  const char* at = strstr(text, old);
  return format("%.*s%s%s", (int)(at - text), text, replacement, at + strlen(old));
}

buffer copy_of(const void* data, size_t size) {
  return (buffer){memcpy(zeroed(size), data, size), size};
}

buffer joined(buffer a, buffer b) {
  const buffer both = {zeroed(a.size + b.size), a.size + b.size};
  memcpy(both.data, a.data, a.size);
  memcpy(both.data + a.size, b.data, b.size);
  return both;
}

buffer golden_file(const char* name) {
  enum { kMostBytes = 1 << 16 };
  FILE* file = fopen(format("%s/%s", GOLDEN_DIR, name), "rb");
  assert_non_null(file);
  buffer content = {zeroed(kMostBytes), 0};
  content.size = fread(content.data, 1, kMostBytes, file);
  fclose(file);
  return content;
}

fairseed_status try_message(const char* type, const char* json, buffer* result) {
  char* text = format("%s", json);
  for (char* c = text; (c = strchr(c, '\'')) != NULL;) *c = '"';
  buffer made;
  const fairseed_status status =
      fairseed_from_json(context, type, text, strlen(text), &made.data, &made.size);
  keep(made);
  if (result != NULL) *result = made;
  return status;
}

buffer message(const char* type, const char* json) {
  buffer result;
  assert_ok(try_message(type, json, &result));
  return result;
}

char* json_of(const char* type, buffer bytes) {
  char* json = NULL;
  size_t size = 0;
  assert_ok(fairseed_to_json(context, type, bytes.data, bytes.size, &json, &size));
  char* end = json;
  bool quoted = false;
  for (const char* c = json; *c != '\0'; ++c) {
    if (*c == '\\') {
      *end++ = *c++;
    } else if (*c == '"') {
      quoted = !quoted;
    }
    if (quoted || (*c != ' ' && *c != '\n')) *end++ = *c == '"' ? '\'' : *c;
  }
  *end = '\0';
  return release_later(json, fairseed_free);
}

double figure(buffer solution, const char* path) {
  double value = 0;
  assert_ok(fairseed_solution_figure(context, solution.data, solution.size, path, &value));
  return value;
}

fairseed_network* network_of(const char* json) {
  const buffer bytes = message("Network", json);
  fairseed_network* network = NULL;
  assert_ok(fairseed_network_from_message(context, bytes.data, bytes.size, &network));
  return keep_network(network);
}

fairseed_network* pair_network(void) {
  return network_of(
      "{'labels': ['u', 'v'], 'sources': [0, 1], 'targets': [1, 0], 'probabilities': [0.5, 0.5]}");
}

fairseed_network* random_network(int node_count) {
  const buffer request =
      message("GenerateRequest",
              format("{'barabasi_albert': {'node_count': %d}, 'diffusion': {'probability': '0.2'},"
                     " 'grouping': 'GROUPING_BFS', 'group_count': 4}",
                     node_count));
  fairseed_network* network = NULL;
  assert_ok(fairseed_network_generate(context, NULL, request.data, request.size, &network));
  return keep_network(network);
}

fairseed_status try_bytes(operation op, const fairseed_network* network, buffer request,
                          buffer* result) {
  buffer made = {(uint8_t*)"stale", 5};
  const fairseed_status status =
      op.run(context, network, request.data, request.size, &made.data, &made.size);
  if (status != FAIRSEED_OK) assert_true(made.data == NULL && made.size == 0);
  keep(made);
  if (result != NULL) *result = made;
  return status;
}

fairseed_status try_json(operation op, const fairseed_network* network, const char* request) {
  return try_bytes(op, network, message(op.request_type, request), NULL);
}

buffer run(operation op, const fairseed_network* network, const char* request) {
  buffer result;
  assert_ok(try_bytes(op, network, message(op.request_type, request), &result));
  return result;
}

char* run_to_json(operation op, const fairseed_network* network, const char* request) {
  return json_of(op.result_type, run(op, network, request));
}
