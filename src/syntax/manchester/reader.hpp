// The Manchester syntax, with the extensions that the OWL API writes: rules, and frames for expressions.
//
// Only declarations tell "p min 1" on an object property from the same on a data property, and they may come later in
// the document or from an import. So reading has two steps, with the imports between them.
#pragma once

#include "owl/ontology.hpp"
#include "syntax/document.hpp"

namespace sequoia::syntax {

// Appends a declaration for each frame.
DocumentHeader declare_manchester(const Document& document, owl::Ontology& ontology);

// Appends the other axioms.
void read_manchester(const Document& document, owl::Ontology& ontology);

}  // namespace sequoia::syntax
