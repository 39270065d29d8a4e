#include "lib/read/text/text.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

#include "lib/base/pages.h"
#include "lib/base/slices.h"
#include "lib/base/status_macros.h"
#include "lib/read/memory/table_text.h"
#include "lib/read/text/bytes.h"
#include "lib/read/text/cells.h"
#include "lib/read/text/encodings.h"
#include "lib/read/workbook/workbook.h"

namespace fairseed {
namespace {

using std::string_view_literals::operator""sv;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

std::string AskEncoding(const Text& text) {
  return absl::StrCat("; save it as UTF-8, or name its encoding with ", text.Option("encoding"),
                      ", such as windows-1252, windows-1251, gbk or shift_jis");
}

bool IsHigh(char c) { return static_cast<unsigned char>(c) >= 0x80; }

std::size_t LineOf(std::string_view text, std::size_t offset) {
  return 1 + CountLineEnds(text.substr(0, offset));
}

// The word around a position, for a message.
std::string WordAt(std::string_view text, std::size_t offset) {
  constexpr std::string_view kBreaks = "\r\n\t,;\"<>";
  const std::size_t start = text.find_last_of(kBreaks, offset) + 1;
  return Quoted(text.substr(start, text.find_first_of(kBreaks, offset) - start));
}

std::string MarkedEncoding(std::string_view bytes) {
  if (bytes.starts_with(kUtf8Mark)) return "utf-8";
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "utf-32le";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "utf-32be";
  if (bytes.starts_with("\xFF\xFE")) return "utf-16le";
  if (bytes.starts_with("\xFE\xFF")) return "utf-16be";
  return "";
}

// Without a mark, UTF-16 shows in the zero half of each ASCII character.
std::string UnmarkedUtf16(std::string_view bytes) {
  const std::size_t size = std::min<std::size_t>(bytes.size(), 4096);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < size; ++i) zeros[i % 2] += bytes[i] == '\0' ? 1U : 0U;
  if (zeros[1] > size / 8 + 4 * zeros[0]) return "utf-16le";
  if (zeros[0] > size / 8 + 4 * zeros[1]) return "utf-16be";
  return "";
}

std::string XmlEncoding(std::string_view bytes) {
  if (!bytes.starts_with("<?xml")) return "";
  const std::string_view declaration = bytes.substr(0, bytes.substr(0, 200).find("?>"));
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return "";
  const std::string_view rest = declaration.substr(open + 1);
  const std::string_view name = rest.substr(0, rest.find(declaration[open]));
  // A declaration that is legible as ASCII is not in UTF-16, whatever it says.
  return Folded(name).starts_with("utf") ? "" : std::string(name);
}

absl::Status Convert(Text& text, const std::string& encoding) {
  std::string converted;
  FAIRSEED_ASSIGN_OR_RETURN(const Conversion outcome,
                            ConvertToUtf8(text.content, encoding, text.monitor, converted));
  if (outcome == Conversion::kUnknownEncoding) {
    return Invalid(text.name, ": the encoding ", Quoted(encoding), " is not known",
                   AskEncoding(text));
  }
  if (outcome == Conversion::kBadBytes) {
    return text.Error(LineOf(converted, converted.size()), "the text is not in ", encoding,
                      AskEncoding(text));
  }
  text.content = std::move(converted);
  return absl::OkStatus();
}

std::size_t LengthBeforeZero(std::string_view bytes) {
  return std::min(bytes.find('\0'), bytes.size());
}

// What `sound_length` gives for the whole text, found on slices that cut no character.
std::size_t FirstFault(const Text& text, std::size_t (*sound_length)(std::string_view)) {
  const std::string_view all = text.content;
  const auto cut = [&](std::size_t at) {
    constexpr int kMostTrailingBytes = 3;
    const auto trails = [&] { return at > 0 && at < all.size() && (all[at] & 0xC0) == 0x80; };
    for (int i = 0; i < kMostTrailingBytes && trails(); ++i) ++at;
    return at;
  };
  const Slices slices = Slices::OfBytes(all.size());
  std::vector<std::size_t> faults(slices.size(), all.size());
  text.workers.ForEach(slices.size(), [&](std::size_t slice) {
    const std::size_t begin = cut(slices.begin(slice));
    const std::size_t size = cut(slices.end(slice)) - begin;
    const std::size_t sound = sound_length(all.substr(begin, size));
    if (sound < size) faults[slice] = begin + sound;
  });
  return std::ranges::min(faults);
}

absl::Status NotUtf8(const Text& text, std::size_t offset) {
  return text.Error(LineOf(text.content, offset), WordAt(text.content, offset), " is not UTF-8",
                    AskEncoding(text));
}

// Western text has lone accented letters. Long runs of high bytes are another script, and
// well-formed UTF-8 among them means that the file mixes encodings.
bool LooksLikeWindows1252(std::string_view bytes) {
  for (std::size_t start = 0; start < bytes.size(); ++start) {
    std::size_t length = 0;
    while (start + length < bytes.size() && IsHigh(bytes[start + length])) ++length;
    if (length == 0) continue;
    if (length > 3 || ValidUtf8Length(bytes.substr(start, length)) == length) return false;
    start += length;
  }
  return true;
}

absl::Status DecodeUnknown(Text& text) {
  const std::size_t valid = FirstFault(text, ValidUtf8Length);
  if (valid == text.content.size()) return absl::OkStatus();
  if (!LooksLikeWindows1252(text.content)) return NotUtf8(text, valid);
  FAIRSEED_RETURN_IF_ERROR(Convert(text, "windows-1252"));
  text.Warn(LineOf(text.content, valid), "the file is not UTF-8 and was read as windows-1252; if ",
            WordAt(text.content, valid), " is wrong, name the encoding with ",
            text.Option("encoding"));
  return absl::OkStatus();
}

absl::Status Decode(Text& text) {
  std::string encoding = MarkedEncoding(text.content);
  if (encoding.empty()) encoding = text.file.encoding;
  if (encoding.empty()) encoding = UnmarkedUtf16(text.content);
  if (encoding.empty()) encoding = XmlEncoding(text.content);
  if (!encoding.empty() && Folded(encoding) != "utf8") {
    FAIRSEED_RETURN_IF_ERROR(Convert(text, encoding));
    text.Note("encoding ", encoding);
  }
  if (const std::size_t zero = FirstFault(text, LengthBeforeZero); zero < text.content.size()) {
    return text.Error(LineOf(text.content, zero), "a zero byte shows that this is not a text file");
  }
  if (encoding.empty()) return DecodeUnknown(text);
  const std::size_t valid = FirstFault(text, ValidUtf8Length);
  return valid == text.content.size() ? absl::OkStatus() : NotUtf8(text, valid);
}

}  // namespace

