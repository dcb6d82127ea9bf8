// The normal form of an ontology, for people.
#pragma once

#include <span>
#include <string>

#include "owl/omissions.hpp"
#include "owl/terms.hpp"

namespace sequoia::reasoner {

// The DL-clauses, one a line. An entity goes by its local name, or by its IRI where that would be ambiguous. The names
// that normalisation made start with "_:".
std::string describe_clauses(owl::Terms& terms, std::span<const owl::Term> axioms, owl::Omissions& omissions);

}  // namespace sequoia::reasoner
