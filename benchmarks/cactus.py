"""A cactus plot, as in figure 3 of the paper: each reasoner's times in ascending order, on a logarithmic scale."""

import math
from collections.abc import Iterator, Mapping, Sequence

WIDTH, HEIGHT = 720, 420
LEFT, RIGHT, TOP, BOTTOM = 72, 696, 48, 364
NO_ANSWER_GAP = 28
COLOURS = ("#0072b2", "#d55e00")


def time_label(exponent: int) -> str:
    return f"{10**exponent} s" if exponent >= 0 else f"{10.0 ** (exponent + 3):g} ms"


def text(x: float, y: float, content: str, anchor: str = "middle", colour: str = "#333") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}">{content}</text>'


class Plot:
    """An infinite time is a run without an answer."""

    def __init__(self, series: Mapping[str, Sequence[float]]) -> None:
        self.series = series
        self.count = max(len(times) for times in series.values())
        finite = [seconds for times in series.values() for seconds in times if math.isfinite(seconds)] or [1.0]
        self.lowest = math.floor(math.log10(min(finite)))
        self.highest = max(self.lowest + 1, math.ceil(math.log10(max(finite))))

    def x(self, rank: int) -> float:
        return LEFT + (RIGHT - LEFT) * (rank - 0.5) / self.count

    def y(self, seconds: float) -> float:
        if math.isinf(seconds):
            return TOP
        share = (math.log10(seconds) - self.lowest) / (self.highest - self.lowest)
        return BOTTOM - share * (BOTTOM - TOP - NO_ANSWER_GAP)

    def axes(self) -> Iterator[str]:
        levels = [(10.0**exponent, time_label(exponent)) for exponent in range(self.lowest, self.highest + 1)]
        for seconds, label in [*levels, (math.inf, "no answer")]:
            yield f'<path d="M{LEFT} {self.y(seconds):.1f}H{RIGHT}" stroke="#ddd"/>'
            yield text(LEFT - 6, self.y(seconds) + 4, label, "end")
        step = next(step for power in range(9) for k in (1, 2, 5) if self.count <= 15 * (step := k * 10**power))
        for rank in range(step, self.count + 1, step):
            yield text(self.x(rank), BOTTOM + 18, str(rank))
        yield text((LEFT + RIGHT) / 2, BOTTOM + 42, "Ontologies, from the easiest to the hardest for each reasoner")

    def curves(self) -> Iterator[str]:
        for position, ((name, times), colour) in enumerate(zip(self.series.items(), COLOURS)):
            points = [(self.x(rank), self.y(seconds)) for rank, seconds in enumerate(sorted(times), 1)]
            path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
            yield f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="2"/>'
            for x, y in points:
                yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{3 if self.count < 60 else 1.5}" fill="{colour}"/>'
            answered = sum(map(math.isfinite, times))
            yield text(LEFT + 240 * position, 24, f"● {name}: {answered} of {len(times)} answered", "start", colour)

    def svg(self) -> str:
        opening = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" viewBox="0 0 {WIDTH} {HEIGHT}"'
            ' font-family="sans-serif" font-size="12">'
        )
        background = '<rect width="100%" height="100%" fill="white"/>'
        title = "<title>Time for each ontology</title>"
        return "\n".join([opening, title, background, *self.axes(), *self.curves(), "</svg>\n"])
