#!/usr/bin/env python3
"""Times `query` and `explain --unsatisfiable --roots` against one classification, in processor time."""

import argparse
import random
import re
import resource
import statistics
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

RELATION = re.compile(r"SubClassOf\(<\S+> ObjectSomeValuesFrom\((<\S+>) (<\S+>)\)\)")
PARENT = re.compile(r"SubClassOf\((<\S+>) (<\S+>)\)")
LIMITS = ["--quiet", "--timeout", "120", "--memory-limit", "4G"]


@dataclass(frozen=True)
class Task:
    name: str
    arguments: Sequence[str]
    lines: str = ""


def run(program: Path, task: Task) -> tuple[float, str]:
    """The processor time and the output."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(
        [str(program), *task.arguments, *LIMITS], input=task.lines, stdout=subprocess.PIPE, text=True, check=True
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, done.stdout


def expressions(program: Path, ontology: str, count: int) -> str:
    """Half are `P some B` and half are `PARENT and P some B`, from relations that the ontology entails."""
    taxonomy = run(program, Task("relations", ["classify", ontology, "--relations", "all"]))[1]
    parents = dict(PARENT.findall(taxonomy))
    pools: tuple[set[str], set[str]] = (set(), set())
    for match in RELATION.finditer(taxonomy):
        subject = match[0].removeprefix("SubClassOf(").split()[0]
        pools[0].add(f"{match[1]} some {match[2]}\n")
        pools[1].add(f"{parents.get(subject, 'owl:Thing')} and {match[1]} some {match[2]}\n")
    chooser = random.Random(0)
    return "".join(line for pool in pools for line in chooser.sample(sorted(pool), min(count // 2, len(pool))))


def tasks_for(program: Path, ontology: str, count: int) -> list[Task]:
    classify = Task("classify", ["classify", ontology])
    if run(program, Task("unsatisfiable", ["unsatisfiable", ontology]))[1]:
        return [classify, Task("roots", ["explain", ontology, "--unsatisfiable", "--roots"])]
    lines = expressions(program, ontology, count)
    kinds = ["subclasses", "subclasses --direct", "superclasses", "equivalents", "instances"]
    return [classify] + [
        Task(f"{len(lines.splitlines())} queries: {kind}", ["query", ontology, "-", "--get", *kind.split()], lines)
        for kind in kinds
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ontologies", nargs="+", help="one with unsatisfiable classes is explained, any other queried")
    parser.add_argument("--program", type=Path, default=Path(__file__).parent.parent / "build" / "sequoia")
    parser.add_argument("--queries", type=int, default=1000)
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()

    print("| Ontology | Task | Time | Against `classify` | Lines printed |\n|---|---|---|---|---|")
    for ontology in options.ontologies:
        tasks = tasks_for(options.program, ontology, options.queries)
        # They alternate, so that a busy spell slows all of them.
        rounds = [[run(options.program, task) for task in tasks] for _ in range(options.repeats)]
        seconds = [statistics.median(result[0] for result in results) for results in zip(*rounds)]
        for task, time, (_, output) in zip(tasks, seconds, rounds[0]):
            cells = [Path(ontology).name, task.name, f"{time:.2f} s", f"{time / seconds[0]:.1f}"]
            print("|", " | ".join(cells), f"| {len(output.splitlines()):,} |", flush=True)


if __name__ == "__main__":
    main()
