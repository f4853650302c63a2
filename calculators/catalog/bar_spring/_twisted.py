"""A bar that is twisted, directly or through a rigid arm."""

from calculators import variables as v
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.bar_spring import _arm, _bar, _drawing
from calculators.catalog.bar_spring import _variables as own
from calculators.catalog.bar_spring._bar import Bar, Load
from calculators.charts import loads
from calculators.physics import arrangement, bar, loading, vibration
from calculators.physics.arithmetic import product, ratio
from calculators.report import Missing, Report
from calculators.variables import Known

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
    moment, angle, force, x = _arm.loaded(report, kt, arm, load)
    report.give(force, x, moment, angle)
    of_weight = arm and load.weight_moment(report, product, arm)
    largest = _bar.strength(report, body, wire, demands, moment, of_weight, _bar.TWISTED)
    furthest = largest and report.derive(own.MAX_ANGLE, loading.deflection, largest, kt)
    report.give(largest, furthest)
    marks = {"Your load": angle, loads.LARGEST: furthest}
    if arm and k:
        report.give(largest and report.derive(v.MAX_FORCE, ratio, largest, arm))
        if angle is not None:
            _arm.check_swing(report, angle)
        along = {label: arm * at for label, at in marks.items() if at}
        report.draw(loads.force_line, k, along, arm * _arm.WIDEST_SWING)
        report.notes.append(
            "The arm is taken as rigid, with a bearing beside it, and the force as square to it. "
            "An anti-roll bar’s arms and middle bend too, so it is softer and more stressed."
        )
        report.offer("It is an anti-roll bar", loading="anti-roll")
    else:
        report.draw(loads.moment_line, kt, {label: at for label, at in marks.items() if at})
        report.carried = None
    report.draw(_drawing.twisted, *body, arm)
    _frequencies(report, body, arm, wire, load, kt)


def _require_arm(report: Report, body: Bar, arm: Known | None, load: Load) -> None:
    if arm:
        _arm.require_reach(body, arm)
    at_its_end = (x for x in (load.force, load.deflection, load.attached_mass) if x is not None)
    if not arm and (value := next(at_its_end, None)) is not None:
        what = value.variable.label.lower()
        raise Missing("arm_length", f"Enter the arm length: the {what} is at the arm’s end.")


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
