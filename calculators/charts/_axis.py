"""An axis: its round ends, its ticks, and where a value falls on it."""

from bisect import bisect_left
from collections.abc import Callable, Iterable
from math import ceil, floor, log10
from typing import NamedTuple

from calculators.units import quantities
from calculators.units.formatting import significant, suitable_unit
from calculators.units.quantities import Quantity, System

_STEPS = (1, 2, 2.5, 5, 10, 20)
Ticks = tuple[tuple[float, str], ...]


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
        self.name = label
        self.quantity = quantity
        self.system = system
        self.unit = unit
        self.log = log
        ticks_between = _decades if log else _round_steps
        self.ticks = list(ticks_between(low / unit.size, high / unit.size, unit.size))
        self.low, _ = self.ticks[0]
        self.high, _ = self.ticks[-1]

    def onto(self, start: float, end: float) -> Callable[[float], float]:
        """The mapping from values to pixels."""
        return self.scale(start, end).one

    def scale(self, start: float, end: float) -> "Scale":
        low = self.low
        high = self.high
        if self.log:
            low = log10(low)
            high = log10(high)
        factor = (end - start) / (high - low)
        return Scale(self.log, start - factor * low, factor)


class Scale(NamedTuple):
    log: bool
    origin: float
    factor: float

    def one(self, value: float) -> float:
        if self.log:
            value = log10(value)
        return self.origin + self.factor * value

    def many(self, values: Iterable[float]) -> list[float]:
        if self.log:
            values = map(log10, values)
        origin = self.origin
        factor = self.factor
        return [origin + factor * value for value in values]


def _ticks(numbers: list[float], size: float) -> Ticks:
    """Each number's value in SI and its text, for a unit of this size."""
    return tuple((n * size, significant(n, trim=True)) for n in numbers)


def _round_steps(low: float, high: float, size: float) -> Ticks:
    rough = (high - low) / 5
    decade = 10.0 ** floor(log10(rough))
    step = decade * _STEPS[bisect_left(_STEPS, rough * 0.999 / decade)]
    first = floor(low / step + 1e-6)
    last = ceil(high / step - 1e-6)
    return _ticks([i * step for i in range(first, last + 1)], size)


def _decades(low: float, high: float, size: float) -> Ticks:
    first = floor(log10(low))
    last = ceil(log10(high))
    stride = ceil((last - first) / 5)
    return _ticks([10.0**i for i in range(first, last + stride, stride)], size)
