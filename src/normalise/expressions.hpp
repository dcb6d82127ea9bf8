// Class expressions reduced to four constructors and negation, simplified and shared.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <cstdint>
#include <span>
#include <vector>

#include "clauses/symbols.hpp"
#include "support/arena.hpp"

namespace sequoia::normalise {

using clauses::Concept;
using clauses::Role;

// A node, times two, plus one if it is negated. So ⊔ is a negated ⊓, and ∀ and ≤ are negated ≥.
enum class Expression : std::uint32_t {};
using ExpressionList = absl::InlinedVector<Expression, 8>;

constexpr Expression operator~(Expression expression) { return id_at<Expression>(index(expression) ^ 1U); }
constexpr bool is_negated(Expression expression) { return (index(expression) & 1U) != 0; }

inline constexpr Expression everything{0};
inline constexpr Expression nothing = ~everything;

class Expressions {
 public:
  enum class Shape : std::uint8_t { atom, conjunction, at_least, self };

  struct Node {
    Shape shape = Shape::atom;
    // Whether Horn clauses can find all instances of the node, and all of its negation.
    bool recognisable = true;
    bool negation_recognisable = false;
    // Whether some atom other than top stands in the node under an even, or an odd, number of negations.
    bool has_positive_atom = false;
    bool has_negative_atom = false;
    Concept name = clauses::top;
    Role role = none<Role>;
    Expression filler = everything;
    std::uint64_t count = 0;
    std::span<const Expression> conjuncts = {};
  };

  Expressions();

  Expression atom(Concept name);
  Expression all_of(std::span<const Expression> operands);
  Expression any_of(std::span<const Expression> operands);
  Expression at_least(std::uint64_t count, Role role, Expression filler);
  Expression self(Role role);

  // Ignores the negation.
  const Node& node(Expression expression) const { return nodes_[index(expression) / 2]; }
  std::size_t size() const { return nodes_.size() * 2; }

  bool is_recognisable(Expression expression) const {
    return is_negated(expression) ? node(expression).negation_recognisable : node(expression).recognisable;
  }
  // Whether it can only gain instances when atoms do.
  bool is_monotone(Expression expression) const {
    return !(is_negated(expression) ? node(expression).has_positive_atom : node(expression).has_negative_atom);
  }
  // A recognisable expression that subsumes this one.
  Expression envelope(Expression expression);

 private:
  struct ListHash {
    std::size_t operator()(std::span<const Expression> list) const;
  };
  struct ListEqual {
    bool operator()(std::span<const Expression> a, std::span<const Expression> b) const {
      return std::ranges::equal(a, b);
    }
  };

  Expression add(const Node& node);

  std::vector<Node> nodes_;
  Arena<Expression> lists_;
  std::vector<Expression> atoms_;
  absl::flat_hash_map<std::span<const Expression>, Expression, ListHash, ListEqual> conjunctions_;
  absl::flat_hash_map<std::tuple<std::uint64_t, Role, Expression>, Expression> restrictions_;
  absl::flat_hash_map<Expression, Expression> envelopes_;
};

}  // namespace sequoia::normalise
