// Files and the standard streams. The path "-" is standard input or output.
#pragma once

#include <cstddef>
#include <functional>
#include <limits>
#include <string>
#include <vector>

namespace fairseed::cli {

// The path as a message should name it.
std::string InputName(const std::string& path);

// Whether the file can be opened again after a look at it, which a pipe cannot.
bool IsRegularFile(const std::string& path);

std::string ReadFile(const std::string& path,
                     std::size_t limit = std::numeric_limits<std::size_t>::max());

// Refuses, before any work is done, outputs that cannot be written or would replace an input or
// each other, and a standard stream that is named twice.
void CheckPaths(const std::vector<std::string>& inputs, const std::vector<std::string>& outputs);

// Whether it is a plain file, in a folder that a message can name.
bool IsWritableByName(const std::string& path);

struct OutputFile {
  std::string path;
  std::string content;
  // In place of `content`, where IsWritableByName: fills the file of this name.
  std::function<void(const std::string& name)> fill = {};
};

// No file is replaced until all are safely on disk.
void WriteFiles(const std::vector<OutputFile>& files);

void Print(const std::string& text);

// To standard error, once for each distinct text.
void Warn(const std::string& warning);

}  // namespace fairseed::cli
