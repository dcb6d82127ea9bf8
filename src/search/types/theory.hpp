// The clauses of the model search: those of the ontology, lemmas, and definitions of the concepts that it adds.
//
// Every addition either follows from the ontology or defines a fresh concept, so all lemmas hold in all models and are
// kept from one question to the next.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <functional>
#include <span>
#include <vector>

#include "clauses/clause_set.hpp"
#include "clauses/edge_labels.hpp"
#include "search/solvers/type_solver.hpp"
#include "search/types/type.hpp"

namespace sequoia::search {

using clauses::Label;
using clauses::Restriction;
using clauses::Universal;

class Theory {
 public:
  Theory(const clauses::ClauseSet& clauses, TypeSolver::Consequences consequences, const Limits& limits);

  const clauses::ClauseSet& clauses() const { return clauses_; }

  // Top has the domains, ranges and functional properties of all roles, so it is asked by label instead.
  std::span<const Universal> global_universals(Label label);
  // The original ones of all other concepts.
  std::span<const Universal> all_universals(Label label);
  // Those that could count an edge of the role, even after merging. Related roles give the same span.
  std::span<const Restriction> global_at_most(Role role) const { return global_at_most_[families_[index(role) / 2]]; }

  std::span<const Universal> universals(Concept name) const { return universals_[index(name)]; }
  std::span<const Restriction> at_least(Concept name) const { return at_least_[index(name)]; }
  std::span<const Restriction> at_most(Concept name) const { return at_most_[index(name)]; }
  // False for top.
  bool has_restrictions(Concept name) const { return (flags_[index(name)] & restricts) != 0; }
  bool is_nominal(Concept name) const { return (flags_[index(name)] & nominal) != 0; }
  bool is_derivable_nominal(Concept name) const { return (flags_[index(name)] & derivable) != 0; }
  std::span<const std::uint32_t> disjoint_groups(Concept name) const {
    return is_original(name) ? disjoint_groups_[index(name)] : std::span<const std::uint32_t>();
  }
  std::span<const Role> disjoint_with(Role role) const { return disjoint_with_[index(role)]; }
  // The filler of an at-least restriction that only implications look at, such as a name for A ⊓ ¬B.
  bool is_inert(Concept name) const { return (flags_[index(name)] & inert) != 0; }
  // Whether an element of the type has the filler, or could be given it without any other change.
  bool admits(const Type& type, Concept filler) const;
  SharedType make_type(std::span<const Concept> sorted) const;
  // Valid until the next call for the same type.
  const Outlook& outlook(const Type& type, Label label);
  // Grows whenever a concept gets another restriction.
  std::uint32_t version() const { return version_; }

  // A literal that implies that one of the concepts, which are sorted, is false.
  Literal not_all_of(std::span<const Concept> names);
  // Finds a type with the solver. If the request has such a literal, the type lacks as many of its concepts as it can.
  bool solve(std::span<const Literal> request);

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
  // Those of the type that are not original.
  std::span<const Concept> added_concepts(const Type& type) const {
    return {std::ranges::lower_bound(type.concepts, id_at<Concept>(clauses_.concept_count)), type.concepts.end()};
  }

  Concept loop(Role role);
  Concept find_loop(Role role) const { return loops_[index(role) / 2]; }

  // --- Individuals. nominal_axioms.cpp

  // Makes every type with the nominal have the literal just if the statement holds in the world.
  void bind(Concept individual, Literal literal, Literal statement);
  // The roles along which some restriction or key looks for the concept.
  std::span<const Role> roles_towards(Concept name) const { return roles_towards_[index(name)]; }
  // Whether anything but a universal can tell that an individual is at the end of an edge of the role.
  bool is_observed(Role role);
  // Holds for whatever has an edge of the role to the individual.
  Concept link(Role role, Concept individual);
  // One individual is at most one of the neighbours that the restriction asks for.
  void count_once(const Restriction& at_least, Concept individual);
  // The neighbours that the individual counts are individuals too.
  void name_neighbours(Concept individual, const Restriction& at_most);
  // The concept that says so, or none<Concept> before that call.
  Concept& naming(Concept individual, const Restriction& at_most);
  // An individual has a name already, so its request has this concept, which frees it from that. It stands for ⊥.
  Concept exempt() const { return exempt_; }
  // The roles of the label that are disjoint with some role.
  std::vector<Role> exclusive_roles(Label label);

  TypeSolver solver;
  std::function<void(std::span<const Concept>)> on_type;  // If set, it sees each type that is made.
  clauses::EdgeLabels labels;

 private:
  enum Flag : std::uint8_t { restricts = 1, nominal = 2, derivable = 4, about_parent = 8, inert = 16 };
  enum class Definition : std::uint8_t { parent_concept, guard, binding, link, counted_once, naming };
  using Key = std::tuple<Definition, std::uint32_t, std::uint32_t, std::uint32_t>;

  void load_implications();
  void load_restrictions();
  void group_global_restrictions();
  void find_inert_fillers();
  void assign_costs();
  bool name_another(std::span<const Concept> type);
  Concept fresh(std::uint8_t flags = 0);
  void load_individuals();
  void look_for(Concept name, Role role);
  void add_universal(const Universal& universal);
  // The slot for a definition, which holds none<Concept> if it is new.
  Concept& definition(const Key& key) { return definitions_.try_emplace(key, none<Concept>).first->second; }

  const clauses::ClauseSet& clauses_;
  std::vector<std::uint8_t> flags_;
  GrowingLists<Universal> universals_;
  GrowingLists<Restriction> at_least_;
  GrowingLists<Role> roles_towards_;
  GrowingLists<Restriction> at_most_;
  absl::flat_hash_map<Label, std::vector<Universal>> global_universals_;
  absl::flat_hash_map<Label, std::vector<Universal>> all_universals_;
  std::vector<std::uint32_t> families_;  // Of properties, by the hierarchy.
  Lists<Restriction> global_at_most_;
  Lists<Role> disjoint_with_;
  Lists<std::uint32_t> disjoint_groups_;
  Lists<std::uint32_t> implications_;  // Of the inert concepts.
  absl::flat_hash_map<Role, bool> observed_roles_;
  absl::flat_hash_map<std::vector<Concept>, Concept> denials_;
  absl::flat_hash_map<Literal, Literals> wishes_;
  std::uint32_t version_ = 0;

  std::vector<Concept> parent_roles_;
  std::vector<Concept> loops_;
  Concept apart_ = none<Concept>;
  Concept exempt_ = none<Concept>;
  bool gives_names_ = false;
  absl::flat_hash_map<Concept, Role> parent_role_meanings_;
  absl::flat_hash_map<Concept, Concept> parent_concept_meanings_;
  absl::flat_hash_map<Key, Concept> definitions_;
  absl::flat_hash_map<Concept, std::uint64_t> unnamed_;  // "One of so many more individuals."
  absl::flat_hash_set<Literals> lemmas_;
};

}  // namespace sequoia::search
