#include "reasoner/entails.hpp"

#include <gtest/gtest.h>

#include "helpers/asking.hpp"

namespace sequoia::reasoner {
namespace {

using tests::follows;

// The conclusion follows from both parts of the premise, and not from the first alone.
struct Case {
  const char* most;
  const char* rest;
  const char* conclusion;
};

const std::vector<Case> cases{
    {"SubClassOf(:A :B)", "SubClassOf(:B :C)", "SubClassOf(ObjectSomeValuesFrom(:r :A) ObjectSomeValuesFrom(:r :C))"},
    {"EquivalentClasses(:A :B) SubClassOf(:B :C)", "SubClassOf(:C :A)", "EquivalentClasses(:A :B :C)"},
    {"DisjointClasses(:A :B) DisjointClasses(:B :C)", "DisjointClasses(:C :A)", "DisjointClasses(:A :B :C)"},
    {"EquivalentClasses(:A ObjectUnionOf(:B :C))", "DisjointClasses(:B :C)", "DisjointUnion(:A :B :C)"},
    {"SubObjectPropertyOf(:r :s)", "SubObjectPropertyOf(:s :t)", "SubObjectPropertyOf(:r :t)"},
    {"SubObjectPropertyOf(:r :s)", "TransitiveObjectProperty(:s)",
     "SubObjectPropertyOf(ObjectPropertyChain(:r :s :r) :s)"},
    {"SubObjectPropertyOf(:r :s)", "SubObjectPropertyOf(:s :r)", "EquivalentObjectProperties(:r :s)"},
    {"ObjectPropertyRange(:r :A) ObjectPropertyRange(:s :B)", "DisjointClasses(:A :B)",
     "DisjointObjectProperties(:r :s)"},
    {"EquivalentObjectProperties(:r :s)", "SymmetricObjectProperty(:r)", "InverseObjectProperties(:r :s)"},
    {"ObjectPropertyRange(:r :A)", "SymmetricObjectProperty(:r)", "ObjectPropertyDomain(:r :A)"},
    {"ObjectPropertyDomain(:r :A)", "SymmetricObjectProperty(:r)", "ObjectPropertyRange(:r :A)"},
    {"TransitiveObjectProperty(:r)", "ObjectPropertyRange(:r ObjectOneOf(:a))", "FunctionalObjectProperty(:r)"},
    {"FunctionalObjectProperty(:r)", "SymmetricObjectProperty(:r)", "InverseFunctionalObjectProperty(:r)"},
    {"SubObjectPropertyOf(:s :r)", "ReflexiveObjectProperty(:s)", "ReflexiveObjectProperty(:r)"},
    {"SubObjectPropertyOf(:r :s)", "AsymmetricObjectProperty(:s)", "IrreflexiveObjectProperty(:r)"},
    {"InverseObjectProperties(:r :s)", "SubObjectPropertyOf(:r :s)", "SymmetricObjectProperty(:r)"},
    {"InverseObjectProperties(:r :s)", "DisjointObjectProperties(:r :s)", "AsymmetricObjectProperty(:r)"},
    {"InverseObjectProperties(:r :s)", "TransitiveObjectProperty(:s)", "TransitiveObjectProperty(:r)"},
    {"DataPropertyRange(:p xsd:boolean)", "SubClassOf(owl:Thing DataMinCardinality(2 :q xsd:boolean))",
     "SubDataPropertyOf(:p :q)"},
    {"SubDataPropertyOf(:p :q)", "SubDataPropertyOf(:q :p)", "EquivalentDataProperties(:p :q)"},
    {"DataPropertyRange(:p xsd:int)", "DataPropertyRange(:q xsd:float)", "DisjointDataProperties(:p :q)"},
    {"SubDataPropertyOf(:p :q)", "DataPropertyDomain(:q :A)", "DataPropertyDomain(:p :A)"},
    {"DataPropertyRange(:p xsd:byte)", "DataPropertyRange(:p xsd:positiveInteger)",
     "DataPropertyRange(:p xsd:unsignedByte)"},
    {"DataPropertyRange(:p xsd:unsignedInt)", "DataPropertyRange(:p xsd:nonPositiveInteger)",
     "FunctionalDataProperty(:p)"},
    {"DatatypeDefinition(:d xsd:boolean)", "SubClassOf(owl:Thing owl:Nothing)", "DatatypeDefinition(:d xsd:byte)"},
    {"HasKey(:A () (:q))", "SubDataPropertyOf(:p :q)", "HasKey(:A (:r) (:p))"},
    {"DataPropertyRange(:p xsd:int) HasKey(:A () (:p))", "SubClassOf(:B :A)", "HasKey(:B () (:p))"},
    {"SubObjectPropertyOf(:r :s)", "InverseFunctionalObjectProperty(:s)", "HasKey(:A (:r) ())"},
    {"SameIndividual(:a :b)", "SameIndividual(:b :c)", "SameIndividual(:a :b :c)"},
    {"ClassAssertion(:A :a) ClassAssertion(:B :b)", "DisjointClasses(:A :B)", "DifferentIndividuals(:a :b)"},
    {"ObjectPropertyAssertion(:r :a :b)", "ObjectPropertyRange(:r :B)",
     "ClassAssertion(ObjectSomeValuesFrom(:r :B) :a)"},
    {"ObjectPropertyAssertion(:r :a :b)", "SymmetricObjectProperty(:r)", "ObjectPropertyAssertion(:r :b :a)"},
    {"ObjectPropertyAssertion(:r :a :b)", "AsymmetricObjectProperty(:r)", "NegativeObjectPropertyAssertion(:r :b :a)"},
    {"DataPropertyAssertion(:p :a \"x\")", "SubDataPropertyOf(:p :q)", "DataPropertyAssertion(:q :a \"x\")"},
    {"DataPropertyAssertion(:p :a \"x\")", "FunctionalDataProperty(:p)", "NegativeDataPropertyAssertion(:p :a \"y\")"},
    {"SubClassOf(:A ObjectSomeValuesFrom(:r :B))", "ClassAssertion(:A :a)", "ClassAssertion(:B _:x)"},
    {"ClassAssertion(ObjectSomeValuesFrom(:r :B) :a) ClassAssertion(ObjectSomeValuesFrom(:r :C) :a) SubClassOf(:C "
     "ObjectSomeValuesFrom(:s :B))",
     "FunctionalObjectProperty(:r)",
     "ClassAssertion(:B _:y) ObjectPropertyAssertion(:s _:x _:y) ObjectPropertyAssertion(:r :a _:x) ClassAssertion(:B "
     "_:x)"},
    {"ObjectPropertyAssertion(:r :a :c) ObjectPropertyAssertion(:r :b :d)", "SameIndividual(:c :d)",
     "ObjectPropertyAssertion(:r :a _:x) ObjectPropertyAssertion(:r :b _:x)"},
    {"SubClassOf(:B :A) ClassAssertion(:B :a) ClassAssertion(:B :b) ClassAssertion(:B :c) ClassAssertion(:B :d)",
     "ClassAssertion(:B :e)",
     "ClassAssertion(:A :a) ClassAssertion(:A :b) ClassAssertion(:A :c) ClassAssertion(:A :d) ClassAssertion(:A :e)"},
};

TEST(Entailment, DecidesEveryKindOfAxiom) {
  for (const Case& example : cases) {
    EXPECT_EQ(follows(std::string(example.most) + example.rest, example.conclusion), "yes") << example.conclusion;
    EXPECT_EQ(follows(example.most, example.conclusion), "no") << example.conclusion;
  }
}

TEST(Entailment, ComparesDatatypeDefinitionsByValue) {
  EXPECT_EQ(follows("DatatypeDefinition(:d xsd:boolean)",
                    R"(DatatypeDefinition(:d DataOneOf("0"^^xsd:boolean "1"^^xsd:boolean)))"),
            "yes");
}

TEST(Entailment, AnswersManyDenialsAtOnce) {
  const std::string seven = "DifferentIndividuals(:a :b :c :d :e :f :g)";
  const std::string premise =
      "DifferentIndividuals(:a :b :c :d :e :f :g :h) ClassAssertion(ObjectAllValuesFrom(:r ObjectOneOf(:b)) :a)";
  EXPECT_EQ(follows(premise, seven + "NegativeObjectPropertyAssertion(:r :a :c)"), "yes");
  EXPECT_EQ(follows(premise, seven + "NegativeObjectPropertyAssertion(:r :a :b)"), "no");
  EXPECT_EQ(follows(premise, seven + "DifferentIndividuals(:a :i)"), "no");
}

TEST(Entailment, GivesTheSameVerdictsOnBothSidesOfItsLimits) {
  const std::string premise =
      "SubClassOf(:A :B) DisjointClasses(:B :C) ClassAssertion(:A :a) ClassAssertion(:A :b) "
      "ClassAssertion(:C :c)";
  const auto ask = [&](const char* conclusion, const Limits& limits) {
    owl::Ontology ontology;
    const auto given = tests::parse_axioms(premise, ontology);
    const auto wanted = tests::parse_axioms(conclusion, ontology);
    return entails(ontology.terms, given, wanted, {.limits = limits}).verdict;
  };
  for (const std::uint64_t limit : {0U, 1U, 2U}) {
    const Limits limits{.single_instance_questions = limit, .single_refutations = limit};
    EXPECT_EQ(ask("ClassAssertion(:B :a) ClassAssertion(:B :b)", limits), Verdict::entailed);
    EXPECT_EQ(ask("ClassAssertion(:B :a) ClassAssertion(:C :b)", limits), Verdict::not_entailed);
    EXPECT_EQ(ask("DifferentIndividuals(:a :c) DifferentIndividuals(:b :c)", limits), Verdict::entailed);
    EXPECT_EQ(ask("DifferentIndividuals(:a :c) DifferentIndividuals(:a :b)", limits), Verdict::not_entailed);
  }
}

TEST(Entailment, IgnoresDeclarations) { EXPECT_EQ(follows("", "Declaration(Class(:A))"), "yes"); }

TEST(Entailment, NamesTheAxiomThatDoesNotFollow) {
  owl::Ontology ontology;
  const auto premise = tests::parse_axioms("EquivalentClasses(:A :B)", ontology);
  const auto conclusion = tests::parse_axioms("SubClassOf(:A :B) SubClassOf(:A :C) SubClassOf(:B :A)", ontology);
  EXPECT_EQ(entails(ontology.terms, premise, conclusion).unproved, conclusion[1]);
}

TEST(Entailment, SaysWhatItCannotDecide) {
  const std::string rule = "DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(:B Variable(:x))))";
  EXPECT_EQ(follows("", rule), "unknown: rule");
  EXPECT_EQ(follows("", rule + "SubClassOf(:A :B)"), "no");
  EXPECT_EQ(follows("SubClassOf(owl:Thing owl:Nothing)", rule), "yes");
  EXPECT_EQ(follows("ObjectPropertyAssertion(:r :a :a)", "ObjectPropertyAssertion(:r _:x _:x)"),
            "unknown: anonymous individuals that form no tree");
}

}  // namespace
}  // namespace sequoia::reasoner
