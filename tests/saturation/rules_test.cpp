// The general saturator by itself: each rule, the strategies and the budget. tests/ontologies has the worked examples.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <new>
#include <string>
#include <vector>

#include "helpers/configurations.hpp"
#include "helpers/sample.hpp"
#include "normalise/normalise.hpp"
#include "saturation/general/saturate.hpp"

namespace sequoia::saturation::general {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

struct Result {
  bool finished = false;
  std::vector<std::string> subsumers;  // Just "owl:Nothing" if the class is unsatisfiable.
  std::map<std::string_view, std::uint64_t> counts;
};

// Asks about :A alone.
Result saturate_a(std::string_view axioms, Strategy strategy = Strategy::cautious, std::uint64_t budget = unlimited,
                  const Limits& limits = {}) {
  owl::Ontology ontology = tests::parse_axioms(axioms);
  const clauses::ClauseSet set = normalise::normalise(ontology.terms, ontology.axioms, ontology.omissions);
  const auto name = [&](clauses::Concept named) { return tests::short_name(ontology.terms, set.class_of(named)); };
  auto query = id_at<clauses::Concept>(clauses::first_named_concept);
  while (name(query) != ":A") query = id_at<clauses::Concept>(index(query) + 1);

  Statistics statistics;
  const auto answers = saturate(
      set, {&query, 1}, {.strategy = strategy, .budget = Budget(budget), .limits = limits, .statistics = &statistics});
  Result result{!answers.empty(), {}, {statistics.counts().begin(), statistics.counts().end()}};
  if (answers.empty()) return result;
  if (answers.front().unsatisfiable) result.subsumers.emplace_back("owl:Nothing");
  for (const clauses::Concept super : answers.front().subsumers) result.subsumers.push_back(name(super));
  return result;
}

TEST(Core, StatesTheQueryAndTop) {
  const Result result = saturate_a("Declaration(Class(:A))");
  EXPECT_THAT(result.subsumers, IsEmpty());
  EXPECT_EQ(result.counts.at("contexts"), 1U);
  EXPECT_EQ(result.counts.at("Core"), 2U);
  EXPECT_EQ(result.counts.at("clauses"), 2U);
}

TEST(Hyper, NeedsTheWholeBody) {
  const Result result = saturate_a(
      "SubClassOf(:A :B) SubClassOf(ObjectIntersectionOf(:A :B) :C) SubClassOf(ObjectIntersectionOf(:A :D) :E)");
  EXPECT_THAT(result.subsumers, UnorderedElementsAre(":B", ":C"));
  EXPECT_EQ(result.counts.at("Hyper"), 2U);
}

TEST(Hyper, CarriesTheOtherDisjuncts) {
  const std::string one_case = "SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B :D) ";
  EXPECT_THAT(saturate_a(one_case).subsumers, IsEmpty());
  EXPECT_THAT(saturate_a(one_case + "SubClassOf(:C :D)").subsumers, ElementsAre(":D"));
}

constexpr std::string_view two_successors =
    "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A ObjectSomeValuesFrom(:r :C)) "
    "SubClassOf(ObjectSomeValuesFrom(:r ObjectIntersectionOf(:B :C)) :D) ";

TEST(Eq, CopiesWhatHoldsOfTheLargerTerm) {
  EXPECT_THAT(saturate_a(two_successors).subsumers, IsEmpty());
  const Result result = saturate_a(std::string(two_successors) + "FunctionalObjectProperty(:r)");
  EXPECT_THAT(result.subsumers, ElementsAre(":D"));
  EXPECT_GT(result.counts.at("Eq"), 0U);
}

TEST(Eq, MergesASuccessorIntoThePredecessor) {
  const Result result = saturate_a(
      "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B ObjectSomeValuesFrom(ObjectInverseOf(:r) :C)) "
      "InverseFunctionalObjectProperty(:r)");
  EXPECT_THAT(result.subsumers, ElementsAre(":C"));
  EXPECT_GT(result.counts.at("Eq"), 0U);
}

// Two pairs of distinct successors must be the same pair.
constexpr std::string_view two_pairs =
    "SubClassOf(:A ObjectIntersectionOf(ObjectMinCardinality(2 :r :B) ObjectMinCardinality(2 :r :C) "
    "ObjectMaxCardinality(2 :r))) SubClassOf(ObjectMinCardinality(2 :r ObjectIntersectionOf(:B :C)) :D)";

TEST(Ineq, DropsATermThatDiffersFromItself) {
  const Result result = saturate_a(two_pairs);
  EXPECT_THAT(result.subsumers, ElementsAre(":D"));
  EXPECT_GT(result.counts.at("Ineq"), 0U);
}

// Its conclusion is a tautology while the head still has t ≈ t', so it takes several merges to show it.
TEST(Factor, JoinsTwoEqualitiesOfOneTerm) {
  const Result result = saturate_a(
      "SubClassOf(:A ObjectIntersectionOf(ObjectMinCardinality(3 :r :B) ObjectMinCardinality(2 :r :C) "
      "ObjectMinCardinality(2 :r :E) ObjectMaxCardinality(4 :r))) "
      "SubClassOf(ObjectSomeValuesFrom(:r ObjectIntersectionOf(:B :C)) :D) "
      "SubClassOf(ObjectSomeValuesFrom(:r ObjectIntersectionOf(:C :E)) :F)");
  EXPECT_THAT(result.subsumers, ElementsAre(":D"));
  EXPECT_GT(result.counts.at("Factor"), 0U);
}

TEST(Elim, RemovesASubsumedClause) {
  const Result result = saturate_a("SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B :C)");
  EXPECT_THAT(result.subsumers, ElementsAre(":C"));
  EXPECT_GT(result.counts.at("Elim"), 0U);
}

TEST(Pred, ResolvesTheBodyInThePredecessor) {
  const Result result = saturate_a(
      "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A ObjectAllValuesFrom(:r :C)) "
      "SubClassOf(ObjectIntersectionOf(:B :C) ObjectAllValuesFrom(ObjectInverseOf(:r) :D)) "
      "SubClassOf(ObjectIntersectionOf(:B :E) ObjectAllValuesFrom(ObjectInverseOf(:r) :F))");
  EXPECT_THAT(result.subsumers, ElementsAre(":D"));
  EXPECT_GT(result.counts.at("Pred"), 0U);
}

TEST(Succ, SharesContextsAsTheStrategySays) {
  const std::string_view axioms =
      "SubClassOf(:A ObjectIntersectionOf(ObjectSomeValuesFrom(:r :B) ObjectSomeValuesFrom(:s :B) "
      "ObjectSomeValuesFrom(:s :C) ObjectAllValuesFrom(:r :C))) "
      "SubClassOf(ObjectIntersectionOf(:B :C) ObjectAllValuesFrom(ObjectInverseOf(:r) :D))";
  for (const auto& [strategy, contexts] : {std::pair(Strategy::trivial, 2U), std::pair(Strategy::cautious, 3U),
                                           std::pair(Strategy::eager, 4U), std::pair(Strategy::hybrid, 4U)}) {
    const Result result = saturate_a(axioms, strategy);
    EXPECT_THAT(result.subsumers, ElementsAre(":D"));
    EXPECT_EQ(result.counts.at("contexts"), contexts);
    EXPECT_GE(result.counts.at("Succ"), 3U);
  }
}

TEST(Succ, HybridStopsBeingEagerWhereCoresMultiply) {
  // Each of ten roles sets one bit and keeps the others, so every set of bits is a core.
  std::string axioms =
      "SubClassOf(ObjectIntersectionOf(:A :B0 :B9) ObjectAllValuesFrom(ObjectInverseOf(:r) :D)) "
      "SubClassOf(ObjectSomeValuesFrom(:r :D) :E)";
  for (char bit = '0'; bit <= '9'; ++bit) {
    for (const char letter : std::string_view("SubClassOf(:A ObjectSomeValuesFrom(:r# :A)) SubObjectPropertyOf(:r# :r) "
                                              "SubClassOf(:A ObjectAllValuesFrom(:r# :B#)) "
                                              "SubClassOf(:B# ObjectAllValuesFrom(:r :B#))")) {
      axioms += letter == '#' ? bit : letter;
    }
  }
  const Result eager = saturate_a(axioms, Strategy::eager);
  const Result hybrid = saturate_a(axioms, Strategy::hybrid);
  EXPECT_THAT(eager.subsumers, ElementsAre(":E"));
  EXPECT_THAT(hybrid.subsumers, ElementsAre(":E"));
  EXPECT_GT(eager.counts.at("contexts"), 1000U);
  EXPECT_LT(hybrid.counts.at("contexts"), 500U);

  const Result never_eager = saturate_a(axioms, Strategy::hybrid, unlimited, {.eager_contexts_per_symbol = 0});
  EXPECT_THAT(never_eager.subsumers, ElementsAre(":E"));
  EXPECT_EQ(never_eager.counts.at("contexts"), saturate_a(axioms, Strategy::cautious).counts.at("contexts"));
}

TEST(Counting, LetsSuccessorsStandInForOthers) {
  const std::string teeth =
      "SubClassOf(:A ObjectMinCardinality(8 :r :Canine)) SubClassOf(:A ObjectExactCardinality(8 :r :Tooth)) "
      "SubClassOf(:Canine :Tooth) ";
  const Result result =
      saturate_a(teeth + "SubClassOf(ObjectSomeValuesFrom(:r :Tooth) :B)", Strategy::eager, 1'000'000);
  EXPECT_THAT(result.subsumers, ElementsAre(":B"));
  EXPECT_EQ(result.counts.at("Eq"), 0U);
}

TEST(Counting, KeepsWitnessesApartFromTheStandIns) {
  const std::string teeth =
      "SubClassOf(:A ObjectMinCardinality(2 :r :Canine)) SubClassOf(:A ObjectExactCardinality(3 :r :Tooth)) "
      "SubClassOf(:Canine :Tooth) ";
  EXPECT_THAT(saturate_a(teeth, Strategy::eager).subsumers, IsEmpty());
  EXPECT_THAT(saturate_a(teeth + "SubClassOf(:A ObjectMaxCardinality(2 :r))", Strategy::eager).subsumers,
              ElementsAre("owl:Nothing"));
}

TEST(Counting, PassesTheFillerOnWhenAStandInIsMerged) {
  const std::string_view axioms =
      "Declaration(Class(:A)) SubClassOf(owl:Thing ObjectSomeValuesFrom(ObjectInverseOf(:r) :C)) "
      "SubClassOf(owl:Thing ObjectExactCardinality(1 :r :B)) SubClassOf(:C :D) FunctionalObjectProperty(:r) "
      "SubObjectPropertyOf(ObjectInverseOf(:r) :r)";
  EXPECT_THAT(saturate_a(axioms, Strategy::eager).subsumers, UnorderedElementsAre(":B", ":C", ":D"));
}

TEST(Counting, SharesWitnessesBetweenNumbers) {
  const std::string_view axioms =
      "SubClassOf(:A ObjectUnionOf(ObjectMinCardinality(2 :r :B) ObjectMinCardinality(3 :r :B))) "
      "SubClassOf(ObjectMinCardinality(2 :r :B) :C) SubClassOf(ObjectMinCardinality(3 :r :B) :D)";
  EXPECT_THAT(saturate_a(axioms).subsumers, ElementsAre(":C"));
}

TEST(Definition, IsNotUnfoldedWhereItIsMet) {
  const Result result = saturate_a(
      "EquivalentClasses(:Parent ObjectSomeValuesFrom(:child :Person)) SubClassOf(:Boy :Person) "
      "SubClassOf(:A ObjectSomeValuesFrom(:child :Boy))");
  EXPECT_THAT(result.subsumers, ElementsAre(":Parent"));
  EXPECT_EQ(result.counts.at("contexts"), 2U);
}

TEST(Definition, IsUnfoldedWhereItIsClaimed) {
  const std::string parent =
      "EquivalentClasses(:Parent ObjectSomeValuesFrom(:child :Person)) ObjectPropertyDomain(:child :Adult) ";
  EXPECT_THAT(saturate_a(parent + "SubClassOf(:A :Parent)").subsumers, UnorderedElementsAre(":Parent", ":Adult"));
  EXPECT_THAT(saturate_a(parent + "EquivalentClasses(:Parent ObjectSomeValuesFrom(:raises :Person)) "
                                  "SubClassOf(:A ObjectSomeValuesFrom(:raises :Person))")
                  .subsumers,
              UnorderedElementsAre(":Parent", ":Adult"));
}

// No element can be in :B just if it has no such successor, and be its own only successor.
TEST(Definition, IsAlwaysUnfoldedIfItIsNotMonotone) {
  const std::string_view axioms =
      "EquivalentClasses(:B ObjectAllValuesFrom(:r ObjectComplementOf(:B))) SubClassOf(:A ObjectHasSelf(:r)) "
      "FunctionalObjectProperty(:r)";
  EXPECT_THAT(saturate_a(axioms).subsumers, ElementsAre("owl:Nothing"));
}

TEST(Saturate, NeedsOneWitnessWhereNothingCounts) {
  const Result result =
      saturate_a("SubClassOf(:A ObjectMinCardinality(1000000000 :r :B)) SubClassOf(ObjectSomeValuesFrom(:r :B) :C)");
  EXPECT_THAT(result.subsumers, ElementsAre(":C"));
  EXPECT_LT(result.counts.at("clauses"), 30U);
}

TEST(Saturate, KeepsAxiomsAboutThingAwayFromDataValues) {
  for (const tests::Configuration& strategy : tests::strategies) {
    const Result result = saturate_a(
        "SubClassOf(:A DataSomeValuesFrom(:p xsd:integer)) SubClassOf(owl:Thing :B) DataPropertyDomain(:p :C)",
        strategy.options.strategy);
    EXPECT_THAT(result.subsumers, UnorderedElementsAre(":B", ":C"));
  }
}

TEST(Budget, GivesNoAnswerOrTheWholeAnswer) {
  EXPECT_FALSE(saturate_a(two_pairs, Strategy::hybrid, 0).finished);
  Result result;
  for (std::uint64_t budget = 100; !result.finished; budget *= 2) {
    result = saturate_a(two_pairs, Strategy::hybrid, budget);
  }
  EXPECT_THAT(result.subsumers, ElementsAre(":D"));
}

TEST(Budget, RunsOutBeforeAHugeNumberIsSpelledOut) {
  const std::string_view axioms = "SubClassOf(:A ObjectExactCardinality(1000000000 :r))";
  const Result result = saturate_a(axioms, Strategy::hybrid, 1'000'000'000);
  EXPECT_FALSE(result.finished);
  EXPECT_LT(result.counts.at("clauses"), 10U);
  EXPECT_THROW(saturate_a(axioms), std::bad_alloc);
}

}  // namespace
}  // namespace sequoia::saturation::general
