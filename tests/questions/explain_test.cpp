#include "questions/explain.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "helpers/asking.hpp"
#include "helpers/generator.hpp"
#include "helpers/sample.hpp"
#include "owl/copier.hpp"
#include "owl/module.hpp"
#include "owl/render.hpp"
#include "questions/argument.hpp"
#include "questions/roots.hpp"
#include "reasoner/entails.hpp"

namespace sequoia::questions {
namespace {

using owl::Term;
using testing::ElementsAre;
using testing::UnorderedElementsAre;

class Explanations : public testing::Test {
 protected:
  void given(const std::string& text) { axioms_ = tests::parse_axioms(text, ontology_); }
  Term named(const std::string& name) { return terms_.leaf(owl::Kind::Class, "http://t/" + name); }
  Explanation why(const std::string& sub, const std::string& super) {
    const std::array claim{terms_.make(owl::Kind::SubClassOf, {named(sub), named(super)})};
    return Explainer(terms_, axioms_).explain(claim);
  }
  Explanation why_inconsistent() { return Explainer(terms_, axioms_).explain_empty(owl::thing); }
  std::vector<Unsatisfiable> roots_first() {
    owl::Omissions omissions;
    Explainer explainer(terms_, axioms_);
    RootFinder finder(terms_, axioms_,
                      unsatisfiable_classes(terms_, axioms_, {}, omissions).value_or(std::vector<Term>()), explainer);
    std::vector<Unsatisfiable> found;
    while (const auto root = finder.next_root()) found.push_back(*root);
    while (const auto other = finder.next_consequence()) found.push_back(*other);
    return found;
  }
  std::string roots_of(const std::string& text) {
    given(text);
    std::string names;
    for (const Unsatisfiable& entry : roots_first()) {
      if (entry.because_of == none<Term>) names += terms_.text(entry.name).substr(std::size("http://t/") - 1);
    }
    return names;
  }
  bool is_entailed(const std::vector<Term>& axioms, const std::string& sub, const std::string& super) {
    const Term wanted = terms_.make(owl::Kind::SubClassOf, {named(sub), named(super)});
    return reasoner::entails(terms_, axioms, std::span(&wanted, 1)).verdict == reasoner::Verdict::entailed;
  }

  owl::Ontology ontology_;
  owl::Terms& terms_ = ontology_.terms;
  std::vector<Term> axioms_;
};

TEST_F(Explanations, KeepsOnlyWhatIsNeededInTheGivenOrder) {
  given("SubClassOf(:B :C) SubClassOf(:A :D) SubClassOf(:A :B) SubClassOf(:E :C)");
  EXPECT_THAT(why("A", "C").axioms, ElementsAre(axioms_[0], axioms_[2]));
  EXPECT_FALSE(why("C", "A").holds);
  EXPECT_TRUE(why("A", "A").holds);
  EXPECT_TRUE(why("A", "A").axioms.empty());
}

TEST_F(Explanations, FollowsALongChain) {
  std::string text;
  for (int link = 0; link < 100; ++link)
    text += fmt::format("SubClassOf(:C{0} :C{1}) SubClassOf(:C{0} :D{0})", link, link + 1);
  given(text);
  EXPECT_EQ(why("C0", "C100").axioms.size(), 100);
}

TEST_F(Explanations, AnInconsistency) {
  given(R"(DatatypeDefinition(:d xsd:int) DataPropertyAssertion(:p :a "1"^^xsd:int) DataPropertyRange(:p :d)
           DataPropertyAssertion(:p :b "x") ClassAssertion(:A :b))");
  const Explanation result = why_inconsistent();
  EXPECT_THAT(result.axioms, ElementsAre(axioms_[0], axioms_[2], axioms_[3]));
  EXPECT_TRUE(result.omissions.empty());
  owl::Omissions omissions;
  EXPECT_FALSE(unsatisfiable_classes(terms_, axioms_, {}, omissions));
}

TEST_F(Explanations, BlamesARuleAndTheIndividualThatItBinds) {
  given(R"(Declaration(NamedIndividual(:a)) SubClassOf(:B :C) SubClassOf(:A owl:Nothing)
    DLSafeRule(Body(ClassAtom(owl:Thing Variable(:x))) Head(ClassAtom(:A Variable(:x)))))");
  const Explanation result = why_inconsistent();
  EXPECT_TRUE(result.holds);
  EXPECT_EQ(result.axioms.size(), 3);
}

TEST_F(Explanations, KeepsAnAxiomThatOnlyGivesARuleItsIndividual) {
  given(R"(SubClassOf(:U ObjectOneOf(:b))
    DLSafeRule(Body(ClassAtom(owl:Thing Variable(:x))) Head(ClassAtom(owl:Nothing Variable(:x)))))");
  EXPECT_EQ(why_inconsistent().axioms.size(), 2);
}

TEST_F(Explanations, SaysWhenANoIsUnsure) {
  given(R"(Declaration(NamedIndividual(:a)) DLSafeRule(
    Body(ClassAtom(owl:Thing Variable(:x)) BuiltInAtom(:magic "1")) Head(ClassAtom(owl:Nothing Variable(:x)))))");
  const Explanation result = why_inconsistent();
  EXPECT_FALSE(result.holds);
  EXPECT_FALSE(result.omissions.empty());
}

TEST_F(Explanations, PutsRootCausesFirst) {
  given(
      "SubClassOf(:A ObjectSomeValuesFrom(:r :Root)) SubClassOf(:Root :B) DisjointClasses(:Root :B) SubClassOf(:C :A)");
  const std::vector<Unsatisfiable> classes = roots_first();
  ASSERT_EQ(classes.size(), 3);
  EXPECT_THAT(classes[0], testing::FieldsAre(named("Root"), ElementsAre(axioms_[1], axioms_[2]), none<Term>));
  EXPECT_THAT(classes[1], testing::FieldsAre(named("A"), testing::SizeIs(3), named("Root")));
  EXPECT_THAT(classes[2], testing::FieldsAre(named("C"), testing::SizeIs(4), named("Root")));
}

TEST_F(Explanations, AClassBelowAnUnsatisfiableOneIsNoRoot) {
  const std::string both =
      "DisjointClasses(:X :Y) SubClassOf(:A :X) SubClassOf(:A :Y) SubClassOf(:B :X) SubClassOf(:B :Y) ";
  EXPECT_EQ(roots_of(both), "AB");
  EXPECT_EQ(roots_of(both + "SubClassOf(:A :B)"), "B");
  EXPECT_EQ(roots_of(both + "SubClassOf(:A :B) SubClassOf(:B ObjectSomeValuesFrom(:r :A))"), "B");
  EXPECT_EQ(roots_of(both + "SubClassOf(:B :A) SubClassOf(:A ObjectSomeValuesFrom(:r :B))"), "A");
}

TEST_F(Explanations, FindsTheRootWhereNoLinkLeadsOrLinksMislead) {
  EXPECT_EQ(roots_of("SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B :C) SubClassOf(:C owl:Nothing)"), "C");
  EXPECT_EQ(roots_of("EquivalentClasses(:A :B :C) SubClassOf(:B owl:Nothing)"), "B");
  EXPECT_EQ(roots_of("SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B :A) SubClassOf(:B owl:Nothing)"), "B");
}

TEST_F(Explanations, ArrangesAnArgumentFromItsSubjectToTheClash) {
  given(R"(DisjointClasses(:D :E) EquivalentClasses(:E ObjectSomeValuesFrom(:r :C)) SubClassOf(:B :C)
           SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A :D))");
  using testing::FieldsAre;
  EXPECT_THAT(arrange_argument(terms_, axioms_, named("A")),
              ElementsAre(FieldsAre(axioms_[3], 0), FieldsAre(axioms_[2], 1), FieldsAre(axioms_[4], 0),
                          FieldsAre(axioms_[1], 0), FieldsAre(axioms_[0], 0)));
}

