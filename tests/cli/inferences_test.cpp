// --with, --relations and --new-only, and the marks and gates that go with them.
#include <fmt/core.h>

#include "cli/shell.hpp"

namespace sequoia::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

class Inferences : public Shell {
 protected:
  Inferences() {
    const std::string body = R"(
      TransitiveObjectProperty(:partOf) SubObjectPropertyOf(:partOf :near) EquivalentObjectProperties(:near :by)
      SubDataPropertyOf(:length :size) SubClassOf(:Thumb :Finger) SubClassOf(:Hand ObjectSomeValuesFrom(:partOf :Arm))
      Declaration(Class(:Foot)) SubClassOf(:Hand :Extremity))";
    write_ontology("hand.ofn", body + "SubClassOf(:Finger ObjectSomeValuesFrom(:partOf :Hand))");
    write_ontology("foot.ofn", body + "SubClassOf(:Finger ObjectSomeValuesFrom(:partOf :Foot))");
    write_ontology("boats.ofn", R"(
      InverseFunctionalObjectProperty(:flies) SubClassOf(:Sailer :Boat) ObjectPropertyDomain(:flies :Sailer)
      ObjectPropertyAssertion(:flies :tern :jib) ObjectPropertyAssertion(:flies :gull :jib)
      DataPropertyAssertion(:name :tern "Sterna"@la))");
  }
};

TEST_F(Inferences, NewOnlyHasJustWhatIsNotAsserted) {
  EXPECT_EQ(run("sequoia classify hand.ofn --with properties --relations partOf --new-only").out,
            R"(Prefix(owl:=<http://www.w3.org/2002/07/owl#>)
Ontology(
SubClassOf(<urn:Finger> ObjectSomeValuesFrom(<urn:partOf> <urn:Arm>))
SubObjectPropertyOf(<urn:partOf> <urn:by>)
)
)");
}

TEST_F(Inferences, RealizeListsFactsForEveryName) {
  EXPECT_EQ(run("sequoia realize boats.ofn --with all-types,assertions,values,same --new-only").out,
            R"(ClassAssertion(<urn:Boat> <urn:gull>)
ClassAssertion(<urn:Boat> <urn:tern>)
ClassAssertion(<urn:Sailer> <urn:gull>)
ClassAssertion(<urn:Sailer> <urn:tern>)
DataPropertyAssertion(<urn:name> <urn:gull> "Sterna"@la)
SameIndividual(<urn:gull> <urn:tern>)
)");
  EXPECT_THAT(
      run("sequoia realize boats.ofn --with values -f tsv").out,
      AllOf(StartsWith("subject\trelation\tobject\tdatatype\tlanguage\n"), HasSubstr("urn:gull\turn:name\tSterna\t")));
  EXPECT_THAT(run("sequoia realize boats.ofn --with same -f json").out,
              HasSubstr(R"({"subject": "urn:tern", "relation": "sameAs", "object": "urn:gull"})"));
}

TEST_F(Inferences, RealizeWritesOntologiesThatLoad) {
  const std::string realize = "sequoia realize --with assertions,values,same ";
  for (const std::string format : {"functional", "turtle"}) {
    EXPECT_EQ(run(fmt::format("{0} boats.ofn -f {1} | {0} - --strict", realize, format)).out,
              run(realize + "boats.ofn").out);
  }
}

TEST_F(Inferences, AValueThatARuleCopiesIsListed) {
  write_ontology("copy.ofn", R"(DataPropertyAssertion(:name :a "x") DLSafeRule(
    Body(DataPropertyAtom(:name Variable(:x) Variable(:v))) Head(DataPropertyAtom(:alias Variable(:x) Variable(:v)))))");
  EXPECT_EQ(run("sequoia realize copy.ofn --with values --new-only").out,
            "DataPropertyAssertion(<urn:alias> <urn:a> \"x\")\n");
}

