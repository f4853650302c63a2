"""Round values, which someone can type or order."""

from math import ceil, floor

import numpy as np

from calculators.physics._search.grid import ROUNDING
from calculators.physics._search.wires import Column
from calculators.physics.stock import Stock

_FINER = (1, 10, 100, 1000)


def last_figure(value: Column, unit: float, figures: int = 3) -> Column:
    """The size of one step in the last of so many figures."""
    return unit * 10.0 ** (np.floor(np.log10(value / unit) + ROUNDING) - (figures - 1))


def rounded(value: Column, unit: float, up: Column, figures: int = 3) -> Column:
    """On the side that works."""
    step = last_figure(value, unit, figures)
    return step * np.where(up, np.ceil(value / step - 1e-8), np.floor(value / step + 1e-8))


def nearest_round(value: float, low: float, high: float, step: float) -> float:
    """The nearest multiple of the step from low to high, or else of its tenth, and so on.

    >>> nearest_round(50.37, 50, 51, 0.5), round(nearest_round(50.37, 50.3, 50.4, 0.5), 6)
    (50.5, 50.35)
    """
    for divisor in _FINER:
        fine = step / divisor
        first = ceil(low / fine - ROUNDING)
        last = floor(high / fine + ROUNDING)
        if first <= last:
            return min(max(round(value / fine), first), last) * fine
    return value


def round_length(length: float, low: float, high: float, stock: Stock) -> float:
    step = next(step for limit, step in stock.steps if length <= limit)
    return nearest_round(length, low, high, step)
