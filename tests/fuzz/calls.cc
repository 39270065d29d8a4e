#include "calls.h"

#include <cstdio>
#include <cstdlib>

namespace fairseed::fuzz {

fairseed_context* Context() {
  static fairseed_context* const context = fairseed_context_create();
  return context;
}

void Expect(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "broken promise: %s\nlast message: %s\n", promise,
               fairseed_context_message(Context()));
  std::abort();
}

bool Accepted(fairseed_status status) {
  Expect(status != FAIRSEED_INTERNAL, "no input causes an internal error");
  Expect(status != FAIRSEED_IO_ERROR, "a file with content is not opened");
  Expect((status == FAIRSEED_OK) == (*fairseed_context_message(Context()) == '\0'),
         "a failure, and only a failure, has a message");
  return status == FAIRSEED_OK;
}

Result ToJson(const char* type, std::string_view message) {
  return Call<char>(fairseed_to_json, type, Data(message), message.size());
}

Result FromJson(const char* type, std::string_view json) {
  return Call(fairseed_from_json, type, json.data(), json.size());
}

Result AsBinary(const char* type, std::string_view input) {
  return input.starts_with('{') ? FromJson(type, input) : std::string(input);
}

}  // namespace fairseed::fuzz
