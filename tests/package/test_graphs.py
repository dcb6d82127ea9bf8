"""rdflib graphs as sources, and add_inferences."""

# Parts of rdflib 6 have no annotations.
# mypy: allow-untyped-calls, no-warn-return-any

import unittest

import sequoia_owl as owl
from common import THING, ontology
from rdflib import OWL, RDF, RDFS, XSD, BNode, Dataset, Graph, Literal, Namespace, URIRef

X = Namespace("urn:")
PREFIXES = f"@prefix : <urn:> . @prefix owl: <{OWL}> . @prefix rdfs: <{RDFS}> . @prefix xsd: <{XSD}> ."


def graph_of(turtle: str) -> Graph:
    return Graph().parse(data=PREFIXES + turtle, format="turtle")


class GraphSourceTest(unittest.TestCase):
    def test_an_empty_graph(self) -> None:
        self.assertEqual(owl.classify(Graph()).parents, {THING: set()})

    def test_blank_nodes_with_any_label_and_the_prefixes(self) -> None:
        graph = graph_of(":p a owl:ObjectProperty ; rdfs:domain :B . :C a owl:Class .")
        graph.bind("x", "urn:")
        restriction = BNode("not a name!")
        graph.add((X.A, RDFS.subClassOf, restriction))
        graph.add((restriction, OWL.onProperty, X.p))
        graph.add((restriction, OWL.someValuesFrom, X.C))
        self.assertEqual(owl.query(graph, "x:B"), {"urn:A", "urn:B"})

    def test_a_blank_node_in_a_conclusion_is_a_variable(self) -> None:
        premise = graph_of(":p a owl:ObjectProperty . :a :p :b . :b a :B . :C a owl:Class .")
        self.assertTrue(owl.entails(premise, graph_of(":a :p [ a :B ] .")))
        self.assertFalse(owl.entails(premise, graph_of(":a :p [ a :C ] .")))

    def test_blank_nodes_of_two_sources_are_not_the_same(self) -> None:
        one, other = graph_of("[] a :A . :A owl:disjointWith :B ."), graph_of("[] a :B .")
        self.assertEqual(owl.realize([one, other]), {})
        self.assertTrue(owl.entails(graph_of("[] a :A . :b a :B ."), other))
        self.assertFalse(owl.entails(graph_of(":b a :B . [] a :A ."), graph_of("[] a :A , :B .")))

    def test_doubles_are_not_rounded(self) -> None:
        graph = graph_of(":p a owl:DatatypeProperty , owl:FunctionalProperty .")
        graph.add((X.a, X.p, Literal(1.00000001)))
        graph.add((X.a, X.p, Literal(1.00000002)))
        self.assertRaises(owl.InconsistentError, owl.realize, graph)

    def test_all_graphs_of_a_dataset_count(self) -> None:
        dataset = Dataset()
        dataset.graph(X.one).add((X.A, RDFS.subClassOf, X.B))
        dataset.graph(X.two).add((X.a, RDF.type, X.A))
        self.assertEqual(owl.add_inferences(dataset), {(X.a, RDF.type, X.B)})


class AddInferencesTest(unittest.TestCase):
    def assert_adds(self, turtle: str, inferred: str) -> None:
        graph = graph_of(turtle)
        before = set(graph)
        self.assertEqual(owl.add_inferences(graph), set(graph_of(inferred)))
        self.assertEqual(set(graph), before | set(graph_of(inferred)))
        self.assertEqual(owl.add_inferences(graph), set())

    def test_classes(self) -> None:
        self.assert_adds(
            ":A rdfs:subClassOf :B . :B owl:equivalentClass :C . :U rdfs:subClassOf :A ; owl:disjointWith :C .",
            """:A rdfs:subClassOf :C . :B rdfs:subClassOf :C . :C rdfs:subClassOf :B ; owl:equivalentClass :B .
               :U rdfs:subClassOf owl:Nothing .""",
        )

    def test_properties_and_individuals(self) -> None:
        self.assert_adds(
            """:p rdfs:subPropertyOf :q . :q rdfs:subPropertyOf :r .
               :r a owl:ObjectProperty , owl:FunctionalProperty ; rdfs:domain :A . :a :p :b ; :r :c .""",
            ":p rdfs:subPropertyOf :r . :a a :A ; :p :c ; :q :b , :c ; :r :b . :b owl:sameAs :c . :c owl:sameAs :b .",
        )

    def test_blank_nodes_count_but_get_nothing(self) -> None:
        self.assert_adds(":p a owl:ObjectProperty ; rdfs:domain :A ; rdfs:range :B . :a :p [] .", ":a a :A .")

    def test_terms_keep_their_spelling(self) -> None:
        values = {
            Literal('quotes " \\ \\n \t \r\n) é \U0001f332\u2028'),
            Literal("typed", datatype=XSD.string),
            Literal("colour", lang="en-GB"),
            Literal("007", datatype=XSD.integer, normalize=False),
            Literal("1.10", datatype=XSD.decimal, normalize=False),
            Literal(""),
        }
        with self.assertLogs("rdflib"):
            subject = URIRef("urn:a b{c}\\")
        graph = graph_of(":p a owl:DatatypeProperty ; rdfs:subPropertyOf :q . :q a owl:DatatypeProperty .")
        for value in values:
            graph.add((subject, X.p, value))
        self.assertEqual(owl.add_inferences(graph), {(subject, X.q, value) for value in values})

    def test_data_with_a_separate_ontology(self) -> None:
        graph = graph_of(":a :age 20 ; :knows :b .")
        schema = ontology("""DataPropertyDomain(:age :Aged) SymmetricObjectProperty(:knows)
            SubClassOf(:Aged DataHasValue(:code "01"^^xsd:integer))""")
        code = Literal("01", datatype=XSD.integer, normalize=False)
        expected = {(X.a, RDF.type, X.Aged), (X.b, X.knows, X.a), (X.a, X.code, code)}
        self.assertEqual(owl.add_inferences(graph, schema), expected)

    def test_an_incomplete_answer_adds_nothing(self) -> None:
        graph = graph_of("[] a owl:Ontology ; owl:imports :absent . :A rdfs:subClassOf :B . :a a :A .")
        with self.assertRaises(owl.IncompleteError) as caught:
            owl.add_inferences(graph)
        self.assertEqual(caught.exception.partial, {(X.a, RDF.type, X.B)})
        self.assertNotIn((X.a, RDF.type, X.B), graph)
