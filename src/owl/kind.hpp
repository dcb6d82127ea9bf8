// The constructs of OWL 2, named as in the functional syntax. Annotations carry no logic and have no kind.
#pragma once

#include <cstdint>
#include <string_view>

namespace sequoia::owl {

// Each comment lists the operands.
enum class Kind : std::uint8_t {
  // Leaves. They have a text and no operands.
  Class,  // text: the IRI, as for the next five
  ObjectProperty,
  DataProperty,
  AnnotationProperty,
  Datatype,
  NamedIndividual,
  AnonymousIndividual,  // text: a label, which readers make unique to its document
  Variable,             // text: its IRI. Each rule has its own scope.
  Number,               // text: decimal digits
  Text,                 // text: a lexical form, a language tag, or the IRI of a facet or of a built-in

  // Parts of expressions. C is a class expression, R an object property expression, P a data property, D a data range,
  // a an individual and v a literal.
  Literal,              // Text Datatype, or Text rdf:PlainLiteral Text with a language tag in lower case
  FacetRestriction,     // Text v
  ObjectInverseOf,      // ObjectProperty
  ObjectPropertyChain,  // R R...

  // Data ranges.
  DataIntersectionOf,   // D...
  DataUnionOf,          // D...
  DataComplementOf,     // D
  DataOneOf,            // v...
  DatatypeRestriction,  // Datatype FacetRestriction...

  // Class expressions. A cardinality restriction always has its filler: owl:Thing or rdfs:Literal if none was written.
  ObjectIntersectionOf,    // C...
  ObjectUnionOf,           // C...
  ObjectComplementOf,      // C
  ObjectOneOf,             // a...
  ObjectSomeValuesFrom,    // R C
  ObjectAllValuesFrom,     // R C
  ObjectHasValue,          // R a
  ObjectHasSelf,           // R
  ObjectMinCardinality,    // Number R C
  ObjectMaxCardinality,    // Number R C
  ObjectExactCardinality,  // Number R C
  DataSomeValuesFrom,      // P... D
  DataAllValuesFrom,       // P... D
  DataHasValue,            // P v
  DataMinCardinality,      // Number P D
  DataMaxCardinality,      // Number P D
  DataExactCardinality,    // Number P D

  // Parts of rules. i is an individual or a variable, and d a literal or a variable. Readers do not check that a
  // variable is of one sort, or that the body binds it.
  ClassAtom,                 // C i
  DataRangeAtom,             // D d
  ObjectPropertyAtom,        // R i i
  DataPropertyAtom,          // P i d
  BuiltInAtom,               // Text, and any number of d or i
  SameIndividualAtom,        // i i
  DifferentIndividualsAtom,  // i i
  Body,                      // any number of atoms, as for the next
  Head,

  // Axioms.
  Declaration,                 // an entity
  SubClassOf,                  // C C
  EquivalentClasses,           // C...
  DisjointClasses,             // C...
  DisjointUnion,               // Class C...
  SubObjectPropertyOf,         // R R, or ObjectPropertyChain R
  EquivalentObjectProperties,  // R...
  DisjointObjectProperties,    // R...
  InverseObjectProperties,     // R R
  ObjectPropertyDomain,        // R C
  ObjectPropertyRange,         // R C
  FunctionalObjectProperty,    // R, as for the next six
  InverseFunctionalObjectProperty,
  ReflexiveObjectProperty,
  IrreflexiveObjectProperty,
  SymmetricObjectProperty,
  AsymmetricObjectProperty,
  TransitiveObjectProperty,
  SubDataPropertyOf,                // P P
  EquivalentDataProperties,         // P...
  DisjointDataProperties,           // P...
  DataPropertyDomain,               // P C
  DataPropertyRange,                // P D
  FunctionalDataProperty,           // P
  DatatypeDefinition,               // Datatype D
  InverseFunctionalDataProperty,    // P. RDF can say this, though OWL 2 DL cannot.
  HasKey,                           // C R... P...
  SameIndividual,                   // a...
  DifferentIndividuals,             // a...
  ClassAssertion,                   // C a
  ObjectPropertyAssertion,          // R a a
  NegativeObjectPropertyAssertion,  // R a a
  DataPropertyAssertion,            // P a v
  NegativeDataPropertyAssertion,    // P a v
  DLSafeRule,                       // Body Head
};

constexpr bool is_leaf(Kind kind) { return kind <= Kind::Text; }
constexpr bool is_entity(Kind kind) { return kind <= Kind::NamedIndividual; }
constexpr bool is_individual(Kind kind) { return kind == Kind::NamedIndividual || kind == Kind::AnonymousIndividual; }
constexpr bool is_axiom(Kind kind) { return kind >= Kind::Declaration; }
constexpr bool is_logical_axiom(Kind kind) { return kind > Kind::Declaration; }
constexpr bool is_assertion(Kind kind) { return kind >= Kind::SameIndividual && kind < Kind::DLSafeRule; }
constexpr bool is_atom(Kind kind) { return kind >= Kind::ClassAtom && kind <= Kind::DifferentIndividualsAtom; }
constexpr bool is_object_property_expression(Kind kind) {
  return kind == Kind::ObjectProperty || kind == Kind::ObjectInverseOf;
}
constexpr bool is_data_range(Kind kind) {
  return kind == Kind::Datatype || (kind >= Kind::DataIntersectionOf && kind <= Kind::DatatypeRestriction);
}
constexpr bool is_class_expression(Kind kind) {
  return kind == Kind::Class || (kind >= Kind::ObjectIntersectionOf && kind <= Kind::DataExactCardinality);
}

// The keyword in the functional syntax.
std::string_view name_of(Kind kind);

}  // namespace sequoia::owl
