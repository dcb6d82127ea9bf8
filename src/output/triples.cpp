#include "output/triples.hpp"

#include <algorithm>
#include <tuple>

#include "taxonomy/iri_order.hpp"

namespace sequoia::output {

using inferences::Statement;
using owl::Kind;
using owl::Term;

std::vector<Term> entities_of(const StatementView& view) {
  const owl::Terms& terms = view.terms;
  std::vector<bool> is_listed(terms.size());
  std::vector<Term> entities;
  for (const Statement& statement : view.statements) {
    for (const Term term : {statement.subject, statement.object, statement.property}) {
      if (term == none<Term> || !owl::is_entity(terms.kind(term)) || is_listed[index(term)]) continue;
      is_listed[index(term)] = true;
      entities.push_back(term);
    }
  }
  std::ranges::sort(entities, [&](Term left, Term right) {
    if (left == owl::thing || right == owl::thing) return left < right;
    if (terms.text(left) == terms.text(right)) return terms.kind(left) < terms.kind(right);
    return taxonomy::line_less(terms.text(left), terms.text(right));
  });
  return entities;
}

inferences::Statements sorted_statements(const StatementView& view) {
  std::vector<std::uint32_t> ranks(view.terms.size());
  std::uint32_t next = 0;
  for (const Term entity : entities_of(view)) ranks[index(entity)] = ++next;
  const auto rank = [&](Term term) { return term == none<Term> ? 0 : ranks[index(term)]; };
  const auto key = [&](const Statement& one) {
    return std::tuple(rank(one.subject), one.kind, rank(one.property), rank(one.object));
  };
  const auto value = [&](const Statement& one) {
    const Row row = row_of(view.terms, one).value_or(Row{});
    return std::tuple(row.object, row.datatype, row.language);
  };
  inferences::Statements sorted(view.statements.begin(), view.statements.end());
  std::ranges::sort(sorted, [&](const Statement& left, const Statement& right) {
    return key(left) != key(right) ? key(left) < key(right) : value(left) < value(right);
  });
  return sorted;
}

std::string_view predicate_of(Kind kind) {
  // clang-format off
  switch (kind) {
    case Kind::Declaration:
    case Kind::ClassAssertion:             return "rdf:type";
    case Kind::SubClassOf:                 return "rdfs:subClassOf";
    case Kind::EquivalentClasses:          return "owl:equivalentClass";
    case Kind::SubObjectPropertyOf:
    case Kind::SubDataPropertyOf:          return "rdfs:subPropertyOf";
    case Kind::EquivalentObjectProperties:
    case Kind::EquivalentDataProperties:   return "owl:equivalentProperty";
    case Kind::SameIndividual:             return "owl:sameAs";
    default:                               return {};
  }
  // clang-format on
}

std::optional<Row> row_of(const owl::Terms& terms, const Statement& statement) {
  const std::string_view predicate = predicate_of(statement.kind);
  Row row{terms.text(statement.subject),
          statement.property != none<Term> ? terms.text(statement.property) : predicate.substr(predicate.find(':') + 1),
          {}};
  if (statement.kind == Kind::Declaration) {
    if (terms.kind(statement.subject) == Kind::Class) return std::nullopt;
    row.object = terms.kind(statement.subject) == Kind::ObjectProperty
                     ? "http://www.w3.org/2002/07/owl#ObjectProperty"
                     : "http://www.w3.org/2002/07/owl#DatatypeProperty";
  } else if (statement.kind == Kind::DataPropertyAssertion) {
    const std::span<const Term> parts = terms.operands(statement.object);
    row.object = terms.text(parts[0]);
    row.datatype = terms.text(parts[1]);
    if (parts.size() > 2) row.language = terms.text(parts[2]);
  } else {
    row.object = terms.text(statement.object);
  }
  return row;
}

}  // namespace sequoia::output
