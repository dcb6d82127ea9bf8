#include "normalise/expressions.hpp"

#include <algorithm>

#include "support/sorted.hpp"

namespace sequoia::normalise {

std::size_t Expressions::ListHash::operator()(std::span<const Expression> list) const {
  return absl::Hash<absl::Span<const Expression>>()({list.data(), list.size()});
}

Expressions::Expressions() : atoms_{everything, nothing} { add({.negation_recognisable = true}); }

Expression Expressions::add(const Node& node) {
  nodes_.push_back(node);
  return id_at<Expression>((nodes_.size() - 1) * 2);
}

Expression Expressions::atom(Concept name) {
  if (index(name) >= atoms_.size()) atoms_.resize(index(name) + 1, none<Expression>);
  Expression& known = atoms_[index(name)];
  if (known == none<Expression>) known = add({.has_positive_atom = true, .name = name});
  return known;
}

Expression Expressions::all_of(std::span<const Expression> operands) {
  ExpressionList flat;
  for (const Expression operand : operands) {
    if (operand == nothing) return nothing;
    if (!is_negated(operand) && node(operand).shape == Shape::conjunction) {
      flat.insert(flat.end(), node(operand).conjuncts.begin(), node(operand).conjuncts.end());
    } else if (operand != everything) {
      flat.push_back(operand);
    }
  }
  sort_unique(flat);
  if (std::ranges::adjacent_find(flat, [](Expression a, Expression b) { return a == ~b; }) != flat.end())
    return nothing;
  if (flat.size() <= 1) return flat.empty() ? everything : flat[0];

  if (const auto known = conjunctions_.find(std::span<const Expression>(flat)); known != conjunctions_.end()) {
    return known->second;
  }
  const std::span<const Expression> conjuncts = lists_.copy(flat);
  const Expression result =
      add({.shape = Shape::conjunction,
           .recognisable = std::ranges::all_of(flat, [&](Expression e) { return is_recognisable(e); }),
           .negation_recognisable = std::ranges::all_of(flat, [&](Expression e) { return is_recognisable(~e); }),
           .has_positive_atom = std::ranges::any_of(flat, [&](Expression e) { return !is_monotone(~e); }),
           .has_negative_atom = std::ranges::any_of(flat, [&](Expression e) { return !is_monotone(e); }),
           .conjuncts = conjuncts});
  conjunctions_.emplace(conjuncts, result);
  return result;
}

Expression Expressions::any_of(std::span<const Expression> operands) {
  ExpressionList negated;
  for (const Expression operand : operands) negated.push_back(~operand);
  return ~all_of(negated);
}

Expression Expressions::at_least(std::uint64_t count, Role role, Expression filler) {
  if (count == 0) return everything;
  if (filler == nothing) return nothing;
  const auto [entry, is_new] = restrictions_.try_emplace({count, role, filler});
  if (is_new) {
    entry->second = add({.shape = Shape::at_least,
                         .recognisable = count == 1 && is_recognisable(filler),
                         .has_positive_atom = !is_monotone(~filler),
                         .has_negative_atom = !is_monotone(filler),
                         .role = role,
                         .filler = filler,
                         .count = count});
  }
  return entry->second;
}

Expression Expressions::self(Role role) {
  // A loop runs both ways. No at-least restriction has the count zero, so the key is free.
  const Role even = clauses::is_inverse(role) ? inverse(role) : role;
  const auto [entry, is_new] = restrictions_.try_emplace({0, even, everything});
  if (is_new) entry->second = add({.shape = Shape::self, .role = even});
  return entry->second;
}

Expression Expressions::envelope(Expression expression) {
  if (is_recognisable(expression)) return expression;
  if (const auto known = envelopes_.find(expression); known != envelopes_.end()) return known->second;
  const Node parts = node(expression);
  Expression result = everything;
  if (parts.shape == Shape::conjunction) {
    ExpressionList wider;
    for (const Expression part : parts.conjuncts) wider.push_back(envelope(is_negated(expression) ? ~part : part));
    result = is_negated(expression) ? any_of(wider) : all_of(wider);
  } else if (parts.shape == Shape::at_least && !is_negated(expression)) {
    result = at_least(1, parts.role, envelope(parts.filler));
  }
  envelopes_.emplace(expression, result);
  return result;
}

}  // namespace sequoia::normalise
