// The oracles for large ontologies are right, and do notice a wrong answer.

#include "helpers/large/planted.hpp"
#include "helpers/effort.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "helpers/countermodels.hpp"
#include "helpers/large/copies.hpp"
#include "helpers/large/evident.hpp"
#include "helpers/lowered_limits.hpp"
#include "helpers/sample.hpp"
#include "owl/signature.hpp"

namespace sequoia::tests {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class Planted : public testing::TestWithParam<Theme> {};

TEST_P(Planted, TheModelSatisfiesTheAxiomsAndTheEvidentTypes) {
  std::size_t types = 0;
  std::size_t all_individuals = 0;
  for (std::uint64_t seed = 0; seed < seeds_of(20); ++seed) {
    owl::Terms terms;
    Interpretation model(terms);
    const std::size_t individuals = 3 + seed * 26;
    const std::vector<owl::Term> axioms = plant(GetParam(), seed, individuals, terms, model);
    EXPECT_EQ(owl::signature(terms, axioms, owl::Kind::NamedIndividual).size(), individuals);
    EXPECT_TRUE(model.is_model_of(axioms)) << seed;
    const Conclusions evident = evident_types(terms, axioms);
    EXPECT_FALSE(model.refute(evident)) << seed;
    EXPECT_TRUE(model.refute({{{owl::thing, owl::nothing}}}));
    types += evident.claims.size();
    all_individuals += individuals;
  }
  EXPECT_GT(types, 2 * all_individuals);
}

TEST_P(Planted, TheModelFinderRefutesNoEvidentType) {
  for (std::uint64_t seed = 0; seed < seeds_of(5); ++seed) {
    owl::Terms terms;
    Interpretation model(terms);
    const std::vector<owl::Term> axioms = plant(GetParam(), seed, 5, terms, model);
    const ModelCheck models = check_against_models(terms, axioms, evident_types(terms, axioms), 0);
    EXPECT_FALSE(models.refuted) << seed;
    EXPECT_GT(models.confirmed, 0U) << seed;
  }
}

INSTANTIATE_TEST_SUITE_P(Themes, Planted, testing::ValuesIn(themes),
                         [](const auto& test) { return test_name(test.param.name); });

std::vector<std::string> evident(const std::string& axioms) {
  const owl::Ontology ontology = parse_axioms(axioms);
  std::vector<std::string> result;
  for (const Claim& claim : evident_types(ontology.terms, ontology.axioms).claims) {
    result.push_back(describe(ontology.terms, claim));
  }
  return result;
}

TEST(EvidentTypes, CountOnlyNeighboursThatDiffer) {
  const std::string two =
      "SubClassOf(ObjectMinCardinality(2 :r) :A) ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :a :c)";
  EXPECT_THAT(evident(two), IsEmpty());
  EXPECT_THAT(evident(two + "DifferentIndividuals(:b :c)"), ElementsAre(":a ∈ :A"));
}

TEST(EvidentTypes, PassBetweenIndividualsWithOneKey) {
  EXPECT_THAT(evident(R"(HasKey(owl:Thing () (:p)) ClassAssertion(:A :a) DataPropertyAssertion(:p :a "1"^^xsd:integer)
                         DataPropertyAssertion(:p :b "1.0"^^xsd:decimal) DataPropertyAssertion(:p :c "2"^^xsd:integer))"),
              ElementsAre(":a ∈ :A", ":b ∈ :A"));
}

TEST(Copies, EntailWhatTheOriginalDoes) {
  owl::Ontology ontology = parse_axioms(
      "ObjectPropertyAssertion(:r :a :b) ObjectPropertyRange(:r :B) ClassAssertion(ObjectUnionOf(:A :C) :a) "
      "SubClassOf(ObjectSomeValuesFrom(:r :B) ObjectComplementOf(:C))");
  const Copies copies = multiply(ontology.terms, ontology.axioms, 12, 0);
  const Conclusions expected = copies.conclusions(reason(ontology.terms, ontology.axioms));
  EXPECT_EQ(expected.claims.size(), 12U);
  EXPECT_EQ(reason(ontology.terms, copies.axioms).claims, expected.claims);
}

TEST(LoweredLimits, AreDescribedSoThatTheyCanBeRepeated) {
  const Limits parsed = parse_limits(describe(all_limits_at(1)));
  for (const LimitEntry& entry : limit_table) EXPECT_EQ(parsed.*entry.field, 1U) << entry.name;
  EXPECT_THROW(parse_limits("patience=1"), std::invalid_argument);
}

}  // namespace
}  // namespace sequoia::tests
