// The XML serialisation of OWL 2, with rules as the OWL API writes them.
#pragma once

#include "owl/ontology.hpp"
#include "syntax/document.hpp"

namespace sequoia::syntax {

DocumentHeader read_owlxml(const Document& document, owl::Ontology& ontology);

}  // namespace sequoia::syntax
