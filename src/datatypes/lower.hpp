// Rewrites data ranges, data axioms and the data in keys into axioms over classes and roles.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "owl/omissions.hpp"
#include "owl/terms.hpp"
#include "support/limits.hpp"

namespace sequoia::datatypes {

// Without its shortcuts, the lowering splits every range into cells and gives every asserted value a class of its own.
// The answers are the same.
enum class Shortcuts { on, off };

// For the axioms that were rewritten as a whole: the result, and what it was.
using Sources = std::map<owl::Term, owl::Term>;

// If not, lower() would change nothing.
bool needs_lowering(const owl::Terms& terms, std::span<const owl::Term> axioms);

// The result entails the same about named classes and individuals as the axioms do, but for what is added to the
// omissions, and has the same ones in its signature. In it a data property stands where an object property may. It
// leads to values, which are no instances of owl:Thing, and its fillers are single internal classes.
std::vector<owl::Term> lower(owl::Terms& terms, std::span<const owl::Term> axioms, owl::Omissions& omissions,
                             const Limits& limits = {}, Shortcuts shortcuts = Shortcuts::on,
                             Sources* sources = nullptr);

}  // namespace sequoia::datatypes
