// Only a triple that could be an axiom is ever an omission. The others describe expressions and lists, which are read
// when an axiom uses them, and say nothing if none does.
#include "syntax/rdf/axioms.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <array>
#include <utility>

#include "syntax/rdf/expressions.hpp"
#include "syntax/rdf/property_axioms.hpp"
#include "syntax/rdf/rules.hpp"
#include "syntax/rdf/typing.hpp"

namespace sequoia::syntax::rdf {
namespace {

using owl::Kind;
using owl::Term;

// Counts triples, and describes only the first.
struct Tally {
  std::size_t count = 0;
  Triple first{};

  void add(const Triple& triple) {
    if (count++ == 0) first = triple;
  }
};

class AxiomMapper {
 public:
  AxiomMapper(const Graph& graph, owl::Ontology& ontology) : graph_(graph), ontology_(ontology) {}

  void run(Undeclared undeclared) {
    const std::size_t first_axiom = ontology_.axioms.size();
    for (const Triple& triple : graph_.triples()) {
      ontology_.attribute_to(graph_.file_of(triple));
      if (map(triple)) continue;
      (undeclared == Undeclared::warn && is_unobservable(triple) ? unobservable_ : unmapped_).add(triple);
    }
    for (const Triple& triple : read_.extra_definitions()) unmapped_.add(triple);
    add_reified_axioms(first_axiom);
    if (unmapped_.count > 0) {
      ontology_.omissions.add("triple that maps to no axiom", graph_.describe(unmapped_.first), unmapped_.count);
    }
    if (unobservable_.count > 0) {
      ontology_.warnings.push_back(
          "left out, since nothing else can be concluded from them: " + std::to_string(unobservable_.count) +
          " triple(s) such as " + graph_.describe(unobservable_.first));
    }
    if (undeclared_.count > 0 && undeclared == Undeclared::omit) {
      ontology_.omissions.add("triple with an undeclared property", graph_.describe(undeclared_.first),
                              undeclared_.count);
    } else if (undeclared_.count > 0) {
      ontology_.warnings.push_back("read as annotations, since the property is neither declared nor in any axiom: " +
                                   std::to_string(undeclared_.count) + " triple(s) such as " +
                                   graph_.describe(undeclared_.first));
    }
  }

 private:
  bool add(Kind kind, std::initializer_list<Term> operands) { return add_axiom(builder_, kind, operands); }

  // Whether all that the triple could mean for an answer is now in the ontology.
  bool map(const Triple& triple) {
    if (!is_syntax_predicate(triple.predicate)) return assertion(triple);
    if (is_constructor(triple.predicate)) return graph_.is_blank(triple.subject) || definition(triple);
    if (is_axiom_predicate(triple.predicate)) return axiom(triple);
    // These make a negative assertion or a rule even without its type.
    if (triple.predicate == "owl:assertionProperty"_node) return properties_.negative_assertion(triple.subject);
    if (triple.predicate == "swrl:head"_node) return rules_.add(triple.subject);
    return true;
  }

  // A literal in place of a second name is like a name that nothing else mentions, unless something does.
  bool is_unobservable(const Triple& triple) {
    const auto [subject, predicate, object] = triple;
    const bool gives_a_name = predicate == "owl:sameAs"_node || predicate == "owl:equivalentClass"_node ||
                              predicate == "owl:equivalentProperty"_node;
    if (!gives_a_name || !graph_.is_iri(subject) || !graph_.is_literal(object)) return false;
    const std::string_view name = graph_.literal_value(object).text;
    const auto is_known_as = [&](Kind kind) { return builder_.knows(kind, name); };
    const bool is_another =
        name != graph_.text(subject) &&
        (graph_.find_iri(name) != none<Node> ||
         std::ranges::any_of(std::array{Kind::NamedIndividual, Kind::Class, Kind::ObjectProperty, Kind::DataProperty},
                             is_known_as));
    return !is_another && literal_names_.try_emplace(name, subject).first->second == subject;
  }

  bool axiom(const Triple& triple) {
    const auto [subject, predicate, object] = triple;
    switch (index(predicate)) {
      case index("rdf:type"_node):
        return typing(subject, object);
      case index("rdfs:subClassOf"_node):
        return sub_class(subject, object);
      case index("owl:equivalentClass"_node):
        return equivalence(subject, object);
      case index("owl:disjointWith"_node):
        return add(Kind::DisjointClasses, {read_.class_expression(subject), read_.class_expression(object)});
      case index("owl:disjointUnionOf"_node):
        return disjoint_union(subject, object);
      case index("owl:hasKey"_node):
        return properties_.key(subject, object);
      case index("rdfs:subPropertyOf"_node):
        return properties_.sub_property(subject, object);
      case index("owl:equivalentProperty"_node):
        return properties_.relate({subject, object}, Kind::EquivalentObjectProperties, Kind::EquivalentDataProperties);
      case index("owl:propertyDisjointWith"_node):
        return properties_.relate({subject, object}, Kind::DisjointObjectProperties, Kind::DisjointDataProperties);
      case index("owl:propertyChainAxiom"_node):
        return properties_.chain(object, subject);
      case index("owl:inverseOf"_node):
        return properties_.inverse(subject, object);
      case index("rdfs:domain"_node):
        return properties_.domain(subject, object);
      case index("rdfs:range"_node):
        return properties_.range(subject, object);
      case index("owl:sameAs"_node):
        return add(Kind::SameIndividual, {read_.individual(subject), read_.individual(object)});
      case index("owl:differentFrom"_node):
        return add(Kind::DifferentIndividuals, {read_.individual(subject), read_.individual(object)});
      default:
        return group(triple);
    }
  }

