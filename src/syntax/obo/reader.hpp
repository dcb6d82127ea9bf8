// The OBO flat file format, versions 1.2 and 1.4, translated to OWL as the OWL API does it.
#pragma once

#include "owl/ontology.hpp"
#include "syntax/document.hpp"

namespace sequoia::syntax {

DocumentHeader read_obo(const Document& document, owl::Ontology& ontology);

}  // namespace sequoia::syntax
