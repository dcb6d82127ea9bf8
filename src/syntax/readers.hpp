// Hands each document of an import closure to the reader of its syntax.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "owl/ontology.hpp"
#include "syntax/input/source.hpp"
#include "syntax/rdf/reader.hpp"

namespace sequoia::syntax {

// RDF and the Manchester syntax need the declarations of the whole closure, so their axioms wait for finish(). Both
// functions throw InputError.
class Readers {
 public:
  Readers(owl::Ontology& ontology, bool labels) : ontology_(ontology), labels_(labels) {}

  // `base` is the IRI by which the document was imported, or else its local base if it has one. The first is the main
  // one.
  DocumentHeader add(Source source, const std::string& base);
  void finish();

 private:
  owl::Ontology& ontology_;
  bool labels_;
  bool is_conclusion_ = ontology_.terms.size() > owl::Terms().size();  // Whether a premise was loaded before.
  std::optional<std::string> home_;
  std::optional<rdf::RdfReader> rdf_;
  std::vector<Source> waiting_;
};

// The ontology and version IRIs and the imports beside them, for as little work as the syntax allows. Throws
// InputError.
DocumentHeader read_header(Source source);

// Reads all of a document, without its imports, and keeps only the header. Throws InputError.
DocumentHeader read_alone(Source source);

}  // namespace sequoia::syntax
