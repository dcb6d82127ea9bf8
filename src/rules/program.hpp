// Takes the rules out of an ontology, and leaves axioms that name what their atoms say about one individual.
//
//   Parcel(x) ∧ kilos(x,k) ∧ k > 30 → Heavy(x)      becomes      Parcel(x,0) ∧ Kilos(x,k) ∧ test(k,30) → Heavy(x,0)
//
// Each relation lists a class for each of its values. For Kilos these are K42 ⊒ ∃kilos.{42}, K3 ⊒ ∃kilos.{3} and so on,
// so the rest of the reasoner decides who has which value, in whatever way that comes about.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "owl/omissions.hpp"
#include "owl/version.hpp"
#include "rules/literals.hpp"

namespace sequoia::rules {

struct Program {
  // A term is a class or an individual, or none<Term> for "is a named individual".
  using Relation = std::vector<std::pair<std::uint32_t, owl::Term>>;

  std::vector<owl::Term> axioms;
  // They show the lowering of data what the heads can do, and must be dropped after it.
  std::vector<owl::Term> stand_ins;

  // The symbol of a link is still the number of its property's term.
  std::vector<clauses::Rule> rules;
  std::vector<Relation> relations;
  std::shared_ptr<Literals> literals;
};

// A rule with a test that is not supported is left out. Its stronger version leaves out such tests.
Program extract_rules(owl::Terms& terms, std::span<const owl::Term> axioms, owl::Omissions& omissions,
                      const Limits& limits, owl::Version version);

}  // namespace sequoia::rules
