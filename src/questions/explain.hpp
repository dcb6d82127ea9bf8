// Why something follows: a set of the given axioms that entails it, and no longer does if any one is left out.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "owl/module.hpp"
#include "owl/omissions.hpp"
#include "owl/terms.hpp"
#include "reasoner/options.hpp"

namespace sequoia::questions {

struct Explanation {
  bool holds = false;
  std::vector<owl::Term> axioms;  // In their given order. Empty for a tautology.
  owl::Omissions omissions;       // If any, it may hold although `holds` is false, or the axioms may not be minimal.
};

class Explainer {
 public:
  // The store must outlive it, and already have the classes and properties that claims will mention.
  Explainer(owl::Terms& terms, std::span<const owl::Term> axioms, const reasoner::Options& options = {});

  // For all axioms of the claim together. An inconsistent ontology entails every claim.
  Explanation explain(std::span<const owl::Term> claim);
  // Why the class is empty; for owl:Thing, why the ontology is inconsistent. Each answer speeds up later ones.
  Explanation explain_empty(owl::Term name);
  // The same from some of the axioms alone.
  Explanation explain_empty(owl::Term name, std::span<const owl::Term> among);

  const reasoner::Options& options() const { return options_; }

 private:
  std::vector<owl::Term> seeds_for(std::span<const owl::Term> claim) const;
  std::vector<owl::Term> with_known_reasons(std::vector<owl::Term> axioms) const;
  Explanation search_among(std::span<const owl::Term> axioms, std::span<const owl::Term> claim) const;

  owl::Terms& terms_;
  reasoner::Options options_;
  owl::ModuleExtractor modules_;
  std::vector<std::uint32_t> positions_;                 // By term: that of an axiom among the given ones.
  std::map<owl::Term, std::vector<owl::Term>> reasons_;  // Of the classes that were shown to be empty.
};

}  // namespace sequoia::questions
