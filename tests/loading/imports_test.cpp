#include <gmock/gmock.h>
#include <sys/stat.h>

#include "folder.hpp"
#include "owl/signature.hpp"
#include "syntax/imports/siblings.hpp"

namespace sequoia::tests {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;
using Imports = InFolder;

std::string catalog(const std::string& entries) {
  return "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" + entries + "</catalog>";
}

std::string owl_turtle(const std::string& statements) {
  return "@prefix : <http://t/> . @prefix owl: <http://www.w3.org/2002/07/owl#> . " + statements;
}

TEST_F(Imports, FollowsACycleThroughSiblingsOfAnySyntax) {
  write("main.owl", module("A", {"http://t/B", "http://t/C/2"}));
  write("one.ttl", owl_turtle(":B a owl:Ontology , owl:Class ; owl:imports :A , <http://t/C#> , owl: ."));
  write("two.owl", "Ontology: <http://t/C> <http://t/C/2> Import: <http://t/B> Class: <http://t/C>");
  write("unrelated.owl", module("D"));
  write("broken.owl", "<html>");
  EXPECT_EQ(outcome("main.owl"), (Lines{declared("A"), declared("B"), declared("C")}));
  EXPECT_EQ(load("main.owl").iri, "http://t/A");
  EXPECT_EQ(load("main.owl").imported_files, (Lines{path("one.ttl"), path("two.owl")}));
}

TEST_F(Imports, KnowsTheFileOfEachAxiom) {
  const std::string rdfs = "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . ";
  write("main.ttl", owl_turtle(rdfs + "<> owl:imports <b.ofn>, <c.ttl>, <d.omn> . :A rdfs:subClassOf :M, :Both ."));
  write("b.ofn", module("B"));
  write("c.ttl", owl_turtle(rdfs + ":A rdfs:subClassOf :C, :Both . :M rdfs:subClassOf :C . [] a owl:Axiom ; "
                                   "owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; "
                                   "owl:annotatedTarget :Reified ."));
  write("d.omn", "Ontology: Class: <http://t/D> SubClassOf: <http://t/A>");
  owl::Ontology ontology = load("main.ttl");
  std::map<std::string, Lines> found;
  for (const owl::Term axiom : std::exchange(ontology.axioms, {})) {
    ontology.axioms = {axiom};
    found[std::string(ontology.file_of(axiom))].push_back(axioms_of(ontology).at(0));
  }
  using testing::UnorderedElementsAre;
  EXPECT_THAT(found[path("main.ttl")], UnorderedElementsAre("SubClassOf(A M)", "SubClassOf(A Both)"));
  EXPECT_THAT(found[path("b.ofn")], ElementsAre(declared("B")));
  EXPECT_THAT(found[path("c.ttl")],
              UnorderedElementsAre("SubClassOf(A C)", "SubClassOf(M C)", "SubClassOf(A Reified)"));
  EXPECT_THAT(found[path("d.omn")], UnorderedElementsAre(declared("D"), "SubClassOf(D A)"));
  EXPECT_EQ(ontology.file_of(ontology.terms.make(owl::Kind::SubClassOf, {owl::thing, owl::thing})), "");
  EXPECT_TRUE(ontology.has_several_files());
  EXPECT_FALSE(load("b.ofn").has_several_files());
}

TEST_F(Imports, AreFoundFromTheHeadersAloneAsByLoading) {
  write("main.ofn", module("A", {"http://t/B", "http://t/F"}));
  write("b.owx",
        "<Ontology ontologyIRI='http://t/B'><Prefix name='t' IRI='t:'/><Import>http://t/C</Import></Ontology>");
  write("sub/c.ttl", owl_turtle(":C a owl:Ontology ; owl:imports <d.omn> ."));
  write("sub/d.omn", "Ontology: Import: <e.obo> Class: <http://t/D>");
  write("sub/e.obo", "format-version: 1.4\nimport: http://t/G\n");
  const auto expect_files = [&](std::size_t count, std::size_t missing) {
    const owl::Ontology found = syntax::find_imports(path("main.ofn"), options);
    EXPECT_EQ(found.imported_files, load("main.ofn").imported_files);
    EXPECT_EQ(found.imported_files.size(), count);
    EXPECT_EQ(found.omissions.all().empty() ? 0 : found.omissions.all()[0].count, missing);
    EXPECT_TRUE(found.axioms.empty());
  };
  expect_files(4, 2);
  write("f.ofn", module("F"));
  write("g.ofn", module("G"));
  expect_files(6, 0);
  write("rival.ofn", module("F", {"http://t/A"}));
  expect_files(5, 1);
  write("catalog-v001.xml", catalog("<uri name='http://t/F' uri='.later/f.ofn'/>"));
  expect_files(6, 1);
  write(".later/f.ofn", module("F"));
  expect_files(7, 0);
}

TEST_F(Imports, SaysHowToSupplyAMissingOne) {
  write("main.owl", module("A", {"http://t/B", "http://t/B"}));
  write("B", module("NotB"));
  EXPECT_THAT(outcome("main.owl"),
              ElementsAre(declared("A"), AllOf(StartsWith("missing import: <http://t/B>"), HasSubstr("--catalog"),
                                               HasSubstr("--fetch-imports"))));
  EXPECT_EQ(load("main.owl").omissions.all().at(0).count, 1);
}

TEST_F(Imports, DoesNotChooseBetweenSiblingsThatDiffer) {
  write("main.owl", module("A", {"http://t/B"}));
  write("first.owl", module("B"));
  write("second.owl", module("B"));
  EXPECT_EQ(outcome("main.owl"), (Lines{declared("A"), declared("B")}));
  write("second.owl", module("B") + "\n");
  EXPECT_THAT(outcome("main.owl"), ElementsAre(declared("A"), AllOf(HasSubstr("first.owl"), HasSubstr("second.owl"))));
  write("B", module("B"));
  EXPECT_EQ(outcome("main.owl"), (Lines{declared("A"), declared("B")}));
}

TEST_F(Imports, UsesTheCatalogBesideTheFile) {
  write("main.owl", module("A", {"http://x/b", "http://x/c", "http://y/deep/d.owl", "http://x/e"}));
  write("catalog-v001.xml", catalog("<group xml:base=''><uri name='http://x/b' uri='my%20modules/b.owl'/></group>"
                                    "<group xml:base='my modules/'><uri name='http://x/c' uri='./c.owl'/></group>"
                                    "<rewriteURI uriStartString='http://y/' rewritePrefix='wrong/'/>"
                                    "<rewriteURI uriStartString='http://y/deep/' rewritePrefix='mirror/'/>"
                                    "<nextCatalog catalog='more/next.xml'/>"));
  write("more/next.xml", catalog("<uri name='http://x/e' uri='e.owl'/><nextCatalog catalog='../catalog-v001.xml'/>"));
  write("my modules/b.owl", module("B"));
  write("my modules/c.owl", module("C"));
  write("mirror/d.owl", module("D"));
  write("wrong/deep/d.owl", module("Wrong"));
  write("more/e.owl", module("E"));
  EXPECT_EQ(outcome("main.owl"), (Lines{declared("A"), declared("B"), declared("C"), declared("D"), declared("E")}));
}

TEST_F(Imports, PrefersAGivenCatalog) {
  write("main.owl", module("A", {"http://x/b"}));
  write("catalog-v001.xml", catalog("<uri name='http://x/b' uri='gone.owl'/>"));
  EXPECT_THAT(outcome("main.owl"), Contains(HasSubstr("gone.owl, which is no file")));
  write("gone.owl", module("Wrong"));
  write("elsewhere/b.owl", module("B"));
  options.catalogs = {write("elsewhere/map.xml", catalog("<uri name='http://x/b' uri='b.owl'/>"))};
  EXPECT_EQ(outcome("main.owl"), (Lines{declared("A"), declared("B")}));
  options.catalogs = {write("other.xml", "<other/>")};
  EXPECT_THAT(outcome("main.owl"), ElementsAre(StartsWith("other.xml:1: not an XML catalog")));
}

TEST_F(Imports, TriesEachCatalogInFullBeforeTheNext) {
  write("main.owl", module("A", {"http://x/b"}));
  write("catalog-v001.xml",
        catalog("<nextCatalog catalog='next.xml'/><rewriteURI uriStartString='http://x/' rewritePrefix='first/'/>"));
  write("next.xml", catalog("<uri name='http://x/b' uri='wrong.owl'/>"));
  write("first/b", module("B"));
  write("wrong.owl", module("Wrong"));
  EXPECT_EQ(outcome("main.owl"), (Lines{declared("A"), declared("B")}));
}

TEST_F(Imports, WarnsWhenAnotherFileStandsInForTheTargetOfACatalog) {
  write("main.owl", module("A", {"http://t/B"}));
  write("catalog-v001.xml", catalog("<uri name='http://t/B' uri='C:\\work\\modules\\b.owl'/>"));
  write("modules/b.owl", module("B"));
  EXPECT_EQ(outcome("main.owl"), (Lines{declared("A"), declared("B")}));
  EXPECT_THAT(load("main.owl").warnings, ElementsAre(AllOf(HasSubstr("modules/b.owl"), HasSubstr("C:\\work"))));
}

TEST_F(Imports, SearchesSubFoldersLastAndOnlyUpToALimit) {
  write("main.owl", module("A", {"http://t/B"}));
  write(".hidden/b.owl", module("B") + "\n");
  write("x/y/b.owl", module("B"));
  EXPECT_EQ(load("main.owl").imported_files, Lines{path("x/y/b.owl")});
  write("old/b.owl", module("B") + "\n");
  EXPECT_THAT(outcome("main.owl"), ElementsAre(declared("A"), HasSubstr("choose one")));
  write("b.owl", module("B"));
  EXPECT_EQ(load("main.owl").imported_files, Lines{path("b.owl")});
  for (const char* name : {"b.owl", "old/b.owl"}) std::filesystem::remove(path(name));
  for (std::size_t count = 0; count < syntax::max_searched_entries; ++count)
    write("old/" + std::to_string(count) + ".txt", "");
  EXPECT_THAT(outcome("main.owl"), ElementsAre(declared("A"), StartsWith("missing import")));
}

TEST_F(Imports, ListsAllThatAreMissing) {
  write("main.owl", module("A", {"http://t/B", "http://t/C"}));
  EXPECT_THAT(outcome("main.owl"),
              ElementsAre(declared("A"), AllOf(HasSubstr("<http://t/B>"), HasSubstr("<http://t/C>"))));
  EXPECT_EQ(load("main.owl").omissions.all().at(0).count, 2);
}

TEST_F(Imports, NeverQuotesAFileThatIsNoOntology) {
  write("main.owl", module("A", {"notes"}));
  for (const char* text : {"[secret]\nsecret = 'secret", "(secret secret) .", "<secret secret='secret'/>",
                           "<?xml version='1.0'?><secret secret>", "secret: secret", "{\"@id\": secret}",
                           "{\"@context\": {\"@secret\": 1}}"}) {
    write("notes", text);
    try {
      load("main.owl");
      ADD_FAILURE() << text;
    } catch (const syntax::InputError& error) {
      EXPECT_THAT(error.what() + error.excerpt(), testing::Not(HasSubstr("secret")));
    }
  }
}

TEST_F(Imports, ReadsSeveralFilesAsOneAndEachOnce) {
  const std::string data = write("data.ttl", owl_turtle("<> owl:imports :S . :a :p 1 ."));
  const std::string schema = write("elsewhere/s.ofn", "Ontology(<http://t/S> Declaration(DataProperty(<http://t/p>)))");
  owl::Ontology ontology;
  syntax::load_all({data, schema, schema}, options, ontology);
  EXPECT_EQ(axioms_of(ontology),
            (Lines{"DataPropertyAssertion(p a \"1\"^^xsd:integer)", "Declaration(DataProperty(p))"}));
  EXPECT_TRUE(ontology.imported_files.empty() && ontology.omissions.empty());
}

TEST_F(Imports, KeepsARewrittenIriInsideItsFolder) {
  write("catalog-v001.xml", catalog("<rewriteURI uriStartString='http://y/' rewritePrefix='mirror/'/>"));
  write("mirror/present.owl", module("C"));
  write("private/b.owl", module("B"));
  write("main.owl", module("A", {"http://y/../private/b.owl", "http://y/%2E%2E/private/b.owl"}));
  EXPECT_THAT(outcome("main.owl"), ElementsAre(declared("A"), StartsWith("missing import")));
}

TEST_F(Imports, FollowsFileIrisAndRelativePaths) {
  write("main.owl", owl_turtle(":A owl:imports <file://" + path("x/b.owl") + "> ."));
  write("x/b.owl", owl_turtle(":B a owl:Class ; owl:imports <../y/c.owl> ."));
  write("y/c.owl", module("C", {"file:d.owl", "../x/b.owl"}));
  write("y/d.owl", module("D"));
  EXPECT_EQ(outcome("main.owl"), (Lines{declared("B"), declared("C"), declared("D")}));
}

TEST_F(Imports, ExpandsTheBareIdOfAnOboImport) {
  write("main.obo", "format-version: 1.4\nimport: ro\n");
  write("copy.owl", "Ontology(<http://purl.obolibrary.org/obo/ro.owl> Declaration(Class(<http://t/B>)))");
  EXPECT_EQ(outcome("main.obo"), Lines{declared("B")});
}

TEST_F(Imports, ResolvesTheRelativeIrisOfAModuleAgainstItsImport) {
  write("main.owl", owl_turtle("<> owl:imports <b.ttl> . <#a> a <b.ttl#B> ."));
  write("b.ttl", owl_turtle("<#a> a <#B> ."));
  EXPECT_EQ(outcome("main.owl"), (Lines{"ClassAssertion(<b.ttl#B> <#a>)", "ClassAssertion(<b.ttl#B> <b.ttl#a>)"}));
}

TEST_F(Imports, GivesARelativeIriOneSpellingInAllFiles) {
  write("src/my main.ttl", owl_turtle("<> owl:imports <../lib/b.ttl> . <#a> a <./../lib/b.ttl#B> , </C> ."));
  write("lib/b.ttl", owl_turtle("<../src/my%20main.ttl#a> a <#B> , </C> , <../src/D> ."));
  EXPECT_EQ(outcome("src/my main.ttl"),
            (Lines{"ClassAssertion(<../lib/b.ttl#B> <#a>)", "ClassAssertion(</C> <#a>)", "ClassAssertion(<D> <#a>)"}));
}

TEST_F(Imports, NeverWaitsOnAPipe) {
  ASSERT_EQ(mkfifo(path("pipe.owl").c_str(), 0600), 0);
  write("main.owl", module("A", {"pipe.owl"}));
  EXPECT_THAT(outcome("main.owl"), ElementsAre(declared("A"), StartsWith("missing import")));
}

TEST_F(Imports, RefusesABrokenModuleByItsOwnName) {
  write("main.owl", module("A", {"b.ttl"}));
  write("b.ttl", owl_turtle(":a a :A .\n:a :b"));
  EXPECT_THAT(outcome("main.owl"), ElementsAre(StartsWith("b.ttl:2: expected an object")));
}

TEST_F(Imports, TypesTriplesByTheDeclarationsOfAnyDocument) {
  write("main.owl", owl_turtle(":A a owl:Class ; owl:imports <b.ofn> , <c.ttl> ; :p 1 ; :r :b ; :note 'x' ."));
  write("b.ofn", "Ontology(Declaration(DataProperty(<http://t/p>)))");
  write("c.ttl", owl_turtle(":r a owl:ObjectProperty . :note a owl:AnnotationProperty ."));
  EXPECT_THAT(outcome("main.owl"), testing::IsSupersetOf({"DataPropertyAssertion(p A \"1\"^^xsd:integer)",
                                                          "ObjectPropertyAssertion(r A b)"}));
}

TEST_F(Imports, TypesAConclusionByItsPremiseAndKeepsTheirBlankNodesApart) {
  owl::Ontology ontology;
  syntax::load_text(owl_turtle(":p a owl:DatatypeProperty . _:x :p 'a' ."), "premise", options, ontology);
  syntax::load_text(owl_turtle("_:x :p 'b' ."), "conclusion", options, ontology);
  EXPECT_THAT(axioms_of(ontology), Contains("DataPropertyAssertion(p _: \"b\")"));
  EXPECT_EQ(owl::signature(ontology.terms, ontology.axioms, owl::Kind::AnonymousIndividual).size(), 2);
}

TEST_F(Imports, MarksAConclusionThatMayAskAboutAnUndeclaredProperty) {
  owl::Ontology ontology;
  syntax::load_text(owl_turtle(":a :age 3 ."), "premise", options, ontology);
  EXPECT_TRUE(ontology.omissions.empty());
  syntax::load_text(owl_turtle(":a :age 4 ."), "conclusion", options, ontology);
  EXPECT_EQ(ontology.omissions.all().at(0).kind, "triple with an undeclared property");
}

TEST_F(Imports, FindsALateHeaderOnlyInASiblingOfTheSameName) {
  const std::string text =
      owl_turtle(repeated("# A line that only takes up room.\n", 100000) + ":B a owl:Ontology , owl:Class .");
  write("main.owl", module("A", {"http://t/B"}));
  write("other.ttl", text);
  EXPECT_THAT(outcome("main.owl"), ElementsAre(declared("A"), StartsWith("missing import")));
  write("B", text);
  EXPECT_EQ(outcome("main.owl"), (Lines{declared("A"), declared("B")}));
}

}  // namespace
}  // namespace sequoia::tests
