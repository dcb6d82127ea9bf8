// The IRIs that the mapping from RDF to OWL gives a meaning. They are the first nodes of every graph, so code can name
// them as constants: "owl:Class"_node.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "support/id.hpp"

namespace sequoia::syntax::rdf {

enum class Node : std::uint32_t {};

inline constexpr std::string_view rdf_namespace = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
inline constexpr std::string_view owl_namespace = "http://www.w3.org/2002/07/owl#";

// In groups, whose first members the functions below name.
// clang-format off
inline constexpr auto vocabulary = std::to_array<std::string_view>({
    // Predicates that make their subject an expression.
    "owl:intersectionOf", "owl:unionOf", "owl:complementOf", "owl:oneOf", "owl:datatypeComplementOf", "owl:onDatatype",
    "owl:someValuesFrom", "owl:allValuesFrom", "owl:hasValue", "owl:hasSelf",
    "owl:minCardinality", "owl:maxCardinality", "owl:cardinality",
    "owl:minQualifiedCardinality", "owl:maxQualifiedCardinality", "owl:qualifiedCardinality",
    // Predicates that give an axiom.
    "rdf:type", "rdfs:subClassOf", "owl:equivalentClass", "owl:disjointWith", "owl:disjointUnionOf", "owl:hasKey",
    "rdfs:subPropertyOf", "owl:equivalentProperty", "owl:propertyDisjointWith", "owl:propertyChainAxiom",
    "owl:inverseOf", "rdfs:domain", "rdfs:range", "owl:sameAs", "owl:differentFrom", "owl:members",
    "owl:distinctMembers",
    // Predicates that only supply a part of something else.
    "rdf:first", "rdf:rest", "owl:onProperty", "owl:onProperties", "owl:onClass", "owl:onDataRange",
    "owl:withRestrictions", "owl:propertyChain", "owl:sourceIndividual", "owl:assertionProperty",
    "owl:targetIndividual", "owl:targetValue", "owl:annotatedSource", "owl:annotatedProperty", "owl:annotatedTarget",
    "owl:imports", "owl:versionIRI",
    "xsd:length", "xsd:minLength", "xsd:maxLength", "xsd:pattern", "xsd:minInclusive", "xsd:minExclusive",
    "xsd:maxInclusive", "xsd:maxExclusive", "xsd:totalDigits", "xsd:fractionDigits", "xsd:whiteSpace",
    "xsd:enumeration", "xsd:explicitTimezone", "rdf:langRange",
    "swrl:body", "swrl:head", "swrl:classPredicate", "swrl:propertyPredicate", "swrl:dataRange", "swrl:argument1",
    "swrl:argument2", "swrl:builtin", "swrl:arguments",
    // Annotation properties.
    "rdfs:label", "rdfs:comment", "rdfs:seeAlso", "rdfs:isDefinedBy", "owl:versionInfo", "owl:deprecated",
    "owl:priorVersion", "owl:backwardCompatibleWith", "owl:incompatibleWith", "rdf:value", "rdf:subject",
    "rdf:predicate", "rdf:object", "rdfs:member",
    // Types that say what their subject is, instead of making it an instance.
    "owl:Class", "rdfs:Class", "owl:DeprecatedClass", "owl:Restriction", "owl:SelfRestriction", "rdfs:Datatype",
    "owl:DataRange", "owl:ObjectProperty", "owl:DatatypeProperty", "owl:AnnotationProperty", "owl:OntologyProperty",
    "rdf:Property", "owl:DeprecatedProperty", "owl:NamedIndividual", "owl:Ontology", "owl:Axiom", "owl:Annotation",
    "owl:AllDisjointClasses", "owl:AllDisjointProperties", "owl:AllDifferent", "owl:NegativePropertyAssertion",
    "owl:FunctionalProperty", "owl:InverseFunctionalProperty", "owl:ReflexiveProperty", "owl:IrreflexiveProperty",
    "owl:SymmetricProperty", "owl:AsymmetricProperty", "owl:TransitiveProperty",
    "rdf:List", "rdf:Statement", "rdf:Bag", "rdf:Seq", "rdf:Alt", "rdfs:Container", "rdfs:Resource",
    "swrl:Imp", "swrl:Variable", "swrl:AtomList", "swrl:Builtin", "swrl:ClassAtom", "swrl:DataRangeAtom",
    "swrl:IndividualPropertyAtom", "swrl:DatavaluedPropertyAtom", "swrl:SameIndividualAtom",
    "swrl:DifferentIndividualsAtom", "swrl:BuiltinAtom",
    // Datatypes, besides those of XML Schema.
    "rdfs:Literal", "rdf:PlainLiteral", "rdf:XMLLiteral", "rdf:HTML", "rdf:JSON", "rdf:langString", "owl:real",
    "owl:rational",
    // The rest.
    "rdf:nil", "owl:Thing", "owl:Nothing", "owl:topObjectProperty", "owl:bottomObjectProperty", "owl:topDataProperty",
    "owl:bottomDataProperty"});
// clang-format on

// A name that is not in the vocabulary does not compile.
consteval Node operator""_node(const char* name, std::size_t size) {
  std::size_t position = 0;
  while (vocabulary.at(position) != std::string_view(name, size)) ++position;
  return id_at<Node>(position);
}

constexpr bool is_vocabulary(Node node) { return index(node) < vocabulary.size(); }
constexpr bool is_constructor(Node node) { return node < "rdf:type"_node; }
constexpr bool is_restriction_constructor(Node node) {
  return is_constructor(node) && node >= "owl:someValuesFrom"_node;
}
constexpr bool is_axiom_predicate(Node node) { return node >= "rdf:type"_node && node < "rdf:first"_node; }
constexpr bool is_facet(Node node) { return node >= "xsd:length"_node && node < "swrl:body"_node; }
constexpr bool is_syntax_predicate(Node node) { return node < "rdfs:label"_node; }
constexpr bool is_builtin_annotation(Node node) { return node >= "rdfs:label"_node && node < "owl:Class"_node; }
constexpr bool links_ontologies(Node node) {
  return node == "owl:imports"_node || (node >= "owl:priorVersion"_node && node <= "owl:incompatibleWith"_node);
}
constexpr bool is_syntax_type(Node node) { return node >= "owl:Class"_node && node < "rdfs:Literal"_node; }
constexpr bool is_characteristic(Node node) { return node >= "owl:FunctionalProperty"_node && node < "rdf:List"_node; }
constexpr bool is_builtin_datatype(Node node) { return node >= "rdfs:Literal"_node && node < "rdf:nil"_node; }

// "owl:Class" in full.
std::string expand_vocabulary(std::string_view name);

bool is_in_xsd_namespace(std::string_view iri);

// Whether it is in a namespace of RDF, OWL or a forerunner of OWL, where a term that we do not know may carry logic.
bool is_in_reserved_namespace(std::string_view iri);

// Whether it is the ontology IRI of a vocabulary that is built in, so that there is nothing to import.
bool is_builtin_ontology(std::string_view iri);

}  // namespace sequoia::syntax::rdf
