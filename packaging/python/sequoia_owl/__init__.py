"""OWL 2 reasoning with the program `sequoia`, which runs in a child process.

A source is a path, the text of an ontology, the bytes of a file, or an rdflib graph. A `str` is text if it has a line
break, `<` or `{`. A list of sources counts as one ontology. Answers name entities by their full IRIs.

A call gives a complete answer, or raises an `Error`. Every function takes these options:

timeout         seconds for the whole call
memory_limit    such as "500M" or "4G"
catalog         the path of an XML catalog in which to look up imports
fetch_imports   download the imports that are not found locally
allow           kinds of omission, such as "missing import", that give a warning instead of an `IncompleteError`
approximate     do only the quick part of the reasoning
"""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Literal, TypedDict

from ._difference import Changes, Difference, read_difference
from ._errors import Error, IncompleteError, InconsistentError, LimitError
from ._functional import axioms, statements
from ._hierarchy import Taxonomy, read_hierarchy
from ._program import DONE, Call
from ._sources import Source, as_files

if TYPE_CHECKING:
    import os
    from collections.abc import Iterable, Sequence

    from rdflib import Graph
    from typing_extensions import Unpack

    from ._graphs import Triple

__all__ = [
    "Changes",
    "Difference",
    "Error",
    "IncompleteError",
    "InconsistentError",
    "LimitError",
    "Taxonomy",
    "add_inferences",
    "classify",
    "diff",
    "entails",
    "explain",
    "query",
    "realize",
]


class _Options(TypedDict, total=False):
    timeout: float | None
    memory_limit: str | None
    catalog: str | os.PathLike[str] | None
    fetch_imports: bool
    allow: str | Iterable[str]
    approximate: bool


def _each(source: Source | Sequence[Source]) -> Sequence[Source]:
    return source if isinstance(source, (list, tuple)) else [source]  # type: ignore[list-item]


def classify(source: Source | Sequence[Source], **options: Unpack[_Options]) -> Taxonomy:
    """The class hierarchy."""
    call = Call(**options)
    with as_files(*_each(source)) as files:
        reply = call.run("classify", [], files)
    return call.finish(read_hierarchy(statements(reply.output)))


def realize(source: Source | Sequence[Source], **options: Unpack[_Options]) -> dict[str, set[str]]:
    """All named classes of each named individual, owl:Thing included."""
    call = Call(**options)
    with as_files(*_each(source)) as files:
        reply = call.run("realize", ["--with=all-types"], files)
    types: dict[str, set[str]] = {}
    for _, (name, individual) in statements(reply.output):
        types.setdefault(individual, set()).add(name)
    return call.finish(types)


def entails(premise: Source, conclusion: Source, **options: Unpack[_Options]) -> bool:
    """Whether every logical axiom of the conclusion follows from the premise."""
    call = Call(**options)
    with as_files(premise, conclusion) as files:
        reply = call.run("entails", [], files)
        if reply.status == DONE:
            call.require_consistency(files[:1])
    call.finish(None)
    return reply.status == DONE


def query(
    source: Source | Sequence[Source],
    expression: str,
    *,
    get: Literal["subclasses", "superclasses", "equivalents", "instances"] = "subclasses",
    direct: bool = False,
    **options: Unpack[_Options],
) -> set[str]:
    """The named classes or individuals that relate to a class expression in Manchester syntax."""
    call = Call(**options)
    flags = [f"--get={get}", "--direct"] if direct else [f"--get={get}"]
    with as_files(*_each(source)) as files:
        # Without the space, "-" would mean standard input.
        reply = call.run("query", flags, [*files, " -" if expression == "-" else str(expression)])
    return call.finish({line for line in reply.output.split("\n")[:-1] if not line.startswith("# ")})


def explain(
    source: Source | Sequence[Source], axiom: str | None = None, **options: Unpack[_Options]
) -> list[str] | None:
    """A minimal list of axioms, in functional syntax, that gives an axiom in Manchester syntax.

    It is empty for a tautology, and None if the axiom does not follow. Without an axiom, this explains why the
    ontology is inconsistent, and gives None if it is not.
    """
    call = Call(**options)
    question = ["--inconsistent"] if axiom is None else ["--axiom", axiom]
    with as_files(*_each(source)) as files:
        reply = call.run("explain", ["--format=functional", *question], files)
        if reply.output and axiom is not None:
            call.require_consistency(files)
    found = [line for line in axioms(reply.output) if not line.startswith(("Declaration(", "AnnotationAssertion("))]
    return call.finish(found if reply.output else None)


def diff(old: Source, new: Source, **options: Unpack[_Options]) -> Difference:
    """What two versions entail differently about their classes."""
    call = Call(**options)
    with as_files(old, new) as files:
        report = json.loads(call.run("diff", ["--format=json"], files).output)
    if not report["old"]["consistent"]:
        raise InconsistentError("the old ontology is inconsistent")
    return call.finish(read_difference(report))


def add_inferences(graph: Graph, *ontologies: Source, **options: Unpack[_Options]) -> set[Triple]:
    """Adds to a graph what follows from it and any further ontologies, and returns the new triples.

    They are the subclasses, subproperties and equivalents, and the types, property values and owl:sameAs of the named
    individuals. Blank nodes take part in the reasoning, but get no new triples. A call that raises adds nothing.
    """
    from ._graphs import new_triples

    call = Call(**options)
    with as_files(graph, *ontologies) as files:
        hierarchies = call.run("classify", ["--with=properties"], files)
        facts = call.run("realize", ["--with=all-types,assertions,values,same"], files)
    triples = call.finish(new_triples(graph, hierarchies.output, facts.output))
    for triple in triples:
        graph.add(triple)
    return triples
