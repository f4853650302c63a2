"""Keeps released names alive. The work is done in `_checks` and `compression_spring._verdicts`."""

from calculators._checks import fatigue as _fatigue
from calculators._checks import static
from calculators._inputs.duty import Demands, Duty
from calculators.catalog.compression_spring import _verdicts
from calculators.catalog.compression_spring._analysis import Analysis
from calculators.catalog.compression_spring._verdicts import buckling as buckling
from calculators.forms.base import CalculatorForm
from calculators.report import Report


def static_strength(form: CalculatorForm, report: Report, spring: Analysis) -> None:
    demands = form.hand_over(Demands)
    static.verdicts(report, demands, spring.static, spring.working, spring.solid, spring.safe_force)


def clearance(report: Report, spring: Analysis) -> None:
    static.clearance(report, spring.working, spring.space)


def fatigue(form: CalculatorForm, report: Report, spring: Analysis) -> None:
    _fatigue.verdict(report, form.hand_over(Demands), spring.fatigue)


def surge(form: CalculatorForm, report: Report, spring: Analysis) -> None:
    _verdicts.surge(report, form.hand_over(Duty), spring)
