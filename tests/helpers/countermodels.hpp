// Checks conclusions against the finite models of the axioms.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "helpers/conclusions.hpp"
#include "owl/terms.hpp"

namespace sequoia::tests {

struct ModelCheck {
  std::optional<Claim> refuted;  // It was concluded, and has a countermodel: the conclusions are wrong.
  // It was not concluded, and no model of the largest size refutes it. It may still need a larger or an infinite one.
  std::optional<Claim> suspect;
  std::size_t confirmed = 0;  // Claims that were not concluded, and do have a countermodel.
};

// Tries to refute every claim with a few elements, and those that were not concluded with up to `largest`.
ModelCheck check_against_models(const owl::Terms& terms, std::span<const owl::Term> axioms,
                                const Conclusions& conclusions, std::size_t largest);

}  // namespace sequoia::tests
