#include "syntax/rdf/graph_builder.hpp"

#include <algorithm>
#include <utility>

#include "syntax/iri.hpp"

namespace sequoia::syntax::rdf {
namespace {

// How far the version IRI may be from the type of its ontology, if only the header is read.
constexpr std::size_t longest_header = 1 << 13;

Traits traits_of_type(Node type) {
  switch (index(type)) {
    case index("owl:Class"_node):
    case index("rdfs:Class"_node):
    case index("owl:DeprecatedClass"_node):
    case index("owl:Restriction"_node):
      return trait::owl_class;
    case index("rdfs:Datatype"_node):
    case index("owl:DataRange"_node):
      return trait::datatype;
    case index("owl:ObjectProperty"_node):
      return trait::object_property;
    case index("owl:DatatypeProperty"_node):
      return trait::data_property;
    case index("owl:AnnotationProperty"_node):
    case index("owl:OntologyProperty"_node):
      return trait::annotation_property;
    case index("owl:NamedIndividual"_node):
      return trait::individual;
    case index("swrl:Variable"_node):
      return trait::variable;
    case index("owl:Ontology"_node):
      return trait::ontology;
    case index("owl:Annotation"_node):
      return trait::axiom | trait::annotation;
    case index("owl:Axiom"_node):
    case index("owl:AllDisjointClasses"_node):
    case index("owl:AllDisjointProperties"_node):
    case index("owl:AllDifferent"_node):
    case index("owl:NegativePropertyAssertion"_node):
    case index("swrl:Imp"_node):
      return trait::axiom;
    default:
      return is_syntax_type(type) ? 0 : trait::individual;
  }
}

}  // namespace

void GraphBuilder::move_to(std::size_t offset) {
  const auto next = id_at<Node>(graph_.size());
  if (found_.landmarks.empty() || found_.landmarks.back().node != next) found_.landmarks.push_back({next, offset});
  found_.landmarks.back().offset = offset;
  offset_ = std::max(offset_, offset);
}

Node GraphBuilder::iri(std::string_view reference, std::string_view base) {
  if (is_absolute_iri(reference)) return unresolved_iri(reference);
  std::string written = printable_iri(resolve_iri(base, reference));
  if (is_absolute_iri(written)) return graph_.iri(written);
  const Node node = unresolved_iri(relative_to(source_.home, resolve_iri(source_.base, written)));
  if (!written.starts_with('#')) references_.try_emplace(node, std::move(written));
  return node;
}

Node GraphBuilder::unresolved_iri(std::string_view text) {
  if (const Node known = graph_.find_iri(text); known != none<Node>) return known;
  return is_printable_iri(text) ? graph_.iri(text) : graph_.iri(printable_iri(text));
}

Node GraphBuilder::blank(std::string_view label) { return graph_.blank(label_.assign(label_prefix_).append(label)); }

Node GraphBuilder::unlabelled_blank(std::string_view number) {
  return graph_.blank(label_.assign("_").append(label_prefix_).append(number));
}

Node GraphBuilder::literal(std::string_view text, Node datatype, std::string_view language) {
  if (language.find('_') == std::string_view::npos) return graph_.literal({text, datatype, language});
  std::ranges::replace(label_.assign(language), '_', '-');
  return graph_.literal({text, datatype, label_});
}

bool GraphBuilder::skips(Node subject, Node predicate) {
  if (is_wanted_label(predicate) || links_ontologies(predicate)) return false;
  if (document().header_only) return predicate != "rdf:type"_node && predicate != "owl:versionIRI"_node;
  if (annotates(predicate) || (subject != none<Node> && is_about_axiom(subject, predicate))) return true;
  if (subject == none<Node> || !seems_annotation(subject, predicate)) return false;
  if (patience_ == 0) return skip(predicate);
  --patience_;
  found_.was_patient = true;
  return false;
}

bool GraphBuilder::annotates(Node predicate) {
  return graph_.has(predicate, trait::annotation_property) && skip(predicate);
}

bool GraphBuilder::skip(Node predicate) {
  if (is_syntax_predicate(predicate) || graph_.has(predicate, trait::logical_property | trait::kept)) return false;
  graph_.mark(predicate, trait::skipped);
  return true;
}

bool GraphBuilder::is_about_axiom(Node subject, Node predicate) const {
  if (!graph_.has(subject, trait::axiom)) return false;
  return !is_syntax_predicate(predicate) || (graph_.has(subject, trait::annotation) && graph_.is_blank(subject));
}

bool GraphBuilder::seems_annotation(Node subject, Node predicate) const {
  return !is_syntax_predicate(predicate) &&
         !graph_.has(predicate, trait::reserved | trait::logical_property | trait::kept) &&
         graph_.has(subject, trait::owl_class | trait::property) && !graph_.has(subject, trait::individual);
}

void GraphBuilder::note_type(Node subject, Node type) {
  graph_.mark(subject, traits_of_type(type));
  if (type != "owl:Ontology"_node) return;
  if (ontologies_.empty()) header_offset_ = offset_;
  ontologies_.push_back(subject);
}

bool GraphBuilder::is_idle(const Triple& triple) const {
  const auto [subject, predicate, type] = triple;
  return predicate == "rdf:type"_node &&
         (type == "owl:Restriction"_node || type == "owl:Class"_node || type == "rdf:List"_node) &&
         (subject == none<Node> || graph_.is_blank(subject));
}

void GraphBuilder::add(const Triple& triple) {
  const auto [subject, predicate, object] = triple;
  if (is_wanted_label(predicate)) add_label(triple);
  if (links_ontologies(predicate) || predicate == "owl:versionIRI"_node) header_triples_.push_back(triple);
  if (predicate == "owl:imports"_node) return add_import(object);
  if (predicate == "owl:versionIRI"_node || annotates(predicate) || is_about_axiom(subject, predicate)) return;
  if (seems_annotation(subject, predicate)) return set_aside_.push_back(triple);
  if (predicate == "rdf:type"_node) note_type(subject, object);
  if (predicate == "owl:annotatedProperty"_node && graph_.is_blank(subject) && annotates(object)) {
    graph_.mark(subject, trait::axiom | trait::annotation);
    graph_.retract_latest(subject);
  } else if (predicate != "rdf:type"_node || object != "owl:Ontology"_node) {
    graph_.add(triple);
  }
}

void GraphBuilder::add_label(const Triple& triple) {
  if (!graph_.is_iri(triple.subject) || !graph_.is_literal(triple.object)) return;
  const Graph::Literal value = graph_.literal_value(triple.object);
  found_.labels.push_back(
      {std::string(graph_.text(triple.subject)), std::string(value.text), std::string(value.language)});
}

// One that is relative stays so, since it names a file beside this one.
void GraphBuilder::add_import(Node target) {
  if (graph_.is_blank(target)) return;
  const auto written = references_.find(target);
  found_.header.imports.push_back(
      written != references_.end()
          ? written->second
          : printable_iri(graph_.is_iri(target) ? graph_.text(target) : graph_.literal_value(target).text));
}

void GraphBuilder::add_prefix(std::string_view name, std::string_view reference) {
  found_.header.prefixes.emplace_back(name, printable_iri(reference));
}

bool GraphBuilder::has_enough() const {
  return document().header_only && !ontologies_.empty() && offset_ > header_offset_ + longest_header;
}

Findings GraphBuilder::finish() {
  for (const Triple& triple : set_aside_) {
    if (!skip(triple.predicate)) graph_.add(triple);
  }
  choose_header();
  return std::move(found_);
}

// A document may also type its imports and earlier versions. Its own ontology is the first that is none of those.
void GraphBuilder::choose_header() {
  std::vector<Node> others;
  for (const Triple& triple : header_triples_) {
    if (links_ontologies(triple.predicate) && triple.object != triple.subject) others.push_back(triple.object);
  }
  std::sort(others.begin(), others.end());
  const auto own = std::find_if(ontologies_.begin(), ontologies_.end(), [&others](Node ontology) {
    return !std::binary_search(others.begin(), others.end(), ontology);
  });
  if (own == ontologies_.end() || !graph_.is_iri(*own)) return;
  found_.header.iri = graph_.text(*own);
  for (const Triple& triple : header_triples_) {
    if (triple.subject != *own || triple.predicate != "owl:versionIRI"_node) continue;
    if (graph_.is_iri(triple.object)) found_.header.version_iri = graph_.text(triple.object);
  }
}

}  // namespace sequoia::syntax::rdf
