#include "lib/api/speller.h"

#include <algorithm>
#include <array>
#include <optional>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "fairseed/v1/input.pb.h"
#include "lib/api/option_names.h"
#include "lib/base/errors.h"
#include "lib/base/text.h"
#include "lib/read/text/cells.h"

namespace fairseed::api {
namespace {

using std::string_view;

// How a caller writes a setting.
struct Syntax {
  const char* spelling;
  const char* assign;
  const char* yes;
  const char* no;
  const char* list_open;
  const char* list_close;
};

// In the order of Caller.
constexpr std::array<Syntax, 5> kSyntaxes = {{{"fields", " = ", "true", "false", "[", "]"},
                                              {"flags", "", "", "", "", ""},
                                              {"python", "=", "True", "False", "[", "]"},
                                              {"r", " = ", "TRUE", "FALSE", "c(", ")"},
                                              {"julia", " = ", "true", "false", "[", "]"}}};

bool IsSmallLetter(char c) { return c >= 'a' && c <= 'z'; }

bool IsInWord(char c) {
  return absl::ascii_isalnum(static_cast<unsigned char>(c)) || c == '_' || c == '-';
}

// The length of the quotation that starts `text`, or 0. A mark inside it is doubled.
std::size_t QuotationLength(string_view text, string_view marks) {
  if (text.empty() || marks.find(text[0]) == string_view::npos) return 0;
  std::size_t close = text.find(text[0], 1);
  while (close != string_view::npos && text.substr(close + 1).starts_with(text[0])) {
    close = text.find(text[0], close + 2);
  }
  return close == string_view::npos ? 0 : close + 1;
}

// Up to the next space outside quotes, and without the sentence's punctuation.
string_view FirstToken(string_view text) {
  std::size_t end = 0;
  while (end < text.size() && text[end] != ' ') {
    end += std::max<std::size_t>(1, QuotationLength(text.substr(end), "\"'"));
  }
  return text.substr(0, text.substr(0, end).find_last_not_of(",;:.)") + 1);
}

// The items of a value such as a,"b c", without their quotes.
std::vector<std::string> Items(string_view value, bool is_list) {
  std::vector<std::string> items(1);
  while (!value.empty()) {
    const std::size_t quoted = QuotationLength(value, "\"'");
    if (quoted > 0) {
      items.back() += absl::StrReplaceAll(std::string(value.substr(1, quoted - 2)),
                                          {{std::string(2, value[0]), std::string(1, value[0])}});
    } else if (is_list && value[0] == ',') {
      items.emplace_back();
    } else {
      items.back() += value[0];
    }
    value.remove_prefix(std::max<std::size_t>(1, quoted));
  }
  return items;
}

// The constant of the field's enum that the command line calls `word`, or "".
std::string ConstantFor(const Field& field, string_view word) {
  if (word == "ic") word = "independent-cascade";
  if (word == "lt") word = "linear-threshold";
  const std::string& zero = field.enumeration->values[0].name;
  std::string constant =
      zero.substr(0, zero.rfind('_') + 1) +
      absl::AsciiStrToUpper(absl::StrReplaceAll(std::string(word), {{"-", "_"}}));
  return field.enumeration->Named(constant) != nullptr ? constant : "";
}

// One pass over one message.
class Rewriter {
 public:
  Rewriter(string_view message, Caller caller, bool single_quotes)
      : message_(message),
        rest_(message),
        caller_(caller),
        syntax_(kSyntaxes[static_cast<std::size_t>(caller)]),
        single_quotes_(single_quotes) {}

  std::string Rewrite(const std::vector<std::string>& paths) && {
    while (!rest_.empty()) {
      const auto path = std::ranges::find_if(paths, [&](auto& p) { return rest_.starts_with(p); });
      if (path != paths.end()) {
        out_ += Take(path->size());
      } else if (const std::size_t length = QuotationLength(rest_, "\"`"); length > 0) {
        AddQuotation(Take(length));
      } else if (IsInWord(rest_[0])) {
        AddWord();
      } else {
        out_ += Take(1);
      }
    }
    return std::move(out_);
  }

