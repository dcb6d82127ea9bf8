// The reduction to SRIQ that the paper applies to the ontologies of its evaluation (section 5).
#pragma once

#include <span>
#include <vector>

#include "owl/terms.hpp"

namespace sequoia::owl {

// Nominals and data ranges become fresh classes, data properties become object properties, and assertions, keys and
// rules are dropped. The named classes stay the same. The result is a different ontology, not an approximation, so
// nothing counts as an omission.
std::vector<Term> reduce_to_sriq(Terms& terms, std::span<const Term> axioms);

}  // namespace sequoia::owl
