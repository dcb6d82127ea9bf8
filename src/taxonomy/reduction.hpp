// Transitive reduction: from subsumptions to groups of equivalent classes and their direct parents.
#pragma once

#include <vector>

#include "taxonomy/graph.hpp"
#include "taxonomy/subsumptions.hpp"

namespace sequoia::taxonomy {

struct Reduction {
  std::vector<Position> group_of;  // For each class of the input; `nowhere` if it is unsatisfiable.
  Graph parents;                   // For each group. A number that no class has is unused.
};

// The ontology must be consistent.
Reduction reduce(const Subsumptions& input);

}  // namespace sequoia::taxonomy
