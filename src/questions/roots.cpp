// An explanation takes many runs of the reasoner, so most classes are traced to a root without one: `A SubClassOf B`
// and `A SubClassOf r some B` each make A a consequence of an unsatisfiable B. A walk follows such links to a class
// where they end, and explains only that. It is a root unless fewer of those axioms already empty another class, to
// which the walk then moves on.
#include "questions/roots.hpp"

#include <algorithm>
#include <cassert>

#include "owl/copier.hpp"
#include "questions/argument.hpp"
#include "reasoner/reasoner.hpp"
#include "support/sorted.hpp"

namespace sequoia::questions {

using owl::Kind;
using owl::Term;

std::optional<std::vector<Term>> unsatisfiable_classes(const owl::Terms& terms, std::span<const Term> axioms,
                                                       const reasoner::Options& options, owl::Omissions& omissions) {
  owl::Terms store;
  owl::Copier copy(terms, store);
  std::vector<Term> copies;
  for (const Term axiom : axioms) copies.push_back(copy(axiom));
  reasoner::Reasoner reasoner(store, copies, options);
  if (!reasoner.is_consistent()) return std::nullopt;
  std::vector<Term> classes = reasoner.unsatisfiable_classes();
  for (Term& name : classes) name = terms.find(Kind::Class, store.text(name));
  std::ranges::sort(classes, {}, [&](Term name) { return terms.text(name); });
  omissions = reasoner.omissions();
  return classes;
}

RootFinder::RootFinder(const owl::Terms& terms, std::span<const Term> axioms, std::vector<Term> classes,
                       Explainer& explainer)
    : terms_(terms), explainer_(explainer), pending_(std::move(classes)) {
  std::ranges::reverse(pending_);
  for (const Term name : pending_) entries_.try_emplace(name);
  for (const Term axiom : axioms) {
    const std::span<const Term> operands = terms.operands(axiom);
    if (terms.kind(axiom) == Kind::SubClassOf) link(operands[0], operands[1], axiom, true);
    if (terms.kind(axiom) == Kind::DisjointUnion) {
      for (const Term part : operands.subspan(1)) link(part, operands[0], axiom, true);
    }
    if (terms.kind(axiom) != Kind::EquivalentClasses) continue;
    for (const Term name : operands) {
      for (const Term other : entries_.contains(name) ? operands : std::span<const Term>())
        link(name, other, axiom, true);
    }
  }
}

// The axiom puts `name` below the expression, or gives it a successor there.
void RootFinder::link(Term name, Term expression, Term axiom, bool is_parent) {
  if (!entries_.contains(name) || name == expression) return;
  const Kind kind = terms_.kind(expression);
  const std::span<const Term> operands = terms_.operands(expression);
  const bool counts_up = kind == Kind::ObjectMinCardinality || kind == Kind::ObjectExactCardinality;
  if (entries_.contains(expression)) {
    entries_[name].needs.push_back({expression, axiom, is_parent});
    entries_[expression].dependents.push_back({name, axiom, is_parent});
  } else if (kind == Kind::ObjectIntersectionOf) {
    for (const Term part : operands) link(name, part, axiom, is_parent);
  } else if (kind == Kind::ObjectSomeValuesFrom || (counts_up && terms_.value(operands[0]) > 0)) {
    link(name, operands.back(), axiom, false);
  }
}

std::optional<Unsatisfiable> RootFinder::next_root() {
  while (!pending_.empty()) {
    const Term name = pending_.back();
    Entry& entry = entries_.at(name);
    if (entry.is_settled()) {
      pending_.pop_back();
      continue;
    }
    if (const Term earlier = first_to_look_at(name); earlier != none<Term>) {
      pending_.push_back(earlier);
      continue;
    }
    const Term cause = find_cause(name);
    if (cause == none<Term>) {
      settle(name, name);
      return Unsatisfiable{name, entry.axioms};
    }
    if (entries_.at(cause).is_settled()) {
      entry.cause = {cause, none<Term>, false};
      settle(name, entries_.at(cause).root);
    } else {
      entries_.at(cause).dependents.push_back({name, none<Term>, false});
      pending_.push_back(cause);
    }
  }
  return std::nullopt;
}

// Where the links run in a cycle, a parent gets its chance to be a root before its child does.
Term RootFinder::first_to_look_at(Term name) {
  Entry& entry = entries_.at(name);
  entry.stage = std::max(entry.stage, Stage::following_links);
  for (const Link& need : entry.needs) {
    if (entries_.at(need.other).stage == Stage::unseen) return need.other;
  }
  entry.stage = Stage::candidate;
  for (const Link& need : entry.needs) {
    if (need.is_parent && entries_.at(need.other).stage != Stage::candidate) return need.other;
  }
  return none<Term>;
}

// Another class that the explanation of this one empties, and that is settled or has a shorter explanation.
Term RootFinder::find_cause(Term name) {
  std::vector<Term>& axioms = entries_.at(name).axioms;
  if (axioms.empty()) axioms = explainer_.explain_empty(name).axioms;
  owl::Omissions ignored;
  const std::vector<Term> emptied =
      unsatisfiable_classes(terms_, axioms, explainer_.options(), ignored).value_or(std::vector<Term>());

  // The end of the argument is nearest to the root.
  std::vector<Term> others;
  for (const Step& step : arrange_argument(terms_, axioms, name)) {
    for (const Term entity : entities_in(terms_, step.axiom)) {
      if (entity != name && contains(emptied, entity) && entries_.contains(entity) && !contains(others, entity))
        others.insert(others.begin(), entity);
    }
  }
  for (const Term other : others) {
    if (entries_.at(other).is_settled()) return other;
  }
  for (const Term other : others) {
    std::vector<Term> fewer = explainer_.explain_empty(other, axioms).axioms;
    if (fewer.empty() || fewer.size() == axioms.size()) continue;
    std::vector<Term>& known = entries_.at(other).axioms;
    if (known.empty() || fewer.size() < known.size()) known = std::move(fewer);
    return other;
  }
  return none<Term>;
}

// With all that depend on it.
void RootFinder::settle(Term name, Term root) {
  entries_.at(name).root = root;
  std::vector<Term> reached{name};
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const Term cause = reached[next];
    if (cause != root) consequences_.push_back(cause);
    for (const Link& dependent : entries_.at(cause).dependents) {
      Entry& entry = entries_.at(dependent.other);
      if (entry.is_settled()) continue;
      entry.root = root;
      entry.cause = {cause, dependent.axiom, dependent.is_parent};
      reached.push_back(dependent.other);
    }
  }
}

std::optional<Unsatisfiable> RootFinder::next_consequence() {
  assert(pending_.empty());
  if (taken_consequences_ == consequences_.size()) return std::nullopt;
  const Term name = consequences_[taken_consequences_++];
  Entry& entry = entries_.at(name);
  if (entry.cause.axiom != none<Term>) {
    std::vector<Term> axioms = entries_.at(entry.cause.other).axioms;
    if (!contains(axioms, entry.cause.axiom)) axioms.push_back(entry.cause.axiom);
    entry.axioms = explainer_.explain_empty(name, axioms).axioms;
  }
  return Unsatisfiable{name, entry.axioms, entry.root};
}

}  // namespace sequoia::questions
