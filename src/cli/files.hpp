// Reading and writing whole files. Every failure is a UserError that names the file and the cause.
#pragma once

#include <csignal>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace sequoia::cli {

class Descriptor {
 public:
  // Takes the result of a call such as open(), and throws "ACTION: CAUSE" if that failed.
  Descriptor(int number, const std::string& action);
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  int get() const { return number_; }
  int release() { return std::exchange(number_, -1); }

 private:
  int number_;
};

// Keeps signals pending while it lives.
class BlockedSignals {
 public:
  explicit BlockedSignals(std::initializer_list<int> signals);
  BlockedSignals(const BlockedSignals&) = delete;
  BlockedSignals& operator=(const BlockedSignals&) = delete;
  ~BlockedSignals();

  const sigset_t& set() const { return blocked_; }

 private:
  sigset_t blocked_{};
  sigset_t before_{};
};

// Reads lines as they come, from a writer that may wait for an answer before it sends more.
class LineReader {
 public:
  LineReader(int descriptor, std::string name) : descriptor_(descriptor), name_(std::move(name)) {}

  // Waits for one line, and adds those that are there by then. Empty at the end of the input.
  std::vector<std::string> take_waiting();

 private:
  int descriptor_;
  std::string name_;
  std::string unfinished_;
  bool at_end_ = false;
};

// Throws "ACTION: CAUSE", with the cause from errno.
[[noreturn]] void throw_system_error(const std::string& action);

// From the current offset to the end.
std::string read_all(int descriptor, const std::string& name);
void write_all(int descriptor, std::string_view text, const std::string& name);

// Whether the path is "-", a device or a pipe, which is written to and never replaced.
bool is_stream(const std::string& path);

void make_folders(const std::string& path);

// Refuses an output that is the input.
void check_distinct(const std::string& input, const std::string& output);

// Fails now if write_file would, as far as that can be known, rather than after an hour of reasoning.
void check_writable(const std::string& path);

// "-" is standard output. A regular file is replaced in one step, so it is never partial and a failure keeps the old
// one.
void write_file(const std::string& path, std::string_view text);

// The same for a result, which may be on its way to a terminal.
void deliver(const std::string& text, const std::string& destination);

}  // namespace sequoia::cli
