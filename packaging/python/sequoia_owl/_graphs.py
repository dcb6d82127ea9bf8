"""From an rdflib graph to the program, and back. Only this file needs rdflib."""

# Parts of rdflib 6 have no annotations.
# mypy: allow-untyped-calls

import json
import re
from collections.abc import Iterator
from itertools import permutations
from pathlib import Path

from rdflib import OWL, RDF, RDFS, XSD, BNode, Graph, Literal, URIRef
from rdflib.term import Node

from ._functional import THING, literal_parts, statements
from ._hierarchy import ancestors, read_hierarchy

Triple = tuple[Node, Node, Node]

_HIERARCHIES = [
    ("SubClassOf", "EquivalentClasses", RDFS.subClassOf, OWL.equivalentClass),
    ("SubObjectPropertyOf", "EquivalentObjectProperties", RDFS.subPropertyOf, OWL.equivalentProperty),
    ("SubDataPropertyOf", "EquivalentDataProperties", RDFS.subPropertyOf, OWL.equivalentProperty),
]


def _triples(graph: Graph) -> Iterator[Triple]:
    """A dataset gives quads. As in a TriG file, all its graphs count."""
    return ((statement[0], statement[1], statement[2]) for statement in graph)


def _iri(text: str) -> str:
    """As the program spells it."""
    return re.sub(r'[\0- <>"\x7f]', lambda match: f"%{ord(match[0]):02X}", text)


def _literal(literal: Literal) -> tuple[str, str, str]:
    """As `literal_parts` gives it when it comes back."""
    datatype = "" if literal.datatype in (None, XSD.string) else _iri(str(literal.datatype))
    return str(literal), (literal.language or "").lower(), datatype


def write_graph(graph: Graph, file: Path) -> None:
    """Writes Turtle. That of rdflib would round doubles, and trust the label of each blank node to be a name."""
    blanks: dict[BNode, int] = {}

    def bracketed(iri: str) -> str:
        return "<" + re.sub(r"[\\^`{|}]", lambda match: f"\\u{ord(match[0]):04X}", _iri(iri)) + ">"

    def spell(node: Node) -> str:
        if isinstance(node, URIRef):
            return bracketed(str(node))
        if isinstance(node, BNode):
            return f"_:b{blanks.setdefault(node, len(blanks))}"
        if not isinstance(node, Literal):
            raise TypeError(f"{node!r} is not an RDF term")
        text, language, datatype = _literal(node)
        suffix = f"@{language}" if language else f"^^{bracketed(datatype)}" if datatype else ""
        return json.dumps(text, ensure_ascii=False) + suffix

    with file.open("w", encoding="utf-8") as out:
        # With its prefixes, a query can use the graph's short names. The first line shows the syntax of an empty graph.
        for prefix, namespace in [("owl", str(OWL)), *graph.namespaces()]:
            if re.fullmatch(r"([A-Za-z][\w-]*)?", prefix, re.ASCII):
                out.write(f"@prefix {prefix}: {bracketed(str(namespace))} .\n")
        out.writelines(" ".join(map(spell, triple)) + " .\n" for triple in _triples(graph))


def new_triples(graph: Graph, hierarchies: str, facts: str) -> set[Triple]:
    """What the graph lacks of the output of `classify` and `realize`. A term keeps the spelling that it has there."""
    present = set(_triples(graph))
    nodes = {node for triple in present for node in triple}
    iris = {_iri(str(node)): node for node in nodes if isinstance(node, URIRef)}
    literals = {_literal(node): node for node in nodes if isinstance(node, Literal)}

    def node_of(term: str) -> Node:
        if not term.startswith('"'):
            return iris[term] if term in iris else URIRef(term)
        text, language, datatype = parts = literal_parts(term)
        return literals[parts] if parts in literals else Literal(text, language or None, datatype or None, False)

    found = (*_hierarchy_triples(hierarchies), *_fact_triples(facts))
    return {(node_of(subject), node_of(str(verb)), node_of(value)) for subject, verb, value in found} - present


def _hierarchy_triples(document: str) -> Iterator[tuple[str, str, str]]:
    listed = list(statements(document))
    for below, equivalent, below_verb, equivalent_verb in _HIERARCHIES:
        hierarchy = read_hierarchy(listed, below, equivalent)
        yield from ((name, below_verb, str(OWL.Nothing)) for name in hierarchy.unsatisfiable)
        for name, others in hierarchy.equivalents.items():
            yield from ((name, equivalent_verb, other) for other in others)
            yield from ((name, below_verb, upper) for upper in (ancestors(hierarchy, name) | others) - {THING})


def _fact_triples(document: str) -> Iterator[tuple[str, str, str]]:
    for kind, terms in statements(document):
        if kind == "ClassAssertion" and terms[0] != THING:
            yield terms[1], RDF.type, terms[0]
        elif kind == "SameIndividual":
            yield from ((one, OWL.sameAs, other) for one, other in permutations(terms, 2))
        elif kind.endswith("PropertyAssertion"):
            yield terms[1], terms[0], terms[2]
