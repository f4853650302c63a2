"""The few operations that formulas need beyond + − × ÷ and powers.

Formulas are plain arithmetic, without `math` calls or branches. That lets one function serve a
float, a numpy array in the design search, and the symbols from which the working is typeset.
"""

from collections.abc import Callable

SLACK = 2e-6
"""Limits give way by this share, so that rounding in a switch of units cannot turn a verdict."""


def sqrt(x: float) -> float:
    root: float = x**0.5
    return root


def ratio(numerator: float, denominator: float) -> float:
    return numerator / denominator


def product(first: float, second: float) -> float:
    return first * second


def total(first: float, second: float) -> float:
    return first + second


def difference(first: float, second: float) -> float:
    return first - second


def at_least(value: float, limit: float) -> bool:
    """Whether a value reaches a limit that is not negative."""
    return value >= limit * (1 - SLACK)


def bisect(rising: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function crosses zero, to the precision of a float."""
    while low < (middle := (low + high) / 2) < high:
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return middle
