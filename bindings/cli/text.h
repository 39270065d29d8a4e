// Labels, numbers and tables for a terminal.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace fairseed::cli {

bool IsUtf8(const std::string& text);

// Spells out whatever a terminal would obey and not show: control characters, changes of writing
// direction and bytes that are not UTF-8.
std::string Printable(const std::string& text);

// Printable, and quoted if it could be taken for several items of a list.
std::string ListItem(const std::string& label);

// A lower bound is rounded down and an upper one up, so that what is printed still holds.
enum class Round { kNearest, kDown, kUp };

std::string Percent(double share, Round round = Round::kNearest);
std::string Decimal(double value, int decimals, Round round = Round::kNearest);

// "1 group", "1,200 groups".
std::string Counted(std::uint64_t count, const std::string& one, const std::string& many);

// Breaks lines at spaces, and starts each with `indent`.
std::string Paragraph(const std::string& text, const std::string& indent = "  ",
                      std::size_t width = 80);

using Row = std::vector<std::string>;

// Aligns printable cells. `alignment` has an 'l' or an 'r' for each column.
std::string Table(const std::vector<Row>& rows, const std::string& alignment);

// "METHOD_YOUNG_NODE", less a prefix of `prefix_size` bytes, as "young-node".
std::string FlagWord(const std::string& enum_name, std::size_t prefix_size);

}  // namespace fairseed::cli
