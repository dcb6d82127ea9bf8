// An RDF document, and what reading it gives besides its triples.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "owl/ontology.hpp"
#include "syntax/common/flaws.hpp"
#include "syntax/document.hpp"
#include "syntax/load.hpp"
#include "syntax/rdf/vocabulary.hpp"

namespace sequoia::syntax::rdf {

struct RdfDocument {
  Document document;
  Format format;
  std::string base = {};  // For relative IRIs, if the document names none itself. If empty, they stay relative.
  std::string home = {};  // The local base of the main document, to which those of all local files stay relative.
  // How many triples are parsed and set aside, before the guess that an undeclared property is an annotation drops any.
  // If the property is declared further on, as Protégé 3 does, they spare a second reading.
  std::size_t patience = 0;
};

// The nodes from this one on were first mentioned at this offset.
struct Landmark {
  Node node;
  std::size_t offset;
};

struct Findings {
  DocumentHeader header;
  std::vector<owl::Label> labels;
  std::vector<Landmark> landmarks;
  Flaws flaws;
  bool was_patient = false;
};

}  // namespace sequoia::syntax::rdf
