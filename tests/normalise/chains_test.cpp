#include <gtest/gtest.h>

#include "helpers/normalised.hpp"

namespace sequoia::tests {
namespace {

// Whether a path of single-letter properties implies an edge of :r.
std::string implies_r(const std::string& chains, std::string_view path) {
  std::string restrictions;
  for (const char letter : path) restrictions += std::string("ObjectSomeValuesFrom(:") + letter + " ";
  return follows(chains + "SubClassOf(:A " + restrictions + ":B" + std::string(path.size(), ')') + ")",
                 "SubClassOf(:A ObjectSomeValuesFrom(:r :B))");
}

std::string chain(const std::string& steps, const std::string& result) {
  return "SubObjectPropertyOf(ObjectPropertyChain(" + steps + ") " + result + ")";
}

TEST(Chains, ExtendAPathOnEitherSide) {
  const std::string chains = chain(":s :r", ":r") + chain(":r :t", ":r");
  EXPECT_EQ(implies_r(chains, "ssrtt"), "yes");
  EXPECT_EQ(implies_r(chains, "srs"), "no");
  EXPECT_EQ(implies_r(chains, "rr"), "no");
}

TEST(Chains, NestThroughSubProperties) {
  const std::string chains = chain(":s :t", ":u") + "TransitiveObjectProperty(:t) SubObjectPropertyOf(:u :r)";
  EXPECT_EQ(implies_r(chains, "sttt"), "yes");
  EXPECT_EQ(implies_r(chains, "stst"), "no");
}

TEST(Chains, ATransitivePropertyCostsNoExtraConcept) {
  const std::string axioms = "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(ObjectSomeValuesFrom(:r :B) :C)";
  EXPECT_EQ(Normalised(axioms + "TransitiveObjectProperty(:r)").clauses.concept_count,
            Normalised(axioms).clauses.concept_count);
}

TEST(Chains, ARangeFollowsAChain) {
  const std::string axioms = chain(":s :t", ":r") + "ObjectPropertyRange(:r :B)";
  EXPECT_EQ(follows(axioms, "SubClassOf(owl:Thing ObjectAllValuesFrom(:s ObjectAllValuesFrom(:t :B)))"), "yes");
  EXPECT_EQ(follows(axioms, "ObjectPropertyRange(:t :B)"), "no");
}

TEST(Chains, IrregularOnesWithARegularLanguageAreExact) {
  const std::string chains = "TransitiveObjectProperty(:s) SubObjectPropertyOf(:r :s)" + chain(":s :r", ":r");
  EXPECT_EQ(implies_r(chains, "srsr"), "yes");
  EXPECT_EQ(implies_r(chains, "rs"), "no");
}

TEST(Chains, OthersAreUnfoldedSoundlyAndMarked) {
  const std::string chains = chain(":s :r :t", ":r");
  EXPECT_EQ(implies_r(chains, "ssrtt"), "yes");
  EXPECT_EQ(implies_r(chains, "ssrt"), "unknown: irregular property chains");
}

TEST(Chains, OneThatNoEdgeCanUseRaisesNoMark) { EXPECT_EQ(implies_r(chain(":s :r :t", ":r"), "sr"), "no"); }

TEST(Chains, CountingANonSimplePropertyIsWeakenedAndMarked) {
  const std::string axioms = R"(
    TransitiveObjectProperty(:r) FunctionalObjectProperty(:r)
    SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A ObjectSomeValuesFrom(:r :C))
    SubClassOf(:C ObjectSomeValuesFrom(:r :D)))";
  EXPECT_EQ(follows(axioms, "SubClassOf(:A ObjectSomeValuesFrom(:r ObjectIntersectionOf(:B :C)))"), "yes");
  EXPECT_EQ(follows(axioms, "SubClassOf(:A :B)"), "unknown: non-simple property where a simple one is required");
}

}  // namespace
}  // namespace sequoia::tests
