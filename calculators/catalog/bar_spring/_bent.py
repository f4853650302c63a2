"""A wire or a rod in bending: clamped at one end, or loaded between two supports."""

from collections.abc import Callable
from typing import NamedTuple

from calculators import variables as v
from calculators._checks.bending import SMALL_DEFLECTION, check_small_deflection
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.bar_spring import _bar, _drawing
from calculators.catalog.bar_spring import _variables as own
from calculators.catalog.bar_spring._bar import Bar, Load
from calculators.charts import loads
from calculators.physics import bar, loading, vibration
from calculators.physics.arithmetic import product, ratio
from calculators.report import Report
from calculators.variables import Known

_CURE = "Use less load, or a longer rod for the same travel."


class _Support(NamedTuple):
    rate: Callable[..., float]
    moment: Callable[..., float]
    force: Callable[..., float]
    frequency: Callable[..., float]
    moving_share: float
    bending_share: float
    """Of the length, from a clamp or the centre to a load or a support."""


_SUPPORTS = {
    "cantilever": _Support(
        bar.cantilever_rate, product, ratio, bar.cantilever_frequency, bar.MOVING_CANTILEVER, 1
    ),
    "centre-loaded": _Support(
        bar.span_rate, bar.span_moment, bar.span_force, bar.span_frequency, bar.MOVING_SPAN, 1 / 2
    ),
}


def answer(report: Report, body: Bar, held: str, wire: Wire, load: Load, demands: Demands) -> None:
    support = _SUPPORTS[held]
    L = body.length
    k = report.derive(v.RATE, support.rate, wire.need(v.YOUNGS_MODULUS), *body)
    force = load.force
    x = load.deflection
    moment = None
    if force is not None:
        x = report.derive(v.DEFLECTION, loading.deflection, force, k)
    elif x is not None:
        force = report.derive(v.FORCE, loading.force, k, x)
    if force is not None:
        moment = report.derive(own.MOMENT, support.moment, force, L)
    report.give(k, force, x, moment)
    of_weight = load.weight_moment(report, support.moment, L)
    largest = _bar.strength(report, body, wire, demands, moment, of_weight, _bar.BENT)
    heaviest = largest and report.derive(v.MAX_FORCE, support.force, largest, L)
    furthest = heaviest and report.derive(own.MAX_DEFLECTION, loading.deflection, heaviest, k)
    report.give(heaviest, furthest, largest)
    arm = support.bending_share * L
    if x is not None:
        check_small_deflection(report, x, arm, "rod", _CURE)
    if furthest and furthest > SMALL_DEFLECTION * arm:
        report.notes.append("The largest load lies beyond the linear range, so it is only rough.")
    marks = {label: float(at) for label, at in (("Your load", x), (loads.LARGEST, furthest)) if at}
    report.draw(loads.force_line, k, marks, SMALL_DEFLECTION * arm)
    report.draw(_drawing.bent, *body, held == "centre-loaded")
    _frequencies(report, body, support, wire, load.attached_mass, k)


def _frequencies(
    report: Report, body: Bar, support: _Support, wire: Wire, M: Known | None, k: Known
) -> None:
    if not (mass := body.mass(report, wire)):
        return
    bare = report.derive(own.OWN_FREQUENCY, support.frequency, k, mass)
    natural = None
    if M:
        share = v.MASS_FACTOR(support.moving_share)
        moving = report.derive(v.EFFECTIVE_MASS, vibration.effective_mass, M, share, mass)
        natural = report.derive(v.NATURAL_FREQUENCY, vibration.natural_frequency, k, moving)
        if natural > bare:
            why = "That estimate is a little high for so light a mass, which can only lower it."
            natural = report.state(v.NATURAL_FREQUENCY(bare), why)
    report.give(natural, bare, mass)
