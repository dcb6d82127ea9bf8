#include "verify/verify.hpp"

#include <gmock/gmock.h>

#include <cstdlib>

#include "helpers/effort.hpp"
#include "helpers/generator.hpp"
#include "helpers/sample.hpp"
#include "reasoner/reasoner.hpp"

namespace sequoia::verify {
namespace {

class Confirms : public testing::TestWithParam<tests::Profile> {};

// SEQUOIA_SEEDS asks for more of them.
TEST_P(Confirms, EveryClassOfAGeneratedOntology) {
  const char* const wanted = std::getenv("SEQUOIA_SEEDS");
  for (std::uint64_t seed = 0; seed < (wanted == nullptr ? tests::seeds_of(20) : std::stoull(wanted)) && !HasFailure();
       ++seed) {
    owl::Ontology ontology = tests::generate(GetParam(), seed);
    SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + tests::to_document(ontology.terms, ontology.axioms));
    const taxonomy::Taxonomy answer(ontology.terms, reasoner::Reasoner(ontology.terms, ontology.axioms).classify());
    Tally tally;
    const Limits limits{.checking_budget = seed % 2 * 3'000'000};
    const auto disagreement = verify(ontology.terms, ontology.axioms, answer, {.limits = limits}, tally);
    EXPECT_EQ(disagreement ? disagreement->cause : "", "");
    EXPECT_TRUE(tally.confirmed() == answer.size() || !answer.is_consistent());
  }
}

INSTANTIATE_TEST_SUITE_P(Profiles, Confirms, testing::ValuesIn(tests::profiles),
                         [](const auto& test) { return tests::test_name(test.param.name); });

// Of a right answer.
std::size_t unconfirmed(const std::string& axioms) {
  owl::Ontology ontology = tests::parse_axioms(axioms);
  const taxonomy::Taxonomy answer(ontology.terms, reasoner::Reasoner(ontology.terms, ontology.axioms).classify());
  Tally tally;
  EXPECT_FALSE(verify(ontology.terms, ontology.axioms, answer, {}, tally)) << axioms;
  return answer.size() - tally.confirmed();
}

TEST(Verify, AgreesWithTheGeneralSaturatorOnAModule) {
  EXPECT_EQ(unconfirmed(R"(SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B :D) SubClassOf(:C :D)
                           SubClassOf(:X ObjectOneOf(:a :b)))"),
            0);
}

TEST(Verify, StopsAtARuleThatMakesAValueInOneModel) {
  EXPECT_GT(unconfirmed(R"(SubClassOf(:X ObjectOneOf(:a)) SubClassOf(:X :B) DataPropertyAssertion(:p :a "1"^^xsd:int)
      DataPropertyRange(:q xsd:negativeInteger)
      DLSafeRule(Body(ClassAtom(:B Variable(:x)) DataPropertyAtom(:p Variable(:x) Variable(:v))
                      BuiltInAtom(<http://www.w3.org/2003/11/swrlb#add> Variable(:w) Variable(:v) "4"^^xsd:int))
                 Head(DataPropertyAtom(:q Variable(:x) Variable(:w)))))"),
            0);
}

TEST(Verify, ConfirmsAnInconsistencyOnlyIfSaturationFindsItToo) {
  EXPECT_EQ(unconfirmed("ClassAssertion(:A :a) SubClassOf(:A owl:Nothing)"), 0);
  EXPECT_GT(unconfirmed(R"(SubClassOf(:A ObjectOneOf(:a :b)) ClassAssertion(:A :c) ClassAssertion(:A :d)
                           ClassAssertion(:A :e) DifferentIndividuals(:c :d :e))"),
            0);
}

// The answer is that of the common axioms with `believed`, and is checked against those with `actual`.
std::string planted(const std::string& common, const std::string& believed, const std::string& actual,
                    const Limits& limits) {
  owl::Ontology ontology = tests::parse_axioms(believed + actual + common);
  std::vector<owl::Term> first = ontology.axioms;
  std::vector<owl::Term> second = ontology.axioms;
  first.erase(first.begin() + 1);
  second.erase(second.begin());
  const taxonomy::Taxonomy answer(ontology.terms, reasoner::Reasoner(ontology.terms, first).classify());
  Tally tally;
  const auto found = verify(ontology.terms, second, answer, {.limits = limits}, tally);
  return found ? tests::short_name(ontology.terms, found->sub) + ' ' + tests::short_name(ontology.terms, found->super)
               : "";
}

TEST(Verify, FindsAPlantedFaultByEachRoute) {
  const std::string horn = "SubClassOf(:A ObjectSomeValuesFrom(:r :C)) Declaration(Class(:B))";
  const std::string choice = horn + "SubClassOf(:A ObjectUnionOf(:D :E))";
  const std::string nominal = choice + "SubClassOf(:C ObjectOneOf(:a :b))";
  const std::string idle = "Declaration(Class(:A))";
  for (const std::string& common : {horn, choice, nominal}) {
    for (const Limits& limits : {Limits{}, Limits{.checking_budget = 0}}) {
      EXPECT_EQ(planted(common, idle, idle, limits), "");
      EXPECT_EQ(planted(common, "SubClassOf(:A :B)", idle, limits), ":A :B");
      EXPECT_EQ(planted(common, idle, "ObjectPropertyDomain(:r :B)", limits), ":A :B");
      EXPECT_EQ(planted(common, "SubClassOf(:A owl:Nothing)", idle, limits), ":A owl:Nothing");
      EXPECT_EQ(planted(common, idle, "SubClassOf(owl:Thing owl:Nothing)", limits), "owl:Thing owl:Nothing");
      EXPECT_EQ(planted(common, "SubClassOf(owl:Thing owl:Nothing)", idle, limits), "owl:Thing owl:Nothing");
    }
  }
}

}  // namespace
}  // namespace sequoia::verify
