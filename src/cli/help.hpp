#pragma once

#include <string>

#include "cli/commands.hpp"

namespace sequoia::cli {

// The shell completions read these pages: they rely on the indentation of commands and flags, and on "{a|b}".
std::string general_help();
std::string command_help(const Command& command);

}  // namespace sequoia::cli
