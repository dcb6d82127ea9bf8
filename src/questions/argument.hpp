// The axioms of an explanation in the order in which a person would follow them.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "owl/terms.hpp"

namespace sequoia::questions {

struct Step {
  owl::Term axiom;
  std::size_t depth;  // One more than that of the step which brought up its subject; zero if none did.
};

// It starts from the entities in `start`, which is a class or the claim.
std::vector<Step> arrange_argument(const owl::Terms& terms, std::span<const owl::Term> axioms, owl::Term start);

// From left to right, with repetitions.
std::vector<owl::Term> entities_in(const owl::Terms& terms, owl::Term term);

}  // namespace sequoia::questions
