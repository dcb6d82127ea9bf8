// What a run is doing, for a watcher on another thread: a progress line, or the message after a time limit.
#pragma once

#include <atomic>
#include <cstdint>
#include <exception>
#include <mutex>
#include <string_view>

namespace sequoia {

struct Interrupted : std::exception {};

// The strings outlive the run, so a reader never sees one die.
class Progress {
 public:
  std::atomic<const char*> stage{"starting"};
  std::atomic<const char*> difficulty{nullptr};  // What makes this stage hard, if known: "nominals with counting".
  std::atomic<std::uint64_t> done{0};
  std::atomic<std::uint64_t> total{0};   // Zero if unknown.
  std::atomic<bool> is_stopping{false};  // The watcher asks the run to unwind, and so to hand in its statistics.

  void begin(const char* name, std::uint64_t steps = 0) {
    stage.store(name, std::memory_order_relaxed);
    done.store(0, std::memory_order_relaxed);
    total.store(steps, std::memory_order_relaxed);
    work_on({});
  }
  void reach(std::uint64_t step) { done.store(step, std::memory_order_relaxed); }

  void work_on(std::string_view iri) {
    const std::lock_guard lock(mutex_);
    subject_ = iri;
  }
  // The class in work, if there is one.
  std::string_view subject() const {
    const std::lock_guard lock(mutex_);
    return subject_;
  }

 private:
  mutable std::mutex mutex_;
  std::string_view subject_;
};

// The main loop of each stage calls this.
inline void stop_if_asked(const Progress* progress) {
  if (progress != nullptr && progress->is_stopping.load(std::memory_order_relaxed)) throw Interrupted();
}

}  // namespace sequoia
