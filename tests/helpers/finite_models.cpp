#include "helpers/finite_models.hpp"

#include <stdexcept>
#include <string>

#include "owl/signature.hpp"

namespace sequoia::tests {
namespace {

using owl::Kind;
using owl::Term;

[[noreturn]] void refuse(Kind kind) { throw std::invalid_argument("cannot encode " + std::string(owl::name_of(kind))); }

std::vector<Signal> negated(std::vector<Signal> row) {
  for (Signal& signal : row) signal = -signal;
  return row;
}

std::vector<Signal> column(const std::vector<std::vector<Signal>>& relation, std::size_t position) {
  std::vector<Signal> result;
  result.reserve(relation.size());
  for (const std::vector<Signal>& row : relation) result.push_back(row[position]);
  return result;
}

std::vector<Signal> cells(const std::vector<std::vector<Signal>>& relation) {
  std::vector<Signal> result;
  for (const std::vector<Signal>& row : relation) result.insert(result.end(), row.begin(), row.end());
  return result;
}

}  // namespace

FiniteModels::FiniteModels(const owl::Terms& terms, std::span<const Term> axioms, std::size_t size)
    : terms_(terms),
      size_(size),
      named_individuals_(owl::signature(terms, axioms, Kind::NamedIndividual)),
      exists_{Circuit::always} {
  while (exists_.size() < size) {
    exists_.push_back(circuit_.input());
    circuit_.require_any({-exists_.back(), exists_.end()[-2]});
  }
  for (const Term axiom : axioms) add_axiom(axiom);
}

const FiniteModels::Relation& FiniteModels::relation(Term property) {
  const auto known = relations_.find(property);
  return known != relations_.end() ? known->second : relations_[property] = make_relation(property);
}

FiniteModels::Relation FiniteModels::make_relation(Term property) {
  const Kind kind = terms_.kind(property);
  const std::span<const Term> operands = terms_.operands(property);
  if (property == owl::top_data_property) refuse(kind);
  Relation result;
  if (kind == Kind::ObjectPropertyChain) {
    result = relation(operands[0]);
    for (const Term next : operands.subspan(1)) result = compose(result, relation(next));
    return result;
  }
  const bool is_empty = property == owl::bottom_object_property || property == owl::bottom_data_property;
  for (std::size_t from = 0; from < size_; ++from) {
    if (kind == Kind::ObjectInverseOf) {
      result.push_back(column(relation(operands[0]), from));
      continue;
    }
    Row& row = result.emplace_back();
    for (const Signal target : kind == Kind::DataProperty ? Row(values_.size(), Circuit::always) : exists_) {
      if (property == owl::top_object_property) {
        row.push_back(circuit_.all({exists_[from], target}));
        continue;
      }
      row.push_back(is_empty ? Circuit::never : circuit_.input());
      circuit_.require_any({-row.back(), exists_[from]});
      circuit_.require_any({-row.back(), target});
    }
  }
  return result;
}

FiniteModels::Relation FiniteModels::compose(const Relation& first, const Relation& second) {
  Relation result(size_);
  for (std::size_t from = 0; from < size_; ++from) {
    for (std::size_t to = 0; to < size_; ++to)
      result[from].push_back(circuit_.any(both(first[from], column(second, to))));
  }
  return result;
}

FiniteModels::Row FiniteModels::both(const Row& first, const Row& second) {
  Row result;
  for (std::size_t i = 0; i < first.size(); ++i) result.push_back(circuit_.all({first[i], second[i]}));
  return result;
}

FiniteModels::Row FiniteModels::targets(Term filler) {
  const Kind kind = terms_.kind(filler);
  if (kind != Kind::Literal && !owl::is_data_range(kind)) return members(filler);
  Row row;
  for (const DataValue& value : values_) {
    row.push_back(is_in_range(terms_, value, filler) ? Circuit::always : Circuit::never);
  }
  return row;
}

const FiniteModels::Row& FiniteModels::members(Term expression) {
  const auto known = members_.find(expression);
  return known != members_.end() ? known->second : members_[expression] = make_members(expression);
}

FiniteModels::Row FiniteModels::make_members(Term expression) {
  Row row;
  for (std::size_t element = 0; element < size_; ++element) {
    row.push_back(circuit_.all({exists_[element], membership(expression, element)}));
  }
  if (owl::is_individual(terms_.kind(expression))) {
    circuit_.require_any(row);
    circuit_.require_at_most_one(row);
  }
  return row;
}

Signal FiniteModels::count(std::size_t least, Term property, std::size_t element, const Row& allowed) {
  return circuit_.at_least(least, both(relation(property)[element], allowed));
}

Signal FiniteModels::membership(Term expression, std::size_t element) {
  if (expression == owl::thing) return Circuit::always;
  if (expression == owl::nothing) return Circuit::never;
  const std::span<const Term> operands = terms_.operands(expression);
  const auto parts = [&] {
    Row row;
    for (const Term operand : operands) row.push_back(members(operand)[element]);
    return row;
  };
  const auto exceeds = [&](std::size_t extra) {
    return count(terms_.value(operands[0]) + extra, operands[1], element, targets(operands[2]));
  };
  switch (terms_.kind(expression)) {
    case Kind::ObjectIntersectionOf:
      return circuit_.all(parts());
    case Kind::ObjectUnionOf:
    case Kind::ObjectOneOf:
      return circuit_.any(parts());
    case Kind::ObjectComplementOf:
      return -members(operands[0])[element];
    case Kind::ObjectHasSelf:
      return relation(operands[0])[element][element];
    case Kind::ObjectSomeValuesFrom:
    case Kind::ObjectHasValue:
    case Kind::DataSomeValuesFrom:
    case Kind::DataHasValue:
      return count(1, operands[0], element, targets(operands[1]));
    case Kind::ObjectAllValuesFrom:
    case Kind::DataAllValuesFrom:
      return -count(1, operands[0], element, negated(targets(operands[1])));
    case Kind::ObjectMinCardinality:
    case Kind::DataMinCardinality:
      return exceeds(0);
    case Kind::ObjectMaxCardinality:
    case Kind::DataMaxCardinality:
      return -exceeds(1);
    case Kind::ObjectExactCardinality:
    case Kind::DataExactCardinality:
      return circuit_.all({exceeds(0), -exceeds(1)});
    default:
      return circuit_.input();
  }
}

FiniteModels::Row FiniteModels::extension(Term term) {
  const Kind kind = terms_.kind(term);
  return owl::is_class_expression(kind) || owl::is_individual(kind) ? members(term) : cells(relation(term));
}

void FiniteModels::require_subset(const Row& sub, const Row& super) {
  for (std::size_t i = 0; i < sub.size(); ++i) circuit_.require_any({-sub[i], super[i]});
}

void FiniteModels::require_equal(std::span<const Term> operands) {
  for (std::size_t i = 0; i < operands.size(); ++i) {
    require_subset(extension(operands[i]), extension(operands[(i + 1) % operands.size()]));
  }
}

void FiniteModels::require_disjoint(std::span<const Term> operands) {
  for (std::size_t i = 0; i < operands.size(); ++i) {
    for (const Term other : operands.first(i)) require_subset(extension(operands[i]), negated(extension(other)));
  }
}

void FiniteModels::add_axiom(Term axiom) {
  const Kind kind = terms_.kind(axiom);
  const std::span<const Term> operands = terms_.operands(axiom);
  switch (kind) {
    case Kind::Declaration:
      return;
    case Kind::SubClassOf:
    case Kind::SubObjectPropertyOf:
    case Kind::SubDataPropertyOf:
      return require_subset(extension(operands[0]), extension(operands[1]));
    case Kind::ClassAssertion:
      return require_subset(members(operands[1]), members(operands[0]));
    case Kind::EquivalentClasses:
    case Kind::EquivalentObjectProperties:
    case Kind::EquivalentDataProperties:
    case Kind::SameIndividual:
      return require_equal(operands);
    case Kind::DisjointClasses:
    case Kind::DisjointObjectProperties:
    case Kind::DisjointDataProperties:
    case Kind::DifferentIndividuals:
      return require_disjoint(operands);
    case Kind::DisjointUnion:
      return add_disjoint_union(operands[0], operands.subspan(1));
    case Kind::TransitiveObjectProperty:
      return require_subset(cells(compose(relation(operands[0]), relation(operands[0]))), extension(operands[0]));
    case Kind::HasKey:
      return add_key(operands);
    default:
      for (std::size_t element = 0; element < size_; ++element) add_property_axiom(kind, operands, element);
  }
}

void FiniteModels::add_disjoint_union(Term whole, std::span<const Term> parts) {
  require_disjoint(parts);
  for (const Term part : parts) require_subset(members(part), members(whole));
  for (std::size_t element = 0; element < size_; ++element) {
    Row clause{-members(whole)[element]};
    for (const Term part : parts) clause.push_back(members(part)[element]);
    circuit_.require_any(clause);
  }
}

// What the axiom says about the edges of one element.
void FiniteModels::add_property_axiom(Kind kind, std::span<const Term> operands, std::size_t element) {
  if (kind == Kind::DatatypeDefinition || kind == Kind::DLSafeRule) refuse(kind);
  const Relation& edges = relation(operands[0]);
  const Row& outgoing = edges[element];
  switch (kind) {
    case Kind::ObjectPropertyDomain:
    case Kind::DataPropertyDomain:
      return circuit_.require_any({-circuit_.any(outgoing), members(operands[1])[element]});
    case Kind::ObjectPropertyRange:
    case Kind::DataPropertyRange:
      return require_subset(outgoing, targets(operands[1]));
    case Kind::FunctionalObjectProperty:
    case Kind::FunctionalDataProperty:
      return circuit_.require_at_most_one(outgoing);
    case Kind::InverseFunctionalObjectProperty:
      return circuit_.require_at_most_one(column(edges, element));
    case Kind::ReflexiveObjectProperty:
      return circuit_.require_any({-exists_[element], outgoing[element]});
    case Kind::IrreflexiveObjectProperty:
      return circuit_.require_any({-outgoing[element]});
    case Kind::SymmetricObjectProperty:
      return require_subset(outgoing, column(edges, element));
    case Kind::AsymmetricObjectProperty:
      return require_subset(outgoing, negated(column(edges, element)));
    case Kind::InverseObjectProperties:
      require_subset(outgoing, column(relation(operands[1]), element));
      return require_subset(column(relation(operands[1]), element), outgoing);
    default:
      const Signal is_related = count(1, operands[0], element, targets(operands[2]));
      const bool is_positive = kind == Kind::ObjectPropertyAssertion || kind == Kind::DataPropertyAssertion;
      return circuit_.require_any({-members(operands[1])[element], is_positive ? is_related : -is_related});
  }
}

// Two named members of the class differ in some key: they share no value, or no named neighbour.
void FiniteModels::add_key(std::span<const Term> operands) {
  Relation names;
  for (const Term individual : named_individuals_) names.push_back(members(individual));
  Row is_named;
  for (std::size_t element = 0; element < size_; ++element) is_named.push_back(circuit_.any(column(names, element)));
  const Row is_bound = both(is_named, members(operands[0]));
  for (std::size_t a = 0; a < size_; ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      Row clause{-is_bound[a], -is_bound[b]};
      for (const Term key : operands.subspan(1)) {
        const Row shared = both(relation(key)[a], relation(key)[b]);
        clause.push_back(-circuit_.any(terms_.kind(key) == Kind::DataProperty ? shared : both(shared, is_named)));
      }
      circuit_.require_any(clause);
    }
  }
}

}  // namespace sequoia::tests
