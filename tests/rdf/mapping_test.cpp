#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <sstream>

#include "rdf_reading.hpp"
#include "syntax/rdf/splitters.hpp"

namespace sequoia::tests {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

TEST(Mapping, GivesTheAxiomsOfTheOtherSyntaxes) {
  Lines expected;
  std::istringstream listing(sample("every_construct.axioms"));
  for (std::string line; std::getline(listing, line);) {
    // RDF has no equivalence of three.
    expected.push_back(line == "EquivalentClasses(A B C)" ? "EquivalentClasses(A B)" : line);
  }
  const Reading reading = read_with(read_turtle, sample("../../rdf/samples/every_construct.ttl"), true);
  EXPECT_EQ(axioms_of(reading.ontology), expected);
  EXPECT_TRUE(reading.ontology.omissions.empty());
  EXPECT_EQ(reading.ontology.warnings, Lines{});
  EXPECT_EQ(labels_of(reading.ontology), Lines{"A first@en"});
  EXPECT_EQ(reading.header.iri, "http://t/onto");
  EXPECT_EQ(reading.header.version_iri, "http://t/onto/1");
  EXPECT_EQ(reading.header.imports, Lines{"http://t/other"});
}

TEST(Mapping, TellsTheOntologyFromItsImportsAndEarlierVersions) {
  const std::string text = turtle(
      ":old a owl:Ontology . :other a owl:Ontology . "
      ":new owl:priorVersion :old ; owl:imports :other ; a owl:Ontology .");
  EXPECT_EQ(read_with(read_turtle, text).header.iri, "http://t/new");
}

TEST(Mapping, TakesTheFormsOfOwl1) {
  EXPECT_EQ(mapped(":A owl:unionOf (:B) ; owl:complementOf :C ."),
            (Lines{"EquivalentClasses(A ObjectComplementOf(C))", "EquivalentClasses(A ObjectUnionOf(B))"}));
  EXPECT_EQ(mapped(":A a owl:Restriction ; owl:onProperty :r ; owl:cardinality ' 01 ' ."),
            Lines{"EquivalentClasses(A ObjectExactCardinality(1 r owl:Thing))"});
  EXPECT_EQ(mapped(":A owl:oneOf () . :B owl:intersectionOf () ."),
            (Lines{"EquivalentClasses(A owl:Nothing)", "EquivalentClasses(B owl:Thing)"}));
  EXPECT_EQ(mapped(":p rdfs:range [ a owl:DataRange ; owl:oneOf [ a rdf:List ; rdf:first 'x' ; rdf:rest rdf:nil ] ] ."),
            Lines{"DataPropertyRange(p DataOneOf(\"x\"))"});
  EXPECT_EQ(mapped("[] a owl:AllDifferent ; owl:distinctMembers (:a :b :c) ."), Lines{"DifferentIndividuals(a b c)"});
  EXPECT_EQ(axioms_of(read_with(read_turtle, turtle(":A a rdfs:Class . :B a owl:Class, rdfs:Class .")).ontology),
            (Lines{"Declaration(Class(A))", "Declaration(Class(B))"}));
}

TEST(Mapping, TakesTheFormsOfDraftsOfOwl2) {
  EXPECT_EQ(mapped("[ owl:propertyChain (:r :s) ] rdfs:subPropertyOf :t ."),
            Lines{"SubObjectPropertyOf(ObjectPropertyChain(r s) t)"});
  EXPECT_EQ(mapped(":A rdfs:subClassOf [ owl:onProperty :r ; owl:maxCardinality 1 ; owl:onClass :B ] ."),
            Lines{"SubClassOf(A ObjectMaxCardinality(1 r B))"});
}

TEST(Mapping, TellsAnInverseExpressionFromAnInverseAxiom) {
  EXPECT_EQ(mapped("[ owl:inverseOf :r ] rdfs:subPropertyOf :s ."), Lines{"SubObjectPropertyOf(ObjectInverseOf(r) s)"});
  EXPECT_EQ(mapped("_:x owl:inverseOf :r . _:x owl:inverseOf :s ."),
            Lines{"InverseObjectProperties(ObjectInverseOf(r) s)"});
}

TEST(Mapping, ReadsAnAnnotatedAxiomOnceHoweverItIsWritten) {
  const std::string target = "[ owl:onProperty :r ; owl:someValuesFrom :B ]";
  const std::string reified =
      "[] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; "
      ":note 'x' ; owl:annotatedTarget ";
  const Lines expected{"SubClassOf(A ObjectSomeValuesFrom(r B))"};
  EXPECT_EQ(mapped(":A rdfs:subClassOf " + target + " . " + reified + target + " ."), expected);
  EXPECT_EQ(mapped(":A rdfs:subClassOf " + target + " . " + reified + "[] ."), expected);
  EXPECT_EQ(mapped(reified + target + " ."), expected);
}

TEST(Mapping, RaisesNoMarkForWhatCannotMatter) {
  for (const char* statements : {
           ":o a owl:Ontology ; :title 'undeclared' ; :author [ :name 'x' ] .",
           ":p a owl:DatatypeProperty . :o a owl:Ontology ; :p 'a header' .",
           ":A a owl:Class ; :undeclared :x , 'y' ; rdfs:Comment 'misspelt' .",
           ":n a owl:AnnotationProperty , owl:FunctionalProperty ; rdfs:range xsd:string ; rdfs:domain :A .",
           ":r a owl:ObjectProperty ; rdfs:subPropertyOf rdfs:seeAlso .",
           "[] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:label ; owl:annotatedTarget 'x' .",
           "[] a owl:Axiom ; owl:annotatedSource :A .",
           "[] a rdf:Statement ; rdf:subject :a ; rdf:predicate :r ; rdf:object :b . [] a rdf:Bag ; rdf:_1 :a .",
           "[] a owl:Restriction ; owl:onProperty :r ; owl:someValuesFrom :B . [] rdf:first :a .",
       }) {
    EXPECT_EQ(mapped(statements), Lines{}) << statements;
  }
}

TEST(Mapping, ReportsEachTripleThatMayCarryLogicAndFitsNoAxiom) {
  for (const char* statements : {
           ":A a owl:Class ; owl:subClassOf :B .",
           ":A a owl:class .",
           ":A <https://www.w3.org/2000/01/rdf-schema#subClassOf> :B .",
           ":A rdfs:subClassOf 'B' .",
           ":A rdfs:subClassOf [ a owl:Class ] .",
           ":A rdfs:subClassOf [ owl:someValuesFrom :B ] .",
           ":A rdfs:subClassOf [ owl:onProperty :r , :s ; owl:someValuesFrom :B ] .",
           ":A rdfs:subClassOf [ owl:onProperty :r ; owl:minCardinality -1 ] .",
           ":A rdfs:subClassOf [ owl:onProperty :r ; owl:maxQualifiedCardinality 1 ] .",
           ":A rdfs:subClassOf [ owl:onProperty :r ; owl:hasSelf false ] .",
           ":A rdfs:subClassOf [ owl:onProperty rdf:type ; owl:someValuesFrom :B ] .",
           ":A owl:unionOf [ rdf:first :B ] .",
           ":A owl:unionOf [ rdf:first :B , :C ; rdf:rest rdf:nil ] .",
           ":r a owl:ObjectProperty . :a :r 'text' .",
           ":r a owl:ObjectProperty ; rdfs:range xsd:string .",
           ":r a owl:ObjectProperty . :p a owl:DatatypeProperty ; rdfs:subPropertyOf :r .",
           ":r a owl:ObjectProperty . :n a owl:AnnotationProperty ; rdfs:subPropertyOf :r .",
           ":p a owl:DatatypeProperty , owl:TransitiveProperty .",
           ":a owl:sameAs 'one' . :b owl:sameAs 'one' .",
           ":A owl:equivalentClass 'http://t/B' . :B a owl:Class .",
           "[] owl:members (:A :B) .",
           "[] a owl:NegativePropertyAssertion ; owl:sourceIndividual :a .",
       }) {
    EXPECT_EQ(mapped(statements), Lines{"omitted: 1"}) << statements;
  }
  EXPECT_EQ(read_with(read_turtle, turtle(":A rdfs:subClassOf [ owl:onProperty :r ] ."))
                .ontology.omissions.all()
                .at(0)
                .example,
            "<http://t/A> rdfs:subClassOf [owl:onProperty <http://t/r>]");
}

TEST(Mapping, ALiteralForASecondNameMarksNothing) {
  EXPECT_EQ(mapped(":a owl:sameAs 'one' , 'two' . :A owl:equivalentClass 'http://t/Other' ."), Lines{});
}

TEST(Mapping, KeepsAnInverseFunctionalDataProperty) {
  EXPECT_EQ(mapped(":p a owl:DatatypeProperty , owl:InverseFunctionalProperty ."),
            Lines{"InverseFunctionalDataProperty(p)"});
}

TEST(Mapping, WeakensANodeWithTwoDefinitionsToTheirIntersection) {
  EXPECT_EQ(
      mapped(":A rdfs:subClassOf [ owl:onProperty :r ; owl:someValuesFrom :B ; owl:allValuesFrom :C ] ."),
      (Lines{"SubClassOf(A ObjectIntersectionOf(ObjectAllValuesFrom(r C) ObjectSomeValuesFrom(r B)))", "omitted: 1"}));
}

TEST(Mapping, EndsAListAtAMisspeltNilButNotAtAnUnknownTail) {
  EXPECT_EQ(mapped(":A owl:oneOf [ rdf:first :a ; rdf:rest rdf:Nil ] ."), Lines{"EquivalentClasses(A ObjectOneOf(a))"});
  EXPECT_EQ(mapped(":A owl:oneOf [ rdf:first :a ; rdf:rest :more ] ."), Lines{"omitted: 1"});
}

TEST(Mapping, KeepsARuleOnlyIfAllOfItIsWellFormed) {
  const auto rule = [](const std::string& sides) {
    return mapped(":x a swrl:Variable . [] a swrl:Imp ; " + sides + " .");
  };
  const std::string atom = "[ swrl:classPredicate :A ; swrl:argument1 :x ]";
  EXPECT_EQ(rule("swrl:body (" + atom + ") ; swrl:head ()"),
            Lines{"DLSafeRule(Body(ClassAtom(A Variable(<http://t/x>))) Head())"});
  EXPECT_EQ(rule("swrl:body (" + atom + ")"), Lines{"omitted: 1"});
  EXPECT_EQ(rule("swrl:head (" + atom + ")"), Lines{"omitted: 1"});
  for (const std::string flawed :
       {"swrl:classPredicate :A", "swrl:classPredicate :A, :B ; swrl:argument1 :x", "swrl:argument1 :x",
        "swrl:classPredicate :A ; swrl:argument1 1", "swrl:propertyPredicate :r ; swrl:argument1 :x",
        "swrl:builtin :member ; swrl:arguments (:x (1 2))"}) {
    EXPECT_EQ(rule(fmt::format("swrl:body ([{}]) ; swrl:head ({})", flawed, atom)), Lines{"omitted: 1"}) << flawed;
  }
}

TEST(Typing, InfersThePropertiesOfAHierarchyTogether) {
  EXPECT_EQ(mapped(":r rdfs:subPropertyOf :s . :s rdfs:subPropertyOf :t . :t rdfs:range xsd:int . :a :r 1 ."),
            (Lines{"DataPropertyAssertion(r a \"1\"^^xsd:integer)", "DataPropertyRange(t xsd:int)",
                   "SubDataPropertyOf(r s)", "SubDataPropertyOf(s t)"}));
  EXPECT_EQ(mapped(":r rdfs:subPropertyOf :s . :s a owl:TransitiveProperty ."),
            (Lines{"SubObjectPropertyOf(r s)", "TransitiveObjectProperty(s)"}));
  EXPECT_EQ(mapped(":n rdfs:subPropertyOf :m ; rdfs:domain :A . :m rdfs:subPropertyOf rdfs:label . :a :n 'x' ."),
            Lines{});
}

TEST(Typing, FallsBackOnTheValuesAndThenOnAnObjectProperty) {
  EXPECT_EQ(mapped(":p a owl:FunctionalProperty . :a :p 'x' ."),
            (Lines{"DataPropertyAssertion(p a \"x\")", "FunctionalDataProperty(p)"}));
  EXPECT_EQ(mapped(":p a owl:FunctionalProperty ."), Lines{"FunctionalObjectProperty(p)"});
}

TEST(Typing, ReadsAnUnusedPropertyAsAnAssertionOnlyBetweenIndividuals) {
  EXPECT_EQ(mapped(":a a owl:NamedIndividual ; :r :b , :page . :b a owl:NamedIndividual ."),
            Lines{"ObjectPropertyAssertion(r a b)"});
  EXPECT_THAT(read_with(read_turtle, turtle(":a :r :b .")).ontology.warnings.at(0), HasSubstr("read as annotations"));
}

TEST(Typing, AllowsPunning) {
  EXPECT_EQ(mapped(":r a owl:ObjectProperty . :A a owl:Class , :Species ; :r :B ; rdfs:subClassOf :B ."),
            (Lines{"ClassAssertion(Species A)", "ObjectPropertyAssertion(r A B)", "SubClassOf(A B)"}));
  EXPECT_EQ(mapped(":p a owl:ObjectProperty , owl:DatatypeProperty . :a :p :b , 'x' ."),
            (Lines{"DataPropertyAssertion(p a \"x\")", "ObjectPropertyAssertion(p a b)"}));
}

TEST(Typing, NeverStoresAnAnnotation) {
  const std::string text = turtle(
      ":note a owl:AnnotationProperty . :a :note :x . :A a owl:Class ; :undeclared :y . "
      "[] a owl:Axiom ; owl:annotatedSource :a ; owl:annotatedProperty :note ; owl:annotatedTarget :x ; :why :z .");
  syntax::rdf::Graph graph;
  const syntax::rdf::RdfDocument source{{text, "doc"}, syntax::Format::turtle};
  syntax::rdf::GraphBuilder builder(source, graph);
  syntax::rdf::RedlandParser parser(builder, false);
  syntax::rdf::split_turtle(builder, parser);
  parser.flush();
  EXPECT_EQ(graph.triples().size(), 2);
  EXPECT_EQ(graph.find_iri("http://t/x"), none<syntax::rdf::Node>);
}

TEST(Typing, RestoresWhatWasSkippedBeforeALateDeclaration) {
  EXPECT_EQ(mapped(":A a owl:Class ; :p 'x' . :p a owl:DatatypeProperty ."), Lines{"DataPropertyAssertion(p A \"x\")"});
  EXPECT_EQ(mapped(":p a owl:AnnotationProperty . :a a owl:NamedIndividual ; :p 'x' . :A a owl:Class ; :p 'y' . "
                   ":p a owl:DatatypeProperty ."),
            Lines{"DataPropertyAssertion(p a \"x\")"});
}

TEST(Typing, ListsTheRangeOfADataPropertyAsAClassUnlessItShowsItselfADatatype) {
  const auto declares_class = [](const std::string& more) {
    const std::string text = turtle(":p a owl:DatatypeProperty ; rdfs:range :N . " + more);
    const Lines lines = axioms_of(read_with(read_turtle, text).ontology);
    EXPECT_EQ(std::ranges::count(lines, "DataPropertyRange(p N)"), 1);
    return std::ranges::count(lines, "Declaration(Class(N))") == 1;
  };
  EXPECT_TRUE(declares_class(""));
  EXPECT_FALSE(declares_class(":N a rdfs:Datatype ."));
  EXPECT_FALSE(declares_class(":a :p '1'^^:N ."));
}

TEST(Limits, NamesTheLineOfACycle) {
  const std::string padding = repeated(":A rdfs:subClassOf [ owl:complementOf :B ] .\n", 3000);
  EXPECT_THAT(refusal(read_turtle, turtle(padding + "_:l rdf:first :B ; rdf:rest _:l .\n" + padding)),
              StartsWith("doc:3001: a cyclic rdf:List"));
  EXPECT_THAT(refusal(read_turtle, turtle("\n:A rdfs:subClassOf _:x . _:x owl:complementOf _:x .")),
              StartsWith("doc:2: a cyclic expression"));
}

std::string nested(std::size_t depth, const std::string& core) {
  return repeated("[ a owl:Class ; owl:unionOf ( :B ", depth) + core + repeated(" ) ]", depth);
}

TEST(Limits, AllowsNestingUpToTheLimit) {
  EXPECT_EQ(refusal(read_turtle, turtle(":A rdfs:subClassOf " + nested(owl::max_nesting_depth, ":C") + " .")),
            "accepted");
  EXPECT_THAT(refusal(read_turtle, turtle(":A rdfs:subClassOf " + nested(owl::max_nesting_depth + 1, ":C") + " .")),
              HasSubstr("nested more than 1000 deep"));
  EXPECT_THAT(refusal(read_turtle, turtle(":A rdfs:subClassOf " + nested(100000, ":C") + " .")),
              HasSubstr("brackets are nested more than"));
}

TEST(Limits, CountsTheDepthOfASharedNodeAtEachUse) {
  const std::string inner = ":A rdfs:subClassOf _:x . _:x owl:complementOf " + nested(599, ":C") + " . ";
  EXPECT_EQ(refusal(read_turtle, turtle(inner + ":E rdfs:subClassOf " + nested(400, "_:x") + " .")), "accepted");
  EXPECT_THAT(refusal(read_turtle, turtle(inner + ":E rdfs:subClassOf " + nested(401, "_:x") + " .")),
              HasSubstr("nested more than 1000 deep"));
}

TEST(Limits, RefusesSharingThatExplodes) {
  std::string text = ":A rdfs:subClassOf _:n0 . _:n60 owl:complementOf :B . ";
  for (int level = 0; level < 60; ++level)
    text += fmt::format("_:n{0} owl:unionOf (_:n{1} _:n{1}) .\n", level, level + 1);
  EXPECT_THAT(refusal(read_turtle, turtle(text)), HasSubstr("shared blank nodes expand past the limit"));
}

TEST(Limits, TakesAListOfAnyLength) {
  const Reading reading = read_with(read_turtle, turtle("[] owl:distinctMembers (" + repeated(":a ", 100000) + ") ."));
  EXPECT_EQ(reading.ontology.terms.operands(reading.ontology.axioms.at(0)).size(), 100000);
}

}  // namespace
}  // namespace sequoia::tests
