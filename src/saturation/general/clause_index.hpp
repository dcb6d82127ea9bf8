// The DL-clauses of the ontology, filed under the body atoms by which Hyper finds them.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "clauses/clause_set.hpp"
#include "saturation/general/literal.hpp"
#include "support/lists.hpp"

namespace sequoia::saturation::general {

// trigger(x) → role(x,fi(x)), filler(fi(x)) and fi(x) ≉ fj(x), for as many function symbols as there are witnesses.
// Those with the same role and filler form a family and share their witnesses: ≥3 implies ≥2, and adds just f3.
struct AtLeast {
  Concept trigger;
  Role role;
  Concept filler;  // none<Concept> for any.
  std::uint64_t witnesses;
  std::uint32_t family;    // Where it starts in ClauseIndex::at_least, which lists it by ascending numbers.
  Role role_of_stand_ins;  // S_B, if some AtMost has the same role and filler, or else none<Role>.
};

// trigger(x) ∧ role(x,z1) ∧ … ∧ role(x,zn+1) → ⋁ zi ≈ zj, where n is the count. A filler B has made the role S_B.
struct AtMost {
  Concept trigger;
  Role role;
  std::uint64_t count;
};

// trigger(x) ∧ role(x,z) → head, where the head is an atom about z, or empty.
struct Propagation {
  Concept trigger;
  Role role;
  std::optional<Literal> head;
};

// An implication, under one atom of its body.
struct Join {
  Concept partner;  // Another atom of the body, or else the same.
  std::uint32_t implication;
};

struct RoleInfo {
  Concept loop = none<Concept>;  // Stands for R(x,x).
  bool is_trigger = false;       // R(x,y) is in Su.
  bool is_counted = false;       // By some AtMost.
  bool is_existential = false;   // Of some AtLeast.
  bool leads_to_values = false;
};

// A class A with a definition is two concepts. A⁺ says that an axiom *claims* A, and only A⁺ unfolds the definition.
// "Definitions" in docs/internals/calculus.md has an example, and the reason why no answer is lost.
struct ConceptInfo {
  Concept claim = none<Concept>;    // A⁺, for a defined class A.
  Concept claimed = none<Concept>;  // A, for A⁺.
  bool is_named = false;
  bool is_trigger = false;  // B(x) is in Su.
  bool is_filler = false;   // Of some AtLeast.
};

struct ClauseIndex {
  std::vector<ConceptInfo> concepts;  // Those of the clause set, and a few more.
  std::vector<RoleInfo> roles;

  Lists<Concept> bodies;
  Lists<Concept> heads;
  std::vector<AtLeast> at_least;

  // By the concept in the body.
  Lists<Concept> consequences;  // Of the implications with one atom on each side.
  Lists<Join> joins;            // The other implications, sorted by partner.
  Lists<std::uint32_t> groups_with;
  Lists<std::uint32_t> at_least_with;
  Lists<AtMost> at_most_with;
  Lists<Propagation> propagations_with;  // Sorted by role.
  Lists<Role> counted_loops_with;

  // By role.
  Lists<Role> super_roles;  // Proper ones that matter to some other clause, here or in a successor.
  Lists<Role> disjoint_roles;

  const ConceptInfo& operator[](Concept name) const { return concepts[index(name)]; }
  const RoleInfo& operator[](Role role) const { return roles[index(role)]; }
  Concept claim_of(Concept name) const { return (*this)[name].claim != none<Concept> ? (*this)[name].claim : name; }
  // Whether Eq has to rewrite a literal with f(x). What DL2 says about f(x) must pass to the term that it equals. Every
  // other atom with f(x) came from Hyper or Pred, which derive it again for that term.
  bool needs_rewriting(Literal literal) const {
    if (!literal.is_atom()) return literal.is_equation();
    return at_most_with.total() > 0 &&
           (literal.has_role() ? (*this)[literal.role()].is_existential : (*this)[literal.predicate()].is_filler);
  }
  bool is_in_su(Literal atom) const {
    return atom.has_role() ? (*this)[atom.role()].is_trigger : (*this)[atom.predicate()].is_trigger;
  }
};

ClauseIndex index_clauses(const clauses::ClauseSet& set);

// What index_clauses costs, in steps of the budget.
std::uint64_t cost_of_indexing(const clauses::ClauseSet& set);

}  // namespace sequoia::saturation::general
