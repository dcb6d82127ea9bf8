// Context terms and literals (definition 1), packed so that comparing two integers is the literal order (definition 3).
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <utility>

#include "clauses/symbols.hpp"
#include "support/id.hpp"

namespace sequoia::saturation::general {

// y, x, or f(x) for a function symbol f. Their values give f(x) ≻ x ≻ y.
enum class Term : std::uint32_t {};
inline constexpr Term y{0};
inline constexpr Term x{1};
inline constexpr std::uint32_t first_successor = 2;
inline constexpr std::uint32_t term_limit = 1U << 27;

constexpr bool is_successor(Term term) { return index(term) >= first_successor; }

// The precedence of concepts is their number, so named classes rank below the names of expressions.
using clauses::Concept;
using clauses::Role;

// A clause is one sorted array of these, body included. From the smallest up:
//
//   the body; the atoms of Pr; B(x); wanted B(x); for each f, f(x) ≈ t, f(x) ≉ t and atoms; wanted atoms with f(x)
//
// On the head, this is the LPO in which function symbols precede predicates, with Pr moved to the bottom. A wanted atom
// is a premise that Hyper or Pred has yet to resolve (rules/resolve.cpp), and reads as the negation of the atom.
class Literal {
 public:
  enum class Kind : std::uint8_t {
    body_concept,  // B(x)
    body_role,     // R(x,y)
    equality,
    inequality,
    role_atom,     // R(x,t). R(t,x) is written with the inverse, and R(x,x) with the concept for its loop.
    concept_atom,  // B(t)
    wanted_role,
    wanted_concept,
  };

  Literal() = default;

  static constexpr Literal atom(Concept predicate, Term term) { return {term, Kind::concept_atom, index(predicate)}; }
  static constexpr Literal atom(Role role, Term term) { return {term, Kind::role_atom, index(role)}; }
  static constexpr Literal equality(Term a, Term b) { return equation(Kind::equality, a, b); }
  static constexpr Literal inequality(Term a, Term b) { return equation(Kind::inequality, a, b); }

  constexpr Kind kind() const { return static_cast<Kind>((key_ >> kind_shift) & kind_mask); }
  // The argument of an atom, or the side of an equation that Eq may rewrite.
  constexpr Term term() const { return id_at<Term>((key_ >> term_shift) & (term_limit - 1)); }
  constexpr Term other_side() const { return id_at<Term>(symbol()); }
  constexpr Concept predicate() const { return id_at<Concept>(symbol()); }
  constexpr Role role() const { return id_at<Role>(symbol()); }

  constexpr bool is_body() const { return kind() <= Kind::body_role; }
  constexpr bool is_equation() const { return kind() == Kind::equality || kind() == Kind::inequality; }
  constexpr bool is_atom() const { return kind() == Kind::role_atom || kind() == Kind::concept_atom; }
  constexpr bool is_wanted() const { return kind() >= Kind::wanted_role; }
  constexpr bool has_role() const {
    return kind() == Kind::body_role || kind() == Kind::role_atom || kind() == Kind::wanted_role;
  }

  // The three ways in which an atom stands in a clause. Only B(x) and R(x,y) can be in a body.
  constexpr Literal in_body() const { return {y, has_role() ? Kind::body_role : Kind::body_concept, symbol()}; }
  constexpr Literal wanted() const { return {term(), has_role() ? Kind::wanted_role : Kind::wanted_concept, symbol()}; }
  constexpr Literal in_head() const {
    return has_role() ? atom(role(), term()) : atom(predicate(), is_body() ? x : term());
  }
  constexpr bool fits_body() const { return is_atom() && term() == (has_role() ? y : x); }

  // The same atom or equation, with its term replaced.
  constexpr Literal about(Term replacement) const {
    return is_equation() ? equation(kind(), replacement, other_side()) : Literal(replacement, kind(), symbol());
  }

  // Applies σ = {x ↦ f(x), y ↦ x} to an atom of Su or Pr, or to x ≈ y.
  constexpr Literal in_predecessor(Term f) const {
    if (is_equation()) return equality(f, x);
    return has_role() ? atom(inverse(role()), f) : atom(predicate(), term() == x ? f : x);
  }
  // Undoes σ on an atom with f(x).
  constexpr Literal in_successor() const { return has_role() ? atom(inverse(role()), y) : atom(predicate(), x); }

  constexpr std::uint64_t signature() const { return std::uint64_t{1} << ((key_ * 0x9E3779B97F4A7C15) >> 58); }
  constexpr bool operator==(const Literal&) const = default;
  constexpr std::strong_ordering operator<=>(const Literal& other) const { return key_ <=> other.key_; }

  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, Literal literal) {
    return Hash::combine(std::move(hash), literal.key_);
  }

 private:
  static constexpr int kind_shift = 32;
  static constexpr int term_shift = 36;
  static constexpr std::uint64_t kind_mask = 15;
  static constexpr std::uint64_t selected = std::uint64_t{1} << 63;

  constexpr Literal(Term term, Kind kind, std::uint32_t symbol)
      : key_((kind >= Kind::wanted_role && is_successor(term) ? selected : 0) |
             std::uint64_t{index(term)} << term_shift | static_cast<std::uint64_t>(kind) << kind_shift | symbol) {}

  // x ≈ y belongs to Pr, so it is filed under y.
  static constexpr Literal equation(Kind kind, Term a, Term b) {
    const Term larger = std::max(a, b);
    const Term smaller = std::min(a, b);
    return is_successor(larger) ? Literal(larger, kind, index(smaller)) : Literal(smaller, kind, index(larger));
  }

  constexpr std::uint32_t symbol() const { return static_cast<std::uint32_t>(key_); }

  std::uint64_t key_;
};

}  // namespace sequoia::saturation::general
