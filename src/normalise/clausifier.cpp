#include "normalise/clausifier.hpp"

#include <algorithm>

#include "normalise/clause_builder.hpp"
#include "support/sorted.hpp"

namespace sequoia::normalise {

using clauses::bottom;
using clauses::top;
using Shape = Expressions::Shape;

void Clausifier::add_inclusion(Expression sub, Expression super) { add_disjunction(~sub, super); }

void Clausifier::add_equivalence(Expression first, Expression second) {
  const std::uint32_t start = out_.bodies.size();
  add_inclusion(first, second);
  const std::uint32_t middle = out_.bodies.size();
  add_inclusion(second, first);

  const Concept name = expressions_.node(first).name;
  if (is_negated(first) || !out_.is_named(name) || is_literal(second) || !expressions_.is_monotone(second)) return;
  is_defined_.resize(out_.named_end());
  if (is_defined_[index(name)]) return;
  is_defined_[index(name)] = true;
  // The implications for the parts of a monotone expression can have the name only on the other side.
  for (std::uint32_t i = start; i < out_.bodies.size(); ++i) {
    if (contains((i < middle ? out_.bodies : out_.heads)[i], name)) out_.definitions.push_back({i, name});
  }
}

void Clausifier::add_disjointness(std::span<const Expression> members) {
  if (members.size() == 2) return add_disjunction(~members[0], ~members[1]);
  ConceptList group;
  for (const Expression member : members) group.push_back(name_above(member));
  std::ranges::sort(group);
  for (std::size_t i = 1; i < group.size(); ++i) {
    if (group[i] == group[i - 1] || group[0] == top) add_implication(out_, {group[i]}, {});
  }
  const auto is_constant = [](Concept name) { return name == top || name == bottom; };
  group.erase(std::unique(group.begin(), std::remove_if(group.begin(), group.end(), is_constant)), group.end());
  if (group.size() > 1) out_.disjoint_groups.push_back(group);
}

void Clausifier::finish() {
  for (const Expression source : at_least_sources_) {
    out_.witnesses.push_back(expressions_.is_recognisable(source) ? names(source).above : none<Concept>);
  }
}

bool Clausifier::is_literal(Expression expression) const { return expressions_.node(expression).shape == Shape::atom; }

bool Clausifier::is_conjunction(Expression expression) const {
  return !is_negated(expression) && expressions_.node(expression).shape == Shape::conjunction;
}

void Clausifier::flatten(Expression disjunct, ExpressionList& disjuncts) const {
  if (is_conjunction(~disjunct)) {
    for (const Expression part : expressions_.node(disjunct).conjuncts) disjuncts.push_back(~part);
  } else if (disjunct != nothing) {
    disjuncts.push_back(disjunct);
  }
}

// ⊤ ⊑ first ⊔ second
void Clausifier::add_disjunction(Expression first, Expression second) {
  if (first == everything || second == everything) return;
  if (is_conjunction(first)) std::swap(first, second);
  if (is_literal(first) && is_conjunction(second)) {
    for (const Expression part : expressions_.node(second).conjuncts) add_disjunction(first, part);
    return;
  }

  ExpressionList disjuncts;
  flatten(first, disjuncts);
  flatten(second, disjuncts);
  // A restriction that holds everywhere needs no name.
  if (disjuncts.size() == 1 && is_negated(disjuncts[0]) && expressions_.node(disjuncts[0]).shape == Shape::at_least &&
      !expressions_.is_recognisable(~disjuncts[0])) {
    return define_below(top, disjuncts[0]);
  }

  ConceptList body;
  ExpressionList heads;
  for (const Expression disjunct : disjuncts) {
    if (expressions_.is_recognisable(~disjunct)) {
      body.push_back(name_above(~disjunct));
    } else {
      heads.push_back(disjunct);
    }
  }
  ConceptList head;
  for (const Expression disjunct : heads) {
    head.push_back(name_below(disjunct));
    // Absorption: outside the envelope of its negation the disjunct holds anyway, so no choice is needed there.
    if (heads.size() > 1) body.push_back(name_above(expressions_.envelope(~disjunct)));
  }
  add_implication(out_, std::move(body), std::move(head));
}

Concept Clausifier::name_below(Expression expression) {
  if (expression == nothing) return bottom;
  const Expressions::Node node = expressions_.node(expression);
  if (!is_negated(expression) && node.shape == Shape::atom) return node.name;
  if (const Concept known = names(expression).below; known != none<Concept>) return known;
  if (!is_negated(expression) && node.shape == Shape::self) {
    demanded_loops_.push_back(node.role);
    return names(expression).below = loop_name(expression);
  }
  const Concept name = fresh_concept(out_);
  names(expression).below = name;
  define_below(name, expression);
  return name;
}

void Clausifier::define_below(Concept name, Expression expression) {
  const Expressions::Node node = expressions_.node(expression);
  if (node.shape != Shape::at_least || expressions_.is_recognisable(~expression)) {
    add_inclusion(expressions_.atom(name), expression);
  } else if (!is_negated(expression)) {
    const Concept filler = name_below(node.filler);
    out_.at_least.push_back({name, node.role, filler, node.count});
    at_least_sources_.push_back(expression);
  } else if (node.count == 1) {
    const Concept target = name_below(~node.filler);
    universals_.push_back({.source = name, .role = node.role, .target = target, .private_source = name != top});
  } else {
    const Concept filler = name_above(node.filler);
    out_.at_most.push_back({name, node.role, filler, node.count - 1});
  }
}

Concept Clausifier::name_above(Expression expression) {
  if (expression == nothing) return bottom;
  const Expressions::Node node = expressions_.node(expression);
  if (!is_negated(expression) && node.shape == Shape::atom) return node.name;
  if (const Concept known = names(expression).above; known != none<Concept>) return known;
  if (!is_negated(expression) && node.shape == Shape::self) {
    tested_loops_.push_back(node.role);
    return names(expression).above = loop_name(expression);
  }
  const Concept name = fresh_concept(out_);
  names(expression).above = name;
  define_above(name, expression);
  return name;
}

void Clausifier::define_above(Concept name, Expression expression) {
  const Expressions::Node node = expressions_.node(expression);
  if (node.shape != Shape::at_least || !expressions_.is_recognisable(expression)) {
    return add_inclusion(expression, expressions_.atom(name));
  }
  const bool any_data = node.filler == everything && out_.leads_to_values[index(node.role)];
  const Concept source = any_data ? any_value(node.role) : name_above(node.filler);
  universals_.push_back({.source = source, .role = inverse(node.role), .target = name, .private_target = true});
}

Concept Clausifier::loop_name(Expression self) {
  const Role role = expressions_.node(self).role;
  const auto [entry, is_new] = loop_names_.try_emplace(role);
  if (is_new) {
    entry->second = fresh_concept(out_);
    out_.loops.push_back({entry->second, role});
  }
  return entry->second;
}

// Values lack top, so a clause about all values of a data property needs a concept that they do have.
Concept Clausifier::any_value(Role role) {
  const auto [entry, is_new] = value_names_.try_emplace(role);
  if (is_new) {
    entry->second = fresh_concept(out_);
    universals_.push_back({.source = top, .role = role, .target = entry->second});
  }
  return entry->second;
}

Clausifier::Names& Clausifier::names(Expression expression) {
  if (index(expression) >= names_.size()) names_.resize(expressions_.size());
  return names_[index(expression)];
}

}  // namespace sequoia::normalise
