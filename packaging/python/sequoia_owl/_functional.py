"""Reads the OWL functional syntax that the program writes."""

import re
from collections.abc import Iterator

OWL = "http://www.w3.org/2002/07/owl#"
THING = OWL + "Thing"
NOTHING = OWL + "Nothing"

_STRING = r'"[^"\\]*(?:\\.[^"\\]*)*"'
# A literal may hold line breaks, which an IRI cannot, and an IRI has no quotes.
_AXIOM = re.compile(rf'^(?!Prefix\(|Ontology\()\w+\((?:[^"\n]+|{_STRING})*', re.MULTILINE)
# A literal is the last operand of its statement.
_TERM = re.compile(r'<([^>]*)>|owl:(\w+)|(".*)\)', re.DOTALL)
_LITERAL = re.compile(rf"({_STRING})(?:@(.*)|\^\^<(.*)>)?")


def axioms(document: str) -> list[str]:
    return _AXIOM.findall(document)


def statements(document: str) -> Iterator[tuple[str, list[str]]]:
    """The kind and the operands of each axiom. An IRI loses its brackets, and a literal keeps its quotes."""
    for axiom in axioms(document):
        terms = [OWL + name if name else iri or literal for iri, name, literal in _TERM.findall(axiom)]
        yield axiom[: axiom.index("(")], terms


def literal_parts(literal: str) -> tuple[str, str, str]:
    """The text, the language and the datatype. The last two may be empty."""
    quoted, language, datatype = _LITERAL.findall(literal)[0]
    return re.sub(r"\\(.)", r"\1", quoted[1:-1]), language, datatype
