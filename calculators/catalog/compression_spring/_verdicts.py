"""The checks of a compression spring in words, each with its margin and its cure."""

from calculators import variables as v
from calculators._given.duty import Duty
from calculators.catalog._shared import resonance
from calculators.catalog.compression_spring._analysis import Analysis, Work
from calculators.charts import loads
from calculators.physics import coil
from calculators.physics.arithmetic import at_least
from calculators.report import Report, Status
from calculators.variables import Known


def _safety(report: Report, work: Work, safety: Known, where: str, cure: str) -> tuple[Status, str]:
    found, wanted = f"The safety is {report.text(safety)} {where}", work.safety_factor
    if at_least(safety, wanted):
        return "pass", f"{found}; {wanted:g} is required."
    return "fail", f"{found}, not the {wanted:g} required. {cure}"


def static_strength(report: Report, work: Work, spring: Analysis) -> None:
    """The stress in work, and the stress at solid."""
    working, closed = ("static_strength", "Static strength"), ("stress_at_solid", "Stress at solid")
    static, stress = spring.static, spring.solid.stress
    if isinstance(static, str):
        report.not_checked(*working, static)
        report.not_checked(*closed, "it needs the tensile strength too.")
        return
    report.give(static.tensile_strength, static.safety)
    where = f"at {(spring.working or spring.solid).name.lower()}"
    cure = "Use thicker or stronger wire, a narrower coil or less force."
    report.check(*working, *_safety(report, work, static.safety, where, cure))

    used = (
        f"{report.text(stress)} is {100 * stress / static.allowable:.0f} % of the allowable "
        f"{report.text(static.allowable)} ({100 * static.share:g} % of the tensile strength)"
    )
    if at_least(static.allowable, stress):
        report.check(*closed, "pass", f"{used}.")
    else:
        cure = "Pressed solid, it would stay shorter. Shorten the free length, or add coils."
        report.check(*closed, "fail", f"{used}. {cure}")


def clearance(report: Report, spring: Analysis) -> None:
    check, at = ("clearance", "Room before solid"), spring.working
    if at is None:
        report.not_checked(*check, "enter a working force or length.")
        return
    needed, room = coil.CLEARANCE_SHARE * at.deflection, spring.solid.deflection - at.deflection
    left, wanted, lacking = (
        report.text(v.DEFLECTION(abs(x))) for x in (room, needed, needed - room)
    )
    rule = f"{wanted} ({100 * coil.CLEARANCE_SHARE:g} % of the deflection)"
    cure = f"Make {lacking} more room: a longer spring, fewer coils or a shorter stroke."
    if at_least(spring.solid.deflection, at.deflection + needed):
        report.check(*check, "pass", f"{left} is left at {at.name.lower()}; {rule} is required.")
    elif room >= 0:
        report.check(*check, "fail", f"Only {left} is left, not the {rule} required. {cure}")
    else:
        report.check(*check, "fail", f"{at.name} lies {left} past solid, out of reach. {cure}")


def fatigue(report: Report, work: Work, spring: Analysis) -> None:
    check, found = ("fatigue", "Fatigue"), spring.fatigue
    if isinstance(found, str):
        report.not_checked(*check, found)
        return
    report.give(found.safety)
    peening = "" if work.shot_peened else "shot peening, "
    cure = f"Use {peening}thicker wire or a smaller change of force."
    report.check(*check, *_safety(report, work, found.safety, "for unlimited life", cure))
    report.draw(loads.goodman, found.endurance, found.ultimate, found.mean, found.amplitude)


def buckling(report: Report, spring: Analysis) -> None:
    check = ("buckling", "Buckling")
    if isinstance(spring.stability, str):
        report.not_checked(*check, spring.stability)
        return
    report.give(*spring.stability)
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
        report.check(*check, "fail", f"{found} {cure}")
    elif limit < spring.solid.deflection:
        report.check(*check, "warn", f"{found} Overtravel would buckle it before solid. {cure}")
    else:
        report.check(*check, "pass", found)


def surge(report: Report, duty: Duty, spring: Analysis) -> None:
    check = ("separation", "Separation")
    if isinstance(spring.motion, str):
        report.not_checked(*check, spring.motion)
        return
    report.give(*spring.motion)
    highest, times = resonance.separation(report, duty, spring.motion.surge)
    if times is None:
        limit = f"Up to {report.text(highest)} would keep clear of surge."
        report.not_checked(*check, f"enter an operating frequency. {limit}")
