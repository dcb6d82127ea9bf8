// The clauses of the model search: those of the ontology, lemmas, and definitions of the concepts that it adds.
//
// Every addition either follows from the ontology or defines a fresh concept, so all lemmas hold in all models and are
// kept from one question to the next.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <span>
#include <vector>

#include "clauses/clause_set.hpp"
#include "clauses/edge_labels.hpp"
#include "search/type_solver.hpp"

namespace sequoia::search {

using clauses::Label;
using clauses::Restriction;
using clauses::Universal;

struct Existential : Restriction {
  bool is_asserted = false;  // Then the filler has the opposite one.
};

class Theory {
 public:
  Theory(const clauses::ClauseSet& clauses, TypeSolver::Consequences consequences);

  // Top has the domains, ranges and functional properties of all roles, so it is asked by label instead.
  std::span<const Universal> global_universals(Label label);
  // Those that could count an edge of the role, even after merging. Related roles give the same span.
  std::span<const Restriction> global_at_most(Role role) const { return global_at_most_[families_[index(role) / 2]]; }

  std::span<const Universal> universals(Concept name) const { return universals_[index(name)]; }
  std::span<const Existential> at_least(Concept name) const { return at_least_[index(name)]; }
  std::span<const Restriction> at_most(Concept name) const { return at_most_[index(name)]; }
  // False for top.
  bool has_restrictions(Concept name) const { return (flags_[index(name)] & restricts) != 0; }
  bool is_nominal(Concept name) const { return (flags_[index(name)] & nominal) != 0; }
  // Grows whenever a concept gets another restriction.
  std::uint32_t version() const { return version_; }

  // A literal that implies that one of the concepts is false.
  Literal not_all_of(std::span<const Concept> names);

  void add_lemma(Literals clause);
  std::size_t lemma_count() const { return lemmas_.size(); }

  // --- An element and its predecessor y, like the literals S(x,y) and B(y) of the calculus. theory.cpp

  Concept parent_role(Role role);
  Concept parent_concept(Concept name);
  // none<Concept> where the above were never asked for, so no type has it.
  Concept find_parent_role(Role role) const { return parent_roles_[index(role)]; }
  Concept find_parent_concept(Concept name) const;
  // The reverse look-ups, which give none for any other concept.
  Role role_of_parent_role(Concept name) const;
  Concept concept_of_parent_concept(Concept name) const;
  // x ≉ y
  Concept apart() const { return apart_; }
  // Stands for: if the predecessor is a neighbour by the role, then the literal holds.
  Concept if_parent_role(Role role, Literal literal);
  bool is_about_parent(Concept name) const { return (flags_[index(name)] & about_parent) != 0; }
  bool is_original(Concept name) const { return index(name) < clauses_.concept_count; }

  bool has_loops() const { return !clauses_.loops.empty(); }
  Concept loop(Role role);
  Concept find_loop(Role role) const { return loops_[index(role) / 2]; }

  // --- Individuals. nominal_axioms.cpp

  // The rigid literal that says that the individual has this one. If it is new, it starts out true.
  Literal fact_about(Concept individual, Literal literal);
  // Holds for whatever has an edge of the role to the individual.
  Concept link(Role role, Concept individual);
  // Makes `target` demand an edge of the role to the individual if it has one. Returns the concept that demands it.
  Concept echo(Concept target, Role role, Concept individual);
  // An edge from the individual to itself is a loop.
  void close_loop(Role role, Concept individual);
  // One individual is at most one of the neighbours that the restriction asks for.
  void count_once(const Restriction& at_least, Concept individual);
  // The neighbours that the individual counts are individuals too.
  void name_neighbours(Concept individual, const Restriction& at_most);
  // The concept that says so, or none<Concept> before that call.
  Concept& naming(Concept individual, const Restriction& at_most);
  // Those individuals are made one at a time. Returns whether the type needed another, and must be solved again.
  bool name_another(std::span<const Concept> type);
  // The roles of the label that are disjoint with some role.
  std::vector<Role> exclusive_roles(Label label);

  TypeSolver solver;
  clauses::EdgeLabels labels;

 private:
  enum Flag : std::uint8_t { restricts = 1, nominal = 2, about_parent = 4 };
  enum class Definition : std::uint8_t { parent_concept, guard, fact, link, echo, closed_loop, counted_once, naming };
  using Key = std::tuple<Definition, std::uint32_t, std::uint32_t, std::uint32_t>;

  void load_implications();
  void load_restrictions();
  void group_global_restrictions();
  void assign_costs();
  Concept fresh(std::uint8_t flags = 0);
  void add_universal(const Universal& universal);
  // The slot for a definition, which holds none<Concept> if it is new.
  Concept& definition(const Key& key) { return definitions_.try_emplace(key, none<Concept>).first->second; }

  const clauses::ClauseSet& clauses_;
  std::vector<std::uint8_t> flags_;
  GrowingLists<Universal> universals_;
  GrowingLists<Existential> at_least_;
  GrowingLists<Restriction> at_most_;
  absl::flat_hash_map<Label, std::vector<Universal>> global_universals_;
  std::vector<std::uint32_t> families_;  // Of properties, by the hierarchy.
  Lists<Restriction> global_at_most_;
  Lists<Role> disjoint_with_;
  std::uint32_t version_ = 0;

  std::vector<Concept> parent_roles_;
  std::vector<Concept> loops_;
  Concept apart_ = none<Concept>;
  absl::flat_hash_map<Concept, Role> parent_role_meanings_;
  absl::flat_hash_map<Concept, Concept> parent_concept_meanings_;
  absl::flat_hash_map<Key, Concept> definitions_;
  absl::flat_hash_map<Concept, std::uint64_t> unnamed_;  // "One of so many more individuals."
  absl::flat_hash_set<Literals> lemmas_;
};

}  // namespace sequoia::search
