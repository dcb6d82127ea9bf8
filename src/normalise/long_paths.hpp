// The stronger version of the restrictions that OWL 2 allows only on simple roles.
//
// The clauses apply ≤n, Self and disjointness to single edges. That is the weaker version: with a transitive hasPart,
// Lake ⊑ ≤1 hasPart.Layer misses a layer of a layer. The stronger one forbids the longer paths that could matter, so
// here no part of a part of a lake is a layer. In a model of that, the single edges are all there is to count.
#pragma once

#include <span>

#include "normalise/role_automata.hpp"

namespace sequoia::normalise {

// Returns false if there is no stronger version, because of irregular chains or too many individuals.
bool forbid_long_paths(std::span<const Role> tested_loops, RoleAutomata& automata, clauses::ClauseSet& out);

}  // namespace sequoia::normalise
