// What an ontology entails about its classes and individuals, in one form for every way of finding it out.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "owl/terms.hpp"
#include "reasoner/options.hpp"

namespace sequoia::tests {

// A class or an individual, and a class that holds for it. owl:Nothing says that the first cannot exist.
using Claim = std::pair<owl::Term, owl::Term>;

struct Conclusions {
  std::set<Claim> claims;
  bool is_complete = true;

  bool is_consistent() const { return !claims.contains({owl::thing, owl::nothing}); }
  bool include(Claim claim) const {
    return !is_consistent() || claims.contains({claim.first, owl::nothing}) || claims.contains(claim);
  }
};

// Every claim over the signature that is no tautology.
std::vector<Claim> possible_claims(const owl::Terms& terms, std::span<const owl::Term> axioms);

// ":A ⊑ :B" or ":a ∈ :B".
std::string describe(const owl::Terms& terms, Claim claim);

// Empty if they agree. Conclusions that are not complete may lack claims.
std::string first_difference(const owl::Terms& terms, const Conclusions& actual, const Conclusions& expected);

// From Reasoner::classify and Reasoner::types.
Conclusions reason(owl::Terms& terms, std::span<const owl::Term> axioms, const reasoner::Options& options = {});

// From the general saturator alone, if it stays within the budget. They are incomplete if there are individuals.
std::optional<Conclusions> saturate_plainly(owl::Terms& terms, std::span<const owl::Term> axioms,
                                            saturation::Strategy strategy, std::uint64_t budget);

}  // namespace sequoia::tests
