#include "cli/session.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <new>

#include "cli/files.hpp"
#include "cli/quantities.hpp"
#include "output/axioms.hpp"
#include "output/incomplete.hpp"
#include "owl/render.hpp"
#include "owl/sriq.hpp"
#include "syntax/input_error.hpp"
#include "syntax/load.hpp"

namespace sequoia::cli {
namespace {

bool mentions(const owl::Terms& terms, owl::Term term, owl::Term part) {
  return term == part || (term > part && std::ranges::any_of(terms.operands(term), [&](owl::Term operand) {
                            return mentions(terms, operand, part);
                          }));
}

// With the first axiom that has the culprit, and its file.
std::string example_of(const owl::Omission& omission, const owl::Ontology& ontology) {
  const owl::Terms& terms = ontology.terms;
  // An explanation reasons with a store of its own.
  if (index(omission.culprit) >= terms.size() || owl::render(terms, omission.culprit) != omission.example)
    return omission.example;
  const auto axiom = std::ranges::find_if(ontology.axioms, [&](owl::Term candidate) {
    return owl::is_logical_axiom(terms.kind(candidate)) && mentions(terms, candidate, omission.culprit);
  });
  if (axiom == ontology.axioms.end()) return omission.example;
  std::string example = *axiom == omission.culprit ? "" : omission.example + ", in ";
  if (const std::string_view file = ontology.file_of(*axiom); !file.empty()) example.append(file).append(": ");
  return example + output::ReadableTerms(ontology).spell(*axiom);
}

}  // namespace

std::string shortened(const std::string& example) {
  constexpr std::size_t longest = 600;
  if (example.size() <= longest || example.find("\n  ") != std::string::npos) return example;
  std::size_t end = longest;
  while (end > 0 && (example[end] & 0xC0) == 0x80) --end;
  return example.substr(0, end) + "...";
}

Session::Session(Settings settings) : settings_(std::move(settings)), console_(settings_.quiet) {}

reasoner::Options Session::reasoner_options() {
  reasoner::Options options = settings_.reasoning;
  options.progress = &progress_;
  options.statistics = statistics();
  return options;
}

Answer Session::run(const std::function<Answer(Session&)>& command) {
  progress_.begin(reading_stage);
  watchdog_.emplace(settings_, progress_, console_, [this](const std::string& cause) { reach_limit(cause); });
  try {
    Answer answer = command(*this);
    stop_watching();
    return answer;
  } catch (...) {
    stop_watching();
    throw;
  }
}

// If a limit has been reached, the watchdog ends the process, and this does not return.
void Session::stop_watching() {
  has_ended_.release();
  watchdog_.reset();
}

void Session::on_limit(LastWords last_words) {
  const std::lock_guard lock(last_words_mutex_);
  stop_if_asked(&progress_);
  last_words_ = std::move(last_words);
}

void Session::reach_limit(const std::string& cause) {
  std::unique_lock lock(last_words_mutex_);
  Status status = Status::limit_reached;
  try {
    if (last_words_) {
      const Answer answer = last_words_(cause);
      if (answer.text) deliver(*answer.text, settings_.output);
      status = answer.status;
    } else {
      const std::string_view stage = progress_.stage.load();
      const bool is_reasoning = stage != reading_stage && stage != writing_stage;
      const char* const advice = "; --approximate gives a sound answer quickly, and marks it if it may be incomplete";
      console_.error(is_reasoning && !settings_.reasoning.approximate ? cause + advice : cause);
    }
    if (settings_.stats) {
      // The other thread, which may be waiting in on_limit, hands in its statistics as it unwinds.
      progress_.is_stopping = true;
      lock.unlock();
      if (has_ended_.try_acquire_for(std::chrono::seconds(2))) print_statistics();
    }
  } catch (...) {
    status = report_exception(console_);
  }
  std::_Exit(static_cast<int>(status));
}

void Session::print_statistics() {
  if (!settings_.stats) return;
  std::string lines;
  for (const auto& [stage, seconds] : statistics_.seconds())
    lines += fmt::format("{:<32}{:>12.3f} s\n", stage, seconds);
  lines += fmt::format("{:<32}{:>12.3f} s\n", "total", stopwatch_.seconds());
  lines += fmt::format("{:<32}{:>12} MB\n", "peak memory", peak_memory_bytes() / megabyte);
  for (const auto& [name, count] : statistics_.counts()) lines += fmt::format("{:<32}{:>12}\n", name, count);
  console_.print(lines);
}

void Session::load_into(owl::Ontology& ontology, const std::vector<std::string>& paths, bool labels) {
  const StageTimer timer(statistics(), reading_stage);
  progress_.begin(reading_stage);
  syntax::LoadOptions options = settings_.load;
  options.labels = labels;
  syntax::load_all(paths, options, ontology);
  for (const std::string& imported : ontology.imported_files) check_distinct(imported, settings_.output);
  for (const std::string& warning : ontology.warnings) console_.warn(warning);
  ontology.warnings.clear();
}

owl::Ontology& Session::load(const std::vector<std::string>& paths, bool labels) {
  owl::Ontology& ontology = new_ontology();
  load_into(ontology, paths, labels);
  if (settings_.sriq) ontology.axioms = owl::reduce_to_sriq(ontology.terms, ontology.axioms);
  return ontology;
}

reasoner::Reasoner& Session::new_reasoner(owl::Ontology& ontology) {
  return reasoners_.emplace_back(ontology.terms, ontology.axioms, reasoner_options());
}

const taxonomy::Taxonomy& Session::classify(const owl::Ontology& ontology, reasoner::Reasoner& reasoner) {
  return reduce(ontology.terms, reasoner.classify());
}

const taxonomy::Taxonomy& Session::reduce(const owl::Terms& terms, const taxonomy::Subsumptions& subsumptions) {
  const StageTimer timer(statistics(), "transitive reduction");
  progress_.begin(writing_stage);
  progress_.difficulty = nullptr;
  return taxonomies_.emplace_back(terms, subsumptions);
}

std::string Session::report_omissions(const owl::Ontology& ontology, const owl::Omissions& reasoning, bool certain) {
  owl::Omissions omissions = ontology.omissions;
  omissions.add(reasoning);
  for (const owl::Omission& omission : omissions.all()) {
    console_.warn(fmt::format("{}: {} ({}){}{}",
                              certain ? "left out, without changing the answer" : "the answer may be incomplete",
                              omission.kind, omission.count, omission.example.empty() ? "" : ": ",
                              shortened(example_of(omission, ontology))));
  }
  return certain ? "" : output::incomplete_reason(omissions);
}

Status report_exception(Console& console) {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    console.print("sequoia: error: out of memory\n");  // This needs none.
    return Status::limit_reached;
  } catch (const UserError& error) {
    console.error(error.what());
    console.print(error.advice());
  } catch (const syntax::InputError& error) {
    console.error(error.what() + error.excerpt());
  } catch (const std::exception& error) {
    console.error(error.what());
  }
  return Status::error;
}

}  // namespace sequoia::cli
