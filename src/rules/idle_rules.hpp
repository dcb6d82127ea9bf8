// Rules that can never fire, since nothing can match some atom of their bodies.
//
// If no individual can become a Parcel, then any model of the rest can be made one without parcels, and that satisfies
// Parcel(x) ∧ … → Heavy(x). What an individual can become is the signature of the module of the assertions.
#pragma once

#include <span>
#include <vector>

#include "owl/terms.hpp"

namespace sequoia::rules {

// The other axioms declare the entities of the rules.
void drop_idle_rules(const owl::Terms& terms, std::span<const owl::Term> others, std::vector<owl::Term>& rules);

}  // namespace sequoia::rules
