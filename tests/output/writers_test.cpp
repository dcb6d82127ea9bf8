#include <gmock/gmock.h>

#include <algorithm>

#include "helpers/hierarchy.hpp"
#include "output/axioms.hpp"
#include "output/difference_writers.hpp"
#include "output/incomplete.hpp"
#include "output/statement_writers.hpp"
#include "output/taxonomy_writers.hpp"

namespace sequoia::output {
namespace {

using taxonomy::Hierarchy;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

std::string as_statements(std::string (*write)(const StatementView&), const Hierarchy& hierarchy,
                          const Labels& labels = {}, std::string_view incomplete = {}, bool with_labels = false) {
  inferences::Statements statements;
  inferences::add_hierarchy(hierarchy.taxonomy, statements);
  return write({hierarchy.ontology.terms, statements, labels, incomplete, with_labels});
}

TEST(Functional, IsTheSameFromStatements) {
  for (const char* words : {"A=A1 A=A2 B<A1 B<C Z=Thing U<Nothing C<Z", "Cat Thing<Nothing"}) {
    const Hierarchy hierarchy(words);
    EXPECT_EQ(as_statements(write_document, hierarchy), write_functional({hierarchy.taxonomy, {}}));
  }
}

TEST(Functional, SortsLinesByTheirBytesButMembersByTheirIris) {
  const Hierarchy hierarchy("A=A1 B<A1 B<C Z=Thing U<Nothing C<Z");
  EXPECT_EQ(write_functional({hierarchy.taxonomy, {}}), R"(Prefix(owl:=<http://www.w3.org/2002/07/owl#>)
Ontology(
Declaration(Class(<urn:A1>))
Declaration(Class(<urn:A>))
Declaration(Class(<urn:B>))
Declaration(Class(<urn:C>))
Declaration(Class(<urn:U>))
Declaration(Class(<urn:Z>))
EquivalentClasses(<urn:A> <urn:A1>)
EquivalentClasses(owl:Thing <urn:Z>)
SubClassOf(<urn:A> owl:Thing)
SubClassOf(<urn:B> <urn:A>)
SubClassOf(<urn:B> <urn:C>)
SubClassOf(<urn:C> owl:Thing)
SubClassOf(<urn:U> owl:Nothing)
)
)");
}

TEST(Writers, AnInconsistencyIsAllThatEachFormatSays) {
  const Hierarchy hierarchy("Cat Thing<Nothing");
  EXPECT_THAT(write_functional({hierarchy.taxonomy, {}}),
              testing::EndsWith("Ontology(\nSubClassOf(owl:Thing owl:Nothing)\n)\n"));
  EXPECT_THAT(write_json({hierarchy.taxonomy, {}}), HasSubstr(R"("consistent": false)"));
  for (const auto write : {write_turtle, write_tsv})
    EXPECT_THAT(as_statements(write, hierarchy), testing::AllOf(HasSubstr("Nothing"), Not(HasSubstr("Cat"))));
  for (const auto write : {write_tree, write_dot, write_html}) {
    EXPECT_THAT(write({hierarchy.taxonomy, {}}), testing::AllOf(HasSubstr("Nothing"), Not(HasSubstr("Cat"))));
  }
}

TEST(Writers, EachFormatCarriesTheMark) {
  const Hierarchy hierarchy("A");
  for (const auto write : {write_lines, write_document, write_turtle, write_tsv})
    EXPECT_THAT(as_statements(write, hierarchy, {}, "rule"), StartsWith("# incomplete: rule\n"));
  for (const auto write : {write_functional, write_tree, write_dot}) {
    EXPECT_THAT(write({hierarchy.taxonomy, {}, "rule"}), StartsWith("# incomplete: rule\n"));
  }
  for (const auto write : {write_json, write_html}) {
    EXPECT_THAT(write({hierarchy.taxonomy, {}, "rule"}), HasSubstr(R"("incomplete": "rule")"));
  }
}

TEST(Writers, TheReasonDoesNotDependOnTheOrderOfTheInput) {
  owl::Omissions omissions;
  omissions.add("rule", "x");
  omissions.add("missing import", "y");
  EXPECT_EQ(incomplete_reason(omissions), "missing import; rule");
}

TEST(Writers, ALabelStaysTextInEachFormat) {
  const Hierarchy hierarchy("A");
  const std::vector<owl::Label> hostile{{"urn:A", "=</script>\"\033[2J\nx", "en\"> ."}};
  Labels labels;
  labels.add(hostile);
  const TaxonomyView view{.taxonomy = hierarchy.taxonomy, .labels = labels};
  EXPECT_THAT(write_functional(view), HasSubstr(R"(<urn:A> "=</script>\"\\u001B[2J\\nx"))"));
  EXPECT_THAT(as_statements(write_turtle, hierarchy, labels),
              HasSubstr(R"(rdfs:label "=\u003C/script>\"\u001B[2J\nx" ;)"));
  EXPECT_THAT(write_json(view), HasSubstr(R"("urn:A": "=\u003C/script>\"\u001B[2J\nx")"));
  EXPECT_THAT(as_statements(write_tsv, hierarchy, labels, "", true), HasSubstr("\t'=</script>\"\\u001B[2J\\nx\t"));
  EXPECT_THAT(write_tree(view), HasSubstr(R"(=</script>"\u001B[2J\nx (A))"));
  EXPECT_THAT(write_dot(view), HasSubstr(R"x(label="=</script>\"\\u001B[2J\\nx (A)")x"));
  EXPECT_THAT(write_html(view), HasSubstr(R"x(["=\u003C/script>\"\\u001B[2J\\nx (A)", ["urn:A"], []])x"));
}

TEST(Tree, OpensASharedNodeOnce) {
  EXPECT_EQ(write_tree({Hierarchy("C<a C<B D<C D=E U<Nothing").taxonomy, {}}), R"(owl:Thing
├── a
│   └── C
│       └── D = E
└── B
    └── C [see above]
owl:Nothing
└── U
)");
}

TEST(Tree, StopsIndentingAVeryDeepChain) {
  std::string words;
  for (int link = 1; link < 100; ++link) words += 'C' + std::to_string(link + 1) + "<C" + std::to_string(link) + ' ';
  EXPECT_THAT(write_tree({Hierarchy(words).taxonomy, {}}), testing::EndsWith("\n[depth 100] C100\n"));
}

TEST(JsonWriter, ListsNodesAndUnsatisfiableClasses) {
  EXPECT_EQ(write_json({Hierarchy("A=B U<Nothing").taxonomy, {}}), R"({
  "incomplete": null,
  "consistent": true,
  "nodes": [
    {"classes": ["http://www.w3.org/2002/07/owl#Thing"], "parents": []},
    {"classes": ["urn:A", "urn:B"], "parents": ["http://www.w3.org/2002/07/owl#Thing"]}
  ],
  "unsatisfiable": [
    "urn:U"
  ],
  "labels": {}
}
)");
}

TEST(Tsv, HasARowForEachStatement) {
  EXPECT_EQ(as_statements(write_tsv, Hierarchy("A=B U<Nothing")),
            "subject\trelation\tobject\n"
            "urn:A\tsubClassOf\thttp://www.w3.org/2002/07/owl#Thing\n"
            "urn:B\tequivalentClass\turn:A\n"
            "urn:U\tsubClassOf\thttp://www.w3.org/2002/07/owl#Nothing\n");
}

TEST(Types, AreSortedByClassAndThenByIndividual) {
  Hierarchy hierarchy("A<B");
  const auto individual = [&](std::string_view iri) {
    return hierarchy.ontology.terms.leaf(owl::Kind::NamedIndividual, iri);
  };
  const owl::Term a = hierarchy.term("A");
  const reasoner::Realisation types{{{individual("urn:h"), 0}, {individual("urn:i"), 1}, {individual("urn:i1"), 2}},
                                    {{}, {a, hierarchy.term("B")}, {a}}};
  inferences::Statements statements;
  add_types(hierarchy.taxonomy, types, inferences::WhichTypes::direct, statements);
  EXPECT_EQ(write_lines({hierarchy.ontology.terms, statements, {}}),
            "ClassAssertion(<urn:A> <urn:i1>)\nClassAssertion(<urn:A> <urn:i>)\nClassAssertion(owl:Thing <urn:h>)\n");
}

TEST(Names, PreferEnglishAndKeepEqualLocalNamesApart) {
  const std::vector<owl::Label> given{
      {"urn:x:Cat", "chat", "fr"}, {"urn:x:Cat", "cat", "en"}, {"urn:x:Cat", "Katze", "de"}};
  Labels labels;
  labels.add(given);
  const std::vector<std::string_view> iris{"urn:x:Cat", "urn:y:Cat", "urn:x:Dog", "urn:x:Dog"};
  const Names names(iris, labels);
  EXPECT_EQ(names.display("urn:x:Cat"), "cat (urn:x:Cat)");
  EXPECT_EQ(names.display("urn:x:Dog"), "Dog");
}

TEST(ReadableTerms, KeepEqualLabelsApart) {
  Hierarchy hierarchy("A<B");
  hierarchy.ontology.labels = {{"urn:A", "cell", ""}, {"urn:B", "cell", ""}};
  ReadableTerms readable(hierarchy.ontology);
  EXPECT_EQ(readable.spell(hierarchy.ontology.axioms.back()), "'cell' SubClassOf 'cell'[B]");
  EXPECT_EQ(readable.key(), (std::map<std::string, std::string_view>{{"'cell'", "urn:A"}, {"'cell'[B]", "urn:B"}}));
}

TEST(ReadableTerms, UseAForeignLabelOnlyForAnOpaqueName) {
  Hierarchy hierarchy("Cat<X_01");
  hierarchy.ontology.labels = {{"urn:Cat", "gato", "pt"}, {"urn:X_01", "bicho", "pt"}};
  EXPECT_EQ(ReadableTerms(hierarchy.ontology).spell(hierarchy.ontology.axioms.back()), "Cat SubClassOf 'bicho'");
}

TEST(DifferenceReport, NamesEachKindOfChange) {
  const Hierarchy before("A<B Old U");
  const Hierarchy after("A B=New U<Nothing");
  const taxonomy::Difference difference(before.taxonomy, after.taxonomy);
  const Labels labels;
  const DifferenceView view{{before.taxonomy}, {after.taxonomy, "rule"}, difference, labels};
  EXPECT_EQ(write_difference_text(view, false), R"(# incomplete: new side: rule

Became unsatisfiable (1)
+ U

Became equivalent (1)
+ B EquivalentTo New

Classes added (1)
+ New

Classes removed (1)
- Old

Subsumptions gained (2)
+ B SubClassOf New
+ New SubClassOf B

Subsumptions lost (1)
- A SubClassOf B
)");
  EXPECT_THAT(write_difference_markdown(view),
              HasSubstr("> **This comparison may be incomplete:** `new side: rule`\n"));
  EXPECT_THAT(write_difference_markdown(view), HasSubstr("### Subsumptions lost (1)\n\n- `A` SubClassOf `B`\n"));
}

TEST(DifferenceReport, MarkdownFitsInAComment) {
  std::string words;
  for (int number = 0; number < 5000; ++number) words += 'C' + std::to_string(number) + "<Root ";
  const Hierarchy before("Root");
  const Hierarchy after(words);
  const taxonomy::Difference difference(before.taxonomy, after.taxonomy);
  const std::string text = write_difference_markdown({{before.taxonomy}, {after.taxonomy}, difference, {}});
  EXPECT_LT(text.size(), 65536 / 4);
  EXPECT_THAT(text, testing::AllOf(HasSubstr("Classes added (5000)"), HasSubstr(" more, which")));
}

}  // namespace
}  // namespace sequoia::output
