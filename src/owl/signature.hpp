// The terms that axioms mention.
#pragma once

#include <span>
#include <vector>

#include "owl/terms.hpp"

namespace sequoia::owl {

// For each term of the store, whether it is one of the roots or occurs in one.
std::vector<bool> occurring_terms(const Terms& terms, std::span<const Term> roots);

// The terms of one kind that occur in the roots, in ascending order.
std::vector<Term> signature(const Terms& terms, std::span<const Term> roots, Kind kind);

}  // namespace sequoia::owl
