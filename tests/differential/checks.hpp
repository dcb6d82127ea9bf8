// Every comparison that is made on one ontology.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "differential/journal.hpp"
#include "owl/terms.hpp"

namespace sequoia::tests {

struct CheckOptions {
  std::uint64_t budget = 300'000;  // For the plain calculus. A strategy that needs more is left out.
  std::size_t largest_model = 12;
  bool suspects = true;
  bool konclude = false;
};

// Stops at the first fault.
Finding check_ontology(owl::Terms& terms, std::span<const owl::Term> axioms, const CheckOptions& options,
                       Journal& journal);

}  // namespace sequoia::tests
