// The precedence of unary predicates. Any is complete; a good one keeps the saturation small.
#pragma once

#include <vector>

#include "clauses/clause_set.hpp"
#include "saturation/general/literal.hpp"

namespace sequoia::saturation::general {

// The predicate for each concept: a permutation.
std::vector<Predicate> choose_precedence(const clauses::ClauseSet& set);

}  // namespace sequoia::saturation::general
