#include "normalise/translator.hpp"

#include <stdexcept>

#include "normalise/clause_builder.hpp"
#include "owl/internal.hpp"
#include "support/union_find.hpp"

namespace sequoia::normalise {

using owl::Kind;
using owl::Term;

Translator::Translator(const owl::Terms& terms, std::span<const Term> axioms, const std::vector<bool>& occurs,
                       const RoleBox& roles, Expressions& expressions, clauses::ClauseSet& out)
    : terms_(terms), roles_(roles), expressions_(expressions), out_(out), known_(occurs.size(), none<Expression>) {
  known_[index(owl::thing)] = everything;
  known_[index(owl::nothing)] = nothing;
  number_classes(occurs);
  number_individuals(axioms, occurs);
}

void Translator::number_classes(const std::vector<bool>& occurs) {
  std::vector<Term> internal;
  for (std::uint32_t position = index(owl::nothing) + 1; position < occurs.size(); ++position) {
    const Term term = id_at<Term>(position);
    if (terms_.kind(term) != Kind::Class || !occurs[position]) continue;
    (owl::is_internal(terms_, term) ? internal : out_.classes).push_back(term);
  }
  for (const Term term : out_.classes) known_[index(term)] = expressions_.atom(fresh_concept(out_));
  for (const Term term : internal) known_[index(term)] = expressions_.atom(fresh_concept(out_));
}

void Translator::number_individuals(std::span<const Term> axioms, const std::vector<bool>& occurs) {
  std::vector<Term> individuals;
  for (std::uint32_t position = 0; position < occurs.size(); ++position) {
    const Term term = id_at<Term>(position);
    if (is_individual(terms_.kind(term)) && occurs[position]) individuals.push_back(term);
  }
  if (individuals.empty()) return;

  UnionFind same(occurs.size());
  for (const Term axiom : axioms) {
    if (terms_.kind(axiom) != Kind::SameIndividual) continue;
    for (const Term other : terms_.operands(axiom)) same.unite(index(terms_.operand(axiom, 0)), index(other));
  }
  for (const Term term : individuals) {
    Expression& shared = known_[same.find(index(term))];
    if (shared == none<Expression>) {
      out_.individuals.push_back({fresh_concept(out_), false});
      shared = expressions_.atom(out_.individuals.back().nominal);
    }
    known_[index(term)] = shared;
    if (terms_.kind(term) == Kind::NamedIndividual && !owl::is_internal(terms_, term)) {
      out_.named_individuals.emplace_back(term, nominal(term));
    }
  }
}

Expression Translator::expression(Term term) {
  if (known_[index(term)] == none<Expression>) known_[index(term)] = translate(term);
  return known_[index(term)];
}

ExpressionList Translator::expressions(std::span<const Term> terms) {
  ExpressionList result;
  for (const Term term : terms) result.push_back(expression(term));
  return result;
}

Expression Translator::translate(Term term) {
  const std::span<const Term> operands = terms_.operands(term);
  switch (terms_.kind(term)) {
    case Kind::ObjectIntersectionOf:
      return expressions_.all_of(expressions(operands));
    case Kind::ObjectUnionOf:
    case Kind::ObjectOneOf:
      return expressions_.any_of(expressions(operands));
    case Kind::ObjectComplementOf:
      return ~expression(operands[0]);
    case Kind::ObjectSomeValuesFrom:
    case Kind::ObjectHasValue:
      return expressions_.at_least(1, roles_.role(operands[0]), expression(operands[1]));
    case Kind::ObjectAllValuesFrom:
      return ~expressions_.at_least(1, roles_.role(operands[0]), ~expression(operands[1]));
    case Kind::ObjectHasSelf:
      return expressions_.self(roles_.role(operands[0]));
    case Kind::ObjectMinCardinality:
    case Kind::ObjectMaxCardinality:
    case Kind::ObjectExactCardinality:
      return cardinality(term);
    default:
      throw std::logic_error("the normaliser was given " + std::string(name_of(terms_.kind(term))));
  }
}

Expression Translator::cardinality(Term term) {
  const std::span<const Term> operands = terms_.operands(term);
  const std::uint64_t count = terms_.value(operands[0]);
  const Role role = roles_.role(operands[1]);
  const Expression filler = expression(operands[2]);
  const auto enough = [&] { return expressions_.at_least(count, role, filler); };
  const auto not_more = [&] { return ~expressions_.at_least(count + 1, role, filler); };
  if (terms_.kind(term) == Kind::ObjectMinCardinality) return enough();
  if (terms_.kind(term) == Kind::ObjectMaxCardinality) return not_more();
  return expressions_.all_of(ExpressionList{enough(), not_more()});
}

}  // namespace sequoia::normalise
