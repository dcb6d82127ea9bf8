#include <fmt/core.h>

#include "cli/shell.hpp"

namespace sequoia::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class Asking : public Shell {
 protected:
  Asking() {
    write_ontology("body.ofn", R"(
        SubClassOf(obo:XY_01 ObjectSomeValuesFrom(obo:XY_02 :Hand)) SubClassOf(:Thumb obo:XY_01)
        ClassAssertion(:Thumb obo:XY_03) DataPropertyAssertion(:length obo:XY_03 "6"^^xsd:integer)
        Declaration(Class(:Type)) Declaration(NamedIndividual(:hand))
        AnnotationAssertion(rdfs:label obo:XY_01 "finger") AnnotationAssertion(rdfs:label obo:XY_02 "part of")
        AnnotationAssertion(rdfs:label obo:XY_03 "Tom's thumb") AnnotationAssertion(rdfs:label :hand "finger"))");
  }
};

TEST_F(Asking, AQueryTakesAnyKindOfName) {
  for (const std::string name :
       {"'part of'", "part_of", "XY:02", "obo:XY_02", "XY_02", "http://purl.obolibrary.org/obo/XY_02"}) {
    EXPECT_EQ(run("sequoia query body.ofn \"" + name + " some hand\" --labels").out,
              "http://purl.obolibrary.org/obo/XY_01\tfinger\nurn:Thumb\t\n")
        << name;
  }
  EXPECT_EQ(run(R"(sequoia query body.ofn "finger and {'Tom's thumb'} and length some int[> 5]" --get instances)").out,
            "http://purl.obolibrary.org/obo/XY_03\n");
}

TEST_F(Asking, ABadLineDoesNotEndTheQueries) {
  const Ran ran = run(R"(printf 'Thumb\n\nThumb and\n# remark\nThmub\nnot Thing' | sequoia query body.ofn -)");
  EXPECT_EQ(ran.out,
            "urn:Thumb\n\n# error: line 3: expected a class expression, but nothing follows\n\n"
            "# error: no class is called 'Thmub'\n\n\n");
  EXPECT_EQ(ran.status, 2);
}

TEST_F(Asking, AProgramMayWaitForEachAnswer) {
  EXPECT_EQ(run(R"(coproc sequoia query body.ofn - --direct --timeout 60
                   for line in finger 'Thumb or Hand'; do
                     echo "$line" >&"${COPROC[1]}"
                     while read -r iri <&"${COPROC[0]}" && [[ $iri ]]; do echo "$iri"; done
                   done)")
                .out,
            "urn:Thumb\nurn:Hand\nurn:Thumb\n");
  EXPECT_THAT(run("echo Thumb | script -qc 'sequoia query body.ofn - --timeout 60' /dev/null").out,
              HasSubstr("query> "));
}

TEST_F(Asking, AQueryIsMarkedOrSaysThatAllFollows) {
  write_ontology("partial.ofn", "Import(<urn:absent>) SubClassOf(:A :B)");
  EXPECT_EQ(run("sequoia query partial.ofn A --strict; echo $?").out, "# incomplete: missing import\nurn:A\n4\n");
  write_ontology("clash.ofn", "SubClassOf(:A owl:Nothing) ClassAssertion(:A :i)");
  EXPECT_EQ(run("sequoia query clash.ofn A; echo $?; echo A | sequoia query clash.ofn -; echo $?").out, "3\n3\n");
}

// Each is asserted, so it is its own explanation.
TEST_F(Asking, AnAxiomReadsAsItIsShown) {
  const std::pair<std::string, std::string> spellings[] = {
      {"SubClassOf(ObjectMinCardinality(1 ObjectInverseOf(:r) :A) ObjectComplementOf(ObjectHasSelf(:r)))",
       "inverse (r) min 1 A SubClassOf not (r Self)"},
      {"EquivalentClasses(:A ObjectUnionOf(ObjectOneOf(:a :b) ObjectHasValue(:r :a)))",
       "A EquivalentTo {a, b} or (r value a)"},
      {"DisjointClasses(:A :B :C)", "DisjointClasses: A, B, C"},
      {"DisjointUnion(:A :B :C)", "A DisjointUnionOf B, C"},
      {"HasKey(:A (:r) (:p))", "A HasKey r, p"},
      {"SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)", "r o s SubPropertyOf t"},
      {"EquivalentObjectProperties(:r :s)", "r EquivalentTo s"},
      {"DisjointDataProperties(:p :q)", "p DisjointWith q"},
      {"InverseObjectProperties(:r :s)", "r InverseOf s"},
      {"ObjectPropertyDomain(:r :Range)", "r Domain Range"},
      {R"(DataPropertyRange(:p DatatypeRestriction(xsd:int xsd:minInclusive "-1"^^xsd:integer)))",
       "p Range xsd:int[>= -1]"},
      {"TransitiveObjectProperty(:r)", "Transitive: r"},
      {"FunctionalDataProperty(:p)", "Functional: p"},
      {"DatatypeDefinition(:d xsd:int)", "d EquivalentTo xsd:int"},
      {"ClassAssertion(:Type :a)", "a Type Type"},
      {"DifferentIndividuals(:a :b)", "a DifferentFrom b"},
      {"ObjectPropertyAssertion(:r :a :b)", "a r b"},
      {R"(NegativeDataPropertyAssertion(:p :a "x"@en))", R"(not (a p "x"@en))"},
  };
  for (const auto& [functional, manchester] : spellings) {
    write_ontology("one.ofn", functional);
    const Ran ran = run("sequoia explain one.ofn --axiom '" + manchester + "'");
    EXPECT_EQ(ran.out + ran.err, fmt::format("{0} follows from 1 axiom:\n  {0}\n", manchester));
  }
}

TEST_F(Asking, ABadAxiomGetsTheComplaintOfTheLikeliestForm) {
  const std::pair<std::string, std::string> mistakes[] = {
      {"hand Type Thmub", "no class is called 'Thmub'"},
      {"hnad Type Thumb", "no entity is called 'hnad'"},
      {"Thumb", "expected an axiom"},
      {"Thumb SubClassOf", "but nothing follows"},
      {"length Range Thumb", "expected a datatype"},
      {"_:x Type Thumb", "expected a"},
  };
  for (const auto& [axiom, complaint] : mistakes) {
    const Ran ran = run("sequoia explain body.ofn --axiom '" + axiom + "'");
    EXPECT_EQ(ran.status, 2) << axiom;
    EXPECT_THAT(ran.err, HasSubstr(complaint));
  }
}

TEST_F(Asking, AnExplanationNamesItsFilesInMarkdownToo) {
  write_ontology("more.ofn", "SubClassOf(:Type :Thumb)");
  EXPECT_THAT(run("sequoia explain body.ofn more.ofn --axiom 'Type SubClassOf: finger' -f md").out,
              StartsWith("### `Type SubClassOf 'finger'` follows from 2 axioms:\n\n"
                         "- `Type SubClassOf Thumb`  (in `more.ofn`)\n"
                         "  - `Thumb SubClassOf 'finger'`  (in `body.ofn`)\n"));
}

TEST_F(Asking, RootsAndMaxSayWhatTheyLeaveOut) {
  write_ontology("f.ofn", "SubClassOf(:A :B) SubClassOf(:B owl:Nothing) SubClassOf(:C owl:Nothing)");
  const auto shown = [&](const std::string& flags) {
    return run("sequoia explain f.ofn --unsatisfiable " + flags + " | grep -o '^[A-C0-9]' | tr -d '\n'").out;
  };
  EXPECT_EQ(shown(""), "BCA");
  EXPECT_EQ(shown("--roots"), "BC1");
  EXPECT_EQ(shown("--max 1"), "B2");
  EXPECT_EQ(status_of("sequoia explain f.ofn A B --roots"), 2);
}

TEST_F(Asking, TheGateForDlListsTheAxioms) {
  write_ontology("f.ofn", "Declaration(Class(:A)) SubClassOf(:A :B)");
  const Ran ran = run("sequoia classify f.ofn --fail-on not-dl");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.err, HasSubstr("    SubClassOf(<urn:A> <urn:B>)\n"));
  EXPECT_EQ(status_of("sequoia classify f.ofn | sequoia classify - --fail-on not-dl"), 0);
  write("owl1.ttl", "<urn:r> a <http://www.w3.org/2002/07/owl#TransitiveProperty> .\n");
  EXPECT_EQ(status_of("sequoia classify owl1.ttl --fail-on not-dl"), 0);
}

TEST_F(Asking, HabitsFromOtherToolsGetAHint) {
  EXPECT_THAT(run("sequoia classify body.ofn -o t.ttl").err, HasSubstr("--format turtle"));
  EXPECT_THAT(read("t.ttl"), StartsWith("Prefix("));
  EXPECT_EQ(run("sequoia classify body.ofn -o t.ofn; sequoia classify body.ofn -o t.ttl -f ttl").err, "");
  EXPECT_THAT(read("t.ttl"), StartsWith("@prefix"));
  EXPECT_THAT(run("sequoia classify -i body.ofn").err, HasSubstr("needs no flag"));
  EXPECT_THAT(run("sequoia classify --help | sed -n '/^Flags/,/^$/p'").out,
              AllOf(HasSubstr("--quiet"), Not(HasSubstr("--no-horn"))));
}

TEST_F(Asking, DrawingsShowLabelsWhereNamesAreNumbers) {
  write("go.obo", "ontology: go\n\n[Term]\nid: GO:0007049\nname: cell cycle\n");
  EXPECT_THAT(run("sequoia classify go.obo -f tree").out, HasSubstr("cell cycle (GO_0007049)"));
  EXPECT_THAT(run("sequoia classify go.obo -f html").out, AllOf(HasSubstr("cell cycle"), HasSubstr("obo/go.owl")));
  EXPECT_THAT(run("sequoia classify body.ofn -f tree").out, Not(HasSubstr("finger")));
}

}  // namespace
}  // namespace sequoia::cli
