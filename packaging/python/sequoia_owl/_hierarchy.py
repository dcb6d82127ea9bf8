"""A hierarchy of classes or properties, from the statements that describe it."""

from collections.abc import Iterable
from dataclasses import dataclass

from ._functional import NOTHING, THING


@dataclass(frozen=True)
class Taxonomy:
    """The class hierarchy, by IRI. Each satisfiable class, owl:Thing included, is a key of both dictionaries."""

    parents: dict[str, frozenset[str]]
    """The direct superclasses that are not equivalent to the class."""
    equivalents: dict[str, frozenset[str]]
    """The other classes with the same meaning."""
    unsatisfiable: frozenset[str]


def read_hierarchy(
    statements: Iterable[tuple[str, list[str]]], below: str = "SubClassOf", equivalent: str = "EquivalentClasses"
) -> Taxonomy:
    """The program lets the first of a group of equivalents speak for all. Here each speaks for itself."""
    groups = {THING: frozenset([THING])}
    uppers: dict[str, list[str]] = {}
    unsatisfiable = set()
    for kind, terms in statements:
        if kind == equivalent:
            groups[terms[0]] = frozenset(terms)
        elif kind == below and terms[1] == NOTHING:
            unsatisfiable.add(terms[0])
        elif kind == below:
            uppers.setdefault(terms[0], []).append(terms[1])
            for term in terms:
                groups.setdefault(term, frozenset([term]))

    parents, equivalents = {}, {}
    for first, group in groups.items():
        above = frozenset(member for upper in uppers.get(first, ()) for member in groups[upper])
        for member in group:
            parents[member] = above
            equivalents[member] = group - {member}
    return Taxonomy(parents, equivalents, frozenset(unsatisfiable))


def ancestors(taxonomy: Taxonomy, name: str) -> set[str]:
    found: set[str] = set()
    waiting = [name]
    while waiting:
        new = taxonomy.parents[waiting.pop()] - found
        found |= new
        waiting += new
    return found