 private:
  string_view Take(std::size_t length) {
    const string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void AddQuotation(string_view quotation) {
    const string_view inside = quotation.substr(1, quotation.size() - 2);
    if (single_quotes_ && inside.find_first_of("'\"`") == string_view::npos) {
      out_.append("'").append(inside).append("'");
    } else {
      out_ += quotation;
    }
  }

  void AddWord() {
    const bool opens = rest_.size() == message_.size();
    const bool is_in_path = out_.ends_with('.') || out_.ends_with('/');
    const string_view word =
        Take(static_cast<std::size_t>(std::ranges::find_if_not(rest_, IsInWord) - rest_.begin()));
    if (word.starts_with("--") && AddFlag(word)) return;
    // A name of one word, such as "budget", is plain English except as the subject of a refusal.
    const bool is_field = word.find('_') != string_view::npos ||
                          (opens && (rest_.starts_with(" is ") || rest_.starts_with(" must ")));
    const OptionName* option = caller_ == Caller::kCommandLine && is_field && !is_in_path
                                   ? OptionWithKeyword(word)
                                   : nullptr;
    out_ += option != nullptr ? string_view(option->flag) : word;
  }

  bool AddFlag(string_view flag) {
    std::string positive(flag == "--directed" ? "--undirected" : flag);
    if (flag.starts_with("--no-")) positive.erase(2, 3);
    const OptionName* option = OptionWithFlag(positive);
    if (option == nullptr) return false;
    const Field& field = *option->field;
    const string_view value = rest_.starts_with(' ') ? ValueAt(field, rest_.substr(1)) : "";
    if (caller_ == Caller::kCommandLine) {
      out_.append(flag).append(Take(value.empty() ? 0 : 1 + value.size()));
      return true;
    }
    out_ += caller_ == Caller::kC ? option->path : option->keyword;
    if (field.type == Field::Type::kBool) {
      absl::StrAppend(&out_, syntax_.assign, positive == flag ? syntax_.yes : syntax_.no);
    } else if (!value.empty()) {
      absl::StrAppend(&out_, syntax_.assign, Literal(field, Take(1 + value.size()).substr(1)));
      while (field.enumeration != nullptr && (AddChoice(field, ", ") || AddChoice(field, " or "))) {
      }
    }
    if (rest_.starts_with(" --")) out_ += ',';
    return true;
  }

  // The next of "max, mean or combine".
  bool AddChoice(const Field& field, string_view joint) {
    const string_view value =
        rest_.starts_with(joint) ? ValueAt(field, rest_.substr(joint.size())) : "";
    if (value.empty()) return false;
    out_ += Take(joint.size());
    out_ += Literal(field, Take(value.size()));
    return true;
  }

  // The value that starts `text`, or "" if the sentence simply goes on.
  string_view ValueAt(const Field& field, string_view text) const {
    const string_view token = FirstToken(text);
    if (field.type == Field::Type::kBool || token.starts_with("--") || token.starts_with('(')) {
      return "";
    }
    if (field.enumeration != nullptr) return ConstantFor(field, token).empty() ? "" : token;
    if (!std::ranges::all_of(token, IsSmallLetter)) return token;
    if (IsOneOf(token, "none space newline point comma")) return token;
    if (IsOneOf(token, "again alone and if instead or to too")) return "";
    const bool ends_clause = !text.substr(token.size()).starts_with(' ');
    return ends_clause || message_.find(Quoted(token)) != string_view::npos ? token : "";
  }

  std::string Literal(const Field& field, string_view value) const {
    if (field.enumeration != nullptr && caller_ == Caller::kC) return ConstantFor(field, value);
    std::vector<std::string> items = Items(value, field.repeated);
    for (std::string& item : items) {
      // The hosts take a number for a text, if it reads back the same.
      const std::optional<double> number = ParseNumber(item);
      const bool may_be_bare = caller_ != Caller::kC || field.type != Field::Type::kString;
      if (may_be_bare && number && NumberText(*number) == item) continue;
      const char* dollar = caller_ == Caller::kJulia ? "\\$" : "$";
      item = absl::StrCat(
          "\"", absl::StrReplaceAll(item, {{"\\", "\\\\"}, {"\"", "\\\""}, {"$", dollar}}), "\"");
    }
    if (items.size() == 1) return items[0];
    return absl::StrCat(syntax_.list_open, absl::StrJoin(items, ", "), syntax_.list_close);
  }

  string_view message_;
  string_view rest_;
  Caller caller_;
  const Syntax& syntax_;
  bool single_quotes_;
  std::string out_;
};

}  // namespace

absl::StatusOr<Caller> CallerWhoSpells(string_view spelling) {
  for (std::size_t i = 0; i < kSyntaxes.size(); ++i) {
    if (kSyntaxes[i].spelling == spelling) return static_cast<Caller>(i);
  }
  return Invalid("the spelling ", Quoted(spelling), " is not fields, flags, python, r or julia");
}

void Speller::Knows(const v1::File& file) {
  reads_memory_ = reads_memory_ || file.has_table() || file.has_graph();
  Knows(file.path());
}

void Speller::Knows(const std::string& path) {
  if (path.find_first_of("-_\"` ") != std::string::npos) paths_.push_back(path);
}

std::string Speller::Respell(string_view message) const {
  // Python and R show their own values in single quotes, and programs match on that.
  const bool single_quotes = reads_memory_ && (caller_ == Caller::kPython || caller_ == Caller::kR);
  return Rewriter(message, caller_, single_quotes).Rewrite(paths_);
}

}  // namespace fairseed::api
