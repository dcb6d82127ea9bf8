#include <sys/resource.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>

#include "cli/arguments.hpp"
#include "cli/files.hpp"
#include "cli/help.hpp"
#include "cli/session.hpp"

namespace sequoia::cli {
namespace {

// Stages recurse over expressions up to owl::max_nesting_depth. Linux leaves room for the main stack to grow this far,
// and unlike a thread with a large stack this costs nothing until it is used.
void widen_stack() {
  constexpr rlim_t wanted = rlim_t{100} << 20;
  rlimit limit{};
  if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur >= wanted) return;
  limit.rlim_cur = std::min(wanted, limit.rlim_max);
  setrlimit(RLIMIT_STACK, &limit);
}

[[noreturn]] void end_with(Status status) { std::_Exit(static_cast<int>(status)); }

[[noreturn]] void execute(const Invocation& invocation) {
  const Settings& settings = invocation.settings;
  if (settings.version || settings.help) {
    write_file("-", settings.version                ? "sequoia " SEQUOIA_VERSION "\n"
                    : invocation.command != nullptr ? command_help(*invocation.command)
                                                    : general_help());
    end_with(Status::done);
  }

  check_writable(settings.output);
  for (const std::string& operand : settings.operands) check_distinct(operand, settings.output);
  Session session(settings);
  if (const std::string warning = misleading_extension(invocation); !warning.empty()) session.console().warn(warning);
  const Command& command = *invocation.command;
  const Answer answer = command.has_workers ? command.run(session) : session.run(command.run);
  if (answer.text) {
    const StageTimer timer(session.statistics(), writing_stage);
    deliver(*answer.text, settings.output);
  }
  session.print_statistics();
  end_with(answer.status);
}

}  // namespace
}  // namespace sequoia::cli

int main(int argc, char** argv) {
  using namespace sequoia::cli;
  widen_stack();
  // A closed pipe or a file size limit then fails the write, which is reported like any other failure.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    execute(parse_arguments({argv + std::min(argc, 1), argv + argc}));
  } catch (...) {
    Console console;
    end_with(report_exception(console));
  }
}
