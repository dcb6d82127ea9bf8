"""The tables of a run, in Markdown."""

import math
import os
import statistics
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from cactus import Plot
from measure import REPEAT_BELOW_SECONDS, Limits, Measurement


@dataclass(frozen=True)
class Race:
    name: str
    ours: Measurement
    theirs: Measurement | None  # None without Konclude.
    answers: str


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] + ["--:"] * (len(header) - 1), *rows]
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def time_cell(run: Measurement | None) -> str:
    return "" if run is None else run.failure or f"{run.seconds:.3f} s"


def memory_cell(run: Measurement | None) -> str:
    return "" if run is None or run.failure else f"{run.megabytes:.0f} MB"


def time_ratio(numerator: Measurement | None, denominator: Measurement) -> str:
    if numerator is None or denominator.failure or numerator.failure not in ("", "timeout"):
        return ""
    return f"{'> ' if numerator.failure else ''}{numerator.seconds / denominator.seconds:.1f}"


def race_row(race: Race) -> list[str]:
    times = [time_cell(race.ours), time_cell(race.theirs), time_ratio(race.theirs, race.ours)]
    return [race.name, *times, memory_cell(race.ours), memory_cell(race.theirs), race.answers]


def races_section(title: str, races: Sequence[Race]) -> str:
    header = ["Ontology", "sequoia", "Konclude", "Times as fast", "sequoia memory", "Konclude memory", "Answers"]
    text = f"## {title}\n\n" + table(header, map(race_row, races))
    ratios = [
        race.theirs.seconds / race.ours.seconds
        for race in races
        if race.theirs is not None and not race.ours.failure and not race.theirs.failure
    ]
    if ratios:
        text += (
            f"\nOn the {len(ratios)} that both finish, sequoia is {statistics.geometric_mean(ratios):.1f} times as fast"
            f" (geometric mean), and slower on {sum(ratio < 1 for ratio in ratios)}.\n"
        )
    return text


def growth_row(name: str, one: Measurement, ten: Measurement) -> list[str]:
    memory = "" if one.failure or ten.failure else f"{ten.megabytes / one.megabytes:.1f}"
    return [name, time_cell(one), time_cell(ten), time_ratio(ten, one), memory_cell(one), memory_cell(ten), memory]


def growth_section(rows: Iterable[Sequence[str]]) -> str:
    header = ["Input", "Once", "Ten times", "Ratio", "Memory once", "Ten times", "Ratio"]
    return "## Ten times the input\n\n" + table(header, rows)


def relations_section(rows: Iterable[Sequence[str]]) -> str:
    header = ["Ontology", "`classify`", "`--relations all`", "Ratio", "Memory", "With relations", "Ratio"]
    return "## Relations\n\n" + table(header, rows)


def reading_row(name: str, path: Path, ours: Measurement, rapper: Measurement | None) -> list[str]:
    megabytes = path.stat().st_size / 1e6
    speed = "" if ours.failure else f"{megabytes / ours.seconds:.0f} MB/s"
    ratio = "" if rapper is None else time_ratio(ours, rapper)
    return [name, f"{megabytes:.0f} MB", time_cell(ours), speed, memory_cell(ours), time_cell(rapper), ratio]


def reading_section(rows: Iterable[Sequence[str]]) -> str:
    header = ["Syntax", "Size", "`sequoia info`", "Speed", "Memory", "`rapper -c`", "Ratio"]
    return "## Reading\n\n" + table(header, rows)


def method(limits: Limits) -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    processor = next((line.partition(":")[2].strip() for line in lines if line.startswith("model name")), "unknown")
    return (
        f"# Benchmark results\n\nProcessor: {processor}, {len(os.sched_getaffinity(0))} cores. Times are wall-clock"
        f" for the whole process, and the median of {limits.repeats} runs where the first took under"
        f" {REPEAT_BELOW_SECONDS:g} s. Memory is the peak resident size. Each run may take {limits.seconds:g} s and"
        f" {limits.megabytes} MB of address space. Konclude has two workers.\n"
    )


def cactus_plot(races: Sequence[Race]) -> str:
    runs = {"sequoia": [race.ours for race in races], "Konclude": [race.theirs for race in races if race.theirs]}
    times = {name: [math.inf if run.failure else run.seconds for run in own] for name, own in runs.items() if own}
    return Plot(times).svg()
