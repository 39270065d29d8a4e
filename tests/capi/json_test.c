/* JSON follows protobuf's mapping. The bytes are those that protobuf's Python runtime makes. */
#include "support.h"

static void assert_reads_as(const char* type, const char* json, buffer expected) {
  assert_same_bytes(message(type, json), expected);
  assert_same_bytes(message(type, json_of(type, expected)), expected);
}

TEST(each_spelling_that_protobuf_allows_is_read) {
  assert_reads_as("Options",
                  "{'rngSeed': 18446744073709551615, 'memory_limit': '7', 'threads': 1e2}",
                  BYTES("\x08\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x01\x20\x64\x38\x07"));
  assert_reads_as("Estimate", "{'value': '-0.5', 'lower': 5e-324, 'upper': '-Infinity'}",
                  BYTES("\x09\x00\x00\x00\x00\x00\x00\xE0\xBF\x11\x01\x00\x00\x00\x00\x00\x00\x00"
                        "\x19\x00\x00\x00\x00\x00\x00\xF0\xFF"));
  assert_reads_as("CompareRequest",
                  "{'problem': null, 'methods': [2, 'METHOD_SPREAD'], 'options': {}}",
                  BYTES("\x12\x02\x02\x07\x22\x00"));
  assert_reads_as("Problem", "{'deadline': 0, 'k_in_expectation': true, 'k': 0}",
                  BYTES("\x20\x01\x50\x00"));
  assert_reads_as("File", "{'content': '+/8=', 'header': false}",
                  BYTES("\x12\x02\xFB\xFF\x28\x00"));
  assert_reads_as("File", "{'content': '-_8'}", BYTES("\x12\x02\xFB\xFF"));
  assert_reads_as("Draw", "{'seeds': ['\\u00e9\\ud83d\\ude00', '\\t\\/\\\\', '']}",
                  BYTES("\x0A\x06\xC3\xA9\xF0\x9F\x98\x80\x0A\x03\x09\x2F\x5C\x0A\x00"));
}

TEST(names_are_snake_case_and_zero_values_are_written) {
  assert_string_equal(json_of("DrawRequest", BYTES("\x10\x00")),
                      "{'rng_seed':'0','count':0,'first':'0','schedule':false,'exact_size':false}");
  assert_string_equal(json_of("CompareRequest", BYTES("\x12\x02\x00\x03")),
                      "{'methods':['METHOD_UNSPECIFIED','METHOD_FIXED_MAXIMIN'],'budgets':[]}");
  assert_string_equal(
      json_of("Estimate", message("Estimate", "{'value': 0.1, 'upper': 'Infinity'}")),
      "{'value':0.1,'lower':0,'upper':'Infinity'}");
}

TEST(labels_are_inert) {
  assert_string_equal(json_of("Draw", BYTES("\x0A\x09<\x1B\x7F\xC2\x9B\xC2\xA3\\\0")),
                      "{'seeds':['\\u003c\\u001b\\u007f\\u009b£\\\\\\u0000']}");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(each_spelling_that_protobuf_allows_is_read),
      CASE(names_are_snake_case_and_zero_values_are_written),
      CASE(labels_are_inert),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
