#include <fmt/core.h>
#include <gtest/gtest.h>

#include <regex>

#include "helpers/normalised.hpp"
#include "helpers/realising.hpp"

namespace sequoia::tests {
namespace {

// A rule in the notation of Protégé, with full stops between the atoms: "Person(?x) . age(?x ?a) -> Adult(?x)".
std::string rule(const std::string& text) {
  std::string result = "DLSafeRule(Body(" + text + "))";
  for (const auto& [pattern, replacement] : {
           std::pair{" \\. ", " "},
           {"(^| |\\()->", "$1) Head("},
           {"([ (])same\\(", "$1SameIndividualAtom( "},
           {"([ (])different\\(", "$1DifferentIndividualsAtom( "},
           {"swrlb:(\\w+)\\(", "BuiltInAtom(<http://www.w3.org/2003/11/swrlb#$1> "},
           {"([ (])([A-Z]\\w*)\\(([?:]\\w+)\\)", "$1ClassAtom(:$2 $3)"},
           {"([ (])([rst])\\(", "$1ObjectPropertyAtom(:$2 "},
           {"([ (])([a-z]+)\\(", "$1DataPropertyAtom(:$2 "},
           {"\\?(\\w+)", "Variable(:$1 )"},
           {"#(\\d+)", "\"$1\"^^xsd:integer"},
       }) {
    result = std::regex_replace(result, std::regex(pattern), replacement);
  }
  return result;
}

std::string value(const char* property, const char* individual, int number) {
  return fmt::format(R"(DataPropertyAssertion(:{} :{} "{}"^^xsd:integer))", property, individual, number);
}

TEST(Rules, JoinAlongATriangle) {
  EXPECT_EQ(horn_goals(rule("r(?x ?y) . r(?y ?z) . s(?z ?x) -> Goal(?x)") + R"(
    ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :b :c) ObjectPropertyAssertion(:r :c :d)
    InverseObjectProperties(:s :t) ObjectPropertyAssertion(:t :a :c))"),
            "a");
}

TEST(Rules, VariablesRangeOverNamedIndividuals) {
  const std::string axioms = rule("r(?x ?y) -> Goal(?x)") + R"(
    ClassAssertion(ObjectSomeValuesFrom(:r owl:Thing) :a) ObjectPropertyAssertion(:r :b _:y)
    ClassAssertion(ObjectHasValue(:r :b) :c))";
  EXPECT_EQ(horn_goals(axioms), "c");
  EXPECT_EQ(horn_goals(axioms + "FunctionalObjectProperty(:r) ObjectPropertyAssertion(:r _:x _:y)"
                                "ObjectPropertyAssertion(:r _:x :c)"),
            "b c");
}

TEST(Rules, DerivedLinksFeedAxiomsAndRules) {
  EXPECT_EQ(horn_goals(rule("r(?x ?y) -> s(?x ?y)") + rule("s(?x ?y) . s(?y ?z) -> s(?x ?z)") + R"(
    SubClassOf(ObjectHasSelf(:s) :Goal) ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :b :c)
    ObjectPropertyAssertion(:r :c :b))"),
            "b c");
}

TEST(Rules, APathThroughAnonymousElementsCounts) {
  EXPECT_EQ(horn_goals(rule("r(?x :b) -> Goal(?x)") + R"(
    TransitiveObjectProperty(:r) ClassAssertion(ObjectSomeValuesFrom(:r ObjectHasValue(:r :b)) :a)
    ObjectPropertyAssertion(:r :c :a) ObjectPropertyAssertion(:r :b :d))"),
            "a c");
}

TEST(Rules, AnAtomCountsInEachModelThatHasIt) {
  const std::string axioms = rule("A(?x) . r(?x ?y) -> Goal(?y)") + R"(
    ClassAssertion(ObjectUnionOf(:A :B) :a) ObjectPropertyAssertion(:r :a :b))";
  EXPECT_EQ(goals(axioms), "");
  EXPECT_EQ(goals(axioms + rule("B(?x) . C(?y) -> Goal(?y)") + "ClassAssertion(:C :b) ClassAssertion(:C :c)"), "b");
}

