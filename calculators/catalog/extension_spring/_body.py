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
from calculators.catalog.extension_spring import _hooks
from calculators.catalog.extension_spring import _variables as own
from calculators.physics import coil, extension, loading
from calculators.physics._rules import extension as rules
from calculators.physics.arithmetic import at_least, difference, ratio, total
from calculators.report import InputError, Missing, Report
from calculators.units import measures
from calculators.variables import Known

_TENSION = ("initial_tension", "Initial tension")


class Winding(NamedTuple):
    body_coils: Known | None = None
    initial_tension: Known | None = None
    length_measured: str = "inside"
    rate: Known | None = None
    typed: frozenset[str] = frozenset()

    @property
    def verdict_rests_on_tension(self) -> bool:
        """It decides the force at a length, and where a cycle begins. One force needs neither."""
        return not self.typed.isdisjoint({"length_1", "length_2", "force_1"})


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
    rate_range: tuple[Known, ...]
    """The lowest and the highest, if assumed hooks leave the rate in doubt."""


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
    span = _hooks.Span(given.free_length, d, D, over) if given.free_length else None
    if winding.rate and not Nb:
        Nb = _coils_for(report, winding.rate, G, d, D, extra)
    is_assumed = Nb is None and hook is None
    if Nb and span and hook is None:
        hook = _hooks.length_left(report, span, Nb)
    if hook is None:
        hook = _hooks.usual_length(report, hooks.hook_type, d, D)
    reach = hook
    if over:
        reach = report.derive(own.HOOK_REACH, total, hook, d)
        report.notes.append("Each length is over the hooks. Inside them it is two wires less.")
    if Nb is None:
        if span is None:
            raise Missing("body_coils", "Enter the body coils, the free length or the rate.")
        Nb = _hooks.coils_left(report, span, hooks, reach)
    length = report.derive(v.BODY_LENGTH, extension.body_length, d, Nb)
    L0 = report.derive(v.FREE_LENGTH, extension.free_length, length, reach)
    agreement.require(report, given.free_length, L0, "the body coils and the hooks")

    Na = report.derive(v.ACTIVE_COILS, total, Nb, extra) if extra else v.ACTIVE_COILS(Nb)
    k = report.derive(v.RATE, coil.rate, G, d, D, Na)
    agreement.require(report, winding.rate, k, "the diameters and the coils")
    rates: tuple[Known, ...] = ()
    if span and is_assumed:
        rates = _hooks.rate_range(report, span, hook, G, extra or 0, k)
    C = report.derive(v.SPRING_INDEX, coil.spring_index, D, d)
    Fi, initial_stress = _initial_tension(report, winding, d, D)
    K = static.stress_factor(report, demands, C)
    return Body(d, D, C, K, Nb, Na, length, hook, L0, k, Fi, initial_stress, rates)


def _coils_for(
    report: Report, k: Known, G: Known, d: Known, D: Known, of_hooks: Known | None
) -> Known:
    Na = geometry.coils_for(report, k, G, d, D)
    Nb = report.derive(v.BODY_COILS, difference, Na, of_hooks) if of_hooks else v.BODY_COILS(Na)
    geometry.require_possible(report, Nb, measures.COILS)
    return Nb


def _initial_tension(report: Report, winding: Winding, d: Known, D: Known) -> tuple[Known, Known]:
    """The tension and its stress, with the check against what can be wound."""
    low, high = map(v.INITIAL_TENSION, extension.usual_tension(D, d))
    least = report.limit(low, "initial_tension", rounded="up")
    most = report.limit(high, "initial_tension", rounded="down")
    usual = f"the {least} to {most} that makers wind easily"
    Fi = winding.initial_tension
    if Fi is None:
        Fi = report.state(v.INITIAL_TENSION((low + high) / 2), "The middle of the usual range.")
        reason = (
            f"none is given, so {report.text(Fi)} is assumed: the middle of {usual}. "
            "It decides the force at each length. Stock springs often have less."
        )
        report.not_checked(*_TENSION, reason, advice=not winding.verdict_rests_on_tension)
    else:
        _judge_tension(report, Fi, rules.tension(Fi, low, high), usual)
    return Fi, report.derive(own.INITIAL_STRESS, coil.nominal_stress, Fi, D, d)


def _judge_tension(report: Report, Fi: Known, found: rules.Tension, usual: str) -> None:
    typed = report.limit(Fi, "initial_tension")
    if found is rules.Tension.LOW:
        effect = "Many stock springs have as little. It is only harder to hold to a tolerance."
        report.advise(*_TENSION, f"{typed} is below {usual}. {effect}")
    elif found is rules.Tension.HIGH:
        cure = "Ask the maker, or use a narrower coil or thicker wire."
        report.check(*_TENSION, "warn", f"{typed} is above {usual}. {cure}")
    else:
        report.check(*_TENSION, "pass", f"{typed} is within {usual}.")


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
                free = report.limit(L0, L.variable.name, rounded="up")
                message = f"This is shorter than the free length, {free}."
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
