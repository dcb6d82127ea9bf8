#include "syntax/rdf/graph_reader.hpp"

#include <algorithm>

#include "syntax/iri.hpp"
#include "syntax/rdf/pieces.hpp"
#include "syntax/rdf/redland_parser.hpp"
#include "syntax/rdf/verbatim.hpp"

namespace sequoia::syntax::rdf {
namespace {

// Small enough that its triples stay in the cache, and large enough that repeating the prologue costs little.
constexpr std::size_t piece_size = 1 << 13;
constexpr std::size_t bodies_per_prologue = 8;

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

// Feeds the pieces of a document to librdf, and its triples to a derived class.
class TripleReader : public PieceSink {
 public:
  explicit TripleReader(const RdfDocument& source) : source_(source), parser_(source.document, source.xml) {}

  void run() { (source_.xml ? split_rdfxml : split_turtle)(source_.document, *this); }

  bool is_enough(std::size_t prologue_size, std::size_t body_size, std::size_t /*line*/) const override {
    return body_size >= std::max(piece_size, bodies_per_prologue * prologue_size);
  }
  bool skips(std::string_view /*predicate*/) override { return false; }
  void add_prefix(std::string_view /*name*/, std::string_view /*iri*/) override {}

 protected:
  virtual void add(const RawTriple& triple) = 0;

  void parse(const std::string& piece, std::size_t first_line) {
    parser_.parse(piece, first_line, [this](const RawTriple& triple) {
      if (!source_.xml || !triple.predicate.starts_with(link_scheme)) return add(triple);
      add({triple.subject,
           triple.predicate.substr(link_scheme.size()),
           {RawTerm::Type::iri, triple.object.text, {}, {}}});
    });
  }
  const Document& document() const { return source_.document; }
  std::string full_iri(std::string_view raw) const { return resolve_iri(source_.base, restore_iri(raw)); }

 private:
  const RdfDocument& source_;
  RedlandParser parser_;
};

class GraphReader : public TripleReader {
 public:
  GraphReader(const RdfDocument& source, Graph& graph) : TripleReader(source), graph_(graph) {}

  ReadTriples read() {
    run();
    choose_header();
    return std::move(result_);
  }

  bool take(const std::string& piece, std::size_t first_line) override {
    if (document().header_only) return take_header(piece, first_line);
    result_.landmarks.push_back({id_at<Node>(graph_.size()), first_line});
    parse(piece, first_line);
    return true;
  }

  bool skips(std::string_view predicate) override {
    const Node node = graph_.find_iri(predicate);
    return node != none<Node> && !is_wanted_label(node) && !links_ontologies(node) && skips_annotation(node);
  }

  void add_prefix(std::string_view name, std::string_view iri) override {
    result_.header.prefixes.emplace_back(name, printable_iri(iri));
  }

 private:
  bool take_header(const std::string& piece, std::size_t first_line) {
    const bool has_version = piece.find("versionIRI") != std::string::npos;
    if (has_version || piece.find("Ontology") != std::string::npos) parse(piece, first_line);
    return ontologies_.empty();
  }

  void add(const RawTriple& raw) override {
    const Node predicate = iri(raw.predicate);
    if (is_wanted_label(predicate)) add_label(raw);
    if (predicate == "owl:imports"_node) add_import(raw.object);
    if (links_ontologies(predicate)) header_triples_.push_back({node(raw.subject), predicate, node(raw.object)});
    if (predicate == "owl:imports"_node || skips_annotation(predicate)) return;
    if (!is_same(subject_, raw.subject)) subject_ = node(raw.subject);
    const Node subject = subject_;
    if (skips_about(subject, predicate)) return;
    const Triple triple{subject, predicate, node(raw.object)};
    if (predicate == "rdf:type"_node) graph_.mark(subject, traits_of_type(triple.object));
    if (predicate == "rdf:type"_node && triple.object == "owl:Ontology"_node) {
      ontologies_.push_back(subject);
    } else if (predicate == "owl:versionIRI"_node) {
      header_triples_.push_back(triple);
    } else if (predicate == "owl:annotatedProperty"_node && graph_.is_blank(subject) &&
               skips_annotation(triple.object)) {
      graph_.mark(subject, trait::axiom | trait::annotation);
      graph_.retract_latest(subject);
    } else {
      graph_.add(triple);
    }
  }

  bool is_same(Node known, const RawTerm& term) const {
    return known != none<Node> && graph_.is_blank(known) == (term.type == RawTerm::Type::blank) &&
           graph_.text(known) == term.text;
  }

  bool is_wanted_label(Node predicate) const { return predicate == "rdfs:label"_node && document().labels; }

