"""An extension spring's rate, lengths, initial tension and working points."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import geometry, static
from calculators._checks.hooks import Hooks
from calculators._checks.static import Point
from calculators._inputs import agreement
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Points
from calculators._inputs.wire import Wire
from calculators.catalog.extension_spring import _variables as own
from calculators.physics import coil, extension, loading
from calculators.physics.arithmetic import at_least, difference, product, ratio, total
from calculators.report import InputError, Missing, Report
from calculators.units import measures
from calculators.variables import Known

_TENSION = ("initial_tension", "Initial tension")


class Winding(NamedTuple):
    body_coils: Known | None = None
    initial_tension: Known | None = None
    length_measured: str = "inside"
    rate: Known | None = None


class Body(NamedTuple):
    d: Known
    D: Known
    spring_index: Known
    stress_factor: Known
    coils: Known
    active_coils: Known
    length: Known
    hook_length: Known
    free_length: Known
    rate: Known
    initial_tension: Known
    initial_stress: Known


def find(
    report: Report, given: Coil, winding: Winding, hooks: Hooks, wire: Wire, demands: Demands
) -> Body:
    d, D = given.diameters(report)
    G = wire.need(v.SHEAR_MODULUS)
    extra = hooks.hook_coils
    Nb = winding.body_coils
    if extra is None and hooks.hook_type != "none":
        extra = report.derive(own.HOOK_COILS, ratio, G, wire.need(v.YOUNGS_MODULUS))
    hook = hooks.hook_length
    over = winding.length_measured == "over"
    if winding.rate and not Nb:
        Nb = _coils_for(report, winding.rate, G, d, D, extra)
        if given.free_length and hook is None:
            hook = _hook_in(report, given.free_length, d, Nb, over)
    if hook is None:
        bore = report.derive(v.INNER_DIAMETER, difference, D, d)
        share = own.HOOK_SHARE(extension.HOOK_LENGTHS[hooks.hook_type])
        hook = report.derive(own.HOOK_LENGTH, product, share, bore)
    reach = hook
    if over:
        reach = report.derive(own.HOOK_REACH, total, hook, d)
        report.notes.append("Each length is over the hooks. Inside them it is two wires less.")
    Nb = Nb or _coils_in(report, given.free_length, reach, d)
    length = report.derive(v.BODY_LENGTH, extension.body_length, d, Nb)
    L0 = report.derive(v.FREE_LENGTH, extension.free_length, length, reach)
    agreement.require(report, given.free_length, L0, "the body coils and the hooks")

    Na = report.derive(v.ACTIVE_COILS, total, Nb, extra) if extra else v.ACTIVE_COILS(Nb)
    k = report.derive(v.RATE, coil.rate, G, d, D, Na)
    agreement.require(report, winding.rate, k, "the diameters and the coils")
    C = report.derive(v.SPRING_INDEX, coil.spring_index, D, d)
    tension = _initial_tension(report, winding.initial_tension, d, D, C)
    return Body(
        d, D, C, static.stress_factor(report, demands, C), Nb, Na, length, hook, L0, k, *tension
    )


def _coils_for(
    report: Report, k: Known, G: Known, d: Known, D: Known, of_hooks: Known | None
) -> Known:
    Na = geometry.coils_for(report, k, G, d, D)
    Nb = report.derive(v.BODY_COILS, difference, Na, of_hooks) if of_hooks else v.BODY_COILS(Na)
    geometry.require_possible(report, Nb, measures.COILS)
    return Nb


def _hook_in(report: Report, L0: Known, d: Known, Nb: Known, over: bool) -> Known:
    shortest = v.FREE_LENGTH(extension.free_length(extension.body_length(d, Nb), d * over))
    if not at_least(L0, shortest):
        message = f"This rate takes {Nb:.4g} coils, which need {report.text(shortest)} alone."
        raise InputError("free_length", message)
    hook = own.HOOK_LENGTH(max(L0 - shortest, 0) / 2)
    return report.state(hook, "Half of what the body leaves of the free length.")


def _coils_in(report: Report, L0: Known | None, hook: Known, d: Known) -> Known:
    if L0 is None:
        raise Missing("body_coils", "Enter the body coils, the free length or the rate.")
    Nb = report.derive(v.BODY_COILS, extension.body_coils, L0, hook, d)
    if not measures.COILS.holds(Nb):
        raise InputError(
            "free_length",
            f"The two hooks take {report.text(own.HOOK_LENGTH(2 * hook))} of this, which leaves "
            f"{max(Nb, 0):.4g} body coils. The range is {measures.COILS.describe(report.system)}.",
        )
    return Nb


def _initial_tension(
    report: Report, Fi: Known | None, d: Known, D: Known, C: Known
) -> tuple[Known, Known]:
    """The tension and its stress, with the check against what can be wound."""
    low, high = (
        v.INITIAL_TENSION(coil.force_at_stress(stress, 1, D, d))
        for stress in extension.preferred_initial_stress(C)
    )
    usual = f"the {report.text(low)} to {report.text(high)} that makers wind easily"
    if Fi is None:
        Fi = report.state(v.INITIAL_TENSION((low + high) / 2), "The middle of the usual range.")
        reason = (
            f"none is given, so every force here rests on an assumed {report.text(Fi)}: the middle "
            f"of {usual}. Stock springs often have less."
        )
        report.not_checked(*_TENSION, reason)
    elif not at_least(Fi, low):
        effect = "Many stock springs are, but it is then harder to hold to a tolerance."
        report.check(*_TENSION, "warn", f"{report.text(Fi)} is below {usual}. {effect}")
    elif not at_least(high, Fi):
        cure = "Ask the maker, or use a narrower coil or thicker wire."
        report.check(*_TENSION, "warn", f"{report.text(Fi)} is above {usual}. {cure}")
    else:
        report.check(*_TENSION, "pass", f"{report.text(Fi)} is within {usual}.")
    return Fi, report.derive(own.INITIAL_STRESS, coil.nominal_stress, Fi, D, d)


def points(report: Report, body: Body, given: Points) -> list[Point]:
    k = body.rate
    L0 = body.free_length
    Fi = body.initial_tension
    found = []
    for n, (F, L) in enumerate(given.each):
        if F is not None:
            if Fi >= F:
                x = report.state(v.DEFLECTIONS[n](0), "The initial tension keeps the coils closed.")
            else:
                x = report.derive(v.DEFLECTIONS[n], loading.extension, F, Fi, k)
            L = report.derive(v.LENGTHS[n], total, L0, x)
        elif L is not None:
            if not at_least(L, L0):
                message = f"This is shorter than the free length, {report.text(L0)}."
                raise InputError(L.variable.name, message)
            x = report.derive(v.DEFLECTIONS[n], difference, max(L, L.variable(L0)), L0)
            F = report.derive(v.FORCES[n], extension.force, Fi, k, x)
        else:
            continue
        # The body never carries less than its initial tension.
        stress = report.derive(
            v.STRESSES[n], coil.shear_stress, body.stress_factor, max(F, Fi), body.D, body.d
        )
        found.append(Point(f"Point {n + 1}", L, x, F, stress))
    return found
