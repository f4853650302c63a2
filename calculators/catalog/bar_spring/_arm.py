"""A force at the end of an arm, on a bar that twists."""

from math import degrees, radians

from calculators import variables as v
from calculators._checks import bending
from calculators.catalog.bar_spring import _variables as own
from calculators.catalog.bar_spring._bar import Bar, Load
from calculators.physics import loading
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import InputError, Report
from calculators.variables import Known

WIDEST_SWING = radians(20)


def require_reach(body: Bar, arm: Known) -> None:
    if at_least(body.bar_diameter / 2, arm):
        message = "The arm counts from the bar’s axis, and must reach past it."
        raise InputError("arm_length", message)


def loaded(report: Report, kt: Known, arm: Known | None, load: Load) -> tuple[Known | None, ...]:
    """The moment, angle, force and deflection, from whichever is given."""
    moment = load.moment
    angle = load.angle
    force = load.force
    x = load.deflection
    if arm and force is not None:
        moment = report.derive(own.MOMENT, product, force, arm)
    elif arm and x is not None:
        angle = report.derive(own.ANGLE, ratio, x, arm)
    if moment is not None:
        angle = report.derive(own.ANGLE, loading.deflection, moment, kt)
    elif angle is not None:
        moment = report.derive(own.MOMENT, loading.force, kt, angle)
    if arm and moment is not None and angle is not None:
        force = report.derive(v.FORCE, ratio, moment, arm) if force is None else force
        x = report.derive(v.DEFLECTION, product, angle, arm) if x is None else x
    return moment, angle, force, x


def check_swing(report: Report, angle: Known, arm: str = "The arm") -> None:
    turns = f"{arm} turns by {report.text(angle)}"
    if at_least(WIDEST_SWING, angle):
        report.check(*bending.CHECK, "pass", f"{turns}: the formula holds.")
    else:
        message = (
            f"{turns}. Beyond {degrees(WIDEST_SWING):.0f}°, a force that keeps its direction "
            "loses leverage, so the rate at the arm is only rough. Use a longer arm for the same "
            "travel."
        )
        report.check(*bending.CHECK, "warn", message)
