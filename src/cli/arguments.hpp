// From the words of the command line to a command and its settings.
#pragma once

#include <string>
#include <vector>

#include "cli/commands.hpp"
#include "cli/settings.hpp"

namespace sequoia::cli {

struct Invocation {
  const Command* command = nullptr;  // Null only with --help or --version.
  Settings settings;
};

// The arguments do not include the program's name. Throws UserError.
Invocation parse_arguments(const std::vector<std::string>& arguments);

// Says so if the name of the output file suggests another format than the default, which it gets. Otherwise empty.
std::string misleading_extension(const Invocation& invocation);

}  // namespace sequoia::cli
