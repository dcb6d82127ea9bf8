// The commands. Each has a file of its own.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "cli/status.hpp"

namespace sequoia::cli {

class Session;

// A command prints nothing of its result itself, so a run that fails on the way leaves no part of one. Only a series of
// answers that each stand alone goes out earlier, through a Serial.
struct Answer {
  std::optional<std::string> text;  // Without one, not even an empty file is written.
  Status status = Status::done;
};

struct Command {
  std::string_view name;
  std::string_view operands;
  std::size_t fewest_operands;
  std::size_t most_operands;
  Answer (*run)(Session&);
  std::string_view summary;
  std::string_view details;
  std::string_view examples;  // One a line, without the leading "sequoia NAME".
  bool has_workers = false;   // Then the limits apply to each of them, and not to this process.
};

std::span<const Command> commands();

Answer classify(Session& session);
Answer consistency(Session& session);
Answer unsatisfiable(Session& session);
Answer entails(Session& session);
Answer realize(Session& session);
Answer diff(Session& session);
Answer explain(Session& session);
Answer query(Session& session);
Answer batch(Session& session);
Answer profile(Session& session);
Answer info(Session& session);
Answer clauses(Session& session);

}  // namespace sequoia::cli
