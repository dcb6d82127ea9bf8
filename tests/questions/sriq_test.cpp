#include "owl/sriq.hpp"

#include <gtest/gtest.h>

#include "helpers/asking.hpp"
#include "owl/signature.hpp"
#include "reasoner/reasoner.hpp"

namespace sequoia::owl {
namespace {

TEST(Sriq, KeepsTheClassesAndForgetsWhatNominalsAndRangesMean) {
  Ontology ontology;
  Terms& terms = ontology.terms;
  tests::parse_axioms(R"(SubClassOf(:A ObjectHasValue(:r :o)) SubClassOf(ObjectSomeValuesFrom(:r ObjectOneOf(:o :p)) :B)
                        SubClassOf(:A DataSomeValuesFrom(:d xsd:byte)) DataPropertyDomain(:d :C)
                        SubClassOf(DataSomeValuesFrom(:d xsd:int) :D) SubClassOf(:A ObjectMinCardinality(2 :r ObjectOneOf(:o)))
                        ClassAssertion(ObjectIntersectionOf(:E owl:Nothing) :o))",
                      ontology);
  const std::vector<Term> reduced = reduce_to_sriq(terms, ontology.axioms);
  EXPECT_TRUE(signature(terms, reduced, Kind::NamedIndividual).empty());
  EXPECT_TRUE(signature(terms, reduced, Kind::DataProperty).empty());

  reasoner::Reasoner reasoner(terms, reduced);
  const auto named = [&](const std::string& name) { return terms.find(Kind::Class, "http://t/" + name); };
  EXPECT_TRUE(reasoner.is_subclass(named("A"), named("B")));
  EXPECT_TRUE(reasoner.is_subclass(named("A"), named("C")));
  EXPECT_FALSE(reasoner.is_subclass(named("A"), named("D")));
  EXPECT_EQ(reasoner.classify().classes.size(), 6);
}

}  // namespace
}  // namespace sequoia::owl
