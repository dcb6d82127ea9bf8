// Whether the axioms can force a class expression to hold, or to fail.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "owl/terms.hpp"

namespace sequoia::datatypes {

class Polarity {
 public:
  Polarity(const owl::Terms& terms, std::span<const owl::Term> axioms);

  // As on the right of SubClassOf.
  bool is_positive(owl::Term expression) const { return (signs_[index(expression)] & positive) != 0; }
  // As on the left.
  bool is_negative(owl::Term expression) const { return (signs_[index(expression)] & negative) != 0; }
  // The compound class expressions of the axioms, each after its operands.
  const std::vector<owl::Term>& expressions() const { return expressions_; }

 private:
  static constexpr std::uint8_t positive = 1;
  static constexpr std::uint8_t negative = 2;
  static constexpr std::uint8_t both = positive | negative;

  static std::uint8_t sign_in_axiom(owl::Kind kind, std::size_t position);
  static std::uint8_t sign_in_expression(owl::Kind kind, std::uint8_t outer);

  std::vector<std::uint8_t> signs_;
  std::vector<owl::Term> expressions_;
};

// The numbers in a restriction, once negation is pushed inwards.
struct Demands {
  std::uint64_t at_least = 0;  // The most fillers that it can call for.
  bool at_most = false;        // Whether it can allow some fillers, but only so many.
  bool tests = false;          // Whether it matters that something is no filler.
};

// Of an existential, universal, value or cardinality restriction, for objects or data.
Demands demands_of(const owl::Terms& terms, const Polarity& polarity, owl::Term restriction);

constexpr bool is_data_restriction(owl::Kind kind) {
  return kind >= owl::Kind::DataSomeValuesFrom && kind <= owl::Kind::DataExactCardinality;
}

}  // namespace sequoia::datatypes
