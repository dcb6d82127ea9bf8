// Compiles chains and transitivity away: a universal over a non-simple role gets a concept for each state of the role's
// automaton, and a universal over single edges for each transition.
#pragma once

#include <span>
#include <vector>

#include "normalise/clausifier.hpp"
#include "normalise/role_automata.hpp"

namespace sequoia::normalise {

// Along the paths that the automaton accepts, whatever the universal's own role is.
void add_universal(const PendingUniversal& universal, const Automaton& automaton, const Limits& limits,
                   clauses::ClauseSet& out);

// Returns the roles that were needed and have no exact automaton.
std::vector<Role> eliminate_chains(std::span<const PendingUniversal> universals, RoleAutomata& automata,
                                   clauses::ClauseSet& out);

}  // namespace sequoia::normalise