  bool typing(Node subject, Node type) {
    if (const std::optional<Kind> kind = declared_kind(subject, type); kind && graph_.is_iri(subject)) {
      add(Kind::Declaration, {read_.entity(*kind, subject)});
    }
    if (is_characteristic(type)) return properties_.characteristic(subject, type);
    if (graph_.has(type, trait::reserved) && !graph_.has(type, trait::owl_class)) return false;
    if (!is_syntax_type(type)) {
      return add(Kind::ClassAssertion, {read_.class_expression(type), read_.individual(subject)});
    }
    if (type == "owl:NegativePropertyAssertion"_node) return has(subject, "owl:assertionProperty"_node);
    if (type == "swrl:Imp"_node) return has(subject, "swrl:head"_node);
    return true;
  }

  std::optional<Kind> declared_kind(Node subject, Node type) const {
    switch (index(type)) {
      case index("rdfs:Class"_node):
      case index("owl:DeprecatedClass"_node):
        if (graph_.has(subject, trait::datatype) || is_a(subject, "owl:Class"_node)) return std::nullopt;
        return Kind::Class;
      case index("owl:Class"_node):
        return Kind::Class;
      case index("rdfs:Datatype"_node):
        return Kind::Datatype;
      case index("owl:ObjectProperty"_node):
        return Kind::ObjectProperty;
      case index("owl:InverseFunctionalProperty"_node):  // In OWL 1 these were kinds of object property.
      case index("owl:SymmetricProperty"_node):
      case index("owl:TransitiveProperty"_node):
        if (graph_.has(subject, trait::data_property | trait::annotation_property)) return std::nullopt;
        if (is_vocabulary(subject) || is_a(subject, "owl:ObjectProperty"_node)) return std::nullopt;
        return Kind::ObjectProperty;
      case index("owl:DatatypeProperty"_node):
        return Kind::DataProperty;
      case index("owl:AnnotationProperty"_node):
      case index("owl:OntologyProperty"_node):
        return Kind::AnnotationProperty;
      case index("owl:NamedIndividual"_node):
        return Kind::NamedIndividual;
      default:
        return std::nullopt;
    }
  }

  bool has(Node subject, Node predicate) const { return !graph_.about(subject, predicate).empty(); }
  bool is_a(Node subject, Node type) const { return graph_.contains({subject, "rdf:type"_node, type}); }
  bool is_data_range(Node node) const { return sort_of(graph_, node) == Sort::data_range; }

  bool sub_class(Node sub, Node super) {
    // Every datatype is below rdfs:Literal anyway.
    if (super == "rdfs:Literal"_node && is_data_range(sub)) return true;
    return add(Kind::SubClassOf, {read_.class_expression(sub), read_.class_expression(super)});
  }

  bool equivalence(Node first, Node second) {
    if (!is_data_range(first) && !is_data_range(second)) {
      return add(Kind::EquivalentClasses, {read_.class_expression(first), read_.class_expression(second)});
    }
    if (!is_definable(first)) std::swap(first, second);
    return is_definable(first) && add(Kind::DatatypeDefinition, {read_.data_range(first), read_.data_range(second)});
  }

  bool is_definable(Node datatype) const {
    return graph_.is_iri(datatype) && !is_vocabulary(datatype) && !is_in_xsd_namespace(graph_.text(datatype));
  }

  // OWL 1 puts a constructor straight on the class that it defines.
  bool definition(const Triple& triple) {
    if (!is_data_range(triple.subject)) {
      return add(Kind::EquivalentClasses, {read_.class_expression(triple.subject), read_.class_definition(triple)});
    }
    return is_definable(triple.subject) &&
           add(Kind::DatatypeDefinition, {read_.data_range(triple.subject), read_.data_definition(triple)});
  }

  bool disjoint_union(Node whole, Node list) {
    TermList operands = read_.list(list, &Expressions::class_expression);
    if (!graph_.is_iri(whole)) return false;
    if (operands.empty()) return add(Kind::SubClassOf, {read_.class_expression(whole), owl::nothing});
    operands.insert(operands.begin(), read_.class_expression(whole));
    return add_axiom(builder_, Kind::DisjointUnion, operands);
  }

