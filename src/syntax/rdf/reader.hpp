// Reads RDF/XML, Turtle and N-Triples. A declaration in any document of an import closure types the triples of all, so
// they are collected first and mapped to axioms together.
#pragma once

#include <vector>

#include "owl/ontology.hpp"
#include "syntax/rdf/axioms.hpp"
#include "syntax/rdf/graph.hpp"
#include "syntax/rdf/graph_reader.hpp"

namespace sequoia::syntax::rdf {

// Both functions throw InputError.
class RdfReader {
 public:
  explicit RdfReader(owl::Ontology& ontology) : ontology_(ontology) {}

  // The text must last until finish() returns.
  DocumentHeader add(RdfDocument source);
  // Adds the axioms. The entities that the ontology has by now help to type the triples.
  void finish(Undeclared undeclared = Undeclared::warn);

 private:
  struct Part {
    RdfDocument source;
    std::vector<Landmark> landmarks;
  };

  bool restore_skipped_triples();
  [[noreturn]] void refuse(const MalformedGraph& fault) const;

  owl::Ontology& ontology_;
  std::vector<Part> parts_;
  Graph graph_;
};

}  // namespace sequoia::syntax::rdf
