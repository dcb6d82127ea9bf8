// The axioms behind the concepts that the search chooses or runs into, for a profile.
#pragma once

#include <vector>

#include "clauses/symbols.hpp"
#include "owl/terms.hpp"

namespace sequoia::normalise {

// The concept was made for the axiom, or is one of the alternatives of a choice in it.
struct Origin {
  clauses::Concept name;
  owl::Term axiom;
};
using Origins = std::vector<Origin>;

}  // namespace sequoia::normalise
