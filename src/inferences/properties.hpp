// The hierarchies of the named properties.
#pragma once

#include <array>

#include "inferences/extension.hpp"
#include "taxonomy/subsumptions.hpp"

namespace sequoia::inferences {

// Of the object and of the data properties. The top property takes the place of owl:Thing, and is equivalent to none.
std::array<taxonomy::Subsumptions, 2> classify_properties(const Source& source);

}  // namespace sequoia::inferences
