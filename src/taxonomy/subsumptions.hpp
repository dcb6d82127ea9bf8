// What the reasoner hands to transitive reduction.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "owl/terms.hpp"

namespace sequoia::taxonomy {

// A relation on classes, which are named by their position in `classes`.
struct Subsumptions {
  static constexpr std::uint32_t top = 0;

  std::vector<owl::Term> classes;   // owl:Thing first; owl:Nothing is absent.
  std::vector<bool> unsatisfiable;  // If owl:Thing is, the ontology is inconsistent and the rest means nothing.

  // Row i lists some subsumers of class i, in any order, and paths through the rows reach all the others but owl:Thing.
  // The shorter the rows, the quicker the reduction. That of an unsatisfiable class is empty.
  std::vector<std::uint64_t> row_starts{0};
  std::vector<std::uint32_t> rows;

  std::span<const std::uint32_t> of(std::uint32_t position) const {
    return std::span(rows).subspan(row_starts[position], row_starts[position + 1] - row_starts[position]);
  }
};

}  // namespace sequoia::taxonomy
