"""A plot with two labelled axes. It takes SI values and shows them in the chosen units."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from calculators.charts import svg
from calculators.charts._axis import Axis as Axis

LEFT, RIGHT, TOP = 54, svg.WIDTH - 16, 12
_LETTER_WIDTH, _LINE_HEIGHT = 6.4, 13
_BELOW = 40
_NO_AXIS = Axis("", 0, 1)
_PLACES = (
    *((False, -6), (True, 14), (True, -6), (False, 14)),
    *((side, shift) for shift in (-19, 27, -32, 40) for side in (False, True)),
)
"""For a label, best first: whether to the right of its point, and how far below."""
_FILLS = ("allowed", "tolerance")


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


_Curve = tuple[list[float], list[float]]
"""Its points across, and up, in the picture's units."""


def _crosses(curve: _Curve, left: float, right: float, top: float, bottom: float) -> bool:
    xs, ys = curve
    if len(xs) > 2 and xs == sorted(xs):
        near = slice(max(bisect_left(xs, left) - 1, 0), bisect_right(xs, right) + 1)
        xs, ys = xs[near], ys[near]
    for (x0, y0), (x1, y1) in pairwise(zip(xs, ys, strict=True)):
        if (x0 < left and x1 < left) or (x0 > right and x1 > right):
            continue
        if (y0 < top and y1 < top) or (y0 > bottom and y1 > bottom):
            continue
        if x0 == x1:
            return True
        slope = (y1 - y0) / (x1 - x0)  # only the part above or below the box counts
        first = y0 + slope * (min(max(x0, left), right) - x0)
        last = y0 + slope * (min(max(x1, left), right) - x0)
        if min(first, last) <= bottom and max(first, last) >= top:
            return True
    return False


class Plot:
    """It remembers what is drawn on it, for the data's download and for a comparison."""

    def __init__(self, x: Axis, y: Axis | None, height: int = 230) -> None:
        self.height, self.bottom = height, height - _BELOW
        self.left = LEFT if y else 20
        self.x_axis, self.y_axis = x, y
        self._across = x.scale(self.left, RIGHT)
        self._up = (y or _NO_AXIS).scale(self.bottom, TOP)
        self.x, self.y = self._across.one, self._up.one
        self.parts: list[str] = []
        self.lines: list[Line] = []
        self.marks: list[Mark] = []
        self._dots: list[Point] = []
        self._bands: list[tuple[float, float, str]] = []
        self._wanted: list[tuple[float, float, str]] = []
        self._line_names: list[tuple[float, float, str]] = []
        self._numbers: list[tuple[float, float, str]] = []
        self._curves: list[_Curve] = []
        self._labels: list[str] = []
        self._taken: list[tuple[float, float, float]] = []
        self._draw_frame()

    def _draw_frame(self) -> None:
        grid = []
        for value, words in self.x_axis.ticks:
            grid.append(f"M{self.x(value):.1f} {TOP}V{self.bottom}")
            self.parts.append(svg.text(self.x(value), self.bottom + 15, words))
        self.parts.append(svg.text((self.left + RIGHT) / 2, self.height - 6, self.x_axis.label))
        if self.y_axis:
            for value, words in self.y_axis.ticks:
                grid.append(f"M{LEFT} {self.y(value):.1f}H{RIGHT}")
                self.parts.append(svg.text(LEFT - 5, self.y(value) + 4, words, "end"))
            self.parts.append(svg.upright_text(11, (TOP + self.bottom) / 2, self.y_axis.label))
        self.parts.append(svg.path("".join(grid), "grid"))

    def line(
        self,
        points: Iterable[Point],
        style: str = "curve",
        name: str = "",
        data: Callable[[], Iterable[Point]] | None = None,
    ) -> None:
        """A line is in the data's download if it is a curve or has a name."""
        self.lines.append(Line(points := list(points), style, name, data))
        xs, ys = zip(*points, strict=True) if points else ((), ())
        drawn = self._across.many(xs), self._up.many(ys)
        if style not in _FILLS:
            self._curves.append(drawn)
        self.parts.append(svg.path(f"M{svg.points(*drawn)}", style))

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
        chosen = None
        for on_the_right, shift in _PLACES:
            start, base = right if on_the_right else left, up + shift
            if not (self.left <= start <= svg.WIDTH - width and TOP - 5 <= base <= self.bottom - 3):
                continue
            if self._is_taken(start, start + width, base):
                continue
            chosen = chosen or (start, base)
            if not self._is_crossed(start, start + width, base):
                chosen = start, base
                break
        if chosen:
            start, base = chosen
            self._taken.append((start, start + width, base))
            anchor = (start + width, "tag end") if start == left else (start, "tag")
            self._labels.append(svg.text(anchor[0], base, words, anchor[1]))

    def _is_taken(self, left: float, right: float, base: float) -> bool:
        for begin, end, line in self._taken:
            if left < end and begin < right and abs(base - line) < _LINE_HEIGHT:
                return True
        return False

    def _is_crossed(self, left: float, right: float, base: float) -> bool:
        return any(_crosses(curve, left, right, base - 10, base + 3) for curve in self._curves)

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
        for x, y, words in self._wanted + [mark[:3] for mark in self.marks if mark.label]:
            self._place(x, y, words)
        return svg.chart(title, description, self.parts + self._labels, self.height, (self,))


def steps(low: float, high: float, count: int) -> list[float]:
    return [low + (high - low) * i / count for i in range(count + 1)]
