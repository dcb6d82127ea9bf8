#include "questions/query.hpp"

#include <gmock/gmock.h>

#include <map>

#include "helpers/asking.hpp"
#include "helpers/generator.hpp"
#include "helpers/random.hpp"
#include "helpers/sample.hpp"
#include "owl/render.hpp"
#include "owl/signature.hpp"
#include "reasoner/entails.hpp"

namespace sequoia::questions {
namespace {

using owl::Kind;
using owl::Term;
using testing::IsEmpty;
using testing::SizeIs;

// Answers a query by its definition, with one entailment for each pair.
class Oracle {
 public:
  explicit Oracle(owl::Ontology& ontology)
      : ontology_(ontology),
        classes_(owl::signature(ontology.terms, ontology.axioms, Kind::Class)),
        individuals_(owl::signature(ontology.terms, ontology.axioms, Kind::NamedIndividual)) {
    std::erase_if(classes_, [](Term name) { return name <= owl::nothing; });
    classes_.insert(classes_.end(), {owl::thing, owl::nothing});
  }

  bool is_below(Term sub, Term super) { return holds(Kind::SubClassOf, sub, super); }

  std::vector<Term> answer(Term expression, Query query) {
    std::vector<Term> found = query.relatives == Relatives::instances ? individuals_ : classes_;
    std::erase_if(found, [&](Term entity) { return !belongs(entity, expression, query); });
    return found;
  }

 private:
  bool holds(Kind kind, Term first, Term second) {
    const auto [entry, is_new] = known_.try_emplace({first, second});
    if (!is_new) return entry->second;
    const std::array claim{ontology_.terms.make(kind, {first, second})};
    return entry->second =
               reasoner::entails(ontology_.terms, ontology_.axioms, claim).verdict == reasoner::Verdict::entailed;
  }
  bool is_strictly_below(Term sub, Term super) { return is_below(sub, super) && !is_below(super, sub); }
  bool is_directly_below(Term sub, Term super) {
    const auto is_between = [&](Term name) { return is_strictly_below(sub, name) && is_strictly_below(name, super); };
    return is_strictly_below(sub, super) && std::ranges::none_of(classes_, is_between);
  }

  bool belongs(Term entity, Term expression, Query query) {
    const auto is_closer_type = [&](Term name) {
      return query.direct && is_strictly_below(name, expression) && holds(Kind::ClassAssertion, name, entity);
    };
    switch (query.relatives) {
      case Relatives::subclasses:
        if (is_below(entity, owl::nothing)) return false;
        return query.direct ? is_directly_below(entity, expression) : is_below(entity, expression);
      case Relatives::superclasses:
        return query.direct ? is_directly_below(expression, entity) : is_below(expression, entity);
      case Relatives::equivalents:
        return is_below(entity, expression) && is_below(expression, entity);
      default:
        return holds(Kind::ClassAssertion, expression, entity) && std::ranges::none_of(classes_, is_closer_type);
    }
  }

  owl::Ontology& ontology_;
  std::vector<Term> classes_;
  std::vector<Term> individuals_;
  std::map<std::pair<Term, Term>, bool> known_;
};

// Expressions of the ontology, alone and in new combinations.
std::vector<Term> some_expressions(owl::Ontology& ontology, tests::Random& random) {
  owl::Terms& terms = ontology.terms;
  const std::vector<bool> occurs = owl::occurring_terms(terms, ontology.axioms);
  std::vector<Term> parts{owl::thing};
  for (std::uint32_t position = 0; position < terms.size(); ++position) {
    if (occurs[position] && owl::is_class_expression(terms.kind(id_at<Term>(position))))
      parts.push_back(id_at<Term>(position));
  }
  return {random.pick(parts), random.pick(parts), terms.make(Kind::ObjectComplementOf, {random.pick(parts)}),
          terms.make(Kind::ObjectUnionOf, {random.pick(parts), random.pick(parts)}),
          terms.make(Kind::ObjectIntersectionOf, {random.pick(parts), random.pick(parts)})};
}

TEST(Query, AgreesWithEntailsOnGeneratedOntologies) {
  using enum Relatives;
  constexpr Query queries[] = {{subclasses, false},  {subclasses, true}, {superclasses, false}, {superclasses, true},
                               {equivalents, false}, {instances, false}, {instances, true}};
  std::size_t listed = 0;
  for (std::uint64_t seed = 0; seed < tests::profiles.size(); ++seed) {
    tests::Profile profile = tests::profiles[seed % tests::profiles.size()];
    // The oracle asks about each pair, so the ontologies must be small and quick.
    profile.features &= ~tests::feature::crowding;
    profile.most_classes = std::min(profile.most_classes, 5U);
    profile.most_axioms = std::min(profile.most_axioms, 10U);
    owl::Ontology ontology = tests::generate(profile, seed);
    SCOPED_TRACE(tests::to_document(ontology.terms, ontology.axioms));
    tests::Random random(seed);
    const std::vector<Term> expressions = some_expressions(ontology, random);
    Oracle oracle(ontology);
    for (const Query& query : queries) {
      const std::vector<Reply> replies = Inquiry(ontology.terms, ontology.axioms, query).ask(expressions);
      for (std::size_t position = 0; position < replies.size(); ++position) {
        const Reply& reply = replies[position];
        ASSERT_EQ(reply.consistent, !oracle.is_below(owl::thing, owl::nothing));
        if (!reply.consistent || !reply.omissions.empty()) continue;
        ASSERT_THAT(reply.entities, testing::UnorderedElementsAreArray(oracle.answer(expressions[position], query)))
            << owl::render(ontology.terms, expressions[position]) << ", query " << &query - queries;
        listed += reply.entities.size();
      }
    }
  }
  EXPECT_GT(listed, 500);
}

// The expressions are the operands of one axiom.
std::vector<Reply> ask(const std::string& axioms, const std::string& expressions, Relatives relatives) {
  owl::Ontology ontology;
  const std::vector<Term> given = tests::parse_axioms(axioms, ontology);
  const Term list = tests::parse_axioms("DisjointClasses(" + expressions + ")", ontology).front();
  return Inquiry(ontology.terms, given, {relatives}).ask(ontology.terms.operands(list));
}

TEST(Query, MarksOnlyTheExpressionThatIsNotHandledExactly) {
  const std::vector<Reply> replies =
      ask("TransitiveObjectProperty(:r) SubClassOf(:A ObjectSomeValuesFrom(:r :A))",
          "ObjectMinCardinality(2 :r :A) ObjectSomeValuesFrom(:r :A)", Relatives::subclasses);
  EXPECT_FALSE(replies[0].omissions.empty());
  EXPECT_TRUE(replies[1].omissions.empty());
  EXPECT_THAT(replies[1].entities, SizeIs(1));
}

TEST(Query, ALiteralOfOneExpressionFeedsNoRuleForAnother) {
  const std::string axioms = R"(
      ClassAssertion(DataSomeValuesFrom(:p DatatypeRestriction(xsd:integer
        xsd:minExclusive "1"^^xsd:integer xsd:maxExclusive "3"^^xsd:integer)) :a)
      DLSafeRule(Body(DataPropertyAtom(:p Variable(:x) Variable(:v))) Head(ClassAtom(:A Variable(:x)))))";
  const std::vector<Reply> replies = ask(axioms, R"(DataHasValue(:p "2"^^xsd:integer) :A)", Relatives::instances);
  EXPECT_THAT(replies[0].entities, SizeIs(1));
  EXPECT_THAT(replies[1].entities, IsEmpty());
}

}  // namespace
}  // namespace sequoia::questions
