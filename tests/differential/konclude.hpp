// A second opinion from Konclude, run as a program.
#pragma once

#include <optional>
#include <span>

#include "helpers/conclusions.hpp"
#include "owl/terms.hpp"

namespace sequoia::tests {

// The claims about classes. Nothing if Konclude is not installed, fails, or takes more than a few seconds.
std::optional<Conclusions> classify_with_konclude(owl::Terms& terms, std::span<const owl::Term> axioms);

}  // namespace sequoia::tests
