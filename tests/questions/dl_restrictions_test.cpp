#include "questions/dl_restrictions.hpp"

#include <gmock/gmock.h>

#include "helpers/asking.hpp"

namespace sequoia::questions {
namespace {

// One letter for each axiom: 'x' if it is blamed for a cause with these words, and '.' if not.
std::string blamed(const std::string& axioms, const std::string& words) {
  owl::Ontology ontology;
  ontology.axioms = tests::parse_axioms(axioms, ontology);
  std::string letters(ontology.axioms.size(), '.');
  for (const auto& [cause, axiom] : dl_violations(ontology)) {
    if (cause.find(words) == std::string::npos) continue;
    letters[std::ranges::find(ontology.axioms, axiom) - ontology.axioms.begin()] = 'x';
  }
  return letters;
}

TEST(DlRestrictions, Names) {
  EXPECT_EQ(blamed("Declaration(Class(:A)) SubClassOf(:A :B) ClassAssertion(:A :a) SubClassOf(:A owl:Thing)", ""),
            ".x..");
  EXPECT_EQ(blamed("Declaration(Class(:A)) Declaration(Datatype(:A)) Declaration(ObjectProperty(:A))", "both"), "xx.");
  EXPECT_EQ(blamed("Declaration(AnnotationProperty(:p)) FunctionalDataProperty(:p)", "both"), "xx");
  EXPECT_EQ(
      blamed(R"(SubClassOf(:A owl:Class) Declaration(AnnotationProperty(owl:versionInfo)) SameIndividual(:a owl:Thing)
                      DatatypeDefinition(xsd:int xsd:long))",
             "reserved"),
      "x.xx");
}

TEST(DlRestrictions, AMissingImportMayHoldTheDeclarations) {
  owl::Ontology ontology;
  ontology.axioms = tests::parse_axioms("DataPropertyRange(:p :d)", ontology);
  EXPECT_EQ(dl_violations(ontology).size(), 3);
  ontology.omissions.add("missing import", "");
  EXPECT_TRUE(dl_violations(ontology).empty());
}

TEST(DlRestrictions, Datatypes) {
  EXPECT_EQ(
      blamed("DataPropertyRange(:p xsd:date) DataPropertyRange(:p :d) DataPropertyRange(:p owl:real)", "nor defined"),
      "xx.");
  EXPECT_EQ(blamed("DatatypeDefinition(:d DataComplementOf(:e)) DatatypeDefinition(:e :d) DatatypeDefinition(:f :d)",
                   "itself"),
            "xx.");
  EXPECT_EQ(blamed("DatatypeDefinition(:d :d)", "itself"), "x");
  EXPECT_EQ(blamed("DatatypeDefinition(:d xsd:int) DatatypeDefinition(:d xsd:long)", "several"), "xx");
  EXPECT_EQ(blamed(R"(DatatypeDefinition(:d xsd:int) DataPropertyAssertion(:p :a "1"^^:d)
                      DataPropertyRange(:p DatatypeRestriction(:d xsd:length "1"^^xsd:int)))",
                   "is defined"),
            ".xx");
  EXPECT_EQ(blamed(R"(DataPropertyAssertion(:p :a "300"^^xsd:byte) DataPropertyAssertion(:p :a "x"@en))", "no value"),
            "x.");
  EXPECT_EQ(blamed(R"(DataPropertyRange(:p DatatypeRestriction(xsd:int xsd:length "1"^^xsd:int))
                      DataPropertyRange(:p DatatypeRestriction(xsd:double xsd:minInclusive "1"^^xsd:int))
                      DataPropertyRange(:p DatatypeRestriction(xsd:int xsd:minInclusive "1.5"^^xsd:decimal))
                      DataPropertyRange(:p DatatypeRestriction(xsd:token xsd:pattern "a+")))",
                   "no facet"),
            "xx..");
  EXPECT_EQ(blamed(R"(SubDataPropertyOf(:p owl:topDataProperty) SubDataPropertyOf(owl:topDataProperty :p)
                      SubClassOf(:A DataMinCardinality(1 owl:topDataProperty)))",
                   "super-property"),
            ".xx");
}

TEST(DlRestrictions, SimpleProperties) {
  EXPECT_EQ(
      blamed(R"(TransitiveObjectProperty(:t) SubObjectPropertyOf(:s :t) SubObjectPropertyOf(ObjectInverseOf(:t) :u)
                      InverseObjectProperties(:v :u) FunctionalObjectProperty(:s) SubClassOf(:A ObjectHasSelf(:v))
                      DisjointObjectProperties(:s owl:topObjectProperty))",
             "simple"),
      ".....xx");
}

TEST(DlRestrictions, Regularity) {
  const auto chain = [](const std::string& steps, const std::string& super) {
    return "SubObjectPropertyOf(ObjectPropertyChain(" + steps + ") " + super + ")";
  };
  EXPECT_EQ(blamed(chain(":r :r", ":r") + chain(":r :s", ":r") + chain(":s :s :r", ":r"), "cycle"), "...");
  EXPECT_EQ(blamed(chain(":r :s :r", ":r") + chain("ObjectInverseOf(:t) :s", ":t") + chain(":s :s", ":u"), "cycle"),
            "xx.");
  EXPECT_EQ(blamed(chain(":r :s", ":r") + chain(":s :r", ":s"), "cycle"), "xx");
  EXPECT_EQ(blamed(chain(":r :s", ":t") + "SubObjectPropertyOf(:t :s)", "cycle"), "x.");
  EXPECT_EQ(blamed(chain(":r :s", ":t") + "SubObjectPropertyOf(:s :t)", "cycle"), "..");
}

TEST(DlRestrictions, AnonymousIndividuals) {
  const auto link = [](const std::string& ends) { return "ObjectPropertyAssertion(:r " + ends + ")"; };
  EXPECT_EQ(blamed("SameIndividual(:a _:x) ClassAssertion(ObjectOneOf(_:x) :a) ClassAssertion(:A _:x)", "anonymous"),
            "xx.");
  EXPECT_EQ(
      blamed(link("_:x _:y") + link("_:y _:x") + link("_:z _:z") + link("_:v _:w") + link("_:v _:w"), "anonymous"),
      "xxx..");
  EXPECT_EQ(blamed(link(":a _:x") + link("_:x :b"), "anonymous"), "xx");
  EXPECT_EQ(blamed(link(":a _:x") + link("_:x :b") + link("_:x _:y"), "anonymous"), "...");
}

}  // namespace
}  // namespace sequoia::questions
