#include "syntax/common/grammar.hpp"

#include <cstddef>

namespace sequoia::syntax {
namespace {

using owl::Kind;

// An open-addressed table from keyword to kind. A keyword is looked up for every expression in a file.
class Keywords {
 public:
  Keywords() {
    for (std::uint8_t number = 0; number <= static_cast<std::uint8_t>(Kind::DLSafeRule); ++number) {
      const auto kind = static_cast<Kind>(number);
      if (kind == Kind::AnonymousIndividual || (kind >= Kind::Number && kind <= Kind::FacetRestriction)) continue;
      slots_[position_of(owl::name_of(kind))] = {owl::name_of(kind), kind};
    }
  }

  std::optional<Kind> find(std::string_view keyword) const {
    if (keyword.size() < shortest) return std::nullopt;
    const Slot& slot = slots_[position_of(keyword)];
    return slot.keyword.empty() ? std::nullopt : std::optional(slot.kind);
  }

 private:
  struct Slot {
    std::string_view keyword;
    Kind kind;
  };
  static constexpr std::size_t shortest = 4;

  std::size_t position_of(std::string_view keyword) const {
    std::size_t position = keyword.size() * 37 + keyword[0] * 11 + keyword[keyword.size() / 2] * 3 + keyword.back();
    for (;; ++position) {
      position %= slots_.size();
      if (slots_[position].keyword.empty() || slots_[position].keyword == keyword) return position;
    }
  }

