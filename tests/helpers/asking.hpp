// Asks about axioms in functional syntax, written without the lines around them. The prefix ":" is http://t/.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "owl/ontology.hpp"

namespace sequoia::tests {

// Adds them to the ontology, and returns them.
std::vector<owl::Term> parse_axioms(std::string_view text, owl::Ontology& ontology);

// "yes", "no", or "unknown: " and the kind of the first omission.
std::string follows(std::string_view premise, std::string_view conclusion);
inline std::string is_inconsistent(std::string_view axioms) {
  return follows(axioms, "SubClassOf(owl:Thing owl:Nothing)");
}

}  // namespace sequoia::tests
