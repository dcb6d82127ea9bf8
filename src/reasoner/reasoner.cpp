#include "reasoner/reasoner.hpp"

#include <algorithm>
#include <functional>
#include <set>

#include "normalise/normalise.hpp"
#include "normalise/parts.hpp"
#include "normalise/prune.hpp"
#include "reasoner/classification.hpp"
#include "reasoner/stages.hpp"
#include "rules/literals.hpp"
#include "support/sorted.hpp"
#include "taxonomy/difference.hpp"

namespace sequoia::reasoner {
namespace {

clauses::ClauseSet clauses_for(owl::Terms& terms, std::span<const owl::Term> axioms, const Options& options,
                               owl::Version version, owl::Omissions& omissions, normalise::Origins& origins) {
  const StageTimer timer(options.statistics, "normalise");
  if (options.progress != nullptr) options.progress->begin("normalising");
  clauses::ClauseSet clauses = normalise::normalise(terms, axioms, omissions, options.limits, version,
                                                    options.effort != nullptr ? &origins : nullptr);
  if (options.horn_first && options.element_watcher == nullptr) {
    normalise::prune(clauses);
    normalise::separate_parts(clauses);
  }
  return clauses;
}

bool can_be_bracketed(const owl::Omissions& omissions) {
  return !omissions.empty() && std::ranges::all_of(omissions.all(), owl::has_stronger_version, &owl::Omission::kind);
}

template <typename Answer>
bool are_same(const owl::Terms&, const Answer& weaker, const Answer& stronger) {
  return weaker == stronger;
}

bool are_same(const owl::Terms& terms, const taxonomy::Subsumptions& weaker, const taxonomy::Subsumptions& stronger) {
  return weaker.unsatisfiable == stronger.unsatisfiable &&
         taxonomy::surplus({terms, stronger}, {terms, weaker}).empty();
}

// The stronger version may have made up more individuals.
bool are_same(const owl::Terms&, const Realisation& weaker, const Realisation& stronger) {
  return std::equal(weaker.individuals.begin(), weaker.individuals.end(), stronger.individuals.begin(),
                    [&](auto one, auto other) { return weaker.classes[one.second] == stronger.classes[other.second]; });
}

}  // namespace

class Reasoner::Engine {
 public:
  Engine(owl::Terms& terms, std::span<const owl::Term> axioms, const Options& chosen, owl::Version version)
      : options(chosen),
        clauses(clauses_for(terms, axioms, options, version, omissions, origins)),
        stages(terms, clauses, origins, options, omissions) {}

  Concept concept_of(owl::Term name, Concept if_unknown) const {
    if (name == owl::thing) return clauses.thing;
    if (name == owl::nothing) return clauses::bottom;
    const Concept found = clauses.concept_of(name);
    return found != none<Concept> ? found : if_unknown;
  }

  bool is_consistent();
  bool is_subclass(owl::Term sub, owl::Term super);
  std::vector<owl::Term> unsatisfiable_classes();
  taxonomy::Subsumptions classify();
  std::vector<std::vector<owl::Term>> superclasses(std::span<const owl::Term> classes);
  Realisation realise();

  void mark(std::string_view kind, const owl::Terms& terms, owl::Term rule) {
    if (marked_rules.insert(rule).second) omissions.add(kind, terms, rule);
  }

