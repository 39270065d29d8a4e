// The meaning of one cell's text, whatever the host's locale.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace fairseed {

inline bool IsDigit(char c) { return c >= '0' && c <= '9'; }
inline bool IsBlank(char c) { return c == ' ' || c == '\t'; }
inline bool IsLineEnd(char c) { return c == '\n' || c == '\r'; }

inline bool IsVisibleAscii(char c) { return c > ' ' && c <= '~'; }

// The slow half of Trimmed.
std::string_view TrimSpaces(std::string_view text);

// Without the white space around it: no-break and zero-width spaces and byte-order marks too.
inline std::string_view Trimmed(std::string_view text) {
  const bool is_trim =
      text.empty() || (IsVisibleAscii(text.front()) && IsVisibleAscii(text.back()));
  return is_trim ? text : TrimSpaces(text);
}

// A name in lower case, without spaces or ASCII punctuation: "From Node_Id" is "fromnodeid".
std::string Folded(std::string_view name);

// Whether the folded `name` is one of `words`, which are separated by spaces.
bool IsOneOf(std::string_view name, std::string_view words);

// A finite number, with a decimal point or comma, and perhaps a percent sign. "25%", "0,25" and
// "0.25" give the very same double.
std::optional<double> ParseNumber(std::string_view text);

// A percentage, with or without its sign.
std::optional<double> ParsePercent(std::string_view text);

inline bool IsNumber(std::string_view text) { return ParseNumber(text).has_value(); }

// Digits alone.
std::optional<std::uint64_t> ParseCount(std::string_view text);

// Appends a code point as UTF-8.
void AppendUtf8(char32_t code, std::string& text);

}  // namespace fairseed
