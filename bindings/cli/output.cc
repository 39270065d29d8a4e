#include "bindings/cli/output.h"

#include <algorithm>

#include "bindings/cli/failure.h"

namespace fairseed::cli {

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
  if (!path_.empty()) Add(path_, json_ && path_ == "-" ? result.Json() : result.StoredForm(path_));
}

void Output::Finish(const Result& result, const std::function<std::string()>& summary) const {
  if (std::ranges::count(files_, "-", &OutputFile::path) > 0) return WriteFiles(files_);
  const std::string shown = json_ ? result.Json() : summary();
  try {
    WriteFiles(files_);
  } catch (const Failure&) {
    Print(shown);
    throw;
  }
  std::string saved;
  for (const OutputFile& file : files_) saved += "Saved " + Printable(file.path) + '\n';
  Print(json_ || saved.empty() ? shown : shown + (shown.empty() ? "" : "\n") + saved);
}

}  // namespace fairseed::cli