  std::set<owl::Term> marked_rules;
  Options options;
  owl::Omissions omissions;
  normalise::Origins origins;
  clauses::ClauseSet clauses;
  Stages stages;
};

Reasoner::Reasoner(owl::Terms& terms, std::span<const owl::Term> axioms, const Options& options, owl::Version version)
    : terms_(terms),
      version_(version),
      engine_(std::make_unique<Engine>(terms, axioms, options, version)),
      given_axioms_(axioms.size()) {
  if (engine_->clauses.calculator != nullptr || can_be_bracketed(engine_->omissions)) append(axioms_, axioms);
}

Reasoner::~Reasoner() = default;

bool Reasoner::Engine::is_consistent() {
  if (!stages.individuals_are_consistent()) return false;
  stages.settle(std::array{clauses.thing}, Stages::Wanted::satisfiability);
  return !stages.is_unsatisfiable(clauses.thing);
}

bool Reasoner::Engine::is_subclass(owl::Term sub, owl::Term super) {
  if (sub == super || sub == owl::nothing || super == owl::thing) return true;
  if (!stages.individuals_are_consistent()) return true;
  // No axiom constrains a class outside the signature.
  const Concept thing = clauses.thing;
  const Concept below = concept_of(sub, thing);
  const Concept above = concept_of(super, clauses::bottom);
  return stages.is_subsumed(below, above) || (thing != clauses::top && stages.is_subsumed(thing, above));
}

std::vector<owl::Term> Reasoner::Engine::unsatisfiable_classes() {
  const taxonomy::Subsumptions found = reasoner::classify(clauses, stages, Stages::Wanted::satisfiability, options);
  std::vector<owl::Term> classes;
  for (std::size_t position = 1; position < found.classes.size(); ++position) {
    if (found.unsatisfiable[position]) classes.push_back(found.classes[position]);
  }
  return classes;
}

taxonomy::Subsumptions Reasoner::Engine::classify() {
  return reasoner::classify(clauses, stages, Stages::Wanted::subsumers, options);
}

std::vector<std::vector<owl::Term>> Reasoner::Engine::superclasses(std::span<const owl::Term> classes) {
  std::vector<Concept> queries{clauses.thing};
  for (const owl::Term name : classes) queries.push_back(concept_of(name, clauses.thing));
  stages.settle(queries, Stages::Wanted::subsumers);
  std::vector<std::vector<owl::Term>> result;
  for (std::size_t i = 0; i < classes.size(); ++i) {
    std::vector<owl::Term>& above = result.emplace_back(1, owl::nothing);
    if (stages.is_unsatisfiable(queries[i + 1])) continue;
    above = stages.classes_of(queries[i + 1]);
    // Only some stages list the class itself.
    if (classes[i] != owl::thing) above.push_back(classes[i]);
    sort_unique(above);
  }
  return result;
}

Realisation Reasoner::Engine::realise() {
  stages.settle(std::array{clauses.thing}, Stages::Wanted::subsumers);
  stages.settle_individuals();

  Realisation result;
  // Equal individuals share their facts, which may hold all their names.
  absl::flat_hash_map<Concept, std::uint32_t> positions;
  for (const auto& [individual, nominal] : clauses.named_individuals) {
    const auto [entry, is_new] = positions.try_emplace(stages.representative(nominal), result.classes.size());
    result.individuals.emplace_back(individual, entry->second);
    if (is_new) result.classes.push_back(stages.classes_of(nominal));
  }
  return result;
}

// A value that a rule makes has no concept yet, so the clauses are made again with it. Returns whether they were.
bool Reasoner::admit_new_values() {
  const auto* literals = dynamic_cast<const rules::Literals*>(engine_->clauses.calculator.get());
  if (literals == nullptr) return false;
  const std::vector<owl::Term> missed = literals->missed_values();
  const Limits& limits = engine_->options.limits;
  const std::size_t made = axioms_.size() + missed.size() - given_axioms_;
  if (!missed.empty() && rounds_++ < limits.value_rounds && made <= limits.made_values + 4 * given_axioms_) {
    append(axioms_, missed);
    auto next = std::make_unique<Engine>(terms_, axioms_, engine_->options, version_);
    // Later questions take it for granted that an earlier answer stands.
    if (!has_answered_ || next->is_consistent()) {
      engine_ = std::move(next);
      return true;
    }
    rounds_ = limits.value_rounds;
  }
  if (!missed.empty()) engine_->mark("rule that keeps making values", terms_, literals->hungry_rule());
  for (const owl::Term rule : literals->doubtful_rules())
    engine_->mark("rule with a test that cannot be decided", terms_, rule);
  return false;
}

template <typename Question>
auto Reasoner::ask_engine(const Question& question) {
  while (true) {
    if (admit_new_values()) continue;
    auto answer = question(*engine_);
    if (admit_new_values()) continue;
    has_answered_ = true;
    return answer;
  }
}

// Null if the answers stay marked.
Reasoner* Reasoner::stronger() {
  if (version_ == owl::Version::stronger || !can_be_bracketed(engine_->omissions)) {
    stronger_ = nullptr;
  } else if (!std::exchange(has_tried_stronger_, true)) {
    stronger_ = std::make_unique<Reasoner>(terms_, std::span(axioms_).first(given_axioms_), engine_->options,
                                           owl::Version::stronger);
    const auto is_consistent = std::mem_fn(&Engine::is_consistent);
    if (!stronger_->omissions().empty() || !stronger_->ask_engine(is_consistent)) stronger_ = nullptr;
  }
  return stronger_.get();
}

template <typename Question>
auto Reasoner::ask(const Question& question) {
  auto answer = ask_engine(question);
  if (stronger() != nullptr) {
    const bool agrees = are_same(terms_, answer, stronger_->ask_engine(question));
    if (!agrees || !stronger_->omissions().empty()) stronger_ = nullptr;
  }
  return answer;
}

bool Reasoner::is_consistent() { return ask(std::mem_fn(&Engine::is_consistent)); }

bool Reasoner::is_subclass(owl::Term sub, owl::Term super) {
  return ask([&](Engine& engine) { return engine.is_subclass(sub, super); });
}

std::vector<owl::Term> Reasoner::unsatisfiable_classes() { return ask(std::mem_fn(&Engine::unsatisfiable_classes)); }

taxonomy::Subsumptions Reasoner::classify() { return ask(std::mem_fn(&Engine::classify)); }

std::vector<std::vector<owl::Term>> Reasoner::superclasses(std::span<const owl::Term> classes) {
  return ask([&](Engine& engine) { return engine.superclasses(classes); });
}

Realisation Reasoner::realise() { return ask(std::mem_fn(&Engine::realise)); }

std::vector<Types> Reasoner::types() {
  const Realisation all = realise();
  std::vector<Types> result;
  result.reserve(all.individuals.size());
  for (const auto& [individual, position] : all.individuals) result.push_back({individual, all.classes[position]});
  return result;
}

const owl::Omissions& Reasoner::omissions() const { return (stronger_ ? stronger_->engine_ : engine_)->omissions; }

}  // namespace sequoia::reasoner
