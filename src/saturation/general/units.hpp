// What the units of a context say about each atom and equation.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <optional>

#include "saturation/general/literal.hpp"

namespace sequoia::saturation::general {

// A clause is read as a disjunction, so a wanted atom and a body atom count as negated. Those two are kept apart: that
// A is false must not stop A → ⊥ from being derived, since only that goes to the predecessor.
class Units {
 public:
  std::optional<bool> value_of(Literal literal) const {
    const auto found = entries_.find(positive(literal));
    if (found == entries_.end()) return std::nullopt;
    if ((found->second & bit_of(literal)) != 0) return true;
    const bool is_refuted = bit_of(literal) == holds || (found->second & holds) != 0;
    return is_refuted ? std::optional(false) : std::nullopt;
  }
  void add(Literal literal) { entries_[positive(literal)] |= bit_of(literal); }

  // Of an atom that holds: whether the rules have had it as a premise.
  bool is_active(Literal atom) const {
    const auto found = entries_.find(atom);
    return found != entries_.end() && (found->second & active) != 0;
  }
  void activate(Literal atom) { entries_.at(atom) |= active; }

 private:
  enum Bit : std::uint8_t { holds = 1, negated = 2, negated_in_body = 4, active = 8 };

  static Literal positive(Literal literal) {
    return literal.is_equation() ? Literal::equality(literal.term(), literal.other_side()) : literal.in_head();
  }
  static Bit bit_of(Literal literal) {
    if (literal.is_body()) return negated_in_body;
    return literal.is_wanted() || literal.kind() == Literal::Kind::inequality ? negated : holds;
  }

  absl::flat_hash_map<Literal, std::uint8_t> entries_;
};

}  // namespace sequoia::saturation::general
