"""A bar that is twisted, directly or through a rigid arm."""

from math import degrees, radians

from calculators import variables as v
from calculators._checks import bending
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.bar_spring import _bar, _drawing
from calculators.catalog.bar_spring import _variables as own
from calculators.catalog.bar_spring._bar import Bar, Load
from calculators.charts import loads
from calculators.physics import arrangement, bar, loading, vibration
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import InputError, Missing, Report
from calculators.variables import Known

_WIDEST_SWING = radians(20)
_HEAVY_BAR = 0.3
"""Of its load's inertia. Beyond it, Rayleigh's third would overstate the frequency by 0.1 %."""


def answer(
    report: Report, body: Bar, arm: Known | None, wire: Wire, load: Load, demands: Demands
) -> None:
    _require_arm(report, body, arm, load)
    kt = report.derive(own.ANGULAR_RATE, bar.angular_rate, wire.need(v.SHEAR_MODULUS), *body)
    k = arm and report.derive(own.ARM_RATE, arrangement.before_lever, kt, arm)
    report.give(k, kt)
    report.beside = kt if k else None
    moment, angle, force, x = _loaded(report, kt, arm, load)
    report.give(force, x, moment, angle)
    of_weight = arm and load.weight_moment(report, product, arm)
    largest = _bar.strength(report, body, wire, demands, moment, of_weight, bar.shear_stress)
    furthest = largest and report.derive(own.MAX_ANGLE, loading.deflection, largest, kt)
    report.give(largest, furthest)
    marks = {"Your load": angle, loads.LARGEST: furthest}
    if arm and k:
        report.give(largest and report.derive(v.MAX_FORCE, ratio, largest, arm))
        _check_swing(report, angle)
        along = {label: arm * at for label, at in marks.items() if at}
        report.draw(loads.force_line, k, along, arm * _WIDEST_SWING)
        report.notes.append(
            "The arm is taken as rigid, and the force as square to it. An anti-roll bar has this "
            "rate when one wheel rises, and twice this at each wheel in roll."
        )
    else:
        report.draw(loads.moment_line, kt, {label: at for label, at in marks.items() if at})
        report.carried = None
    report.draw(_drawing.twisted, *body, arm)
    _frequencies(report, body, arm, wire, load, kt)


def _require_arm(report: Report, body: Bar, arm: Known | None, load: Load) -> None:
    if arm and at_least(body.bar_diameter / 2, arm):
        raise InputError(
            "arm_length", "The arm counts from the bar’s axis, and must reach past it."
        )
    at_its_end = (x for x in (load.force, load.deflection, load.attached_mass) if x is not None)
    if not arm and (value := next(at_its_end, None)) is not None:
        what = value.variable.label.lower()
        raise Missing("arm_length", f"Enter the arm length: the {what} is at the arm’s end.")


def _loaded(report: Report, kt: Known, arm: Known | None, load: Load) -> tuple[Known | None, ...]:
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


def _check_swing(report: Report, angle: Known | None) -> None:
    if angle is None:
        return
    turns = f"The arm turns by {report.text(angle)}"
    if at_least(_WIDEST_SWING, angle):
        report.check(*bending.CHECK, "pass", f"{turns}: the formula holds.")
    else:
        message = (
            f"{turns}. Beyond {degrees(_WIDEST_SWING):.0f}°, a force that keeps its direction "
            "loses leverage, so the rate at the arm is only rough. Use a longer arm for the same "
            "travel."
        )
        report.check(*bending.CHECK, "warn", message)


def _frequencies(
    report: Report, body: Bar, arm: Known | None, wire: Wire, load: Load, kt: Known
) -> None:
    if not (mass := body.mass(report, wire)):
        return
    Jb = report.derive(own.INERTIA, bar.inertia, mass, body.bar_diameter, body.bore)
    bare = report.derive(own.OWN_FREQUENCY, vibration.surge_frequency_one_end_free, kt, Jb)
    J = load.attached_inertia
    natural = None
    if arm and load.attached_mass:
        given = J or own.ATTACHED_INERTIA(0)
        J = report.derive(own.LOAD_INERTIA, bar.with_mass_on_arm, given, load.attached_mass, arm)
    if J and Jb > _HEAVY_BAR * J:
        beta = report.state(
            v.WAVE_NUMBER(vibration.wave_number(Jb, J)),
            "The first root of β tan β = (inertia of the bar) / (attached inertia).",
        )
        natural = report.derive(v.NATURAL_FREQUENCY, vibration.exact_frequency, beta, kt, Jb)
    elif J:
        share = v.MASS_FACTOR(bar.MOVING_IN_TORSION)
        moving = report.derive(own.EFFECTIVE_INERTIA, vibration.effective_mass, J, share, Jb)
        natural = report.derive(v.NATURAL_FREQUENCY, vibration.natural_frequency, kt, moving)
    report.give(natural, bare, mass)
