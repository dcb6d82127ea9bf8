#include "owl/sriq.hpp"

#include <algorithm>

#include "owl/internal.hpp"
#include "owl/signature.hpp"

namespace sequoia::owl {
namespace {

// For the constructs that only change their name.
Kind object_form(Kind kind) {
  // clang-format off
  switch (kind) {
    case Kind::ObjectOneOf:              return Kind::ObjectUnionOf;
    case Kind::ObjectHasValue:
    case Kind::DataHasValue:
    case Kind::DataSomeValuesFrom:       return Kind::ObjectSomeValuesFrom;
    case Kind::DataAllValuesFrom:        return Kind::ObjectAllValuesFrom;
    case Kind::DataMinCardinality:       return Kind::ObjectMinCardinality;
    case Kind::DataMaxCardinality:       return Kind::ObjectMaxCardinality;
    case Kind::DataExactCardinality:     return Kind::ObjectExactCardinality;
    case Kind::SubDataPropertyOf:        return Kind::SubObjectPropertyOf;
    case Kind::EquivalentDataProperties: return Kind::EquivalentObjectProperties;
    case Kind::DisjointDataProperties:   return Kind::DisjointObjectProperties;
    case Kind::DataPropertyDomain:       return Kind::ObjectPropertyDomain;
    case Kind::DataPropertyRange:        return Kind::ObjectPropertyRange;
    case Kind::FunctionalDataProperty:   return Kind::FunctionalObjectProperty;
    default:                             return kind;
  }
  // clang-format on
}

class Reduction {
 public:
  explicit Reduction(Terms& terms) : terms_(terms), reduced_(terms.size(), none<Term>) {
    reduced_[index(rdfs_literal)] = thing;
    reduced_[index(bottom_data_property)] = bottom_object_property;
  }

  Term reduce(Term term) {
    if (reduced_[index(term)] == none<Term>) reduced_[index(term)] = compute(term);
    return reduced_[index(term)];
  }

 private:
  Term compute(Term term) {
    const Kind kind = terms_.kind(term);
    if (kind == Kind::DataProperty) return fresh_entity(terms_, Kind::ObjectProperty, "data");
    const std::span<const Term> operands = terms_.operands(term);
    const bool is_n_ary = (kind == Kind::DataSomeValuesFrom || kind == Kind::DataAllValuesFrom) && operands.size() > 2;
    if (is_individual(kind) || is_data_range(kind) || kind == Kind::Literal || is_n_ary) {
      return fresh_entity(terms_, Kind::Class, name_of(kind));
    }
    std::vector<Term> parts(operands.begin(), operands.end());
    for (Term& part : parts) part = reduce(part);
    return std::ranges::equal(parts, operands) ? term : terms_.make(object_form(kind), parts);
  }

  Terms& terms_;
  std::vector<Term> reduced_;
};

}  // namespace

std::vector<Term> reduce_to_sriq(Terms& terms, std::span<const Term> axioms) {
  Reduction reduction(terms);
  std::vector<Term> result;
  std::vector<Term> dropped;
  for (const Term axiom : axioms) {
    const Kind kind = terms.kind(axiom);
    if (kind == Kind::Declaration || kind >= Kind::DatatypeDefinition) {
      dropped.push_back(axiom);
    } else {
      result.push_back(reduction.reduce(axiom));
    }
  }
  for (const Term name : signature(terms, dropped, Kind::Class))
    result.push_back(terms.make(Kind::Declaration, {name}));
  return result;
}

}  // namespace sequoia::owl
