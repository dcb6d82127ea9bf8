// Finds the classes that need no reasoning: their told parents say all there is to say.
//
// Such a class triggers nothing but A ⊑ B for named B, and at most one of those parents leads to any other clause.
// Take an instance of that parent in any model, and add it to A and the classes above A. That breaks no clause, so A
// has no subsumers but those of its parents. It also keeps a deep hierarchy from costing the square of its depth.
#pragma once

#include <vector>

#include "clauses/clause_set.hpp"

namespace sequoia::reasoner {

struct ToldClasses {
  explicit ToldClasses(const clauses::ClauseSet& clauses);

  Lists<clauses::Concept> parents;       // Of each named concept.
  std::vector<clauses::Concept> solved;  // Each comes after those of its parents that are in this list.
  std::vector<clauses::Concept> others;  // The named concepts that do need reasoning.
};

}  // namespace sequoia::reasoner
