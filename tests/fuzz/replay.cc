// Gives each target its files of the corpus, with any compiler. The library must refuse those whose
// names start with "refused", and accept the others.
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "targets.h"

int main() {
  int wrong = 0;
  for (const auto& target : fairseed::fuzz::Targets()) {
    const auto folder = std::filesystem::path(CORPUS_DIR) / target.name;
    for (const auto& file : std::filesystem::directory_iterator(folder)) {
      std::fprintf(stderr, "%s\n", file.path().c_str());
      std::ostringstream input;
      input << std::ifstream(file.path(), std::ios::binary).rdbuf();
      const bool accepted = target.run(input.str());
      if (accepted == file.path().filename().string().starts_with("refused")) {
        std::fprintf(stderr, "  WRONGLY %s\n", accepted ? "accepted" : "refused");
        ++wrong;
      }
    }
  }
  return wrong == 0 ? 0 : 1;
}
