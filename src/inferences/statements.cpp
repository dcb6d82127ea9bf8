#include "inferences/statements.hpp"

#include <absl/container/flat_hash_set.h>

#include <tuple>

#include "rules/literals.hpp"
#include "support/union_find.hpp"
#include "taxonomy/direct_types.hpp"

namespace sequoia::inferences {
namespace {

using owl::Kind;
using owl::Term;

// The statement that the axiom is, if it is one about two things.
Statement as_statement(const owl::Terms& terms, Term axiom) {
  const Kind kind = terms.kind(axiom);
  const std::span<const Term> operands = terms.operands(axiom);
  if (kind == Kind::ClassAssertion) return {kind, operands[1], operands[0]};
  if (kind == Kind::ObjectPropertyAssertion && terms.kind(operands[0]) == Kind::ObjectInverseOf)
    return {kind, operands[2], operands[1], terms.operand(operands[0], 0)};
  if (kind == Kind::ObjectPropertyAssertion || kind == Kind::DataPropertyAssertion)
    return {kind, operands[1], operands[2], operands[0]};
  if (kind == Kind::SubClassOf && terms.kind(operands[1]) == Kind::ObjectSomeValuesFrom)
    return {kind, operands[0], terms.operand(operands[1], 1), terms.operand(operands[1], 0)};
  return operands.size() == 2 ? Statement{kind, operands[0], operands[1]} : Statement{kind, axiom};
}

}  // namespace

void add_hierarchy(const taxonomy::Taxonomy& taxonomy, Statements& out) {
  if (!taxonomy.is_consistent()) return out.push_back(inconsistency);
  const Term top = taxonomy.term(taxonomy::Taxonomy::top);
  const auto [below, equivalent, bottom] =
      top == owl::thing ? std::tuple(Kind::SubClassOf, Kind::EquivalentClasses, owl::nothing)
      : top == owl::top_object_property
          ? std::tuple(Kind::SubObjectPropertyOf, Kind::EquivalentObjectProperties, owl::bottom_object_property)
          : std::tuple(Kind::SubDataPropertyOf, Kind::EquivalentDataProperties, owl::bottom_data_property);
  const auto is_shown = [&](Term name) { return name != top || top == owl::thing; };
  for (taxonomy::Position position = 0; position < taxonomy.size(); ++position) {
    const Term name = taxonomy.term(position);
    if (is_shown(name)) out.push_back({Kind::Declaration, name});
    if (!taxonomy.is_satisfiable(position)) {
      out.push_back({below, name, bottom});
    } else if (!taxonomy.is_node(position)) {
      out.push_back({equivalent, name, taxonomy.term(taxonomy.node_of(position))});
    }
    for (const taxonomy::Position parent : taxonomy.parents()[position]) {
      if (is_shown(taxonomy.term(parent))) out.push_back({below, name, taxonomy.term(parent)});
    }
  }
}

void add_relations(const taxonomy::Taxonomy& classes, std::span<const taxonomy::Relation> relations, Statements& out) {
  for (const auto& [sub, property, filler] : relations) {
    if (filler == taxonomy::Taxonomy::top) continue;
    out.push_back({Kind::SubClassOf, classes.term(sub), classes.term(filler), property});
  }
}

void add_types(const taxonomy::Taxonomy& classes, const reasoner::Realisation& types, WhichTypes which,
               Statements& out) {
  taxonomy::DirectTypes direct_types(classes);
  for (const auto& [individual, position] : types.individuals) {
    const std::vector<Term>& all = types.classes[position];
    if (which == WhichTypes::all) {
      out.push_back({Kind::ClassAssertion, individual, owl::thing});
      for (const Term name : all) out.push_back({Kind::ClassAssertion, individual, name});
      continue;
    }
    for (const taxonomy::Position node : direct_types.among(all))
      out.push_back({Kind::ClassAssertion, individual, classes.term(node)});
  }
}

void keep_new(owl::Terms& terms, std::span<const Term> axioms, Statements& statements) {
  rules::Literals literals(terms, axioms, {});
  const auto key_of = [&](const Statement& one) {
    const bool is_value = one.kind == Kind::DataPropertyAssertion;
    return std::tuple(one.kind, one.subject, is_value ? id_at<Term>(literals.number(one.object)) : one.object,
                      one.property);
  };
  absl::flat_hash_set<decltype(key_of({}))> asserted;
  UnionFind groups(terms.size());
  for (const Term axiom : axioms) {
    const Statement statement = as_statement(terms, axiom);
    asserted.insert(key_of(statement));
    if (!statement.joins_a_group()) continue;
    // Two names that each equal one expression have not been said to be equivalent.
    Term first = none<Term>;
    for (const Term member : terms.operands(axiom)) {
      if (!owl::is_entity(terms.kind(member))) continue;
      if (first == none<Term>) first = member;
      groups.unite(index(first), index(member));
    }
  }
  absl::flat_hash_set<Term> new_groups;
  for (const Statement& one : statements) {
    if (one.joins_a_group() && groups.find(index(one.subject)) != groups.find(index(one.object)))
      new_groups.insert(one.object);
  }
  std::erase_if(statements, [&](const Statement& one) {
    if (one.joins_a_group()) return !new_groups.contains(one.object);
    return one.kind == Kind::Declaration || one.object == owl::thing || asserted.contains(key_of(one));
  });
}

}  // namespace sequoia::inferences
