// The taxonomies that `classify` saves as TSV or JSON, which docs/formats.md specifies.
#pragma once

#include "owl/ontology.hpp"
#include "syntax/document.hpp"

namespace sequoia::syntax {

inline constexpr std::string_view saved_tsv_header = "subject\trelation\tobject";

DocumentHeader read_saved_tsv(const Document& document, owl::Ontology& ontology);
DocumentHeader read_saved_json(const Document& document, owl::Ontology& ontology);

}  // namespace sequoia::syntax
