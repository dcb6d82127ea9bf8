// A flaw costs one statement at most, in every syntax, and never changes what another one says.
#include <gmock/gmock.h>

#include "helpers/reading.hpp"
#include "syntax/input_error.hpp"
#include "syntax/load.hpp"

namespace sequoia::tests {
namespace {

using testing::ElementsAre;
using testing::StartsWith;

// The logical axioms, and then "warned" and "marked" if they apply; or "refused".
Lines outcome(const std::string& text) {
  owl::Ontology ontology;
  try {
    syntax::load_text(text, "doc", {}, ontology);
  } catch (const syntax::InputError&) {
    return {"refused"};
  }
  Lines lines = axioms_of(ontology);
  std::erase_if(lines, [](const std::string& line) { return line.starts_with("Declaration("); });
  if (!ontology.warnings.empty()) lines.emplace_back("warned");
  if (!ontology.omissions.empty()) lines.emplace_back("marked");
  return lines;
}

const std::string sound = "SubClassOf(Y Z)";
const Lines marked{sound, "marked"};
const Lines warned{sound, "warned"};
const Lines mended{"SubClassOf(A B)", sound, "warned"};
const Lines whole{"SubClassOf(A B)", sound};
const Lines refused{"refused"};

// Each puts the text before one sound statement.
std::string functional(const std::string& text) {
  return "Prefix(:=<http://t/>) Ontology(\n" + text + "\nSubClassOf(:Y :Z))";
}
std::string manchester(const std::string& text) {
  return "Prefix: : <http://t/> Ontology:\n" + text + "\nClass: Y SubClassOf: Z";
}
std::string owlxml(const std::string& text) {
  return "<Ontology xml:base='http://t/'>" + text +
         "<SubClassOf><Class IRI='Y'/><Class IRI='Z'/></SubClassOf></Ontology>";
}
std::string obo(const std::string& text) {
  return "[Term]\nid: A\n" + text + "\n[Term]\nid: http://t/Y\nis_a: http://t/Z\n";
}
std::string in_turtle(const std::string& text) {
  return "@prefix : <http://t/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n" + text +
         "\n:Y rdfs:subClassOf :Z .";
}
std::string in_rdfxml(const std::string& text) {
  return "<rdf:RDF xmlns:t='http://t/' xml:base='http://t/' xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' "
         "xmlns:rdfs='http://www.w3.org/2000/01/rdf-schema#' xmlns:owl='http://www.w3.org/2002/07/owl#'>" +
         text + "<owl:Class rdf:about='Y'><rdfs:subClassOf rdf:resource='Z'/></owl:Class></rdf:RDF>";
}
std::string class_a(const std::string& content) {
  return in_rdfxml("<owl:Class rdf:about='A'>" + content + "</owl:Class>");
}

void expect_all(std::string (*document)(const std::string&), const Lines& texts, const Lines& expected) {
  for (const std::string& text : texts) EXPECT_EQ(outcome(document(text)), expected) << text;
}

TEST(Flaws, Functional) {
  expect_all(functional,
             {"SubClassOf(:A x:B)", "SubclassOf(:A :B)", "SubClassOf(:A ObjectUnionOf(:B :C)",
              "SubClassOf(:A <http://t/B)", "stray", "Annotation(:p \"x\"\nImport(<http://t/>)",
              "Annotation(:p \"x) SubClassOf(:A :B) Annotation(:p \"y)", "DLSafeRule(Body(ClassAtom(:A)) Head())"},
             marked);
  expect_all(functional, {"AnnotationAssertion(x:p :A \"x\")", "Annotation(:p \"a \"b\" c\")", "."}, warned);
  expect_all(functional, {"SubClassOf(Annotation(x:p \"x\") :A :B)"}, mended);
  expect_all(functional, {"SubClassOf(:A\u00A0:B\u3000)"}, whole);
  expect_all(functional, {"SubClassOf(:A :B))", "Annotation(:p \"x)\nAnnotation(:p \"SubClassOf(:A :B)\")"}, refused);
}

TEST(Flaws, Manchester) {
  expect_all(manchester,
             {"Class: A EquivalentTo: B adn C", "Class: A SubClassOf: B Clas: C SubClassOf: D",
              "Class: A SubClassOf:", "Class: A Domain: B SubClassOf: C", "Rule: A(?x), SameAs(?x) -> B(?x)"},
             marked);
  expect_all(manchester,
             {"Class: A Annotations: x:p \"x\" SubClassOf: B", "Class: A Annotations: p \\<a:b> SubClassOf: B",
              "Prefix: t:=<http://t/> Class: t:A SubClassOf: B"},
             mended);
  expect_all(manchester, {"Class: A\u00A0SubClassOf: B\u00A0"}, whole);
  EXPECT_THAT(outcome(manchester("DataProperty: value Class: A SubClassOf: value value 1")),
              ElementsAre("SubClassOf(A DataHasValue(value \"1\"^^xsd:integer))", sound, "warned"));
  EXPECT_EQ(outcome(manchester("") + " Class: A SubClassOf: B and"), refused);
}

TEST(Flaws, KeepTheLettersThatStartLikeABlank) {
  EXPECT_EQ(outcome(functional("SubClassOf(:µ :あ€)")).at(1), "SubClassOf(µ あ€)");
  EXPECT_EQ(outcome(manchester("Class: µ SubClassOf: あ€")).at(1), "SubClassOf(µ あ€)");
  EXPECT_EQ(outcome(in_turtle(":µ rdfs:subClassOf :あ€ .")).at(1), "SubClassOf(µ あ€)");
}

TEST(Flaws, OwlXml) {
  expect_all(owlxml,
             {"<SubClassOf><Class IRI='A'/></SubClassOf>", "<Unknown><Class IRI='A'/></Unknown>",
              "<DisjointClasses xml:base='x/'><Class IRI='A'/><Clas IRI='B'/><Class IRI='C'/></DisjointClasses>"},
             marked);
}

TEST(Flaws, Obo) {
  expect_all(obo, {"is_a: B C", "intersection_of: B\nintersection_of: r C {cardinality=x}"}, marked);
  expect_all(obo, {"is_a B:1", "id: B"}, refused);
}

TEST(Flaws, Turtle) {
  expect_all(in_turtle,
             {":A rdfs:subClassOf :B :B rdfs:subClassOf :C .", ":A rdfs:subClassOf :B, x:C .",
              ":A :p [ :q :r . :s :t ] .", "'x' :p :o .", ":A :p '\\uD800' .",
              ":A rdfs:subClassOf <http://t/B> <http://t/C> .", ":A :p :B @prefix x: <y> ."},
             marked);
  expect_all(in_turtle,
             {":A rdfs:seeAlso x:B .", ".", "(:A :B) .", "@prefix x: <y>",
              ":A a rdfs:Class ; rdfs:seeAlso [ rdfs:label 'x' . ] ."},
             warned);
  expect_all(in_turtle, {":A\u00A0rdfs:subClassOf :B\u00A0.", ":A rdfs:label'x' ; rdfs:subClassOf :B ;; ."}, whole);
  expect_all(in_turtle, {":A :p 'x\n' .", ":A :p <x\n> .", "@prefix : http://u/ ."}, refused);
  EXPECT_EQ(outcome(in_turtle(":A's rdfs:subClassOf :B's .")), (Lines{"SubClassOf(A's B's)", sound, "warned"}));
  EXPECT_EQ(outcome(in_turtle("") + ":A rdfs:subClassOf :B"), refused);
}

TEST(Flaws, RdfXml) {
  const std::string link = "<rdfs:subClassOf rdf:resource='B'/>";
  // Read without its filler, the bound would say more.
  const std::string bound_without_filler =
      "<rdfs:subClassOf><owl:Restriction><owl:onProperty rdf:resource='r'/><owl:maxCardinality>1"
      "</owl:maxCardinality><onClass rdf:resource='B'/></owl:Restriction></rdfs:subClassOf>";
  expect_all(class_a,
             {"stray" + link, "<rdfs:subClassOf><owl:Class rdf:resource='B'/></rdfs:subClassOf>",
              "<rdfs:subClassOf rdf:about='B'/>", "<rdfs:subClassOf>.<owl:Class rdf:about='B'/></rdfs:subClassOf>",
              "<label>x</label>" + link, "<rdfs:comment>a <t:b>bold</t:b> word</rdfs:comment>" + link},
             mended);
  expect_all(class_a,
             {"<subClassOf rdf:resource='B'/>", "<x:p>1</x:p>",
              "<owl:Restriction><owl:onProperty rdf:resource='r'/></owl:Restriction>",
              "<rdfs:subClassOf><owl:onProperty rdf:resource='r'/></rdfs:subClassOf>", "<t:B rdf:about='b'/>",
              "<rdfs:subClassOf rdf:resource='B' rdf:nodeID='b'/>", bound_without_filler},
             marked);
  expect_all(in_rdfxml, {"<t:p rdf:datatype='d'>1</t:p>", "<owl:ObjectProperty rdf:about='r'/><t:r rdf:resource='a'/>"},
             marked);
  EXPECT_EQ(outcome(class_a("<rdfs:subClassOf><owl:Class rdf:about='B'/><owl:Class rdf:about='C'/></rdfs:subClassOf>")),
            (Lines{"SubClassOf(A B)", "SubClassOf(A C)", sound, "warned"}));
}

TEST(Flaws, CountInAPropertyThatTurnsOutToBeLogical) {
  const std::string flawed = ":p a <http://www.w3.org/2002/07/owl#AnnotationProperty> . :a :p x:b .";
  EXPECT_EQ(outcome(in_turtle(flawed)), warned);
  EXPECT_EQ(outcome(in_turtle(flawed + ":p a <http://www.w3.org/2002/07/owl#ObjectProperty> .")), marked);
}

TEST(Flaws, AreShownWithACaret) {
  owl::Ontology ontology;
  syntax::load_text(in_turtle(":é\ta :B :C ." + repeated("\n:A :B .", 9)), "doc", {}, ontology);
  EXPECT_EQ(ontology.omissions.all().at(0).count, 10);
  EXPECT_THAT(ontology.omissions.all().at(0).example,
              StartsWith("doc:2: expected ',', ';' or the '.' that ends the statement, found ':C'\n"
                         "  :é a :B :C .\n"
                         "          ^\n"
                         "  doc:3: expected an object, found '.'"));
}

}  // namespace
}  // namespace sequoia::tests
