#include "syntax/json/obographs.hpp"

#include <string>
#include <vector>

#include "syntax/common/builder.hpp"
#include "syntax/common/flaws.hpp"
#include "syntax/common/look_up.hpp"
#include "syntax/common/messages.hpp"
#include "syntax/iri.hpp"
#include "syntax/json/tree.hpp"
#include "syntax/obo/identifiers.hpp"

namespace sequoia::syntax {
namespace json {
namespace {

using owl::Kind;
using owl::Term;

// That of a graph has its version. The others hold annotations, and are most of a file.
bool is_meta_of_a_part(std::string_view key, std::size_t depth) { return key == "meta" && depth > 3; }

class OboGraphsReader {
 public:
  OboGraphsReader(const Document& document, owl::Ontology& ontology)
      : document_(document), builder_(document, ontology), flaws_(document) {}

  DocumentHeader run(owl::Ontology& ontology) {
    const Json root = parse_json(document_, is_meta_of_a_part);
    const std::vector<Json>& graphs = root["graphs"].items;
    if (graphs.empty()) flaws_.refuse({0, "expected an object with a list of 'graphs'"});
    for (const Json& graph : graphs) read_each(graph["nodes"], &OboGraphsReader::read_node);
    for (const Json& graph : graphs) {
      for (const Json& part : graph.items) read_part(part);
    }
    flaws_.report(ontology);
    return {printable_iri(graphs[0]["id"].text), printable_iri(graphs[0]["meta"]["version"].text), {}, {}, {}};
  }

 private:
  void read_part(const Json& part) {
    if (part.key == "edges") return read_each(part, &OboGraphsReader::read_edge);
    if (part.key == "equivalentNodesSets") return read_each(part, &OboGraphsReader::read_equivalence);
    if (part.key == "logicalDefinitionAxioms") return read_each(part, &OboGraphsReader::read_definition);
    if (part.key == "domainRangeAxioms") return read_each(part, &OboGraphsReader::read_domains_and_ranges);
    if (part.key == "propertyChainAxioms") return read_each(part, &OboGraphsReader::read_chain);
    if (part.key == "nodes" || part.key == "meta" || part.items.empty()) return;
    flaws_.omit({part.offset, "OBO Graphs has no " + in_quotes(part.key)});
  }

  void read_each(const Json& list, void (OboGraphsReader::*read)(const Json&)) {
    for (const Json& item : list.items) {
      try {
        (this->*read)(item);
        flaws_.note_statement();
      } catch (const Flaw& flaw) {
        flaws_.omit(flaw);
      }
    }
  }

  static const Json& required(const Json& object, std::string_view key) {
    if (object[key].is_null()) throw Flaw{object.offset, in_quotes(key) + " is missing"};
    return object[key];
  }

  static const std::vector<Json>& list_in(const Json& value) {
    if (!value.is_null() && value.type != Json::Type::array)
      throw Flaw{value.offset, "expected a list as the value of " + in_quotes(value.key)};
    return value.items;
  }

  std::string iri(const Json& id) {
    return string_in(id).find("://") != std::string::npos ? printable_iri(id.text)
                                                          : std::string(identifiers_.iri(id.text));
  }
  bool is(Kind kind, const Json& id) { return builder_.knows(kind, iri(id)); }
  Term entity(Kind kind, const Json& id) { return builder_.entity(kind, iri(id)); }

  std::vector<Term> entities(Kind kind, const Json& ids) {
    std::vector<Term> result;
    for (const Json& id : list_in(ids)) result.push_back(entity(kind, id));
    return result;
  }

  Term restriction(Kind kind, const Json& property, const Json& filler) {
    if (property_kind(property) != Kind::ObjectProperty)
      throw Flaw{property.offset, in_quotes(property.text) + " is no object property"};
    return builder_.expression(kind, {entity(Kind::ObjectProperty, property), entity(Kind::Class, filler)});
  }

  Kind property_kind(const Json& id) {
    if (is(Kind::ObjectProperty, id)) return Kind::ObjectProperty;
    if (is(Kind::DataProperty, id)) return Kind::DataProperty;
    return is(Kind::AnnotationProperty, id) ? Kind::AnnotationProperty : Kind::ObjectProperty;
  }

  // Older files do not say of what sort a property is, and its use then decides.
  void read_node(const Json& node) {
    const Json& id = required(node, "id");
    const std::string& type = node["type"].text == "PROPERTY" ? node["propertyType"].text : node["type"].text;
    if (builder_.wants_labels() && node["lbl"].is_string()) builder_.label(iri(id), node["lbl"].text, "");
    static constexpr std::pair<std::string_view, Kind> kinds[] = {{"CLASS", Kind::Class},
                                                                  {"INDIVIDUAL", Kind::NamedIndividual},
                                                                  {"OBJECT", Kind::ObjectProperty},
                                                                  {"DATA", Kind::DataProperty},
                                                                  {"ANNOTATION", Kind::AnnotationProperty}};
    if (const std::optional<Kind> kind = look_up(kinds, type)) builder_.axiom(Kind::Declaration, {entity(*kind, id)});
  }

