"""A plot with two labelled axes. It takes SI values and shows them in the chosen units."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import pairwise
from math import ceil, floor, log10
from typing import NamedTuple

from calculators.charts import svg
from calculators.units import quantities
from calculators.units.formatting import significant, suitable_unit
from calculators.units.quantities import Quantity, System

LEFT, RIGHT, TOP = 54, svg.WIDTH - 16, 12
_LETTER_WIDTH, _LINE_HEIGHT = 6.4, 13
_BELOW = 40
_FILLS = ("allowed", "tolerance")


class Axis:
    """A range, widened to round numbers."""

    def __init__(
        self,
        label: str,
        low: float,
        high: float,
        quantity: Quantity = quantities.NUMBER,
        system: System = "metric",
        log: bool = False,
    ) -> None:
        unit = suitable_unit(low if log else high, quantity, system)
        self.label = f"{label}, {unit.label}" if unit.label else label
        self.name, self.quantity, self.system, self.unit, self.log = (
            label,
            quantity,
            system,
            unit,
            log,
        )
        low, high = low / unit.size, high / unit.size
        numbers = _decades(low, high) if log else _round_steps(low, high)
        self.ticks = list(_ticks(tuple(numbers), unit.size))
        self.low, self.high = self.ticks[0][0], self.ticks[-1][0]

    def onto(self, start: float, end: float) -> Callable[[float], float]:
        """The mapping from values to pixels."""
        low = self.low
        if self.log:
            per_decade = (end - start) / log10(self.high / low)
            return lambda value: start + per_decade * log10(value / low)
        per_unit = (end - start) / (self.high - low)
        return lambda value: start + per_unit * (value - low)


@lru_cache(maxsize=256)
def _ticks(numbers: tuple[float, ...], size: float) -> tuple[tuple[float, str], ...]:
    return tuple((n * size, significant(n, trim=True)) for n in numbers)


def _round_steps(low: float, high: float) -> list[float]:
    rough = (high - low) / 5
    decade = 10.0 ** floor(log10(rough))
    step = next(m * decade for m in (1, 2, 2.5, 5, 10, 20) if m * decade >= rough * 0.999)
    return [i * step for i in range(floor(low / step + 1e-6), ceil(high / step - 1e-6) + 1)]


def _decades(low: float, high: float) -> list[float]:
    first, last = floor(log10(low)), ceil(log10(high))
    stride = ceil((last - first) / 5)
    return [10.0**power for power in range(first, last + stride, stride)]


Point = tuple[float, float]


class Line(NamedTuple):
    points: list[Point]
    style: str
    name: str
    data: Callable[[], Iterable[Point]] | None = None
    """Every point, if fewer are drawn."""


class Mark(NamedTuple):
    x: float
    y: float
    label: str
    style: str


def _crosses(line: list[Point], left: float, right: float, top: float, bottom: float) -> bool:
    for (x0, y0), (x1, y1) in pairwise(line):
        if (x0 < left and x1 < left) or (x0 > right and x1 > right):
            continue
        if x0 != x1:  # only the part above or below the box counts
            slope = (y1 - y0) / (x1 - x0)
            y0, y1 = (y0 + slope * (min(max(x, left), right) - x0) for x in (x0, x1))
        if min(y0, y1) <= bottom and max(y0, y1) >= top:
            return True
    return False


_Scale = tuple[str, tuple[tuple[float, str], ...]]
"""An axis's label, and its ticks in the picture's units."""


@lru_cache(maxsize=256)
def _frame(x: _Scale, y: _Scale | None, left: int, height: int) -> str:
    """Axes end at round numbers, so most keystrokes find their frame already drawn."""
    bottom, parts, grid = height - _BELOW, [], []
    for across, words in x[1]:
        grid.append(f"M{across:.1f} {TOP}V{bottom}")
        parts.append(svg.text(across, bottom + 15, words))
    parts.append(svg.text((left + RIGHT) / 2, height - 6, x[0]))
    if y:
        for up, words in y[1]:
            grid.append(f"M{LEFT} {up:.1f}H{RIGHT}")
            parts.append(svg.text(LEFT - 5, up + 4, words, "end"))
        parts.append(svg.upright_text(11, (TOP + bottom) / 2, y[0]))
    return "".join([*parts, svg.path("".join(grid), "grid")])


def _scale(axis: Axis, onto: Callable[[float], float]) -> _Scale:
    return axis.label, tuple([(onto(value), words) for value, words in axis.ticks])


class Plot:
    """It remembers what is drawn on it, for the data's download and for a comparison."""

    def __init__(self, x: Axis, y: Axis | None, height: int = 230) -> None:
        self.height, self.bottom = height, height - _BELOW
        self.left = LEFT if y else 20
        self.x_axis, self.y_axis = x, y
        self.x = x.onto(self.left, RIGHT)
        self.y = (y or Axis("", 0, 1)).onto(self.bottom, TOP)
        self.parts: list[str] = []
        self.lines: list[Line] = []
        self.marks: list[Mark] = []
        self._dots: list[Point] = []
        self._bands: list[tuple[float, float, str]] = []
        self._wanted: list[tuple[float, float, str]] = []
        self._line_names: list[tuple[float, float, str]] = []
        self._numbers: list[tuple[float, float, str]] = []
        self._curves: list[list[Point]] = []
        self._labels: list[str] = []
        self._taken: list[tuple[float, float, float]] = []

        self.parts.append(_frame(_scale(x, self.x), y and _scale(y, self.y), self.left, height))

    def line(
        self,
        points: Iterable[Point],
        style: str = "curve",
        name: str = "",
        data: Callable[[], Iterable[Point]] | None = None,
    ) -> None:
        """A line is in the data's download if it is a curve or has a name."""
        x, y, points = self.x, self.y, list(points)
        self.lines.append(Line(points, style, name, data))
        drawn = [(x(across), y(up)) for across, up in points]
        if style not in _FILLS:
            self._curves.append(drawn)
        self.parts.append(svg.path(f"M{' '.join(['%.1f %.1f' % each for each in drawn])}", style))  # noqa: UP031

    def band(self, low: float, high: float, style: str) -> None:
        self._bands.append((low, high, style))
        left, right = self.x(low), self.x(high)
        self.parts.append(
            svg.path(f"M{left:.1f} {TOP}H{right:.1f}V{self.bottom}H{left:.1f}z", style)
        )

    def point(self, x: float, y: float, label: str, style: str = "mark") -> None:
        self.marks.append(Mark(x, y, label, style))
        self.parts.append(svg.dot(self.x(x), self.y(y), style))

    def dots(self, points: Iterable[Point]) -> None:
        self._dots += (points := list(points))
        data = "".join([f"M{self.x(x):.1f} {self.y(y):.1f}h0" for x, y in points])
        self.parts.append(svg.path(data, "dots"))

    def label(self, x: float, y: float, words: str) -> None:
        """Write near a point, once all the curves are known."""
        self._wanted.append((x, y, words))

    def _place(self, x: float, y: float, words: str) -> None:
        """In the first place that is in the frame, and clear of other labels and of curves."""
        across, up, width = self.x(x), self.y(y), len(words) * _LETTER_WIDTH
        left, right = across - 7 - width, across + 7
        places = [(left, up - 6), (right, up + 14), (right, up - 6), (left, up + 14)]
        places += [(side, up + shift) for shift in (-19, 27, -32, 40) for side in (left, right)]
        chosen = None
        for start, base in places:
            if not (self.left <= start <= svg.WIDTH - width and TOP - 5 <= base <= self.bottom - 3):
                continue
            if any(
                abs(base - line) < _LINE_HEIGHT and start < end and begin < start + width
                for begin, end, line in self._taken
            ):
                continue
            chosen = chosen or (start, base)
            if not any(
                _crosses(c, start, start + width, base - 10, base + 3) for c in self._curves
            ):
                chosen = start, base
                break
        if chosen:
            start, base = chosen
            self._taken.append((start, start + width, base))
            anchor = (start + width, "tag end") if start == left else (start, "tag")
            self._labels.append(svg.text(anchor[0], base, words, anchor[1]))

    def number(self, x: float, y: float, words: str) -> None:
        """Write just above a peak."""
        self._numbers.append((x, y, words))
        self._labels.append(
            svg.text(self.x(x), max(self.y(y) - 7, TOP), words, "tag middle harmonic")
        )

    def name_line(self, x: float, y: float, words: str) -> None:
        """Write just past a line's end, unless the last line's name is too close."""
        self._line_names.append((x, y, words))
        across, up = self.x(x), self.y(y)
        if self._taken:
            begin, _, line = self._taken[-1]
            if abs(up - line) < _LINE_HEIGHT and abs(across - begin) < 5 * _LETTER_WIDTH:
                return
        self._taken.append((across, across, up))
        self._labels.append(svg.text(across + 4, up + (4 if up > TOP + 1 else -2), words, "start"))

    def repeat(self, other: "Plot") -> None:
        """Draw what another plot holds. An allowed band still runs to the end of the axis."""
        ends = {other.x_axis.low: self.x_axis.low, other.x_axis.high: self.x_axis.high}
        for low, high, style in other._bands:
            if style == "allowed":
                low, high = ends.get(low, low), ends.get(high, high)
            self.band(low, high, style)
        for line in other.lines:
            self.line(*line)
        self.dots(other._dots)
        for mark in other.marks:
            self.point(*mark)
        for named in other._line_names:
            self.name_line(*named)
        for number in other._numbers:
            self.number(*number)
        self._wanted += other._wanted

    def name_of(self, line: Line) -> str:
        return line.name or (self.y_axis.name if self.y_axis and "curve" in line.style else "")

    def series(self) -> Iterator[tuple[str, Iterable[Point]]]:
        if self.y_axis:
            yield from (
                (name, line.data() if line.data else line.points)
                for line in self.lines
                if (name := self.name_of(line))
            )
        else:
            yield from ((words, [(x, y)]) for x, y, words in self._wanted)
        yield from ((mark.label, [(mark.x, mark.y)]) for mark in self.marks if mark.label)
        yield "Crossing", self._dots

    def chart(self, title: str, description: str) -> svg.Chart:
        for x, y, words in (*self._wanted, *(mark[:3] for mark in self.marks if mark.label)):
            self._place(x, y, words)
        return svg.chart(title, description, self.parts + self._labels, self.height)._replace(
            plots=(self,)
        )


def steps(low: float, high: float, count: int) -> list[float]:
    return [low + (high - low) * i / count for i in range(count + 1)]
