#include "syntax/rdf/property_axioms.hpp"

#include <algorithm>

#include "syntax/rdf/typing.hpp"

namespace sequoia::syntax::rdf {

using owl::Kind;
using owl::Term;

bool PropertyAxioms::is_only_annotation(Node property) const {
  return (graph_.traits(property) & trait::property) == trait::annotation_property;
}

// An IRI that is declared as both kinds of property stands for two, and an axiom that fits both holds of both.
bool PropertyAxioms::sub_property(Node sub, Node super) {
  // Nothing follows from an annotation, so nothing follows from being below one.
  if (is_only_annotation(super)) return true;
  if (const Node list = graph_.only_object(sub, "owl:propertyChain"_node); list != none<Node>) {
    return chain(list, super);
  }
  const bool of_objects = add(Kind::SubObjectPropertyOf, {read_.object_property(sub), read_.object_property(super)});
  const bool of_data = add(Kind::SubDataPropertyOf, {read_.data_property(sub), read_.data_property(super)});
  return of_objects || of_data || (is_only_annotation(sub) && graph_.has(super, trait::annotation_property));
}

bool PropertyAxioms::chain(Node list, Node super) {
  const TermList links = read_.list(list, &Expressions::object_property);
  return !links.empty() &&
         add(Kind::SubObjectPropertyOf, {read_.make(Kind::ObjectPropertyChain, links), read_.object_property(super)});
}

bool PropertyAxioms::inverse(Node first, Node second) {
  if (inverted_property(graph_, first) == second) return true;
  return add(Kind::InverseObjectProperties, {read_.object_property(first), read_.object_property(second)});
}

bool PropertyAxioms::relate(const std::vector<Node>& properties, Kind for_objects, Kind for_data) {
  const bool of_objects = add_axiom(builder_, for_objects, read_.all(properties, &Expressions::object_property));
  const bool of_data = add_axiom(builder_, for_data, read_.all(properties, &Expressions::data_property));
  return of_objects || of_data ||
         std::all_of(properties.begin(), properties.end(), [this](Node node) { return is_only_annotation(node); });
}

bool PropertyAxioms::domain(Node property, Node domain) {
  if (is_only_annotation(property)) return true;
  const Term subjects = read_.class_expression(domain);
  const bool of_objects = add(Kind::ObjectPropertyDomain, {read_.object_property(property), subjects});
  return add(Kind::DataPropertyDomain, {read_.data_property(property), subjects}) || of_objects;
}

bool PropertyAxioms::range(Node property, Node range) {
  if (is_only_annotation(property)) return true;
  const Term role = read_.object_property(property);
  const Term attribute = read_.data_property(property);
  if (attribute != none<Term> && (role == none<Term> || sort_of(graph_, range) == Sort::data_range)) {
    return data_range(attribute, range);
  }
  return add(Kind::ObjectPropertyRange, {role, read_.class_expression(range)});
}

// Vocabularies that grew out of RDF Schema give data properties a class as their range. Other tools list it among the
// classes, and as a set of values it is a datatype of which nothing is known.
bool PropertyAxioms::data_range(Term property, Node range) {
  const bool names_a_class = graph_.is_iri(range) && !is_vocabulary(range) &&
                             !graph_.has(range, trait::datatype | trait::types_a_literal | trait::reserved);
  if (!names_a_class) return add(Kind::DataPropertyRange, {property, read_.data_range(range)});
  if (!graph_.has(range, trait::owl_class)) add(Kind::Declaration, {read_.entity(Kind::Class, range)});
  return add(Kind::DataPropertyRange, {property, read_.entity(Kind::Datatype, range)});
}

bool PropertyAxioms::characteristic(Node property, Node type) {
  if (is_only_annotation(property)) return true;
  // The types and the kinds come in the same order.
  const std::uint32_t position = index(type) - index("owl:FunctionalProperty"_node);
  static_assert(index(Kind::TransitiveObjectProperty) - index(Kind::FunctionalObjectProperty) ==
                index("owl:TransitiveProperty"_node) - index("owl:FunctionalProperty"_node));
  const Kind kind = id_at<Kind>(index(Kind::FunctionalObjectProperty) + position);
  const bool of_objects = add(kind, {read_.object_property(property)});
  if (kind > Kind::InverseFunctionalObjectProperty) return of_objects;
  const Kind for_data = position == 0 ? Kind::FunctionalDataProperty : Kind::InverseFunctionalDataProperty;
  return add(for_data, {read_.data_property(property)}) || of_objects;
}

bool PropertyAxioms::key(Node owner, Node list) {
  const std::optional<std::vector<Node>> properties = graph_.list(list);
  if (!properties) return false;
  TermList operands{read_.class_expression(owner)};
  TermList attributes;
  for (const Node property : *properties) {
    const Term role = read_.object_property(property);
    const Term attribute = read_.data_property(property);
    if ((role == none<Term>) == (attribute == none<Term>)) return false;
    (role != none<Term> ? operands : attributes).push_back(role != none<Term> ? role : attribute);
  }
  operands.insert(operands.end(), attributes.begin(), attributes.end());
  return add_axiom(builder_, Kind::HasKey, operands);
}

bool PropertyAxioms::negative_assertion(Node node) {
  const Node property = graph_.only_object(node, "owl:assertionProperty"_node);
  const Term source = read_.individual(graph_.only_object(node, "owl:sourceIndividual"_node));
  if (const Node value = graph_.only_object(node, "owl:targetValue"_node); value != none<Node>) {
    return add(Kind::NegativeDataPropertyAssertion, {read_.data_property(property), source, read_.literal(value)});
  }
  const Term target = read_.individual(graph_.only_object(node, "owl:targetIndividual"_node));
  return add(Kind::NegativeObjectPropertyAssertion, {read_.object_property(property), source, target});
}

}  // namespace sequoia::syntax::rdf