  std::array<Slot, 512> slots_{};
};

constexpr Shape of(Operand first, Operand second = {}, Operand third = {}) { return {{first, second, third}}; }
constexpr Shape list_of(Operand repeated) { return {{}, repeated}; }

}  // namespace

Shape shape_of(Kind kind) {
  using enum Operand;
  // clang-format off
  switch (kind) {
    case Kind::FacetRestriction:                return of(literal);
    case Kind::ObjectInverseOf:                 return of(property);
    case Kind::ObjectPropertyChain:             return {{property}, property};
    case Kind::DataIntersectionOf:
    case Kind::DataUnionOf:                     return list_of(data_range);
    case Kind::DataComplementOf:                return of(data_range);
    case Kind::DataOneOf:                       return list_of(literal);
    case Kind::DatatypeRestriction:             return {{datatype}, facet};
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectUnionOf:
    case Kind::EquivalentClasses:
    case Kind::DisjointClasses:                 return list_of(class_expression);
    case Kind::ObjectComplementOf:              return of(class_expression);
    case Kind::ObjectOneOf:
    case Kind::SameIndividual:
    case Kind::DifferentIndividuals:            return list_of(individual);
    case Kind::ObjectSomeValuesFrom:
    case Kind::ObjectAllValuesFrom:
    case Kind::ObjectPropertyDomain:
    case Kind::ObjectPropertyRange:             return of(property, class_expression);
    case Kind::ObjectHasValue:                  return of(property, individual);
    case Kind::ObjectHasSelf:
    case Kind::FunctionalObjectProperty:
    case Kind::InverseFunctionalObjectProperty:
    case Kind::ReflexiveObjectProperty:
    case Kind::IrreflexiveObjectProperty:
    case Kind::SymmetricObjectProperty:
    case Kind::AsymmetricObjectProperty:
    case Kind::TransitiveObjectProperty:        return of(property);
    case Kind::ObjectMinCardinality:
    case Kind::ObjectMaxCardinality:
    case Kind::ObjectExactCardinality:          return of(number, property, class_expression);
    case Kind::DataSomeValuesFrom:
    case Kind::DataAllValuesFrom:
    case Kind::DataPropertyRange:               return of(data_property, data_range);
    case Kind::DataHasValue:                    return of(data_property, literal);
    case Kind::DataMinCardinality:
    case Kind::DataMaxCardinality:
    case Kind::DataExactCardinality:            return of(number, data_property, data_range);
    case Kind::Declaration:                     return of(entity);
    case Kind::SubClassOf:                      return of(class_expression, class_expression);
    case Kind::DisjointUnion:                   return {{class_name, class_expression}, class_expression};
    case Kind::SubObjectPropertyOf:             return of(property_or_chain, property);
    case Kind::EquivalentObjectProperties:
    case Kind::DisjointObjectProperties:        return list_of(property);
    case Kind::InverseObjectProperties:         return of(property, property);
    case Kind::SubDataPropertyOf:               return of(data_property, data_property);
    case Kind::EquivalentDataProperties:
    case Kind::DisjointDataProperties:          return list_of(data_property);
    case Kind::DataPropertyDomain:              return of(data_property, class_expression);
    case Kind::InverseFunctionalDataProperty:
    case Kind::FunctionalDataProperty:          return of(data_property);
    case Kind::DatatypeDefinition:              return of(datatype, data_range);
    case Kind::HasKey:                          return of(class_expression);
    case Kind::ClassAssertion:                  return of(class_expression, individual);
    case Kind::ObjectPropertyAssertion:
    case Kind::NegativeObjectPropertyAssertion: return of(property, individual, individual);
    case Kind::DataPropertyAssertion:
    case Kind::NegativeDataPropertyAssertion:   return of(data_property, individual, literal);
    case Kind::DLSafeRule:                      return of(body, head);
    case Kind::Body:
    case Kind::Head:                            return list_of(atom);
    case Kind::ClassAtom:                       return of(class_expression, individual_or_variable);
    case Kind::DataRangeAtom:                   return of(data_range, literal_or_variable);
    case Kind::ObjectPropertyAtom:              return of(property, individual_or_variable, individual_or_variable);
    case Kind::DataPropertyAtom:                return of(data_property, individual_or_variable, literal_or_variable);
    case Kind::BuiltInAtom:                     return {{built_in}, argument};
    case Kind::SameIndividualAtom:
    case Kind::DifferentIndividualsAtom:        return of(individual_or_variable, individual_or_variable);
    default:                                    return {};
  }
  // clang-format on
}

std::optional<Kind> kind_named(std::string_view keyword) {
  static const Keywords keywords;
  return keywords.find(keyword);
}

bool accepts(Operand operand, Kind kind) {
  using enum Operand;
  // clang-format off
  switch (operand) {
    case class_expression:       return owl::is_class_expression(kind);
    case property:               return owl::is_object_property_expression(kind);
    case property_or_chain:      return owl::is_object_property_expression(kind) || kind == Kind::ObjectPropertyChain;
    case data_range:             return owl::is_data_range(kind);
    case individual:             return owl::is_individual(kind);
    case individual_or_variable: return owl::is_individual(kind) || kind == Kind::Variable;
    case literal:                return kind == Kind::Literal;
    case literal_or_variable:    return kind == Kind::Literal || kind == Kind::Variable;
    case argument:               return kind == Kind::Literal || kind == Kind::Variable || owl::is_individual(kind);
    case body:                   return kind == Kind::Body;
    case head:                   return kind == Kind::Head;
    case atom:                   return owl::is_atom(kind);
    case facet:                  return kind == Kind::FacetRestriction;
    case number:                 return kind == Kind::Number;
    case entity:                 return owl::is_entity(kind);
    default:                     return entity_kind(operand) == kind;
  }
  // clang-format on
}

std::optional<Kind> entity_kind(Operand operand) {
  using enum Operand;
  // clang-format off
  switch (operand) {
    case class_name:
    case class_expression:       return Kind::Class;
    case property:
    case property_or_chain:      return Kind::ObjectProperty;
    case data_property:          return Kind::DataProperty;
    case datatype:
    case data_range:             return Kind::Datatype;
    case individual:
    case argument:
    case individual_or_variable: return Kind::NamedIndividual;
    case built_in:               return Kind::Text;
    default:                     return std::nullopt;
  }
  // clang-format on
}

std::string_view describe(Operand operand) {
  using enum Operand;
  // clang-format off
  switch (operand) {
    case class_name:             return "a class";
    case class_expression:       return "a class expression";
    case property:               return "an object property";
    case property_or_chain:      return "an object property or a chain";
    case data_property:          return "a data property";
    case datatype:               return "a datatype";
    case data_range:             return "a data range";
    case individual:             return "an individual";
    case literal:                return "a literal";
    case facet:                  return "a facet";
    case number:                 return "a non-negative integer";
    case entity:                 return "an entity";
    case body:                   return "'Body'";
    case head:                   return "'Head'";
    case atom:                   return "an atom";
    case built_in:               return "the IRI of a built-in";
    case argument:               return "an argument";
    case individual_or_variable: return "an individual or a variable";
    case literal_or_variable:    return "a literal or a variable";
    default:                     return "nothing more";
  }
  // clang-format on
}

}  // namespace sequoia::syntax
