#include "lib/network/network.h"

#include <algorithm>

namespace fairseed {
namespace {

bool IsDigits(std::string_view label) {
  return std::all_of(label.begin(), label.end(), [](char c) { return c >= '0' && c <= '9'; });
}

}  // namespace

bool LabelBefore(std::string_view a, std::string_view b) {
  const bool a_is_digits = IsDigits(a);
  if (a_is_digits != IsDigits(b)) return a_is_digits;
  if (a_is_digits && a.size() != b.size()) return a.size() < b.size();
  return a < b;
}

std::optional<std::uint32_t> FindLabel(const std::vector<std::string>& labels,
                                       std::string_view label) {
  const auto found = std::lower_bound(labels.begin(), labels.end(), label, LabelBefore);
  if (found == labels.end() || *found != label) return std::nullopt;
  return static_cast<std::uint32_t>(found - labels.begin());
}

}  // namespace fairseed
