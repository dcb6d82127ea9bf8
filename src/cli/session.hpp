// What the commands share in one run: loading, reasoners, warnings and statistics.
#pragma once

#include <functional>
#include <list>
#include <mutex>
#include <optional>
#include <semaphore>
#include <string>
#include <vector>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/settings.hpp"
#include "cli/watchdog.hpp"
#include "owl/ontology.hpp"
#include "reasoner/reasoner.hpp"
#include "taxonomy/taxonomy.hpp"

namespace sequoia::cli {

inline constexpr const char* reading_stage = "reading";
inline constexpr const char* writing_stage = "writing";

// It owns all that is large, and the process ends without destroying it: freeing millions of objects takes time.
class Session {
 public:
  explicit Session(Settings settings);

  const Settings& settings() const { return settings_; }
  Console& console() { return console_; }
  Statistics* statistics() { return settings_.stats ? &statistics_ : nullptr; }
  reasoner::Options reasoner_options();

  // Runs a command under the limits.
  Answer run(const std::function<Answer(Session&)>& command);
  // What to answer if a limit is reached from now on. It is called on another thread, while this one goes on.
  using LastWords = std::function<Answer(const std::string& cause)>;
  void on_limit(LastWords last_words);
  void print_statistics();

  owl::Ontology& new_ontology() { return ontologies_.emplace_back(); }
  // Appends to the ontology.
  void load_into(owl::Ontology& ontology, const std::vector<std::string>& paths, bool labels = false);
  // The files count as one ontology.
  owl::Ontology& load(const std::vector<std::string>& paths, bool labels = false);
  owl::Ontology& load(const std::string& path, bool labels = false) { return load(std::vector{path}, labels); }
  reasoner::Reasoner& new_reasoner(owl::Ontology& ontology);
  // The reasoner must be that of the ontology.
  const taxonomy::Taxonomy& classify(const owl::Ontology& ontology, reasoner::Reasoner& reasoner);
  const taxonomy::Taxonomy& reduce(const owl::Terms& terms, const taxonomy::Subsumptions& subsumptions);

  // Warns of all that reading and reasoning left out, and gives the reason for the mark on the answer. That is empty if
  // nothing was left out, or if the answer is `certain` all the same.
  std::string report_omissions(const owl::Ontology& ontology, const owl::Omissions& reasoning, bool certain = false);
  void warn_of_inconsistency() {
    console_.warn("the ontology is inconsistent; 'sequoia explain FILE --inconsistent' shows why");
  }
  // The status of an answer with such a mark, whose status would otherwise be `usual`.
  Status status_with(const std::string& incomplete, Status usual = Status::done) const {
    return settings_.strict && !settings_.allows(incomplete) ? Status::incomplete : usual;
  }

 private:
  void stop_watching();
  [[noreturn]] void reach_limit(const std::string& cause);

  Settings settings_;
  Console console_;
  Progress progress_;
  Statistics statistics_;
  Stopwatch stopwatch_;
  std::list<owl::Ontology> ontologies_;
  std::list<reasoner::Reasoner> reasoners_;
  std::list<taxonomy::Taxonomy> taxonomies_;
  std::mutex last_words_mutex_;
  LastWords last_words_;
  std::binary_semaphore has_ended_{0};  // Once the command has ended, the watchdog may read the statistics.
  std::optional<Watchdog> watchdog_;
};

// An example may be an axiom with thousands of operands. One of several lines is a list, which is shown in full.
std::string shortened(const std::string& example);

// Reports the exception that is being handled, and gives the status for it.
Status report_exception(Console& console);

}  // namespace sequoia::cli
