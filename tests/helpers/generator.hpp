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
inline constexpr unsigned crowding = 1U << 9;      // Several number restrictions compete for the same neighbours.
inline constexpr unsigned merging = 1U << 10;      // Nested existentials along functional roles and their inverses.
inline constexpr unsigned paths = 1U << 11;        // Nested existentials, and many chains for them to match.
inline constexpr unsigned hierarchy = 1U << 12;    // More properties than the restrictions mention.
inline constexpr unsigned definitions = 1U << 13;  // Classes that are defined by each other, and counted.
// With data.
inline constexpr unsigned bounds = 1U << 14;  // Classes that are defined by overlapping intervals of numbers or dates.
inline constexpr unsigned unknowns = 1U << 15;  // Datatypes, facets and literals that the reasoner does not know.

inline constexpr unsigned alchi = inverses | disjunction;
inline constexpr unsigned horn_sriq = inverses | counting | transitivity | chains | self;
inline constexpr unsigned sriq = horn_sriq | disjunction;
inline constexpr unsigned sroiq = sriq | assertions | nominals;
}  // namespace feature

struct Profile {
  std::string_view name;
  unsigned features;
  unsigned largest_number;
  unsigned most_axioms;
  unsigned most_classes;
};

inline constexpr std::array<Profile, 23> profiles{{
    {"el", feature::transitivity | feature::chains, 1, 18, 7},
    {"horn", feature::horn_sriq, 2, 16, 7},
    {"horn-merges", feature::horn_sriq | feature::merging, 1, 7, 5},
    {"merges", feature::sriq | feature::merging, 2, 7, 5},
    {"nominal-merges", feature::horn_sriq | feature::assertions | feature::nominals | feature::merging, 1, 9, 5},
    {"el-paths", feature::transitivity | feature::chains | feature::self | feature::paths, 1, 8, 5},
    {"paths",
     feature::inverses | feature::transitivity | feature::chains | feature::self | feature::assertions | feature::paths,
     1, 9, 5},
    {"alchi", feature::alchi, 1, 12, 7},
    {"shiq", feature::alchi | feature::counting | feature::transitivity, 2, 10, 7},
    {"sriq", feature::sriq, 2, 10, 7},
    {"large", feature::sriq, 2, 40, 20},
    {"crowded", feature::sriq | feature::crowding, 2, 6, 5},
    {"numbers", feature::alchi | feature::counting | feature::crowding, 6, 5, 5},
    {"definitions", feature::alchi | feature::counting | feature::merging | feature::definitions, 2, 9, 5},
    {"horn-assertions", feature::horn_sriq | feature::assertions, 2, 14, 7},
    {"assertions", feature::sriq | feature::assertions, 2, 12, 7},
    {"horn-nominals", feature::horn_sriq | feature::assertions | feature::nominals, 2, 12, 7},
    {"sroiq", feature::sroiq, 2, 10, 7},
    {"crowded-nominals", feature::sroiq | feature::crowding, 2, 7, 5},
    {"hierarchy", feature::sroiq | feature::merging | feature::hierarchy, 2, 9, 4},
    {"bounds", feature::alchi | feature::assertions | feature::data | feature::bounds, 1, 12, 9},
    {"horn-data", feature::inverses | feature::assertions | feature::data, 1, 14, 5},
    {"data", feature::alchi | feature::counting | feature::assertions | feature::data, 2, 9, 5},
}};

// The same profile and seed give the same ontology.
owl::Ontology generate(const Profile& profile, std::uint64_t seed);

}  // namespace sequoia::tests
