// The first step of lowering, which leaves few kinds of data axiom.
#pragma once

#include <span>
#include <vector>

#include "datatypes/workspace.hpp"

namespace sequoia::datatypes {

// What stays is SubDataPropertyOf, DisjointDataProperties, DataPropertyAssertion and HasKey, none with a top property.
// The others become class axioms, or go.
std::vector<owl::Term> simplify(Workspace& work, std::span<const owl::Term> axioms, std::size_t named_individuals);

}  // namespace sequoia::datatypes
