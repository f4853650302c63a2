"""The checks of a form's compression spring."""

from calculators._given.duty import Duty
from calculators.catalog.compression_spring import _verdicts
from calculators.catalog.compression_spring._analysis import Analysis, Work
from calculators.catalog.compression_spring._verdicts import buckling as buckling
from calculators.catalog.compression_spring._verdicts import clearance as clearance
from calculators.forms.base import CalculatorForm
from calculators.report import Report


def static_strength(form: CalculatorForm, report: Report, spring: Analysis) -> None:
    _verdicts.static_strength(report, form.hand_over(Work), spring)


def fatigue(form: CalculatorForm, report: Report, spring: Analysis) -> None:
    _verdicts.fatigue(report, form.hand_over(Work), spring)


def surge(form: CalculatorForm, report: Report, spring: Analysis) -> None:
    _verdicts.surge(report, form.hand_over(Duty), spring)
