#include "lib/read/text/records.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>

#include "absl/strings/str_replace.h"
#include "lib/read/text/cells.h"
#include "lib/read/text/limits.h"

namespace fairseed {
namespace {

constexpr std::size_t kPollBytes = 1 << 16;
constexpr std::size_t kPreambleLines = 100;

bool IsCommentMark(char c) { return c == '#' || c == '%'; }
bool EndsLine(char c) { return IsLineEnd(c) || c == '\0'; }

// Passes, eight at a time, bytes that are above a blank and are not the delimiter.
const char* SkipPlainBytes(const char* at, const char* end, char delimiter) {
  constexpr std::uint64_t kEachByte = 0x0101010101010101;
  for (; std::endian::native == std::endian::little && end - at >= 8; at += 8) {
    std::uint64_t word = 0;
    std::memcpy(&word, at, sizeof word);
    const std::uint64_t others = word ^ kEachByte * static_cast<unsigned char>(delimiter);
    // A byte that is too small borrows, which sets its top bit. Only the lowest such bit is sure.
    const std::uint64_t low = (word - kEachByte * (' ' + 1)) & ~word;
    const std::uint64_t stops = (low | ((others - kEachByte) & ~others)) & kEachByte * 0x80;
    if (stops != 0) return at + std::countr_zero(stops) / 8;
  }
  return at;
}

const char* AfterLineEnd(const char* at) {
  if (*at == '\r') ++at;
  return *at == '\n' ? at + 1 : at;
}

}  // namespace

Records::Records(const Text& text, char delimiter)
    : text_(&text),
      delimiter_(delimiter),
      at_(text.content.c_str()),
      end_(at_ + text.content.size()) {
  for (const char c : {'\0', '\r', '\n', delimiter, delimiter == kBlanks ? '\t' : delimiter}) {
    ends_cell_[static_cast<unsigned char>(c)] = true;
  }
}

bool Records::Next() {
  while (at_ < end_ && *at_ != '\0' && status_.ok()) {
    if (offset() >= next_poll_) {
      next_poll_ = offset() + kPollBytes;
      status_ = Poll(text_->monitor);
    }
    line_ = next_line_;
    const bool has_text = !SkipComment() && ReadCells();
    EndLine();
    if (has_text && status_.ok()) {
      seen_row_ = true;
      return true;
    }
  }
  return false;
}

std::size_t Records::LineAfter(std::size_t offset) const {
  const char* const start = text_->content.c_str();
  const char* at = start + std::min(offset, text_->content.size());
  at += std::strcspn(at, "\r\n");
  return static_cast<std::size_t>(AfterLineEnd(at) - start);
}

Records Records::Between(std::size_t start, std::size_t end) const {
  Records part(*text_, delimiter_);
  part.end_ = part.at_ + end;
  part.at_ += start;
  part.next_line_ = 0;
  part.seen_row_ = true;
  part.bare_na_is_empty_ = bare_na_is_empty_;
  return part;
}

void Records::Pass(const Place& reached) {
  if (reached.offset == offset()) return;
  at_ = text_->content.c_str() + reached.offset;
  line_ = next_line_ + reached.line;
  next_line_ += reached.next_line;
}

void Records::SkipBlanks() {
  while (*at_ == ' ' || (*at_ == '\t' && delimiter_ != '\t')) ++at_;
}

bool Records::SkipComment() {
  SkipBlanks();
  if (!IsCommentMark(at_[0])) return false;
  // "#tag" may be a label, and a lone "#" may head a column.
  const bool blank_follows = at_[1] == ' ' || (at_[1] == '\t' && delimiter_ != '\t');
  if (!blank_follows && !IsCommentMark(at_[1]) && !EndsLine(at_[1])) return false;
  while (IsCommentMark(*at_)) ++at_;
  const std::string_view comment(at_, std::strcspn(at_, "\r\n"));
  if (!seen_row_ && preamble_.size() < kPreambleLines) preamble_.push_back(Trimmed(comment));
  at_ += comment.size();
  return true;
}

void Records::EndLine() {
  at_ = AfterLineEnd(at_);
  ++next_line_;
}

bool Records::ReadCells() {
  cells_.clear();
  if (!unescaped_.empty()) unescaped_.clear();
  has_quoted_cell_ = has_stray_quote_ = false;
  const char* const start = at_;
  bool has_text = false;
  while (true) {
    if (*at_ != '"' || !ReadQuotedCell()) {
      // By its parts: copying a view that was just written stalls the processor.
      const std::string_view cell = ReadPlainCell();
      cells_.emplace_back(cell.data(), cell.size());
    }
    if (!status_.ok()) return false;
    has_text = has_text || !cells_.back().empty();
    if (static_cast<std::size_t>(at_ - start) > kMaxLineBytes) {
      status_.Update(
          PastLimit(text_->At(line_), " is longer than the limit of ", kMaxLineBytes, " bytes"));
      return false;
    }
    if (EndsLine(*at_)) return has_text;
    ++at_;
    SkipBlanks();
    if (delimiter_ == kBlanks && EndsLine(*at_)) return has_text;
  }
}

inline std::string_view Records::ReadPlainCell() {
  const char* const start = at_;
  const char* end = at_;
  // NetworkX ends a row with a dictionary, which has spaces in it.
  if (end[0] == '{' && end[1] == '\'' && delimiter_ == kBlanks) end += std::strcspn(end, "\r\n");
  end = SkipPlainBytes(end, end_, delimiter_);
  while (!ends_cell_[static_cast<unsigned char>(*end)]) ++end;
  at_ = end;
  const std::string_view cell = Trimmed({start, end});
  return bare_na_is_empty_ && cell == "NA" ? std::string_view() : cell;
}

bool Records::ReadQuotedCell() {
  const char* close = std::strchr(at_ + 1, '"');
  while (close != nullptr && close[1] == '"') close = std::strchr(close + 2, '"');
  std::string_view cell(at_ + 1, close == nullptr ? at_ + 1 : close);
  const char* after = close == nullptr ? at_ : close + 1;
  while (delimiter_ != kBlanks && IsBlank(*after) && *after != delimiter_) ++after;
  const std::size_t line_ends = CountLineEnds(cell);
  if (close == nullptr || !ends_cell_[static_cast<unsigned char>(*after)]) {
    if (close == nullptr || line_ends > 0) {
      status_.Update(text_->Error(next_line_, "a quote opens and is not closed"));
    }
    has_stray_quote_ = true;
    return false;
  }
  if (cell.find('"') != std::string_view::npos) {
    cell = unescaped_.emplace_front(absl::StrReplaceAll(std::string(cell), {{"\"\"", "\""}}));
  }
  cells_.push_back(Trimmed(cell));
  has_quoted_cell_ = true;
  if (!text_->is_grid) next_line_ += line_ends;
  at_ = after;
  return true;
}

}  // namespace fairseed
