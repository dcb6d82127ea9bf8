// Small random ontologies in OWL 2 DL. Few names and many repeated expressions make the axioms interact.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "owl/ontology.hpp"

namespace sequoia::tests {

namespace feature {
inline constexpr unsigned inverses = 1U << 0;  // With universals.
inline constexpr unsigned disjunction = 1U << 1;
inline constexpr unsigned counting = 1U << 2;
inline constexpr unsigned transitivity = 1U << 3;
inline constexpr unsigned chains = 1U << 4;
inline constexpr unsigned self = 1U << 5;  // With reflexive, irreflexive, asymmetric and disjoint properties.
inline constexpr unsigned assertions = 1U << 6;
inline constexpr unsigned nominals = 1U << 7;  // With keys and the top property.
inline constexpr unsigned data = 1U << 8;

inline constexpr unsigned horn_sriq = inverses | counting | transitivity | chains | self;
inline constexpr unsigned sriq = horn_sriq | disjunction;
}  // namespace feature

struct Profile {
  std::string_view name;
  unsigned features;
  unsigned largest_number;
  unsigned most_axioms;
};

inline constexpr std::array<Profile, 11> profiles{{
    {"el", feature::transitivity | feature::chains, 1, 18},
    {"horn", feature::horn_sriq, 2, 16},
    {"alchi", feature::inverses | feature::disjunction, 1, 12},
    {"shiq", feature::inverses | feature::disjunction | feature::counting | feature::transitivity, 2, 10},
    {"sriq", feature::sriq, 2, 10},
    {"numbers", feature::inverses | feature::disjunction | feature::counting, 6, 6},
    {"horn-assertions", feature::horn_sriq | feature::assertions, 2, 14},
    {"assertions", feature::sriq | feature::assertions, 2, 12},
    {"horn-nominals", feature::horn_sriq | feature::assertions | feature::nominals, 2, 12},
    {"sroiq", feature::sriq | feature::assertions | feature::nominals, 2, 10},
    {"data", feature::inverses | feature::disjunction | feature::counting | feature::assertions | feature::data, 2, 9},
}};

// The same profile and seed give the same ontology.
owl::Ontology generate(const Profile& profile, std::uint64_t seed);

}  // namespace sequoia::tests
