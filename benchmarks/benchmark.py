#!/usr/bin/env python3
"""Times sequoia and Konclude in turn, compares their answers, and writes results.md and cactus.svg."""

import argparse
import fnmatch
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import answers
import ontologies
import report
from measure import Command, Limits, Measurement, run_in_turn
from patterns import PATTERNS, Case

ROOT = Path(__file__).resolve().parent.parent
SUFFIXES = {".ofn", ".omn", ".owl", ".owx", ".obo", ".rdf", ".ttl", ".nt", ".xml"}
INCONSISTENT = 3
KONCLUDE_TASKS = {"classify": "classification", "consistency": "consistency", "realize": "realization"}

Generator = Callable[[], Iterable[str]]
FAMILIES: dict[str, tuple[Callable[[int], Iterable[str]], Sequence[int]]] = {
    "el": (ontologies.el, (3_000, 10_000, 30_000, 100_000)),
    "horn": (ontologies.horn, (1_000, 3_000, 10_000, 30_000)),
    "disjunctive": (ontologies.disjunctive, (100, 300, 1_000, 3_000)),
}


def announced(race: report.Race) -> report.Race:
    print(*filter(None, report.race_row(race)), sep="  ", file=sys.stderr, flush=True)
    return race


@dataclass(frozen=True)
class Bench:
    binary: str
    limits: Limits
    scratch: Path
    scale: float
    patterns: Sequence[str]
    with_konclude: bool

    def wants(self, name: str) -> bool:
        return any(fnmatch.fnmatch(name, pattern) for pattern in self.patterns)

    def scaled(self, size: int) -> int:
        return max(10, round(size * self.scale))

    def generate(self, name: str, axioms: Iterable[str]) -> Path:
        path = self.scratch / f"{name}.ofn"
        ontologies.write(path, axioms)
        return path

    def sequoia(self, command: str, path: Path) -> Command:
        return Command([self.binary, *command.split(), str(path), "-o", str(self.scratch / "ours")], (0, INCONSISTENT))

    def run_both(self, command: str, path: Path) -> tuple[Measurement, Measurement | None]:
        """The answers are left in the files `ours` and `theirs`."""
        if not self.with_konclude:
            return run_in_turn([self.sequoia(command, path)], self.limits)[0], None
        output = self.scratch / "theirs"
        output.unlink(missing_ok=True)
        # It hangs with one worker.
        konclude = Command(["Konclude", KONCLUDE_TASKS[command], "-w", "2", "-i", str(path), "-o", str(output)])
        ours, theirs = run_in_turn([self.sequoia(command, path), konclude], self.limits)
        return ours, theirs if theirs.failure or output.exists() else replace(theirs, failure="no output")

    def race(self, name: str, path: Path, classifies: bool = True) -> report.Race:
        ours, theirs = self.run_both("classify" if classifies else "consistency", path)
        comparable = theirs is not None and not ours.failure and not theirs.failure
        compare = answers.compare_taxonomies if classifies else answers.compare_verdicts
        verdict = compare(self.scratch / "ours", self.scratch / "theirs") if comparable else ""
        return announced(report.Race(name, ours, theirs, verdict))

    def realisation(self, name: str, case: Case) -> report.Race:
        ours, theirs = self.run_both("realize", self.generate("input", case.axioms))
        verdicts = []
        if not ours.failure:
            output = self.scratch / "ours"
            verdict = answers.judge_types(answers.sequoia_axioms(output), case, are_direct=True)
            verdicts.append(verdict + answers.mark_of(output))
        if theirs is not None and not theirs.failure:
            found = answers.konclude_axioms(self.scratch / "theirs")
            verdicts.append("Konclude " + answers.judge_types(found, case, are_direct=False))
        return announced(report.Race(name, ours, theirs, "; ".join(verdicts)))

    def realisations(self) -> Iterator[report.Race]:
        for pattern, (build, smaller) in PATTERNS.items():
            for size in (self.scaled(smaller), 10 * self.scaled(smaller)):
                if self.wants(name := f"realize-{pattern}-{size}"):
                    yield self.realisation(name, build(size))

    def generated_races(self) -> Iterator[report.Race]:
        cases: dict[str, Generator] = {}
        for family, (generator, sizes) in FAMILIES.items():
            cases.update((f"{family}-{size}", partial(generator, size)) for size in map(self.scaled, sizes))
        for number in (4, 16, 100, 10_000):
            cases[f"counting-{number}"] = partial(ontologies.counting, number)
        count = self.scaled(1_000_000)
        cases[f"assertions-{count}"] = partial(ontologies.assertions, count)
        for name, axioms in cases.items():
            if self.wants(name):
                yield self.race(name, self.generate("input", axioms()), classifies=not name.startswith("assertions"))

    def files(self, paths: Iterable[Path], prefix: str = "") -> Iterator[tuple[str, Path]]:
        for path in paths:
            inside = sorted(file for file in path.rglob("*") if file.suffix in SUFFIXES and file.is_file())
            for file in inside if path.is_dir() else [path]:
                name = str(file.relative_to(path)) if path.is_dir() else file.name
                if self.wants(prefix + name) and file.name != "catalog-v001.xml":
                    yield name, file.resolve()

    def file_races(self, paths: Iterable[Path]) -> Iterator[report.Race]:
        return (self.race(name, file) for name, file in self.files(paths))

    def relations(self, paths: Iterable[Path]) -> Iterator[list[str]]:
        for name, file in self.files(paths, "relations-"):
            commands = [self.sequoia(command, file) for command in ("classify", "classify --relations all")]
            yield report.growth_row(name, *run_in_turn(commands, self.limits))

    def growth(self) -> Iterator[list[str]]:
        def row(name: str, command: str, one: Iterable[str], ten: Iterable[str]) -> list[str]:
            commands = [self.sequoia(command, self.generate(*file)) for file in (("one", one), ("ten", ten))]
            return report.growth_row(name, *run_in_turn(commands, self.limits))

        for family, (generator, sizes) in FAMILIES.items():
            size = self.scaled(sizes[-2])
            if self.wants(name := f"copies-{family}-{size}"):
                yield row(name, "classify", *(ontologies.copies(generator(size), count) for count in (1, 10)))
        count = self.scaled(100_000)
        if self.wants(name := f"growing-assertions-{count}"):
            yield row(name, "consistency", ontologies.assertions(count), ontologies.assertions(10 * count))
        count = self.scaled(10_000)
        for more in ("all-types", "assertions", "values", "same"):
            if self.wants(name := f"with-{more}-{count}"):
                yield row(name, f"realize --with {more}", ontologies.staff(count), ontologies.staff(10 * count))

    def reading(self) -> Iterator[list[str]]:
        if not self.wants("reading"):
            return
        functional, rdfxml = self.scratch / "reading.ofn", self.scratch / "reading.owl"
        ontologies.write_annotated(functional, rdfxml, self.scaled(200_000))
        [ours] = run_in_turn([self.sequoia("info", functional)], self.limits)
        yield report.reading_row("functional", functional, ours, None)
        rapper = [Command(["rapper", "-c", str(rdfxml)])] if shutil.which("rapper") else []
        ours, *theirs = run_in_turn([self.sequoia("info", rdfxml), *rapper], self.limits)
        yield report.reading_row("RDF/XML", rdfxml, ours, theirs[0] if theirs else None)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("paths", nargs="*", type=Path, metavar="PATH", help="files or folders to time in place of the generated set")
    add("--only", action="append", metavar="GLOB", help="only the rows with such a name, or 'reading'; may be repeated")
    add("--scale", type=float, default=1, help="a factor for the generated sizes (default 1)")
    add("--timeout", type=float, default=20, metavar="SECONDS", help="for one run (default 20)")
    add("--memory-limit", type=int, default=12_000, metavar="MB", help="of address space (default 12000)")
    add("--repeats", type=int, default=3, metavar="N", help="of each short run (default 3)")
    add("--no-konclude", action="store_true", help="time only sequoia")
    add("--binary", default=str(ROOT / "build/sequoia"), help="(default build/sequoia)")
    add("--out-dir", type=Path, default=ROOT / "build/benchmark", metavar="DIR", help="(default build/benchmark)")
    options = parser.parse_args()
    for program in [options.binary, "/usr/bin/time", "prlimit"] + ([] if options.no_konclude else ["Konclude"]):
        if not shutil.which(program):
            parser.error(f"cannot run {program}; benchmarks/run installs and builds what is needed")
    for path in options.paths:
        if not path.exists():
            parser.error(f"{path} does not exist")
    return options


