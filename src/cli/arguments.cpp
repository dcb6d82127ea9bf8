#include "cli/arguments.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <filesystem>

#include "cli/flags.hpp"
#include "cli/words.hpp"

namespace sequoia::cli {
namespace {

namespace po = boost::program_options;

std::string help_advice(const Command* command) {
  return command != nullptr ? fmt::format("See 'sequoia {} --help'.\n", command->name) : "See 'sequoia --help'.\n";
}

UserError unknown_flag(const std::string& spelled) {
  std::vector<std::string_view> names;
  for (const Flag& flag : flags()) names.push_back(flag.name);
  const std::string_view word = std::string_view(spelled).substr(0, spelled.find('='));
  if (word.starts_with("-i") || word == "--input") {
    return UserError(fmt::format("unknown flag '{}'", word),
                     "An input needs no flag, as in 'sequoia classify FILE'.\n");
  }
  const std::string_view meant = closest(word.substr(std::min(word.size(), word.find_first_not_of('-'))), names);
  return UserError(fmt::format("unknown flag '{}'", word),
                   meant.empty() ? help_advice(nullptr) : fmt::format("Did you mean --{}?\n", meant));
}

// Abbreviations are off: a script that used one would break when a flag is added.
std::vector<po::option> tokenise(const std::vector<std::string>& arguments) {
  po::options_description description;
  for (const Flag& flag : flags()) {
    std::string name(flag.name);
    if (description.find_nothrow(name, false) != nullptr) continue;
    if (flag.letter != 0) name += {',', flag.letter};
    description.add_options()(name.c_str(), new po::untyped_value(flag.value.empty()));
  }
  try {
    const int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
    return po::command_line_parser(arguments).options(description).style(style).run().options;
  } catch (const po::unknown_option& error) {
    throw unknown_flag(error.get_option_name());
  } catch (const po::error& error) {
    throw UserError(error.what(), help_advice(nullptr));
  }
}

const Command& command_named(const std::string& name) {
  std::vector<std::string_view> names;
  for (const Command& command : commands()) {
    if (command.name == name) return command;
    names.push_back(command.name);
  }
  const std::string_view meant = closest(name, names);
  throw UserError(fmt::format("unknown command '{}'", name),
                  meant.empty() ? "A command comes first, as in 'sequoia classify FILE'. " + help_advice(nullptr)
                                : fmt::format("Did you mean '{}'?\n", meant));
}

// Null if the command has no such flag.
const Flag* flag_named(std::string_view name, std::string_view command) {
  const auto flag =
      std::ranges::find_if(flags(), [&](const Flag& row) { return row.name == name && row.belongs_to(command); });
  return flag == flags().end() ? nullptr : &*flag;
}

// The usual extension of a format may stand for its name.
std::string in_full(const Flag& flag, const std::string& value) {
  for (const auto& [extension, format] : {std::pair("ttl", "turtle"), {"ofn", "functional"}, {"md", "markdown"}}) {
    if (value == extension && lists(flag.choices, format)) return format;
  }
  return value;
}

void apply_value(const Flag& flag, const std::string& given, Settings& settings) {
  const std::string value = in_full(flag, given);
  if (!flag.choices.empty() && !lists(flag.choices, value)) {
    throw UserError(fmt::format("--{} takes {}, not '{}'", flag.name, alternatives(flag.choices), value));
  }
  if (!flag.value.empty() && value.empty()) throw UserError(fmt::format("--{} needs a value", flag.name));
  try {
    flag.apply(settings, value);
  } catch (const UserError& error) {
    throw UserError(fmt::format("--{}: {}", flag.name, error.what()));
  }
}

void apply_option(const po::option& option, Invocation& invocation) {
  const std::string_view command = invocation.command != nullptr ? invocation.command->name : "";
  const Flag* flag = flag_named(option.string_key, command);
  if (flag == nullptr) {
    throw UserError(
        command.empty() ? "no command given" : fmt::format("{} does not take --{}", command, option.string_key),
        help_advice(invocation.command));
  }
  const std::string value = option.value.empty() ? "" : option.value.front();
  const std::vector<std::string_view> items = split(value, ',');
  if (flag->value != "LIST" || items.empty()) return apply_value(*flag, value, invocation.settings);
  for (const std::string_view item : items) apply_value(*flag, std::string(item), invocation.settings);
}

void check_operands(const Command& command, const std::vector<std::string>& operands) {
  if (operands.size() < command.fewest_operands || operands.size() > command.most_operands) {
    throw UserError(fmt::format("usage: sequoia {} {}", command.name, command.operands), help_advice(&command));
  }
  if (std::count(operands.begin(), operands.end(), "-") > 1) throw UserError("standard input can be read only once");
}

}  // namespace

Invocation parse_arguments(const std::vector<std::string>& arguments) {
  const std::vector<po::option> options = tokenise(arguments);
  Invocation invocation;
  Settings& settings = invocation.settings;
  for (const po::option& option : options) {
    if (!option.string_key.empty()) continue;
    const std::string& word = option.value.front();
    if (invocation.command != nullptr) {
      settings.operands.push_back(word);
    } else if (word == "help") {
      settings.help = true;
    } else {
      invocation.command = &command_named(word);
    }
  }
  for (const po::option& option : options) {
    if (!option.string_key.empty()) apply_option(option, invocation);
  }

  if (settings.help || settings.version) return invocation;
  if (invocation.command == nullptr) {
    throw UserError("no command given", "Try 'sequoia classify FILE'. " + help_advice(nullptr));
  }
  check_operands(*invocation.command, settings.operands);
  return invocation;
}

std::string misleading_extension(const Invocation& invocation) {
  const Settings& settings = invocation.settings;
  const Flag* flag = flag_named("format", invocation.command->name);
  const std::string extension = lower_case(std::filesystem::path(settings.output).extension().string());
  if (flag == nullptr || !settings.format.empty() || extension.empty()) return "";
  const std::string suggested = in_full(*flag, extension.substr(1));
  if (!lists(flag->choices, suggested) || suggested == "functional") return "";
  return fmt::format("the name {} does not choose a format; add '--format {}' to get that one", settings.output,
                     suggested);
}

}  // namespace sequoia::cli
