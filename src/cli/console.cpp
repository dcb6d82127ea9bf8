#include "cli/console.hpp"

#include <absl/cleanup/cleanup.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <string>

#include "output/escape.hpp"

namespace sequoia::cli {
namespace {

constexpr std::string_view erase_line = "\r\033[K";
constexpr std::string_view wrapping_off = "\033[?7l";
constexpr std::string_view wrapping_on = "\033[?7h";

void put(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

}  // namespace

bool is_capable_terminal(int descriptor) {
  const char* terminal = std::getenv("TERM");
  return isatty(descriptor) == 1 && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

Console::Console(bool quiet) : quiet_(quiet), shows_progress_(!quiet && is_capable_terminal(STDERR_FILENO)) {}

void Console::print(std::string_view lines) {
  const std::lock_guard lock(mutex_);
  if (progress_visible_) put(erase_line);
  progress_visible_ = false;
  put(lines);
}

void Console::show_progress(std::string_view line) {
  if (!shows_progress_) return;
  const std::lock_guard lock(mutex_);
  if (progress_paused_) return;
  // A line that wrapped could not be erased.
  put(std::string(erase_line).append(wrapping_off).append(output::printable(line)).append(wrapping_on));
  progress_visible_ = true;
}

void Console::without_progress(const std::function<void()>& action, std::string_view prompt) {
  const auto pause = [this](bool paused) {
    const std::lock_guard lock(mutex_);
    progress_paused_ = paused;
  };
  pause(true);
  const absl::Cleanup resume = [&] { pause(false); };
  print(prompt);
  action();
}

void Console::say(std::string_view severity, std::string_view message) {
  std::string lines = std::string("sequoia: ").append(severity);
  for (std::size_t end = 0; end != std::string_view::npos; message.remove_prefix(end + 1)) {
    end = message.find("\n  ");
    lines.append(output::printable(message.substr(0, end))).push_back('\n');
  }
  print(lines);
}

}  // namespace sequoia::cli
