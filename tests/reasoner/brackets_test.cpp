// A mark goes only if a stronger version of what was left out gives the same answer.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include "helpers/asking.hpp"
#include "helpers/countermodels.hpp"
#include "helpers/effort.hpp"
#include "helpers/generator.hpp"
#include "helpers/realising.hpp"
#include "helpers/sample.hpp"
#include "owl/signature.hpp"

namespace sequoia::tests {
namespace {

bool is_exact(const std::string& axioms, const Limits& limits = {}) {
  owl::Ontology ontology = parse_axioms("TransitiveObjectProperty(:r)" + axioms);
  return reason(ontology.terms, ontology.axioms, {.limits = limits}).is_complete;
}

TEST(Brackets, ABoundOnATransitivePropertyIsExactWithoutALongerPathToItsFiller) {
  const std::string lake = "SubClassOf(:Lake ObjectExactCardinality(1 :r :Layer))";
  EXPECT_TRUE(is_exact(lake + "SubClassOf(:Layer ObjectSomeValuesFrom(:r :Water))"));
  EXPECT_FALSE(is_exact(lake + "SubClassOf(:Layer ObjectSomeValuesFrom(:r :Layer))"));
}

TEST(Brackets, AnAsymmetricTransitivePropertyIsExactWithoutACycle) {
  const std::string path =
      "SubClassOf(:A ObjectSomeValuesFrom(:r :A)) ObjectPropertyAssertion(:r :a :b) "
      "ObjectPropertyAssertion(:r :b :c)";
  for (const std::string restriction : {"AsymmetricObjectProperty(:r)", "IrreflexiveObjectProperty(:r)"}) {
    EXPECT_TRUE(is_exact(restriction + path));
    EXPECT_FALSE(is_exact(restriction + path, {.bracketed_individuals = 2}));
    EXPECT_FALSE(is_exact(restriction + path + "ObjectPropertyAssertion(:r :c :a)"));
    EXPECT_FALSE(is_exact(restriction + path +
                          "SubClassOf(:B ObjectIntersectionOf(ObjectHasValue(:r :a) "
                          "ObjectHasValue(ObjectInverseOf(:r) :c)))"));
  }
}

// There are only three elements, so the endless path must return, though never to the one that has a name.
TEST(Brackets, ANominalThatCountsCanForceACycle) {
  EXPECT_FALSE(is_exact(R"(IrreflexiveObjectProperty(:r) ClassAssertion(ObjectMaxCardinality(3 ObjectInverseOf(:s)) :a)
    SubClassOf(:A ObjectIntersectionOf(ObjectSomeValuesFrom(:r :A) ObjectHasValue(:s :a))))"));
}

TEST(Brackets, AnInverseFunctionalDataPropertyIsExactUnlessTwoCanShareAValue) {
  const auto with = [](const std::string& axioms) {
    return goals_with(
        "InverseFunctionalDataProperty(:p) ClassAssertion(:Goal :a) DataPropertyAssertion(:p :a \"1\")" + axioms, {});
  };
  EXPECT_EQ(with("DataPropertyAssertion(:p :b \"2\") DataPropertyAssertion(:p _:c \"3\")"), "a");
  EXPECT_EQ(with("DataPropertyAssertion(:p :b \"1\")"), "marked");
  EXPECT_EQ(with("DataPropertyAssertion(:p _:c \"1\") ClassAssertion(:Other _:c)"), "marked");
  EXPECT_EQ(with("ClassAssertion(ObjectSomeValuesFrom(:r DataHasValue(:p \"1\")) :b)"), "marked");
  EXPECT_EQ(follows(R"(InverseFunctionalDataProperty(:p) DataPropertyAssertion(:p :a "1"))",
                    R"(DataPropertyAssertion(:p :a "2"))"),
            "no");
  EXPECT_EQ(follows("InverseFunctionalDataProperty(:p)", "HasKey(owl:Thing () (:p))"),
            "unknown: inverse-functional data property");
}

TEST(Brackets, AnUnsupportedRuleIsExactIfItsHeadHoldsWhereverTheRestOfItsBodyDoes) {
  const auto with = [](const char* head, const std::string& axioms) {
    return goals_with(fmt::format("DLSafeRule(Body(ClassAtom(:A Variable(:x)) ClassAtom(:B Variable(:x)) "
                                  "BuiltInAtom(:guess Variable(:v))) Head({})) ClassAssertion(:Goal :a) "
                                  "ClassAssertion(:A :a) ClassAssertion(:A :b) {}",
                                  head, axioms),
                      {});
  };
  const char* const goal = "ClassAtom(:Goal Variable(:x))";
  EXPECT_EQ(with(goal, ""), "a");
  EXPECT_EQ(with(goal, "ClassAssertion(:B :a)"), "a");
  EXPECT_EQ(with(goal, "ClassAssertion(:B :b)"), "marked");
  const char* const value = "DataPropertyAtom(:p Variable(:x) Variable(:v))";
  EXPECT_EQ(with(value, "ClassAssertion(:B :c)"), "a");
  EXPECT_EQ(with(value, "ClassAssertion(:B :a)"), "marked");
}

// The model finder takes transitivity at its word. These profiles count, but force no infinite model.
TEST(Brackets, EachClaimThatAnUnmarkedAnswerLacksHasACountermodel) {
  constexpr unsigned counts = feature::disjunction | feature::counting | feature::crowding | feature::assertions;
  std::uint64_t marked = 0;
  std::uint64_t unmarked = 0;
  for (std::uint64_t seed = 0; seed < seeds_of(200) && !HasFailure(); ++seed) {
    owl::Ontology ontology = generate({"counts", counts, 2, 5, 4}, seed);
    owl::Terms& terms = ontology.terms;
    for (const owl::Term property : owl::signature(terms, ontology.axioms, owl::Kind::ObjectProperty))
      ontology.axioms.push_back(terms.make(owl::Kind::TransitiveObjectProperty, {property}));
    SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + to_document(terms, ontology.axioms));
    const Conclusions conclusions = reason(terms, ontology.axioms);
    ++(conclusions.is_complete ? unmarked : marked);
    const ModelCheck models =
        check_against_models(terms, ontology.axioms, conclusions, conclusions.is_complete ? 10 : 0);
    EXPECT_EQ(models.refuted ? describe(terms, *models.refuted) : "", "");
    EXPECT_EQ(models.suspect && conclusions.is_complete ? describe(terms, *models.suspect) : "", "");
  }
  EXPECT_GT(marked, 0U);
  EXPECT_GT(unmarked, seeds_of(200) / 4);
}

}  // namespace
}  // namespace sequoia::tests
