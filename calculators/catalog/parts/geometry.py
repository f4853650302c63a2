"""From a coil as it was measured to the dimensions that the formulas use."""

from calculators import variables as v
from calculators.forms.base import CalculatorForm
from calculators.physics import coil
from calculators.physics.arithmetic import at_least, difference, total
from calculators.report import InputError, Report
from calculators.units.measures import Measure
from calculators.variables import Known


def mean_diameter(form: CalculatorForm, report: Report, d: Known) -> Known:
    given, where = form.known("coil_diameter"), form.chosen("measured_at")
    if where == "outer":
        D = report.derive(v.MEAN_DIAMETER, difference, v.OUTER_DIAMETER(given), d)
    elif where == "inner":
        D = report.derive(v.MEAN_DIAMETER, total, v.INNER_DIAMETER(given), d)
    else:
        D = v.MEAN_DIAMETER(given)
    if at_least(d, D):
        wires = "two wires" if where == "outer" else "the wire"
        least = report.text(d * (2 if where == "outer" else 1), d.variable.quantity)
        raise InputError(
            "coil_diameter",
            f"The coil must be wider than {wires}, {least}, or it has no hole. "
            "Are the two diameters swapped?",
        )
    return D


def diameters(form: CalculatorForm, report: Report) -> tuple[Known, Known]:
    d = form.known("wire_diameter")
    return d, mean_diameter(form, report, d)


def total_coils(form: CalculatorForm, report: Report) -> Known:
    Na, Nt = form.known("active_coils"), form.optional("total_coils")
    if Nt is None:
        inactive = coil.END_TYPES[form.chosen("end_type")].inactive_coils
        return report.derive(v.TOTAL_COILS, total, Na, v.INACTIVE_COILS(inactive))
    if Nt < Na:
        raise InputError(
            "total_coils",
            f"The total cannot be less than the {Na:g} active coils. "
            "Raise it, or empty it to have it worked out.",
        )
    return Nt


def solid_length(
    form: CalculatorForm, report: Report, Nt: Known, may_be_solid: bool = False
) -> Known:
    """The solid length, which a free length must exceed."""
    formula = coil.END_TYPES[form.chosen("end_type")].solid_length
    Ls = report.derive(v.SOLID_LENGTH, formula, form.known("wire_diameter"), Nt)
    L0 = form.optional("free_length")
    if L0 is not None and (not at_least(L0, Ls) if may_be_solid else at_least(Ls, L0)):
        raise InputError(
            "free_length",
            f"The coils touch at {report.text(Ls)}, the solid length. This must be longer.",
        )
    return Ls


def pitch(form: CalculatorForm, report: Report, Ls: Known) -> Known:
    d, L0, Na = (form.known(name) for name in ("wire_diameter", "free_length", "active_coils"))
    return report.derive(v.PITCH, coil.END_TYPES[form.chosen("end_type")].pitch, d, L0, Ls, Na)


def spring_index(report: Report, d: Known, D: Known) -> Known:
    """The index, with its check."""
    C = report.derive(v.SPRING_INDEX, coil.spring_index, D, d)
    check_index(report, C)
    return C


def check_index(report: Report, C: Known) -> None:
    (low, high), (lowest, highest) = coil.EASY_INDEX, coil.POSSIBLE_INDEX
    index, easy = report.text(C), f"{low:g} to {high:g}"
    if at_least(C, low) and at_least(high, C):
        report.check("spring_index", "Spring index", "pass", f"{index} is easy to make ({easy}).")
        return
    fault, cure = (
        ("tight to wind", "a wider coil or thinner wire")
        if low > C
        else ("loose to hold its shape", "a narrower coil or thicker wire")
    )
    if at_least(C, lowest) and at_least(highest, C):
        message = f"{index} is possible, but almost too {fault}. For {easy}, use {cure}."
        report.check("spring_index", "Spring index", "warn", message)
    else:
        message = f"{index} is too {fault}: makers work from {lowest:g} to {highest:g}. Use {cure}."
        report.check("spring_index", "Spring index", "fail", message)


def note_steep_pitch(report: Report, p: Known, D: Known) -> None:
    if p > coil.steepest_pitch(D):
        report.notes.append(
            f"The pitch, {report.text(p)}, is steeper than 12°. The handbook formulas assume a "
            "flat coil, and overstate the rate and surge frequency of a steep one."
        )


def require_possible(report: Report, solved: Known, measure: Measure) -> None:
    """Refuse a rate that leads to a value which no input would accept."""
    if not measure.holds(solved):
        raise InputError(
            "rate",
            f"No spring has this rate: the {solved.variable.label.lower()} would be "
            f"{report.text(solved)}, outside {measure.describe(report.system)}. "
            "Check the rate’s unit and the other dimensions.",
        )
