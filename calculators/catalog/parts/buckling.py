"""Buckling, for a form's wire."""

from calculators.catalog._shared import buckling
from calculators.catalog._shared.buckling import moduli_conflict as moduli_conflict
from calculators.forms.material import MaterialInputs
from calculators.report import Report
from calculators.variables import Known


def stable_length(form: MaterialInputs, report: Report, D: Known) -> Known | str:
    return buckling.stable_length(report, form.wire, D, form.chosen("end_condition"))
