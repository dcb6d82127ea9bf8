// Whether some axioms follow from others.
#pragma once

#include <span>

#include "owl/omissions.hpp"
#include "owl/terms.hpp"
#include "reasoner/options.hpp"

namespace sequoia::reasoner {

enum class Verdict { entailed, not_entailed, unknown };

struct Entailment {
  Verdict verdict = Verdict::entailed;
  owl::Term unproved = none<owl::Term>;  // An axiom of the conclusion that gave a verdict other than `entailed`.
  owl::Omissions omissions;              // Why the verdict is `unknown`; empty otherwise.
};

// For all logical axioms of the conclusion, whose anonymous individuals are existential variables. Both sides are terms
// of the one store. An inconsistent premise entails everything.
Entailment entails(owl::Terms& terms, std::span<const owl::Term> premise, std::span<const owl::Term> conclusion,
                   const Options& options = {});

}  // namespace sequoia::reasoner
