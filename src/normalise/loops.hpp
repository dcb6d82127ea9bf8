// Spells out what a loop implies, so that an engine can treat ∃R.Self as an ordinary concept.
#pragma once

#include <span>

#include "clauses/clause_set.hpp"

namespace sequoia::normalise {

// `seeds` are the roles on which a loop can arise directly. Names the loops of all roles that these can spread to.
void spell_out_loops(std::span<const clauses::Role> seeds, clauses::ClauseSet& out);

}  // namespace sequoia::normalise