  bool group(const Triple& triple) {
    const std::optional<std::vector<Node>> members = graph_.list(triple.object);
    if (!members) return false;
    if (triple.predicate == "owl:distinctMembers"_node || is_a(triple.subject, "owl:AllDifferent"_node)) {
      return add_axiom(builder_, Kind::DifferentIndividuals, read_.all(members, &Expressions::individual));
    }
    if (is_a(triple.subject, "owl:AllDisjointClasses"_node)) {
      return add_axiom(builder_, Kind::DisjointClasses, read_.all(members, &Expressions::class_expression));
    }
    return is_a(triple.subject, "owl:AllDisjointProperties"_node) &&
           properties_.relate(*members, Kind::DisjointObjectProperties, Kind::DisjointDataProperties);
  }

  bool assertion(const Triple& triple) {
    const auto [subject, predicate, object] = triple;
    if (graph_.has(subject, trait::axiom)) return true;
    if (!graph_.has(predicate, trait::property)) return undeclared_assertion(triple);
    if (!graph_.has(predicate, trait::logical_property)) return true;
    // Only an individual makes it an assertion where it could also be an annotation.
    const bool may_annotate = graph_.has(predicate, trait::annotation_property) || graph_.has(subject, trait::ontology);
    if (may_annotate && !graph_.has(subject, trait::individual)) return true;
    const Term source = read_.individual(subject);
    const bool added =
        graph_.is_literal(object)
            ? add(Kind::DataPropertyAssertion, {read_.data_property(predicate), source, read_.literal(object)})
            : add(Kind::ObjectPropertyAssertion, {read_.object_property(predicate), source, read_.individual(object)});
    return added || may_annotate;
  }

  // No axiom mentions the property, so its triples cannot change what follows about anything else.
  bool undeclared_assertion(const Triple& triple) {
    const auto [subject, predicate, object] = triple;
    if (graph_.has(predicate, trait::reserved)) {
      // A misspelt owl:subClassOf or owl:mincardinality was meant as logic, and a misspelt rdfs:Comment was not.
      return graph_.is_literal(object) && !graph_.is_blank(subject);
    }
    if (graph_.has(subject, trait::individual) && graph_.has(object, trait::individual)) {
      return add(Kind::ObjectPropertyAssertion,
                 {read_.entity(Kind::ObjectProperty, predicate), read_.individual(subject), read_.individual(object)});
    }
    if (graph_.is_iri(subject) && (graph_.traits(subject) & ~trait::individual) == 0) undeclared_.add(triple);
    return true;
  }

  // An annotated axiom should also be there as a plain triple, but some writers leave that out, and others give the
  // owl:Axiom its own copy of the blank nodes. So each is read again, and kept if it is new.
  void add_reified_axioms(std::size_t first_axiom) {
    const std::size_t plain_end = ontology_.axioms.size();
    for (const Triple& reification : graph_.triples()) {
      const auto [node, predicate, property] = reification;
      if (predicate != "owl:annotatedProperty"_node || !is_a(node, "owl:Axiom"_node)) continue;
      const Triple triple{graph_.only_object(node, "owl:annotatedSource"_node), property,
                          graph_.only_object(node, "owl:annotatedTarget"_node)};
      if (triple.subject == none<Node> || triple.object == none<Node> || !graph_.is_iri(property)) continue;
      ontology_.attribute_to(graph_.file_of(reification));
      if (!graph_.is_literal(triple.subject) && !graph_.contains(triple)) map(triple);
    }
    if (ontology_.axioms.size() == plain_end) return;
    absl::flat_hash_set<std::pair<Kind, TermList>> seen;
    const auto is_repeated = [&](Term axiom) {
      const std::span<const Term> operands = ontology_.terms.operands(axiom);
      return !seen.emplace(ontology_.terms.kind(axiom), TermList(operands.begin(), operands.end())).second;
    };
    std::vector<Term>& axioms = ontology_.axioms;
    axioms.erase(std::remove_if(axioms.begin() + first_axiom, axioms.end(), is_repeated), axioms.end());
  }

  const Graph& graph_;
  owl::Ontology& ontology_;
  const Document no_document_;  // The graph's blank nodes already have labels that tell their documents apart.
  Builder builder_{no_document_, ontology_};
  Expressions read_{graph_, builder_};
  PropertyAxioms properties_{graph_, read_, builder_};
  Rules rules_{graph_, read_, builder_};
  Tally unmapped_;
  Tally undeclared_;
  Tally unobservable_;
  absl::flat_hash_map<std::string_view, Node> literal_names_;
};

}  // namespace

void map_to_axioms(const Graph& graph, owl::Ontology& ontology, Undeclared undeclared) {
  AxiomMapper(graph, ontology).run(undeclared);
}

}  // namespace sequoia::syntax::rdf
