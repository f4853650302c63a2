"""A plot with two labelled axes. It takes SI values and shows them in the chosen units."""

from collections.abc import Callable, Iterable
from math import ceil, floor, log10

from calculators.charts import svg
from calculators.units import quantities
from calculators.units.formatting import significant, suitable_unit
from calculators.units.quantities import Quantity, System

LEFT, RIGHT, TOP = 54, svg.WIDTH - 16, 12
_LETTER_WIDTH, _LINE_HEIGHT = 6.2, 13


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
        self.log = log
        low, high = low / unit.size, high / unit.size
        numbers = _decades(low, high) if log else _round_steps(low, high)
        self.ticks = [(n * unit.size, significant(n, trim=True)) for n in numbers]
        self.low, self.high = self.ticks[0][0], self.ticks[-1][0]

    def onto(self, start: float, end: float) -> Callable[[float], float]:
        """The mapping from values to pixels."""
        low = self.low
        if self.log:
            per_decade = (end - start) / log10(self.high / low)
            return lambda value: start + per_decade * log10(value / low)
        per_unit = (end - start) / (self.high - low)
        return lambda value: start + per_unit * (value - low)


def _round_steps(low: float, high: float) -> list[float]:
    rough = (high - low) / 5
    decade = 10.0 ** floor(log10(rough))
    step = next(m * decade for m in (1, 2, 2.5, 5, 10, 20) if m * decade >= rough * 0.999)
    return [i * step for i in range(floor(low / step + 1e-6), ceil(high / step - 1e-6) + 1)]


def _decades(low: float, high: float) -> list[float]:
    first, last = floor(log10(low)), ceil(log10(high))
    stride = ceil((last - first) / 5)
    return [10.0**power for power in range(first, last + stride, stride)]


class Plot:
    def __init__(self, x: Axis, y: Axis | None, height: int = 230) -> None:
        self.height, self.bottom = height, height - 40
        self.left = LEFT if y else 20
        self.x_axis = x
        self.x = x.onto(self.left, RIGHT)
        self.y = (y or Axis("", 0, 1)).onto(self.bottom, TOP)
        self.parts: list[str] = []
        self._labels: list[str] = []
        self._taken: list[tuple[float, float, float]] = []

        grid = []
        for value, words in x.ticks:
            grid.append(f"M{self.x(value):.1f} {TOP}V{self.bottom}")
            self.parts.append(svg.text(self.x(value), self.bottom + 15, words))
        self.parts.append(svg.text((self.left + RIGHT) / 2, height - 6, x.label))
        if y:
            for value, words in y.ticks:
                grid.append(f"M{LEFT} {self.y(value):.1f}H{RIGHT}")
                self.parts.append(svg.text(LEFT - 5, self.y(value) + 4, words, "end"))
            self.parts.append(svg.upright_text(11, (TOP + self.bottom) / 2, y.label))
        self.parts.append(svg.path("".join(grid), "grid"))

    def line(self, points: Iterable[tuple[float, float]], style: str = "curve") -> None:
        x, y = self.x, self.y
        data = " ".join([f"{x(across):.1f} {y(up):.1f}" for across, up in points])
        self.parts.append(svg.path(f"M{data}", style))

    def band(self, low: float, high: float, style: str) -> None:
        left, right = self.x(low), self.x(high)
        self.parts.append(
            svg.path(f"M{left:.1f} {TOP}H{right:.1f}V{self.bottom}H{left:.1f}z", style)
        )

    def point(self, x: float, y: float, label: str, style: str = "mark") -> None:
        self.parts.append(svg.dot(self.x(x), self.y(y), style))
        self.label(x, y, label)

    def dots(self, points: Iterable[tuple[float, float]]) -> None:
        data = "".join([f"M{self.x(x):.1f} {self.y(y):.1f}h0" for x, y in points])
        self.parts.append(svg.path(data, "dots"))

    def label(self, x: float, y: float, words: str) -> None:
        """Write near a point, in the first place that is inside the frame and clear, if any is."""
        across, up, width = self.x(x), self.y(y), len(words) * _LETTER_WIDTH
        left, right = across - 7 - width, across + 7
        places = [(left, up - 5), (right, up + 13), (right, up - 5), (left, up + 13)]
        places += [(side, up + shift) for shift in (-18, 26, -31, 39) for side in (left, right)]
        for start, base in places:
            inside = self.left <= start <= svg.WIDTH - width and TOP - 5 <= base <= self.bottom - 3
            if inside and not any(
                abs(base - line) < _LINE_HEIGHT and start < end and begin < start + width
                for begin, end, line in self._taken
            ):
                self._taken.append((start, start + width, base))
                anchor = (start + width, "tag end") if start == left else (start, "tag")
                self._labels.append(svg.text(anchor[0], base, words, anchor[1]))
                return

    def name_line(self, x: float, y: float, words: str) -> None:
        """Write just past a line's end, unless the last line's name is too close."""
        across, up = self.x(x), self.y(y)
        if self._taken:
            begin, _, line = self._taken[-1]
            if abs(up - line) < _LINE_HEIGHT and abs(across - begin) < 5 * _LETTER_WIDTH:
                return
        self._taken.append((across, across, up))
        self._labels.append(svg.text(across + 4, up + (4 if up > TOP + 1 else -2), words, "start"))

    def chart(self, title: str, description: str) -> svg.Chart:
        return svg.chart(title, description, self.parts + self._labels, self.height)


def steps(low: float, high: float, count: int) -> list[float]:
    return [low + (high - low) * i / count for i in range(count + 1)]
