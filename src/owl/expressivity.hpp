// The name of the description logic that some axioms are written in.
#pragma once

#include <span>
#include <string>

#include "owl/terms.hpp"

namespace sequoia::owl {

// "EL", "ELH", "EL++", or a name from "ALC" to "SROIQ(D)". It goes by the constructs that occur, not by what they mean.
std::string expressivity(const Terms& terms, std::span<const Term> axioms);

}  // namespace sequoia::owl
