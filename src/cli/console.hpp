// Standard error: messages, and a progress line that they never collide with.
#pragma once

#include <functional>
#include <mutex>
#include <string_view>

namespace sequoia::cli {

// Whether the descriptor is a terminal that understands escape sequences.
bool is_capable_terminal(int descriptor);

// Messages may quote an ontology, so they are made printable here. A line break stays one only before an indented
// line. Safe to use from two threads.
class Console {
 public:
  explicit Console(bool quiet = false);

  void error(std::string_view message) { say("error: ", message); }
  void warn(std::string_view message) {
    if (!quiet_) say("warning: ", message);
  }
  void note(std::string_view message) {
    if (!quiet_) say("", message);
  }
  // Whole lines that are already printable.
  void print(std::string_view lines);

  bool shows_progress() const { return shows_progress_; }
  void show_progress(std::string_view line);
  void clear_progress() { print(""); }
  // For an action that uses the terminal, after the prompt if there is one.
  void without_progress(const std::function<void()>& action, std::string_view prompt = "");

 private:
  void say(std::string_view severity, std::string_view message);

  bool quiet_;
  bool shows_progress_;
  std::mutex mutex_;
  bool progress_visible_ = false;
  bool progress_paused_ = false;
};

}  // namespace sequoia::cli
