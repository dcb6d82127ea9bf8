#include <gtest/gtest.h>

#include "helpers/sample.hpp"
#include "normalise/normalise.hpp"
#include "width/decomposition.hpp"

namespace sequoia::width {
namespace {

using saturation::Strategy;

Shape shape_of(const std::string& axioms, Strategy strategy, const Limits& limits = {}) {
  owl::Ontology ontology = tests::parse_axioms(axioms);
  owl::Omissions omissions;
  return decompose(normalise::normalise(ontology.terms, ontology.axioms, omissions), strategy, limits);
}

TEST(Width, IsZeroForHornAxiomsOnlyUnderTheEagerStrategy) {
  const std::string axioms = "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A ObjectAllValuesFrom(:r :C))";
  EXPECT_EQ(shape_of(axioms, Strategy::eager).length, 4U);
  EXPECT_EQ(shape_of(axioms, Strategy::eager).width, 0U);
  EXPECT_EQ(shape_of(axioms, Strategy::cautious).length, 3U);
  EXPECT_EQ(shape_of(axioms, Strategy::cautious).width, 1U);
}

TEST(Width, IsRefinedToThatOfOneChoiceIfTheChoicesAreApart) {
  const std::string axioms = "SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:A ObjectUnionOf(:D :E :F))";
  EXPECT_EQ(shape_of(axioms, Strategy::eager).width, 5U);
  EXPECT_EQ(shape_of(axioms, Strategy::eager).refined_width, 3U);
  EXPECT_TRUE(shape_of(axioms, Strategy::eager).is_whole);
  EXPECT_FALSE(shape_of(axioms, Strategy::eager, {.decomposition_steps = 10}).is_whole);
}

TEST(Width, CountsWhatASuccessorMaySendBack) {
  const std::string edge = "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B ObjectUnionOf(:C :D)) ";
  const std::string back =
      "SubClassOf(:C ObjectAllValuesFrom(ObjectInverseOf(:r) :E)) SubClassOf(:E :F) SubClassOf(:F :G) SubClassOf(:G "
      ":H)";
  EXPECT_EQ(shape_of(edge, Strategy::eager).width, 2U);
  EXPECT_EQ(shape_of(edge + back, Strategy::eager).width, 4U);
  EXPECT_EQ(shape_of(edge + back, Strategy::eager).refined_width, 2U);
}

TEST(Width, IsNotRefinedIfTheMatrixWouldExceedTheBudget) {
  std::string axioms;
  for (int i = 0; i < 500; ++i)
    axioms += "SubClassOf(:A ObjectUnionOf(:B" + std::to_string(i) + " :C" + std::to_string(i) + "))";
  EXPECT_EQ(shape_of(axioms, Strategy::eager).refined_width, 2U);
  EXPECT_EQ(shape_of(axioms, Strategy::eager, {.decomposition_steps = 200'000}).refined_width, 1000U);

  // A matrix is freed after its context, so each of these may use all that is left.
  for (int i = 0; i < 20; ++i) axioms += "SubClassOf(:D" + std::to_string(i) + " :A)";
  EXPECT_EQ(shape_of(axioms, Strategy::eager, {.decomposition_steps = 5'000'000}).refined_width, 2U);
}

}  // namespace
}  // namespace sequoia::width
