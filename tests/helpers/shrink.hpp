// Cuts an ontology down to what a failure needs.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "owl/terms.hpp"

namespace sequoia::tests {

using StillFails = std::function<bool(std::span<const owl::Term> axioms)>;

// Drops axioms and simplifies expressions until no single such step keeps the failure.
std::vector<owl::Term> shrink(owl::Terms& terms, std::vector<owl::Term> axioms, const StillFails& still_fails);

}  // namespace sequoia::tests
