// The checks of the property tests and the fuzzer do notice a wrong answer.

#include <gtest/gtest.h>

#include <string>

#include "helpers/conclusions.hpp"
#include "helpers/countermodels.hpp"
#include "helpers/generator.hpp"
#include "helpers/sample.hpp"
#include "helpers/shrink.hpp"
#include "owl/signature.hpp"

namespace sequoia::tests {
namespace {

owl::Term named(owl::Ontology& ontology, const char* name) {
  return ontology.terms.leaf(owl::Kind::Class, std::string(sample_namespace) + name);
}

// What the model finder says to a reasoner that derives nothing.
std::string first_suspect(std::string_view axioms) {
  const owl::Ontology ontology = parse_axioms(axioms);
  const ModelCheck models = check_against_models(ontology.terms, ontology.axioms, {}, 8);
  return models.suspect ? describe(ontology.terms, *models.suspect) : "";
}

TEST(ModelFinder, RefutesAWrongSubsumptionAndAWrongInconsistency) {
  owl::Ontology ontology = parse_axioms("SubClassOf(:A ObjectUnionOf(:B ObjectMinCardinality(3 :r)))");
  for (const Claim& claim : {Claim(named(ontology, "A"), named(ontology, "B")), Claim(owl::thing, owl::nothing)}) {
    EXPECT_TRUE(check_against_models(ontology.terms, ontology.axioms, {{claim}}, 0).refuted);
  }
}

TEST(ModelFinder, SuspectsAMissingClaim) {
  EXPECT_EQ(first_suspect("SubClassOf(:A ObjectHasSelf(:r)) ObjectPropertyRange(:r :B)"), ":A ⊑ :B");
  EXPECT_EQ(first_suspect("SubClassOf(:A DataMinCardinality(3 :p xsd:boolean))"), ":A ⊑ owl:Nothing");
  EXPECT_EQ(first_suspect("HasKey(owl:Thing (:r) ()) ObjectPropertyAssertion(:r :a :c) "
                          "ObjectPropertyAssertion(:r :b :c) DifferentIndividuals(:a :b)"),
            "owl:Thing ⊑ owl:Nothing");
}

TEST(ModelFinder, FindsModelsThatMustBeLargeOrSmall) {
  EXPECT_EQ(first_suspect("SubClassOf(:A ObjectMinCardinality(7 :r))"), "");
  EXPECT_EQ(first_suspect("SubClassOf(owl:Thing ObjectOneOf(:a)) Declaration(Class(:A))"), "");
}

TEST(Conclusions, DifferInEitherDirectionUnlessIncomplete) {
  owl::Ontology ontology;
  const Conclusions one{{{named(ontology, "A"), named(ontology, "B")}}};
  EXPECT_EQ(first_difference(ontology.terms, one, {}), "has :A ⊑ :B");
  EXPECT_EQ(first_difference(ontology.terms, {}, one), "lacks :A ⊑ :B");
  EXPECT_EQ(first_difference(ontology.terms, {{}, false}, one), "");
}

TEST(Shrink, LeavesOnlyWhatTheFailureNeeds) {
  owl::Ontology ontology = parse_axioms(
      "SubClassOf(:C :D) EquivalentClasses(:A ObjectIntersectionOf(:C ObjectMinCardinality(3 :r :B))) "
      "SubClassOf(:B :D)");
  const auto counts = [&](std::span<const owl::Term> axioms) {
    return !owl::signature(ontology.terms, axioms, owl::Kind::ObjectMinCardinality).empty();
  };
  const owl::Ontology expected = parse_axioms("SubClassOf(owl:Thing ObjectMinCardinality(1 :r owl:Thing))");
  EXPECT_EQ(to_document(ontology.terms, shrink(ontology.terms, ontology.axioms, counts)),
            to_document(expected.terms, expected.axioms));
}

TEST(Generator, DependsOnTheSeedAlone) {
  const auto text = [](std::uint64_t seed) {
    const owl::Ontology ontology = generate(profiles.back(), seed);
    return to_document(ontology.terms, ontology.axioms);
  };
  EXPECT_EQ(text(1), text(1));
  EXPECT_NE(text(1), text(2));
}

}  // namespace
}  // namespace sequoia::tests
