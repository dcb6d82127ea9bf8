// The parent only starts workers and collects their rows. It takes signals by waiting for them, so no handler runs in
// the middle of anything.
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <map>

#include "cli/batch/fingerprint.hpp"
#include "cli/batch/report.hpp"
#include "cli/batch/worker.hpp"
#include "cli/hierarchies.hpp"
#include "cli/words.hpp"
#include "output/escape.hpp"
#include "syntax/input_error.hpp"
#include "syntax/rdf/reader.hpp"

namespace sequoia::cli {
namespace {

Rows rows_to_keep(const std::vector<Job>& jobs, const Settings& settings) {
  Rows rows(jobs.size());
  if (!settings.resume) return rows;
  const std::map<std::string, Row> earlier = read_report(settings.report);
  for (std::size_t job = 0; job < jobs.size(); ++job) {
    const auto found = earlier.find(output::printable(jobs[job].input));
    if (found != earlier.end() && is_current(found->second, jobs[job], settings)) rows[job] = found->second;
  }
  return rows;
}

template <typename Condition>
std::size_t count_rows(const Rows& rows, Condition condition) {
  return std::count_if(rows.begin(), rows.end(), [&](const std::optional<Row>& row) { return row && condition(*row); });
}

// Otherwise each worker would pay for it. If it is not installed, those that need it will say so.
void preload_parser() {
  try {
    syntax::rdf::load_librdf();
  } catch (const syntax::InputError&) {
    return;
  }
}

class Batch {
 public:
  Batch(Session& session, std::vector<Job> jobs)
      : settings_(session.settings()),
        console_(session.console()),
        jobs_(std::move(jobs)),
        report_(settings_.report, rows_to_keep(jobs_, settings_),
                settings_.wants("widths") ? Widths::with : Widths::without),
        kept_(count_rows(report_.rows(), [](const Row&) { return true; })),
        finished_(kept_) {}

  // Gives the signal that interrupted it, or zero.
  int run() {
    std::signal(SIGCHLD, SIG_DFL);
    const BlockedSignals awaited{SIGCHLD, SIGINT, SIGTERM, SIGHUP};
    int interruption = 0;
    while (finished_ < jobs_.size() && interruption == 0) {
      start_workers();
      constexpr timespec redraw_interval{0, 200'000'000};
      const int signal = sigtimedwait(&awaited.set(), nullptr, &redraw_interval);
      if (signal == SIGCHLD) collect_rows();
      if (signal > 0 && signal != SIGCHLD) interruption = signal;
      if (stopwatch_.seconds() >= 1) {
        console_.show_progress(fmt::format("{} of {} files, {:.0f} s", finished_, jobs_.size(), stopwatch_.seconds()));
      }
    }
    workers_.clear();
    report_.finish();
    console_.clear_progress();
    console_.note(summary());
    return interruption;
  }

  Status status() const {
    if (count_rows(report_.rows(), [](const Row& row) { return !row.has_taxonomy(); }) > 0) return Status::check_failed;
    const auto is_refused = [&](const Row& row) {
      return row.outcome == outcome::incomplete && !settings_.allows(row.detail);
    };
    return settings_.strict && count_rows(report_.rows(), is_refused) > 0 ? Status::incomplete : Status::done;
  }

 private:
  void start_workers() {
    for (; next_ < jobs_.size() && workers_.size() < settings_.jobs; ++next_) {
      if (!report_.rows()[next_]) workers_.try_emplace(next_, jobs_[next_], settings_);
    }
  }

  void collect_rows() {
    for (auto worker = workers_.begin(); worker != workers_.end();) {
      std::optional<Row> row = worker->second.collect();
      if (!row) {
        ++worker;
        continue;
      }
      console_.clear_progress();
      if (!row->has_taxonomy())
        console_.warn(row->detail.starts_with(row->file) ? row->detail : row->file + ": " + row->detail);
      report_.add(worker->first, std::move(*row));
      ++finished_;
      worker = workers_.erase(worker);
    }
  }

  std::size_t count(std::string_view wanted) const {
    return count_rows(report_.rows(), [&](const Row& row) { return row.outcome == wanted; });
  }

  std::string summary() const {
    using namespace outcome;
    std::string text =
        fmt::format("{} in {:.1f} s: {} ok", counted(jobs_.size(), "file", "files"), stopwatch_.seconds(), count(ok));
    for (const std::string_view other : {incomplete, inconsistent, timeout, memory, error, crash}) {
      if (count(other) > 0) text += fmt::format(", {} {}", count(other), other);
    }
    if (kept_ > 0) text += fmt::format(" ({} kept from the last run)", kept_);
    if (finished_ < jobs_.size()) text += fmt::format("; interrupted with {} left", jobs_.size() - finished_);
    if (finished_ < jobs_.size() && !is_stream(settings_.report)) text += ", which --resume will do";
    return text;
  }

  const Settings& settings_;
  Console& console_;
  Stopwatch stopwatch_;
  std::vector<Job> jobs_;
  Report report_;
  std::size_t kept_;
  std::size_t finished_;
  std::size_t next_ = 0;
  std::map<std::size_t, Worker> workers_;  // By job.
};

}  // namespace

Answer batch(Session& session) {
  const Settings& settings = session.settings();
  if (settings.resume && is_stream(settings.report)) throw UserError("--resume needs --report FILE");
  check_inference_flags(settings);
  std::vector<Job> jobs = plan_jobs(settings);
  for (const Job& job : jobs) check_distinct(job.input, settings.report);
  if (!settings.out_dir.empty()) make_folders(settings.out_dir);
  check_writable(settings.report);

  preload_parser();
  Batch batch(session, std::move(jobs));
  // Dying of the signal tells a shell loop that it was interrupted too.
  if (const int interruption = batch.run(); interruption != 0) {
    std::raise(interruption);
    return {std::nullopt, Status::check_failed};
  }
  return {std::nullopt, batch.status()};
}

}  // namespace sequoia::cli
