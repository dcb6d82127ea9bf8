#include <fmt/core.h>

#include "cli/class_lookup.hpp"
#include "cli/serial.hpp"
#include "cli/words.hpp"
#include "output/explanation.hpp"
#include "output/incomplete.hpp"
#include "questions/roots.hpp"
#include "support/sorted.hpp"
#include "syntax/manchester/question.hpp"

namespace sequoia::cli {
namespace {

using owl::Term;

class ExplainCommand {
 public:
  ExplainCommand(Session& session, const std::vector<std::string>& files)
      : session_(session),
        settings_(session.settings()),
        ontology_(session.load(files, true)),
        writer_(ontology_, settings_.format == "markdown"),
        result_(session) {}

  Answer subsumption() {
    const Lookup lookup(ontology_);
    const Term sub = lookup.entity(settings_.operands.end()[-2], {owl::Kind::Class});
    const Term super = lookup.entity(settings_.operands.back(), {owl::Kind::Class});
    return entailment({ontology_.terms.make(owl::Kind::SubClassOf, {sub, super})});
  }

  Answer axiom() {
    return entailment(syntax::read_axioms(*settings_.axiom, "the axiom", Lookup(ontology_), ontology_));
  }

  Answer inconsistency() {
    const questions::Explanation why = new_explainer().explain_empty(owl::thing);
    if (!why.holds) return nothing_to_explain("The ontology is consistent.", why.omissions, Status::check_failed);
    begin(mark_unless_minimal(why));
    add_block(fmt::format("The ontology is inconsistent because of {}:", size_of(why.axioms)), why.axioms, owl::thing);
    return finish(Status::inconsistent);
  }

  Answer unsatisfiable_classes() {
    owl::Omissions omissions;
    const std::optional<std::vector<Term>> classes =
        questions::unsatisfiable_classes(ontology_.terms, ontology_.axioms, session_.reasoner_options(), omissions);
    if (!classes) return inconsistency();
    if (classes->empty()) return nothing_to_explain("No class is unsatisfiable.", omissions, Status::done);
    begin(session_.report_omissions(ontology_, omissions));
    if (saves_ontology() && !settings_.roots && !settings_.most_explained) {
      save_each(*classes);
    } else {
      explain_roots_first(*classes);
    }
    return finish(Status::done);
  }

 private:
  static std::string size_of(std::span<const Term> axioms) { return counted(axioms.size(), "axiom", "axioms"); }

  bool saves_ontology() const {
    return settings_.format.empty() ? settings_.output != "-" : settings_.format == "functional";
  }

  questions::Explainer new_explainer() { return {ontology_.terms, ontology_.axioms, session_.reasoner_options()}; }

  Answer entailment(const std::vector<Term>& claim) {
    const questions::Explanation why = new_explainer().explain(claim);
    std::string spelled;
    for (const Term axiom : claim) {
      spelled.append(spelled.empty() ? "" : ", together with ").append(writer_.spell(axiom));
      append(saved_, ontology_.terms.operands(axiom));
    }
    if (!why.holds) return nothing_to_explain(spelled + " does not follow.", why.omissions, Status::check_failed);

    const bool vacuous = !reasoner::Reasoner(ontology_.terms, why.axioms).is_consistent();
    if (vacuous) session_.console().warn("these axioms are inconsistent, so everything follows from them");
    begin(mark_unless_minimal(why));
    add_block(why.axioms.empty() ? spelled + " holds in every ontology."
                                 : fmt::format("{} follows from {}:", spelled, size_of(why.axioms)),
              why.axioms, claim.front());
    return finish(vacuous ? Status::inconsistent : Status::done);
  }

  // Scripts may rely on the bytes of a saved ontology, and these depend on the order of the search.
  void save_each(std::span<const Term> classes) {
    questions::Explainer explainer = new_explainer();
    for (std::size_t done = 0; done < classes.size(); ++done) {
      show_progress(done, classes.size());
      append(saved_, explainer.explain_empty(classes[done]).axioms);
    }
  }

