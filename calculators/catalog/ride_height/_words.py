"""Sizes as an owner would say them."""

from calculators.report import Report
from calculators.units.formatting import show_in, suitable_unit
from calculators.units.quantities import LENGTH, Quantity

_FIGURES = 3


def size(report: Report, value: float, quantity: Quantity = LENGTH) -> str:
    """Without its sign, and never broken at the end of a line."""
    if report.goal is not None:
        return report.text(value)
    unit = suitable_unit(abs(value), quantity, report.system)
    return show_in(abs(value), unit, _FIGURES).replace(" ", "\u00a0")
