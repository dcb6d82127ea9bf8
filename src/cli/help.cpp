#include "cli/help.hpp"

#include <fmt/core.h>

#include "cli/flags.hpp"
#include "cli/words.hpp"

namespace sequoia::cli {
namespace {

constexpr std::size_t page_width = 100;
constexpr std::size_t text_column = 30;

constexpr std::string_view overview = R"(
Examples:
  sequoia classify pizza.owl -o taxonomy.ofn
  sequoia classify go.obo --format tree --labels --root 'cell cycle'
  sequoia diff taxonomy.ofn pizza.owl --fail-on lost
  sequoia query pizza.owl 'hasTopping some FishTopping'
  sequoia explain pizza.owl --unsatisfiable
  sequoia batch ontologies/ --out-dir taxonomies --report report.csv --jobs 4 --timeout 5m

A file may be in RDF/XML, OWL/XML, Turtle, N-Triples, OBO, or functional or Manchester syntax, and
may be compressed. '-' is standard input. 'sequoia COMMAND --help' lists the flags of a command.

Exit status:
  0  done                        3  the ontology is inconsistent
  1  the check said no           4  the answer is unknown, or incomplete under --strict
  2  bad usage, input or output  5  out of time or memory
)";

// A heading with its wrapped text in a column beside it.
std::string entry(const std::string& heading, std::string_view text) {
  std::string out;
  std::string line = heading;
  const auto start_line = [&] {
    out += line + '\n';
    line.clear();
  };
  if (line.size() + 2 > text_column) start_line();
  for (const std::string_view word : split(text, ' ')) {
    if (line.size() + 1 + word.size() > page_width) start_line();
    if (line.size() < text_column) line.resize(text_column - 1, ' ');
    line.append(" ").append(word);
  }
  return out + line + '\n';
}

std::string flag_entry(const Flag& flag) {
  std::string heading =
      flag.letter != 0 ? fmt::format("  -{}, --{}", flag.letter, flag.name) : fmt::format("      --{}", flag.name);
  if (!flag.value.empty()) heading.append(" ").append(flag.value);
  if (!flag.choices.empty()) heading += fmt::format(" {{{}}}", flag.choices);
  return entry(heading, flag.help);
}

}  // namespace

std::string general_help() {
  std::string out = "Sequoia classifies OWL 2 ontologies.\n\nUsage: sequoia COMMAND [FLAGS] FILE...\n\nCommands:\n";
  for (const Command& command : commands()) {
    out += entry(fmt::format("  {} {}", command.name, command.operands), command.summary);
  }
  return out.append(overview);
}

std::string command_help(const Command& command) {
  std::string out =
      fmt::format("Usage: sequoia {} [FLAGS] {}\n\n{}\n\nFlags:\n", command.name, command.operands, command.details);
  std::string cross_checks;
  for (const Flag& flag : flags()) {
    if (flag.belongs_to(command.name)) (flag.is_for_cross_checking ? cross_checks : out) += flag_entry(flag);
  }
  if (!cross_checks.empty()) out += "\nFor cross-checking the reasoner:\n" + cross_checks;
  out += "\nExamples:\n";
  for (const std::string_view example : split(command.examples, '\n'))
    out += fmt::format("  sequoia {} {}\n", command.name, example);
  return out;
}

}  // namespace sequoia::cli