  void explain_roots_first(const std::vector<Term>& classes) {
    questions::Explainer explainer = new_explainer();
    questions::RootFinder finder(ontology_.terms, ontology_.axioms, classes, explainer);
    std::size_t shown = 0;
    for (; shown != settings_.most_explained; show_progress(++shown, classes.size())) {
      std::optional<questions::Unsatisfiable> entry = finder.next_root();
      if (!entry && !settings_.roots) entry = finder.next_consequence();
      if (!entry) break;
      const std::string role =
          entry->because_of == none<Term> ? "a root cause" : "as a result of " + writer_.spell(entry->because_of);
      add_block(fmt::format("{} is unsatisfiable ({}) because of {}:", writer_.spell(entry->name), role,
                            size_of(entry->axioms)),
                entry->axioms, entry->name);
    }
    if (shown == classes.size()) return;
    const std::string rest =
        counted(classes.size() - shown, "more unsatisfiable class is", "more unsatisfiable classes are");
    saves_ontology() ? session_.console().note(rest + " left out")
                     : result_.add(fmt::format("\n{} not shown.\n", rest));
  }

  void show_progress(std::size_t done, std::size_t total) {
    Progress& progress = *session_.reasoner_options().progress;
    progress.total = total;
    progress.reach(done);
  }

  // What reading left out cannot spoil an explanation that was found.
  std::string mark_unless_minimal(const questions::Explanation& why) {
    return session_.report_omissions(ontology_, why.omissions, why.omissions.empty());
  }

  void begin(std::string incomplete) {
    incomplete_ = std::move(incomplete);
    if (!saves_ontology()) result_.add(writer_.mark(incomplete_));
  }

  void add_block(const std::string& heading, std::span<const Term> axioms, Term start) {
    saves_ontology() ? append(saved_, axioms) : result_.add(writer_.block(heading, axioms, start));
  }

  Answer finish(Status status) {
    if (status == Status::done) status = session_.status_with(incomplete_);
    sort_unique(saved_);
    if (saves_ontology())
      return {output::incomplete_line(incomplete_) + output::write_ontology(ontology_, saved_), status};
    result_.add(writer_.key());
    return result_.finish(status);
  }

  // The verdict is no ontology, so it must not replace a saved one.
  Answer nothing_to_explain(const std::string& verdict, const owl::Omissions& omissions, Status status) {
    const bool certain = session_.report_omissions(ontology_, omissions).empty();
    const std::string text = certain ? verdict : "unknown";
    if (!certain) status = Status::incomplete;
    if (!saves_ontology()) return {text + '\n', status};
    session_.console().note("nothing to save: " + text);
    return {std::nullopt, status};
  }

  Session& session_;
  const Settings& settings_;
  owl::Ontology& ontology_;
  output::ExplanationWriter writer_;
  Serial result_;
  std::string incomplete_;
  std::vector<Term> saved_;  // The axioms, and what was asked about.
};

}  // namespace

Answer explain(Session& session) {
  const Settings& settings = session.settings();
  const auto flagged =
      std::ranges::count(std::array{settings.axiom.has_value(), settings.unsatisfiable, settings.inconsistent}, true);
  if (flagged > 1 || (flagged == 0 && settings.operands.size() < 3)) {
    throw UserError("explain takes FILE SUB SUPER, or FILE with one of --axiom, --unsatisfiable and --inconsistent");
  }
  if ((settings.roots || settings.most_explained) && !settings.unsatisfiable) {
    throw UserError("--roots and --max go with --unsatisfiable");
  }
  ExplainCommand command(session, {settings.operands.begin(), settings.operands.end() - (flagged == 0 ? 2 : 0)});
  if (flagged == 0) return command.subsumption();
  if (settings.axiom) return command.axiom();
  return settings.unsatisfiable ? command.unsatisfiable_classes() : command.inconsistency();
}

}  // namespace sequoia::cli
