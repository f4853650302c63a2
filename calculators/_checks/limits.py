"""A limit for a sentence: in the unit that was typed, and rounded to the side that keeps it."""

from collections.abc import Callable
from math import ceil, floor, log10

from calculators.physics.arithmetic import SLACK
from calculators.report import Report
from calculators.units import formatting, reading
from calculators.variables import Known

_FIGURES = 4


def upper(report: Report, value: Known, name: str) -> str:
    """The most that the input of this name may be."""
    return _rounded(report, value, name, lambda steps: floor(steps * (1 + SLACK / 2)))


def lower(report: Report, value: Known, name: str) -> str:
    """The least that the input of this name may be."""
    return _rounded(report, value, name, lambda steps: ceil(steps * (1 - SLACK / 2)))


def _rounded(report: Report, value: Known, name: str, to_whole: Callable[[float], int]) -> str:
    if report.goal is not None or value <= 0:
        return report.limit(value, name)
    quantity = value.variable.quantity
    typed = reading.typed_unit(report.texts.get(name, ""), quantity)
    unit = typed or formatting.suitable_unit(value, quantity, report.system)
    number = unit.number(value)
    step = 10.0 ** (floor(log10(number)) + 1 - _FIGURES)
    return report.limit(value.variable(unit.si(to_whole(number / step) * step)), name)
