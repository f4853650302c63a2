"""A compression spring's checks in words, each with its margin and its cure."""

from calculators import variables as v
from calculators._checks import fatigue, geometry, resonance, static
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Duty
from calculators._inputs.wire import Wire
from calculators.catalog.compression_spring import _lowest_mode
from calculators.catalog.compression_spring._analysis import Analysis
from calculators.physics.arithmetic import at_least
from calculators.report import Lacking, Report


def every(
    report: Report, given: Coil, wire: Wire, demands: Demands, duty: Duty, found: Analysis
) -> None:
    shape = found.shape
    geometry.few_coils(report, given, shape.rate, v.ACTIVE_COILS(found.active_coils))
    geometry.note_steep_pitch(report, shape.pitch, found.mean_diameter)
    geometry.check_index(report, shape.spring_index)
    static.verdicts(report, demands, found.static, found.working, found.solid, found.safe_force)
    static.clearance(report, found.working, found.space)
    fatigue.verdict(report, demands, found.fatigue)
    buckling(report, found, demands.guide)
    surge(report, duty, found)
    if demands.guide == "none" and report.wants("lowest_mode", "lowest_frequency"):
        _lowest_mode.check(report, wire, duty, found)


def buckling(report: Report, spring: Analysis, guide: str = "none") -> None:
    check = ("buckling", "Buckling")
    if not isinstance(spring.stability, Lacking):
        report.give(*spring.stability)
    if guide != "none":
        report.check(*check, "pass", _guided(report, spring, guide))
        return
    if isinstance(spring.stability, Lacking):
        report.not_checked(*check, spring.stability)
        return
    stable, limit = (
        report.text(spring.stability.stable_length),
        spring.stability.buckling_deflection,
    )
    if limit is None:
        report.check(*check, "pass", f"No deflection buckles it: it is shorter than {stable}.")
        return
    at = spring.working or spring.solid
    found = (
        f"It buckles at a deflection of {report.text(limit)}, "
        f"and {at.name.lower()} is at {report.text(at.deflection)}."
    )
    cure = f"Guide it on a rod or in a bore, widen it, or keep it under {stable} long."
    if not at_least(limit, at.deflection):
        report.check(*check, "fail" if spring.working else "warn", f"{found} {cure}")
        report.offer("It runs on a rod", guide="rod")
        report.offer("It runs in a bore", guide="bore")
    elif limit < spring.solid.deflection:
        report.check(*check, "warn", f"{found} Overtravel would buckle it before solid. {cure}")
    else:
        report.check(*check, "pass", found)


def _guided(report: Report, spring: Analysis, guide: str) -> str:
    if guide == "rod":
        fit = f"The rod holds it straight, and must be under {report.text(spring.shape.bore)}."
    else:
        widest = report.text(spring.shape.outer_at_solid)
        fit = f"The bore holds it straight, and must be over {widest}."
    limit = None if isinstance(spring.stability, Lacking) else spring.stability.buckling_deflection
    leans = limit and limit < (spring.working or spring.solid).deflection
    return f"{fit} The spring will lean on it, so lubricate it." if leans else fit


def surge(report: Report, duty: Duty, spring: Analysis) -> None:
    if isinstance(spring.motion, Lacking):
        report.not_checked(*resonance.CHECK, spring.motion)
        return
    report.give(*spring.motion)
    resonance.surge_verdict(report, duty, spring.motion.surge)
