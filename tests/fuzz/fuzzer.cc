// The libFuzzer program. The variable FAIRSEED_FUZZ_TARGET names its target.
#include <algorithm>
#include <array>
#include <cstdlib>
#include <random>

#include "calls.h"
#include "targets.h"

namespace fairseed::fuzz {
namespace {

const Target& ChosenTarget() {
  static const Target& target = []() -> const Target& {
    const char* const name = std::getenv("FAIRSEED_FUZZ_TARGET");
    const auto found = std::find_if(Targets().begin(), Targets().end(), [&](const Target& each) {
      return name != nullptr && std::string_view(name) == each.name;
    });
    Expect(found != Targets().end(), "FAIRSEED_FUZZ_TARGET names a folder of the corpus");
    return *found;
  }();
  return target;
}

// The JSON form spells out the fields that are not set, and so opens them to mutation.
Result InOtherForm(const char* type, std::string_view input) {
  return input.starts_with('{') ? FromJson(type, input) : ToJson(type, input);
}

Result WithAnotherNumber(std::string text, std::minstd_rand& random) {
  constexpr std::array kNumbers = {
      "0",    "1",     "2",          "3",          "7",       "-1",
      "0.5",  "0.01",  "1e-9",       "1e-300",     "5e-324",  "0.9999999999999999",
      "1e18", "1e308", "2147483648", "4294967295", "\"NaN\"", "18446744073709551615"};
  constexpr const char* kDigits = "0123456789.";
  const std::size_t inside = text.find_first_of(kDigits, random() % (text.size() + 1));
  if (inside == std::string::npos) return std::nullopt;
  const std::size_t start = text.find_last_not_of(kDigits, inside) + 1;
  return text.replace(start, text.find_first_not_of(kDigits, inside) - start,
                      kNumbers[random() % kNumbers.size()]);
}

}  // namespace
}  // namespace fairseed::fuzz

#pragma GCC visibility push(default)
extern "C" {

std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t capacity);

// Changes of single bytes seldom leave a message whole, so half of the changes are to its values.
std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t capacity,
                                    unsigned seed) {
  using namespace fairseed::fuzz;  // NOLINT(google-build-using-namespace)
  std::minstd_rand random(seed);
  const std::string input(data, data + size);
  const char* const type = ChosenTarget().type;
  Result changed;
  if (const auto choice = random() % 8; choice < 2 && type != nullptr) {
    changed = InOtherForm(type, input);
  } else if (choice < 4) {
    changed = WithAnotherNumber(input, random);
  }
  if (!changed || changed->size() > capacity) return LLVMFuzzerMutate(data, size, capacity);
  std::copy(changed->begin(), changed->end(), data);
  return changed->size();
}

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  fairseed::fuzz::ChosenTarget().run({reinterpret_cast<const char*>(data), size});
  return 0;
}
}
#pragma GCC visibility pop
