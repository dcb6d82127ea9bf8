// The existential restrictions that classes are below.
#pragma once

#include "inferences/extension.hpp"
#include "taxonomy/relations.hpp"

namespace sequoia::inferences {

// For each node and property, the most specific fillers that no node above has. The taxonomy is that of the source.
std::vector<taxonomy::Relation> find_relations(const Source& source, const taxonomy::Taxonomy& classes,
                                               std::span<const owl::Term> properties);

}  // namespace sequoia::inferences
