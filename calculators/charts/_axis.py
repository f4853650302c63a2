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
        self.name, self.quantity, self.system, self.unit, self.log = (
            label,
            quantity,
            system,
            unit,
            log,
        )
        low, high = low / unit.size, high / unit.size
        self.ticks = list((_decades if log else _round_steps)(low, high, unit.size))
        self.low, self.high = self.ticks[0][0], self.ticks[-1][0]

    def onto(self, start: float, end: float) -> Callable[[float], float]:
        """The mapping from values to pixels."""
        return self.scale(start, end).one

    def scale(self, start: float, end: float) -> "Scale":
        low, high = (log10(self.low), log10(self.high)) if self.log else (self.low, self.high)
        factor = (end - start) / (high - low)
        return Scale(self.log, start - factor * low, factor)


class Scale(NamedTuple):
    log: bool
    origin: float
    factor: float

    def one(self, value: float) -> float:
        log, origin, factor = self
        return origin + factor * (log10(value) if log else value)

    def many(self, values: Iterable[float]) -> list[float]:
        log, origin, factor = self
        return [origin + factor * value for value in (map(log10, values) if log else values)]


def _ticks(steps: range, step: float, size: float) -> Ticks:
    """Multiples of a step, or powers of ten if that is 0."""
    numbers = [i * step if step else 10.0**i for i in steps]
    return tuple((n * size, significant(n, trim=True)) for n in numbers)


def _round_steps(low: float, high: float, size: float) -> Ticks:
    rough = (high - low) / 5
    decade = 10.0 ** floor(log10(rough))
    step = decade * _STEPS[bisect_left(_STEPS, rough * 0.999 / decade)]
    return _ticks(range(floor(low / step + 1e-6), ceil(high / step - 1e-6) + 1), step, size)


def _decades(low: float, high: float, size: float) -> Ticks:
    first, last = floor(log10(low)), ceil(log10(high))
    stride = ceil((last - first) / 5)
    return _ticks(range(first, last + stride, stride), 0, size)
