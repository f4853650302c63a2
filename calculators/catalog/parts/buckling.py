"""Keeps released names alive. The work is done in `_checks.buckling`."""

from calculators._checks import buckling
from calculators._checks.buckling import moduli_conflict as moduli_conflict
from calculators.forms.material import MaterialInputs
from calculators.report import Lacking, Report
from calculators.variables import Known


def stable_length(form: MaterialInputs, report: Report, D: Known) -> Known | Lacking:
    return buckling.stable_length(report, form.wire, D, form.chosen("end_condition"))
