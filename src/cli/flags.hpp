// The one table of flags, from which both parsing and help work.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "cli/settings.hpp"

namespace sequoia::cli {

struct Flag {
  std::string_view name;
  std::string_view commands;  // Those that take it, as "a|b"; empty for all. A name may have a row for each command.
  std::string_view value;     // What help calls it; empty for a switch. A LIST is separated by commas.
  std::string_view choices;   // As "a|b"; empty if the value is free.
  std::string_view help;
  void (*apply)(Settings&, const std::string& value);  // May throw UserError.
  char letter = 0;
  bool is_for_cross_checking = false;  // Help lists these apart from the everyday flags.

  bool belongs_to(std::string_view command) const;
};

std::span<const Flag> flags();

}  // namespace sequoia::cli
