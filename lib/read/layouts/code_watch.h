// Notices a 9 among zeros and ones, or a 99 on a scale of five.
#pragma once

#include <cstddef>
#include <map>
#include <string_view>

#include "lib/read/text/text.h"

namespace fairseed {

// A number that codebooks or RSiena use for no answer, or for a tie that cannot be.
bool MayBeCode(double value);

class CodeWatch {
 public:
  // For each cell that made a tie.
  void Add(std::string_view cell);
  void AddAll(const CodeWatch& other);

  // Of values that stand far above a short scale.
  void Warn(const Text& text) const;

 private:
  std::map<double, std::size_t> counts_;
};

}  // namespace fairseed
