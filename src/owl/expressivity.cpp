#include "owl/expressivity.hpp"

#include "owl/signature.hpp"

namespace sequoia::owl {
namespace {

using Features = unsigned;
enum Feature : Features {
  beyond_elh = 1 << 0,
  beyond_el_plus_plus = 1 << 1,
  transitivity = 1 << 2,
  hierarchy = 1 << 3,
  complex_roles = 1 << 4,
  nominals = 1 << 5,
  inverses = 1 << 6,
  functionality = 1 << 7,
  counting = 1 << 8,
  qualified_counting = 1 << 9,
  data = 1 << 10,
};

Features features_of(const Terms& terms, Term term) {
  using enum Kind;
  const std::span<const Term> operands = terms.operands(term);
  switch (terms.kind(term)) {
    case Class:
      return term == nothing ? Features{beyond_elh} : 0;
    case ObjectProperty:
      return term == top_object_property || term == bottom_object_property ? Features{complex_roles} : 0;
    case DisjointClasses:
    case ObjectPropertyRange:
    case HasKey:
      return beyond_elh;
    case ObjectUnionOf:
    case ObjectComplementOf:
    case ObjectAllValuesFrom:
    case DisjointUnion:
    case DataUnionOf:
    case DataComplementOf:
    case DatatypeRestriction:
    case DataAllValuesFrom:
    case DisjointDataProperties:
      return beyond_el_plus_plus;
    case TransitiveObjectProperty:
      return transitivity;
    case SubObjectPropertyOf:
    case EquivalentObjectProperties:
    case SubDataPropertyOf:
    case EquivalentDataProperties:
      return hierarchy;
    case ObjectPropertyChain:
    case ObjectHasSelf:
    case ReflexiveObjectProperty:
      return complex_roles;
    case IrreflexiveObjectProperty:
    case AsymmetricObjectProperty:
    case DisjointObjectProperties:
      return complex_roles | beyond_el_plus_plus;
    case ObjectHasValue:
      return nominals;
    case ObjectOneOf:
      return operands.size() > 1 ? nominals | beyond_el_plus_plus : Features{nominals};
    case DataOneOf:
      return operands.size() > 1 ? Features{beyond_el_plus_plus} : 0;
    case ObjectInverseOf:
    case InverseObjectProperties:
    case SymmetricObjectProperty:
      return inverses | beyond_el_plus_plus;
    case InverseFunctionalObjectProperty:
      return inverses | functionality | beyond_el_plus_plus;
    case FunctionalObjectProperty:
      return functionality | beyond_el_plus_plus;
    case FunctionalDataProperty:
      return functionality;
    case ObjectMinCardinality:
    case ObjectMaxCardinality:
    case ObjectExactCardinality:
    case DataMinCardinality:
    case DataMaxCardinality:
    case DataExactCardinality:
      return (operands[2] == thing || operands[2] == rdfs_literal ? counting : qualified_counting) |
             beyond_el_plus_plus;
    case DataProperty:
    case Datatype:
      return data;
    default:
      return 0;
  }
}

std::string name_for(Features features) {
  const auto has = [&](Features wanted) { return (features & wanted) != 0; };
  if (!has(beyond_el_plus_plus)) return has(~Features{hierarchy}) ? "EL++" : has(hierarchy) ? "ELH" : "EL";
  std::string name = has(transitivity | complex_roles) ? "S" : "ALC";
  name += has(complex_roles) ? "R" : has(hierarchy) ? "H" : "";
  name += has(nominals) ? "O" : "";
  name += has(inverses) ? "I" : "";
  name += has(qualified_counting) ? "Q" : has(counting) ? "N" : has(functionality) ? "F" : "";
  return name + (has(data) ? "(D)" : "");
}

}  // namespace

std::string expressivity(const Terms& terms, std::span<const Term> axioms) {
  std::vector<Term> logical(axioms.begin(), axioms.end());
  std::erase_if(logical, [&](Term axiom) { return !is_logical_axiom(terms.kind(axiom)); });
  const std::vector<bool> occurs = occurring_terms(terms, logical);
  Features features = 0;
  for (std::uint32_t position = 0; position < terms.size(); ++position) {
    if (occurs[position]) features |= features_of(terms, id_at<Term>(position));
  }
  return name_for(features);
}

}  // namespace sequoia::owl