TEST_F(Explanations, ModulesLeaveOutWhatIsAboveAndBelow) {
  given("SubClassOf(:Low :A) SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:C :High) DisjointClasses(:A :Other)");
  const std::array signature{named("A"), named("C")};
  owl::ModuleExtractor extractor(terms_, axioms_, owl::Locality::bottom);
  EXPECT_THAT(extractor.extract(signature), UnorderedElementsAre(axioms_[1], axioms_[2], axioms_[3]));
  EXPECT_THAT(extractor.extract(std::span(signature).last(1)), ElementsAre(axioms_[3]));
  EXPECT_THAT(owl::star_module(terms_, axioms_, signature), UnorderedElementsAre(axioms_[1], axioms_[2]));
}

// The claims are the axioms of one ontology, and the premises those of another over the same names.
TEST_F(Explanations, AnyGeneratedClaimGetsASufficientAndMinimalExplanation) {
  int explained = 0;
  for (const tests::Profile& profile : tests::profiles) {
    for (std::uint64_t seed = 0; seed < 2; ++seed) {
      owl::Ontology ontology = tests::generate(profile, seed);
      owl::Terms& terms = ontology.terms;
      SCOPED_TRACE(tests::to_document(terms, ontology.axioms));
      const owl::Ontology other = tests::generate(profile, seed + 100);
      owl::Copier copy(other.terms, terms);
      for (const Term axiom : other.axioms) {
        if (!owl::is_logical_axiom(other.terms.kind(axiom))) continue;
        const std::array claim{copy(axiom)};
        SCOPED_TRACE(owl::render(terms, claim[0]));
        const auto follows = [&](std::span<const Term> axioms) {
          return reasoner::entails(terms, axioms, claim).verdict == reasoner::Verdict::entailed;
        };
        const Explanation result = Explainer(terms, ontology.axioms).explain(claim);
        ASSERT_EQ(result.holds, follows(ontology.axioms));
        ASSERT_EQ(result.holds, follows(result.axioms));
        for (const Term needed : result.axioms) {
          std::vector<Term> fewer = result.axioms;
          std::erase(fewer, needed);
          ASSERT_FALSE(follows(fewer));
        }
        explained += result.axioms.empty() ? 0 : 1;
      }
    }
  }
  EXPECT_GT(explained, 20);
}

TEST_F(Explanations, EachGeneratedUnsatisfiableClassIsExplainedOnceAndAfterItsRoot) {
  std::size_t consequences = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    ontology_ = tests::generate(tests::profiles[seed % tests::profiles.size()], seed);
    axioms_ = ontology_.axioms;
    SCOPED_TRACE(tests::to_document(terms_, axioms_));
    std::vector<Term> roots;
    std::vector<Term> all;
    for (const auto& [name, axioms, root] : roots_first()) {
      const std::array claim{terms_.make(owl::Kind::SubClassOf, {name, owl::nothing})};
      ASSERT_EQ(reasoner::entails(terms_, axioms, claim).verdict, reasoner::Verdict::entailed);
      if (root == none<Term>) roots.push_back(name);
      ASSERT_THAT(roots, testing::Contains(root == none<Term> ? name : root));
      all.push_back(name);
    }
    owl::Omissions omissions;
    ASSERT_THAT(all, testing::UnorderedElementsAreArray(
                         unsatisfiable_classes(terms_, axioms_, {}, omissions).value_or(std::vector<Term>())));
    consequences += all.size() - roots.size();
  }
  EXPECT_GT(consequences, 5);
}

}  // namespace
}  // namespace sequoia::questions
