// Decides which saturated contexts are closed.
//
// Unfolding the edges from a context gives an interpretation in which exactly the facts hold. It satisfies the Horn
// clauses by construction. If it satisfies the others too, it is a model, and refutes every subsumer that was not
// derived. If it has no nominal, it can stand beside any model of the assertions.
#pragma once

#include <span>

#include "saturation/horn/structure.hpp"
#include "saturation/horn/workbench.hpp"

namespace sequoia::saturation::horn {

// For the roots and all that they reach.
void give_verdicts(std::span<const ContextId> roots, const clauses::ClauseSet& clauses, const Index& triggers,
                   Structure& structure, Workbench& bench);

// Whether the edge has the role and the filler of an at-most restriction.
bool is_counted(const Edge& edge, const clauses::Restriction& bound, Structure& structure);

}  // namespace sequoia::saturation::horn
