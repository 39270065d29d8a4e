// Where a command's result goes: files, and a summary or JSON on standard output.
#pragma once

#include <string>
#include <vector>

#include "bindings/cli/command.h"
#include "bindings/cli/files.h"
#include "bindings/cli/library.h"

namespace fairseed::cli {

class Output {
 public:
  // Declares --json and -o. `saved` says in the help what -o saves.
  Output(Command& command, const std::string& saved);

  // The path of -o, or "".
  const std::string& path() const { return path_; }
  bool json() const { return json_; }

  // These do nothing for a path that was not given.
  void Add(const std::string& path, const std::string& content);
  void Add(OutputFile file) { files_.push_back(std::move(file)); }
  void Save(const Result& result);

  // Writes the files, then prints the result, unless a file took standard output. It prints even if
  // the files fail, so that a long run is not lost to a full disk.
  void Finish(const Result& result, const std::string& summary) const;

 private:
  std::string path_;
  bool json_ = false;
  std::vector<OutputFile> files_;
};

}  // namespace fairseed::cli
