#include "cli/batch/worker.hpp"

#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "cli/batch/digest.hpp"
#include "cli/batch/fingerprint.hpp"
#include "cli/hierarchies.hpp"
#include "cli/words.hpp"
#include "normalise/normalise.hpp"
#include "output/escape.hpp"
#include "output/summary.hpp"
#include "output/taxonomy_writers.hpp"
#include "width/decomposition.hpp"

namespace sequoia::cli {
namespace {

std::string spelled_seconds(const Stopwatch& stopwatch) { return fmt::format("{:.3f}", stopwatch.seconds()); }

// They stay empty where only bounds are known.
void add_widths(Session& session, owl::Ontology& ontology, Row& row, const std::function<void()>& notify) {
  const reasoner::Options options = session.reasoner_options();
  options.progress->begin("decomposing");
  owl::Omissions omissions;
  const clauses::ClauseSet clauses = normalise::normalise(ontology.terms, ontology.axioms, omissions, options.limits);
  const auto add = [&](saturation::Strategy strategy, std::string& length, std::string& plain, std::string& refined) {
    const width::Shape shape = width::decompose(clauses, strategy, options.limits);
    if (!shape.is_whole) return;
    length = std::to_string(shape.length);
    plain = std::to_string(shape.width);
    refined = std::to_string(shape.refined_width);
    notify();
  };
  add(saturation::Strategy::cautious, row.cautious_length, row.cautious_width, row.cautious_refined_width);
  add(saturation::Strategy::eager, row.eager_length, row.eager_width, row.eager_refined_width);
}

// Until the parent completes it, the fingerprint of a notice is the digest of the inputs.
[[noreturn]] void classify_and_exit(const Job& job, Settings settings, int notices) {
  Row row;
  const auto notify = [&] { write_all(notices, format_row(row, RowFormat::csv, Widths::with), "a row"); };
  const std::string file_digest = digest_of_file(job.input);
  row.fingerprint = digest_with_imports(file_digest, row);
  notify();

  settings.quiet = true;
  Session session(std::move(settings));
  const Stopwatch stopwatch;
  const Answer answer = session.run([&](Session&) -> Answer {
    owl::Ontology& ontology = session.load(job.input, session.settings().needs_labels());
    row.classes = std::to_string(output::class_count(ontology));
    row.axioms = std::to_string(output::logical_axiom_count(ontology));
    for (const std::string& path : ontology.imported_files)
      row.imports += (row.imports.empty() ? "" : "|") + output::printable(path);
    // Nothing here would show that a download has changed.
    row.fingerprint = ontology.downloads.empty() ? digest_with_imports(file_digest, row) : "";
    notify();

    if (session.settings().wants("widths")) add_widths(session, ontology, row, notify);
    const Hierarchies found =
        infer_hierarchies(session, ontology, related_properties(session.settings(), ontology, UnknownProperty::skip));
    const taxonomy::Taxonomy& taxonomy = found.classes;
    row.detail = found.incomplete;
    row.outcome = !taxonomy.is_consistent() ? outcome::inconsistent
                  : row.detail.empty()      ? outcome::ok
                                            : outcome::incomplete;
    return {write_hierarchies(session.settings(), ontology, found, {taxonomy, {}, row.detail})};
  });
  row.seconds = spelled_seconds(stopwatch);

  const std::string_view text = answer.text ? *answer.text : std::string_view();
  if (!job.output.empty()) {
    make_folders(std::filesystem::path(job.output).parent_path());
    write_file(job.output, text);
  }
  row.taxonomy_sha256 = digest_of_text(text);
  row.output = output::printable(job.output);
  notify();
  std::_Exit(static_cast<int>(Status::done));
}

// SIGTERM ends a worker, but waits for a file that is being written. It also comes when the parent dies.
void die_with(pid_t parent) {
  std::signal(SIGTERM, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  pthread_sigmask(SIG_SETMASK, &none, nullptr);
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  if (getppid() != parent) std::raise(SIGTERM);
}

// Indented lines only continue a message.
std::string last_line(const Descriptor& file) {
  lseek(file.get(), 0, SEEK_SET);
  const std::string text = read_all(file.get(), "the result of a worker");
  std::vector<std::string_view> lines = split(text, '\n');
  while (lines.size() > 1 && lines.back().starts_with("  ")) lines.pop_back();
  return lines.empty() ? "" : std::string(lines.back());
}

Descriptor scratch_file() { return {memfd_create("sequoia", MFD_CLOEXEC), "cannot start a worker"}; }

}  // namespace

Worker::Worker(const Job& job, const Settings& settings)
    : job_(job), settings_(settings), notices_(scratch_file()), messages_(scratch_file()) {
  const pid_t parent = getpid();
  process_ = fork();
  if (process_ < 0) throw_system_error("cannot start a worker");
  if (process_ > 0) return;

  dup2(messages_.get(), STDERR_FILENO);
  die_with(parent);
  try {
    classify_and_exit(job, settings, notices_.get());
  } catch (...) {
    Console console;
    std::_Exit(static_cast<int>(report_exception(console)));
  }
}

Worker::~Worker() {
  if (process_ <= 0) return;
  kill(process_, SIGTERM);
  kill(process_, SIGCONT);
  waitpid(process_, nullptr, 0);
}

std::optional<Row> Worker::collect() {
  int status = 0;
  rusage usage{};
  if (wait4(process_, &status, WNOHANG, &usage) != process_) return {};
  process_ = 0;

  Row row = parse_row(last_line(notices_), RowFormat::csv).value_or(Row{});
  row.file = output::printable(job_.input);
  row.peak_memory_mb = fmt::format("{:.1f}", static_cast<double>(usage.ru_maxrss) / 1024);
  if (!row.has_taxonomy()) explain_failure(row, status);
  row.fingerprint = fingerprint(row.fingerprint, row, settings_);
  return row;
}

void Worker::explain_failure(Row& row, int status) const {
  constexpr std::string_view prefix = "sequoia: error: ";
  std::string message = output::printable(last_line(messages_));
  const bool is_reported = WIFEXITED(status) && message.starts_with(prefix);
  if (is_reported) message.erase(0, prefix.size());

  row.seconds = spelled_seconds(stopwatch_);
  row.detail = WIFSIGNALED(status)
                   ? fmt::format("ended by signal {} ({})", WTERMSIG(status), strsignal(WTERMSIG(status)))
                   : message;
  if (!is_reported) {
    row.outcome = outcome::crash;
  } else if (WEXITSTATUS(status) == static_cast<int>(Status::limit_reached)) {
    row.outcome = message.starts_with(out_of_time) ? outcome::timeout : outcome::memory;
  } else {
    row.outcome = outcome::error;
  }
}

}  // namespace sequoia::cli
