#include "cli/files.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>

#include "cli/status.hpp"
#include "output/escape.hpp"

namespace sequoia::cli {
namespace {

namespace fs = std::filesystem;

// Replacing a link would cut it from its target, which need not exist yet.
fs::path behind_links(fs::path path) {
  constexpr int most_links = 40;
  std::error_code error;
  for (int links = 0; links < most_links; ++links) {
    const fs::path target = fs::read_symlink(path, error);
    if (error) break;
    path = path.parent_path() / target;
  }
  return path;
}

fs::path folder_of(const fs::path& path) { return path.has_parent_path() ? path.parent_path() : "."; }

mode_t mode_for(const fs::path& path) {
  struct stat old {};
  if (stat(path.c_str(), &old) == 0) return old.st_mode & 0777;
  const mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

// Some CI runners hand over pipes that do not block. Whether the call that has just failed should be made again.
bool wait_to_retry(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd request{descriptor, event, 0};
  return poll(&request, 1, -1) >= 0 || errno == EINTR;
}

// Appends what one read gives. Returns whether there may be more.
bool read_some(int descriptor, const std::string& name, std::string& text) {
  char block[1 << 16];
  const ssize_t count = read(descriptor, block, sizeof block);
  if (count > 0) text.append(block, count);
  if (count < 0 && !wait_to_retry(descriptor, POLLIN)) throw_system_error("cannot read " + name);
  return count != 0;
}

bool is_readable_now(int descriptor) {
  pollfd request{descriptor, POLLIN, 0};
  return poll(&request, 1, 0) > 0;
}

void replace(const std::string& path, std::string_view text) {
  // An interrupt waits until the temporary file is gone again.
  const BlockedSignals blocked{SIGINT, SIGTERM, SIGHUP, SIGQUIT};
  const std::string action = "cannot write " + path;
  const fs::path target = behind_links(path);
  std::string temporary = folder_of(target) / ".sequoia-XXXXXX";
  Descriptor file(mkostemp(temporary.data(), O_CLOEXEC), action);
  try {
    write_all(file.get(), text, path);
    fchmod(file.get(), mode_for(target));  // Some file systems have no modes.
    if (close(file.release()) != 0 || std::rename(temporary.c_str(), target.c_str()) != 0) throw_system_error(action);
  } catch (...) {
    unlink(temporary.c_str());
    throw;
  }
}

}  // namespace

Descriptor::Descriptor(int number, const std::string& action) : number_(number) {
  if (number < 0) throw_system_error(action);
}

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

BlockedSignals::BlockedSignals(std::initializer_list<int> signals) {
  sigemptyset(&blocked_);
  for (const int signal : signals) {
    // One that is ignored, as under nohup, would be kept pending once blocked.
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler != SIG_IGN) sigaddset(&blocked_, signal);
  }
  pthread_sigmask(SIG_BLOCK, &blocked_, &before_);
}

BlockedSignals::~BlockedSignals() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

std::vector<std::string> LineReader::take_waiting() {
  constexpr std::size_t most_lines = 2000;  // Or an endless input would get no answer.
  std::vector<std::string> lines;
  while (!at_end_ && (lines.empty() || (lines.size() < most_lines && is_readable_now(descriptor_)))) {
    at_end_ = !read_some(descriptor_, name_, unfinished_);
    if (at_end_ && !unfinished_.empty()) unfinished_ += '\n';
    std::size_t start = 0;
    for (std::size_t end = 0; (end = unfinished_.find('\n', start)) != std::string::npos; start = end + 1) {
      lines.push_back(unfinished_.substr(start, end - start));
    }
    unfinished_.erase(0, start);
  }
  return lines;
}

void throw_system_error(const std::string& action) { throw UserError(action + ": " + std::strerror(errno)); }

std::string read_all(int descriptor, const std::string& name) {
  std::string text;
  while (read_some(descriptor, name, text)) continue;
  return text;
}

void write_all(int descriptor, std::string_view text, const std::string& name) {
  while (!text.empty()) {
    const ssize_t count = write(descriptor, text.data(), text.size());
    if (count >= 0) text.remove_prefix(count);
    if (count < 0 && !wait_to_retry(descriptor, POLLOUT)) throw_system_error("cannot write " + name);
  }
}

// /dev/stdout and its kin may lead to a regular file, which the shell has open and which must not be replaced.
bool is_stream(const std::string& path) {
  std::error_code ignored;
  return path == "-" || path.starts_with("/dev/std") || path.starts_with("/dev/fd/") ||
         path.starts_with("/proc/self/fd/") || fs::is_other(fs::status(path, ignored));
}

void make_folders(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) throw UserError("cannot create " + path + ": " + error.message());
}

void check_distinct(const std::string& input, const std::string& output) {
  std::error_code ignored;
  if (!is_stream(output) && fs::equivalent(input, output, ignored))
    throw UserError("the output would replace the input " + input);
}

void check_writable(const std::string& path) {
  if (is_stream(path)) return;
  const fs::path target = behind_links(path);
  std::error_code ignored;
  if (fs::is_directory(target, ignored)) throw UserError("cannot write " + path + ": it is a directory");
  if (access(folder_of(target).c_str(), W_OK) != 0 || (access(target.c_str(), W_OK) != 0 && errno != ENOENT)) {
    throw_system_error("cannot write " + path);
  }
}

void write_file(const std::string& path, std::string_view text) {
  if (path == "-") return write_all(STDOUT_FILENO, text, "standard output");
  if (!is_stream(path)) return replace(path, text);
  const Descriptor stream(open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC), "cannot write " + path);
  write_all(stream.get(), text, path);
}

void deliver(const std::string& text, const std::string& destination) {
  if (destination == "-" && isatty(STDOUT_FILENO) == 1)
    return write_file(destination, output::without_c1_controls(text));
  write_file(destination, text);
}

}  // namespace sequoia::cli
