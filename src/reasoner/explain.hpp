// Why something follows: a set of the given axioms that entails it, and no longer does if any one is left out.
#pragma once

#include <span>
#include <vector>

#include "owl/omissions.hpp"
#include "owl/terms.hpp"
#include "reasoner/options.hpp"

namespace sequoia::reasoner {

struct Explanation {
  bool holds = false;
  std::vector<owl::Term> axioms;  // In their given order. Empty for a tautology.
  owl::Omissions omissions;       // If any, it may hold although `holds` is false, and the axioms may not be minimal.
};

// Both are named classes, owl:Thing or owl:Nothing. In an inconsistent ontology every subsumption holds.
Explanation explain_subsumption(const owl::Terms& terms, std::span<const owl::Term> axioms, owl::Term sub,
                                owl::Term super, const Options& options = {});

Explanation explain_inconsistency(const owl::Terms& terms, std::span<const owl::Term> axioms,
                                  const Options& options = {});

struct Unsatisfiable {
  owl::Term name;
  std::vector<owl::Term> axioms;
  // Another class that some of these axioms already make unsatisfiable, or none<Term> for a root cause.
  owl::Term because_of = none<owl::Term>;
};

struct UnsatisfiableClasses {
  bool consistent = true;              // If not, no class is listed: ask explain_inconsistency.
  std::vector<Unsatisfiable> classes;  // Root causes first, and each part in the order of the IRIs.
  owl::Omissions omissions;
};

UnsatisfiableClasses explain_unsatisfiable(const owl::Terms& terms, std::span<const owl::Term> axioms,
                                           const Options& options = {});

}  // namespace sequoia::reasoner
