// The predicate symbols of DL-clauses.
#pragma once

#include <cstdint>

#include "support/id.hpp"

namespace sequoia::clauses {

// A named class, a nominal, or a name that the normaliser gave to an expression.
enum class Concept : std::uint32_t {};

// owl:Thing. It is an ordinary atom that holds for every object, and so it is the body of a clause that has no other.
// Data values lack it, which keeps axioms about owl:Thing away from them.
inline constexpr Concept top{0};
inline constexpr Concept bottom{1};
inline constexpr std::uint32_t first_named_concept = 2;

// An even role is a property, and the next one is its inverse.
enum class Role : std::uint32_t {};

constexpr Role inverse(Role role) { return id_at<Role>(index(role) ^ 1U); }
constexpr bool is_inverse(Role role) { return (index(role) & 1U) != 0; }

}  // namespace sequoia::clauses
