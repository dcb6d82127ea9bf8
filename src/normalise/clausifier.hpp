// The structural transformation, by polarity (Simančík 2013, appendix B).
//
// An expression gets a name for each direction in which it is used. What Horn clauses can recognise goes into clause
// bodies, and everything else into heads, so the result is Horn wherever a renaming allows it.
#pragma once

#include <span>
#include <vector>

#include "clauses/clause_set.hpp"
#include "normalise/expressions.hpp"

namespace sequoia::normalise {

// source ⊑ ∀role.target, before chains are taken into account. An end is private if this is its only purpose, and it
// can then double as a state of the role's automaton.
struct PendingUniversal {
  Concept source;
  Role role;
  Concept target;
  bool private_source = false;
  bool private_target = false;
};

class Clausifier {
 public:
  Clausifier(Expressions& expressions, clauses::ClauseSet& out) : expressions_(expressions), out_(out) {}

  void add_inclusion(Expression sub, Expression super);
  void add_equivalence(Expression first, Expression second);
  void add_disjointness(std::span<const Expression> members);
  // A concept N with expression ⊑ N.
  Concept name_above(Expression expression);
  // Call this once, after the last axiom.
  void finish();

  const std::vector<PendingUniversal>& universals() const { return universals_; }
  // The roles of the loops that can be demanded, and of those that are tested for.
  const std::vector<Role>& demanded_loops() const { return demanded_loops_; }
  const std::vector<Role>& tested_loops() const { return tested_loops_; }

 private:
  struct Names {
    Concept below = none<Concept>;
    Concept above = none<Concept>;
  };

  void add_disjunction(Expression first, Expression second);
  void flatten(Expression disjunct, ExpressionList& disjuncts) const;
  bool is_literal(Expression expression) const;
  bool is_conjunction(Expression expression) const;

  // A concept N with N ⊑ expression.
  Concept name_below(Expression expression);
  void define_below(Concept name, Expression expression);
  void define_above(Concept name, Expression expression);
  Concept loop_name(Expression self);
  Concept any_value(Role role);
  Names& names(Expression expression);

  Expressions& expressions_;
  clauses::ClauseSet& out_;
  std::vector<Names> names_;
  std::vector<bool> is_defined_;  // By named class.
  std::vector<Expression> at_least_sources_;
  std::vector<PendingUniversal> universals_;
  std::vector<Role> demanded_loops_;
  std::vector<Role> tested_loops_;
  absl::flat_hash_map<Role, Concept> loop_names_;
  absl::flat_hash_map<Role, Concept> value_names_;
};

}  // namespace sequoia::normalise
