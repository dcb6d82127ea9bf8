#include <gtest/gtest.h>

#include "helpers/normalised.hpp"
#include "normalise/parts.hpp"
#include "normalise/prune.hpp"

namespace sequoia::tests {
namespace {

std::vector<std::uint32_t> disjunctions(const clauses::ClauseSet& clauses) {
  std::vector<std::uint32_t> found;
  for (std::uint32_t i = 0; i < clauses.heads.size(); ++i) {
    if (clauses.heads[i].size() > 1) found.push_back(i);
  }
  return found;
}

TEST(Clausifier, StaysHornWhereARenamingAllowsIt) {
  const Normalised input(R"(
    SubClassOf(ObjectUnionOf(:A ObjectSomeValuesFrom(:r ObjectUnionOf(:B :C))) :D)
    SubClassOf(:A ObjectUnionOf(ObjectComplementOf(:B) ObjectAllValuesFrom(:r ObjectComplementOf(:C)) :E))
    SubClassOf(ObjectComplementOf(:A) ObjectComplementOf(:F)))");
  EXPECT_TRUE(disjunctions(input.clauses).empty());
}

TEST(Clausifier, AbsorbsAChoiceIntoTheRoleThatTriggersIt) {
  const Normalised input("SubClassOf(ObjectMinCardinality(3 :r :B) :A)");
  const std::vector<std::uint32_t> choices = disjunctions(input.clauses);
  ASSERT_EQ(choices.size(), 1);
  EXPECT_NE(input.clauses.bodies[choices[0]][0], clauses::top);
}

TEST(Clausifier, NamesEqualExpressionsOnce) {
  const Normalised input(R"(
    InverseObjectProperties(:r :s)
    SubClassOf(:A ObjectSomeValuesFrom(ObjectInverseOf(:s) ObjectIntersectionOf(:B :C)))
    SubClassOf(:D ObjectMinCardinality(1 :r ObjectIntersectionOf(:C :B :C))))");
  EXPECT_EQ(input.clauses.at_least.size(), 1);
}

TEST(Clausifier, KeepsDisjointnessLinear) {
  const Normalised input("DisjointClasses(:A :B :C :D :E)");
  EXPECT_EQ(input.clauses.bodies.size(), 0);
  EXPECT_EQ(input.clauses.disjoint_groups.total(), 5);
}

TEST(Clausifier, AClassListedTwiceAsDisjointIsEmpty) {
  EXPECT_EQ(follows("DisjointClasses(:A :B :A)", "SubClassOf(:A owl:Nothing)"), "yes");
  EXPECT_EQ(follows("DisjointClasses(:A :B :A)", "SubClassOf(:B owl:Nothing)"), "no");
  EXPECT_EQ(follows("DisjointClasses(:A :B owl:Thing)", "SubClassOf(:B owl:Nothing)"), "yes");
}

TEST(Clausifier, ANominalThatIsOnlyTestedForStaysWithItsIndividual) {
  EXPECT_FALSE(Normalised("SubClassOf(ObjectHasValue(:r :a) :A)").clauses.has_nominals());
  EXPECT_TRUE(Normalised("SubClassOf(:A ObjectHasValue(:r :a))").clauses.has_nominals());
}

TEST(Clausifier, MarksAnOversizedCardinality) {
  EXPECT_EQ(follows("SubClassOf(:A ObjectMinCardinality(99999999999999999999 :r))", "SubClassOf(:A :B)"),
            "unknown: cardinality above 2^40");
}

TEST(Prune, DropsOnlyExistentialsThatNothingCanSee) {
  const std::string axioms = R"(
    SubClassOf(:A ObjectSomeValuesFrom(:seen :B)) SubClassOf(:A ObjectSomeValuesFrom(:unseen :B))
    SubClassOf(ObjectSomeValuesFrom(:seen :B) :C))";
  Normalised harmless(axioms);
  normalise::prune(harmless.clauses);
  EXPECT_EQ(harmless.clauses.at_least.size(), 1);

  Normalised with_bottom(axioms + "DisjointClasses(:B :C)");
  normalise::prune(with_bottom.clauses);
  EXPECT_EQ(with_bottom.clauses.at_least.size(), 2);
}

constexpr std::string_view two_parts = R"(
  SubClassOf(owl:Thing ObjectUnionOf(:A :B)) SubClassOf(:A :Any) SubClassOf(:B :Any)
  SubClassOf(owl:Thing ObjectUnionOf(:C :D)) SubClassOf(:C :G) SubClassOf(:D :G)
  SubClassOf(:E :F) SubClassOf(:F :E) SubClassOf(:E ObjectSomeValuesFrom(:r owl:Thing))
  SubClassOf(ObjectSomeValuesFrom(:r :G) :H))";

TEST(Parts, NoClauseFiresEverywhereAfterwards) {
  Normalised input(two_parts);
  normalise::separate_parts(input.clauses);
  for (std::uint32_t i = 0; i < input.clauses.bodies.size(); ++i) EXPECT_NE(input.clauses.bodies[i][0], clauses::top);
}

TEST(Parts, KeepTheAnswers) {
  EXPECT_EQ(follows(two_parts, "SubClassOf(:F :H)"), "yes");
  EXPECT_EQ(follows(two_parts, "SubClassOf(:F :Any)"), "yes");
  EXPECT_EQ(follows(two_parts, "SubClassOf(:F :A)"), "no");
  EXPECT_EQ(is_inconsistent(std::string(two_parts) + "SubClassOf(:G owl:Nothing)"), "yes");
}

}  // namespace
}  // namespace sequoia::tests
