#include "taxonomy/difference.hpp"

#include <gmock/gmock.h>

#include "helpers/hierarchy.hpp"
#include "relation.hpp"

namespace sequoia::taxonomy {
namespace {

// What the first has and the second lacks, in the words of Hierarchy.
std::string only_in(std::string_view side_words, std::string_view other_words) {
  const Hierarchy side(side_words);
  const Hierarchy other(other_words);
  const Surplus found = surplus(side.taxonomy, other.taxonomy);
  const auto name = [](std::string_view iri) { return std::string(iri.substr(iri.find_last_of(":#") + 1)); };
  std::string words = found.inconsistency ? "Thing<Nothing " : "";
  for (const std::string_view iri : found.classes) words += name(iri) + ' ';
  for (const std::string_view iri : found.unsatisfiable) words += name(iri) + "<Nothing ";
  for (const auto& group : found.equivalences) words += name(group[0]) + '=' + name(group[1]) + ' ';
  for (const auto& [sub, super] : found.subsumptions) words += name(sub) + '<' + name(super) + ' ';
  return words;
}

TEST(Difference, PuttingAClassBetweenTwoLosesNothing) {
  EXPECT_EQ(only_in("A<B", "A<X X<B"), "");
  EXPECT_EQ(only_in("A<X X<B", "A<B"), "X A<X X<B ");
}

TEST(Difference, ShowsWhatWentWithARemovedClass) { EXPECT_EQ(only_in("A<X X<B", "A B"), "X A<B A<X X<B "); }

TEST(Difference, ASplitEquivalenceLosesOneDirection) { EXPECT_EQ(only_in("A=B", "A<B"), "A=B B<A "); }

TEST(Difference, ANewFirstMemberOfANodeLosesNothing) { EXPECT_EQ(only_in("C<B B<D", "C<B B<D A=B"), ""); }

TEST(Difference, AnUnsatisfiableClassKeepsItsSubsumptions) {
  EXPECT_EQ(only_in("A<B", "A<Nothing B"), "");
  EXPECT_EQ(only_in("A<Nothing B", "A<B"), "A<Nothing ");
}

TEST(Difference, AnInconsistencyIsTheOnlyFinding) {
  EXPECT_EQ(only_in("Thing<Nothing", "A<B"), "Thing<Nothing ");
  EXPECT_EQ(only_in("A<B", "Thing<Nothing"), "");
  EXPECT_EQ(only_in("Thing<Nothing", "Thing<Nothing A"), "");
}

TEST(Difference, TheSurplusIsExactlyWhatTheOtherSideLacks) {
  for (unsigned seed = 0; seed < 500; ++seed) {
    const Position size = 3 + seed % 8;
    const RandomRelation side(seed, size);
    const RandomRelation other(seed + 1000, size);
    SCOPED_TRACE(side.words() + "against " + other.words());
    const Hierarchy side_hierarchy(side.words());
    const Hierarchy other_hierarchy(other.words());
    const Surplus found = surplus(side_hierarchy.taxonomy, other_hierarchy.taxonomy);
    const auto number = [](std::string_view iri) {
      return iri == thing_iri ? RandomRelation::thing : std::stoul(std::string(iri.substr(5)));
    };
    for (const auto& [sub, super] : found.subsumptions) {
      ASSERT_TRUE(side.below(number(sub), number(super)));
      ASSERT_FALSE(other.below(number(sub), number(super)));
    }
    bool has_more = false;
    for (Position pair = 0; pair < size * size; ++pair) {
      has_more |= side.below(pair / size, pair % size) && !other.below(pair / size, pair % size);
    }
    ASSERT_EQ(found.entails_more(), has_more);
    ASSERT_EQ(only_in(side.words(), other.words() + only_in(side.words(), other.words())), "");
  }
}

}  // namespace
}  // namespace sequoia::taxonomy
