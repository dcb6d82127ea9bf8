#include <nlohmann/json.hpp>

#include "cli/shell.hpp"

namespace sequoia::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class Diff : public Shell {
 protected:
  Diff() {
    write_ontology("old.ofn", "SubClassOf(:A ObjectIntersectionOf(:B :C))");
    write_ontology("finer.ofn", "SubClassOf(:A :X) EquivalentClasses(:X ObjectIntersectionOf(:B :C))");
    write_ontology("empty.ofn", "SubClassOf(:A ObjectIntersectionOf(:B :C)) DisjointClasses(:B :C)");
  }
};

TEST_F(Diff, ASavedTaxonomyIsTheSameAsItsOntology) {
  for (const std::string format : {"functional", "turtle"}) {
    const Ran ran = run("sequoia classify empty.ofn --labels -f " + format + " | sequoia diff - empty.ofn --strict");
    EXPECT_EQ(ran.status, 0) << format;
    EXPECT_EQ(ran.out + ran.err, "") << format;
  }
}

TEST_F(Diff, FailOnNarrowsWhatFails) {
  const auto statuses = [&](const std::string& sides) {
    return run("for gate in '' --fail-on={lost,gained,unsatisfiable,equivalent}; do sequoia diff " + sides +
               " $gate >out; printf $?; done")
        .out;
  };
  EXPECT_EQ(statuses("old.ofn finer.ofn"), "10100");
  EXPECT_EQ(statuses("finer.ofn old.ofn"), "11000");
  EXPECT_EQ(statuses("old.ofn empty.ofn"), "10110");
  write_ontology("merged.ofn", "SubClassOf(:A :B) EquivalentClasses(:B :C)");
  EXPECT_EQ(statuses("old.ofn merged.ofn"), "10101");
  write_ontology("broken.ofn", "SubClassOf(owl:Thing owl:Nothing)");
  EXPECT_EQ(statuses("old.ofn broken.ofn"), "33333");
}

TEST_F(Diff, KeepsTheMarkOfASavedTaxonomy) {
  write_ontology("partial.ofn", "Import(<urn:absent>) SubClassOf(:A :B) SubClassOf(:A :C)");
  const Ran ran = run("sequoia classify partial.ofn | gzip >saved.gz; sequoia diff saved.gz old.ofn --strict");
  EXPECT_EQ(ran.status, 4);
  EXPECT_EQ(ran.out, "# incomplete: old side: missing import\n");
}

TEST_F(Diff, JsonHasFullIris) {
  const auto report = nlohmann::json::parse(run("sequoia diff old.ofn finer.ofn --format json").out);
  EXPECT_EQ(report["same"], false);
  EXPECT_EQ(report["gained"]["classes"].dump(), R"(["urn:X"])");
  EXPECT_EQ(report["gained"]["subsumptions"][0].dump(), R"({"sub":"urn:A","super":"urn:X"})");
  EXPECT_EQ(report["lost"].dump(), R"({"classes":[],"equivalences":[],"subsumptions":[],"unsatisfiable":[]})");
}

TEST_F(Diff, IsColouredOnlyOnATerminalThatWantsIt) {
  EXPECT_THAT(run("script -qc 'sequoia diff old.ofn finer.ofn' /dev/null").out, HasSubstr("\033[32m+ X\033[0m"));
  EXPECT_THAT(run("NO_COLOR=1 script -qc 'sequoia diff old.ofn finer.ofn' /dev/null").out,
              AllOf(HasSubstr("+ X"), Not(HasSubstr("\033[32m"))));
  EXPECT_THAT(run("sequoia diff old.ofn finer.ofn").out, Not(HasSubstr("\033")));
}

using Entails = Shell;

TEST_F(Entails, IsCertainOnlyWhereNothingThatIsMissingCouldMatter) {
  const auto verdict = [&](const std::string& premise, const std::string& conclusion) {
    write_ontology("premise.ofn", premise);
    write_ontology("conclusion.ofn", conclusion);
    return run("sequoia entails premise.ofn conclusion.ofn; echo $?").out;
  };
  const std::string gap = "Import(<urn:absent>) ";
  const std::string forward = "SubClassOf(:A :B)";
  const std::string backward = "SubClassOf(:B :A)";
  EXPECT_EQ(verdict(gap + forward, forward), "entailed\n0\n");
  EXPECT_EQ(verdict(gap + forward, backward), "unknown\n4\n");
  EXPECT_EQ(verdict(forward, gap + forward), "unknown\n4\n");
  EXPECT_EQ(verdict(forward, gap + backward), "not entailed\n1\n");
  EXPECT_EQ(verdict("SubClassOf(owl:Thing owl:Nothing)", gap + backward), "entailed\n0\n");
}

