// From an RDF document to the triples of a graph. Annotations are dropped as they pass, and never stored.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "owl/ontology.hpp"
#include "syntax/document.hpp"
#include "syntax/rdf/graph.hpp"

namespace sequoia::syntax::rdf {

struct RdfDocument {
  Document document;
  bool xml;          // Otherwise Turtle or N-Triples.
  std::string base;  // For relative IRIs, if the document names none itself. If empty, they stay relative.
};

// Where a piece of a document starts, and the first node that was new to the graph in it.
struct Landmark {
  Node node;
  std::size_t line;
};

struct ReadTriples {
  DocumentHeader header;
  std::vector<owl::Label> labels;
  std::vector<Landmark> landmarks;
};

// All three throw InputError.
ReadTriples read_triples(const RdfDocument& source, Graph& graph);

// Only finds the ontology and version IRIs, in a text that may be cut short after them.
DocumentHeader read_rdf_header(const RdfDocument& source);

// Triples have no lines, so this reads the document again, a statement at a time from the node's landmark on.
std::size_t line_of(const RdfDocument& source, std::string_view iri_or_label, std::size_t landmark_line);

}  // namespace sequoia::syntax::rdf
