#pragma once

#include "taxonomy/taxonomy.hpp"

namespace sequoia::taxonomy {

// The root, its equivalents and its satisfiable descendants, with the subsumptions among them. Under an unsatisfiable
// root, such as owl:Nothing, stand the unsatisfiable classes. The taxonomy must be consistent.
Subsumptions subtree(const Taxonomy& taxonomy, owl::Term root);

}  // namespace sequoia::taxonomy