TEST(Rules, SameAndDifferent) {
  const std::string axioms = "ObjectPropertyAssertion(:r :p :a) ObjectPropertyAssertion(:r :p :b)";
  const std::string siblings = axioms + rule("r(?p ?x) . r(?p ?y) . different(?x ?y) -> Goal(?x)");
  EXPECT_EQ(goals(siblings), "");
  EXPECT_EQ(goals(siblings + "DifferentIndividuals(:a :b)"), "a b");
  EXPECT_EQ(horn_goals(axioms + rule("r(?p ?x) . r(?p ?y) -> same(?x ?y)") + "ClassAssertion(:Goal :a)"), "a b");
  EXPECT_EQ(horn_goals(axioms + rule("r(?p ?x) . same(?x :b) -> Goal(?x)")), "b");
  EXPECT_EQ(horn_goals(axioms + rule("r(?p ?x) -> different(?p ?x)") + "SameIndividual(:p :b)"), "inconsistent");
  EXPECT_EQ(horn_goals(axioms + rule("r(?p ?x) ->")), "inconsistent");
}

TEST(Rules, CompareTheValuesOfTwoIndividuals) {
  EXPECT_EQ(horn_goals(rule("r(?x ?y) . age(?x ?a) . age(?y ?b) . swrlb:lessThan(?a ?b) -> Goal(?x)") +
                       value("age", "a", 30) + value("age", "b", 40) + value("age", "c", 35) +
                       "ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :b :c)"),
            "a");
}

TEST(Rules, AValueMayComeFromARestriction) {
  const std::string axioms = rule("age(?x ?a) . swrlb:greaterThan(?a #17) -> Goal(?x)");
  const auto one_of = [](int first, int second) {
    return fmt::format(R"(ClassAssertion(DataSomeValuesFrom(:age DataOneOf("{}"^^xsd:int "{}"^^xsd:int)) :a))", first,
                       second);
  };
  EXPECT_EQ(goals(axioms + one_of(18, 19)), "a");
  EXPECT_EQ(goals(axioms + one_of(17, 19)), "");
}

TEST(Rules, AValueThatIsMadeMeetsTheAxioms) {
  const std::string axioms = rule("width(?x ?w) . swrlb:multiply(?a ?w ?w) -> area(?x ?a)") + value("width", "a", 11) +
                             value("width", "b", 9) + R"(
    SubClassOf(DataSomeValuesFrom(:area DatatypeRestriction(xsd:integer xsd:minInclusive "100"^^xsd:integer)) :Goal))";
  EXPECT_EQ(horn_goals(axioms), "a");
  EXPECT_EQ(horn_goals(axioms + "FunctionalDataProperty(:area)" + value("area", "b", 80)), "inconsistent");
}

TEST(Rules, AValueMayBeMadeInOneCaseOnly) {
  EXPECT_EQ(goals(rule("A(?x) . size(?x ?s) . swrlb:add(?t ?s #1) -> total(?x ?t)") +
                  rule("B(?x) . size(?x ?s) . swrlb:add(?t ?s #2) -> total(?x ?t)") +
                  rule("total(?x ?t) . swrlb:greaterThan(?t #5) -> Goal(?x)") + value("size", "a", 5) +
                  value("size", "b", 4) + "SubClassOf(owl:Thing ObjectUnionOf(:A :B))"),
            "a");
}

TEST(Rules, AResultIsNotTakenForAnEqualValueOfAnotherType) {
  for (const std::string chosen : {"A", "B"}) {
    EXPECT_EQ(goals(rule(chosen + R"((?x) -> total(?x "5"^^xsd:double))") + value("size", "a", 4) +
                    rule("size(?x ?s) . swrlb:add(?t ?s #1) -> total(?x ?t)") + R"(
      ClassAssertion(ObjectUnionOf(:A :B) :a) SubClassOf(DataHasValue(:total "5"^^xsd:double) :Goal))"),
              "");
  }
}

TEST(Rules, ConstantsInHeadsTakeNoRounds) {
  EXPECT_EQ(goals_with(rule("step(?x #1) -> step(?x #2)") + rule("step(?x #2) -> Goal(?x)") + value("step", "a", 1),
                       {.limits = {.value_rounds = 0}}),
            "a");
}

