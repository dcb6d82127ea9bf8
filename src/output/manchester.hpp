#pragma once

#include <string>

#include "owl/render.hpp"

namespace sequoia::output {

// An expression or an axiom on one line, as in "A SubClassOf r some B". It is not escaped.
std::string in_manchester(const owl::Terms& terms, owl::Term term, const owl::EntityNamer& namer);

}  // namespace sequoia::output
