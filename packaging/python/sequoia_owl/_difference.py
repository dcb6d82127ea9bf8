"""What changed between two taxonomies."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Changes:
    """What one version has and the other lacks, by IRI."""

    classes: frozenset[str]
    unsatisfiable: frozenset[str]
    equivalences: frozenset[frozenset[str]]
    subsumptions: frozenset[tuple[str, str]]
    """Pairs of a subclass and a superclass. All other changed subsumptions follow from these."""


@dataclass(frozen=True)
class Difference:
    """The result of `diff`."""

    same: bool
    gained: Changes
    lost: Changes


def read_difference(report: dict[str, Any]) -> Difference:
    gained, lost = (
        Changes(
            frozenset(side["classes"]),
            frozenset(side["unsatisfiable"]),
            frozenset(map(frozenset, side["equivalences"])),
            frozenset((pair["sub"], pair["super"]) for pair in side["subsumptions"]),
        )
        for side in (report["gained"], report["lost"])
    )
    return Difference(report["same"], gained, lost)
