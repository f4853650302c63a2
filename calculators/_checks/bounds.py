"""A cure's number, rounded so that typing it in does cure."""

from collections.abc import Callable
from math import ceil, floor, log10

from calculators.report import Report
from calculators.units import formatting, reading
from calculators.variables import Known

_FIGURES = 4
_NOISE = 6
"""Decimals of the last figure. Beyond them, a round number is only off by the float's error."""


def highest(report: Report, value: Known, *inputs: str) -> str:
    """An upper limit for one of these inputs, in the unit that was typed there."""
    return _rounded(report, value, inputs, floor)


def lowest(report: Report, value: Known, *inputs: str) -> str:
    """A lower limit for one of these inputs, in the unit that was typed there."""
    return _rounded(report, value, inputs, ceil)


def _rounded(
    report: Report, value: Known, inputs: tuple[str, ...], to_whole: Callable[[float], int]
) -> str:
    if report.goal is not None or value <= 0:
        return report.text(value)
    quantity = value.variable.quantity
    typed = (reading.typed_unit(report.texts.get(name, ""), quantity) for name in inputs)
    unit = next(filter(None, typed), formatting.suitable_unit(value, quantity, report.system))
    number = unit.number(value)
    last_figure = 10.0 ** (floor(log10(number)) + 1 - _FIGURES)
    rounded = to_whole(round(number / last_figure, _NOISE)) * last_figure
    return report.limit(value.variable(unit.si(rounded)), *inputs)
