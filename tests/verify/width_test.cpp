#include <gtest/gtest.h>

#include "helpers/sample.hpp"
#include "width/decomposition.hpp"

namespace sequoia::width {
namespace {

using saturation::Strategy;

Shape shape_of(const std::string& axioms, Strategy strategy, const Limits& limits = {}) {
  owl::Ontology ontology = tests::parse_axioms(axioms);
  return Decomposer(ontology.terms, ontology.axioms, limits).decompose(strategy);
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

}  // namespace
}  // namespace sequoia::width
