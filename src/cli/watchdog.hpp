// Enforces the limits and draws progress from a second thread, so that the reasoner never has to look at a clock.
#pragma once

#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <functional>
#include <mutex>
#include <thread>

#include "cli/console.hpp"
#include "cli/settings.hpp"
#include "support/progress.hpp"

namespace sequoia::cli {

class Stopwatch {
 public:
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
};

// The most resident memory that this process has had. Without /proc, it may be that of the process that started it.
std::uint64_t peak_memory_bytes();

// How the message starts when --timeout ends a run.
inline constexpr std::string_view out_of_time = "out of time";

// While it lives, reaching a limit calls `end`, which ends the process. It starts no thread if it has no work.
class Watchdog {
 public:
  using End = std::function<void(const std::string& cause)>;

  Watchdog(const Settings& settings, const Progress& progress, Console& console, End end);
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;
  ~Watchdog();

 private:
  void watch();
  void enforce_limits();
  void draw_progress();
  void give_up(const std::string& cause);

  const Settings& settings_;
  const Progress& progress_;
  Console& console_;
  End end_;
  Stopwatch stopwatch_;
  std::uint64_t inherited_peak_ = 0;  // only a rise above this is ours
  std::mutex mutex_;
  std::condition_variable wake_;
  bool stopping_ = false;
  std::thread thread_;
};

}  // namespace sequoia::cli
