#include "cli/quantities.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <span>
#include <string>

#include "cli/status.hpp"
#include "cli/words.hpp"

namespace sequoia::cli {
namespace {

struct Unit {
  std::string_view spellings;
  double factor;
};

// The first unit is that of a bare number.
constexpr Unit time_units[] = {{"s", 1}, {"ms", 0.001}, {"m|min", 60}, {"h", 3600}};
constexpr Unit size_units[] = {{"m|mb|mib", 0x1p20}, {"k|kb|kib", 0x1p10}, {"g|gb|gib", 0x1p30}, {"t|tb|tib", 0x1p40}};

double parse_quantity(std::string_view text, std::span<const Unit> units, std::string_view examples) {
  double amount = 0;
  const char* const end = text.data() + text.size();
  const auto [rest, error] = std::from_chars(text.data(), end, amount);
  const std::string suffix = lower_case({rest, end});
  if (error == std::errc() && std::isfinite(amount) && amount > 0) {
    for (const Unit& unit : units) {
      if (suffix.empty() || lists(unit.spellings, suffix)) return amount * unit.factor;
    }
  }
  throw UserError("'" + std::string(text) + "' is not a positive amount like " + std::string(examples));
}

}  // namespace

double parse_seconds(std::string_view text) { return parse_quantity(text, time_units, "90, 0.5, 10m or 2h"); }

std::uint64_t parse_bytes(std::string_view text) {
  return static_cast<std::uint64_t>(std::min(parse_quantity(text, size_units, "500M or 4G"), 0x1p62));
}

unsigned parse_count(std::string_view text) {
  unsigned count = 0;
  const char* const end = text.data() + text.size();
  const auto [rest, error] = std::from_chars(text.data(), end, count);
  if (error != std::errc() || rest != end) throw UserError("'" + std::string(text) + "' is not a whole number");
  return count;
}

}  // namespace sequoia::cli
