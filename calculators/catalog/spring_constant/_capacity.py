"""What a spring of any kind does under its force, and what it can carry."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import static
from calculators.catalog.spring_constant import _variables as own
from calculators.charts import loads
from calculators.physics import loading
from calculators.physics.arithmetic import at_least, ratio
from calculators.report import Report
from calculators.variables import Known


class Load(NamedTuple):
    safety_factor: Known
    force: Known | None = None
    initial_tension: Known | None = None
    """None unless it is an extension spring."""


def deflect(report: Report, k: Known, force: Known, tension: Known | None) -> Known:
    if tension:
        x = report.derive(v.DEFLECTION, loading.extension, force, tension, k)
        report.give(x, report.derive(v.ENERGY, loading.extension_energy, tension, k, x))
    else:
        x = report.derive(v.DEFLECTION, loading.deflection, force, k)
        report.give(x, report.derive(v.ENERGY, loading.energy, k, x))
    return x


def note_allowable(report: Report, allowable: Known, share: Known) -> None:
    report.notes.append(
        f"The allowable stress is {report.text(allowable)}: "
        f"{100 * share:g} % of the tensile strength."
    )


def judge(
    report: Report,
    safety_factor: Known,
    force: Known | None,
    largest: Known | None,
    solid: Known | None,
    lack: str,
    stress: Known | None,
    hooks: Known | None = None,
) -> None:
    """Give the largest and the safe force, and hold the force against them.

    `hooks` is the largest force on the usual hooks of an extension spring.
    """
    safe = None
    if largest:
        safe = report.derive(
            own.BODY_SAFE_FORCE if hooks else v.SAFE_FORCE, ratio, largest, safety_factor
        )
        report.give(largest, safe)
    else:
        report.notes.append(f"The largest and the safe force are left out: {lack}")
    if force is None:
        report.unanswered = "For a verdict, enter the force"
        return
    load = report.text(force)
    if solid and not at_least(solid, force):
        message = (
            f"{load} is more than the {report.text(solid)} that closes the spring, so the figures "
            "at this force cannot be reached. Use a longer or stiffer spring."
        )
        report.check("force", "Force", "fail", message)
    elif not largest or not safe:
        bending = stress is not None and stress.variable is own.BENDING_STRESS
        static.without_strength(report, ("force", "Force"), lack, stress, bending)
    elif hooks and at_least(safe, force) and not at_least(hooks / safety_factor, force):
        message = (
            f"{load} is within the body’s safe {report.text(safe)}, but usual hooks are safe only "
            f"to {report.text(v.SAFE_FORCE(hooks / safety_factor))}, and yield at "
            f"{report.text(hooks)}. Check yours under “Extension spring”."
        )
        report.check("force", "Force", "warn" if at_least(hooks, force) else "fail", message)
    elif at_least(safe, force):
        report.check("force", "Force", "pass", f"{load} is within the safe {report.text(safe)}.")
    else:
        largest = v.MAX_FORCE(min(largest, hooks or largest))
        safe = v.SAFE_FORCE(largest / safety_factor)
        cure = f"Keep to {report.text(safe)}, or use a thicker section."
        if at_least(largest, force):
            report.check("force", "Force", "warn", f"{load} eats into the safety factor. {cure}")
        else:
            report.check("force", "Force", "fail", f"{load} would deform it for good. {cure}")


def draw_loads(
    report: Report,
    k: Known,
    force: Known | None,
    largest: Known | None,
    solid: Known | None,
    reach: float,
    tension: float = 0,
) -> None:
    marks = {
        label: loading.extension(at, tension, k)
        for label, at in (("Your force", force), ("Largest", largest), ("Solid", solid))
        if at is not None and at >= tension
    }
    report.draw(loads.force_line, k, marks, reach, tension)
    report.draw(loads.energy_curve, k, marks, reach, tension)