TEST_F(Inferences, SoIsOneThatARuleComputesButAnotherSpellingIsNotNew) {
  write_ontology("sum.ofn",
                 R"(DataPropertyAssertion(:p :a "3"^^xsd:integer) DataPropertyAssertion(:p :b "3.0"^^xsd:decimal)
    DLSafeRule(Body(ClassAtom(ObjectOneOf(:a) Variable(:x)) DataPropertyAtom(:p Variable(:x) Variable(:v))
                    BuiltInAtom(<http://www.w3.org/2003/11/swrlb#add> Variable(:w) Variable(:v) Variable(:v)))
               Head(DataPropertyAtom(:q Variable(:x) Variable(:w)))))");
  EXPECT_EQ(run("sequoia realize sum.ofn --with values --new-only --strict").out,
            "DataPropertyAssertion(<urn:q> <urn:a> \"6\"^^<http://www.w3.org/2001/XMLSchema#integer>)\n");
}

TEST_F(Inferences, DiffTakesANameThatOnlyOneSideKnows) {
  const std::string label = R"(AnnotationAssertion(<http://www.w3.org/2000/01/rdf-schema#label> :p "part of"))";
  write_ontology("old.ofn", "SubClassOf(:Finger ObjectSomeValuesFrom(:p :Hand))");
  write_ontology("new.ofn", label + "SubClassOf(:Finger ObjectSomeValuesFrom(:p :Foot)) Declaration(Class(:Hand))");
  EXPECT_THAT(run("sequoia diff old.ofn new.ofn --relations 'part of'").out, HasSubstr("Relations lost (1)"));
}

TEST_F(Inferences, ALiteralThatNamesAnIndividualOfAnotherFileMarksTheAnswer) {
  write("same.ttl", "<urn:x> <http://www.w3.org/2002/07/owl#sameAs> 'urn:tern' .");
  EXPECT_EQ(run("sequoia consistency same.ttl; sequoia consistency same.ttl boats.ofn").out, "consistent\nunknown\n");
}

TEST_F(Inferences, AnEmptyPropertyFailsItsGate) {
  write_ontology("empty.ofn", "ObjectPropertyDomain(:r :A) ObjectPropertyDomain(:r :B) DisjointClasses(:A :B)");
  const Ran ran = run("sequoia classify empty.ofn --fail-on unsatisfiable-property");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.err, HasSubstr("1 property is unsatisfiable\n  r\n"));
  EXPECT_EQ(ran.out, run("sequoia classify empty.ofn").out);
  EXPECT_EQ(status_of("sequoia classify hand.ofn --fail-on unsatisfiable-property"), 0);
  EXPECT_THAT(run("sequoia classify empty.ofn --with properties").out,
              HasSubstr("SubObjectPropertyOf(<urn:r> owl:bottomObjectProperty)\n"));
}

TEST_F(Inferences, DiffSeesAMovedPartOnlyWhenAsked) {
  EXPECT_EQ(status_of("sequoia diff hand.ofn foot.ofn"), 0);
  const Ran ran = run("sequoia diff hand.ofn foot.ofn --relations partOf --fail-on lost");
  EXPECT_EQ(ran.status, 1);
  EXPECT_EQ(ran.out, R"(Relations gained (1)
+ Finger SubClassOf partOf some Foot

Relations lost (2)
- Finger SubClassOf partOf some Arm
- Finger SubClassOf partOf some Hand
)");
  EXPECT_EQ(status_of("sequoia diff hand.ofn foot.ofn --relations partOff"), 2);
}

TEST_F(Inferences, ARelationThatIsInheritedOrMoreSpecificIsNotLost) {
  write_ontology("old.ofn", "SubClassOf(:A :B) SubClassOf(:C :D) SubClassOf(:A ObjectSomeValuesFrom(:r :D))");
  write_ontology("new.ofn", "SubClassOf(:A :B) SubClassOf(:C :D) SubClassOf(:B ObjectSomeValuesFrom(:r :C))");
  EXPECT_EQ(status_of("sequoia diff old.ofn new.ofn --relations all --fail-on lost"), 0);
  EXPECT_EQ(status_of("sequoia diff new.ofn old.ofn --relations all --fail-on lost"), 1);
}

TEST_F(Inferences, DiffComparesProperties) {
  write_ontology("apart.ofn", "Declaration(ObjectProperty(:r)) Declaration(ObjectProperty(:s))");
  write_ontology("nested.ofn", "SubObjectPropertyOf(:r :s)");
  EXPECT_EQ(run("sequoia diff nested.ofn apart.ofn --with properties").out,
            "Sub-properties lost (1)\n- r SubPropertyOf s\n");
  EXPECT_THAT(run("sequoia diff apart.ofn nested.ofn --with properties -f json").out,
              AllOf(HasSubstr(R"("same": false)"), HasSubstr(R"({"sub": "urn:r", "super": "urn:s"})")));
}

TEST_F(Inferences, DiffReadsEachSavedFormatWithItsMark) {
  write_ontology("partial.ofn", "Import(<urn:absent>) EquivalentClasses(:A :B) SubClassOf(:U owl:Nothing)");
  for (const std::string format : {"functional", "turtle", "tsv", "json"}) {
    const std::string flags = " --with properties --relations all ";
    const std::string save = fmt::format("sequoia classify -q --labels -f {}{}", format, flags);
    EXPECT_EQ(status_of(fmt::format("{} hand.ofn | sequoia diff - hand.ofn {}", save, flags)), 0) << format;
    EXPECT_EQ(status_of(fmt::format("{} hand.ofn | sequoia diff - foot.ofn {}", save, flags)), 1) << format;
    EXPECT_EQ(run(save + "partial.ofn | sequoia diff - partial.ofn").out,
              "# incomplete: old side: missing import; new side: missing import\n")
        << format;
  }
  EXPECT_EQ(status_of("sequoia realize boats.ofn -f tsv | sequoia diff - boats.ofn"), 2);
}

TEST_F(Inferences, DiffTakesTheNullDeviceButNoEmptyFile) {
  EXPECT_THAT(run("sequoia diff /dev/null hand.ofn").out, StartsWith("Classes added (6)\n"));
  EXPECT_EQ(status_of(": >empty.ofn; sequoia diff empty.ofn hand.ofn"), 2);
}

TEST_F(Inferences, BatchSavesWhatClassifyPrintsAndResumesByIt) {
  const std::string batch = "sequoia batch hand.ofn boats.ofn --out-dir out --report r.csv --resume ";
  EXPECT_EQ(run(batch + "&& " + batch + "--with properties --relations partOf && cat out/hand*").out,
            run("sequoia classify hand.ofn --with properties --relations partOf").out);
}

TEST_F(Inferences, ADrawingAndTheReductionToSriqRefuseThem) {
  EXPECT_EQ(status_of("sequoia classify hand.ofn --with properties --sriq"), 2);
  EXPECT_EQ(status_of("sequoia classify hand.ofn --relations all -f tree"), 2);
}

TEST_F(Inferences, AllowAcceptsOneKindOfOmissionAndTheWarningNamesItsAxiom) {
  const std::string layers = "TransitiveObjectProperty(:r) SubClassOf(:A ObjectExactCardinality(1 :r :A))";
  write_ontology("layers.ofn", layers);
  write_ontology("both.ofn", "Import(<urn:absent>) Import(<layers.ofn>)");
  const std::string allow = " --strict --allow non-simple-property-where-a-simple-one-is-required";
  const Ran ran = run("sequoia classify layers.ofn" + allow);
  EXPECT_EQ(ran.status, 0);
  EXPECT_THAT(ran.out, StartsWith("# incomplete: non-simple"));
  EXPECT_EQ(run("sequoia consistency both.ofn --allow 'missing import'; echo $?").out, "unknown\n0\n");
  for (const std::string command : {"classify", "batch", "diff layers.ofn"}) {
    EXPECT_EQ(status_of(fmt::format("sequoia {} both.ofn{}", command, allow)), 4) << command;
    EXPECT_EQ(status_of(fmt::format("sequoia {} both.ofn{},missing-import", command, allow)), 0) << command;
  }
  EXPECT_THAT(run("sequoia classify both.ofn").err, HasSubstr("layers.ofn: "));
}

}  // namespace
}  // namespace sequoia::cli