def main() -> int:
    options = parse_arguments()
    limits = Limits(options.timeout, options.memory_limit, options.repeats)
    options.out_dir.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        patterns = options.only or ["*"]
        bench = Bench(options.binary, limits, Path(scratch), options.scale, patterns, not options.no_konclude)
        races = list(bench.file_races(options.paths) if options.paths else bench.generated_races())
        realisations = [] if options.paths else list(bench.realisations())
        growth, reading = ([], []) if options.paths else (list(bench.growth()), list(bench.reading()))
        relations = list(bench.relations(options.paths))
    sections = []
    if races:
        sections.append(report.races_section("Reasoning", races) + "\n![Time for each ontology](cactus.svg)\n")
        (options.out_dir / "cactus.svg").write_text(report.cactus_plot(races))
    if realisations:
        sections.append(report.races_section("Individuals and data", realisations))
    if growth:
        sections.append(report.growth_section(growth))
    if relations:
        sections.append(report.relations_section(relations))
    if reading:
        sections.append(report.reading_section(reading))
    if not sections:
        print("Nothing to time.", file=sys.stderr)
        return 2
    text = "\n".join([report.method(limits), *sections])
    (options.out_dir / "results.md").write_text(text)
    print(text, end="")
    print(f"Written to {options.out_dir}", file=sys.stderr)
    return int(any(race.answers.startswith(("differ", "wrong")) for race in races + realisations))


if __name__ == "__main__":
    sys.exit(main())