class Explain : public Shell {
 protected:
  Explain() {
    write_ontology("body.ofn", R"(
        SubClassOf(obo:XY_01 ObjectSomeValuesFrom(:partOf :Heart))
        ObjectPropertyDomain(:partOf :Part)
        SubClassOf(:Heart :Organ)
        Declaration(Class(<http://example.org/music#Organ>))
        AnnotationAssertion(rdfs:label obo:XY_01 "heart valve"))");
  }
};

TEST_F(Explain, TakesAnyKindOfName) {
  for (const std::string name : {"http://purl.obolibrary.org/obo/XY_01", "'<http://purl.obolibrary.org/obo/XY_01>'",
                                 "obo:XY_01", "XY:01", "XY_01", "'heart valve'", "\"'Heart Valve'\""}) {
    EXPECT_THAT(run("sequoia explain body.ofn " + name + " :Part").out,
                StartsWith("'heart valve' SubClassOf Part follows from 2 axioms:\n"
                           "  'heart valve' SubClassOf partOf some Heart\n"
                           "    partOf Domain Part\n"))
        << name;
  }
}

TEST_F(Explain, SuggestsNearMissesAndNeverGuesses) {
  const Ran slip = run("sequoia explain body.ofn 'haert valve' Part");
  EXPECT_EQ(slip.status, 2);
  EXPECT_THAT(slip.err, HasSubstr("Did you mean:\n  http://purl.obolibrary.org/obo/XY_01  'heart valve'\n"));
  const Ran ambiguous = run("sequoia explain body.ofn Heart Organ");
  EXPECT_EQ(ambiguous.status, 2);
  EXPECT_THAT(ambiguous.err, HasSubstr("  http://example.org/music#Organ\n  urn:Organ\n"));
}

TEST_F(Explain, SavesAnOntologyThatEntailsTheResult) {
  write_ontology("claim.ofn", "SubClassOf(obo:XY_01 :Part)");
  EXPECT_EQ(run("sequoia explain body.ofn XY:01 Part -o why.ofn && sequoia entails why.ofn claim.ofn").out,
            "entailed\n");
  const std::string saved = read("why.ofn");
  EXPECT_THAT(saved, AllOf(HasSubstr("\"heart valve\""), Not(HasSubstr("Organ"))));
  EXPECT_EQ(status_of("sequoia explain body.ofn Part Heart -o why.ofn"), 1);
  EXPECT_EQ(read("why.ofn"), saved);
}

TEST_F(Explain, SaysWhenThereIsNothingToExplain) {
  write_ontology("partial.ofn", "Import(<urn:absent>) SubClassOf(:A :B)");
  EXPECT_EQ(run("sequoia explain body.ofn Part Heart; echo $?").out, "Part SubClassOf Heart does not follow.\n1\n");
  EXPECT_EQ(run("sequoia explain partial.ofn B A; echo $?").out, "unknown\n4\n");
  EXPECT_EQ(run("sequoia explain body.ofn --inconsistent; echo $?").out, "The ontology is consistent.\n1\n");
  EXPECT_EQ(run("sequoia explain body.ofn --unsatisfiable; echo $?").out, "No class is unsatisfiable.\n0\n");
}

TEST_F(Explain, ShowsAnInconsistency) {
  write_ontology("clash.ofn", "SubClassOf(:B :C) SubClassOf(:A owl:Nothing) ClassAssertion(:A :i)");
  for (const std::string flag : {"--inconsistent", "--unsatisfiable"}) {
    EXPECT_EQ(run("sequoia explain clash.ofn " + flag + "; echo $?").out,
              "The ontology is inconsistent because of 2 axioms:\n  i Type A\n    A SubClassOf owl:Nothing\n3\n");
  }
}

}  // namespace
}  // namespace sequoia::cli
