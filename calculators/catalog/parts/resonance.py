"""Keeps released names alive. The work is done in `_checks.resonance`."""

from calculators._checks import resonance
from calculators._checks.resonance import AXIAL_ONLY as AXIAL_ONLY
from calculators._checks.resonance import RAISE_SURGE as RAISE_SURGE
from calculators._checks.resonance import rule_of_thumb as rule_of_thumb
from calculators._inputs.duty import Duty
from calculators.forms.base import CalculatorForm
from calculators.report import Report
from calculators.variables import Known


def one_end_free(form: CalculatorForm) -> bool:
    return form.chosen("end_condition") == "fixed-free"


def separation(
    form: CalculatorForm, report: Report, f: Known, cure: str = RAISE_SURGE, aside: str = ""
) -> tuple[Known, Known | None]:
    return resonance.separation(report, form.hand_over(Duty), f, cure, aside)


def draw_surge(
    form: CalculatorForm, report: Report, f: Known, highest: Known, Na: Known, free: bool
) -> None:
    duty = form.hand_over(Duty)._replace(end_condition="fixed-free" if free else "fixed-fixed")
    resonance.draw_surge(report, duty, f, highest, Na)
