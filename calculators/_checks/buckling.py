"""Buckling: the working, and the verdict in words."""

from math import inf
from typing import NamedTuple

from calculators import variables as v
from calculators._checks import steps
from calculators._inputs.wire import Wire
from calculators.physics import stability
from calculators.physics._rules import buckling as rules
from calculators.physics._rules.buckling import Buckling
from calculators.report import Lacking, Report
from calculators.variables import Known

CHECK = ("buckling", "Buckling")
_HELD = "Alone it would buckle. The outer spring holds it, but they will rub and wear."


class Stability(NamedTuple):
    stable_length: Known
    buckling_deflection: Known | None
    """None if no deflection buckles it."""


class Stroke(NamedTuple):
    """How far a spring is pressed."""

    name: str
    """Of the point that it is judged at."""
    deflection: Known
    travel: float
    """From free to solid."""
    is_working: bool = True
    """False if the point is solid, for want of a working load."""


def moduli_conflict(report: Report, E: Known, G: Known) -> str:
    """Why E and G cannot be one material's, or nothing if they can."""
    if stability.moduli_agree(E, G):
        return ""
    return (
        f"Young’s modulus ({report.text(E)}) must be 2 to 3 times the shear modulus "
        f"({report.text(G)}). Enter both for the same material."
    )


def stable_length(report: Report, wire: Wire, D: Known, end_condition: str) -> Known | Lacking:
    """The length, or the reason why it cannot be worked out."""
    E = wire.get(v.YOUNGS_MODULUS)
    G = wire.need(v.SHEAR_MODULUS)
    if E is None:
        return Lacking("Young’s modulus is not given. Enter it under “More inputs”.")
    if conflict := moduli_conflict(report, E, G):
        return Lacking(conflict)
    alpha = v.SEATING(stability.SEATING[end_condition])
    return report.derive(v.STABLE_LENGTH, stability.stable_free_length, D, alpha, E, G)


def analyse(
    report: Report, wire: Wire, D: Known, L0: Known, end_condition: str
) -> Stability | Lacking:
    """The steps of `rules.critical_deflection`, for the working."""
    stable = stable_length(report, wire, D, end_condition)
    if isinstance(stable, Lacking):
        return stable
    if rules.is_stable(L0, stable):
        return Stability(stable, None)
    E = wire.need(v.YOUNGS_MODULUS)
    G = wire.need(v.SHEAR_MODULUS)
    c = report.derive(v.BUCKLING_COEFFICIENT, stability.buckling_coefficient, E, G)
    limit = report.derive(v.BUCKLING_DEFLECTION, stability.buckling_deflection, L0, c, stable)
    return Stability(stable, limit)


def judge(
    found: Stability, stroke: Stroke, is_guided: bool = False, is_held: bool = False
) -> Buckling:
    """`is_held` is for a spring inside another one that stays straight."""
    critical = found.buckling_deflection or inf
    may_fail = stroke.is_working and not is_held
    return rules.judge(critical, stroke.deflection, stroke.travel, is_guided, may_fail)


def unguided(
    report: Report,
    found: Stability | Lacking,
    stroke: Stroke,
    is_held: bool = False,
    unproven: Lacking | None = None,
) -> None:
    """`unproven` is as in `steps.passed`."""
    if isinstance(found, Lacking):
        report.not_checked(*CHECK, found)
        return
    stable = report.text(found.stable_length)
    if found.buckling_deflection is None:
        message = f"No deflection buckles it: it is shorter than {stable}."
        steps.passed(report, CHECK, message, unproven)
        return
    outcome = judge(found, stroke, is_held=is_held)
    status = outcome.status
    facts = (
        f"It buckles at a deflection of {report.text(found.buckling_deflection)}, "
        f"and {stroke.name.lower()} is at {report.text(stroke.deflection)}."
    )
    longest = report.limit(found.stable_length, "free_length", rounded="down")
    cure = f"Guide it on a rod or in a bore, widen it, or keep it under {longest} long."
    if status == "pass":
        steps.passed(report, CHECK, facts, unproven)
    elif outcome.stays_straight:
        report.check(*CHECK, status, f"{facts} Overtravel would buckle it before solid. {cure}")
    else:
        message = _HELD if is_held and stroke.is_working else f"{facts} {cure}"
        report.check(*CHECK, status, message)
        offer_guides(report)


def guided(
    report: Report, found: Stability | Lacking, stroke: Stroke, guide: str, size: Known
) -> None:
    """`size` is the spring's bore for a rod, and its largest width for a bore."""
    if guide == "rod":
        message = (
            f"The rod holds it straight, and must be under {report.limit(size, rounded='down')}."
        )
    else:
        message = (
            f"The bore holds it straight, and must be over {report.limit(size, rounded='up')}."
        )
    if isinstance(found, Lacking):
        report.check(*CHECK, "pass", message)
        return
    outcome = judge(found, stroke, is_guided=True)
    if outcome.safety < 1:
        message += " The spring will lean on it, so lubricate it."
    report.check(*CHECK, outcome.status, message)


def offer_guides(report: Report) -> None:
    report.offer("It runs on a rod", guide="rod")
    report.offer("It runs in a bore", guide="bore")
