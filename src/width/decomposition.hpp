// The decomposition of an ontology (Simančík 2013, chapter 9): the contexts that the calculus would make, with the
// literals that each is known to have and those that it may have. Reasoning is exponential only in the gap between
// them.
//
// A literal is a concept here, since each restriction has one for its trigger. ≥n counts as ∃. At-most restrictions,
// Self, keys and rules are left out, and a nominal is a plain concept, as the thesis leaves out all that is beyond SHI.
#pragma once

#include <cstdint>

#include "clauses/clause_set.hpp"
#include "saturation/strategy.hpp"
#include "support/limits.hpp"

namespace sequoia::width {

struct Shape {
  std::size_t length = 0;         // The number of contexts.
  std::size_t width = 0;          // The most literals that one has possible but not known.
  std::size_t refined_width = 0;  // An upper bound on the width after ε-refinement (chapter 10).
  bool is_whole = true;           // If not, the budget has ended: the first two are lower bounds, and the third is 0.
};

// For the cautious or the eager strategy.
Shape decompose(const clauses::ClauseSet& clauses, saturation::Strategy strategy, const Limits& limits);

}  // namespace sequoia::width
