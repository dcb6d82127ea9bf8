// From the terms of an ontology to concepts and expressions.
#pragma once

#include <span>
#include <vector>

#include "clauses/clause_set.hpp"
#include "normalise/expressions.hpp"
#include "normalise/role_box.hpp"

namespace sequoia::normalise {

class Translator {
 public:
  // Numbers the classes and individuals that occur, and records them in the clause set.
  Translator(const owl::Terms& terms, std::span<const owl::Term> axioms, const std::vector<bool>& occurs,
             const RoleBox& roles, Expressions& expressions, clauses::ClauseSet& out);

  // An individual gives its nominal.
  Expression expression(owl::Term term);
  ExpressionList expressions(std::span<const owl::Term> terms);
  Concept nominal(owl::Term individual) { return expressions_.node(expression(individual)).name; }

 private:
  void number_classes(const std::vector<bool>& occurs);
  void number_individuals(std::span<const owl::Term> axioms, const std::vector<bool>& occurs);
  Expression translate(owl::Term term);
  Expression cardinality(owl::Term term);

  const owl::Terms& terms_;
  const RoleBox& roles_;
  Expressions& expressions_;
  clauses::ClauseSet& out_;
  std::vector<Expression> known_;
};

}  // namespace sequoia::normalise
