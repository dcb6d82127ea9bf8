// A process that classifies one file of a batch, so that nothing it meets can cost more than its row.
#pragma once

#include <sys/types.h>

#include <optional>

#include "cli/batch/jobs.hpp"
#include "cli/batch/row.hpp"
#include "cli/files.hpp"
#include "cli/watchdog.hpp"

namespace sequoia::cli {

class Worker {
 public:
  // Forks, so the caller must have no other thread. The job and the settings must outlive it.
  Worker(const Job& job, const Settings& settings);
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  // Ends the process if it still runs, and waits for it.
  ~Worker();

  // The row, once the process has ended. It does not wait.
  std::optional<Row> collect();

 private:
  void explain_failure(Row& row, int status) const;

  const Job& job_;
  const Settings& settings_;
  Descriptor notices_;  // The child adds a fuller row after each stage, so that one which dies leaves what it knew.
  Descriptor messages_;
  Stopwatch stopwatch_;
  pid_t process_ = 0;
};

}  // namespace sequoia::cli
