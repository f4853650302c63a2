"""A plot with two labelled axes. It takes SI values and shows them in the chosen units."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from calculators.charts import svg
from calculators.charts._axis import Axis as Axis

LEFT = 54
RIGHT = svg.WIDTH - 16
TOP = 12
_BOTTOM_MARGIN = 40
_LETTER_WIDTH = 6.4
_LINE_HEIGHT = 13
_NO_AXIS = Axis("", 0, 1)
_LABEL_PLACES = (
    ("left", -6),
    ("right", 14),
    ("right", -6),
    ("left", 14),
    ("left", -19),
    ("right", -19),
    ("left", 27),
    ("right", 27),
    ("left", -32),
    ("right", -32),
    ("left", 40),
    ("right", 40),
)
"""Best first: on which side of its point a label stands, and how far below."""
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


class _Label(NamedTuple):
    x: float
    y: float
    words: str


class _Room(NamedTuple):
    """What a label takes up, in the picture's units."""

    left: float
    right: float
    base: float


_Curve = tuple[list[float], list[float]]
"""Its points across, and up, in the picture's units."""


def _crosses(curve: _Curve, left: float, right: float, top: float, bottom: float) -> bool:
    xs, ys = curve
    if len(xs) > 2 and xs == sorted(xs):
        start = max(bisect_left(xs, left) - 1, 0)
        stop = bisect_right(xs, right) + 1
        xs = xs[start:stop]
        ys = ys[start:stop]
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
        self.height = height
        self.bottom = height - _BOTTOM_MARGIN
        self.left = LEFT if y else 20
        self.x_axis = x
        self.y_axis = y
        self._across = x.scale(self.left, RIGHT)
        self._up = (y or _NO_AXIS).scale(self.bottom, TOP)
        self.x = self._across.one
        self.y = self._up.one
        self.parts: list[str] = []
        self.lines: list[Line] = []
        self.marks: list[Mark] = []
        self._dots: list[Point] = []
        self._bands: list[tuple[float, float, str]] = []
        self._labels_to_place: list[_Label] = []
        self._line_names: list[_Label] = []
        self._numbers: list[_Label] = []
        self._curves: list[_Curve] = []
        self._written_labels: list[str] = []
        self._taken: list[_Room] = []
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
        points = list(points)
        self.lines.append(Line(points, style, name, data))
        across = self._across.many([x for x, _ in points])
        up = self._up.many([y for _, y in points])
        if style not in _FILLS:
            self._curves.append((across, up))
        self.parts.append(svg.path(f"M{svg.points(across, up)}", style))

    def band(self, low: float, high: float, style: str) -> None:
        self._bands.append((low, high, style))
        left = self.x(low)
        right = self.x(high)
        outline = f"M{left:.1f} {TOP}H{right:.1f}V{self.bottom}H{left:.1f}z"
        self.parts.append(svg.path(outline, style))

    def point(self, x: float, y: float, label: str, style: str = "mark") -> None:
        self.marks.append(Mark(x, y, label, style))
        self.parts.append(svg.dot(self.x(x), self.y(y), style))

    def dots(self, points: Iterable[Point]) -> None:
        points = list(points)
        self._dots += points
        data = "".join([f"M{self.x(x):.1f} {self.y(y):.1f}h0" for x, y in points])
        self.parts.append(svg.path(data, "dots"))

    def label(self, x: float, y: float, words: str) -> None:
        """Write near a point, once all the curves are known."""
        self._labels_to_place.append(_Label(x, y, words))

    def _place(self, x: float, y: float, words: str) -> None:
        """In the first place that is in the frame, and clear of other labels and of curves."""
        across = self.x(x)
        up = self.y(y)
        width = len(words) * _LETTER_WIDTH
        starts = {"left": across - 7 - width, "right": across + 7}
        chosen = None
        for side, shift in _LABEL_PLACES:
            start = starts[side]
            base = up + shift
            fits_across = self.left <= start <= svg.WIDTH - width
            fits_up = TOP - 5 <= base <= self.bottom - 3
            if not (fits_across and fits_up):
                continue
            room = _Room(start, start + width, base)
            if self._is_taken(room):
                continue
            if not self._is_crossed(room):
                chosen = side, room
                break
            # A place on a curve serves if no better one follows.
            chosen = chosen or (side, room)
        if chosen is None:
            return
        side, room = chosen
        self._taken.append(room)
        if side == "left":
            self._written_labels.append(svg.text(room.right, room.base, words, "tag end"))
        else:
            self._written_labels.append(svg.text(room.left, room.base, words, "tag"))

    def _is_taken(self, room: _Room) -> bool:
        for other in self._taken:
            overlaps = room.left < other.right and other.left < room.right
            if overlaps and abs(room.base - other.base) < _LINE_HEIGHT:
                return True
        return False

    def _is_crossed(self, room: _Room) -> bool:
        top = room.base - 10
        bottom = room.base + 3
        return any(_crosses(curve, room.left, room.right, top, bottom) for curve in self._curves)

    def number(self, x: float, y: float, words: str) -> None:
        """Write just above a peak."""
        self._numbers.append(_Label(x, y, words))
        base = max(self.y(y) - 7, TOP)
        self._written_labels.append(svg.text(self.x(x), base, words, "tag middle harmonic"))

    def name_line(self, x: float, y: float, words: str) -> None:
        """Write just past a line's end, unless the last line's name is too close."""
        self._line_names.append(_Label(x, y, words))
        across = self.x(x)
        up = self.y(y)
        if self._taken:
            last = self._taken[-1]
            if abs(up - last.base) < _LINE_HEIGHT and abs(across - last.left) < 5 * _LETTER_WIDTH:
                return
        self._taken.append(_Room(across, across, up))
        shift = 4 if up > TOP + 1 else -2
        self._written_labels.append(svg.text(across + 4, up + shift, words, "start"))

    def repeat(self, other: "Plot") -> None:
        """Draw what another plot holds. An allowed band still runs to the end of the axis."""
        ends = {other.x_axis.low: self.x_axis.low, other.x_axis.high: self.x_axis.high}
        for low, high, style in other._bands:
            if style == "allowed":
                low = ends.get(low, low)
                high = ends.get(high, high)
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
        self._labels_to_place += other._labels_to_place

    def name_of(self, line: Line) -> str:
        if line.name:
            return line.name
        if self.y_axis and "curve" in line.style:
            return self.y_axis.name
        return ""

    def series(self) -> Iterator[tuple[str, Iterable[Point]]]:
        if self.y_axis:
            for line in self.lines:
                name = self.name_of(line)
                if name:
                    points = line.data() if line.data else line.points
                    yield name, points
        else:
            for label in self._labels_to_place:
                yield label.words, [(label.x, label.y)]
        for mark in self.marks:
            if mark.label:
                yield mark.label, [(mark.x, mark.y)]
        yield "Crossing", self._dots

    def chart(self, title: str, description: str) -> svg.Chart:
        for label in self._labels_to_place:
            self._place(label.x, label.y, label.words)
        for mark in self.marks:
            if mark.label:
                self._place(mark.x, mark.y, mark.label)
        return svg.chart(
            title, description, self.parts + self._written_labels, self.height, (self,)
        )


def steps(low: float, high: float, count: int) -> list[float]:
    return [low + (high - low) * i / count for i in range(count + 1)]
