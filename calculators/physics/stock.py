"""Sizes that one can order, in metres, for each unit system."""

from math import inf
from typing import NamedTuple

COIL_STEP = 0.25


class Stock(NamedTuple):
    wires: tuple[float, ...]
    steps: tuple[tuple[float, float], ...]
    """Round dimensions: up to each size, the multiples of its step."""


def _stock(unit: float, wires: str, steps: dict[float, float]) -> Stock:
    return Stock(
        tuple(float(size) * unit for size in wires.split()),
        tuple((limit * unit, step * unit) for limit, step in steps.items()),
    )


STOCK = {
    "metric": _stock(
        1e-3,
        """0.1 0.12 0.16 0.2 0.25 0.3 0.35 0.4 0.45 0.5 0.55 0.6 0.65 0.7 0.8 0.9 1 1.1 1.2 1.4 1.6
        1.8 2 2.2 2.5 2.8 3 3.2 3.5 4 4.5 5 5.5 6 6.3 6.5 7 8 9 10 11 12 13 14 15 16 17 18 19 20
        22 24 25""",
        {2: 0.05, 10: 0.1, 100: 0.5, inf: 1},
    ),
    "imperial": _stock(
        0.0254,
        """0.004 0.005 0.006 0.008 0.010 0.012 0.014 0.016 0.018 0.020 0.022 0.024 0.026 0.028 0.030
        0.035 0.038 0.042 0.045 0.048 0.051 0.055 0.059 0.063 0.067 0.072 0.076 0.081 0.085 0.092
        0.098 0.105 0.112 0.125 0.135 0.148 0.162 0.177 0.192 0.207 0.225 0.250 0.281 0.312 0.343
        0.362 0.375 0.406 0.437 0.469 0.500 0.531 0.562 0.625 0.687 0.750 0.812 0.875 0.937
        1.000""",
        {0.1: 0.002, 0.5: 0.005, 4: 0.02, inf: 0.05},
    ),
}


def systems_of(series: str, system: str) -> tuple[str, ...]:
    """The unit systems whose wire sizes a series holds: `own`, `metric`, `inch` or `both`."""
    named = {"own": (system,), "metric": ("metric",), "inch": ("imperial",)}
    return named.get(series, tuple(STOCK))


def wires_around(d: float, stock: Stock) -> list[float]:
    """The usual wire sizes on either side of d, or the one nearest if d is off the list's end."""
    thinner = [wire for wire in stock.wires if wire <= d]
    thicker = [wire for wire in stock.wires if wire > d]
    return thinner[-1:] + thicker[:1]


def nearest_coils(Na: float) -> float:
    """The nearest count in quarter turns, and never none.

    >>> nearest_coils(17.33)
    17.25
    """
    return max(round(Na / COIL_STEP), 1) * COIL_STEP
