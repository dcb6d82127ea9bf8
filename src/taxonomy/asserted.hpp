// What an ontology says outright about named classes.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "taxonomy/taxonomy.hpp"

namespace sequoia::taxonomy {

// If every logical axiom is a subsumption or an equivalence of named classes, as in a saved taxonomy, then all that
// follows is reachability, and this is the complete classification. Otherwise nothing.
std::optional<Subsumptions> plain_hierarchy(const owl::Terms& terms, std::span<const owl::Term> axioms);

// The nodes whose members are not all joined by EquivalentClasses axioms that name them.
std::vector<Position> unasserted_equivalences(const Taxonomy& taxonomy, const owl::Terms& terms,
                                              std::span<const owl::Term> axioms);

}  // namespace sequoia::taxonomy