  void add_label(const RawTriple& raw) {
    if (raw.subject.type != RawTerm::Type::iri || raw.object.type != RawTerm::Type::literal) return;
    result_.labels.push_back(
        {full_iri(raw.subject.text), std::string(raw.object.text), std::string(raw.object.language)});
  }

  // One that is relative stays so, since it names a file beside this one.
  void add_import(const RawTerm& target) {
    if (target.type != RawTerm::Type::blank) result_.header.imports.push_back(restore_iri(target.text));
  }

  // What is skipped is a guess, since a declaration may come later or from an import. The mark lets it be undone.
  bool skip(Node predicate) {
    if (is_syntax_predicate(predicate) || graph_.has(predicate, trait::logical_property | trait::kept)) return false;
    graph_.mark(predicate, trait::skipped);
    return true;
  }

  bool skips_annotation(Node predicate) { return graph_.has(predicate, trait::annotation_property) && skip(predicate); }

  bool skips_about(Node subject, Node predicate) {
    if (graph_.has(subject, trait::annotation) && graph_.is_blank(subject)) return true;
    if (is_syntax_predicate(predicate)) return false;
    if (graph_.has(subject, trait::axiom)) return true;
    return graph_.has(subject, trait::owl_class | trait::property) && !graph_.has(subject, trait::individual) &&
           !graph_.has(predicate, trait::reserved) && skip(predicate);
  }

  Node iri(std::string_view text) {
    if (const Node known = graph_.find_iri(text); known != none<Node>) return known;
    return needs_restoring(text) ? graph_.iri(full_iri(text)) : graph_.iri(text);
  }

  Node node(const RawTerm& term) {
    if (term.type == RawTerm::Type::iri) return iri(term.text);
    if (term.type == RawTerm::Type::blank) return graph_.blank(term.text);
    return graph_.literal({term.text, term.datatype.empty() ? none<Node> : iri(term.datatype), term.language});
  }

  // A document may also type its imports and earlier versions. Its own ontology is the first that is none of those.
  void choose_header() {
    std::vector<Node> others;
    for (const Triple& triple : header_triples_) {
      if (links_ontologies(triple.predicate) && triple.object != triple.subject) others.push_back(triple.object);
    }
    std::sort(others.begin(), others.end());
    const auto own = std::find_if(ontologies_.begin(), ontologies_.end(), [&others](Node ontology) {
      return !std::binary_search(others.begin(), others.end(), ontology);
    });
    if (own == ontologies_.end() || !graph_.is_iri(*own)) return;
    result_.header.iri = graph_.text(*own);
    for (const Triple& triple : header_triples_) {
      if (triple.subject != *own || triple.predicate != "owl:versionIRI"_node) continue;
      if (graph_.is_iri(triple.object)) result_.header.version_iri = graph_.text(triple.object);
    }
  }

  Graph& graph_;
  ReadTriples result_;
  Node subject_ = none<Node>;  // Of the last triple, which the next one mostly shares.
  std::vector<Node> ontologies_;
  std::vector<Triple> header_triples_;
};

class LineFinder : public TripleReader {
 public:
  LineFinder(const RdfDocument& source, std::string_view wanted, std::size_t from_line)
      : TripleReader(source), wanted_(wanted), from_line_(from_line), line_(from_line) {}

  std::size_t find() {
    run();
    return line_;
  }

  bool is_enough(std::size_t prologue_size, std::size_t body_size, std::size_t line) const override {
    return line >= from_line_ || TripleReader::is_enough(prologue_size, body_size, line);
  }

  bool take(const std::string& piece, std::size_t first_line) override {
    parse(piece, first_line);
    if (found_) line_ = std::max(first_line, from_line_);
    return !found_;
  }

 private:
  void add(const RawTriple& triple) override {
    for (const RawTerm* term : {&triple.subject, &triple.object}) {
      found_ |= term->type == RawTerm::Type::iri ? full_iri(term->text) == wanted_ : term->text == wanted_;
    }
  }

  std::string_view wanted_;
  std::size_t from_line_;
  std::size_t line_;
  bool found_ = false;
};

}  // namespace

ReadTriples read_triples(const RdfDocument& source, Graph& graph) { return GraphReader(source, graph).read(); }

DocumentHeader read_rdf_header(const RdfDocument& source) {
  RdfDocument start = source;
  start.document.header_only = true;
  Graph graph;
  return read_triples(start, graph).header;
}

std::size_t line_of(const RdfDocument& source, std::string_view iri_or_label, std::size_t landmark_line) {
  return LineFinder(source, iri_or_label, landmark_line).find();
}

}  // namespace sequoia::syntax::rdf