void Text::Discard(std::size_t offset) const { ReturnPages(content.data(), offset); }

absl::StatusOr<Text> ReadText(const FileSpec& file, Role role, Workers& workers, Remarks& remarks) {
  std::string name = file.path.empty() ? role.name : file.path;
  if (ValidUtf8Length(name) != name.size()) name = Quoted(name);
  if (file.table || file.graph) {
    Text text{std::move(name), "", file, workers, remarks, std::move(role)};
    FAIRSEED_RETURN_IF_ERROR(WriteFromMemory(text));
    return text;
  }
  FAIRSEED_ASSIGN_OR_RETURN(Bytes bytes, ReadBytes(file, name, workers));
  Text text{std::move(name), std::move(bytes.content), file, workers, remarks, std::move(role)};
  if (text.content.starts_with(kZipMagic)) return ReadWorkbook(text, bytes.expansion_limit);
  if (!file.sheet.empty()) {
    return Invalid(text.name, " is not a workbook, so ", text.Option("sheet"), " does not apply");
  }
  FAIRSEED_RETURN_IF_ERROR(Decode(text));
  if (text.content.starts_with(kUtf8Mark)) text.content.erase(0, kUtf8Mark.size());
  if (text.content.ends_with('\x1A')) text.content.pop_back();  // DOS's end-of-file mark.
  return text;
}

std::size_t CountLineEnds(std::string_view text) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\r' || (text[i] == '\n' && (i == 0 || text[i - 1] != '\r'))) ++count;
  }
  return count;
}

}  // namespace fairseed
