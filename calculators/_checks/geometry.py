"""Whether a coil can be made, and whether the formulas hold for it."""

from calculators import variables as v
from calculators._inputs.coil import Coil
from calculators.physics import coil, solver, trade
from calculators.physics.arithmetic import at_least
from calculators.report import InputError, Report
from calculators.units.measures import COILS, Measure
from calculators.variables import Known

_INDEX = ("spring_index", "Spring index")
_USUAL_IN_STOCK = 20
"""Makers stock springs up to this index, so one that exists gives its owner nothing to do."""


def spring_index(report: Report, d: Known, D: Known, being_designed: bool = False) -> Known:
    """The index, with its check."""
    C = report.derive(v.SPRING_INDEX, coil.spring_index, D, d)
    check_index(report, C, being_designed=being_designed)
    return C


def check_index(report: Report, C: Known, where: str = "", being_designed: bool = False) -> None:
    low, high = coil.EASY_INDEX
    lowest, highest = coil.POSSIBLE_INDEX
    index = where + report.text(C)
    easy = f"{low:g} to {high:g}"
    if at_least(C, low) and at_least(high, C):
        report.check(*_INDEX, "pass", f"{index} is easy to make ({easy}).")
        return
    if low > C:
        fault = "tight to wind"
        cure = "a wider coil or thinner wire"
    else:
        fault = "loose to hold its shape"
        cure = "a narrower coil or thicker wire"
    if at_least(C, lowest) and at_least(highest, C):
        message = f"{index} is possible, but almost too {fault}. For {easy}, use {cure}."
        if high < C and at_least(_USUAL_IN_STOCK, C) and not being_designed:
            report.advise(*_INDEX, message)
        else:
            report.check(*_INDEX, "warn", message)
    else:
        usual = f"most makers work from {lowest:g} to {highest:g}"
        message = f"{index} is too {fault}: {usual}. Use {cure}."
        report.check(*_INDEX, "fail", message)


def few_coils(report: Report, given: Coil, k: Known, Na: Known) -> None:
    if not given.has_closed_ends or at_least(Na, trade.FEW_COILS):
        return
    softer = report.derive(v.RATE_WITH_ENDS, trade.rate_with_ends, k, Na)
    report.give(softer)
    report.notes.append(
        f"With so few coils the closed ends flex too. A real spring lies about between "
        f"{report.text(softer)} and {report.text(k)}, and surges lower likewise."
    )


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


def coils_for(report: Report, k: Known, G: Known, d: Known, D: Known) -> Known:
    """The active coils that give a rate."""
    Na = report.derive(v.ACTIVE_COILS, solver.active_coils, k, G, d, D)
    require_possible(report, Na, COILS)
    return Na
