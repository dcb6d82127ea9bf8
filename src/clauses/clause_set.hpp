// A normalised ontology. Its DL-clauses are stored by shape (DL1 to DL6 in table 1 of the paper), which takes the same
// room whatever the numbers in the restrictions are. Chains and transitivity are compiled away.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "clauses/rule.hpp"
#include "clauses/symbols.hpp"
#include "owl/terms.hpp"
#include "support/lists.hpp"

namespace sequoia::clauses {

// trigger ⊑ ≥count role.filler (DL2) or trigger ⊑ ≤count role.filler (DL4). The count is at least 1. The filler is top
// if there is none, and never bottom.
struct Restriction {
  Concept trigger;
  Role role;
  Concept filler;
  std::uint64_t count;
};

// trigger ⊑ ∀role.filler, which also says ∃role⁻.trigger ⊑ filler (DL3). The filler may be bottom.
struct Universal {
  Concept trigger;
  Role role;
  Concept filler;
};

// One of the implications that say name ≡ C, where C is monotone. It has the name in its body or in its head.
struct Defining {
  std::uint32_t implication;
  Concept name;
};

// name ≡ ∃role.Self, for an even role.
struct Loop {
  Concept name;
  Role role;
};

struct RoleAssertion {
  Role role;
  Concept subject;
  Concept object;
};

struct Individual {
  Concept nominal;           // Holds for exactly this individual. A class assertion is an implication from it.
  bool in_class_axioms;      // Whether it stands in a class expression, so that anything may turn out to be it.
  bool is_observed = false;  // Whether its nominal does more than to imply single concepts.
};

// Two members that share a value in each column are the same.
struct Key {
  // The values are the named individuals along a simple role, or else concepts that each say "has this value".
  struct Column {
    Role role = none<Role>;
    std::vector<Concept> values = {};  // Sorted.

    std::vector<std::uint32_t> values_among(std::span<const Concept> facts) const;
  };

  Concept members;  // Only named individuals need to have it.
  std::vector<Column> columns;
};

struct ClauseSet {
  std::uint32_t concept_count = first_named_concept;
  std::vector<owl::Term> classes;     // Of the concepts from first_named_concept on. These are the ones to classify.
  std::vector<owl::Term> properties;  // Of the even roles; none<Term> for one that the normaliser made.

  Concept thing = top;  // What to ask about owl:Thing. Its subsumers subsume everything.

  // Implication i (DL1) says: all of bodies[i] → one of heads[i]. Both are sorted, and no body is empty. Neither holds
  // bottom, and top occurs only as a whole body.
  Lists<Concept> bodies;
  Lists<Concept> heads;
  std::vector<Defining> definitions;  // Sorted. They give at most one definition of each named class.
  Lists<Concept> disjoint_groups;     // At most one of each group holds.

  std::vector<Restriction> at_least;
  std::vector<Restriction> at_most;
  std::vector<Universal> universals;

  // For at_least[i], a concept that is only ever derived where the restriction is already met, or none<Concept>.
  std::vector<Concept> witnesses;

  // Every role that can be forced to have a loop has an entry. What follows from a loop for universals, super-roles
  // and disjoint roles is also spelled out as implications.
  std::vector<Loop> loops;

  // In a large hierarchy, a role lists only itself and those that some clause observes.
  Lists<Role> super_roles;                            // DL5 and DL6: sorted, transitive and reflexive.
  std::vector<std::pair<Role, Role>> disjoint_roles;  // With (R, S), also (R⁻, S⁻) holds, and is not listed.
  std::vector<bool> leads_to_values;                  // By role: whether it is a data property, whose targets lack top.

  std::vector<Individual> individuals;
  std::vector<RoleAssertion> role_assertions;
  std::vector<std::pair<owl::Term, Concept>> named_individuals;  // Those asserted to be the same share a nominal.
  std::vector<Key> keys;
  std::vector<Rule> rules;                             // The first atom of each body is about an individual.
  Lists<std::pair<std::uint32_t, Concept>> relations;  // Of rules: the concept for each value, sorted.
  std::shared_ptr<Calculator> calculator;
  Concept named = none<Concept>;  // Holds for the named individuals, if keys or rules need it.

  // none<Concept> if the class is not among `classes`.
  Concept concept_of(owl::Term name) const;
  owl::Term class_of(Concept name) const { return classes[index(name) - first_named_concept]; }
  // The classes of the named concepts, in the same order.
  std::vector<owl::Term> classes_among(std::span<const Concept> concepts) const;

  // What keys and rules look at, or conclude.
  std::vector<Concept> joined_concepts() const;
  std::vector<Role> joined_roles() const;
  // none<Concept> if the relation does not list the value.
  Concept concept_for(std::uint32_t relation, std::uint32_t value) const;

  std::uint32_t role_count() const { return super_roles.size(); }
  std::uint32_t named_end() const { return first_named_concept + static_cast<std::uint32_t>(classes.size()); }
  bool is_named(Concept name) const { return index(name) >= first_named_concept && index(name) < named_end(); }
  bool is_sub_role(Role sub, Role super) const { return std::ranges::binary_search(super_roles[index(sub)], super); }
  bool has_nominals() const { return std::ranges::any_of(individuals, &Individual::in_class_axioms); }
};

}  // namespace sequoia::clauses
