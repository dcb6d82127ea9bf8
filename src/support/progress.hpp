// What a run is doing, for a watcher on another thread: a progress line, or the message after a time limit.
#pragma once

#include <atomic>
#include <cstdint>

namespace sequoia {

// The strings are literals, so a reader never sees one die.
struct Progress {
  std::atomic<const char*> stage{"starting"};
  std::atomic<const char*> difficulty{nullptr};  // What makes this stage hard, if known: "nominals with counting".
  std::atomic<std::uint64_t> done{0};
  std::atomic<std::uint64_t> total{0};  // Zero if unknown.

  void begin(const char* name, std::uint64_t steps = 0) {
    stage.store(name, std::memory_order_relaxed);
    done.store(0, std::memory_order_relaxed);
    total.store(steps, std::memory_order_relaxed);
  }
  void reach(std::uint64_t step) { done.store(step, std::memory_order_relaxed); }
};

}  // namespace sequoia
