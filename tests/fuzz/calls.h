// Calls of the C ABI that abort when it breaks a promise of fairseed.h.
#pragma once

#include <fairseed.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace fairseed::fuzz {

using Result = std::optional<std::string>;  // Absent when the call was refused.
using Network = std::unique_ptr<fairseed_network, decltype(&fairseed_network_destroy)>;

fairseed_context* Context();

void Expect(bool holds, const char* promise);

// Whether the call succeeded. A refusal must be one that input can cause, and must name its cause.
bool Accepted(fairseed_status status);

inline const std::uint8_t* Data(std::string_view bytes) {
  return reinterpret_cast<const std::uint8_t*>(bytes.data());
}

template <typename Byte = std::uint8_t, typename Entry, typename... Arguments>
Result Call(Entry entry, Arguments... arguments) {
  Byte* buffer = nullptr;
  std::size_t size = 0;
  if (!Accepted(entry(Context(), arguments..., &buffer, &size))) {
    Expect(buffer == nullptr && size == 0, "a failure returns nothing");
    return std::nullopt;
  }
  Expect(buffer[size] == 0, "a zero byte follows a buffer");
  std::string bytes(reinterpret_cast<const char*>(buffer), size);
  fairseed_free(buffer);
  return bytes;
}

template <typename Entry, typename... Arguments>
Network MakeNetwork(Entry entry, Arguments... arguments) {
  fairseed_network* network = nullptr;
  const bool accepted = Accepted(entry(Context(), arguments..., &network));
  Expect(accepted == (network != nullptr), "only a success returns a network");
  return {network, fairseed_network_destroy};
}

Result ToJson(const char* type, std::string_view message);
Result FromJson(const char* type, std::string_view json);

// Converts an input that looks like JSON, and passes any other on.
Result AsBinary(const char* type, std::string_view input);

}  // namespace fairseed::fuzz