TEST(Rules, JoiningLiteralsOfUnknownValueIsMarked) {
  const std::string axioms = R"(DataPropertyAssertion(:age :a "IV"^^:Roman))";
  EXPECT_EQ(goals(axioms + rule(R"(age(?x "IV"^^:Roman) -> Goal(?x))")), "a");
  EXPECT_EQ(goals(axioms + rule(R"(age(?x "IIII"^^:Roman) -> Goal(?x))")), "marked");
  EXPECT_EQ(goals(axioms + value("size", "a", 4) + rule("age(?x ?v) . size(?x ?v) -> Goal(?x)")), "marked");
}

TEST(Rules, ValuesThatNeverEndAreMarked) {
  const auto counting_to = [](const std::string& bound) {
    return rule("count(?x ?n) . swrlb:add(?m ?n #1)" + bound + " -> count(?x ?m)") + value("count", "a", 0) +
           rule("count(?x #6) -> Goal(?x)");
  };
  const std::string finite = counting_to(" . swrlb:lessThan(?n #6)");
  EXPECT_EQ(goals_with(finite, {}), "a");
  EXPECT_EQ(goals_with(finite, {.limits = {.value_rounds = 3}}), "marked");
  EXPECT_EQ(goals_with(counting_to(""), {}), "marked");
  EXPECT_EQ(goals_with(counting_to(""), {.limits = {.value_rounds = UINT64_MAX, .made_values = 0}}), "marked");
}

TEST(Rules, AVariableRangesOverTheValuesThatRulesMake) {
  EXPECT_EQ(goals(value("age", "a", 3) + rule("age(?x ?v) . swrlb:add(?w ?v #4) -> next(?x ?w)") +
                  rule("next(?x ?v) . size(?x ?v) -> Goal(?x)") + R"(ClassAssertion(DataSomeValuesFrom(:size
      DatatypeRestriction(xsd:integer xsd:minExclusive "6"^^xsd:integer xsd:maxExclusive "8"^^xsd:integer)) :a))"),
            "a");
}

// The unknown built-in could give 0.0, which is equal to 0 but no integer.
TEST(Rules, NoLaterTestBindsWhatAnUnsupportedOneWould) {
  EXPECT_EQ(goals(value("age", "a", 0) + "DataPropertyRange(:size xsd:integer)" +
                  rule("age(?x ?v) . swrlb:sin(?w ?v) . swrlb:equal(?w #0) -> size(?x ?w)")),
            "marked");
}

TEST(Rules, OneThatCanNeverFireMakesNoClause) {
  const auto rules_in = [](const std::string& axioms) {
    return Normalised(rule("A(?x) . r(?x ?y) -> B(?y)") + rule("B(?x) -> Goal(?x)") + "ClassAssertion(:A :a)" + axioms)
        .clauses.rules.size();
  };
  EXPECT_EQ(rules_in("SubClassOf(:C ObjectSomeValuesFrom(:r :B))"), 0U);
  EXPECT_EQ(rules_in("SubObjectPropertyOf(:s :r) ObjectPropertyAssertion(:s :a :b)"), 2U);
  EXPECT_EQ(rules_in("SubClassOf(:C ObjectSomeValuesFrom(:s ObjectIntersectionOf(:B ObjectOneOf(:a))))"), 1U);
}

TEST(Rules, WhatCannotBeEvaluatedIsMarked) {
  const std::string axioms = value("age", "a", 1);
  EXPECT_EQ(goals(axioms + rule("age(?x ?a) . swrlb:noSuchThing(?a) -> Goal(?x)")), "marked");
  EXPECT_EQ(goals(axioms + rule("age(?x ?a) . swrlb:lessThan(?a ?b) -> Goal(?x)")), "marked");
  EXPECT_EQ(goals(axioms + rule("age(?x ?a) -> Goal(?a)")), "marked");
  EXPECT_EQ(
      goals(R"(DataPropertyAssertion(:age :a "one"^^:Roman))" + rule("age(?x ?a) . swrlb:lessThan(?a #2) -> Goal(?x)")),
      "marked");
  // Without individuals, no rule matters.
  EXPECT_EQ(goals(rule("age(?x ?a) . swrlb:noSuchThing(?a) -> Goal(?x)")), "");
}

}  // namespace
}  // namespace sequoia::tests
