// A class expression or an axiom that a person has typed about an ontology. Its terms go into the ontology's store.
// Each function throws InputError, or what the vocabulary throws.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "owl/ontology.hpp"
#include "syntax/manchester/vocabulary.hpp"

namespace sequoia::syntax {

// Messages call the text by its `origin`. The name of a class needs no quotes if it stands alone.
owl::Term read_class_expression(std::string_view text, const std::string& origin, const Vocabulary& vocabulary,
                                owl::Ontology& ontology);

// Takes "A SubClassOf B", "a r b" and the like, or a frame. There is at least one axiom, and a list gives several.
std::vector<owl::Term> read_axioms(std::string_view text, const std::string& origin, const Vocabulary& vocabulary,
                                   owl::Ontology& ontology);

}  // namespace sequoia::syntax
