#include "cli/watchdog.hpp"

#include <fmt/core.h>
#include <sys/resource.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <optional>
#include <string>

#include "cli/quantities.hpp"

namespace sequoia::cli {
namespace {

// A process can touch only a few megabytes between two looks.
constexpr std::chrono::milliseconds look_interval{5};
constexpr double quiet_seconds = 1;
constexpr double redraw_seconds = 0.1;

std::uint64_t peak_by_getrusage() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<std::uint64_t>(usage.ru_maxrss) * 1024;
}

std::optional<std::uint64_t> peak_by_proc() {
  constexpr std::string_view field = "VmHWM:";
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (line.starts_with(field)) return std::strtoull(line.c_str() + field.size(), nullptr, 10) * 1024;
  }
  return std::nullopt;
}

}  // namespace

std::uint64_t peak_memory_bytes() { return peak_by_proc().value_or(peak_by_getrusage()); }

Watchdog::Watchdog(const Settings& settings, const Progress& progress, Console& console, End end)
    : settings_(settings), progress_(progress), console_(console), end_(std::move(end)) {
  if (settings.limits.bytes && !peak_by_proc()) inherited_peak_ = peak_by_getrusage();
  if (settings.limits.seconds || settings.limits.bytes || console.shows_progress()) {
    thread_ = std::thread(&Watchdog::watch, this);
  }
}

Watchdog::~Watchdog() {
  if (!thread_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  wake_.notify_one();
  thread_.join();
  console_.clear_progress();
}

// It looks once more when it is stopped, so the status of a short run does not depend on when this thread woke.
void Watchdog::watch() {
  double next_drawing = quiet_seconds;
  std::unique_lock lock(mutex_);
  for (bool stopped = false; !stopped;) {
    stopped = wake_.wait_for(lock, look_interval, [this] { return stopping_; });
    try {
      enforce_limits();
      if (stopwatch_.seconds() < next_drawing) continue;
      draw_progress();
      next_drawing = stopwatch_.seconds() + redraw_seconds;
    } catch (const std::bad_alloc&) {
      continue;  // The main thread is about to meet the same, and reports it.
    }
  }
}

void Watchdog::enforce_limits() {
  const Limits& limits = settings_.limits;
  if (limits.seconds && stopwatch_.seconds() >= *limits.seconds) {
    give_up(fmt::format("{} (--timeout {:g})", out_of_time, *limits.seconds));
  }
  if (limits.bytes && peak_memory_bytes() > std::max(*limits.bytes, inherited_peak_)) {
    give_up(fmt::format("out of memory (--memory-limit {:g}M)", static_cast<double>(*limits.bytes) / megabyte));
  }
}

void Watchdog::draw_progress() {
  if (!console_.shows_progress()) return;
  const std::uint64_t total = progress_.total;
  const std::string share = total > 0 ? fmt::format(" {}%", 100 * std::min(progress_.done.load(), total) / total) : "";
  console_.show_progress(fmt::format("{}{}, {:.0f} s, {} MB", progress_.stage.load(), share, stopwatch_.seconds(),
                                     peak_memory_bytes() / megabyte));
}

void Watchdog::give_up(const std::string& cause) {
  std::string message = fmt::format("{} at the stage '{}'", cause, progress_.stage.load());
  if (const std::string_view iri = progress_.subject(); !iri.empty()) message += fmt::format(" for <{}>", iri);
  if (const char* difficulty = progress_.difficulty) message += fmt::format(", which is made hard by {}", difficulty);
  end_(message);
}

}  // namespace sequoia::cli
