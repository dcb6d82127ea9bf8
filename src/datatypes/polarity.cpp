#include "datatypes/polarity.hpp"

#include <algorithm>

#include "datatypes/count.hpp"

namespace sequoia::datatypes {

using owl::Kind;
using owl::Term;

Polarity::Polarity(const owl::Terms& terms, std::span<const Term> axioms) : signs_(terms.size()) {
  for (const Term axiom : axioms) {
    const std::span<const Term> operands = terms.operands(axiom);
    for (std::size_t position = 0; position < operands.size(); ++position) {
      signs_[index(operands[position])] |= sign_in_axiom(terms.kind(axiom), position);
    }
  }
  for (std::uint32_t position = terms.size(); position-- > 0;) {
    const Term term = id_at<Term>(position);
    const Kind kind = terms.kind(term);
    if (signs_[position] == 0 || kind == Kind::Class || !owl::is_class_expression(kind)) continue;
    expressions_.push_back(term);
    for (const Term operand : terms.operands(term))
      signs_[index(operand)] |= sign_in_expression(kind, signs_[position]);
  }
  std::ranges::reverse(expressions_);
}

std::uint8_t Polarity::sign_in_axiom(Kind kind, std::size_t position) {
  if (kind == Kind::EquivalentClasses || kind == Kind::DisjointUnion) return both;
  const bool on_left = kind == Kind::SubClassOf && position == 0;
  return on_left || kind == Kind::DisjointClasses || kind == Kind::HasKey ? negative : positive;
}

std::uint8_t Polarity::sign_in_expression(Kind kind, std::uint8_t outer) {
  if (kind == Kind::ObjectExactCardinality || outer == both) return both;
  return kind == Kind::ObjectComplementOf || kind == Kind::ObjectMaxCardinality ? outer ^ both : outer;
}

Demands demands_of(const owl::Terms& terms, const Polarity& polarity, Term restriction) {
  Demands demands;
  // That there are `count` fillers may be forced, denied, or both.
  const auto add = [&](Count count, bool forced, bool denied) {
    if (forced) demands.at_least = std::max(demands.at_least, count);
    demands.at_most = demands.at_most || (denied && count > 1);
    demands.tests = demands.tests || (denied && count > 0);
  };
  const bool positive = polarity.is_positive(restriction);
  const bool negative = polarity.is_negative(restriction);
  const Kind kind = terms.kind(restriction);
  const Term first = terms.operand(restriction, 0);
  if (kind == Kind::ObjectAllValuesFrom || kind == Kind::DataAllValuesFrom) {
    add(1, negative, negative);
  } else if (terms.kind(first) != Kind::Number) {
    add(1, positive, negative);
  } else {
    const bool is_minimum = kind == Kind::ObjectMinCardinality || kind == Kind::DataMinCardinality;
    const bool is_maximum = kind == Kind::ObjectMaxCardinality || kind == Kind::DataMaxCardinality;
    if (!is_maximum) add(terms.value(first), positive, negative);
    if (!is_minimum) add(plus(terms.value(first), 1), negative, positive);
  }
  return demands;
}

}  // namespace sequoia::datatypes
