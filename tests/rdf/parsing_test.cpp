// What the splitters must put right for Raptor, and keep right across pieces.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include "rdf_reading.hpp"

namespace sequoia::tests {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

// The content starts on the first line.
std::string rdfxml(const std::string& content, const std::string& attributes = "xml:base='http://t/'") {
  return "<rdf:RDF xmlns='http://t/' xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' "
         "xmlns:rdfs='http://www.w3.org/2000/01/rdf-schema#' xmlns:owl='http://www.w3.org/2002/07/owl#' " +
         attributes + ">" + content + "</rdf:RDF>";
}

std::string subclass(const std::string& sub, const std::string& super) {
  return fmt::format("<owl:Class rdf:about='{}'><rdfs:subClassOf rdf:resource='{}'/></owl:Class>", sub, super);
}

TEST(RdfXml, ReadsARepeatedOrIrregularIdAsAbout) {
  EXPECT_EQ(logical_axioms(read_rdfxml, rdfxml("<owl:Class rdf:ID='1.0'/><owl:Class rdf:ID='1.0'>"
                                               "<rdfs:subClassOf rdf:ID='reified' rdf:resource='#a b'/></owl:Class>")),
            Lines{"SubClassOf(#1.0 #a%20b)"});
}

TEST(RdfXml, KeepsWrittenAndGeneratedBlankNodesApart) {
  for (const char* label : {"genid1", "1", "d0-1", "_:b"}) {
    const std::string content = fmt::format(
        "<owl:Class rdf:about='A'><rdfs:subClassOf><owl:Class><owl:complementOf rdf:resource='B'/></owl:Class>"
        "</rdfs:subClassOf><rdfs:subClassOf rdf:nodeID='{0}'/></owl:Class>"
        "<owl:Class rdf:nodeID='{0}'><owl:complementOf rdf:resource='C'/></owl:Class>",
        label);
    EXPECT_EQ(logical_axioms(read_rdfxml, rdfxml(content)),
              (Lines{"SubClassOf(A ObjectComplementOf(B))", "SubClassOf(A ObjectComplementOf(C))"}));
  }
}

TEST(RdfXml, MeansTheSameWhetherItDropsOrSetsAsideWhatSeemsAnAnnotation) {
  for (const std::string note : {"<note>x</note>", "<note>some <b>bold</b> text</note>"}) {
    const std::string content = "<owl:Class rdf:about='A'><p>1</p><q rdf:resource='b'/><p>2</p>" + note +
                                "</owl:Class><owl:DatatypeProperty rdf:about='p'/>";
    for (const std::size_t padding : {0, 2100, 100'000}) {
      const Reading reading = read_with(read_rdfxml, rdfxml(content + std::string(padding, ' ')));
      EXPECT_THAT(
          axioms_of(reading.ontology),
          testing::UnorderedElementsAre("Declaration(Class(A))", "Declaration(DataProperty(p))",
                                        "DataPropertyAssertion(p A \"1\")", "DataPropertyAssertion(p A \"2\")"));
      EXPECT_TRUE(reading.ontology.omissions.all().empty());
    }
  }
}

TEST(RdfXml, ReadsABlankNodeWithAnyNumberOfValues) {
  std::string values;
  for (std::size_t count = 1; count < 40; ++count) {
    values += fmt::format("<rdf:type rdf:resource='C{}'/>", count);
    const std::string content = "<owl:ObjectProperty rdf:about='r'/><rdf:Description rdf:about='a'><r><owl:Class>" +
                                values + "</owl:Class></r></rdf:Description>";
    EXPECT_EQ(logical_axioms(read_rdfxml, rdfxml(content)).size(), count + 1);
  }
}

TEST(NTriples, ReadsLinesBetweenLargerStatementsAcrossPieces) {
  std::string lines;
  for (int line = 0; line < 2000; ++line) {
    lines +=
        fmt::format("<t:A{0}> rdfs:subClassOf _:r{0} . _:r{0} a owl:Class . _:r{0} owl:complementOf <t:B> .\n", line);
    if (line % 900 == 0)
      lines += fmt::format("<t:A{}> owl:disjointWith [ a owl:Class ; owl:unionOf (<t:B> <t:C>) ] .", line);
  }
  const Lines axioms = logical_axioms(read_turtle, lines + "[ a owl:Class ] . [ a owl:Class ] a owl:Class .");
  EXPECT_EQ(axioms.size(), 2003);
  EXPECT_EQ(axioms, logical_axioms(read_turtle, turtle(lines)));
}

TEST(Pieces, KeepTheOrderOfImports) {
  Lines imports;
  std::string elements;
  std::string lines;
  for (int number = 0; number < 1500; ++number) {
    const std::string& iri = imports.emplace_back(fmt::format("http://t/{}", number));
    elements += "<owl:Ontology rdf:about=''><owl:imports rdf:resource='" + iri + "'/></owl:Ontology>";
    lines += "<t:o> owl:imports <" + iri + "> .\n";
  }
  EXPECT_EQ(read_with(read_rdfxml, rdfxml(elements)).header.imports, imports);
  EXPECT_EQ(read_with(read_turtle, lines).header.imports, imports);
  EXPECT_EQ(read_with(read_turtle, turtle(lines)).header.imports, imports);
}

TEST(RdfXml, ChangesNoIri) {
  EXPECT_EQ(logical_axioms(read_rdfxml, rdfxml(subclass("#a", "http://x/b/../é?c&amp;d"), "xml:base='http://x'")),
            Lines{"SubClassOf(<http://x#a> <http://x/b/../é?c&d>)"});
  EXPECT_EQ(logical_axioms(read_rdfxml, rdfxml(subclass("#a", "b"), "")), Lines{"SubClassOf(<#a> <b>)"});
  EXPECT_EQ(logical_axioms(read_rdfxml, rdfxml(subclass("a&#10;&gt;", "x-verbatim:41:"))),
            Lines{"SubClassOf(a%0A%3E <x-verbatim:41:>)"});
}

TEST(RdfXml, ScopesBasesAndNamespaces) {
  EXPECT_EQ(
      logical_axioms(read_rdfxml, rdfxml("<A xmlns='http://u/' xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' "
                                         "xml:base='in/side' r:ID='a'/><A rdf:about='b'/>")),
      (Lines{"ClassAssertion(<http://u/A> in/side#a)", "ClassAssertion(A b)"}));
}

TEST(RdfXml, KeepsTheTextOfLiterals) {
  EXPECT_EQ(
      logical_axioms(read_rdfxml, rdfxml("<owl:DatatypeProperty rdf:about='p'/><rdf:Description rdf:about='a'>"
                                         "<p> </p><p xml:lang='en'>&lt;x\n<![CDATA[]]]]>&gt;</p>"
                                         "<p rdf:parseType='Literal'><b ID='1'/> <i/></p>"
                                         "</rdf:Description>")),
      (Lines{
          "DataPropertyAssertion(p a \" \")",
          "DataPropertyAssertion(p a \"<b xmlns=\\\"http://t/\\\" ID=\\\"1\\\"></b> <i xmlns=\\\"http://t/\\\"></i>\"^^"
          "<http://www.w3.org/1999/02/22-rdf-syntax-ns#XMLLiteral>)",
          "DataPropertyAssertion(p a \"<x\n]]>\"@en)"}));
}

TEST(RdfXml, KeepsTheLogicInsideAnAnnotation) {
  EXPECT_EQ(
      logical_axioms(read_rdfxml, rdfxml("<owl:Class rdf:about='A'><rdfs:seeAlso>" + subclass("B", "C") +
                                         "</rdfs:seeAlso><rdfs:seeAlso rdf:resource='a' rdf:type='D'/></owl:Class>")),
      (Lines{"ClassAssertion(D a)", "SubClassOf(B C)"}));
}

TEST(RdfXml, GivesPropertyAttributesTheirLanguage) {
  EXPECT_EQ(
      logical_axioms(read_rdfxml,
                     rdfxml("<owl:DatatypeProperty rdf:about='p'/><owl:ObjectProperty rdf:about='r'/>"
                            "<rdf:Description rdf:about='a' xmlns:t='http://t/' xml:lang='en' t:p='x'>"
                            "<r rdf:resource='b' t:p='y' rdf:type='B'/><r xml:lang='' t:p='z'/></rdf:Description>")),
      (Lines{"ClassAssertion(B b)", "DataPropertyAssertion(p _: \"z\")", "DataPropertyAssertion(p a \"x\"@en)",
             "DataPropertyAssertion(p b \"y\"@en)", "ObjectPropertyAssertion(r a _:)",
             "ObjectPropertyAssertion(r a b)"}));
}

TEST(RdfXml, TakesAStatementTooLongForOneString) {
  const std::string member = "<owl:Thing rdf:about='a'/>";
  const Reading reading = read_with(read_rdfxml, rdfxml("<owl:AllDifferent><owl:members rdf:parseType='Collection'>" +
                                                        repeated(member, 40000) + "</owl:members></owl:AllDifferent>"));
  EXPECT_EQ(reading.ontology.terms.operands(reading.ontology.axioms.back()).size(), 40000);
}

TEST(RdfXml, KeepsAnyNumberOfValuesAndAnyDepthOfNamedNodes) {
  std::string content;
  Lines expected;
  for (int number = 100; number < 200; ++number) {
    content =
        fmt::format("<rdfs:subClassOf><owl:Class rdf:about='C{0}'>{1}</owl:Class></rdfs:subClassOf>", number, content);
    expected.push_back(fmt::format("SubClassOf(C{} C{})", number + 1, number));
  }
  for (int number = 100; number < 200; ++number) {
    content += fmt::format("<rdfs:subClassOf rdf:resource='D{}'/>", number);
    expected.push_back(fmt::format("SubClassOf(C200 D{})", number));
  }
  EXPECT_EQ(logical_axioms(read_rdfxml, rdfxml("<owl:Class rdf:about='C200'>" + content + "</owl:Class>")), expected);
}

TEST(RdfXml, DropsAReificationOnlyIfItIsOfAnAnnotation) {
  const auto reified = [](const std::string& property) {
    return logical_axioms(
        read_rdfxml, rdfxml("<owl:Axiom><owl:annotatedProperty rdf:resource='http://www.w3.org/2000/01/rdf-schema#" +
                            property + "'/><owl:annotatedSource rdf:resource='A'/><owl:annotatedTarget>" +
                            subclass("B", "C") + "</owl:annotatedTarget></owl:Axiom>"));
  };
  EXPECT_EQ(reified("subClassOf"), (Lines{"SubClassOf(A B)", "SubClassOf(B C)"}));
  EXPECT_EQ(reified("seeAlso"), Lines{"SubClassOf(B C)"});
}

TEST(RdfXml, KeepsTheCommentsOfAnXmlLiteral) {
  EXPECT_THAT(
      logical_axioms(read_rdfxml, rdfxml("<owl:DatatypeProperty rdf:about='p'/><rdf:Description rdf:about='a'><!--no-->"
                                         "<p rdf:parseType='Literal'>a<!--x--></p></rdf:Description>"))
          .at(0),
      HasSubstr("\"a<!--x-->\"^^"));
}

TEST(RdfXml, NeedsNoRdfElement) {
  EXPECT_EQ(logical_axioms(read_rdfxml,
                           "<A xmlns='http://t/' xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' "
                           "rdf:about='http://t/a'/>"),
            Lines{"ClassAssertion(A a)"});
}

TEST(RdfXml, ExpandsNestedEntitiesAfterLeadingBlankLines) {
  EXPECT_EQ(logical_axioms(read_rdfxml,
                           "\n\n<?xml version='1.0'?><!DOCTYPE rdf:RDF [<!ENTITY h 'http://'>"
                           "<!ENTITY t '&h;t/'>]>" +
                               rdfxml(subclass("&t;A", "&t;B"))),
            Lines{"SubClassOf(A B)"});
}

TEST(RdfXml, RefusesEntitiesThatExplode) {
  const auto refusal_with = [](int levels, const std::string& copies) {
    std::string entities = "<!ENTITY e0 'some text'>";
    for (int level = 1; level <= levels; ++level) {
      entities += fmt::format("<!ENTITY e{} '{}'>", level, fmt::format(fmt::runtime(copies), level - 1));
    }
    return refusal(read_rdfxml,
                   "<!DOCTYPE r [" + entities + "]>" + rdfxml(subclass(fmt::format("&e{};", levels), "B")));
  };
  EXPECT_THAT(refusal_with(12, repeated("&e{0};", 10)), HasSubstr("entities expand past the limit"));
  EXPECT_THAT(refusal_with(1001, "&e{0};"), HasSubstr("entities refer to other entities"));
  EXPECT_EQ(refusal_with(1000, "&e{0};"), "accepted");
}

TEST(RdfXml, RefusesEntitiesThatMultiplyElements) {
  const std::string doctype = "<!DOCTYPE r [<!ENTITY many '" + repeated("<rdfs:comment/>", 1000) + "'>]>";
  const auto refusal_with = [&](std::size_t copies) {
    return refusal(read_rdfxml, doctype + rdfxml("<A>" + repeated("&many;", copies) + "</A>"));
  };
  EXPECT_EQ(refusal_with(10), "accepted");
  EXPECT_THAT(refusal_with(200), HasSubstr("more elements and attributes than"));
}

TEST(RdfXml, NamesTheLineOfAFaultInAnyPiece) {
  const std::string padding =
      repeated("<owl:Class rdf:about='A'>\n<rdfs:comment>x\ny</rdfs:comment></owl:Class>\n", 2000);
  const auto refusal_of = [&](const std::string& fault) { return refusal(read_rdfxml, rdfxml(padding + fault)); };
  EXPECT_THAT(refusal_of("<A>"), StartsWith("doc:6001: this closing tag does not match"));
  EXPECT_THAT(refusal_of("<rdf:List rdf:nodeID='l'><rdf:rest rdf:nodeID='l'/></rdf:List>"),
              StartsWith("doc:6001: a cyclic rdf:List"));
  EXPECT_THAT(refusal(read_rdfxml, rdfxml(padding).substr(0, 1000)), HasSubstr("truncated"));
}

TEST(RdfXml, AllowsNestingUpToTheLimit) {
  const auto refusal_at = [](std::size_t depth) {
    return refusal(read_rdfxml,
                   rdfxml("<owl:Class rdf:about='A'><rdfs:subClassOf>" +
                          repeated("<owl:Class><owl:complementOf>", depth) + "<owl:Class rdf:about='B'/>" +
                          repeated("</owl:complementOf></owl:Class>", depth) + "</rdfs:subClassOf></owl:Class>"));
  };
  EXPECT_EQ(refusal_at(owl::max_nesting_depth), "accepted");
  EXPECT_THAT(refusal_at(owl::max_nesting_depth + 1), HasSubstr("expressions are nested more than"));
  EXPECT_THAT(refusal_at(100000), HasSubstr("XML elements are nested more than"));
}

TEST(Turtle, FindsTheEndsOfStatements) {
  EXPECT_EQ(
      mapped(":p a owl:DatatypeProperty.\r# a comment . \"\r:a.b :p 1.\n:c\\# :p '''. #\n'\"''', \"\\\". \", .5.#"),
      (Lines{"DataPropertyAssertion(p a.b \"1\"^^xsd:integer)", "DataPropertyAssertion(p c# \". #\n'\\\"\")",
             "DataPropertyAssertion(p c# \".5\"^^xsd:decimal)", "DataPropertyAssertion(p c# \"\\\". \")"}));
}

TEST(Turtle, FollowsDirectivesThatChange) {
  EXPECT_EQ(mapped("BASE <http://x> prefix p: <#> p:a a <B>.@base <y/>. @prefix p:<z/../>. p:c a <D> ."),
            (Lines{"ClassAssertion(<http://x/B> <http://x#a>)", "ClassAssertion(<http://x/y/D> <http://x/y/c>)"}));
  EXPECT_EQ(mapped("@prefix base: <#> . base:a a <http://x/./\\u00E9\\u000A\\u0000 {}> ."),
            Lines{"ClassAssertion(<http://x/./é%0A%00%20{}> <#a>)"});
}

TEST(Turtle, KeepsPrefixesAndBlankNodesAcrossPieces) {
  const std::string padding = repeated(":B a owl:Class ; rdfs:comment [] .\n", 5000);
  EXPECT_EQ(
      mapped(":A rdfs:subClassOf _:genid1, [ owl:complementOf :C ] .\n" + padding + "_:genid1 owl:complementOf :B ."),
      (Lines{"SubClassOf(A ObjectComplementOf(B))", "SubClassOf(A ObjectComplementOf(C))"}));
}

TEST(Turtle, NamesTheLineOfAFaultInAnyPiece) {
  const std::string padding = repeated(":A rdfs:comment '''x\ny''' . # z\r\n", 3000);
  const auto refusal_of = [&](const std::string& fault) { return refusal(read_turtle, turtle(padding + fault)); };
  EXPECT_THAT(refusal_of(":A a :B"), AllOf(StartsWith("doc:6001: "), HasSubstr("the file ends")));
  EXPECT_THAT(refusal_of(":A :p 'x\n' ."), StartsWith("doc:6001: the string that starts here has no closing quote"));
  EXPECT_THAT(refusal_of(":A a <http://x\n:B a <y> ."), StartsWith("doc:6001: the IRI '<http://x' has no closing"));
}

TEST(Turtle, UndoesEscapes) {
  using namespace std::string_literals;
  EXPECT_EQ(
      mapped(R"(:p a owl:DatatypeProperty . :a :p "a\u0000b\t", "\uD83D\uDE00", "\U0001F600", "\d", 1.e0, true .)"),
      (Lines{R"(DataPropertyAssertion(p a "1.e0"^^xsd:double))", R"(DataPropertyAssertion(p a "\\d"))",
             "DataPropertyAssertion(p a \"a\0b\t\")"s, R"(DataPropertyAssertion(p a "true"^^xsd:boolean))",
             "DataPropertyAssertion(p a \"\U0001F600\")"}));
}

TEST(Turtle, ReadsAllTheGraphsOfADatasetAsOne) {
  const Lines expected{"ClassAssertion(A a)", "ClassAssertion(A b)", "ClassAssertion(A c)"};
  EXPECT_EQ(mapped("{ :a a :A } :g { :b a :A . } GRAPH [] { :c a :A ; }"), expected);
  EXPECT_EQ(logical_axioms(
                read_turtle,
                "<http://t/a> a <http://t/A> <g> . <http://t/b> a <http://t/A> _:g . <http://t/c> a <http://t/A> ."),
            expected);
  EXPECT_THAT(refusal(read_turtle, turtle(":g { :a a :A .")), HasSubstr("the '}' that closes the graph"));
}

TEST(Turtle, DoesNotTakeAnObjectWithoutItsCommaForAGraph) {
  for (const char* statement : {"<b> a <A> <B> ; a <C> .", "{ <b> a <A> <B> . }"}) {
    EXPECT_FALSE(read_with(read_turtle, std::string("<a> a <A> . ") + statement).ontology.omissions.empty());
  }
}

}  // namespace
}  // namespace sequoia::tests
