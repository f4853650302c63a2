"""Keeps released names alive. The work is done in `_inputs.coil` and `_checks.geometry`."""

from calculators._checks.geometry import check_index as check_index
from calculators._checks.geometry import note_steep_pitch as note_steep_pitch
from calculators._checks.geometry import require_possible as require_possible
from calculators._checks.geometry import spring_index as spring_index
from calculators._inputs.coil import Coil
from calculators.forms.base import CalculatorForm
from calculators.report import Report
from calculators.variables import Known


def mean_diameter(form: CalculatorForm, report: Report, d: Known) -> Known:
    return form.hand_over(Coil).mean_diameter(report, d)


def diameters(form: CalculatorForm, report: Report) -> tuple[Known, Known]:
    return form.hand_over(Coil).diameters(report)


def total_coils(form: CalculatorForm, report: Report) -> Known:
    coil = form.hand_over(Coil)
    return coil.total(report, coil.active(report))


def solid_length(
    form: CalculatorForm, report: Report, Nt: Known, may_be_solid: bool = False
) -> Known:
    return form.hand_over(Coil).solid_length(report, Nt, may_be_solid)


def pitch(form: CalculatorForm, report: Report, Ls: Known) -> Known:
    coil = form.hand_over(Coil)
    return coil.pitch(report, Ls, coil.active_coils or coil.active(report))
