// Computes a class hierarchy again, by routes that share only the normal form with the first.
#pragma once

#include <atomic>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "reasoner/options.hpp"
#include "taxonomy/taxonomy.hpp"

namespace sequoia::verify {

// The classes, owl:Thing included, by what confirmed them. Another thread may read this at any time.
struct Tally {
  std::atomic<std::size_t> by_both = 0;    // Saturation and the search each found all its superclasses.
  std::atomic<std::size_t> by_models = 0;  // Checked models refute all others, and its own follow from its module.

  std::size_t confirmed() const { return by_both + by_models; }
};

struct Disagreement {
  owl::Term sub;
  owl::Term super;    // owl::nothing if it is about satisfiability, or about a model as a whole.
  std::string cause;  // "the search does not derive it"
};

// Stops at the first disagreement.
std::optional<Disagreement> verify(owl::Terms& terms, std::span<const owl::Term> axioms,
                                   const taxonomy::Taxonomy& answer, const reasoner::Options& options, Tally& tally);

// A few of the axioms on which the routes still disagree, or else the module of the two classes.
std::vector<owl::Term> small_example(owl::Terms& terms, std::span<const owl::Term> axioms,
                                     const Disagreement& disagreement, const reasoner::Options& options);

}  // namespace sequoia::verify