  void read_edge(const Json& edge) {
    const Json& subject = required(edge, "sub");
    const Json& predicate = required(edge, "pred");
    const Json& object = required(edge, "obj");
    const auto relate = [&](Kind axiom, Kind kind) {
      builder_.axiom(axiom, {entity(kind, subject), entity(kind, object)});
    };
    if (predicate.text == "is_a") return relate(Kind::SubClassOf, Kind::Class);
    if (predicate.text == "inverseOf") return relate(Kind::InverseObjectProperties, Kind::ObjectProperty);
    if (predicate.text == "type")
      return builder_.axiom(Kind::ClassAssertion,
                            {entity(Kind::Class, object), entity(Kind::NamedIndividual, subject)});
    const Kind kind = property_kind(predicate.text == "subPropertyOf" ? subject : predicate);
    if (kind == Kind::AnnotationProperty) return;
    if (predicate.text == "subPropertyOf")
      return relate(kind == Kind::DataProperty ? Kind::SubDataPropertyOf : Kind::SubObjectPropertyOf, kind);
    const bool has_individual = is(Kind::NamedIndividual, subject) || is(Kind::NamedIndividual, object);
    const bool has_class = is(Kind::Class, subject) || is(Kind::Class, object);
    if (has_individual && !has_class) {
      return builder_.axiom(Kind::ObjectPropertyAssertion,
                            {entity(Kind::ObjectProperty, predicate), entity(Kind::NamedIndividual, subject),
                             entity(Kind::NamedIndividual, object)});
    }
    if (has_individual || !has_class)
      throw Flaw{edge.offset, "the nodes do not tell whether this edge is between classes or between individuals"};
    builder_.axiom(Kind::SubClassOf,
                   {entity(Kind::Class, subject), restriction(Kind::ObjectSomeValuesFrom, predicate, object)});
  }

  void read_equivalence(const Json& set) {
    builder_.axiom(Kind::EquivalentClasses, entities(Kind::Class, required(set, "nodeIds")));
  }

  // A restriction that the format cannot hold is written as null. The rest would define a larger class.
  void read_definition(const Json& definition) {
    std::vector<Term> parts = entities(Kind::Class, definition["genusIds"]);
    for (const Json& part : list_in(definition["restrictions"])) {
      parts.push_back(
          restriction(Kind::ObjectSomeValuesFrom, required(part, "propertyId"), required(part, "fillerId")));
    }
    if (parts.empty()) throw Flaw{definition.offset, "the definition is empty"};
    builder_.axiom(Kind::EquivalentClasses, {entity(Kind::Class, required(definition, "definedClassId")),
                                             builder_.expression(Kind::ObjectIntersectionOf, parts)});
  }

  void read_domains_and_ranges(const Json& axioms) {
    const Json& id = required(axioms, "predicateId");
    if (property_kind(id) != Kind::ObjectProperty) throw Flaw{id.offset, in_quotes(id.text) + " is no object property"};
    const Term property = entity(Kind::ObjectProperty, id);
    for (const Term domain : entities(Kind::Class, axioms["domainClassIds"]))
      builder_.axiom(Kind::ObjectPropertyDomain, {property, domain});
    for (const Term range : entities(Kind::Class, axioms["rangeClassIds"]))
      builder_.axiom(Kind::ObjectPropertyRange, {property, range});
    for (const Json& edge : list_in(axioms["allValuesFromEdges"])) {
      builder_.axiom(Kind::SubClassOf,
                     {entity(Kind::Class, required(edge, "sub")),
                      restriction(Kind::ObjectAllValuesFrom, required(edge, "pred"), required(edge, "obj"))});
    }
  }

  void read_chain(const Json& axiom) {
    const std::vector<Term> chain = entities(Kind::ObjectProperty, axiom["chainPredicateIds"]);
    if (chain.empty()) throw Flaw{axiom.offset, "the chain is empty"};
    builder_.axiom(Kind::SubObjectPropertyOf, {builder_.expression(Kind::ObjectPropertyChain, chain),
                                               entity(Kind::ObjectProperty, required(axiom, "predicateId"))});
  }

  const Document& document_;
  Builder builder_;
  Flaws flaws_;
  obo::Identifiers identifiers_;
};

}  // namespace
}  // namespace json

DocumentHeader read_obographs(const Document& document, owl::Ontology& ontology) {
  return json::OboGraphsReader(document, ontology).run(ontology);
}

}  // namespace sequoia::syntax
