// Edges such as "every finger is part of some hand", between the nodes of a taxonomy.
#pragma once

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "taxonomy/taxonomy.hpp"

namespace sequoia::taxonomy {

// sub ⊑ ∃property.filler
struct Relation {
  Position sub;
  owl::Term property;
  Position filler;
};

// Together with the taxonomy, the relations entail all others with their properties.
struct Relations {
  const owl::Terms& terms;
  const Taxonomy& taxonomy;
  std::span<const Relation> all;
};

// The IRIs of those that do not follow on the other side, sorted. Both sides are consistent.
std::vector<std::array<std::string_view, 3>> surplus(const Relations& side, const Relations& other);

}  // namespace sequoia::taxonomy
