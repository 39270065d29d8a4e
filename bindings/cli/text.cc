#include "bindings/cli/text.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cwchar>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"

namespace fairseed::cli {
namespace {

constexpr char32_t kInvalid = 0xffffffff;

// Decodes the character at `at` and steps past it, or past one byte if it is invalid.
char32_t NextCharacter(const std::string& text, std::size_t& at) {
  const auto lead = static_cast<unsigned char>(text[at++]);
  const int length = std::countl_one(lead);
  if (length == 0) return lead;
  if (length == 1 || length > 4 || at + length - 1 > text.size()) return kInvalid;
  char32_t code = lead & (0x7f >> length);
  for (int i = 0; i < length - 1; ++i) {
    if ((text[at + i] & 0xc0) != 0x80) return kInvalid;
    code = code << 6 | (text[at + i] & 0x3f);
  }
  constexpr char32_t kLeast[] = {0, 0, 0x80, 0x800, 0x10000};
  if (code < kLeast[length] || code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) {
    return kInvalid;
  }
  at += length - 1;
  return code;
}

bool SteersTerminal(char32_t code) {
  return code < 0x20 || (code >= 0x7f && code < 0xa0) || (code >= 0x2028 && code <= 0x202e) ||
         (code >= 0x2066 && code <= 0x2069);
}

std::size_t Width(const std::string& text) {
  std::size_t width = 0;
  for (std::size_t at = 0; at < text.size();) {
    const int columns = wcwidth(static_cast<wchar_t>(NextCharacter(text, at)));
    width += columns < 0 ? 1 : columns;
  }
  return width;
}

}  // namespace

bool IsUtf8(const std::string& text) {
  for (std::size_t at = 0; at < text.size();) {
    if (NextCharacter(text, at) == kInvalid) return false;
  }
  return true;
}

std::string Printable(const std::string& text) {
  std::string shown;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    const char32_t code = NextCharacter(text, at);
    if (code == kInvalid) {
      absl::StrAppendFormat(&shown, "\\x%02x", static_cast<unsigned char>(text[start]));
    } else if (SteersTerminal(code)) {
      absl::StrAppendFormat(&shown, "\\u%04x", static_cast<unsigned>(code));
    } else {
      shown.append(text, start, at - start);
    }
  }
  return shown;
}

std::string ListItem(const std::string& label) {
  if (label.find_first_of(",\"") == std::string::npos) return Printable(label);
  return '"' + absl::StrReplaceAll(Printable(label), {{"\"", "\"\""}}) + '"';
}

std::string Decimal(double value, int decimals, Round round) {
  const double scale = std::pow(10.0, decimals);
  constexpr double kSlack = 1e-7;  // 0.29 * 100 is a hair under 29.
  if (round == Round::kDown) value = std::floor(value * scale + kSlack) / scale;
  if (round == Round::kUp) value = std::ceil(value * scale - kSlack) / scale;
  std::string digits = absl::StrFormat("%.*f", decimals, std::abs(value));
  for (std::size_t end = std::min(digits.find('.'), digits.size()); end > 3; end -= 3) {
    digits.insert(end - 3, 1, ',');
  }
  return value < 0 ? '-' + digits : digits;
}

std::string Percent(double share, Round round) {
  const int decimals = share >= 0.1 || share <= 0 ? 1 : share >= 0.001 ? 2 : 3;
  return Decimal(100 * share, decimals, round) + '%';
}

std::string Counted(std::uint64_t count, const std::string& one, const std::string& many) {
  return Decimal(static_cast<double>(count), 0) + ' ' + (count == 1 ? one : many);
}

std::string Paragraph(const std::string& text, const std::string& indent, std::size_t width) {
  std::string lines;
  std::size_t used = 0;
  for (const std::string& word : std::vector<std::string>(absl::StrSplit(text, ' '))) {
    if (used > 0 && used + 1 + Width(word) > width) {
      lines += '\n';
      used = 0;
    }
    const std::string piece = (used == 0 ? indent : " ") + word;
    lines += piece;
    used += Width(piece);
  }
  return lines + '\n';
}

std::string Table(const std::vector<Row>& rows, const std::string& alignment) {
  std::vector<std::size_t> widths(alignment.size());
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], Width(row[i]));
  }
  std::string lines;
  for (const Row& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - Width(row[i]), ' ');
      line += "  " + (alignment[i] == 'l' ? row[i] + padding : padding + row[i]);
    }
    absl::StripTrailingAsciiWhitespace(&line);
    lines += line + '\n';
  }
  return lines;
}

std::string FlagWord(const std::string& enum_name, std::size_t prefix_size) {
  return absl::StrReplaceAll(absl::AsciiStrToLower(enum_name.substr(prefix_size)), {{"_", "-"}});
}

}  // namespace fairseed::cli
