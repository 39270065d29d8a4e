#include "bindings/cli/output.h"

#include <unistd.h>

#include <algorithm>
#include <cstring>

#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "bindings/cli/failure.h"

namespace fairseed::cli {

namespace {

// JSON need not escape all that steers a terminal, but Printable's escapes are JSON's too.
std::string PrintableJson(const Result& result) {
  std::string json = result.Json();
  if (std::strpbrk(json.c_str(), "\x7f\xc2\xe2") == nullptr) return json;
  std::vector<std::string> lines = absl::StrSplit(json, '\n');
  for (std::string& line : lines) line = Printable(line);
  return absl::StrJoin(lines, "\n");
}

}  // namespace

Output::Output(Command& command, const std::string& saved) {
  command.Section("Output");
  command.Flag("--json", "Print the result as JSON, in place of the summary",
               [this] { json_ = true; });
  command.Output("-o,--output", "Save " + saved, path_);
}

void Output::Add(const std::string& path, const std::string& content) {
  if (!path.empty()) files_.push_back({path, content});
}

void Output::Save(const Result& result) {
  if (path_ == "-" && (json_ || isatty(STDOUT_FILENO))) return Add(path_, PrintableJson(result));
  if (!path_.empty()) Add(path_, result.StoredForm(path_));
}

void Output::Finish(const Result& result, const std::string& summary) const {
  if (std::ranges::count(files_, "-", &OutputFile::path) > 0) return WriteFiles(files_);
  const std::string shown = json_ ? PrintableJson(result) : summary;
  try {
    WriteFiles(files_);
  } catch (const Failure& failure) {
    if (failure.exit == Exit::kFailed) Print(shown);
    throw;
  }
  std::string saved;
  for (const OutputFile& file : files_) saved += "Saved " + Printable(file.path) + '\n';
  Print(json_ || saved.empty() ? shown : shown + (shown.empty() ? "" : "\n") + saved);
}

}  // namespace fairseed::cli
